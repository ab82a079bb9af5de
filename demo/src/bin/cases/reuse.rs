//! Mapped memory that changes hands, as it does under a suballocator.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Image, POINTER_USAGE, check_eq};

use crate::common::{TIMELINES, setup};

/// Fills an image with white, and then writes a buffer's contents over it before that buffer exists.
pub fn writes_over_an_image(arguments: Arguments) -> Result<()> {
    const WORDS: usize = 4096;
    let context = setup(arguments)?.build()?;
    let extent = vk::Extent2D { width: 128, height: 128 };
    let image = context.image(
        "image",
        vk::Format::R8G8B8A8_UNORM,
        extent,
        vk::ImageUsageFlags::TRANSFER_DST | vk::ImageUsageFlags::SAMPLED,
    )?;
    image.memory.write(0, &[0u32]);
    context.run(|commands| {
        commands.discard(&image);
        let (white, layout) = (vk::ClearColorValue { float32: [1.0; 4] }, vk::ImageLayout::GENERAL);
        // SAFETY: the command buffer is recording, and the image has that layout.
        unsafe {
            context.device.cmd_clear_color_image(
                commands.handle,
                *image,
                layout,
                &white,
                &[Image::COLOR_RANGE],
            )
        };
    })?;

    // Mostly zeros, which look like no change to a tool that has not followed the image.
    let words: Vec<u32> = (0..WORDS as u32).map(|index| index % 2).collect();
    image.memory.write(0, &words);
    let source =
        context.unbound_buffer("source", vk::BufferUsageFlags::TRANSFER_SRC, 4 * WORDS as u64)?;
    source.bind(&image.memory, 0)?;
    let copy = context.buffer("copy", POINTER_USAGE, source.size)?;
    copy.address();
    context.run(|commands| commands.copy(&source, &copy))?;
    check_eq("the copy", &copy.read(), &words)
}

/// Reads a result and destroys its buffer while the queue is held up by a semaphore.
pub fn frees_while_busy(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.feature(TIMELINES).build()?;
    let source = context.buffer_with("source", POINTER_USAGE, &[7u32; 16])?;
    let copy = context.buffer_with("copy", POINTER_USAGE, &[0u32; 16])?;
    source.address();
    let (pool, gate) = (
        context.command_pool("pool", context.queue())?,
        context.semaphore("gate", vk::SemaphoreType::TIMELINE)?,
    );
    let (copied, passed) = (context.fence("copied")?, context.fence("passed")?);

    let commands = [pool.record(|commands| commands.copy(&source, &copy))?];
    context.submit(
        context.queue(),
        vk::SubmitInfo::default().command_buffers(&commands),
        *copied,
    )?;
    let (gates, stages) = ([*gate], [vk::PipelineStageFlags::ALL_COMMANDS]);
    let mut values = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&[1]);
    let held = vk::SubmitInfo::default()
        .wait_semaphores(&gates)
        .wait_dst_stage_mask(&stages)
        .push_next(&mut values);
    context.submit(context.queue(), held, *passed)?;
    context.wait(*copied)?;
    check_eq("the copy", &copy.read(), &[7u32; 16])?;
    drop(copy);
    // SAFETY: the semaphore is a timeline at 0.
    unsafe {
        context
            .device
            .signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(*gate).value(1))
    }?;
    context.wait(*passed)
}
