//! The emulation layer alone, through the real loader on real drivers.
//!
//! Each test runs its body in child processes; see [`child`].

/// The SPIR-V of one of the demo's shaders.
macro_rules! shader {
    ($file:literal) => {
        include_bytes!(concat!("../../../demo/shaders/generated/", $file, ".spv")).as_slice()
    };
}

mod addresses;
mod child;
mod descriptors;
mod exported;
mod group_handles;
mod heaps;
mod locks;
mod memory;
mod offer;
mod other_tools;
mod pinned;
mod sparse;
mod sparse_buffers;
mod validity;
