//! Shaders that embed samplers, which those for descriptor heaps can do.
//!
//! lavapipe adds their rows to its tables as it creates the shader, so that has to exclude the layer's own
//! work on the tables. Any other shader is created without a lock.

use crate::device::Device;
use std::ffi::c_void;
use vkpin_bindings::vk;
use vkpin_vulkan::{chain, slice};

/// A create-info with shader stages.
pub trait HasStages {
    /// The chain of each stage.
    ///
    /// # Safety
    /// The create-info is valid.
    unsafe fn stage_chains(&self) -> impl Iterator<Item = *const c_void>;
}

macro_rules! has_stages {
    ($($info:ident |$it:ident| $stages:expr;)+) => {$(
        impl HasStages for vk::$info<'_> {
            unsafe fn stage_chains(&self) -> impl Iterator<Item = *const c_void> {
                let $it = self;
                let (first, count) = $stages;
                // SAFETY: the create-info is valid, so it has this many.
                unsafe { slice(first, count) }.iter().map(|stage| stage.p_next)
            }
        }
    )+};
}

has_stages! {
    GraphicsPipelineCreateInfo |it| (it.p_stages, it.stage_count);
    RayTracingPipelineCreateInfoKHR |it| (it.p_stages, it.stage_count);
    ComputePipelineCreateInfo |it| (&raw const it.stage, 1);
    ShaderCreateInfoEXT |it| (&raw const *it, 1);
}

fn embeds_sampler(mapping: &vk::DescriptorSetAndBindingMappingEXT) -> bool {
    let data = &mapping.source_data;
    // SAFETY: the source says which member of the union is in use.
    let sampler = unsafe {
        match mapping.source {
            vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT => {
                data.constant_offset.p_embedded_sampler
            }
            vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_PUSH_INDEX_EXT => {
                data.push_index.p_embedded_sampler
            }
            vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_EXT => {
                data.indirect_index.p_embedded_sampler
            }
            vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_ARRAY_EXT => {
                data.indirect_index_array.p_embedded_sampler
            }
            vk::DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_SHADER_RECORD_INDEX_EXT => {
                data.shader_record_index.p_embedded_sampler
            }
            _ => std::ptr::null(),
        }
    };
    !sampler.is_null()
}

impl Device {
    /// Runs `create`, which creates the pipelines or the shaders of `infos`.
    ///
    /// # Safety
    /// The create-infos are valid.
    pub unsafe fn create_shaders<T>(
        &self,
        infos: &[impl HasStages],
        create: impl FnOnce() -> T,
    ) -> T {
        type Mappings<'a> = vk::ShaderDescriptorSetAndBindingMappingInfoEXT<'a>;
        // SAFETY: the create-infos are valid, and so are their chains and arrays.
        let embeds = || unsafe {
            let chains = infos.iter().flat_map(|info| info.stage_chains());
            let lists = chains.filter_map(|head| chain::find::<Mappings>(head));
            lists.flat_map(|it| slice(it.p_mappings, it.mapping_count)).any(embeds_sampler)
        };
        match &self.tables {
            Some(tables) if embeds() => tables.alone(create),
            _ => create(),
        }
    }
}
