//! Where host and device hand memory to each other: submissions and signals one way, waits the other.

use ash::vk;
use vkpin_driver::looks::{Batches, submit_with_looks};
use vkpin_state::writes::Signal;
use vkpin_vulkan::parameters::{
    CreateSemaphore, GetDeviceQueue, GetDeviceQueue2, GetEventStatus, GetFenceFdKHR,
    GetSemaphoreFdKHR, QueueBindSparse,
};
use vkpin_vulkan::{Args, LinkedArguments, Submit};

use crate::call::Intercepted;
use crate::device::Device;
use crate::frame_boundaries::for_driver;
use crate::full_depth::FullDepth;
use crate::handles::{Details, Entry, key_of};
use crate::memory::Queue;

pub fn get(_: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<GetDeviceQueue>) {
    call.details = Details::Queue { family: args.queue_family_index() };
    call.forward_and_record(args);
}

pub fn get2(_: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<GetDeviceQueue2>) {
    call.details = Details::Queue { family: args.queue_info().queue_family_index };
    call.forward_and_record(args);
}

pub fn create_semaphore(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateSemaphore>,
) {
    call.forward_and_record(args);
    if call.has_succeeded() {
        full.memory
            .gated_signals
            .note_semaphore(args.semaphore(), args.create_info().is_timeline());
    }
}

/// Each batch that can write mapped memory gets a look behind it. The record has the application's arguments.
pub fn submit<C: Batches>(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<C>,
) {
    let handle = args.raw().queue();
    let Some(Entry { id, details: Details::Queue { family } }) = device.table.get(key_of(handle))
    else {
        return submit_without_looks(device, full, call, args);
    };
    let batches = C::batches(args).iter().map(C::command_buffers);
    // SAFETY: the application has this queue from the device.
    let looks = match unsafe {
        full.memory.begin_submission(Queue { handle, id, family }, batches, call.thread)
    } {
        Ok(looks) => looks,
        // Without a look the application would never get what the work writes.
        Err(error) => {
            call.answer(error);
            return call.record(args);
        }
    };
    let mut progress = Vec::new();
    call.record_before(args, |call| {
        // SAFETY: the application has the use of the queue until this call returns.
        let outcome = for_driver(device, args, |args| unsafe {
            submit_with_looks((&device.raw, &full.memory.gated_signals), args, &looks, |part| {
                full.memory.admit_call(part);
                call.forward_part(part)
            })
        });
        call.answer(outcome.0);
        progress = outcome.1;
        call.has_succeeded()
    });
    full.memory.end_submission(&looks, &progress, call.thread);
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
    submit_without_looks(device, full, call, args);
}

fn submit_without_looks<C: Submit>(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<C>,
) {
    hand_over_memory(full, call);
    full.memory.admit_call(args);
    call.record_before(args, |call| for_driver(device, args, |args| call.forward(args)));
}

/// For a call that can let waiting work begin.
pub fn signal(_: &Device, full: &FullDepth, call: &mut Intercepted, args: impl LinkedArguments) {
    hand_over_memory(full, call);
    call.record_and_forward(args);
}

fn hand_over_memory(full: &FullDepth, call: &mut Intercepted) {
    let mut allocations = full.memory.lock();
    allocations.push(call.thread);
    allocations.read_newly_addressed(call.thread);
}

pub fn export_fence(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetFenceFdKHR>,
) {
    let is_sync_file = args.get_fd_info().handle_type == vk::ExternalFenceHandleTypeFlags::SYNC_FD;
    export(full, call, args, is_sync_file);
}

pub fn export_semaphore(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetSemaphoreFdKHR>,
) {
    let is_sync_file =
        args.get_fd_info().handle_type == vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD;
    if is_sync_file {
        full.memory.admit([&[args.get_fd_info().semaphore], &[]]);
    }
    export(full, call, args, is_sync_file);
}

fn export(
    full: &FullDepth,
    call: &mut Intercepted,
    args: impl LinkedArguments,
    is_sync_file: bool,
) {
    call.forward_and_record(args.untyped());
    if is_sync_file && call.has_succeeded() {
        full.memory.collect_in_advance(call.thread);
    }
}

/// For a wait or a poll that can tell the application that work is done.
pub fn wait(_: &Device, full: &FullDepth, call: &mut Intercepted, args: impl LinkedArguments) {
    let _waiter = full.memory.waiter();
    call.forward_and_record(args.untyped());
    if call.result() == vk::Result::SUCCESS {
        full.memory.collect(call.thread);
    }
}

pub fn poll_event(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetEventStatus>,
) {
    call.forward_and_record(args);
    if call.result() == vk::Result::EVENT_SET {
        full.memory.collect_after(|signal| *signal == Signal::Event(args.event()), call.thread);
    }
}
