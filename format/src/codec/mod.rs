//! Turns a call's C arguments into bytes and back, by walking the tables of `vkpin_vulkan`.

mod call;
mod decode;
mod encode;
mod json;
#[cfg(test)]
mod tests;

pub use call::{Call, HandleSlot};
pub use decode::Decoder;
pub use encode::{Encoder, Findings, Handles, Lookup};
