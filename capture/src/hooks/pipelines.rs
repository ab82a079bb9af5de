//! Ray tracing pipelines: flags them, and records their group handles and what gets those back.

use ash::vk::{self, Handle, PipelineCreateFlags as Flags};
use vkpin_format::command::{
    GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR,
    GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR,
};
use vkpin_format::{CommandId, Fact, GroupHandles};
use vkpin_layer::{Chain, slice};

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::{Note, key_of};

const CAPTURE_REPLAY: Flags = Flags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR;

/// The first 32 of the flags in force: `VkPipelineCreateFlags2CreateInfo` overrides the member.
pub fn pipeline_flags(member: Flags, chain: &Chain) -> Flags {
    chain
        .find::<vk::PipelineCreateFlags2CreateInfoKHR>()
        .map_or(member, |wide| Flags::from_raw(wide.flags.as_raw() as u32))
}

fn count_groups(device: &Device, info: &vk::RayTracingPipelineCreateInfoKHR) -> u32 {
    // SAFETY: the application's create-info is valid.
    let libraries = unsafe {
        info.p_library_info
            .as_ref()
            .map_or(&[][..], |list| slice(list.p_libraries, list.library_count))
    };
    let in_library = |&library| {
        if let Note::Pipeline(count) = device.table.note::<vk::Pipeline>(library) {
            count
        } else {
            0
        }
    };
    info.group_count + libraries.iter().map(in_library).sum::<u32>()
}

/// The handles, or the capture-replay data, of a pipeline's first `count` groups; none on failure.
fn read_groups(
    device: &Device,
    command: CommandId,
    pipeline: vk::Pipeline,
    count: u32,
    size: usize,
) -> Vec<u8> {
    let mut bytes = vec![0; count as usize * size];
    // SAFETY: both commands have this type, the pipeline has the groups, and there is room for them.
    let is_read = !bytes.is_empty()
        && unsafe { device.next.typed::<vk::PFN_vkGetRayTracingShaderGroupHandlesKHR>(command) }
            .is_some_and(|get| {
                // SAFETY: as above.
                unsafe {
                    get(
                        device.raw.handle(),
                        pipeline,
                        0,
                        count,
                        bytes.len(),
                        bytes.as_mut_ptr().cast(),
                    ) == vk::Result::SUCCESS
                }
            });
    if is_read { bytes } else { Vec::new() }
}

pub fn create_tracing_pipelines(device: &Device, work: &Work, call: &mut Intercepted) {
    // SAFETY: the command's signature, and the application's chains are valid.
    let (mut infos, mut chains) = unsafe {
        let given = call.array::<vk::RayTracingPipelineCreateInfoKHR>(4);
        (given.to_vec(), given.iter().map(|info| Chain::new(info.p_next)).collect::<Vec<_>>())
    };
    for (info, chain) in infos.iter_mut().zip(&mut chains).filter(|_| device.pins.groups) {
        match chain.find_mut::<vk::PipelineCreateFlags2CreateInfoKHR>() {
            Some(wide) => {
                wide.flags |= vk::PipelineCreateFlags2KHR::from_raw(CAPTURE_REPLAY.as_raw().into())
            }
            None => info.flags |= CAPTURE_REPLAY,
        }
        info.p_next = chain.head();
    }
    // The pipelines must exist when the call is recorded. A driver may always decline to defer.
    let operation: u64 = call.argument(1);
    // SAFETY: the copies outlive the call, and the operation is optional.
    unsafe {
        call.replace(4, infos.as_ptr());
        call.replace(1, 0u64);
        call.forward();
        call.replace(1, operation);
    }

    // SAFETY: the command's signature: there is an output, null or not, for each create-info.
    let pipelines = unsafe { slice::<vk::Pipeline>(call.argument(6), infos.len() as u32) };
    let counts: Vec<_> = infos.iter().map(|info| count_groups(device, info)).collect();
    for (index, &pipeline) in pipelines.iter().enumerate() {
        let is_library =
            pipeline_flags(infos[index].flags, &chains[index]).contains(Flags::LIBRARY_KHR);
        let mut groups = GroupHandles::default();
        if !pipeline.is_null() && (!is_library || device.pins.has_library_handles) {
            groups.handles = read_groups(
                device,
                GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR,
                pipeline,
                counts[index],
                work.sizes.group_handle,
            );
            // A pipeline's own groups come before those of its libraries.
            let own = if device.pins.groups { infos[index].group_count } else { 0 };
            groups.requests = read_groups(
                device,
                GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR,
                pipeline,
                own,
                work.sizes.group_request,
            );
        }
        call.facts.push(Fact::Groups(groups));
    }
    if operation != 0 && call.result() == vk::Result::SUCCESS {
        call.answer(vk::Result::OPERATION_NOT_DEFERRED_KHR);
    }
    call.record();
    for (&pipeline, count) in pipelines.iter().zip(counts) {
        device.table.update(key_of(pipeline), |note| *note = Note::Pipeline(count));
    }
}
