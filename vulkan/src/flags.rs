//! Flags that Vulkan keeps in either of two places: a member, or a chained struct that overrides it.

use vkpin_bindings::vk;

use crate::edit::Edit;
use crate::stage::Stage;
use crate::valid::Valid;

impl<S: Stage> Valid<vk::BufferCreateInfo<'_>, S> {
    /// `VkBufferUsageFlags2CreateInfo` overrides the `usage` member.
    #[inline]
    pub fn usage_in_force(&self) -> vk::BufferUsageFlags2KHR {
        match self.chained::<vk::BufferUsageFlags2CreateInfoKHR>() {
            Some(wide) => wide.usage,
            None => vk::BufferUsageFlags2KHR::from_raw(self.usage.as_raw().into()),
        }
    }
}

impl Edit<'_, vk::BufferCreateInfo<'_>> {
    pub fn add_usage(&mut self, bits: vk::BufferUsageFlags) {
        match self.chain.find_mut::<vk::BufferUsageFlags2CreateInfoKHR>() {
            Some(mut wide) => {
                *wide.usage_mut() |= vk::BufferUsageFlags2KHR::from_raw(bits.as_raw().into())
            }
            None => *self.members().usage_mut() |= bits,
        }
    }
}

/// The first 32 of a pipeline's flags, given the `flags` member of its create-info.
/// `VkPipelineCreateFlags2CreateInfo` overrides that.
pub fn pipeline_flags<T: vk::TaggedStructure, S: Stage>(
    info: &Valid<T, S>,
    member: vk::PipelineCreateFlags,
) -> vk::PipelineCreateFlags {
    let wide = info.chained::<vk::PipelineCreateFlags2CreateInfoKHR>();
    wide.map_or(member, |wide| vk::PipelineCreateFlags::from_raw(wide.flags.as_raw() as u32))
}

/// The first 32 bits of an image's flags or usage. A struct of `VK_KHR_extended_flags` overrides the member.
macro_rules! image_bits {
    ($get:ident, $add:ident: $bits:ident, $wide:ident.$field:ident / $field_mut:ident: $wide_bits:ident
        in $($owner:ident.$member:ident / $member_mut:ident),*) => {$(
        impl<S: Stage> Valid<vk::$owner<'_>, S> {
            pub fn $get(&self) -> vk::$bits {
                let wide = self.chained::<vk::$wide>();
                wide.map_or(self.$member, |wide| vk::$bits::from_raw(wide.$field.as_raw() as u32))
            }
        }

        impl Edit<'_, vk::$owner<'_>> {
            pub fn $add(&mut self, bits: vk::$bits) {
                match self.chain.find_mut::<vk::$wide>() {
                    Some(mut wide) => *wide.$field_mut() |= vk::$wide_bits::from_raw(bits.as_raw().into()),
                    None => *self.members().$member_mut() |= bits,
                }
            }
        }
    )*};
}

impl Edit<'_, vk::ImageCreateInfo<'_>> {
    pub fn remove_flags(&mut self, bits: vk::ImageCreateFlags) {
        *self.members().flags_mut() &= !bits;
        if let Some(mut wide) = self.chain.find_mut::<vk::ImageCreateFlags2CreateInfoKHR>() {
            *wide.flags_mut() &= !vk::ImageCreateFlags2KHR::from_raw(bits.as_raw().into());
        }
    }
}

image_bits!(flags_in_force, add_flags: ImageCreateFlags,
    ImageCreateFlags2CreateInfoKHR.flags / flags_mut: ImageCreateFlags2KHR
    in ImageCreateInfo.flags / flags_mut, FramebufferAttachmentImageInfo.flags / flags_mut);
image_bits!(usage_in_force, add_usage: ImageUsageFlags,
    ImageUsageFlags2CreateInfoKHR.usage / usage_mut: ImageUsageFlags2KHR
    in ImageCreateInfo.usage / usage_mut, FramebufferAttachmentImageInfo.usage / usage_mut,
    SwapchainCreateInfoKHR.image_usage / image_usage_mut);
