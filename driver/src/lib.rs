//! Calls a Vulkan driver for capture and replay.
//!
//! A replay is compared with its recording, so both must look at the driver in exactly the same way.
//! Whatever they both ask of it is therefore written once, here:
//!
//! - [`Functions`] finds the function of a command, and calls it with linked arguments.
//! - [`Gpu`] tells what a physical device is and what it can do.
//! - A [`Mapping`] is a host-visible allocation, mapped whole. Its bytes are [`SharedBytes`], because the
//!   device may write them at any time.
//! - [`requirements`] tells what a resource needs of its memory, and [`scratch_of`] what a build does.
//! - [`looks`] finds what the device wrote to mapped memory.
//! - [`FrameReader`], [`read_query_results`] and [`host_copy`] bring results to the host.
//! - [`SampleCopier`] reads and writes the samples of a multisampled image.

mod alias;
pub mod diff;
mod frames;
mod functions;
mod gpu;
pub mod host_copy;
pub mod looks;
mod mapping;
mod own_buffer;
mod own_commands;
mod own_image;
mod queries;
pub mod requirements;
mod samples;
mod scratch;
mod shared_bytes;
mod spans;
mod watch;

pub use alias::{Alias, Origin};
pub use frames::{FrameReader, FrameShape};
pub use functions::Functions;
pub use gpu::{DESCRIPTOR_HEAP, Gpu, ReplaySizes};
pub use mapping::{Mappable, Mapping};
pub use own_buffer::{HostAccess, OwnBuffer, memory_type};
pub use own_commands::{Marker, OwnCommands, SetLoaderData};
pub use own_image::OwnImage;
pub use queries::{is_query_available, query_value, read_query_results};
pub use samples::{SampleCopier, SampleRows};
pub use scratch::{Builds, scratch_of};
pub use shared_bytes::{BLOCK, SharedBytes};
pub use spans::{Span, Spans};
pub use watch::{Kernel, SMALLEST_ASKED, Scanner, Watch};
