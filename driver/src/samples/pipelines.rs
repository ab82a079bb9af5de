//! The pipelines that read or write one kind of texel.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk::{self, DescriptorType, ImageAspectFlags as Aspect, ShaderStageFlags as Stage};

use super::draw::{self, Draw};
use super::rows::Texel;

macro_rules! shader {
    ($name:literal) => {
        include_bytes!(concat!("../../shaders/generated/samples_", $name, ".spv")).as_slice()
    };
}

/// The `Pass` of `samples.glsl`.
pub type Pass = [u32; 8];
pub const STAGES: Stage = Stage::from_raw(Stage::COMPUTE.as_raw() | Stage::FRAGMENT.as_raw());
/// By binding: our image, the rows, and the corrections.
pub const DESCRIPTORS: [DescriptorType; 3] =
    [DescriptorType::SAMPLED_IMAGE, DescriptorType::STORAGE_BUFFER, DescriptorType::SAMPLED_IMAGE];
pub const LOCAL_SIZE: u32 = 64;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    Read,
    Write,
}

/// Those that the direction and the texel do not need are null or empty.
pub struct Pipelines {
    device: Arc<ash::Device>,
    modules: Vec<vk::ShaderModule>,
    pub texel: Texel,
    pub set_layout: vk::DescriptorSetLayout,
    pub layout: vk::PipelineLayout,
    pub render_pass: vk::RenderPass,
    pub reader: vk::Pipeline,
    pub corrector: vk::Pipeline,
    /// By sample.
    pub draws: Vec<vk::Pipeline>,
}

impl Pipelines {
    /// # Safety
    /// `device` supports the images of `texel`, and outlives the result, which is not dropped while work uses it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        texel: Texel,
        direction: Direction,
    ) -> VkResult<Self> {
        let bindings = [0, 1, 2].map(|index| {
            (vk::DescriptorSetLayoutBinding::default().binding(index).stage_flags(STAGES))
                .descriptor_type(DESCRIPTORS[index as usize])
                .descriptor_count(1)
        });
        let constants =
            [vk::PushConstantRange::default().stage_flags(STAGES).size(size_of::<Pass>() as u32)];
        let (modules, set_layout, layout, render_pass, reader, corrector, draws) =
            Default::default();
        let mut own = Self {
            device: Arc::clone(device),
            modules,
            texel,
            set_layout,
            layout,
            render_pass,
            reader,
            corrector,
            draws,
        };
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            own.set_layout = device.create_descriptor_set_layout(&info, None)?;
            let info = vk::PipelineLayoutCreateInfo::default().push_constant_ranges(&constants);
            own.layout =
                device.create_pipeline_layout(&info.set_layouts(&[own.set_layout]), None)?;
            own.render_pass = draw::render_pass(device, texel)?;
        }
        match direction {
            Direction::Read => own.add_readers()?,
            Direction::Write => own.add_draws(Draw::Write)?,
        }
        Ok(own)
    }

    fn add_readers(&mut self) -> VkResult<()> {
        self.reader = self.compute(match self.texel.aspect {
            Aspect::DEPTH => shader!("read_depth.comp"),
            _ => shader!("read_uint.comp"),
        })?;
        if self.texel.correction().is_some() {
            self.add_draws(Draw::Match)?;
            self.corrector = self.compute(shader!("correct.comp"))?;
        }
        Ok(())
    }

    fn add_draws(&mut self, draw: Draw) -> VkResult<()> {
        let code = match (draw, self.texel.aspect) {
            (Draw::Match, _) => shader!("match.frag"),
            (Draw::Write, Aspect::DEPTH) => shader!("write_depth.frag"),
            (Draw::Write, Aspect::STENCIL) => shader!("write_stencil.frag"),
            (Draw::Write, _) => shader!("write_color.frag"),
        };
        let stages =
            [self.stage(Stage::VERTEX, shader!("cover.vert"))?, self.stage(Stage::FRAGMENT, code)?];
        let info = (vk::GraphicsPipelineCreateInfo::default().stages(&stages))
            .layout(self.layout)
            .render_pass(self.render_pass);
        for sample in 0..self.texel.samples.as_raw() as usize {
            // SAFETY: by the promise made to `new`, and the shaders fit the layout and the render pass.
            let made = unsafe { draw::pipeline(&self.device, info, (self.texel, sample), draw) };
            self.draws.push(made?);
        }
        Ok(())
    }

    fn compute(&mut self, code: &[u8]) -> VkResult<vk::Pipeline> {
        let stage = self.stage(Stage::COMPUTE, code)?;
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(self.layout);
        // SAFETY: by the promise made to `new`, and the shader fits the layout.
        let made =
            unsafe { self.device.create_compute_pipelines(Default::default(), &[info], None) };
        Ok(made.map_err(|(_, error)| error)?[0])
    }

    fn stage(
        &mut self,
        stage: Stage,
        code: &[u8],
    ) -> VkResult<vk::PipelineShaderStageCreateInfo<'static>> {
        let code = Vec::from_iter(code.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)));
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        // SAFETY: by the promise made to `new`, and the code is one of our shaders.
        let module = unsafe { self.device.create_shader_module(&info, None) }?;
        self.modules.push(module);
        Ok(vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main"))
    }
}

impl Drop for Pipelines {
    fn drop(&mut self) {
        let device = &self.device;
        // SAFETY: by the promise made to `new`, and null handles are ignored.
        unsafe {
            for &pipeline in self.draws.iter().chain([&self.reader, &self.corrector]) {
                device.destroy_pipeline(pipeline, None);
            }
            self.modules.iter().for_each(|&module| device.destroy_shader_module(module, None));
            device.destroy_render_pass(self.render_pass, None);
            device.destroy_pipeline_layout(self.layout, None);
            device.destroy_descriptor_set_layout(self.set_layout, None);
        }
    }
}
