//! Images of many kinds, in many layouts. What a driver lacks is left out.

mod copied;
mod kinds;
mod linear;
mod samples;
mod shaded;
mod wedges;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, feature};

use crate::common::{finish, setup};

pub fn run(arguments: Arguments) -> Result<()> {
    let setup = setup(arguments)?;
    let wanted = [
        feature!(texture_compression_bc),
        feature!(vk::PhysicalDeviceVulkan11Features, sampler_ycbcr_conversion),
    ];
    let supported = Vec::from_iter(wanted.into_iter().filter(|&it| setup.supports(it)));
    let context = supported.into_iter().fold(setup, |setup, it| setup.feature(it)).build()?;
    let parts = [
        copied::early(&context)?,
        shaded::early(&context)?,
        linear::early(&context)?,
        samples::early(&context)?,
    ];
    finish(&context, parts)
}
