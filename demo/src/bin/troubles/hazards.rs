//! Mistakes that an application can get away with.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, COLOR_FORMAT, Commands, Context, POINTER_USAGE, bytes, feature};

use crate::common::{checked_work, scale, setup};

/// Submits work that cannot begin before `meanwhile` has returned, and waits for it.
fn run_gated(
    context: &Context,
    record: impl FnOnce(&Commands),
    meanwhile: impl FnOnce(),
) -> Result<()> {
    let pool = context.command_pool("gated", context.queue())?;
    let commands = [pool.record(record)?];
    let (gate, done) =
        (context.semaphore("gate", vk::SemaphoreType::TIMELINE)?, context.fence("done")?);
    let mut values = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&[1]);
    let (waits, stages) = ([*gate], [vk::PipelineStageFlags::ALL_COMMANDS]);
    let info = vk::SubmitInfo::default().wait_semaphores(&waits).wait_dst_stage_mask(&stages);
    context.submit(
        context.queue(),
        info.command_buffers(&commands).push_next(&mut values),
        *done,
    )?;
    meanwhile();
    // SAFETY: the semaphore is a timeline at zero.
    unsafe {
        context
            .device
            .signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(*gate).value(1))
    }?;
    context.wait(*done)
}

/// `dangling never|pushed|stored|in-flight`: the second submission can reach a buffer that is destroyed. Its
/// memory stays, so nothing comes of that.
pub fn dangling(mut arguments: Arguments) -> Result<()> {
    let way =
        arguments.scenario(&["never", "pushed", "stored", "in-flight"].map(|way| (way, way)))?;
    let context = setup(arguments)?
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore))
        .build()?;
    let (numbers, scale) = (checked_work(&context, "numbers")?, scale(&context)?);
    let victim = context.unbound_buffer("victim", POINTER_USAGE, 256)?;
    let memory = context.allocate(
        "memory",
        victim.requirements(),
        vk::MemoryAllocateFlags::DEVICE_ADDRESS,
    )?;
    victim.bind(&memory, 0)?;
    let (address, mut victim) = (victim.address(), Some(victim));
    let _table = context.buffer_with(
        "table",
        POINTER_USAGE,
        &[0, if way == "stored" { address } else { 0 }],
    )?;
    victim.take_if(|_| matches!(way, "pushed" | "stored"));
    let record = |commands: &Commands| match way {
        "stored" => numbers.apply(commands, &scale, 2),
        _ => commands.dispatch(&scale, &bytes![address, 2u32], 1),
    };
    run_gated(&context, record, || drop(victim.take_if(|_| way == "in-flight")))
}

/// `races fresh|copied|ring`: overwrites a submission's input before waiting for it, and then does other work. The
/// input is one that it has just written, or an older one. As a ring, it writes beside the input, which is no mistake.
pub fn races(mut arguments: Arguments) -> Result<()> {
    let way = arguments.scenario(&["fresh", "copied", "ring"].map(|way| (way, way)))?;
    let context = setup(arguments)?.build()?;
    let slots = context.buffer_with("slots", POINTER_USAGE, &[[1u32; 16], [0; 16]])?;
    let copy = context.buffer("copy", POINTER_USAGE, 64)?;
    let (extent, usage) = (vk::Extent2D { width: 4, height: 4 }, vk::ImageUsageFlags::TRANSFER_DST);
    let texture =
        context.image("texture", COLOR_FORMAT, extent, usage | vk::ImageUsageFlags::SAMPLED)?;
    context.run(|commands| commands.copy(&slots, &copy))?;
    if way != "copied" {
        slots.write(0, &[2u32; 16]);
    }
    let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
    let commands = pool.record(|commands| match way {
        "copied" => commands.copy(&slots, &copy),
        _ => commands.upload(&slots, &texture),
    })?;
    let info = vk::SubmitInfo::default();
    context.submit(context.queue(), info.command_buffers(&[commands]), vk::Fence::null())?;
    slots.write(if way == "ring" { 64 } else { 0 }, &[3u32; 16]);
    context.submit(context.queue(), info, *done)?;
    context.wait(*done)?;
    checked_work(&context, "numbers").map(drop)
}
