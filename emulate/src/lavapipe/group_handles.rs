//! Shader group handles.
//!
//! lavapipe numbers groups from a counter in the device and compiles the numbers into the pipeline.
//! The layer creates one pipeline at a time, so that its groups are numbered in a row, and sets the
//! counter first when a number is requested.

use super::{Internals, Kind, Token};
use crate::device::Device;
use crate::{Allocator, REFUSED};
use ash::prelude::VkResult;
use ash::{RawPtr, khr, vk};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::{CStr, c_void};
use std::sync::atomic::Ordering::SeqCst;
use vkpin_layer::{Chain, chain, slice};

type CreateInfo<'a> = vk::RayTracingPipelineCreateInfoKHR<'a>;
type WideFlags<'a> = vk::PipelineCreateFlags2CreateInfoKHR<'a>;

/// Requests stay below this, which leaves the counter room to go on without wrapping around.
const NUMBER_LIMIT: u32 = 1 << 31;

pub struct GroupHandles {
    device: vk::Device,
    next: khr::ray_tracing_pipeline::DeviceFn,
    /// Held while a pipeline is being numbered.
    counter: Mutex<Internals>,
    /// Of each pipeline's own groups, then those of its libraries.
    numbers: Mutex<FxHashMap<vk::Pipeline, Vec<u32>>>,
}

impl GroupHandles {
    pub fn new(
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
        infos: &[CreateInfo],
        allocator: Allocator,
        out: *mut vk::Pipeline,
    ) -> VkResult<()> {
        let mut pipelines = vec![vk::Pipeline::null(); infos.len()];
        let mut outcome = Ok(());
        for (index, info) in infos.iter().enumerate() {
            let mut info = *info;
            // An index into the batch means nothing once the batch is split.
            if let Some(&base) = pipelines.get(info.base_pipeline_index as usize) {
                info = info.base_pipeline_handle(base).base_pipeline_index(-1);
            }
            // SAFETY: the caller's promise.
            match unsafe { self.create_one(operation, cache, &info, allocator) } {
                Ok(pipeline) => pipelines[index] = pipeline,
                Err(error) => {
                    outcome = Err(error);
                    // SAFETY: the caller's promise.
                    if unsafe { returns_early(&info) } {
                        break;
                    }
                }
            }
        }
        // SAFETY: `out` has room for a pipeline for each create-info.
        unsafe { out.copy_from_nonoverlapping(pipelines.as_ptr(), pipelines.len()) };
        outcome
    }

    /// # Safety
    /// As for [`Self::create`].
    unsafe fn create_one(
        &self,
        operation: vk::DeferredOperationKHR,
        cache: vk::PipelineCache,
        info: &CreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::Pipeline> {
        // SAFETY: the caller's promise.
        let (mut chain, mut groups) =
            unsafe { (Chain::new(info.p_next), slice(info.p_groups, info.group_count).to_vec()) };
        // SAFETY: the caller's promise.
        let request = unsafe { take_first_number(&mut groups) }?;
        if let Some(wide) = chain.find_mut::<WideFlags>() {
            wide.flags &=
                !vk::PipelineCreateFlags2KHR::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY;
        }
        let flags = info.flags
            & !vk::PipelineCreateFlags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR;
        let plain = CreateInfo { p_next: chain.head(), flags, ..*info }.groups(&groups);

        let mut pipeline = vk::Pipeline::null();
        let internals = self.counter.lock();
        let counter = internals.last_group();
        let highest = counter.load(SeqCst);
        let first = request.unwrap_or(highest + 1);
        counter.store(first - 1, SeqCst);
        let create = self.next.create_ray_tracing_pipelines_khr;
        // SAFETY: the caller's promise. lavapipe never defers, so our copies live long enough.
        let result = unsafe {
            create(self.device, operation, cache, 1, &plain, allocator.as_raw_ptr(), &mut pipeline)
        };
        counter.fetch_max(highest, SeqCst);
        drop(internals);
        result.result()?;

        let mut numbers = self.numbers.lock();
        let mut all: Vec<u32> = (first..first + info.group_count).collect();
        // SAFETY: the caller's promise.
        let libraries = unsafe {
            info.p_library_info.as_ref().map(|it| slice(it.p_libraries, it.library_count))
        };
        all.extend(libraries.into_iter().flatten().filter_map(|it| numbers.get(it)).flatten());
        numbers.insert(pipeline, all);
        Ok(pipeline)
    }

    /// # Safety
    /// `out` has `size` bytes.
    pub unsafe fn write_tokens(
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
        let wanted = wanted.filter(|it| it.len() * size_of::<Token>() <= size);
        for (index, &number) in wanted.ok_or(vk::Result::ERROR_UNKNOWN)?.iter().enumerate() {
            // SAFETY: the size was checked above.
            unsafe { Token::new(Kind::Group, number).write(out.add(index * size_of::<Token>())) };
        }
        Ok(())
    }
}

impl Device {
    /// # Safety
    /// The valid usage of `vkDestroyPipeline`.
    pub unsafe fn destroy_pipeline(&self, pipeline: vk::Pipeline, allocator: Allocator) {
        if let Some(group_handles) = &self.group_handles {
            group_handles.numbers.lock().remove(&pipeline);
        }
        // SAFETY: the caller's promise.
        unsafe { self.next.destroy_pipeline(pipeline, allocator) }
    }
}

/// Removes the groups' requests and returns the first number. Anything but no request at all, or a
/// row of numbers as the layer gives them out, is refused.
///
/// # Safety
/// Each replay handle is null or has a token's size.
unsafe fn take_first_number(
    groups: &mut [vk::RayTracingShaderGroupCreateInfoKHR],
) -> VkResult<Option<u32>> {
    let numbers = groups.iter_mut().map(|group| {
        let data =
            std::mem::replace(&mut group.p_shader_group_capture_replay_handle, std::ptr::null());
        // SAFETY: the caller's promise.
        unsafe { Token::read(data) }.map(|token| token.value(Kind::Group)).transpose()
    });
    let numbers = numbers.collect::<VkResult<Vec<_>>>()?;
    if numbers.iter().all(Option::is_none) {
        return Ok(None);
    }
    // Zero is the handle of no shader.
    let first = numbers[0].filter(|first| (1..NUMBER_LIMIT).contains(first)).ok_or(REFUSED)?;
    let in_a_row = numbers.iter().zip(first..).all(|(&number, expected)| number == Some(expected));
    if in_a_row { Ok(Some(first)) } else { Err(REFUSED) }
}

/// # Safety
/// `info.p_next` is a valid chain.
unsafe fn returns_early(info: &CreateInfo) -> bool {
    // SAFETY: the caller's promise.
    match unsafe { chain::find::<WideFlags>(info.p_next) } {
        Some(wide) => wide.flags.contains(vk::PipelineCreateFlags2KHR::EARLY_RETURN_ON_FAILURE),
        None => info.flags.contains(vk::PipelineCreateFlags::EARLY_RETURN_ON_FAILURE),
    }
}
