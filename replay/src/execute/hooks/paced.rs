//! What a [paced](crate::execute::pacing) replay does around each submission.

use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType};
use vkpin_baseline::{Noise, Place};
use vkpin_driver::{Marker, OwnCommands};
use vkpin_format::{Call, Tag};
use vkpin_state::State;

use super::{choice, pointer_checks};
use crate::batches::batches_of;
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::own_work::keeping;
use crate::execute::pacing::{Reading, Submitted};
use crate::execute::readback::{Read, Readback, Source, in_groups};
use crate::observe::{Cause, Region};
use crate::report::Uncompared;
use crate::stop::{Step, required};

/// Of the readbacks that are kept for later.
const MOST_SPARE: usize = 16;

/// For a submission that is about to go to the driver.
pub struct Plan {
    device: Rc<Device>,
    queue: vk::Queue,
    until: u64,
    reading: Reading,
    /// It writes nothing, so there is nothing that a comparison could miss.
    is_void: bool,
    /// The index of the batch that must end with this command buffer.
    pub tail: Option<(usize, vk::CommandBuffer)>,
}

impl Plan {
    /// Whether the submission runs at once, and no other is in flight.
    pub fn is_alone(&self) -> bool {
        matches!(self.reading, Reading::AtRest(..))
    }
}

/// `None` unless the replay is paced, and the submission is going to run.
pub fn plan(executor: &mut Executor, call: &Call, state: &State) -> Step<Option<Plan>> {
    if !executor.is_following {
        return Ok(None);
    }
    let ((device, queue), now) = (queue_of(executor, call, state)?, executor.findings.at.0);
    let Some(pacing) = &mut executor.pacing else {
        // On the way to a cut nothing is read, but the layouts and what has been built are followed.
        if let Some(inspection) = executor.inspections.get_mut(&device.id) {
            let command_buffers = Vec::from_iter(call.objects_of_type(ObjectType::COMMAND_BUFFER));
            inspection.outputs.submit(state, &command_buffers, device.queues.family_of(queue)?);
        }
        return Ok(None);
    };
    let hold = pacing.holds.of(now);
    let batches = batches_of(call);
    let last = batches.iter().rposition(|batch| !batch.command_buffers.is_empty());
    let Some(until) = hold.until else {
        pacing.occupy(device.id, queue);
        if last.is_some() && executor.findings.reads_back() {
            executor.findings.uncompared(Uncompared::Unread);
        }
        return Ok(None);
    };
    let is_alone = until == now && pacing.is_at_rest(device.id);
    let last = last.filter(|&index| !batches[index].is_protected);
    let room = if last.is_some() { pacing.room(device.id) } else { 0 };
    let in_tail = (!is_alone).then_some((&hold, room));
    let choice::Choice { queue: reader, reads, is_void } =
        choice::choose(executor, state, (&device, queue), &batches, in_tail)?;
    let (reading, tail) = match last.filter(|_| !reads.is_empty()) {
        _ if is_alone => (Reading::AtRest(reader, reads), None),
        Some(index) => {
            let (readback, commands) = record(executor, (&device, queue), reads)?;
            (Reading::Tail(readback), Some((index, commands)))
        }
        None => {
            let family = device.queues.family_of(queue)?;
            // SAFETY: the device has the queue, and `end_device` takes care of a marker that is in flight.
            (Reading::Nothing(unsafe { OwnCommands::new(&device.raw, family, None) }?), None)
        }
    };
    Ok(Some(Plan { device, queue, until, reading, is_void, tail }))
}

fn queue_of(executor: &Executor, call: &Call, state: &State) -> Step<(Rc<Device>, vk::Queue)> {
    let queue = required(call.objects_of_type(ObjectType::QUEUE).find_map(|id| state.get(id)))?;
    let queue = executor.objects.get(queue.index)?;
    Ok((Rc::clone(queue.device()), vk::Queue::from_raw(queue.handle())))
}

fn record(
    executor: &mut Executor,
    (device, queue): (&Device, vk::Queue),
    reads: Vec<Read>,
) -> Step<(Readback, vk::CommandBuffer)> {
    let family = device.queues.family_of(queue)?;
    let spare = &mut required(executor.inspections.get_mut(&device.id))?.spare;
    // SAFETY: the reads were chosen for this queue. `end_device` takes care of a readback that is in flight.
    unsafe {
        let mut readback = Readback::for_reads(device, family, &reads, spare)?;
        let commands = readback.record(device, reads)?;
        Ok((readback, commands))
    }
}

