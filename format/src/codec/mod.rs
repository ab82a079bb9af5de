//! Turns a call's C arguments into bytes and back, by walking the schema.

mod call;
mod decode;
mod encode;
mod json;
mod place;
#[cfg(test)]
mod tests;

pub use call::{Call, HandleSlot};
pub use decode::Decoder;
pub use encode::{Encoder, Findings, Handles, Lookup};
pub use place::{chain_of, find_in_chain, slice};
