//! Where the application saw that work was done, by waiting or by polling, the replay waits.
//! Validation has left out the polls that saw nothing.

use std::time::{Duration, Instant};

use ash::vk;
use vkpin_driver::{is_query_available, read_query_results};
use vkpin_format::{Digest, Fact};
use vkpin_state::Kind;
use vkpin_vulkan::parameters::{
    DeviceWaitIdle, GetEventStatus, GetFenceStatus, GetQueryPoolResults, GetSemaphoreCounterValue,
    QueueWaitIdle, WaitForFences, WaitSemaphores,
};

use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::queues::nanoseconds;
use crate::execute::shared_semaphores::Operation;
use crate::report::Uncompared;
use crate::stop::{Step, succeeded};
use crate::validate::Checked;

const POLL_INTERVAL: Duration = Duration::from_micros(200);

/// Repeats `look` until it sees something. `None` if the device has run out of work that could change that.
fn poll<T>(
    device: &Device,
    timeout: Duration,
    mut look: impl FnMut() -> Step<Option<T>>,
) -> Step<Option<T>> {
    let began = Instant::now();
    loop {
        if let Some(seen) = look()? {
            return Ok(Some(seen));
        }
        match device.queues.wait(None, POLL_INTERVAL) {
            Ok(()) => return look(),
            Err(vk::Result::TIMEOUT) if began.elapsed() < timeout => {}
            Err(result) => return device.waited(Err(result)),
        }
    }
}

pub fn for_device(executor: &mut Executor, call: Checked<DeviceWaitIdle>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    call.device().waited(call.device().queues.wait(None, executor.options.timeout))
}

pub fn for_queue(executor: &mut Executor, call: Checked<QueueWaitIdle>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    call.device()
        .waited(call.device().queues.wait(Some(call.args().queue()), executor.options.timeout))
}

pub fn for_fence(executor: &mut Executor, call: Checked<GetFenceStatus>) -> Step {
    fences(executor, call, true)
}

pub fn for_fences(executor: &mut Executor, call: Checked<WaitForFences>) -> Step {
    let waits_for_all = call.args().wait_all() != 0;
    fences(executor, call, waits_for_all)
}

fn fences<C>(executor: &mut Executor, call: Checked<C>, waits_for_all: bool) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    // Another thread may have reset a fence between this wait's end and its record.
    let is_due = |id| {
        call.context()
            .state
            .get(id)
            .is_some_and(|it| matches!(it.kind, Kind::Fence { is_due: true }))
    };
    let due: Vec<vk::Fence> =
        call.objects_of().filter_map(|(id, fence)| is_due(id).then_some(fence)).collect();
    if due.is_empty() {
        return Ok(());
    }
    let (device, timeout) = (call.device(), nanoseconds(executor.options.timeout));
    // SAFETY: the fences are linked.
    device.waited(unsafe { device.raw.wait_for_fences(&due, waits_for_all, timeout) })
}

pub fn for_counter(executor: &mut Executor, call: Checked<GetSemaphoreCounterValue>) -> Step {
    // The output holds the value that the application saw.
    let values = vec![call.args().value()];
    semaphores(executor, call, values, vk::SemaphoreWaitFlags::empty())
}

pub fn for_semaphores(executor: &mut Executor, call: Checked<WaitSemaphores>) -> Step {
    let info = call.args().wait_info();
    let (values, flags) = (info.values().to_vec(), info.flags);
    semaphores(executor, call, values, flags)
}

/// Waits for the call's semaphores, each to reach its one of `values`.
fn semaphores<C>(
    executor: &mut Executor,
    call: Checked<C>,
    mut values: Vec<u64>,
    flags: vk::SemaphoreWaitFlags,
) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, semaphores) = (call.device(), call.handles_of());
    let count = semaphores.len().min(values.len());
    if !device.shared_semaphores.is_empty() {
        let (queue, others) =
            (device.queues.first()?, (&executor.devices[..], executor.options.timeout));
        for (&semaphore, value) in semaphores.iter().zip(&mut values) {
            *value = device
                .stand_in_for(Operation::Wait(semaphore, *value), queue, others)?
                .unwrap_or(*value);
        }
    }
    let info = vk::SemaphoreWaitInfo::default()
        .flags(flags)
        .semaphores(&semaphores[..count])
        .values(&values[..count]);
    let (wait, timeout) =
        (device.function::<WaitSemaphores>()?, nanoseconds(executor.options.timeout));
    // SAFETY: the semaphores are linked, and each has a value.
    device.waited(
        unsafe { wait(device.raw.handle(), std::ptr::from_ref(&info).cast(), timeout) }.result(),
    )
}

pub fn for_event(executor: &mut Executor, call: Checked<GetEventStatus>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let seen = poll(call.device(), executor.options.timeout, || {
        let status = call.result_with(call.args())?;
        succeeded(status).map(|()| (status == vk::Result::EVENT_SET).then_some(()))
    })?;
    if seen.is_none() {
        executor
            .findings
            .note("an event that the application saw set was not, once the replay's work was done");
    }
    Ok(())
}

/// The application saw these to be available, and may have taken their work for done.
fn for_some_queries(call: &Linked<GetQueryPoolResults>, timeout: Duration) -> Step {
    let (args, device) = (call.args(), call.device());
    let read = args.first_query()..args.first_query() + args.query_count();
    for fact in call.facts() {
        let &Fact::Available { first, count } = fact else { continue };
        for query in first.max(read.start)..first.saturating_add(count).min(read.end) {
            let look = || {
                // SAFETY: the pool is linked, and validation has found that it has the queries that were read.
                Ok(unsafe { is_query_available(&device.raw, args.query_pool(), query) }?
                    .then_some(()))
            };
            if poll(device, timeout, look)?.is_none() {
                return Ok(());
            }
        }
    }
    Ok(())
}

pub fn for_queries(executor: &mut Executor, call: Checked<GetQueryPoolResults>) -> Step {
    let pool = call.args().query_pool();
    let call = Linked::new(&mut executor.objects, call)?;
    if let Some(Fact::Available { .. }) = call.facts().first() {
        return for_some_queries(&call, executor.options.timeout);
    }
    let replayed = poll(call.device(), executor.options.timeout, || {
        // SAFETY: the pool is linked, and validation has found that it has the queries.
        match unsafe { read_query_results(&call.device().raw, call.args()) } {
            Err(vk::Result::NOT_READY) => Ok(None),
            other => Ok(Some(other?)),
        }
    })?;
    let [Fact::Digest(Some(recorded))] = *call.facts() else {
        executor.findings.uncompared(Uncompared::Volatile);
        return Ok(());
    };
    if !executor.options.no_results {
        let (detail, replayed) = match replayed {
            Some(digest) => ("the query results differ", digest),
            None => ("the query results never became available", Digest(0)),
        };
        let about =
            (call.subject(vk::ObjectType::QUERY_POOL, pool), executor.query_writers.of(pool));
        executor.findings.compare_returned(about, detail, (0, [recorded, replayed]));
    }
    Ok(())
}
