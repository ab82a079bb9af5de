//! Work whose outcome the application does not look at.

use anyhow::Result;
use ash::{ext, vk};
use vkpin_demo::{Arguments, Numbers, POINTER_USAGE, bytes, feature};

use crate::common::{checked_work, scale, setup};

/// Four submissions: one that is read, two into memory that is never mapped, and one without commands.
pub fn unread(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let read = checked_work(&context, "read")?;
    let (unread, scale) =
        (context.buffer("unread", POINTER_USAGE, read.buffer.size)?, scale(&context)?);
    context.run(|commands| commands.copy(&read.buffer, &unread))?;
    context.run(|commands| {
        commands.dispatch(&scale, &bytes![unread.address(), 5u32], Numbers::COUNT)
    })?;
    let done = context.fence("done")?;
    context.submit(context.queue(), vk::SubmitInfo::default(), *done)?;
    context.wait(*done)
}

/// The first of three submissions writes a query, which is read after each of them.
pub fn rereads(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let info =
        vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::OCCLUSION).query_count(1);
    // SAFETY: the pool has the one query, which is reset before it is begun and ended before it is read.
    unsafe {
        let pool = context.own("queries", context.device.create_query_pool(&info, None)?)?;
        for round in 0..3 {
            context.run(|commands| {
                if round == 0 {
                    commands.device.cmd_reset_query_pool(commands.handle, *pool, 0, 1);
                    commands.device.cmd_begin_query(commands.handle, *pool, 0, Default::default());
                    commands.device.cmd_end_query(commands.handle, *pool, 0);
                }
            })?;
            context.device.get_query_pool_results(
                *pool,
                0,
                &mut [0u32],
                vk::QueryResultFlags::WAIT,
            )?;
        }
    }
    Ok(())
}

/// `labelled [--no-wait]`: a checked submission, then one with debug labels, after which it exits whatever the
/// driver says.
pub fn labelled(mut arguments: Arguments) -> Result<()> {
    let waits = !arguments.flag("--no-wait");
    let timelines = feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore);
    let context = setup(arguments)?.feature(timelines).build()?;
    let _unused = context.semaphore("unused", vk::SemaphoreType::TIMELINE)?;
    let _first = checked_work(&context, "first")?;
    let (numbers, scale) = (Numbers::new(&context, "particles", 1)?, scale(&context)?);
    let labels = ext::debug_utils::Device::new(&context.instance, &context.device);
    let label = |name| vk::DebugUtilsLabelEXT::default().label_name(name);
    let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
    // SAFETY: the command buffer is recording, and the queue is locked.
    let commands = unsafe {
        labels.queue_begin_debug_utils_label(*context.queue().lock(), &label(c"loading"));
        labels.queue_end_debug_utils_label(*context.queue().lock());
        labels.queue_begin_debug_utils_label(*context.queue().lock(), &label(c"frame 1"));
        pool.record(|commands| {
            labels.cmd_begin_debug_utils_label(commands.handle, &label(c"simulate"));
            numbers.apply(commands, &scale, 2);
            labels.cmd_end_debug_utils_label(commands.handle);
        })?
    };
    let info = vk::SubmitInfo::default();
    let submitted = context.submit(context.queue(), info.command_buffers(&[commands]), *done);
    if waits {
        println!(
            "{:?}",
            submitted.and_then(|()| context.wait(*done)).map_err(|it| format!("{it:#}"))
        );
    }
    // SAFETY: the call takes no pointer. A driver's exit handlers could pull the work's memory away.
    unsafe { libc::_exit(0) }
}
