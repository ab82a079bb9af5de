//! Where host and device hand memory to each other: submissions and signals one way, waits the other.

use ash::vk::{self, Handle};
use vkpin_common::read_query_results;
use vkpin_format::Fact;
use vkpin_format::command::*;
use vkpin_layer::slice;

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::Note;

pub fn get_queue(call: &mut Intercepted) {
    call.note = Note::Queue(match call.command() {
        GET_DEVICE_QUEUE => call.argument(1),
        // SAFETY: the command's signature.
        _ => unsafe { call.pointee::<vk::DeviceQueueInfo2>(1) }.queue_family_index,
    });
    call.forward_and_record();
}

pub fn submit(device: &Device, work: &Work, call: &mut Intercepted) {
    const FENCE: usize = 3;
    if call.command() == QUEUE_BIND_SPARSE {
        note_sparse_bindings(work, call);
    }
    let submission = work.memory.begin_submission(call.thread);
    let (own_fence, given_fence) = (submission.fence(), call.handle::<vk::Fence>(FENCE));
    let has_succeeded = call.record_around(|call| {
        // SAFETY: our fence is unsignalled and unused, and the record keeps the application's own argument.
        unsafe {
            call.replace(
                FENCE,
                if given_fence.is_null() { own_fence } else { given_fence }.as_raw(),
            );
            let has_succeeded = call.forward();
            call.replace(FENCE, given_fence.as_raw());
            has_succeeded
        }
    });
    // SAFETY: the application has the use of the queue until this call returns.
    let is_fenced = has_succeeded
        && (given_fence.is_null()
            || unsafe { device.raw.queue_submit(call.handle(0), &[], own_fence) }.is_ok());
    submission.end(is_fenced);
}

fn note_sparse_bindings(work: &Work, call: &Intercepted) {
    let mut state = work.memory.lock();
    // SAFETY: the command's signature, and the application's arrays are valid.
    unsafe {
        for info in call.array::<vk::BindSparseInfo>(2) {
            let buffers = slice(info.p_buffer_binds, info.buffer_bind_count)
                .iter()
                .flat_map(|it| slice(it.p_binds, it.bind_count));
            let opaque = slice(info.p_image_opaque_binds, info.image_opaque_bind_count)
                .iter()
                .flat_map(|it| slice(it.p_binds, it.bind_count));
            let images = slice(info.p_image_binds, info.image_bind_count)
                .iter()
                .flat_map(|it| slice(it.p_binds, it.bind_count));
            let memories =
                buffers.chain(opaque).map(|bind| bind.memory).chain(images.map(|bind| bind.memory));
            memories.for_each(|memory| state.note_unseen_binding(memory));
        }
    }
}

pub fn signal(work: &Work, call: &mut Intercepted) {
    work.memory.publish(call.thread);
    call.record_and_forward();
}

pub fn wait(device: &Device, work: &Work, call: &mut Intercepted) {
    call.forward();
    let (result, flags) = (call.result(), vk::QueryResultFlags::from_raw(call.argument(7)));
    if call.command() == GET_QUERY_POOL_RESULTS
        && result == vk::Result::SUCCESS
        && !flags.contains(vk::QueryResultFlags::PARTIAL)
        && is_deterministic(device, call.handle(1))
    {
        // SAFETY: the arguments are valid.
        call.facts
            .push(Fact::Digest(unsafe { read_query_results(&device.raw, call.arguments()) }.ok()));
    }
    call.record();
    if matches!(result, vk::Result::SUCCESS | vk::Result::EVENT_SET) {
        work.memory.collect(call.thread);
    } else if call.command() == GET_QUERY_POOL_RESULTS
        && flags.contains(vk::QueryResultFlags::WITH_AVAILABILITY)
    {
        // Some of the queries may be available, although not all are.
        work.memory.collect_if_idle(call.thread);
    }
}

pub fn create_query_pool(call: &mut Intercepted) {
    // SAFETY: the command's signature.
    call.note = Note::QueryPool(unsafe { call.pointee::<vk::QueryPoolCreateInfo>(1) }.query_type);
    call.forward_and_record();
}

/// Timestamps are not, nor are pipeline statistics, which Vulkan lets a GPU count differently each time.
pub fn is_deterministic(device: &Device, pool: vk::QueryPool) -> bool {
    use vk::QueryType as Type;
    matches!(device.table.note(pool), Note::QueryPool(kind) if !matches!(kind, Type::TIMESTAMP | Type::PIPELINE_STATISTICS))
}
