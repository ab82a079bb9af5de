//! Capture-replay of shader group handles and descriptors on lavapipe.
//!
//! No Vulkan call influences what the driver puts in either, so these modules reach into its private
//! data. All knowledge of that data is in [`internals`], behind a version check and a shape check.

mod descriptors;
mod group_handles;
mod internals;
mod mirrors;
mod samplers;
mod token;

pub use descriptors::Descriptors;
pub use group_handles::GroupHandles;
pub use internals::Internals;
pub use token::{Kind, Token};

use crate::device::Device;
use ash::prelude::VkResult;
use ash::vk;

impl Device {
    pub fn descriptors(&self) -> VkResult<&Descriptors> {
        self.descriptors.as_ref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }

    pub fn group_handles(&self) -> VkResult<&GroupHandles> {
        self.group_handles.as_ref().ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)
    }
}
