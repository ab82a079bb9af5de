//! An image of vkpin's own, with its memory.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;

use crate::own_buffer::memory_type;

/// Like an [`OwnBuffer`](crate::OwnBuffer), it takes none of the application's addresses.
pub struct OwnImage {
    device: Arc<ash::Device>,
    image: vk::Image,
    memory: vk::DeviceMemory,
}

impl OwnImage {
    /// # Safety
    /// `device` has these memory types and outlives the result, which is not dropped while work uses it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        types: &vk::PhysicalDeviceMemoryProperties,
        info: &vk::ImageCreateInfo,
    ) -> VkResult<Self> {
        let wishes = [vk::MemoryPropertyFlags::DEVICE_LOCAL, Default::default()];
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            let image = device.create_image(info, None)?;
            let mut own = Self { device: Arc::clone(device), image, memory: Default::default() };
            let needs = device.get_image_memory_requirements(image);
            let allocation = (vk::MemoryAllocateInfo::default().allocation_size(needs.size))
                .memory_type_index(memory_type(types, needs.memory_type_bits, &wishes)?);
            own.memory = device.allocate_memory(&allocation, None)?;
            device.bind_image_memory(image, own.memory, 0).map(|()| own)
        }
    }

    pub fn handle(&self) -> vk::Image {
        self.image
    }
}

impl Drop for OwnImage {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`, and a null handle is ignored.
        unsafe {
            self.device.destroy_image(self.image, None);
            self.device.free_memory(self.memory, None);
        }
    }
}
