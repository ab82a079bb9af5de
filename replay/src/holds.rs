//! Tells from the trace alone which submissions cannot run at once, and which later call lets them.
//!
//! A submission is *held* if it waits for a timeline value or an event that only a later call brings, or stands
//! behind one that does. A replay that waited for it would never make that call.

use std::collections::{BTreeMap, VecDeque};

use ash::vk::{self, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, Decoder, ObjectId, Records, Trace};
use vkpin_state::{has_effect, is_submission};
use vkpin_vulkan::parameters as p;

use crate::batches::batches_of;

/// Secondary command buffers can multiply a few records into any number of steps.
const MOST_EVENT_STEPS: usize = 1 << 12;

/// What happens between a submission and its running.
#[derive(Debug, PartialEq)]
pub struct Hold {
    /// The call after which it runs to its end: its own, unless it is held. `None` if there is none.
    pub until: Option<u64>,
    /// The buffers, images, swapchains and allocations that end meanwhile.
    pub ended: FxHashSet<ObjectId>,
    /// The application takes a buffer's address meanwhile, perhaps for the first time.
    pub has_new_addresses: bool,
}

#[derive(Clone, Copy)]
enum Step {
    Wait(ObjectId, u64),
    Signal(ObjectId, u64),
    WaitForEvent(ObjectId),
    SetEvent(ObjectId, bool),
    /// Of the submission with this call number.
    End(u64),
}

/// A binary semaphore is treated as a timeline that counts its signals. So is a timeline that another process can
/// signal, since the replay waits only for those of its signals that were submitted earlier.
#[derive(Default)]
struct Semaphore {
    is_private_timeline: bool,
    signals_submitted: u64,
    value: u64,
}

/// Runs each queue as far as it can get.
#[derive(Default)]
struct Schedule {
    queues: BTreeMap<ObjectId, VecDeque<Step>>,
    semaphores: FxHashMap<ObjectId, Semaphore>,
    set_events: FxHashSet<ObjectId>,
    /// What each command buffer does to events.
    event_steps: FxHashMap<ObjectId, Vec<Step>>,
}

fn ends_a_resource(command: CommandId) -> bool {
    matches!(command, DESTROY_BUFFER | DESTROY_IMAGE | DESTROY_SWAPCHAIN_KHR | FREE_MEMORY)
}

impl Schedule {
    fn follows(command: CommandId) -> bool {
        let about_events = [
            [SET_EVENT, RESET_EVENT, DESTROY_EVENT],
            [CMD_SET_EVENT, CMD_RESET_EVENT, CMD_WAIT_EVENTS],
            [CMD_SET_EVENT2, CMD_RESET_EVENT2, CMD_WAIT_EVENTS2],
            [BEGIN_COMMAND_BUFFER, CMD_EXECUTE_COMMANDS, FREE_COMMAND_BUFFERS],
        ];
        let about_semaphores =
            [CREATE_SEMAPHORE, DESTROY_SEMAPHORE, SIGNAL_SEMAPHORE, IMPORT_SEMAPHORE_FD_KHR];
        is_submission(command)
            || about_semaphores.contains(&command)
            || about_events.as_flattened().contains(&command)
    }

    fn follow(&mut self, number: u64, call: &Call) {
        let events = call.objects_of_type(ObjectType::EVENT);
        let mut semaphores = call.objects_of_type(ObjectType::SEMAPHORE);
        let command_buffers = call.objects_of_type(ObjectType::COMMAND_BUFFER);
        match call.command() {
            CREATE_SEMAPHORE => self.create_semaphore(call),
            DESTROY_SEMAPHORE => semaphores.for_each(|it| _ = self.semaphores.remove(&it)),
            IMPORT_SEMAPHORE_FD_KHR => {
                let imported = semaphores.next().and_then(|it| self.semaphores.get_mut(&it));
                if let Some(it) = imported.filter(|it| it.is_private_timeline) {
                    *it = Semaphore::default();
                }
            }
            SIGNAL_SEMAPHORE => {
                let info = call.args::<p::SignalSemaphore>().signal_info();
                let step = self.signal(ObjectId::of(info.semaphore), info.value);
                self.take(step);
            }
            SET_EVENT => self.set_events.extend(events),
            RESET_EVENT | DESTROY_EVENT => events.for_each(|it| _ = self.set_events.remove(&it)),
            BEGIN_COMMAND_BUFFER | FREE_COMMAND_BUFFERS => {
                command_buffers.for_each(|it| _ = self.event_steps.remove(&it))
            }
            CMD_SET_EVENT | CMD_SET_EVENT2 => {
                self.record(call, events.map(|it| Step::SetEvent(it, true)))
            }
            CMD_RESET_EVENT | CMD_RESET_EVENT2 => {
                self.record(call, events.map(|it| Step::SetEvent(it, false)))
            }
            CMD_WAIT_EVENTS | CMD_WAIT_EVENTS2 => self.record(call, events.map(Step::WaitForEvent)),
            CMD_EXECUTE_COMMANDS => {
                let steps = self.event_steps_of(command_buffers.skip(1));
                self.record(call, steps.into_iter())
            }
            _ => self.submit(number, call),
        }
    }

