//! Waits for events that the host sets.
//!
//! The validation layer ends its check of pointers when it sees the host's stage in such a wait, for fear of a
//! deadlock. A replay that checks pointers therefore waits without that stage, and then has a barrier with it.

use std::slice::from_ref;

use ash::vk;
use vkpin_vulkan::Valid;
use vkpin_vulkan::parameters::{CmdPipelineBarrier2, CmdWaitEvents, CmdWaitEvents2};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::stop::Step;
use crate::validate::Checked;

pub fn wait(executor: &mut Executor, call: Checked<CmdWaitEvents>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, device) = (call.args(), &call.device().raw);
    let (commands, from, to) =
        (args.command_buffer(), args.src_stage_mask(), args.dst_stage_mask());
    if !executor.options.pointers || !from.contains(vk::PipelineStageFlags::HOST) {
        return call.invoke();
    }
    let others = match from & !vk::PipelineStageFlags::HOST {
        others if others.is_empty() => vk::PipelineStageFlags::TOP_OF_PIPE,
        others => others,
    };
    // SAFETY: these are the linked arguments, shared out between two commands.
    unsafe {
        device.cmd_wait_events(commands, args.events(), others, to, &[], &[], &[]);
        device.cmd_pipeline_barrier(
            commands,
            from,
            to,
            Default::default(),
            Valid::plain_slice(args.memory_barriers()),
            Valid::plain_slice(args.buffer_memory_barriers()),
            Valid::plain_slice(args.image_memory_barriers()),
        );
    }
    Ok(())
}

fn is_from_host(info: &Valid<vk::DependencyInfo>) -> bool {
    (info.memory_barriers().iter().map(|it| it.src_stage_mask))
        .chain(info.buffer_memory_barriers().iter().map(|it| it.src_stage_mask))
        .chain(info.image_memory_barriers().iter().map(|it| it.src_stage_mask))
        .any(|stages| stages.contains(vk::PipelineStageFlags2::HOST))
}

pub fn wait2(executor: &mut Executor, call: Checked<CmdWaitEvents2>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, device) = (call.args(), call.device());
    if !executor.options.pointers || !args.dependency_infos().iter().any(is_from_host) {
        return call.invoke();
    }
    let (wait, barrier) =
        (device.function::<CmdWaitEvents2>()?, device.function::<CmdPipelineBarrier2>()?);
    let everything =
        vk::MemoryBarrier2::default().dst_stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS);
    let bare = vk::DependencyInfo::default().memory_barriers(from_ref(&everything));
    let pointer = |info: &vk::DependencyInfo| std::ptr::from_ref(info).cast();
    for (event, info) in args.events().iter().zip(args.dependency_infos()) {
        // SAFETY: these are the linked arguments, one event at a time.
        unsafe {
            if is_from_host(info) {
                wait(args.command_buffer(), 1, event, pointer(&bare));
                barrier(args.command_buffer(), pointer(info));
            } else {
                wait(args.command_buffer(), 1, event, pointer(info));
            }
        }
    }
    Ok(())
}