/// For a submission that the driver has been given, whatever that has returned.
pub fn submitted(executor: &mut Executor, plan: Option<Plan>, cause: Cause) -> Step {
    let (Some(pacing), Some(plan)) = (&mut executor.pacing, plan) else { return Ok(()) };
    let (Plan { device, queue, until, reading, is_void, .. }, at) = (plan, executor.findings.at);
    // SAFETY: the queue is the device's, and the fence is new or has been reset.
    let mark = |marker: &Marker| unsafe { device.raw.queue_submit(queue, &[], marker.fence()) };
    let outcome = reading.marker().map_or(Ok(()), mark);
    cause.credit.iter().filter(|_| is_void).for_each(|it| executor.findings.credit(it));
    pacing.add(until, Submitted { device, queue, cause, at, reading });
    Ok(outcome?)
}

/// Waits for each submission that can run to its end after the current call, and reads what it wrote.
pub fn finish_due(executor: &mut Executor, state: &State) -> Step {
    let (now, timeout) = (executor.findings.at.0, executor.options.timeout);
    while let Some(pacing) = executor.pacing.as_mut().filter(|_| !executor.findings.has_work_ended)
        && let Some(Submitted { device, queue, reading, .. }) = pacing.due(now)
    {
        match reading.marker() {
            Some(marker) => device.await_marker(marker, timeout)?,
            None => device.waited(device.queues.wait(Some(*queue), timeout))?,
        }
        let finished = required(pacing.take_first())?;
        pointer_checks::collect(executor, state, &finished)?;
        let Submitted { device, queue, cause, at, reading } = finished;
        let about = About { device: &device, cause: &cause, at, rank: cause.submission };
        match reading {
            Reading::Tail(tail) => observe(executor, state, about, tail)?,
            Reading::AtRest(queue, reads) => read_at_rest(executor, state, about, queue, reads)?,
            Reading::Nothing(_) => {}
        }
        let owed = choice::choose_owed(executor, state, (&device, queue))?;
        read_at_rest(executor, state, About { rank: u64::MAX, ..about }, queue, owed)?;
        executor.findings.finish_extraction(cause.submission)?;
    }
    Ok(())
}

/// The submission that some reads are for.
#[derive(Clone, Copy)]
struct About<'a> {
    device: &'a Device,
    cause: &'a Cause,
    /// Its record.
    at: (u64, Tag),
    /// [`Place::submission`].
    rank: u64,
}

fn read_at_rest(
    executor: &mut Executor,
    state: &State,
    about: About,
    queue: vk::Queue,
    reads: Vec<Read>,
) -> Step {
    let (device, timeout) = (about.device, executor.options.timeout);
    for some in in_groups(reads) {
        let (readback, commands) = record(executor, (device, queue), some)?;
        // SAFETY: the commands are for this queue, and recording has reset the fence.
        let outcome =
            unsafe { device.submit_and_wait((queue, timeout), commands, readback.marker()) };
        observe(executor, state, about, keeping(readback, outcome)?)?;
    }
    Ok(())
}

/// For a readback whose marker has been reached.
fn observe(
    executor: &mut Executor,
    state: &State,
    About { device, cause, at, rank }: About,
    done: Readback,
) -> Step {
    let Some(inspection) = executor.inspections.get_mut(&device.id) else { return Ok(()) };
    let (call, submission) = (executor.findings.at.0, rank);
    // SAFETY: it has finished.
    for (read, bytes) in unsafe { done.results() } {
        let (object, offset, size) = (read.object, read.bytes.start, read.size());
        let rows = match &read.source {
            Source::Buffer(_) => None,
            Source::Image(rows) => Some((rows.subresource, rows.format)),
        };
        let place = Place { call, submission, object, offset, size };
        let (has_clocks, has_atomics) = (inspection.has_clocks, read.is_after_atomics);
        let region = Region { place, cause, at, rows, noise: Noise { has_clocks, has_atomics } };
        match bytes {
            Some(bytes) => executor.findings.region(state, &region, &bytes)?,
            None if executor.findings.expects(state, &region)? => {}
            None => executor.findings.uncompared(Uncompared::Unread),
        }
    }
    inspection.spare.extend((inspection.spare.len() < MOST_SPARE).then_some(done));
    Ok(())
}
