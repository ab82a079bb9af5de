//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::Setup;

pub fn setup() -> Result<Setup> {
    Ok(Setup::new("api", vk::API_VERSION_1_3)?.device_addresses().dynamic_rendering())
}
