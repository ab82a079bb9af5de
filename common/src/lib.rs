//! What capture and replay must do alike, so that their findings can be compared.

mod frames;
mod functions;
pub mod host_copy;
mod identity;
pub mod pages;
pub mod pools;
mod queries;

pub use frames::{FrameReader, FrameShape, memory_type};
pub use functions::Functions;
pub use identity::{Gpu, ReplaySizes};
pub use queries::read_query_results;

/// Only a device that the emulation layer emulates answers `vkGetDeviceProcAddr` for this name.
pub const GET_UNPINNABLE_REASON: &std::ffi::CStr = c"vkpinGetUnpinnableReason";