    fn create_semaphore(&mut self, call: &Call) {
        let args = call.args::<p::CreateSemaphore>();
        let info = args.create_info();
        let is_shared = info.chained::<vk::ExportSemaphoreCreateInfo>().is_some_and(|it| {
            it.handle_types.contains(vk::ExternalSemaphoreHandleTypeFlags::OPAQUE_FD)
        });
        let timeline = (info.chained::<vk::SemaphoreTypeCreateInfo>())
            .filter(|it| it.semaphore_type == vk::SemaphoreType::TIMELINE && !is_shared);
        let (is_private_timeline, value) =
            (timeline.is_some(), timeline.map_or(0, |it| it.initial_value));
        let semaphore = Semaphore { is_private_timeline, signals_submitted: 0, value };
        self.semaphores.insert(args.semaphore(), semaphore);
    }

    fn record(&mut self, call: &Call, new: impl Iterator<Item = Step>) {
        let mut new = new.peekable();
        if let (Some(owner), Some(_)) = (call.handles().first(), new.peek()) {
            let steps = self.event_steps.entry(owner.id).or_default();
            steps.extend(new.take(MOST_EVENT_STEPS - steps.len()));
        }
    }

    fn event_steps_of(&self, command_buffers: impl Iterator<Item = ObjectId>) -> Vec<Step> {
        let steps = command_buffers.filter_map(|it| self.event_steps.get(&it)).flatten();
        steps.copied().take(MOST_EVENT_STEPS).collect()
    }

    fn wait(&self, id: ObjectId, value: u64) -> Step {
        let counted = self.semaphores.get(&id).filter(|it| !it.is_private_timeline);
        Step::Wait(id, counted.map_or(value, |it| it.signals_submitted))
    }

    fn signal(&mut self, id: ObjectId, value: u64) -> Step {
        let counted = self.semaphores.get_mut(&id).filter(|it| !it.is_private_timeline);
        let Some(counted) = counted else { return Step::Signal(id, value) };
        counted.signals_submitted += 1;
        Step::Signal(id, counted.signals_submitted)
    }

    fn submit(&mut self, number: u64, call: &Call) {
        let mut steps = Vec::new();
        for batch in batches_of(call) {
            steps.extend(batch.waits.iter().map(|&(id, value)| self.wait(id, value)));
            steps.extend(self.event_steps_of(batch.command_buffers.into_iter()));
            steps.extend(batch.signals.iter().map(|&(id, value)| self.signal(id, value)));
        }
        steps.push(Step::End(number));
        let queue = call.handles().first().map_or(ObjectId(0), |it| it.id);
        self.queues.entry(queue).or_default().extend(steps);
    }

    /// False if the step has to wait.
    fn take(&mut self, step: Step) -> bool {
        match step {
            Step::Wait(id, value) => {
                return self.semaphores.get(&id).is_none_or(|it| it.value >= value);
            }
            Step::WaitForEvent(event) => return self.set_events.contains(&event),
            Step::Signal(id, value) => {
                self.semaphores.entry(id).and_modify(|it| it.value = value.max(it.value));
            }
            Step::SetEvent(event, true) => _ = self.set_events.insert(event),
            Step::SetEvent(event, false) => _ = self.set_events.remove(&event),
            Step::End(_) => {}
        }
        true
    }

    /// Returns the call numbers of the submissions that have come to their end.
    fn run(&mut self) -> Vec<u64> {
        let (mut queues, mut ended, mut has_moved) =
            (std::mem::take(&mut self.queues), Vec::new(), true);
        while std::mem::take(&mut has_moved) {
            for steps in queues.values_mut() {
                while let Some(&step) = steps.front()
                    && self.take(step)
                {
                    steps.pop_front();
                    has_moved = true;
                    if let Step::End(number) = step {
                        ended.push(number);
                    }
                }
            }
        }
        queues.retain(|_, steps| !steps.is_empty());
        self.queues = queues;
        ended
    }
}

/// A second cursor, which goes only as far as it must.
pub struct Holds {
    /// `None` at the end. Damage is an end too, and the main cursor reports it.
    cursor: Option<(Records, Decoder)>,
    schedule: Schedule,
    /// For the submissions that have not been asked about.
    releases: BTreeMap<u64, u64>,
    /// The calls that ended a resource while something was held, and those that took an address, which have no id.
    changes: VecDeque<(u64, Option<ObjectId>)>,
}

impl Holds {
    pub fn new(trace: &Trace) -> Self {
        let (schedule, releases, changes) = Default::default();
        Self { cursor: Some((trace.records(), Decoder::new())), schedule, releases, changes }
    }

