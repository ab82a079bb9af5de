//! `meshlets [--frames N] [--png FILE] [--no-present]`
//!
//! Each of 64 meshlets has its own buffer, their addresses stand in a table, and the table's address is a push
//! constant. A compute shader moves the vertices through those pointers, and a vertex shader draws through them.

mod knot;

use anyhow::{Result, ensure};
use ash::vk;
use knot::{Anchor, MESHLETS, VERTICES, Vec4, Vertex};
use vkpin_demo::{
    Arguments, Buffer, Context, DEPTH_FORMAT, Graphics, POINTER_USAGE, Presenter, Setup, bytes,
    check, shader, write_png,
};

const EXTENT: vk::Extent2D = vk::Extent2D { width: 640, height: 360 };
const BACKGROUND: [f32; 4] = [0.055, 0.063, 0.095, 1.0];
const ANCHORS_OFFSET: u64 = size_of::<Vec4>() as u64;
const VERTICES_OFFSET: u64 = ANCHORS_OFFSET + size_of::<[Anchor; VERTICES]>() as u64;

fn meshlet(context: &Context, index: u32) -> Result<Buffer<'_>> {
    let size = VERTICES_OFFSET + size_of::<[Vertex; VERTICES]>() as u64;
    let buffer = context.buffer(&format!("meshlet.{index}"), POINTER_USAGE, size)?;
    buffer.write(0, &knot::color(index));
    buffer.write(ANCHORS_OFFSET, &knot::anchors(index));
    Ok(buffer)
}

fn check_moved(meshlet: &Buffer, time: f32) -> Result<()> {
    let anchors = meshlet.memory().read(ANCHORS_OFFSET, VERTICES);
    let vertices = meshlet.memory().read(VERTICES_OFFSET, VERTICES);
    let moved = std::iter::zip(&anchors, &vertices)
        .all(|(anchor, vertex)| knot::is_moved(anchor, vertex, time));
    check(&format!("the vertices of {} follow the ripple", meshlet.name), moved)
}

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    let frames = arguments.number("--frames", 60)?;
    let png = arguments.value("--png")?;
    let present = !arguments.flag("--no-present");
    arguments.finish()?;
    ensure!(frames > 0, "--frames must be at least 1");

    let context = Setup::presenting("meshlets", vk::API_VERSION_1_3, present)?
        .device_addresses()
        .dynamic_rendering()
        .build()?;
    let meshlets =
        (0..MESHLETS).map(|index| meshlet(&context, index)).collect::<Result<Vec<_>>>()?;
    let table = context.buffer_with(
        "table",
        POINTER_USAGE,
        &Vec::from_iter(meshlets.iter().map(Buffer::address)),
    )?;
    let indices = knot::indices();
    let index_buffer =
        context.buffer_with("indices", vk::BufferUsageFlags::INDEX_BUFFER, &indices)?;
    let target = context.target("picture", EXTENT)?;
    let depth = context.image(
        "depth",
        DEPTH_FORMAT,
        EXTENT,
        vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT,
    )?;
    let ripple = context.compute_pipeline("ripple", shader!("meshlets.comp"), &[])?;
    let shaders = &[
        (vk::ShaderStageFlags::VERTEX, shader!("meshlets.vert")),
        (vk::ShaderStageFlags::FRAGMENT, shader!("meshlets.frag")),
    ];
    let draw = context
        .graphics_pipeline("draw", Graphics { shaders, depth: true, ..Default::default() })?;
    let presenter = Presenter::new(&context, EXTENT)?;

    let mut previous = Vec::new();
    for frame in 0..frames {
        // The animation starts again now and then, because a device's sine of a large angle is imprecise.
        let time = (frame % 1885) as f32 / 60.0;
        let constants = bytes![table.address(), time, EXTENT.width as f32 / EXTENT.height as f32];
        presenter.frame(&target.image, |commands| {
            commands.dispatch(&ripple, &constants, MESHLETS);
            commands.render(&target, Some(&depth), BACKGROUND, || {
                commands.bind(&draw, &constants);
                // SAFETY: rendering has begun, and the index buffer holds this many indices.
                unsafe {
                    commands.device.cmd_bind_index_buffer(
                        commands.handle,
                        *index_buffer,
                        0,
                        vk::IndexType::UINT16,
                    );
                    commands.device.cmd_draw_indexed(
                        commands.handle,
                        indices.len() as u32,
                        MESHLETS,
                        0,
                        0,
                        0,
                    );
                }
            });
        })?;
        check_moved(&meshlets[(frame % MESHLETS) as usize], time)?;
        let pixels = target.pixels.read::<u8>();
        check("each frame differs from the one before", pixels != previous)?;
        previous = pixels;
    }

    let lit = previous
        .chunks(4)
        .step_by(16)
        .filter(|pixel| pixel[..3].iter().any(|&part| part > 64))
        .count();
    check("the knot fills a tenth of the picture", lit * 10 > previous.len() / 64)?;
    png.map_or(Ok(()), |path| write_png(path.as_ref(), EXTENT, &previous))
}
