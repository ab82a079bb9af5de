//! Shader modules, and compute and graphics pipelines.

use anyhow::Result;
use ash::vk;

use crate::{COLOR_FORMAT, Context, DEPTH_FORMAT, Owned};

/// The one push-constant range of every pipeline layout.
pub const PUSH_CONSTANTS: vk::PushConstantRange =
    vk::PushConstantRange { stage_flags: vk::ShaderStageFlags::ALL, offset: 0, size: 128 };

pub struct Pipeline<'a> {
    pub handle: Owned<'a, vk::Pipeline>,
    pub layout: Owned<'a, vk::PipelineLayout>,
    pub bind_point: vk::PipelineBindPoint,
}

/// Embedded SPIR-V, aligned as Vulkan wants it.
pub fn spirv_words(code: &[u8]) -> Vec<u32> {
    bytemuck::pod_collect_to_vec(code)
}

pub fn stage<'a>(
    stage: vk::ShaderStageFlags,
    module: vk::ShaderModule,
) -> vk::PipelineShaderStageCreateInfo<'a> {
    vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main")
}

/// A pipeline for dynamic rendering to one image of [`COLOR_FORMAT`]: triangle lists, no vertex input, no culling,
/// no blending, and a dynamic viewport and scissor.
#[derive(Clone, Copy, Default)]
pub struct Graphics<'a> {
    pub shaders: &'a [(vk::ShaderStageFlags, &'a [u8])],
    pub sets: &'a [vk::DescriptorSetLayout],
    /// Whether to test against an attachment of [`DEPTH_FORMAT`].
    pub depth: bool,
}

impl Context {
    pub fn shader_module(&self, name: &str, code: &[u8]) -> Result<Owned<'_, vk::ShaderModule>> {
        let words = spirv_words(code);
        let info = vk::ShaderModuleCreateInfo::default().code(&words);
        // SAFETY: the create-info borrows the code.
        self.own(name, unsafe { self.device.create_shader_module(&info, None) }?)
    }

    pub fn pipeline_layout(
        &self,
        name: &str,
        sets: &[vk::DescriptorSetLayout],
    ) -> Result<Owned<'_, vk::PipelineLayout>> {
        let info = vk::PipelineLayoutCreateInfo::default()
            .set_layouts(sets)
            .push_constant_ranges(&[PUSH_CONSTANTS]);
        // SAFETY: the create-info borrows all that it points to.
        self.own(name, unsafe { self.device.create_pipeline_layout(&info, None) }?)
    }

    pub fn compute_pipeline(
        &self,
        name: &str,
        code: &[u8],
        sets: &[vk::DescriptorSetLayout],
    ) -> Result<Pipeline<'_>> {
        self.compute_pipeline_with(name, code, sets, |info| {
            self.create_compute(vk::PipelineCache::null(), info)
        })
    }

    /// Lets `create` adjust the create-info and pass it to [`Context::create_compute`].
    pub fn compute_pipeline_with(
        &self,
        name: &str,
        code: &[u8],
        sets: &[vk::DescriptorSetLayout],
        create: impl FnOnce(vk::ComputePipelineCreateInfo) -> Result<vk::Pipeline>,
    ) -> Result<Pipeline<'_>> {
        let layout = self.pipeline_layout(&format!("{name}.layout"), sets)?;
        let module = self.shader_module(&format!("{name}.shader"), code)?;
        let stage = stage(vk::ShaderStageFlags::COMPUTE, *module);
        let handle = create(vk::ComputePipelineCreateInfo::default().stage(stage).layout(*layout))?;
        Ok(Pipeline {
            handle: self.own(name, handle)?,
            layout,
            bind_point: vk::PipelineBindPoint::COMPUTE,
        })
    }

    pub fn create_compute(
        &self,
        cache: vk::PipelineCache,
        info: vk::ComputePipelineCreateInfo,
    ) -> Result<vk::Pipeline> {
        // SAFETY: the create-info borrows all that it points to.
        Ok(unsafe { self.device.create_compute_pipelines(cache, &[info], None) }
            .map_err(|(_, error)| error)?[0])
    }

    pub fn graphics_pipeline(&self, name: &str, graphics: Graphics) -> Result<Pipeline<'_>> {
        self.graphics_pipeline_with(name, graphics, |info| {
            self.create_graphics(vk::PipelineCache::null(), info)
        })
    }

    /// Lets `create` adjust the create-info, whose chain holds a `VkPipelineRenderingCreateInfo`, and pass it to
    /// [`Context::create_graphics`].
    pub fn graphics_pipeline_with(
        &self,
        name: &str,
        graphics: Graphics,
        create: impl FnOnce(vk::GraphicsPipelineCreateInfo) -> Result<vk::Pipeline>,
    ) -> Result<Pipeline<'_>> {
        let layout = self.pipeline_layout(&format!("{name}.layout"), graphics.sets)?;
        let modules = graphics
            .shaders
            .iter()
            .map(|(kind, code)| self.shader_module(&format!("{name}.{kind:?}"), code));
        let modules = modules.collect::<Result<Vec<_>>>()?;
        let stages: Vec<_> = std::iter::zip(graphics.shaders, &modules)
            .map(|((kind, _), module)| stage(*kind, **module))
            .collect();

        let vertex_input = vk::PipelineVertexInputStateCreateInfo::default();
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewport =
            vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let multisample = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let depth = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_test_enable(graphics.depth)
            .depth_write_enable(graphics.depth)
            .depth_compare_op(vk::CompareOp::LESS);
        let opaque = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&opaque);
        let dynamic = vk::PipelineDynamicStateCreateInfo::default()
            .dynamic_states(&[vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR]);
        let mut rendering = vk::PipelineRenderingCreateInfo::default()
            .color_attachment_formats(&[COLOR_FORMAT])
            .depth_attachment_format(if graphics.depth {
                DEPTH_FORMAT
            } else {
                vk::Format::UNDEFINED
            });
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&vertex_input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&rasterization)
            .multisample_state(&multisample)
            .depth_stencil_state(&depth)
            .color_blend_state(&blend)
            .dynamic_state(&dynamic)
            .layout(*layout)
            .push_next(&mut rendering);
        Ok(Pipeline {
            handle: self.own(name, create(info)?)?,
            layout,
            bind_point: vk::PipelineBindPoint::GRAPHICS,
        })
    }

    pub fn create_graphics(
        &self,
        cache: vk::PipelineCache,
        info: vk::GraphicsPipelineCreateInfo,
    ) -> Result<vk::Pipeline> {
        // SAFETY: the create-info borrows all that it points to.
        Ok(unsafe { self.device.create_graphics_pipelines(cache, &[info], None) }
            .map_err(|(_, error)| error)?[0])
    }
}
