//! Pipelines, and the handles of their shader groups. Each pipeline of a batch is made on its own.

use ash::vk::{self, Handle, ObjectType, PipelineCreateFlags as Flags};
use vkpin_format::{Fact, GroupHandles, Ids};
use vkpin_vulkan::parameters::{
    CreateComputePipelines, CreateGraphicsPipelines, CreateRayTracingPipelinesKHR,
    GetRayTracingShaderGroupHandlesKHR,
};
use vkpin_vulkan::{Args, Command, Edit, pipeline_flags};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::{Extra, Objects};
use crate::observe::Findings;
use crate::report::MismatchKind;
use crate::stop::{Step, Stop, required, succeeded};
use crate::validate::Checked;

/// A replay has no warm cache, and a pipeline that is made on its own cannot derive from another.
const DROPPED: Flags = Flags::from_raw(
    Flags::FAIL_ON_PIPELINE_COMPILE_REQUIRED.as_raw()
        | Flags::EARLY_RETURN_ON_FAILURE.as_raw()
        | Flags::DERIVATIVE.as_raw(),
);

/// What the driver has just returned for one create-info: null, or a pipeline that nothing owns yet.
pub struct NewPipeline(vk::Pipeline);

/// A command that creates a batch of pipelines.
pub trait CreatePipelines: Command {
    type Info: vk::TaggedStructure + Copy;

    /// For each create-info, the id of its pipeline, or null if that was not made.
    fn recorded(args: Args<Self, Ids>) -> Vec<vk::Pipeline>;

    /// Makes one pipeline, as `call` would from `info` alone.
    fn create_one(call: &Linked<Self>, info: Edit<Self::Info>) -> Step<(vk::Result, NewPipeline)>;
}

macro_rules! create_pipelines {
    ($($command:ident: $info:ident),*) => {$(
        impl CreatePipelines for $command {
            type Info = vk::$info<'static>;

            fn recorded(args: Args<Self, Ids>) -> Vec<vk::Pipeline> {
                args.pipelines()
            }

            fn create_one(call: &Linked<Self>, mut info: Edit<Self::Info>) -> Step<(vk::Result, NewPipeline)> {
                *info.members().flags_mut() &= !DROPPED;
                if let Some(mut wide) = info.chain.find_mut::<vk::PipelineCreateFlags2CreateInfoKHR>() {
                    *wide.flags_mut() &= !vk::PipelineCreateFlags2KHR::from_raw(DROPPED.as_raw().into());
                }
                let mut pipeline = vk::Pipeline::null();
                let (p_create_infos, p_pipelines) = (&raw const **info.finish(), &raw mut pipeline);
                let parameters = Self { create_info_count: 1, p_create_infos, p_pipelines, ..call.args().raw() };
                // SAFETY: these are the linked arguments, narrowed to one create-info and one output.
                Ok((call.result_with(unsafe { Args::<_>::new(parameters) })?, NewPipeline(pipeline)))
            }
        }
    )*};
}

create_pipelines!(
    CreateGraphicsPipelines: GraphicsPipelineCreateInfo,
    CreateComputePipelines: ComputePipelineCreateInfo,
    CreateRayTracingPipelinesKHR: RayTracingPipelineCreateInfoKHR
);

/// For each pipeline that the recorded call made, the index of its create-info and that of its handle.
type Made = Vec<(usize, usize)>;

fn link<'a, C: CreatePipelines>(
    objects: &'a mut Objects,
    call: Checked<'a, C>,
) -> Step<(Linked<'a, C>, Made)> {
    let recorded = C::recorded(call.args());
    let call = Linked::new(objects, call)?;
    let made = (0..recorded.len())
        .filter(|&index| !recorded[index].is_null())
        .zip(call.new_slots())
        .collect();
    Ok((call, made))
}

/// Takes in the pipeline that `call` has made for its handle at index `slot`.
fn adopt<C>(
    call: &mut Linked<C>,
    slot: usize,
    NewPipeline(pipeline): NewPipeline,
) -> Step<vk::Pipeline> {
    if pipeline.is_null() {
        return Err(Stop::broke(
            "the driver made no pipeline, where the recorded call did; try --validate",
        ));
    }
    // SAFETY: the call's device has just made it, and all that such a call makes is pipelines.
    unsafe { call.adopt_as(slot, pipeline.as_raw(), Extra::None) }?;
    Ok(pipeline)
}

