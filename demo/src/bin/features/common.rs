//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Setup};

/// For a scenario that takes no arguments.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    Ok(Setup::new("features", vk::API_VERSION_1_3)?.device_addresses())
}
