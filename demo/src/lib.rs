//! What the demo programs share: a thin layer over `ash` that names every object, destroys it on drop and leaves the
//! raw handles in reach.
//!
//! The helpers keep track of lifetimes, not of Vulkan's valid usage: callers pass valid arguments and wait for the
//! device before they drop or read what it uses. The tests hold them to that with the validation layer.
//!
//! ```no_run
//! use ash::vk;
//! use vkpin_demo::{Setup, bytes, check_eq, shader};
//!
//! # fn main() -> anyhow::Result<()> {
//! let context = Setup::new("example", vk::API_VERSION_1_2)?.device_addresses().build()?;
//! let numbers = context.buffer_with("numbers", vkpin_demo::POINTER_USAGE, &[1u32, 2, 3])?;
//! let pipeline = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
//! context.run(|commands| commands.dispatch(&pipeline, &bytes![numbers.address(), 10u32], 3))?;
//! check_eq("numbers", &numbers.read::<u32>(), &[10, 20, 30])
//! # }
//! ```

mod buffer;
mod commands;
mod context;
mod descriptors;
mod external;
mod image;
mod jobs;
mod memory;
mod owned;
mod pipeline;
mod present;
mod program;
mod rendering;
mod resources;
mod setup;
mod sparse;
mod structure;
mod timeline;
mod transfers;
mod workloads;

pub use buffer::{Buffer, POINTER_USAGE};
#[doc(hidden)]
pub use bytemuck;
pub use commands::{CommandPool, Commands};
pub use context::{Context, Queue};
pub use descriptors::{Descriptor, DescriptorSet};
pub use external::EXTERNAL_SIZE;
pub use image::{COLOR_FORMAT, DEPTH_FORMAT, Image, Target, write_png};
pub use jobs::Job;
pub use memory::{Memory, MemoryKind};
pub use owned::{Destroy, Owned};
pub use pipeline::{Graphics, PUSH_CONSTANTS, Pipeline, spirv_words, stage};
pub use present::{Presenter, Surface, Swapchain};
pub use program::{Arguments, Scenario, check, check_eq, checks_results, print_address};
pub use resources::Resources;
pub use setup::{Feature, Instance, Setup};
pub use structure::{STRUCTURE_USAGE, Structure};
pub use timeline::{Batch, Timeline};
pub use workloads::{Numbers, Stripes};

/// The SPIR-V of a file in `demo/shaders/`, as bytes.
#[macro_export]
macro_rules! shader {
    ($file:literal) => {
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/shaders/generated/", $file, ".spv"))
            .as_slice()
    };
}

/// A device's command that `ash` has no wrapper for: `function!(context, vkName: vk::PFN_vkName)?`.
#[macro_export]
macro_rules! function {
    ($context:expr, $name:ident: $type:ty) => {
        $context.function(stringify!($name)).map(|function| {
            // SAFETY: the caller names the command's own type.
            unsafe { std::mem::transmute::<unsafe extern "system" fn(), $type>(function) }
        })
    };
}

/// The bytes of some plain values, one after another with no padding.
#[macro_export]
macro_rules! bytes {
    ($($value:expr),+ $(,)?) => {
        [$($crate::bytemuck::bytes_of(&$value)),+].concat()
    };
}
