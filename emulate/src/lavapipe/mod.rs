//! Capture-replay of shader group handles, descriptors and sparse buffers on lavapipe.
//!
//! No Vulkan call influences what the driver puts in these, so these modules reach into its private
//! data. All knowledge of that data is in [`internals`] and [`buffer_shape`]. It is used only if the driver is a
//! known release and the probe's device behaves as expected, which [`layout`] and [`sparse_buffers`] check.
//!
//! lavapipe compiles sampling code into a table for each device. The table has a column for each
//! *texture kind* (a format, shape and swizzle; since Mesa 26, a size too) and a *row* for each distinct
//! sampler state. An image descriptor holds a heap pointer to its kind, and a sampler descriptor holds the
//! index of its row. Neither is the same in the next run: [`kinds`] fixes the pointer, and [`samplers`] the
//! index. Each call that can change the table goes through [`tables`].

mod border_colors;
mod buffer_shape;
mod descriptors;
mod group_handles;
mod heaps;
mod internals;
mod kinds;
mod layout;
mod object_memory;
mod opaque_data;
mod samplers;
mod sparse_buffers;
mod tables;

pub use buffer_shape::BufferShape;
pub use descriptors::Descriptors;
pub use group_handles::GroupHandles;
pub use heaps::Heaps;
pub use internals::{Internals, Release};
pub use layout::Layout;
pub use opaque_data::{OpaqueData, OpaqueKind};
pub use sparse_buffers::{SparseBuffers, discover_buffer_shape};
pub use tables::Tables;
