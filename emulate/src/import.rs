//! Has the driver use the arena's pages as device memory, through `VK_EXT_external_memory_host`.

use crate::arena::Block;
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::{ext, khr, vk};
use vkpin_vulkan::ExtensionNames;

pub const HOST_ALLOCATION: vk::ExternalMemoryHandleTypeFlags =
    vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT;

/// Adds the device extensions that an import needs.
pub fn add_import_extensions(extensions: &mut ExtensionNames, api_version: u32) {
    extensions.add(ext::external_memory_host::NAME);
    if api_version < vk::API_VERSION_1_1 {
        extensions.add(khr::external_memory::NAME);
    }
}

/// Allocates as `info` says, but with the block as the memory.
///
/// # Safety
/// `info` is valid for an import, and the block outlives the allocation.
pub unsafe fn import_block(
    device: &ash::Device,
    block: &Block,
    info: &vk::MemoryAllocateInfo,
    allocator: Allocator,
) -> VkResult<vk::DeviceMemory> {
    let import = vk::ImportMemoryHostPointerInfoEXT { p_next: info.p_next, ..Default::default() };
    let import = import.handle_type(HOST_ALLOCATION).host_pointer(block.pointer());
    let info = vk::MemoryAllocateInfo { p_next: (&raw const import).cast(), ..*info };
    // SAFETY: `info` is valid for an import, and the block is whole pages that outlive the allocation.
    unsafe { device.allocate_memory(&info.allocation_size(block.size()), allocator) }
}
