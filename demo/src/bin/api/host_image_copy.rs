//! The host copies to, between and from images, with the device reading and drawing in between.

use anyhow::Result;
use ash::ext::host_image_copy;
use ash::vk::{self, ImageLayout as Layout, ImageUsageFlags as Usage};
use vkpin_demo::{COLOR_FORMAT, Image, Stripes, check_eq, feature};

use crate::common::setup;

pub fn run() -> Result<()> {
    let context = setup()?
        .extension(host_image_copy::NAME)
        .feature(feature!(vk::PhysicalDeviceHostImageCopyFeaturesEXT, host_image_copy))
        .build()?;
    let functions = host_image_copy::Device::new(&context.instance, &context.device);
    let extent @ vk::Extent2D { width, height } = Stripes::EXTENT;
    let usage = Usage::HOST_TRANSFER_EXT | Usage::TRANSFER_SRC | Usage::COLOR_ATTACHMENT;
    let first = context.image("first", COLOR_FORMAT, extent, usage)?;
    let mut stripes = Stripes::new(&context, "stripes")?;
    stripes.target.image = context.image("second", COLOR_FORMAT, extent, usage)?;
    let second = *stripes.target.image;

    // Rows in host memory are longer than the image's, and the last one stops where the image does.
    let row_length = width + 5;
    let texels: Vec<u32> =
        (0..row_length * (height - 1) + width).map(|index| 0x0101_0101 + 7 * index).collect();
    let patch = [0xdead_beef_u32; 6];
    let transitions = [*first, second].map(|image| {
        vk::HostImageLayoutTransitionInfoEXT::default()
            .image(image)
            .new_layout(Layout::GENERAL)
            .subresource_range(Image::COLOR_RANGE)
    });
    let upload = vk::MemoryToImageCopyEXT::default().image_subresource(Image::COLOR_LAYERS);
    let uploads = [
        upload
            .host_pointer(texels.as_ptr().cast())
            .memory_row_length(row_length)
            .image_extent(extent.into()),
        upload
            .host_pointer(patch.as_ptr().cast())
            .image_offset(vk::Offset3D { x: 10, y: 4, z: 0 })
            .image_extent(vk::Extent3D { width: 3, height: 2, depth: 1 }),
    ];
    let across = [vk::ImageCopy2::default()
        .src_subresource(Image::COLOR_LAYERS)
        .dst_subresource(Image::COLOR_LAYERS)
        .extent(extent.into())];
    let upload = vk::CopyMemoryToImageInfoEXT::default()
        .dst_image(*first)
        .dst_image_layout(Layout::GENERAL)
        .regions(&uploads);
    let across = vk::CopyImageToImageInfoEXT::default()
        .src_image(*first)
        .src_image_layout(Layout::GENERAL)
        .dst_image(second)
        .dst_image_layout(Layout::GENERAL)
        .regions(&across);
    // SAFETY: the device is not using the images, and each region lies within its image and its host memory.
    unsafe {
        functions.transition_image_layout(&transitions)?;
        functions.copy_memory_to_image(&upload)?;
        functions.copy_image_to_image(&across)?;
    }
    context.run(|commands| commands.read_back(&stripes.target))?;
    let texel = |x, y| {
        if (10..13).contains(&x) && (4..6).contains(&y) {
            patch[0]
        } else {
            texels[(y * row_length + x) as usize]
        }
    };
    let expected: Vec<_> =
        (0..width * height).map(|index| texel(index % width, index / width)).collect();
    check_eq("what the host put in", &stripes.target.pixels.read(), &expected)?;

    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    context.run(|commands| stripes.render(commands, &pipeline, || commands.draw(48, 1)))?;
    stripes.check(0xff)?;
    let mut drawn = vec![0u32; expected.len()];
    let regions = [vk::ImageToMemoryCopyEXT::default()
        .host_pointer(drawn.as_mut_ptr().cast())
        .image_subresource(Image::COLOR_LAYERS)
        .image_extent(extent.into())];
    let download = vk::CopyImageToMemoryInfoEXT::default()
        .src_image(second)
        .src_image_layout(Layout::GENERAL)
        .regions(&regions);
    // SAFETY: the device has finished drawing, and `drawn` holds the whole image.
    unsafe { functions.copy_image_to_memory(&download) }?;
    check_eq("what the host took out", &drawn, &stripes.target.pixels.read())
}
