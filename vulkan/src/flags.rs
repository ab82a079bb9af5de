//! Flags that Vulkan keeps in either of two places: a member, or a chained struct that overrides it.

use ash::vk;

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

/// The first 32 of a pipeline's flags, given the `flags` member of its create-info.
/// `VkPipelineCreateFlags2CreateInfo` overrides that.
pub fn pipeline_flags<T: vk::TaggedStructure, S: Stage>(
    info: &Valid<T, S>,
    member: vk::PipelineCreateFlags,
) -> vk::PipelineCreateFlags {
    let wide = info.chained::<vk::PipelineCreateFlags2CreateInfoKHR>();
    wide.map_or(member, |wide| vk::PipelineCreateFlags::from_raw(wide.flags.as_raw() as u32))
}
