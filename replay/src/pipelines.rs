//! Pipelines, and the handles of their shader groups.

use std::ffi::c_void;
use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType, PipelineCreateFlags as Flags};
use vkpin_format::command::GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR;
use vkpin_format::schema::Word;
use vkpin_format::{Call, Fact, GroupHandles, ObjectId, find_in_chain, slice};

use crate::MismatchKind;
use crate::device::{Device, succeeded};
use crate::objects::{Detail, Object, id_in};
use crate::pass::Pass;
use crate::stop::{Step, Stop, required};

/// A replay has no warm cache, and makes each pipeline on its own, so one cannot derive from another.
const DROPPED: Flags = Flags::from_raw(
    Flags::FAIL_ON_PIPELINE_COMPILE_REQUIRED.as_raw()
        | Flags::EARLY_RETURN_ON_FAILURE.as_raw()
        | Flags::DERIVATIVE.as_raw(),
);

/// Drops those flags from each create-info of type `$info`, and yields a pointer to each.
macro_rules! prepare {
    ($call:expr, $info:ty) => {
        // SAFETY: only flags change.
        unsafe { $call.structures_mut::<$info>() }.iter_mut().map(|info| {
            drop_flags(&mut info.flags, info.p_next);
            std::ptr::from_mut(info).to_word()
        })
    };
}

fn drop_flags(flags: &mut Flags, next: *const c_void) {
    *flags &= !DROPPED;
    // SAFETY: a decoded chain is valid, and is ours to change.
    unsafe {
        for link in vkpin_format::chain_of(next).filter(|&link| {
            (*link).s_type == vk::StructureType::PIPELINE_CREATE_FLAGS_2_CREATE_INFO_KHR
        }) {
            (*link.cast::<vk::PipelineCreateFlags2CreateInfoKHR>()).flags &=
                !vk::PipelineCreateFlags2KHR::from_raw(DROPPED.as_raw().into());
        }
    }
}

/// Points each of the pipeline's own groups at its part of `requests`, or at nothing.
fn request_groups(
    device: &Device,
    info: &vk::RayTracingPipelineCreateInfoKHR,
    requests: &[u8],
) -> Step {
    let size = device.sizes.group_request;
    if !requests.is_empty() && requests.len() != size * info.group_count as usize {
        return Err(Stop::machine(
            "this driver's capture-replay data for shader groups has another size than the recorded one's",
        ));
    }
    for index in 0..info.group_count as usize {
        let request = requests
            .get(index * size..)
            .filter(|rest| !rest.is_empty())
            .map_or(std::ptr::null(), <[u8]>::as_ptr);
        // SAFETY: the decoder made so many groups, which are ours to change.
        unsafe {
            (*info.p_groups.cast_mut().add(index)).p_shader_group_capture_replay_handle =
                request.cast()
        };
    }
    Ok(())
}