pub fn create<C: CreatePipelines>(executor: &mut Executor, call: Checked<C>) -> Step {
    let (mut call, made) = link(&mut executor.objects, call)?;
    for (index, slot) in made {
        let (result, pipeline) =
            C::create_one(&call, Edit::new(required(call.arguments().structs().get(index))?))?;
        succeeded(result)?;
        adopt(&mut call, slot, pipeline)?;
    }
    Ok(())
}

pub fn create_ray_tracing(
    executor: &mut Executor,
    call: Checked<CreateRayTracingPipelinesKHR>,
) -> Step {
    type Info = <CreateRayTracingPipelinesKHR as CreatePipelines>::Info;
    let (mut call, made) = link(&mut executor.objects, call)?;
    let recorded_groups = call.facts().iter().filter_map(|fact| match fact {
        Fact::Groups(groups) => Some(groups.clone()),
        _ => None,
    });
    let (recorded_groups, no_groups): (Vec<_>, _) =
        (recorded_groups.collect(), GroupHandles::default());
    for (index, slot) in made {
        let recorded = recorded_groups.get(index).unwrap_or(&no_groups);
        let given = required(call.arguments().structs::<Info>().get(index))?;
        // A pipeline that only links libraries has no requests of its own, and is pinned all the same.
        let is_pinned = pipeline_flags(given, given.flags)
            .contains(Flags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR);
        let has_requests = !recorded.requests.is_empty() && !executor.options.ignore_opaque;
        let mut groups: Vec<_> = given.groups().iter().map(|group| **group).collect();
        let mut info = Edit::new(given);
        if has_requests {
            request_groups(&mut groups, &recorded.requests, call.device().sizes.group_request)?;
            // SAFETY: there are as many groups as before, and they and their requests outlive the call.
            unsafe { info.members().unguarded() }.p_groups = groups.as_ptr().cast();
        }
        let (result, pipeline) = CreateRayTracingPipelinesKHR::create_one(&call, info)?;
        if has_requests && result == vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS {
            executor.findings.refused(
                call.subject(ObjectType::PIPELINE, call.handles()[slot].id),
                result,
                None,
            );
            return Ok(());
        }
        succeeded(result)?;
        let pipeline = adopt(&mut call, slot, pipeline)?;
        if !recorded.handles.is_empty() {
            compare_groups(
                executor.findings,
                &call,
                (slot, pipeline),
                &recorded.handles,
                is_pinned,
            )?;
        }
    }
    Ok(())
}

/// Points each of a pipeline's own groups at its `size` bytes of `requests`.
fn request_groups(
    groups: &mut [vk::RayTracingShaderGroupCreateInfoKHR],
    requests: &[u8],
    size: usize,
) -> Step {
    if requests.len() != size * groups.len() {
        return Err(Stop::machine(
            "this driver's capture-replay data for shader groups has another size than the recorded one's",
        ));
    }
    for (group, request) in groups.iter_mut().zip(requests.chunks(size)) {
        group.p_shader_group_capture_replay_handle = request.as_ptr().cast();
    }
    Ok(())
}

/// For the `pipeline` that has just been made for the call's handle at index `slot`.
fn compare_groups<C>(
    findings: &mut Findings,
    call: &Linked<C>,
    (slot, pipeline): (usize, vk::Pipeline),
    recorded: &[u8],
    is_requested: bool,
) -> Step {
    let (id, device) = (call.handles()[slot].id, call.device());
    let (count, size) =
        (required(call.context().state.get(id))?.group_count(), device.sizes.group_handle);
    if recorded.len() != size * count as usize {
        return Err(Stop::nonsense("the group handles do not match the pipeline's groups"));
    }
    let (get, mut replayed) =
        (device.function::<GetRayTracingShaderGroupHandlesKHR>()?, vec![0u8; recorded.len()]);
    // SAFETY: the pipeline has so many groups, and there is room for them.
    succeeded(unsafe {
        get(device.raw.handle(), pipeline, 0, count, replayed.len(), replayed.as_mut_ptr().cast())
    })?;
    let subject = call.subject(ObjectType::PIPELINE, id);
    for (recorded, replayed) in recorded.chunks(size).zip(replayed.chunks(size)) {
        if !is_requested && recorded != replayed {
            // Such a handle can depend on the application's pipeline cache, which a replay lacks.
            findings.unpinnable(
                MismatchKind::GroupHandle,
                "the driver has no capture-replay for shader group handles",
            );
            findings.note("work that uses an unpinnable shader group handle can differ or crash; --addresses-only skips it");
            continue;
        }
        findings.compare_pinned(
            MismatchKind::GroupHandle,
            subject,
            is_requested,
            [recorded, replayed],
        );
    }
    Ok(())
}
