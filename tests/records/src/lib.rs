//! For tests that need no driver: a [`Recording`] makes up a trace's records, and [`stand_in`] takes the
//! place of the Vulkan loader.

mod recording;
pub mod stand_in;
mod work;

pub use recording::{DEVICE, INSTANCE, Recording};
