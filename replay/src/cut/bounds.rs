//! Finds the records at which a range of frames or submissions begins and ends.

use ash::vk::ObjectType;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{
    Call, CommandId, Cut, Decoder, Look, Mark, ObjectId, RawRecord, Record, Restore, Tag, Trace,
};
use vkpin_state::{frames_ended_by, has_effect, is_submission};

use crate::holds::Schedule;
use crate::progress::{Activity, Progress};
use crate::report::{Failure, FailureKind};
use crate::task::{Excerpt, Unit};

/// The place before a record, with what has ended by then.
#[derive(Clone, Copy, Default)]
struct Place {
    record: u64,
    submissions: u64,
    frames: u64,
}

impl Place {
    fn count(self, unit: Unit) -> u64 {
        match unit {
            Unit::Frames => self.frames,
            Unit::Submissions => self.submissions,
        }
    }
}

pub struct Bounds {
    /// The numbers of the records that are copied whole.
    pub body: std::ops::Range<u64>,
    pub cut: Cut,
    /// The device of each queue.
    pub devices: FxHashMap<ObjectId, ObjectId>,
}

/// What a record is to a range.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Submission,
    Presentation,
    /// It shows what earlier work computed, and no look stands for it.
    Reading,
    /// A cut is smaller if it begins after this: it ends objects, or belongs to a prologue.
    Shedding,
    Other,
}

/// Follows what keeps a trace from being cut between two records.
#[derive(Default)]
struct Walk {
    place: Place,
    schedule: Schedule,
    devices: FxHashMap<ObjectId, ObjectId>,
    /// The queues whose next submission has a look.
    planned: FxHashSet<ObjectId>,
    /// By device, the results that have been announced, and whether a look stands for them.
    announced: FxHashMap<ObjectId, (u32, bool)>,
    has_unseen_reads: bool,
    is_in_prologue: bool,
}

impl Walk {
    fn is_at_rest(&self) -> bool {
        self.schedule.is_idle()
            && self.planned.is_empty()
            && self.announced.is_empty()
            && !self.has_unseen_reads
            && !self.is_in_prologue
    }

    fn follow(&mut self, raw: &RawRecord, decoder: &mut Decoder) -> Result<Role, Failure> {
        self.place.record = raw.number + 1;
        let is_wanted = match raw.tag.command().map(CommandId::canonical) {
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
            Record::Look(look) => self.look(&look),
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

    fn look(&mut self, look: &Look) -> Role {
        match *look {
            Look::Planned { queue, .. } => _ = self.planned.insert(queue),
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
        if let Some(queue) = queue.filter(|_| is_submission(command)) {
            self.planned.remove(&queue);
        }
        if !has_effect(call) {
            return Role::Other;
        }
        self.place.frames += frames_ended_by(call);
        match command {
            QUEUE_PRESENT_KHR => return Role::Presentation,
            GET_DEVICE_QUEUE | GET_DEVICE_QUEUE2 => {
                self.devices.extend(queue.zip(call.objects_of_type(ObjectType::DEVICE).next()))
            }
            _ => self.schedule.advance(number, call),
        }
        self.place.submissions += u64::from(is_submission(command));
        if is_submission(command) { Role::Submission } else { Role::Other }
    }
}

pub fn find(trace: &Trace, range: Excerpt, progress: &Progress) -> Result<Bounds, Failure> {
    let Excerpt { unit, first, last } = range;
    let (mut records, mut decoder, mut walk) = (trace.records(), Decoder::new(), Walk::default());
    let mut start = Place { record: 1, ..Place::default() };
    let (mut has_begun, mut is_start_behind, mut end) = (false, false, None);
    while let Some(raw) = records.read()? {
        progress.set_activity(Activity::Finding, raw.number);
        let before = walk.place;
        let role = walk.follow(&raw, &mut decoder)?;
        let is_work =
            role == Role::Submission || role == Role::Presentation && unit == Unit::Frames;
        // A submission belongs to the frame that has yet to end.
        let reached = walk.place.count(unit).max(before.count(unit) + 1);
        has_begun |= is_work && (1..=reached).contains(&first);
        if !has_begun {
            is_start_behind |= !matches!(role, Role::Reading | Role::Other);
            if is_start_behind && walk.is_at_rest() {
                (start, is_start_behind) = (walk.place, false);
            }
        }
        match end {
            Some(end) if is_work => return Ok(conclude(trace, walk.devices, start, end)),
            Some(_) if matches!(role, Role::Reading | Role::Presentation) => end = Some(walk.place),
            None if has_begun && walk.place.count(unit) >= last && walk.is_at_rest() => {
                end = Some(walk.place)
            }
            _ => {}
        }
    }
    let count = walk.place.count(unit);
    if first == 0 || first > count || last > count && last != u64::MAX {
        return Err(outside(range, count));
    }
    Ok(conclude(trace, walk.devices, start, walk.place))
}

fn conclude(
    trace: &Trace,
    devices: FxHashMap<ObjectId, ObjectId>,
    start: Place,
    end: Place,
) -> Bounds {
    let whole = trace.summary().cut.unwrap_or(Cut::new([1, 0], [1, 0]));
    let cut = Cut::new(
        [whole.original_submission(start.submissions + 1), end.submissions - start.submissions],
        [whole.original_frame(start.frames + 1), end.frames - start.frames],
    );
    Bounds { body: start.record..end.record, cut, devices }
}

fn outside(range: Excerpt, count: u64) -> Failure {
    let message = match (range.unit, count) {
        (Unit::Frames, 0) => {
            "the trace has no frames, since the program presented none and marked none with \
                              VK_EXT_frame_boundary; use --submissions"
                .to_owned()
        }
        (Unit::Submissions, 0) => {
            "the trace has no submissions, so there is nothing to cut".to_owned()
        }
        (unit, _) => {
            format!("the trace has {unit} 1-{count}, and not {range}; choose a range among those")
        }
    };
    Failure::new(FailureKind::Usage, message)
}
