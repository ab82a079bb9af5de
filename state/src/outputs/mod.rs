//! The buffers and images that each submission can write, and what it takes to read them back.
//!
//! [`Outputs`] follows the calls of one device in a trace. It has the [write sets](crate::writes) name their
//! objects, and takes out the bytes that are no result. It also follows the layout and the owner of each
//! subresource of each [`Image`], since a copy of an image needs both.

mod device;
mod image;
mod images;
mod restored;
mod transitions;

pub use device::{Outputs, Written};
pub use image::{Condition, Image, Owner, Release, Subresource};
pub use images::Images;
pub use restored::subresources_of;
