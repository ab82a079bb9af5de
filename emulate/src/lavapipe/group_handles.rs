//! Shader group handles.
//!
//! lavapipe numbers groups from a counter in the device and compiles the numbers into the pipeline.
//! The layer creates one pipeline at a time, so that its groups are numbered consecutively, and sets the
//! counter first when a number is requested.

use super::internals::Internals;
use super::opaque_data::{OpaqueData, OpaqueKind};
use crate::vulkan::{Allocator, INVALID_OPAQUE_ADDRESS};
use ash::prelude::VkResult;
use ash::{RawPtr, khr, vk};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::{CStr, c_void};
use std::sync::atomic::Ordering::SeqCst;
use vkpin_vulkan::{Chain, Valid, pipeline_flags};

type CreateInfo<'a> = vk::RayTracingPipelineCreateInfoKHR<'a>;
type Flags2<'a> = vk::PipelineCreateFlags2CreateInfoKHR<'a>;

/// Requests stay below this, which leaves the counter room to go on without wrapping around.
const NUMBER_LIMIT: u32 = 1 << 31;

pub struct GroupHandles {
    device: vk::Device,
    next: khr::ray_tracing_pipeline::DeviceFn,
    /// Held while a pipeline is being numbered.
    counter: Mutex<Internals>,
    /// The numbers of each pipeline's own groups, followed by those of its libraries.
    numbers: Mutex<FxHashMap<vk::Pipeline, Vec<u32>>>,
}

impl GroupHandles {
    /// # Safety
    /// `internals` and `find` are those of `device`, a lavapipe device that is alive whenever a method is
    /// called.
    pub unsafe fn new(
        device: vk::Device,
        internals: Internals,
        find: impl Fn(&CStr) -> *const c_void,
    ) -> Self {
        let next = khr::ray_tracing_pipeline::DeviceFn::load(find);
        Self { device, next, counter: Mutex::new(internals), numbers: Mutex::default() }
    }

    /// # Safety
    /// The valid usage of `vkCreateRayTracingPipelinesKHR`. The replay handles may hold anything.
    pub unsafe fn create(
        &self,
        operation: vk::DeferredOperationKHR,
        cache: vk::PipelineCache,
        infos: &[Valid<CreateInfo>],
        allocator: Allocator,
        out: *mut vk::Pipeline,
    ) -> VkResult<()> {
        let mut pipelines = vec![vk::Pipeline::null(); infos.len()];
        let mut outcome = Ok(());
        for (index, info) in infos.iter().enumerate() {
            let base = pipelines.get(info.base_pipeline_index as usize).copied();
            // SAFETY: the arguments are the application's, and `base` is what the index refers to.
            match unsafe { self.create_one(operation, cache, info, base, allocator) } {
                Ok(pipeline) => pipelines[index] = pipeline,
                Err(error) => {
                    outcome = Err(error);
                    let flags = pipeline_flags(info, info.flags);
                    if flags.contains(vk::PipelineCreateFlags::EARLY_RETURN_ON_FAILURE) {
                        break;
                    }
                }
            }
        }
        // SAFETY: `out` has room for a pipeline for each create-info.
        unsafe { out.copy_from_nonoverlapping(pipelines.as_ptr(), pipelines.len()) };
        outcome
    }

