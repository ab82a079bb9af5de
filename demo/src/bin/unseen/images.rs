//! Images of many kinds that nobody reads, and that lack the usage to be read.

use anyhow::Result;
use ash::vk::{
    self, Format, ImageAspectFlags as Aspect, ImageLayout as Layout, ImageUsageFlags as Usage,
};
use vkpin_demo::{Arguments, Commands, Context, Memory, MemoryKind, Owned, POINTER_USAGE};

use crate::common::setup;

const EXTENT: vk::Extent3D = vk::Extent3D { width: 16, height: 8, depth: 1 };

fn info(format: Format) -> vk::ImageCreateInfo<'static> {
    (vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D).format(format))
        .extent(EXTENT)
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(Usage::TRANSFER_DST | Usage::SAMPLED)
}

fn all(aspect_mask: Aspect) -> vk::ImageSubresourceRange {
    let (level_count, layer_count) = (vk::REMAINING_MIP_LEVELS, vk::REMAINING_ARRAY_LAYERS);
    vk::ImageSubresourceRange { aspect_mask, level_count, layer_count, ..Default::default() }
}

/// In memory of its own, or else in `shared`.
fn image<'a>(
    context: &'a Context,
    name: &str,
    info: vk::ImageCreateInfo,
    shared: Option<&Memory>,
) -> Result<(Owned<'a, vk::Image>, Memory<'a>)> {
    // SAFETY: the image is bound to memory that meets its requirements, or those of one just like it.
    unsafe {
        let image = context.own(name, context.device.create_image(&info, None)?)?;
        let needs = context.device.get_image_memory_requirements(*image);
        let memory = context.allocate(
            name,
            context.prefer(MemoryKind::Private, needs),
            Default::default(),
        )?;
        context.device.bind_image_memory(*image, **shared.unwrap_or(&memory), 0)?;
        Ok((image, memory))
    }
}

/// Has `write` fill an image, and leaves it in a layout in which no transfer can read it.
fn written(commands: &Commands, image: vk::Image, aspects: Aspect, write: impl FnOnce(Layout)) {
    let layout = Layout::TRANSFER_DST_OPTIMAL;
    commands.transition(image, all(aspects), [Layout::UNDEFINED, layout]);
    write(layout);
    commands.transition(image, all(aspects), [layout, Layout::SHADER_READ_ONLY_OPTIMAL]);
}

fn clear(commands: &Commands, image: vk::Image, float32: [f32; 4]) {
    written(commands, image, Aspect::COLOR, |layout| {
        let (value, ranges) = (vk::ClearColorValue { float32 }, [all(Aspect::COLOR)]);
        // SAFETY: the command buffer is recording, and the image has the layout.
        unsafe {
            commands.device.cmd_clear_color_image(commands.handle, image, layout, &value, &ranges)
        }
    })
}

fn release(commands: &Commands, image: vk::Image, layout: Layout, family: u32) {
    let barrier =
        (vk::ImageMemoryBarrier::default().image(image).subresource_range(all(Aspect::COLOR)))
            .old_layout(layout)
            .new_layout(layout)
            .src_queue_family_index(family)
            .dst_queue_family_index(vk::QUEUE_FAMILY_EXTERNAL);
    let (stages, none) = (vk::PipelineStageFlags::ALL_COMMANDS, Default::default());
    // SAFETY: the command buffer is recording.
    unsafe {
        commands.device.cmd_pipeline_barrier(
            commands.handle,
            stages,
            stages,
            none,
            &[],
            &[],
            &[barrier],
        )
    }
}

/// Submission 1 clears most. Submission 2 fills the buffer `texels` as `job N` for each N of 1 to 3, and copies that to
/// level 1 of layer 2 of `array`, to slice 3 of `volume`, and to `blocks`. With `--release` it then gives `array` away.
pub fn run(mut arguments: Arguments) -> Result<()> {
    let is_released = arguments.flag("--release");
    let context = setup(arguments)?.build()?;
    let color = info(Format::R8G8B8A8_UNORM);
    let array = image(&context, "array", color.mip_levels(3).array_layers(4), None)?;
    let volume = color.image_type(vk::ImageType::TYPE_3D).extent(EXTENT.depth(5));
    let volume = image(&context, "volume", volume, None)?;
    let halves = image(&context, "halves", info(Format::R16G16B16A16_SFLOAT), None)?;
    let samples =
        color.samples(vk::SampleCountFlags::TYPE_4).usage(color.usage | Usage::COLOR_ATTACHMENT);
    let samples = image(&context, "samples", samples, None)?;
    let depth = image(&context, "depth", info(Format::D32_SFLOAT_S8_UINT), None)?;
    let blocks = image(&context, "blocks", info(Format::BC1_RGBA_UNORM_BLOCK), None)?;
    let replaced = image(&context, "replaced", color, None)?;
    let successor = image(&context, "successor", color, Some(&replaced.1))?;
    let texels = context.buffer_in(MemoryKind::Private, "texels", POINTER_USAGE, 512)?;

    context.run(|commands| {
        for cleared in [&array, &volume, &halves, &samples, &replaced] {
            clear(commands, *cleared.0, [1.0, 0.2, 0.0, 1.0]);
        }
        clear(commands, *successor.0, [0.0, 0.0, 1.0, 1.0]);
        let both = Aspect::DEPTH | Aspect::STENCIL;
        written(commands, *depth.0, both, |layout| {
            let (value, raw) =
                (vk::ClearDepthStencilValue { depth: 0.2, stencil: 9 }, commands.handle);
            // SAFETY: the command buffer is recording, and the image has the layout.
            unsafe {
                commands.device.cmd_clear_depth_stencil_image(
                    raw,
                    *depth.0,
                    layout,
                    &value,
                    &[all(both)],
                )
            }
        });
    })?;
    context.run(|commands| {
        let (first, small) = (vkpin_demo::Image::COLOR_LAYERS, EXTENT.width(8).height(4));
        let whole = vk::BufferImageCopy::default().image_subresource(first).image_extent(EXTENT);
        let copies = [
            (
                *array.0,
                whole.image_subresource(first.mip_level(1).base_array_layer(2)).image_extent(small),
            ),
            (*volume.0, whole.image_offset(vk::Offset3D::default().z(3))),
            (*blocks.0, whole),
        ];
        let (resting, layout) = (Layout::SHADER_READ_ONLY_OPTIMAL, Layout::TRANSFER_DST_OPTIMAL);
        for (number, (image, region)) in (1..).zip(copies) {
            context.label_job(commands, number);
            commands.fill(&texels, 0, texels.size, 0xff00_8000 + number);
            commands.barrier();
            let old = if image == *blocks.0 { Layout::UNDEFINED } else { resting };
            commands.transition(image, all(Aspect::COLOR), [old, layout]);
            // SAFETY: the command buffer is recording, and the buffer is as large as any of the regions.
            unsafe {
                commands.device.cmd_copy_buffer_to_image(
                    commands.handle,
                    *texels,
                    image,
                    layout,
                    &[region],
                )
            };
            commands.transition(image, all(Aspect::COLOR), [layout, resting]);
        }
        if is_released {
            release(commands, *array.0, resting, context.queue().family);
        }
    })
}
