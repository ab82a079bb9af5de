//! The two layers that this binary carries, and how the loader gets to find them.

mod cache;
mod embedded;
mod environment;
mod files;

pub use cache::Cache;
pub use embedded::{BOTH, CAPTURE, EMULATE, manifest, manifest_path};
pub use files::{replace_file, user_data_folder};
