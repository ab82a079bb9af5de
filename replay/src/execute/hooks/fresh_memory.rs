//! Fills new memory that the host cannot map. What a driver leaves there is different in each run, or the same by
//! chance. A known fill lets a baseline find the bytes that depend on it, and makes each later replay alike.

use ash::vk::{self, Handle, MemoryPropertyFlags as Flags, QueueFlags};
use vkpin_driver::{Alias, Origin};
use vkpin_format::ObjectId;
use vkpin_state::State;

use crate::execute::device::Device;
use crate::execute::executor::Executor;

use crate::stop::Step;
use crate::task::Task;

/// Whether memory with these properties is filled. Capture and replay both zero what is host-visible.
pub fn is_filled(flags: Flags) -> bool {
    !flags.intersects(Flags::HOST_VISIBLE | Flags::PROTECTED | Flags::LAZILY_ALLOCATED)
}

/// # Safety
/// `memory` is a new allocation of `device`, of this origin and size.
pub unsafe fn fill_allocation(
    executor: &Executor,
    device: &Device,
    memory: (vk::DeviceMemory, Origin),
    size: u64,
) -> Step {
    let info = vk::BufferCreateInfo::default().size(size).usage(vk::BufferUsageFlags::TRANSFER_DST);
    // SAFETY: by the caller's word, and it is kept if the fill does not finish.
    unsafe {
        let Some(alias) = Alias::new(&device.raw, memory, info, None) else { return Ok(()) };
        fill(executor, device, alias.buffer).inspect_err(|_| std::mem::forget(alias))
    }
}

/// For the buffers of a call that has just bound them.
pub fn fill_dedicated(executor: &mut Executor, state: &State, buffers: &[ObjectId]) -> Step {
    for buffer in buffers.iter().filter_map(|&id| state.get(id)) {
        let inspection = buffer.device.and_then(|it| executor.inspections.get_mut(&it));
        if inspection.is_some_and(|it| it.unfilled.remove(&buffer.id))
            && !executor.findings.has_work_ended
        {
            let live = executor.objects.get(buffer.index)?;
            // SAFETY: the buffer is bound, and was made to be filled.
            unsafe { fill(executor, live.device(), vk::Buffer::from_raw(live.handle())) }?;
        }
    }
    Ok(())
}

/// # Safety
/// `buffer` is one of `device` that transfers can write, and has memory.
unsafe fn fill(executor: &Executor, device: &Device, buffer: vk::Buffer) -> Step {
    // The fill would stand behind work that has yet to run, and that may use this memory.
    if executor.pacing.as_ref().is_none_or(|pacing| !pacing.is_at_rest(device.id)) {
        return Ok(());
    }
    let word = match &executor.options.task {
        Some(Task::Sample(sampling)) => sampling.fill,
        _ => 0,
    };
    let Some(queue) = device.queue_with(QueueFlags::GRAPHICS | QueueFlags::COMPUTE) else {
        return Ok(());
    };
    // SAFETY: by the caller's word.
    unsafe {
        device.run((queue?, executor.options.timeout), |device, commands| {
            device.cmd_fill_buffer(commands, buffer, 0, vk::WHOLE_SIZE, word)
        })
    }
}