    /// `base` is the pipeline of the same batch that `basePipelineIndex` refers to.
    ///
    /// # Safety
    /// As for [`Self::create`].
    unsafe fn create_one(
        &self,
        operation: vk::DeferredOperationKHR,
        cache: vk::PipelineCache,
        info: &Valid<CreateInfo>,
        base: Option<vk::Pipeline>,
        allocator: Allocator,
    ) -> VkResult<vk::Pipeline> {
        let mut groups = Valid::plain_slice(info.groups()).to_vec();
        // SAFETY: each replay handle has the size that the layer reports.
        let request = unsafe { take_first_number(&mut groups) }?;
        let mut chain = Chain::of(info);
        if let Some(mut flags2) = chain.find_mut::<Flags2>() {
            *flags2.flags_mut() &=
                !vk::PipelineCreateFlags2KHR::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY;
        }
        let flags = info.flags
            & !vk::PipelineCreateFlags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR;
        let mut plain = CreateInfo { p_next: chain.head(), flags, ..**info }.groups(&groups);
        // An index into the batch means nothing once the batch is split.
        if let Some(base) = base {
            plain = plain.base_pipeline_handle(base).base_pipeline_index(-1);
        }

        let mut pipeline = vk::Pipeline::null();
        let internals = self.counter.lock();
        // SAFETY: by the promise made to `new`, these are the internals of a live lavapipe device.
        let counter = unsafe { internals.last_group() };
        let highest = counter.load(SeqCst);
        let first = request.unwrap_or(highest + 1);
        counter.store(first - 1, SeqCst);
        let create = self.next.create_ray_tracing_pipelines_khr;
        // SAFETY: the create-info is valid. lavapipe never defers, so our copies live long enough.
        let result = unsafe {
            create(self.device, operation, cache, 1, &plain, allocator.as_raw_ptr(), &mut pipeline)
        };
        counter.fetch_max(highest, SeqCst);
        drop(internals);
        result.result()?;

        let mut numbers = self.numbers.lock();
        let mut all: Vec<u32> = (first..first + info.group_count).collect();
        let libraries = info.library_info().map_or(&[][..], |it| it.libraries());
        all.extend(libraries.iter().filter_map(|it| numbers.get(it)).flatten());
        numbers.insert(pipeline, all);
        Ok(pipeline)
    }

    /// Drops the numbers of a pipeline that is being destroyed.
    pub fn forget(&self, pipeline: vk::Pipeline) {
        self.numbers.lock().remove(&pipeline);
    }

    /// Does `vkGetRayTracingCaptureReplayShaderGroupHandlesKHR`.
    ///
    /// # Safety
    /// `out` has `size` bytes.
    pub unsafe fn write_replay_handles(
        &self,
        pipeline: vk::Pipeline,
        first: u32,
        count: u32,
        size: usize,
        out: *mut c_void,
    ) -> VkResult<()> {
        let numbers = self.numbers.lock();
        let wanted = first as usize..first as usize + count as usize;
        let wanted = numbers.get(&pipeline).and_then(|all| all.get(wanted));
        let wanted = wanted.filter(|it| it.len() * size_of::<OpaqueData>() <= size);
        for (index, &number) in wanted.ok_or(vk::Result::ERROR_UNKNOWN)?.iter().enumerate() {
            // SAFETY: the size was checked above.
            unsafe {
                OpaqueData::new(OpaqueKind::Group, number)
                    .write(out.add(index * size_of::<OpaqueData>()))
            };
        }
        Ok(())
    }
}

/// Removes the groups' requests and returns the first number. Anything but no request at all, or
/// consecutive numbers as the layer gives them out, is refused.
///
/// # Safety
/// Each replay handle is null or points to the bytes of one [`OpaqueData`].
unsafe fn take_first_number(
    groups: &mut [vk::RayTracingShaderGroupCreateInfoKHR],
) -> VkResult<Option<u32>> {
    let numbers = groups.iter_mut().map(|group| {
        let data =
            std::mem::replace(&mut group.p_shader_group_capture_replay_handle, std::ptr::null());
        // SAFETY: the handle is null or has our size.
        unsafe { OpaqueData::read(data) }.map(|data| data.value(OpaqueKind::Group)).transpose()
    });
    let numbers = numbers.collect::<VkResult<Vec<_>>>()?;
    if numbers.iter().all(Option::is_none) {
        return Ok(None);
    }
    // Zero is the handle of no shader.
    let first = numbers[0]
        .filter(|first| (1..NUMBER_LIMIT).contains(first))
        .ok_or(INVALID_OPAQUE_ADDRESS)?;
    let are_consecutive =
        numbers.iter().zip(first..).all(|(&number, expected)| number == Some(expected));
    if are_consecutive { Ok(Some(first)) } else { Err(INVALID_OPAQUE_ADDRESS) }
}
