//! Follows a trace, and tells at which places it can be cut.

use std::collections::VecDeque;

use ash::vk::ObjectType;
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{
    Call, CommandId, Decoder, Error, Look, Mark, ObjectId, RawRecord, Record, Restore, Tag,
};
use vkpin_state::{frames_ended_by, has_effect, is_submission};

use crate::holds::Schedule;

/// The place before a record, with how many submissions and frames come before it.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub record: u64,
    pub submissions: u64,
    pub frames: u64,
}

/// A place at which the device can be at rest.
#[derive(Clone, Copy)]
pub struct Rest {
    /// It counts only what has run.
    pub place: Place,
    /// From this record up to the place, each submission is held and has done nothing yet.
    pub held_from: Option<u64>,
}

/// What a record is to a range.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Submission,
    Presentation,
    /// It shows what earlier work computed, and no look stands for it.
    Reading,
    /// A cut is smaller if it begins after this: it ends objects, or belongs to a prologue.
    Shedding,
    Other,
}

#[derive(Default)]
pub struct Walk {
    pub place: Place,
    schedule: Schedule,
    /// The call of each submission that has not ended, with the place before it and its looks.
    unfinished: VecDeque<(u64, Place)>,
    /// The last call that a held submission cannot be moved behind: it may be about that submission's image or memory.
    last_obstacle: u64,
    /// The device of each queue.
    pub devices: FxHashMap<ObjectId, ObjectId>,
    /// By queue, the record of the first look of its next submission.
    planned: FxHashMap<ObjectId, u64>,
    /// By device, the results that have been announced, and whether a look stands for them.
    announced: FxHashMap<ObjectId, (u32, bool)>,
    has_unseen_reads: bool,
    is_in_prologue: bool,
}

impl Walk {
    /// `None` unless the submissions up to some one have ended, the others have done nothing, and no look is half recorded.
    pub fn rest(&self) -> Option<Rest> {
        let is_amid_records =
            !self.planned.is_empty() || !self.announced.is_empty() || self.has_unseen_reads;
        if is_amid_records || self.is_in_prologue {
            return None;
        }
        let Some(&(_, before)) = self.unfinished.front() else {
            return Some(Rest { place: self.place, held_from: None });
        };
        let are_the_last =
            before.submissions + self.unfinished.len() as u64 == self.place.submissions;
        let place = Place { record: self.place.record, ..before };
        (are_the_last && self.holds_from(before.record))
            .then_some(Rest { place, held_from: Some(before.record) })
    }

    /// Whether the submissions from this record on are still all held, and nothing stands in the way of leaving them out.
    pub fn holds_from(&self, record: u64) -> bool {
        let first = self.unfinished.front();
        first.is_some_and(|&(call, before)| before.record == record && self.last_obstacle < call)
            && self.schedule.is_between_submissions()
    }

    pub fn follow(&mut self, raw: &RawRecord, decoder: &mut Decoder) -> Result<Role, Error> {
        self.place.record = raw.number + 1;
        let command = raw.tag.command().map(CommandId::canonical);
        if let Some(
            QUEUE_PRESENT_KHR | ACQUIRE_NEXT_IMAGE_KHR | ACQUIRE_NEXT_IMAGE2_KHR | FREE_MEMORY,
        ) = command
        {
            self.last_obstacle = raw.number;
        }
        let is_wanted = match command {
            Some(GET_QUERY_POOL_RESULTS | COPY_IMAGE_TO_MEMORY) => return Ok(Role::Reading),
            Some(GET_DEVICE_QUEUE | GET_DEVICE_QUEUE2 | QUEUE_PRESENT_KHR) => true,
            Some(command)
                if command.info().handling.ends_objects && !Schedule::follows(command) =>
            {
                return Ok(Role::Shedding);
            }
            Some(command) => Schedule::follows(command),
            None => ![Tag::HOST_WRITE, Tag::SHARED_WRITE].contains(&raw.tag),
        };
        if !is_wanted {
            return Ok(Role::Other);
        }
        Ok(match raw.parse(decoder)? {
            Record::Call(call) => self.call(raw.number, &call),
            Record::Look(look) => self.look(raw.number, &look),
            Record::Results(results) => match self.announced.remove(&results.device) {
                Some((left, has_look)) => self.announce(results.device, left - 1, has_look),
                None => Role::Reading,
            },
            Record::DeviceLost(_) => Role::Reading,
            Record::Restore(restore) => {
                self.schedule.restore(&restore);
                self.is_in_prologue = restore != Restore::End;
                Role::Shedding
            }
            _ => Role::Other,
        })
    }

    fn announce(&mut self, device: ObjectId, results: u32, has_look: bool) -> Role {
        self.announced.extend((results > 0).then_some((device, (results, has_look))));
        if has_look { Role::Other } else { Role::Reading }
    }

    fn look(&mut self, record: u64, look: &Look) -> Role {
        match *look {
            Look::Planned { queue, .. } => _ = self.planned.entry(queue).or_insert(record),
            Look::Marked { mark: Mark::Read, .. } => self.has_unseen_reads = true,
            Look::Seen { device, number, results, .. } => {
                self.has_unseen_reads &= number.is_some();
                return self.announce(device, results, number.is_some());
            }
            _ => {}
        }
        Role::Other
    }

    fn call(&mut self, number: u64, call: &Call) -> Role {
        let (command, queue) = (call.command(), call.objects_of_type(ObjectType::QUEUE).next());
        let first_look =
            queue.filter(|_| is_submission(command)).and_then(|it| self.planned.remove(&it));
        if !has_effect(call) {
            return Role::Other;
        }
        if is_submission(command) {
            self.unfinished
                .push_back((number, Place { record: first_look.unwrap_or(number), ..self.place }));
            self.place.submissions += 1;
        }
        self.place.frames += frames_ended_by(call);
        match command {
            QUEUE_PRESENT_KHR => return Role::Presentation,
            GET_DEVICE_QUEUE | GET_DEVICE_QUEUE2 => {
                self.devices.extend(queue.zip(call.objects_of_type(ObjectType::DEVICE).next()))
            }
            _ => {
                for ended in self.schedule.advance(number, call) {
                    _ = self
                        .unfinished
                        .binary_search_by_key(&ended, |it| it.0)
                        .map(|it| self.unfinished.remove(it));
                }
            }
        }
        if is_submission(command) { Role::Submission } else { Role::Other }
    }
}
