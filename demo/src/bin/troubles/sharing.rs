//! Memory that the application imports.

use std::os::fd::{IntoRawFd, OwnedFd};

use anyhow::Result;
use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType};
use ash::{ext, khr};
use vkpin_demo::{
    Arguments, Buffer, COLOR_FORMAT, Context, EXTERNAL_SIZE, Image, Memory, Numbers, POINTER_USAGE,
    PUSH_CONSTANTS, bytes, check_eq, feature,
};

use crate::common::{checked_work, plain_setup, scale, setup};

/// Its address is taken.
fn external_buffer<'a>(
    context: &'a Context,
    name: &str,
    types: (HandleType, u32),
    sharing: &mut impl vk::ExtendsMemoryAllocateInfo,
) -> Result<(Buffer<'a>, Memory<'a>)> {
    let (buffer, memory) = context.external_buffer(name, types, sharing)?;
    buffer.address();
    Ok((buffer, memory))
}

const DESCRIPTOR: HandleType = HandleType::OPAQUE_FD;

fn exporting_context() -> Result<Context> {
    plain_setup()?.extension(khr::external_memory_fd::NAME).build()
}

fn exportable_buffer(context: &Context) -> Result<(Buffer<'_>, Memory<'_>)> {
    let (buffer, memory) = context.exportable_buffer("exported")?;
    buffer.address();
    Ok((buffer, memory))
}

fn imported_buffer(context: &Context, descriptor: OwnedFd) -> Result<(Buffer<'_>, Memory<'_>)> {
    let mut import =
        vk::ImportMemoryFdInfoKHR::default().handle_type(DESCRIPTOR).fd(descriptor.into_raw_fd());
    external_buffer(context, "imported", (DESCRIPTOR, !0), &mut import)
}

fn fill(context: &Context, buffer: &Buffer, value: u32) -> Result<()> {
    // SAFETY: the command buffer is recording.
    context.run(|commands| unsafe {
        commands.device.cmd_fill_buffer(commands.handle, **buffer, 0, vk::WHOLE_SIZE, value)
    })
}

/// Maps exportable memory only after the last submission, which has filled it.
pub fn exportable(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let context = exporting_context()?;
    let (buffer, memory) = exportable_buffer(&context)?;
    fill(&context, &buffer, 7)?;
    check_eq("the fill", &memory.read(0, 2), &[7u32; 2])
}

/// The host writes through the mapping of a device that never submits, and another device reads that.
pub fn through_a_mapping(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let (producer, consumer) = (exporting_context()?, exporting_context()?);
    let (_exported, memory) = exportable_buffer(&producer)?;
    let (imported, _memory) = imported_buffer(&consumer, producer.export(&memory)?)?;
    let copy = consumer.buffer("copy", POINTER_USAGE, 8)?;
    for frame in 1..=3u32 {
        memory.write(0, &[frame; 2]);
        consumer.run(|commands| commands.copy(&imported, &copy))?;
        check_eq("the copy", &copy.read(), &[frame; 2])?;
    }
    Ok(())
}

/// `shared [--pointers] [--duplicate]`: one device fills memory that a device of another instance imports and
/// reads. With `--duplicate` the exported descriptor stays open, as if for another process.
pub fn between_devices(mut arguments: Arguments) -> Result<()> {
    let (uses_pointers, duplicates) = (arguments.flag("--pointers"), arguments.flag("--duplicate"));
    arguments.finish()?;
    let (producer, consumer) = (exporting_context()?, exporting_context()?);
    let (exported, memory) = exportable_buffer(&producer)?;
    let descriptor = producer.export(&memory)?;
    let (descriptor, _kept) = match duplicates {
        true => (descriptor.try_clone()?, Some(descriptor)),
        false => (descriptor, None),
    };
    let (imported, _memory) = imported_buffer(&consumer, descriptor)?;

    // It comes after the import, so that a stand-in could take its address.
    let copy = consumer.buffer("copy", POINTER_USAGE, 4 * u64::from(Numbers::COUNT))?;
    copy.address();
    let scale = scale(&consumer)?;
    for frame in 1..=3 {
        fill(&producer, &exported, frame)?;
        consumer.run(|commands| {
            if uses_pointers {
                commands.dispatch(&scale, &bytes![imported.address(), 10u32], Numbers::COUNT);
            }
            commands.copy(&imported, &copy);
        })?;
        let expected = if uses_pointers { frame * 10 } else { frame };
        check_eq("the copy", &copy.read(), &[expected; Numbers::COUNT as usize])?;
    }
    Ok(())
}

