//! Queues and submissions.

use std::time::Duration;

use ash::vk::{self, Handle};
use vkpin_driver::looks::{Batches, submit_with_looks};
use vkpin_format::ObjectId;
use vkpin_state::frames_ended_by;
use vkpin_vulkan::parameters::{GetDeviceQueue, GetDeviceQueue2, QueueBindSparse};
use vkpin_vulkan::{Args, Submit};

use super::paced;
use crate::execute::executor::Executor;
use crate::execute::frame_boundaries;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::execute::queues::nanoseconds;
use crate::execute::shared_semaphores::operations_of;
use crate::execute::tail::submit_with_tail;
use crate::observe::Cause;
use crate::report::{Failure, FailureKind};
use crate::stop::{Step, Stop, required, succeeded};
use crate::validate::Checked;

pub fn get(executor: &mut Executor, call: Checked<GetDeviceQueue>) -> Step {
    let (family, index) = (call.args().queue_family_index(), call.args().queue_index());
    fetch(Linked::new(&mut executor.objects, call)?, family, Default::default(), index)
}

pub fn get2(executor: &mut Executor, call: Checked<GetDeviceQueue2>) -> Step {
    let vk::DeviceQueueInfo2 { queue_family_index, flags, queue_index, .. } =
        **call.args().queue_info();
    let call = Linked::new(&mut executor.objects, call)?;
    call.device().function::<GetDeviceQueue2>()?;
    fetch(call, queue_family_index, flags, queue_index)
}

/// There is nothing to do for a queue that was fetched before, or that `vkGetDeviceQueue2` did not find.
fn fetch<C>(
    mut call: Linked<C>,
    family: u32,
    flags: vk::DeviceQueueCreateFlags,
    index: u32,
) -> Step {
    for slot in call.new_slots() {
        let queue = call.device().queues.get(family, flags, index)?;
        // SAFETY: it is a queue of the call's device.
        unsafe { call.adopt_as(slot, queue.as_raw(), Extra::None) }?;
    }
    Ok(())
}

fn has_commands<C>(call: &Checked<C>) -> bool {
    call.objects_of_type(vk::ObjectType::COMMAND_BUFFER).next().is_some()
}

/// Why a submission must not run, if it could follow a pointer that did not come back.
fn refusal<C>(executor: &Executor, call: &Checked<C>) -> Option<Failure> {
    let (object, given_at) =
        executor.moved.handed_over(call, call.context().state).filter(|_| has_commands(call))?;
    let reason = object.address.as_ref()?.unpinnable.as_deref()?;
    let submission = executor.findings.report.submissions.run + 1;
    let message = format!(
        "stopped before submission {submission}: call {given_at} gives the device an address in {object}, which lies \
         elsewhere in this replay and is unpinnable ({reason}); --addresses-only checks the other addresses alone"
    );
    Some(Failure::new(FailureKind::Machine, message))
}

fn begin<'a, C: Submit>(
    executor: &'a mut Executor,
    call: Checked<'a, C>,
) -> Step<(Linked<'a, C>, Cause)> {
    let has_commands = has_commands(&call);
    executor.findings.passed_boundaries(frames_ended_by(&call));
    let mut call = Linked::new(&mut executor.objects, call)?;
    let credit =
        executor.findings.submitted(call.device().id, has_commands, !executor.options.no_results);
    credit.iter().for_each(|credit| executor.query_writers.submitted(&call, credit));
    let queue = call.args().raw().queue();
    if !call.device().shared_semaphores.is_empty() {
        for (operation, home) in operations_of(call.arguments()) {
            let lower = call.device().stand_in_for(
                operation,
                queue,
                (&executor.devices, executor.options.timeout),
            )?;
            if let (Some(value), Some(home)) = (lower, home) {
                // SAFETY: it is a semaphore's value among this call's arguments.
                unsafe { call.overwrite(home, value) };
            }
        }
    }
    call.device().queues.note_work(queue)?;
    Ok((call, Cause { submission: executor.findings.report.submissions.run, credit }))
}

fn result_with<C: Submit>(call: &Linked<C>, args: Args<C>) -> Step<vk::Result> {
    frame_boundaries::for_driver(call.device(), args, |args| call.result_with(args))
}

fn invoke_with<C: Submit>(call: &Linked<C>, args: Args<C>) -> Step {
    succeeded(result_with(call, args)?)
}

