//! Objects that are used late, after much of what made them has been destroyed.

mod buffers;
mod commands;
mod descriptors;
mod pipelines;

use anyhow::Result;
use ash::vk::{PhysicalDeviceVulkan12Features as V12, PhysicalDeviceVulkan13Features as V13};
use vkpin_demo::{Arguments, feature};

use crate::common::{finish, setup};

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .feature(feature!(V12, descriptor_binding_partially_bound))
        .feature(feature!(V12, descriptor_binding_variable_descriptor_count))
        .feature(feature!(V13, inline_uniform_block))
        .feature(feature!(V13, maintenance4))
        .build()?;
    context.name(*context.queue().lock(), "the queue")?;
    let parts = [
        pipelines::compute(&context)?,
        pipelines::graphics(&context)?,
        descriptors::piecemeal(&context)?,
        descriptors::variable(&context)?,
        descriptors::immutable(&context)?,
        commands::early(&context)?,
        buffers::early(&context)?,
    ];
    finish(&context, parts)
}
