//! A task shader picks stripes from a list behind one pointer, and a mesh shader colours them from another.

use anyhow::Result;
use ash::{ext, vk};
use vkpin_demo::{Arguments, Graphics, POINTER_USAGE, Stripes, bytes, feature, shader};

use crate::common::setup;

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .dynamic_rendering()
        .extension(ext::mesh_shader::NAME)
        .feature(feature!(vk::PhysicalDeviceMeshShaderFeaturesEXT, task_shader))
        .feature(feature!(vk::PhysicalDeviceMeshShaderFeaturesEXT, mesh_shader))
        .build()?;
    let functions = ext::mesh_shader::Device::new(&context.instance, &context.device);
    let shaders = &[
        (vk::ShaderStageFlags::TASK_EXT, shader!("stripes.task")),
        (vk::ShaderStageFlags::MESH_EXT, shader!("stripes.mesh")),
        (vk::ShaderStageFlags::FRAGMENT, shader!("stripes.frag")),
    ];
    let pipeline =
        context.graphics_pipeline("meshes", Graphics { shaders, ..Default::default() })?;
    let stripes = Stripes::new(&context, "stripes")?;
    let direct = context.buffer_with("list.direct", POINTER_USAGE, &[3u32, 0, 5, 2])?;
    let indirect = context.buffer_with("list.indirect", POINTER_USAGE, &[2u32, 7, 3])?;
    let groups =
        context.buffer_with("groups", vk::BufferUsageFlags::INDIRECT_BUFFER, &[1u32; 3])?;

    context.run(|commands| {
        // SAFETY: a mesh pipeline is bound, and the buffer holds one draw.
        stripes.render(commands, &pipeline, || unsafe {
            commands.push(*pipeline.layout, &bytes![stripes.colors.address(), direct.address()]);
            functions.cmd_draw_mesh_tasks(commands.handle, 1, 1, 1);
            commands.push(*pipeline.layout, &bytes![stripes.colors.address(), indirect.address()]);
            functions.cmd_draw_mesh_tasks_indirect(commands.handle, *groups, 0, 1, 12);
        });
    })?;
    stripes.check(0b1010_1101)
}
