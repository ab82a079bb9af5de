//! Where host and device hand memory to each other: submissions and signals one way, waits the other.

use ash::vk::{self, Handle};
use vkpin_vulkan::parameters::{GetDeviceQueue, GetDeviceQueue2, QueueBindSparse};
use vkpin_vulkan::{Args, LinkedArguments, Submit};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::Details;

pub fn get(_: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<GetDeviceQueue>) {
    call.details = Details::Queue { family: args.queue_family_index() };
    call.forward_and_record(args);
}

pub fn get2(_: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<GetDeviceQueue2>) {
    call.details = Details::Queue { family: args.queue_info().queue_family_index };
    call.forward_and_record(args);
}

/// A fence of the layer's own tells when the work is done. It goes where the application has none, or
/// else in an empty submission behind the application's. The record has the application's arguments.
pub fn submit<C: Submit>(device: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<C>) {
    let (given, submission) = (args.raw(), full.memory.begin_submission(call.thread));
    let (own_fence, has_fence) = (submission.fence(), !given.fence().is_null());
    // SAFETY: our fence is null, or unsignalled and unused.
    let fenced = if has_fence { args } else { unsafe { Args::new(given.with_fence(own_fence)) } };
    let has_succeeded = call.record_before(args, |call| call.forward(fenced));
    // SAFETY: likewise, and the application has the use of the queue until this call returns.
    let submit_fence = || unsafe { device.raw.queue_submit(given.queue(), &[], own_fence) }.is_ok();
    let is_fenced = has_succeeded && (!has_fence || submit_fence());
    submission.end(is_fenced);
}

pub fn bind_sparse(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<QueueBindSparse>,
) {
    let mut allocations = full.memory.lock();
    for info in args.bind_info() {
        let buffers = info.buffer_binds().iter().flat_map(|it| it.binds());
        let opaque = info.image_opaque_binds().iter().flat_map(|it| it.binds());
        let images = info.image_binds().iter().flat_map(|it| it.binds());
        let memories =
            buffers.chain(opaque).map(|bind| bind.memory).chain(images.map(|bind| bind.memory));
        memories.for_each(|memory| allocations.note_unseen_binding(memory));
    }
    drop(allocations);
    submit(device, full, call, args);
}

/// For a call that can let waiting work begin.
pub fn signal(_: &Device, full: &FullDepth, call: &mut Intercepted, args: impl LinkedArguments) {
    full.memory.publish(call.thread);
    call.record_and_forward(args);
}

/// For a wait or a poll that can tell the application that work is done.
pub fn wait(_: &Device, full: &FullDepth, call: &mut Intercepted, args: impl LinkedArguments) {
    call.forward_and_record(args.untyped());
    if matches!(call.result(), vk::Result::SUCCESS | vk::Result::EVENT_SET) {
        full.memory.collect(call.thread);
    }
}