/// `imported unused|pushed|stored|halves`: imports host memory between two pieces of other work, and gives the
/// device its address in that way. Another import is gone before any work could use it.
pub fn imported(mut arguments: Arguments) -> Result<()> {
    let way =
        arguments.scenario(&["unused", "pushed", "stored", "halves"].map(|way| (way, way)))?;
    let context = setup(arguments)?.extension(ext::external_memory_host::NAME).build()?;
    let before = checked_work(&context, "before")?;
    let (mut import, types) = context.host_pages(EXTERNAL_SIZE)?;
    let decoy = external_buffer(&context, "decoy", (import.handle_type, types), &mut import)?;
    let (mut import, types) = context.host_pages(EXTERNAL_SIZE)?;
    let (video, _memory) =
        external_buffer(&context, "video", (import.handle_type, types), &mut import)?;
    let (scale, constants) = (scale(&context)?, bytes![video.address() + 256, 2u32]);
    let table = context.buffer("table", POINTER_USAGE, 64)?;
    if way == "stored" {
        // The decoy's address is both the first and the last.
        table.write(0, &[decoy.0.address()]);
        table.write(12, &constants[..8]);
        table.write(24, &[decoy.0.address()]);
        // This submission has no commands, and hands the table over while the decoy is there.
        context.submit(context.queue(), vk::SubmitInfo::default(), vk::Fence::null())?;
    }
    drop(decoy);
    context.run(|commands| match way {
        "pushed" => commands.dispatch(&scale, &constants, 1),
        "halves" => {
            for (offset, word) in (0..).step_by(4).zip(constants.chunks(4)) {
                let stages = PUSH_CONSTANTS.stage_flags;
                // SAFETY: the command buffer is recording, and the layout has this range.
                unsafe {
                    commands.device.cmd_push_constants(
                        commands.handle,
                        *scale.layout,
                        stages,
                        offset,
                        word,
                    )
                };
            }
            commands.dispatch(&scale, &[], 1);
        }
        _ => commands.copy(&video, &before.buffer),
    })?;
    checked_work(&context, "after").map(drop)
}

/// Takes the descriptor of an image in imported memory, which holds an address that cannot be requested.
pub fn imported_image(arguments: Arguments) -> Result<()> {
    let context = (setup(arguments)?.extension(ext::external_memory_host::NAME))
        .extension(khr::synchronization2::NAME)
        .extension(ext::descriptor_buffer::NAME)
        .feature(feature!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer))
        .build()?;
    let (device, _work) = (&context.device, checked_work(&context, "numbers")?);
    let mut external =
        vk::ExternalMemoryImageCreateInfo::default().handle_types(HandleType::HOST_ALLOCATION_EXT);
    let info = vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(COLOR_FORMAT)
        .extent(vk::Extent3D { width: 64, height: 64, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .tiling(vk::ImageTiling::LINEAR)
        .usage(vk::ImageUsageFlags::SAMPLED)
        .push_next(&mut external);
    let sizes: vk::PhysicalDeviceDescriptorBufferPropertiesEXT = context.properties_of();
    // SAFETY: the image is bound before its view is made, and there is room for the descriptor.
    unsafe {
        let image = context.own("camera", device.create_image(&info, None)?)?;
        let needs = device.get_image_memory_requirements(*image);
        let size = needs.size.next_multiple_of(EXTERNAL_SIZE);
        let (mut import, types) = context.host_pages(size)?;
        let memory = context.external_memory(
            "camera",
            (size, types & needs.memory_type_bits),
            &mut import,
        )?;
        device.bind_image_memory(*image, *memory, 0)?;
        let info = vk::ImageViewCreateInfo::default()
            .image(*image)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(COLOR_FORMAT)
            .subresource_range(Image::COLOR_RANGE);
        let view = context.own("camera.view", device.create_image_view(&info, None)?)?;
        let sampled = vk::DescriptorImageInfo::default()
            .image_view(*view)
            .image_layout(vk::ImageLayout::GENERAL);
        let info = vk::DescriptorGetInfoEXT::default()
            .ty(vk::DescriptorType::SAMPLED_IMAGE)
            .data(vk::DescriptorDataEXT { p_sampled_image: &sampled });
        ext::descriptor_buffer::Device::new(&context.instance, device)
            .get_descriptor(&info, &mut vec![0; sizes.sampled_image_descriptor_size]);
    }
    Ok(())
}
