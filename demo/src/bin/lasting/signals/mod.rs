//! Semaphores, fences, events and queries whose states are set early and consumed late.

mod queries;
mod sync;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, feature};

use crate::common::{finish, setup};

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .timelines()
        .feature(feature!(occlusion_query_precise))
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, host_query_reset))
        .build()?;
    let parts = [
        sync::semaphores_and_fences(&context)?,
        sync::events(&context)?,
        queries::occlusion(&context)?,
        queries::timestamps(&context)?,
    ];
    finish(&context, parts)
}
