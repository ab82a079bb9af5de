//! A buffer's usage, which Vulkan keeps in either of two places.

use crate::chain;
use ash::vk;

/// The usage in force: `VkBufferUsageFlags2CreateInfo` overrides the `usage` member.
///
/// # Safety
/// `info.p_next` is a valid chain.
#[inline]
pub unsafe fn buffer_usage(info: &vk::BufferCreateInfo) -> vk::BufferUsageFlags2KHR {
    // SAFETY: the caller's promise.
    match unsafe { chain::find::<vk::BufferUsageFlags2CreateInfoKHR>(info.p_next) } {
        Some(wide) => wide.usage,
        None => vk::BufferUsageFlags2KHR::from_raw(info.usage.as_raw().into()),
    }
}
