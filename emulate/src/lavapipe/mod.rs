//! Capture-replay of shader group handles and descriptors on lavapipe.
//!
//! No Vulkan call influences what the driver puts in either, so these modules reach into its private
//! data. All knowledge of that data is in [`internals`], and is used only if the driver's version is a
//! known one and its memory has the expected layout.
//!
//! lavapipe compiles sampling code into a table for each device. The table has a column for each
//! *texture kind* (a format, shape and swizzle) and a *row* for each distinct sampler state. An image
//! descriptor holds a heap pointer to its kind, and a sampler descriptor holds the index of its row.
//! Neither is the same in the next run: [`mirrors`] fixes the pointer, and [`samplers`] the index.

mod descriptors;
mod group_handles;
mod internals;
mod mirrors;
mod opaque_data;
mod samplers;

pub use descriptors::Descriptors;
pub use group_handles::GroupHandles;
pub use internals::Internals;
pub use opaque_data::{OpaqueData, OpaqueKind};