pub fn submit<C: Batches>(executor: &mut Executor, call: Checked<C>) -> Step {
    if let Some(failure) = refusal(executor, &call) {
        executor.findings.refuse_work(failure);
        return Ok(());
    }
    let queue_id = required(call.objects_of_type(vk::ObjectType::QUEUE).next())?;
    let plan = paced::plan(executor, &call, call.context().state)?;
    let timeout = executor.options.timeout;
    let (call, cause) = begin(executor, call)?;
    let outcome =
        submit_linked(&call, (queue_id, timeout), &cause, plan.as_ref().and_then(|it| it.tail));
    outcome.and(paced::submitted(executor, plan, cause))
}

/// With the looks that were planned for it, and perhaps a command buffer at the end of one batch.
fn submit_linked<C: Batches>(
    call: &Linked<C>,
    (queue_id, timeout): (ObjectId, Duration),
    cause: &Cause,
    tail: Option<(usize, vk::CommandBuffer)>,
) -> Step {
    let (device, looks) = (call.device(), &mut *call.device().looks.borrow_mut());
    let planned = looks.take_planned(queue_id);
    if planned.is_empty() && tail.is_none() {
        device.waited(device.gated_signals.admit_call(call.args(), timeout))?;
        return invoke_with(call, call.args());
    }
    let (batches, queue) = (C::batches(call.args()), call.args().raw().queue());
    if planned
        .iter()
        .any(|look| batches.get(look.batch).is_none_or(|it| C::command_buffers(it).is_empty()))
    {
        return Err(Stop::nonsense("a look stands behind a batch that has no work"));
    }
    let family = device.queues.family_of(queue)?;
    let begun = planned.into_iter().map(|look| {
        // SAFETY: the queue is linked. If a look cannot begin, the replay ends.
        Ok((look.batch, unsafe { looks.begin((queue, family), look, cause.clone()) }?))
    });
    let begun = begun.collect::<Step<Vec<_>>>()?;
    looks.wake_gatekeeper();
    let invoke =
        |part: Args<C>| result_with(call, part).unwrap_or(vk::Result::ERROR_EXTENSION_NOT_PRESENT);
    let mut submitted = 0;
    let forward = |part: Args<C>| {
        if let Err(error) = device.gated_signals.admit_call(part, timeout) {
            return error;
        }
        let indices = submitted..submitted + C::batches(part).len();
        submitted = indices.end;
        match tail.filter(|(index, _)| indices.contains(index)) {
            // SAFETY: the tail was planned for this batch.
            Some((index, commands)) => unsafe {
                submit_with_tail(part, (index - indices.start, commands), invoke)
            },
            None => invoke(part),
        }
    };
    // SAFETY: only this thread submits, and the looks were planned in rising order.
    let (result, progress) = unsafe {
        submit_with_looks((&device.raw, &device.gated_signals), call.args(), &begun, forward)
    };
    begun
        .iter()
        .zip(progress)
        .for_each(|((_, look), it)| looks.looker().end_submission(look.number, it));
    if result == vk::Result::TIMEOUT { device.waited(Err(result)) } else { succeeded(result) }
}

/// A fence that is submitted later does not wait for sparse bindings, so each gets one now.
pub fn bind_sparse(executor: &mut Executor, call: Checked<QueueBindSparse>) -> Step {
    let plan = paced::plan(executor, &call, call.context().state)?;
    let timeout = executor.options.timeout;
    let (call, cause) = begin(executor, call)?;
    let (given, device) = (call.args().raw(), call.device());
    device.waited(device.gated_signals.admit_call(call.args(), timeout))?;
    if given.fence.is_null() {
        let fence = device.queues.add_fence(given.queue)?;
        // SAFETY: these are the linked arguments, with a new fence of the same device.
        invoke_with(&call, unsafe { Args::new(given.with_fence(fence)) })?;
    } else {
        invoke_with(&call, call.args())?;
        if plan.as_ref().is_some_and(paced::Plan::is_alone) {
            let timeout = nanoseconds(timeout);
            // SAFETY: the fence is linked.
            device.waited(unsafe { device.raw.wait_for_fences(&[given.fence], true, timeout) })?;
        }
    }
    paced::submitted(executor, plan, cause)
}
