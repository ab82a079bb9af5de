//! Optimally tiled images in a mapped allocation, and buffers that take their place.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, COLOR_FORMAT, Context, Image, Memory, Owned, POINTER_USAGE, check_eq};

use crate::common::{filled, setup};

const EXTENT: vk::Extent3D = vk::Extent3D { width: 64, height: 64, depth: 1 };
const TEXEL_COUNT: usize = 64 * 64;
const GENERAL: vk::ImageLayout = vk::ImageLayout::GENERAL;
/// So that no image begins or ends with a page.
const START: u64 = 2048;

/// A white image at `offset`, and where it ends.
fn white<'a>(
    context: &'a Context,
    memory: &Memory,
    offset: u64,
) -> Result<(Owned<'a, vk::Image>, u64)> {
    let info = vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(COLOR_FORMAT)
        .extent(EXTENT)
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST);
    let (device, colour) = (&context.device, vk::ClearColorValue { float32: [1.0; 4] });
    // SAFETY: the memory has room for the image, and the command buffer is recording.
    unsafe {
        let image = context.own("image", device.create_image(&info, None)?)?;
        let needs = device.get_image_memory_requirements(*image);
        let offset = offset.next_multiple_of(needs.alignment);
        device.bind_image_memory(*image, **memory, offset)?;
        context.run(|commands| {
            let range = Image::COLOR_RANGE;
            commands.transition(*image, range, [vk::ImageLayout::UNDEFINED, GENERAL]);
            device.cmd_clear_color_image(commands.handle, *image, GENERAL, &colour, &[range]);
        })?;
        Ok((image, offset + needs.size))
    }
}

/// `beside-image [--destroy-late]`: of two images that share a page, the second gives way to a buffer, which the host
/// fills. With the flag, the image is destroyed only after that.
pub fn beside(mut arguments: Arguments) -> Result<()> {
    const MESSAGE: [u32; 64] = [0x0102_0304; 64];
    let is_late = arguments.flag("--destroy-late");
    let context = setup(arguments)?.build()?;
    let buffer =
        context.unbound_buffer("successor", POINTER_USAGE, size_of_val(&MESSAGE) as u64)?;
    let needs = buffer.requirements().size(1 << 20);
    let memory = context.allocate("shared", needs, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    memory.pointer();
    let (kept, end) = white(&context, &memory, START)?;
    let doomed = Some(white(&context, &memory, end)?).filter(|_| is_late);
    let offset = end.next_multiple_of(needs.alignment);
    buffer.bind(&memory, offset)?;
    memory.write(offset, &MESSAGE);
    drop(doomed);

    let copy = filled(&context, "copy", buffer.size, 0)?;
    let texels = filled(&context, "texels", 4 * TEXEL_COUNT as u64, 0)?;
    let layers = vk::ImageSubresourceLayers::default().aspect_mask(vk::ImageAspectFlags::COLOR);
    let all = vk::BufferImageCopy::default().image_subresource(layers.layer_count(1));
    context.run(|commands| {
        commands.copy(&buffer, &copy);
        let (device, all) = (&context.device, [all.image_extent(EXTENT)]);
        // SAFETY: the command buffer is recording, and the buffer has room for the image.
        unsafe { device.cmd_copy_image_to_buffer(commands.handle, *kept, GENERAL, *texels, &all) };
    })?;
    check_eq("the message", &copy.read(), &MESSAGE)?;
    check_eq("the first image", &texels.read(), &[u32::MAX; TEXEL_COUNT])
}
