//! Ray tracing pipelines: flags them, and records their group handles and what gets those back.

use ash::vk::{self, Handle, PipelineCreateFlags as Flags};
use vkpin_format::{Fact, GroupHandles};
use vkpin_vulkan::parameters::{
    CreateRayTracingPipelinesKHR, GetRayTracingCaptureReplayShaderGroupHandlesKHR,
    GetRayTracingShaderGroupHandlesKHR,
};
use vkpin_vulkan::{Args, Batch, Edit, Valid, pipeline_flags};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::{Details, key_of};

type Info<'a> = vk::RayTracingPipelineCreateInfoKHR<'a>;

const CAPTURE_REPLAY: Flags = Flags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR;

fn pinned<'a, 'b>(device: &Device, given: &'a Valid<Info<'b>>) -> Edit<'a, Info<'b>> {
    let mut info = Edit::new(given);
    if device.pins.groups {
        match info.chain.find_mut::<vk::PipelineCreateFlags2CreateInfoKHR>() {
            Some(mut wide) => {
                *wide.flags_mut() |=
                    vk::PipelineCreateFlags2KHR::from_raw(CAPTURE_REPLAY.as_raw().into())
            }
            None => *info.members().flags_mut() |= CAPTURE_REPLAY,
        }
    }
    info
}

fn count_groups(device: &Device, info: &Valid<Info>) -> u32 {
    let libraries = info.library_info().into_iter().flat_map(|list| list.libraries());
    let in_library = |&library| match device.table.details::<vk::Pipeline>(library) {
        Details::RayTracingPipeline { group_count } => group_count,
        _ => 0,
    };
    info.group_count + libraries.map(in_library).sum::<u32>()
}

/// The handles and the capture-replay data of a pipeline that has just been made from `info`.
fn read_groups(
    device: &Device,
    full: &FullDepth,
    info: &Valid<Info>,
    pipeline: vk::Pipeline,
) -> GroupHandles {
    let is_library = pipeline_flags(info, info.flags).contains(Flags::LIBRARY_KHR);
    if pipeline.is_null() || (is_library && !device.pins.has_library_handles) {
        return GroupHandles::default();
    }
    let read =
        |get: Option<vk::PFN_vkGetRayTracingShaderGroupHandlesKHR>, count: u32, size: usize| {
            let mut bytes = vec![0; count as usize * size];
            let get = get.filter(|_| !bytes.is_empty())?;
            // SAFETY: the pipeline has so many groups, and there is room for them.
            let result = unsafe {
                get(device.raw.handle(), pipeline, 0, count, bytes.len(), bytes.as_mut_ptr().cast())
            };
            (result == vk::Result::SUCCESS).then_some(bytes)
        };
    let get_handles = device.next.get::<GetRayTracingShaderGroupHandlesKHR>();
    let get_requests = device.next.get::<GetRayTracingCaptureReplayShaderGroupHandlesKHR>();
    // A pipeline's own groups come before those of its libraries.
    let own = if device.pins.groups { info.group_count } else { 0 };
    GroupHandles {
        handles: read(get_handles, count_groups(device, info), full.sizes.group_handle)
            .unwrap_or_default(),
        requests: read(get_requests, own, full.sizes.group_request).unwrap_or_default(),
    }
}

pub fn create(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateRayTracingPipelinesKHR>,
) {
    let mut edits: Vec<_> = args.create_infos().iter().map(|info| pinned(device, info)).collect();
    let infos = Batch::of(&mut edits);
    let args = args.with_create_infos(&infos);
    // The pipelines must exist when the call is recorded. A driver may always decline to defer.
    call.forward(args.without_deferred_operation());
    if !args.deferred_operation().is_null() && call.result() == vk::Result::SUCCESS {
        call.answer(vk::Result::OPERATION_NOT_DEFERRED_KHR);
    }

    let pipelines = || infos.iter().zip(args.pipelines());
    call.facts.extend(
        pipelines().map(|(info, pipeline)| Fact::Groups(read_groups(device, full, info, pipeline))),
    );
    call.record(args);
    for (info, pipeline) in pipelines() {
        let group_count = count_groups(device, info);
        device.table.update(key_of(pipeline), |details| {
            *details = Details::RayTracingPipeline { group_count }
        });
    }
}
