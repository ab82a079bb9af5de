//! A model of the queues, which has only their waits and signals.

use std::collections::{BTreeMap, VecDeque};

use ash::vk::{ObjectType, PipelineStageFlags as Stages};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, ObjectId, Restore};
use vkpin_state::is_submission;
use vkpin_vulkan::parameters as p;

use crate::batches::batches_of;

#[derive(Clone, Copy)]
enum Step {
    Wait(ObjectId, u64),
    Signal(ObjectId, u64),
    WaitForEvent(ObjectId),
    /// With the stages that set it, or `None` to reset it.
    SetEvent(ObjectId, Option<Stages>),
    /// A batch has got past its semaphores.
    Run,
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

/// All that a command buffer does to events, in a size that its secondary ones cannot multiply.
#[derive(Clone, Default)]
struct EventUse {
    /// Those that it waits for without having set them, and whether it resets them first.
    awaited: BTreeMap<ObjectId, bool>,
    /// How it leaves each.
    left: BTreeMap<ObjectId, Option<Stages>>,
}

impl EventUse {
    fn add(&mut self, step: Step) {
        match step {
            Step::SetEvent(event, stages) => _ = self.left.insert(event, stages),
            Step::WaitForEvent(event) => match self.left.remove(&event) {
                Some(set @ Some(_)) => _ = self.left.insert(event, set),
                left => *self.awaited.entry(event).or_default() |= left.is_some(),
            },
            _ => {}
        }
    }

    fn steps(&self) -> impl Iterator<Item = Step> {
        let resets =
            self.awaited.iter().filter(|it| *it.1).map(|(&event, _)| Step::SetEvent(event, None));
        let waits = self.awaited.keys().map(|&event| Step::WaitForEvent(event));
        resets
            .chain(waits)
            .chain(self.left.iter().map(|(&event, &stages)| Step::SetEvent(event, stages)))
    }
}

/// Runs each queue as far as it can get.
#[derive(Default)]
pub struct Schedule {
    queues: BTreeMap<ObjectId, VecDeque<Step>>,
    semaphores: FxHashMap<ObjectId, Semaphore>,
    set_events: BTreeMap<ObjectId, Stages>,
    /// The queues that have run a part of their first submission.
    begun: FxHashSet<ObjectId>,
    /// By command buffer.
    event_uses: FxHashMap<ObjectId, EventUse>,
}

impl Schedule {
    pub fn follows(command: CommandId) -> bool {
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

    pub fn is_idle(&self) -> bool {
        self.queues.is_empty()
    }

    /// Each with the stages that have set it.
    pub fn set_events(&self) -> &BTreeMap<ObjectId, Stages> {
        &self.set_events
    }

    /// The value of a timeline semaphore that no other process can signal.
    pub fn timeline(&self, semaphore: ObjectId) -> Option<u64> {
        self.semaphores.get(&semaphore).filter(|it| it.is_private_timeline).map(|it| it.value)
    }

    pub fn restore(&mut self, restore: &Restore) {
        if let Restore::Event { event, stages } = *restore {
            self.set_events.insert(event, Stages::from_raw(stages));
        }
    }

    /// Whether each submission has either ended or done nothing yet.
    pub fn is_between_submissions(&self) -> bool {
        self.begun.is_empty()
    }

    /// Follows a call, and runs the queues as far as they then get. Returns the call numbers of the submissions that end.
    pub fn advance(&mut self, number: u64, call: &Call) -> Vec<u64> {
        self.follow(number, call);
        if self.is_idle() { Vec::new() } else { self.run() }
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
            SET_EVENT => self.set_events.extend(events.map(|it| (it, Stages::HOST))),
            RESET_EVENT | DESTROY_EVENT => events.for_each(|it| _ = self.set_events.remove(&it)),
            BEGIN_COMMAND_BUFFER | FREE_COMMAND_BUFFERS => {
                command_buffers.for_each(|it| _ = self.event_uses.remove(&it))
            }
            CMD_SET_EVENT | CMD_SET_EVENT2 => {
                let is_older = call.command() == CMD_SET_EVENT;
                let stages = if is_older {
                    call.args::<p::CmdSetEvent>().stage_mask()
                } else {
                    Stages::ALL_COMMANDS
                };
                self.record(call, events.map(|it| Step::SetEvent(it, Some(stages))))
            }
            CMD_RESET_EVENT | CMD_RESET_EVENT2 => {
                self.record(call, events.map(|it| Step::SetEvent(it, None)))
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
        let value = info.initial_value().filter(|_| !info.is_shared());
        let (is_private_timeline, value) = (value.is_some(), value.unwrap_or(0));
        let semaphore = Semaphore { is_private_timeline, signals_submitted: 0, value };
        self.semaphores.insert(args.semaphore(), semaphore);
    }

    fn record(&mut self, call: &Call, new: impl Iterator<Item = Step>) {
        let Some(owner) = call.handles().first() else { return };
        new.for_each(|step| self.event_uses.entry(owner.id).or_default().add(step));
    }

    fn event_steps_of(&self, command_buffers: impl Iterator<Item = ObjectId>) -> Vec<Step> {
        let mut all = EventUse::default();
        let steps =
            command_buffers.filter_map(|it| self.event_uses.get(&it)).flat_map(EventUse::steps);
        steps.for_each(|step| all.add(step));
        all.steps().collect()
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
            steps.push(Step::Run);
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
            Step::WaitForEvent(event) => return self.set_events.contains_key(&event),
            Step::Signal(id, value) => {
                self.semaphores.entry(id).and_modify(|it| it.value = value.max(it.value));
            }
            Step::SetEvent(event, Some(stages)) => _ = self.set_events.insert(event, stages),
            Step::SetEvent(event, None) => _ = self.set_events.remove(&event),
            Step::Run | Step::End(_) => {}
        }
        true
    }

    fn run(&mut self) -> Vec<u64> {
        let (mut queues, mut ended, mut has_moved) =
            (std::mem::take(&mut self.queues), Vec::new(), true);
        while std::mem::take(&mut has_moved) {
            for (queue, steps) in &mut queues {
                while let Some(&step) = steps.front()
                    && self.take(step)
                {
                    steps.pop_front();
                    has_moved = true;
                    match step {
                        Step::Run => _ = self.begun.insert(*queue),
                        Step::End(number) => {
                            self.begun.remove(queue);
                            ended.push(number);
                        }
                        _ => {}
                    }
                }
            }
        }
        queues.retain(|_, steps| !steps.is_empty());
        self.queues = queues;
        ended
    }
}
