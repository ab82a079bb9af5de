//! The submissions that the application has not seen finish.

use std::collections::VecDeque;
use std::rc::Rc;

use ash::vk::{self, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{Call, Look, LookNumber, ObjectId};
use vkpin_state::State;
use vkpin_vulkan::parameters as p;

use super::command_buffers::Commands;
use crate::batches::batches_of;

/// Older ones are taken to have finished.
const MOST_SUBMISSIONS: usize = 64;

/// The value that each timeline semaphore reaches without more help from the host.
type Timelines = FxHashMap<ObjectId, u64>;

pub struct Submission {
    /// Counting from 1.
    pub number: u64,
    pub commands: Vec<Rc<Commands>>,
    device: Option<ObjectId>,
    queue: Option<ObjectId>,
    fence: Option<ObjectId>,
    /// The last that stands behind one of its batches.
    look: Option<LookNumber>,
    /// Each semaphore that it waits for, and each that it signals, with the value for a timeline.
    waits: Vec<(ObjectId, u64)>,
    signals: Vec<(ObjectId, u64)>,
}

#[derive(Default)]
pub struct InFlight {
    submissions: VecDeque<Submission>,
    submitted: u64,
    timelines: Timelines,
    /// Those that the host has set, or that some command sets.
    set_events: FxHashSet<ObjectId>,
    /// For the next submission to each queue.
    planned: FxHashMap<ObjectId, LookNumber>,
    has_looks: bool,
}

impl Submission {
    fn is_ahead_of(&self, timelines: &Timelines) -> bool {
        self.waits
            .iter()
            .any(|(semaphore, value)| timelines.get(semaphore).is_some_and(|it| it < value))
    }

    fn is_awaited_by(&self, waits: &[(ObjectId, u64)]) -> bool {
        let is_reached = |&(signalled, value): &(ObjectId, u64)| {
            waits.iter().any(|&(semaphore, wanted)| semaphore == signalled && value <= wanted)
        };
        self.signals.iter().any(is_reached)
    }
}

impl InFlight {
    pub fn submitted(&self) -> u64 {
        self.submitted
    }

    /// Those that have commands, the oldest first.
    pub fn work(&self) -> impl Iterator<Item = &Submission> {
        self.submissions.iter().filter(|submission| !submission.commands.is_empty())
    }

    /// Whether submission `number` may be running: it has not been seen to finish, and waits for no signal or
    /// event that the host may have yet to give.
    pub fn may_be_running(&self, number: u64) -> bool {
        let mut up_to_it = self.submissions.iter().filter(|it| it.number <= number);
        self.work().any(|it| it.number == number) && !up_to_it.any(|it| self.is_held(it))
    }

    pub fn held_devices(&self) -> impl Iterator<Item = ObjectId> {
        self.submissions.iter().filter(|it| self.is_held(it)).filter_map(|it| it.device)
    }

    fn is_held(&self, submission: &Submission) -> bool {
        let mut events = submission.commands.iter().flat_map(|it| &it.events);
        submission.is_ahead_of(&self.timelines) || events.any(|it| !self.set_events.contains(it))
    }

    /// Takes in the host's signal, if there is one, and those of the submissions that nothing holds back.
    fn raise_timelines(&mut self, by_host: Option<(ObjectId, u64)>) {
        let raise = |timelines: &mut Timelines, (semaphore, value): (ObjectId, u64)| {
            timelines.entry(semaphore).and_modify(|it| *it = value.max(*it));
        };
        by_host.into_iter().for_each(|signal| raise(&mut self.timelines, signal));
        for submission in &self.submissions {
            if !submission.is_ahead_of(&self.timelines) {
                submission.signals.iter().for_each(|&signal| raise(&mut self.timelines, signal));
            }
        }
    }

    pub fn add(&mut self, call: &Call, state: &State, commands: Vec<Rc<Commands>>) -> &Submission {
        self.submitted += 1;
        if self.submissions.len() == MOST_SUBMISSIONS {
            self.submissions.pop_front();
        }
        let [queue, fence] =
            [ObjectType::QUEUE, ObjectType::FENCE].map(|it| call.objects_of_type(it).next());
        let batches = batches_of(call);
        let waits = batches.iter().flat_map(|it| &it.waits).take(MOST_SUBMISSIONS);
        let signals = batches.iter().flat_map(|it| &it.signals).take(MOST_SUBMISSIONS);
        let (waits, signals) = (waits.copied().collect(), signals.copied().collect());
        let (number, device) = (self.submitted, queue.and_then(|queue| state.get(queue)?.device));
        self.submissions.push_back(Submission {
            number,
            commands,
            device,
            queue,
            fence,
            look: queue.and_then(|queue| self.planned.remove(&queue)),
            waits,
            signals,
        });
        self.raise_timelines(None);
        &self.submissions[self.submissions.len() - 1]
    }

    /// For an event that is set at the start of a cut.
    pub fn note_set(&mut self, event: ObjectId) {
        self.set_events.insert(event);
    }

    /// A replay waits for the work whose look has been seen.
    pub fn look(&mut self, look: &Look) {
        self.has_looks = true;
        match *look {
            Look::Planned { queue, number, .. } if self.planned.len() < MOST_SUBMISSIONS => {
                _ = self.planned.insert(queue, number)
            }
            Look::Seen { device, number: Some(number), .. } => {
                self.finish(|it| (it.device, it.look) == (Some(device), Some(number)))
            }
            _ => {}
        }
    }

    /// Without looks, results are those of an idle device.
    pub fn results(&mut self, device: ObjectId) {
        if !self.has_looks {
            self.device_idle(device);
        }
    }

    fn device_idle(&mut self, device: ObjectId) {
        self.submissions.retain(|submission| submission.device != Some(device));
    }

    /// Takes out what a wait or a poll has shown to be done. When in doubt, that is more.
    pub fn follow(&mut self, call: &Call, state: &State) {
        if !matches!(
            call.result(),
            vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR | vk::Result::EVENT_SET
        ) {
            return;
        }
        let Some(owner) = call.handles().first().map(|first| first.id) else { return };
        match call.command() {
            CREATE_SEMAPHORE => {
                let args = call.args::<p::CreateSemaphore>();
                let value = args.create_info().initial_value();
                self.timelines.extend(value.map(|it| (args.semaphore(), it)));
            }
            DESTROY_SEMAPHORE => {
                _ = self.timelines.remove(&call.args::<p::DestroySemaphore>().semaphore())
            }
            SET_EVENT | CMD_SET_EVENT | CMD_SET_EVENT2 => {
                self.set_events.extend(call.objects_of_type(ObjectType::EVENT))
            }
            RESET_EVENT | DESTROY_EVENT => call
                .objects_of_type(ObjectType::EVENT)
                .for_each(|it| _ = self.set_events.remove(&it)),
            SIGNAL_SEMAPHORE => {
                let info = call.args::<p::SignalSemaphore>().signal_info();
                self.raise_timelines(Some((ObjectId::of(info.semaphore), info.value)));
            }
            DEVICE_WAIT_IDLE => self.device_idle(owner),
            GET_EVENT_STATUS | GET_QUERY_POOL_RESULTS | GET_FENCE_FD_KHR | GET_SEMAPHORE_FD_KHR => {
                self.finish_unheld(Some(owner))
            }
            // A replay waits for each frame.
            QUEUE_PRESENT_KHR => self.finish_unheld(state.get(owner).and_then(|it| it.device)),
            QUEUE_WAIT_IDLE => self.finish(|it| it.queue == Some(owner)),
            WAIT_FOR_FENCES | GET_FENCE_STATUS => self.finish(|it| {
                call.objects_of_type(ObjectType::FENCE).any(|fence| it.fence == Some(fence))
            }),
            WAIT_SEMAPHORES => {
                let info = call.args::<p::WaitSemaphores>().wait_info();
                let semaphores = info.semaphores().iter().copied().map(ObjectId::of);
                let waits = Vec::from_iter(semaphores.zip(info.values().iter().copied()));
                self.finish(|it| it.is_awaited_by(&waits));
            }
            GET_SEMAPHORE_COUNTER_VALUE => {
                let args = call.args::<p::GetSemaphoreCounterValue>();
                self.finish(|it| it.is_awaited_by(&[(args.semaphore(), args.value())]));
            }
            _ => {}
        }
    }

    /// For a call that shows some of a device's work to be done, but not which.
    fn finish_unheld(&mut self, device: Option<ObjectId>) {
        let submissions = std::mem::take(&mut self.submissions).into_iter();
        self.submissions =
            submissions.filter(|it| it.device != device || self.is_held(it)).collect();
    }

    /// With each, all that came before it on its queue is done, and all that it waited for.
    fn finish(&mut self, is_done: impl Fn(&Submission) -> bool) {
        let (mut queues, mut waits) = (Vec::new(), Vec::new());
        for index in (0..self.submissions.len()).rev() {
            let it = &self.submissions[index];
            if is_done(it) || queues.contains(&it.queue) || it.is_awaited_by(&waits) {
                queues.push(it.queue);
                waits.extend(&it.waits);
                self.submissions.remove(index);
            }
        }
    }
}
