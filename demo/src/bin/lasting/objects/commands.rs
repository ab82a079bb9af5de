//! Command buffers that are recorded early, wholly or in part, and submitted late.

use anyhow::Result;
use ash::vk::{self, CommandBufferLevel as Level, CommandBufferUsageFlags as Usage};
use vkpin_demo::{CommandPool, Commands, Context, Numbers, shader};

use crate::common::Late;

/// Allocates four in one call, and frees the first and the third.
fn survivors(
    context: &Context,
    pool: &CommandPool,
    level: Level,
) -> Result<[vk::CommandBuffer; 2]> {
    let info = vk::CommandBufferAllocateInfo::default().command_pool(*pool.handle).level(level);
    // SAFETY: the pool is alive.
    let batch = unsafe { context.device.allocate_command_buffers(&info.command_buffer_count(4)) }?;
    // SAFETY: they are the pool's, and not pending.
    unsafe { context.device.free_command_buffers(*pool.handle, &[batch[0], batch[2]]) };
    Ok([batch[1], batch[3]])
}

fn submit(context: &Context, buffers: &[vk::CommandBuffer]) -> Result<()> {
    let info = vk::SubmitInfo::default().command_buffers(buffers);
    context.submit(context.queue(), info, vk::Fence::null())?;
    context.wait_idle()
}

pub fn early(context: &Context) -> Result<Late<'_>> {
    let numbers = Numbers::new(context, "recorded.numbers", 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    let pool = context.command_pool("recorded.pool", context.queue())?;
    let [repeated, outer] = survivors(context, &pool, Level::PRIMARY)?;
    let [inner, spare] = survivors(context, &pool, Level::SECONDARY)?;
    let half = pool.allocate(Level::PRIMARY)?;
    for (handle, name) in
        [(repeated, "repeated"), (outer, "outer"), (inner, "inner"), (half, "half")]
    {
        context.name(handle, name)?;
    }

    let inheritance = vk::CommandBufferInheritanceInfo::default();
    let secondary = vk::CommandBufferBeginInfo::default().inheritance_info(&inheritance);
    pool.record_into(inner, &secondary, |commands| numbers.apply(commands, &scale, 3))?;
    pool.record_into(spare, &secondary, |commands| numbers.apply(commands, &scale, 7))?;
    let execute = |commands: &Commands, secondary| {
        // SAFETY: the command buffer is recording, and the secondary one is recorded.
        unsafe { commands.device.cmd_execute_commands(commands.handle, &[secondary]) }
    };
    pool.record_into(outer, &Default::default(), |commands| execute(commands, inner))?;
    // Only the second recording counts.
    for term in [1000, 5] {
        let begin = vk::CommandBufferBeginInfo::default().flags(Usage::SIMULTANEOUS_USE);
        pool.record_into(repeated, &begin, |commands| numbers.apply(commands, &offset, term))?;
    }
    // SAFETY: the command buffer is new.
    unsafe { context.device.begin_command_buffer(half, &Default::default()) }?;
    let half = Commands { device: &context.device, handle: half };
    numbers.apply(&half, &scale, 2);
    half.bind(&offset, &numbers.constants(90));
    submit(context, &[repeated])?;

    Ok(Box::new(move || {
        let _alive = (pool, scale, offset);
        // SAFETY: the command buffer is recording, with a pipeline bound and its constants pushed.
        unsafe { context.device.cmd_dispatch(half.handle, Numbers::COUNT, 1, 1) };
        half.barrier();
        execute(&half, spare);
        // SAFETY: the command buffer is recording.
        unsafe { context.device.end_command_buffer(half.handle) }?;
        submit(context, &[repeated, outer, repeated])?;
        submit(context, &[half.handle, repeated])?;
        numbers.check(|number| (((number + 10) * 3 + 5) * 2 + 90) * 7 + 5)
    }))
}