    /// For the submission that is call `number`. Submissions must be asked about in order.
    pub fn of(&mut self, number: u64) -> Hold {
        while self.cursor.is_some() && !self.releases.contains_key(&number) {
            if self.read_one().is_none() {
                self.cursor = None;
            }
        }
        let until = self.releases.remove(&number);
        self.changes.drain(..self.changes.partition_point(|&(call, _)| call < number));
        let meanwhile =
            self.changes.iter().take_while(|&&(call, _)| Some(call) < until).map(|it| it.1);
        let has_new_addresses = meanwhile.clone().any(|id| id.is_none());
        Hold { until, ended: meanwhile.flatten().collect(), has_new_addresses }
    }

    /// All that ends while some submission is held, from a cursor that has not moved.
    pub fn all_ended(mut self) -> FxHashSet<ObjectId> {
        while self.read_one().is_some() {
            self.releases.clear();
        }
        self.changes.into_iter().filter_map(|(_, id)| id).collect()
    }

    fn read_one(&mut self) -> Option<()> {
        let (records, decoder) = self.cursor.as_mut()?;
        let record = records.read().ok()??;
        let Some(command) = record.tag.command().map(CommandId::canonical) else { return Some(()) };
        let is_change = (ends_a_resource(command) || command == GET_BUFFER_DEVICE_ADDRESS)
            && !self.schedule.queues.is_empty();
        if !is_change && !Schedule::follows(command) {
            return Some(());
        }
        let (number, call) = (record.number, record.parse_call(decoder).ok()??);
        if is_change {
            let ended = call.destroyed();
            self.changes
                .extend((ended.is_some() || !ends_a_resource(command)).then_some((number, ended)));
        } else if has_effect(&call) {
            self.schedule.follow(number, &call);
            self.releases.extend(self.schedule.run().into_iter().map(|it| (it, number)));
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use vkpin_test_records::Recording;

    use super::*;

    const QUEUES: [u64; 2] = [10, 11];
    const TIMELINE: u64 = 20;
    const BINARY: u64 = 21;

    fn releases<const N: usize>(recording: &Recording, submissions: [u64; N]) -> [Option<u64>; N] {
        let mut holds = Holds::new(&recording.trace());
        submissions.map(|call| holds.of(call).until)
    }

    #[test]
    fn a_wait_for_a_later_value_holds_its_queue_and_whatever_waits_for_that() {
        let mut it = Recording::default();
        it.timeline(TIMELINE, 1);
        it.binary_semaphore(BINARY);
        let free = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
        let held = it.submit(QUEUES[0], &[], [&[(TIMELINE, 3)], &[]]);
        let behind = it.submit(QUEUES[0], &[], [&[], &[(BINARY, 0)]]);
        let beside = it.submit(QUEUES[1], &[], [&[], &[(TIMELINE, 2)]]);
        let across = it.submit(QUEUES[1], &[], [&[(BINARY, 0)], &[(BINARY, 0)]]);
        let signal = it.signal(TIMELINE, 3);
        let never = it.submit(QUEUES[1], &[], [&[(TIMELINE, 4)], &[]]);
        assert_eq!(
            releases(&it, [free, held, behind, beside, across, never]),
            [Some(free), Some(signal), Some(signal), Some(beside), Some(signal), None]
        );
    }

    #[test]
    fn another_queue_can_release_a_submission_and_so_can_an_event() {
        let mut it = Recording::default();
        it.timeline(TIMELINE, 0);
        let held = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
        let other = it.submit(QUEUES[1], &[], [&[], &[(TIMELINE, 1)]]);
        it.wait_for_event(30, 31);
        let waiting = it.submit(QUEUES[0], &[30], [&[], &[]]);
        let set = it.set_event(31);
        let again = it.submit(QUEUES[0], &[30], [&[], &[]]);
        assert_eq!(
            releases(&it, [held, other, waiting, again]),
            [other, other, set, again].map(Some)
        );
    }

    #[test]
    fn only_what_ends_during_a_hold_is_listed() {
        let mut it = Recording::default();
        it.timeline(TIMELINE, 0);
        it.destroy_buffer(30);
        let first = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
        it.free(31);
        let second = it.submit(QUEUES[0], &[], [&[(TIMELINE, 2)], &[]]);
        it.signal(TIMELINE, 1);
        it.destroy_buffer(32);
        it.buffer_address(33, 0x100);
        it.signal(TIMELINE, 2);
        it.free(34);
        let mut holds = Holds::new(&it.trace());
        let seen = [first, second]
            .map(|call| holds.of(call))
            .map(|it| (Vec::from_iter(it.ended), it.has_new_addresses));
        assert_eq!(seen, [(vec![ObjectId(31)], false), (vec![ObjectId(32)], true)]);
    }
}