impl Pass<'_> {
    pub fn create_pipelines(&mut self, call: &mut Call) -> Step {
        let infos: Vec<_> = prepare!(call, vk::GraphicsPipelineCreateInfo)
            .chain(prepare!(call, vk::ComputePipelineCreateInfo))
            .chain(prepare!(call, vk::RayTracingPipelineCreateInfoKHR))
            .collect();
        let group_counts: Vec<_> =
            call.structures().iter().map(|info| self.count_groups(info)).collect::<Step<_>>()?;
        // Ray tracing has one more parameter, the deferred operation, before the count.
        let count_at = if group_counts.is_empty() { 2 } else { 3 };
        // SAFETY: the decoder made an output for each create-info, holding an id or null.
        let ids = unsafe {
            slice(<*const u64>::from_word(call.argument(count_at + 3)), infos.len() as u32)
        }
        .to_vec();
        let device = self.objects.link(call, Some(ObjectType::DEFERRED_OPERATION_KHR))?;

        let mut recorded_groups = call.facts().iter().filter_map(|fact| match fact {
            Fact::Groups(groups) => Some(groups),
            _ => None,
        });
        for (index, (info, id)) in infos.into_iter().zip(ids).enumerate() {
            let groups = recorded_groups.next();
            if id == 0 {
                continue;
            }
            let (mut arguments, mut handle) = (*call.arguments(), 0);
            arguments[count_at..count_at + 4].copy_from_slice(&[
                1,
                info,
                0,
                (&raw mut handle).to_word(),
            ]);
            let create = || {
                // SAFETY: these are the linked arguments, narrowed to one create-info and one output.
                unsafe { device.invoke_with(call.spelling(), &arguments) }
                    .map(vk::Result::from_word)
            };
            let subject = (ObjectType::PIPELINE, ObjectId(id));
            let tracing = call.structures::<vk::RayTracingPipelineCreateInfoKHR>().get(index);
            match tracing
                .zip(groups)
                .filter(|(_, groups)| !groups.requests.is_empty() && !self.options.ignore_opaque)
            {
                Some((tracing, groups)) => {
                    request_groups(&device, tracing, &groups.requests)?;
                    if let result @ vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS = create()? {
                        self.refused(subject, result, None);
                        return Ok(());
                    }
                }
                None => succeeded(create()?)?,
            }
            if handle == 0 {
                return Err(Stop::broke(
                    "the driver made no pipeline, where the recorded call did; try --validate",
                ));
            }
            let group_count = group_counts.get(index).copied().unwrap_or(0);
            let object = Object {
                object_type: subject.0,
                handle,
                device: Rc::clone(&device),
                detail: Detail::Pipeline(group_count),
            };
            self.objects.insert(subject.1, object);
            if let Some(groups) = groups.filter(|groups| !groups.handles.is_empty()) {
                let is_requested = tracing.is_some_and(is_flagged);
                self.check_groups(
                    &device,
                    (subject.1, vk::Pipeline::from_raw(handle)),
                    group_count,
                    groups,
                    is_requested,
                )?;
            }
        }
        Ok(())
    }

    fn count_groups(&mut self, info: &vk::RayTracingPipelineCreateInfoKHR) -> Step<u32> {
        // SAFETY: the decoder built the structure.
        let libraries = unsafe {
            info.p_library_info
                .as_ref()
                .map_or(&[][..], |list| slice(list.p_libraries, list.library_count))
        };
        libraries.iter().try_fold(info.group_count, |count, &library| {
            required(count.checked_add(*self.objects.group_count(id_in(library))?))
        })
    }

    fn check_groups(
        &mut self,
        device: &Device,
        (id, pipeline): (ObjectId, vk::Pipeline),
        count: u32,
        recorded: &GroupHandles,
        is_requested: bool,
    ) -> Step {
        let size = device.sizes.group_handle;
        if recorded.handles.len() != size * count as usize {
            return Err(Stop::nonsense("the group handles do not match the pipeline's groups"));
        }
        let mut replayed = vec![0u8; recorded.handles.len()];
        // SAFETY: the type is the command's, the pipeline has the groups, and there is room for them.
        unsafe {
            let get: vk::PFN_vkGetRayTracingShaderGroupHandlesKHR =
                device.function(GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR)?;
            succeeded(get(
                device.raw.handle(),
                pipeline,
                0,
                count,
                replayed.len(),
                replayed.as_mut_ptr().cast(),
            ))?;
        }
        for (recorded, replayed) in recorded.handles.chunks(size).zip(replayed.chunks(size)) {
            self.findings.compare_pinned(
                MismatchKind::GroupHandle,
                (ObjectType::PIPELINE, id),
                is_requested,
                [recorded, replayed],
            );
        }
        Ok(())
    }
}

/// A pipeline that only links libraries has no requests of its own, and is pinned all the same.
fn is_flagged(info: &vk::RayTracingPipelineCreateInfoKHR) -> bool {
    // SAFETY: a decoded chain is valid.
    let wide = unsafe { find_in_chain::<vk::PipelineCreateFlags2CreateInfoKHR>(info.p_next) };
    let flags = wide.map_or(info.flags, |wide| Flags::from_raw(wide.flags.as_raw() as u32));
    flags.contains(Flags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR)
}
