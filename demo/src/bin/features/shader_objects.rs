//! Computes and draws with no pipeline: linked graphics shaders, and a compute shader reloaded from its binary.

use anyhow::Result;
use ash::ext::shader_object;
use ash::vk::{self, ShaderCodeTypeEXT as Code, ShaderStageFlags as Stage};
use vkpin_demo::{Arguments, Context, Numbers, Owned, PUSH_CONSTANTS, Stripes, feature, shader};

use crate::common::setup;

/// Shader code is to be aligned to 16 bytes if it is binary, and to 4 if it is SPIR-V.
struct Aligned(Vec<u128>, usize);

impl Aligned {
    fn new(code: &[u8]) -> Self {
        Self(bytemuck::pod_collect_to_vec(code), code.len())
    }

    fn info(&self, stage: Stage, kind: Code) -> vk::ShaderCreateInfoEXT<'_> {
        vk::ShaderCreateInfoEXT::default()
            .stage(stage)
            .code_type(kind)
            .code(&bytemuck::cast_slice(&self.0)[..self.1])
            .name(c"main")
            .push_constant_ranges(&[PUSH_CONSTANTS])
    }
}

fn create<'a>(
    context: &'a Context,
    name: &str,
    infos: &[vk::ShaderCreateInfoEXT],
) -> Result<Vec<Owned<'a, vk::ShaderEXT>>> {
    let functions = shader_object::Device::new(&context.instance, &context.device);
    // SAFETY: the create-infos borrow all that they point to.
    let shaders = unsafe { functions.create_shaders(infos, None) }.map_err(|(_, error)| error)?;
    shaders.into_iter().map(|shader| context.own(name, shader)).collect()
}

/// Sets all the state that a pipeline would have held.
fn set_state(functions: &shader_object::Device, commands: vk::CommandBuffer) {
    let vk::Extent2D { width, height } = Stripes::EXTENT;
    let viewport = vk::Viewport::default().width(width as f32).height(height as f32).max_depth(1.0);
    // SAFETY: the command buffer is recording, and the extension provides all these commands.
    unsafe {
        functions.cmd_set_viewport_with_count(commands, &[viewport]);
        functions.cmd_set_scissor_with_count(commands, &[Stripes::EXTENT.into()]);
        functions.cmd_set_vertex_input(commands, &[], &[]);
        functions.cmd_set_primitive_topology(commands, vk::PrimitiveTopology::TRIANGLE_LIST);
        functions.cmd_set_primitive_restart_enable(commands, false);
        functions.cmd_set_rasterizer_discard_enable(commands, false);
        functions.cmd_set_polygon_mode(commands, vk::PolygonMode::FILL);
        functions.cmd_set_cull_mode(commands, vk::CullModeFlags::NONE);
        functions.cmd_set_front_face(commands, vk::FrontFace::CLOCKWISE);
        functions.cmd_set_rasterization_samples(commands, vk::SampleCountFlags::TYPE_1);
        functions.cmd_set_sample_mask(commands, vk::SampleCountFlags::TYPE_1, &[!0]);
        functions.cmd_set_alpha_to_coverage_enable(commands, false);
        functions.cmd_set_depth_test_enable(commands, false);
        functions.cmd_set_depth_write_enable(commands, false);
        functions.cmd_set_depth_bias_enable(commands, false);
        functions.cmd_set_stencil_test_enable(commands, false);
        functions.cmd_set_color_blend_enable(commands, 0, &[vk::FALSE]);
        functions.cmd_set_color_write_mask(commands, 0, &[vk::ColorComponentFlags::RGBA]);
    }
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .dynamic_rendering()
        .extension(shader_object::NAME)
        .feature(feature!(vk::PhysicalDeviceShaderObjectFeaturesEXT, shader_object))
        .build()?;
    let functions = shader_object::Device::new(&context.instance, &context.device);
    let layout = context.pipeline_layout("layout", &[])?;

    let [scale, vertex, fragment] =
        [shader!("scale.comp"), shader!("stripes.vert"), shader!("stripes.frag")].map(Aligned::new);
    let compiled = create(&context, "scale", &[scale.info(Stage::COMPUTE, Code::SPIRV)])?;
    // SAFETY: the shader is alive.
    let binary = Aligned::new(&unsafe { functions.get_shader_binary_data(*compiled[0]) }?);
    let reloaded =
        create(&context, "scale.reloaded", &[binary.info(Stage::COMPUTE, Code::BINARY)])?;
    let linked = [
        vertex.info(Stage::VERTEX, Code::SPIRV).next_stage(Stage::FRAGMENT),
        fragment.info(Stage::FRAGMENT, Code::SPIRV),
    ];
    let linked = create(
        &context,
        "stripes",
        &linked.map(|info| info.flags(vk::ShaderCreateFlagsEXT::LINK_STAGE)),
    )?;

    let numbers = Numbers::new(&context, "numbers", 1)?;
    let stripes = Stripes::new(&context, "stripes")?;
    // SAFETY: each dispatch and draw has its shaders, constants and state.
    context.run(|commands| unsafe {
        for (shader, factor) in [(*compiled[0], 3), (*reloaded[0], 5)] {
            functions.cmd_bind_shaders(commands.handle, &[Stage::COMPUTE], &[shader]);
            commands.push(*layout, &numbers.constants(factor));
            context.device.cmd_dispatch(commands.handle, Numbers::COUNT, 1, 1);
            commands.barrier();
        }
        commands.render(&stripes.target, None, [0.0; 4], || {
            functions.cmd_bind_shaders(
                commands.handle,
                &[Stage::VERTEX, Stage::FRAGMENT],
                &[*linked[0], *linked[1]],
            );
            set_state(&functions, commands.handle);
            commands.push(*layout, &stripes.constants());
            commands.draw(6 * 7, 1);
        });
    })?;
    numbers.check(|number| number * 15)?;
    stripes.check(0x7f)
}
