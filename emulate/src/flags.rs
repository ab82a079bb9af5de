//! Hides the capture-replay flags of buffers and images from the driver, wherever a resource is described.

use crate::device::Device;
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use vkpin_bindings::vk;
use vkpin_vulkan::{Batch, Chain, Edit, Valid};

/// Descriptor buffers and heaps share it.
const IMAGE_FLAG: vk::ImageCreateFlags = vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;

#[inline]
pub fn clear_buffer_flags(info: &mut Edit<vk::BufferCreateInfo>) {
    type Flags = vk::BufferCreateFlags;
    *info.members().flags_mut() &=
        !(Flags::DEVICE_ADDRESS_CAPTURE_REPLAY | Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
}

/// Returns the flags that are left.
pub fn clear_image_flag(info: &mut Edit<vk::ImageCreateInfo>) -> vk::ImageCreateFlags {
    *info.members().flags_mut() &= !IMAGE_FLAG;
    clear_chained_image_flag(&mut info.chain).unwrap_or(info.flags)
}

/// Flags in the chain replace those in its owner, and start with the same bits.
fn clear_chained_image_flag(chain: &mut Chain) -> Option<vk::ImageCreateFlags> {
    let mut wide = chain.find_mut::<vk::ImageCreateFlags2CreateInfoKHR>()?;
    *wide.flags_mut() &= !vk::IMAGE_CREATE_2_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
    Some(vk::ImageCreateFlags::from_raw(wide.flags_mut().as_raw() as u32))
}

impl Device {
    /// # Safety
    /// The valid usage of `vkGetDeviceBufferMemoryRequirements`.
    pub unsafe fn get_buffer_requirements(
        &self,
        query: &Valid<vk::DeviceBufferMemoryRequirements>,
        out: &mut vk::MemoryRequirements2,
    ) {
        let mut info = Edit::new(query.create_info());
        clear_buffer_flags(&mut info);
        let mut query = Edit::new(query);
        query.set_create_info(info.finish());
        // SAFETY: the arguments are the application's, less the flags.
        unsafe { self.next.get_device_buffer_memory_requirements(query.finish(), out) }
    }

    /// # Safety
    /// The valid usage of `vkGetDeviceImageMemoryRequirements`.
    pub unsafe fn get_image_requirements(
        &self,
        query: &Valid<vk::DeviceImageMemoryRequirements>,
        out: &mut vk::MemoryRequirements2,
    ) {
        let mut info = Edit::new(query.create_info());
        clear_image_flag(&mut info);
        let mut query = Edit::new(query);
        query.set_create_info(info.finish());
        // SAFETY: the arguments are the application's, less the flag.
        unsafe { self.next.get_device_image_memory_requirements(query.finish(), out) }
    }

    /// An imageless framebuffer must state the flags that its images have in the driver.
    ///
    /// # Safety
    /// The valid usage of `vkCreateFramebuffer`.
    pub unsafe fn create_framebuffer(
        &self,
        info: &Valid<vk::FramebufferCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::Framebuffer> {
        type List<'a> = vk::FramebufferAttachmentsCreateInfo<'a>;
        let given = info.chained::<List>().map_or(&[][..], |it| it.attachment_image_infos());
        let mut edits: Vec<_> = given.iter().map(Edit::new).collect();
        for edit in &mut edits {
            *edit.members().flags_mut() &= !IMAGE_FLAG;
            clear_chained_image_flag(&mut edit.chain);
        }
        let (attachments, mut info) = (Batch::of(&mut edits), Edit::new(info));
        // SAFETY: the attachments are as many as before, and outlive the call.
        unsafe {
            if let Some(list) = info.chain.find_mut::<List>() {
                list.unguarded().p_attachment_image_infos = attachments.as_ptr().cast();
            }
            self.next.create_framebuffer(info.finish(), allocator)
        }
    }
}
