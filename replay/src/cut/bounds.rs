//! Finds the records at which a range of frames or submissions begins and ends.

use std::ops::Range;

use rustc_hash::FxHashMap;
use vkpin_format::{Cut, Decoder, Look, ObjectId, RawRecord, Record, Tag, Trace};
use vkpin_state::is_submission;

use super::walk::{Place, Rest, Role, Walk};
use crate::progress::{Activity, Progress};
use crate::report::{Failure, FailureKind};
use crate::task::{Excerpt, Unit};

pub struct Bounds {
    /// The numbers of its records.
    pub body: Range<u64>,
    /// The numbers within which its submissions lie. A held one is recorded before those ahead of it have run.
    work: Range<u64>,
    pub cut: Cut,
    /// The device of each queue.
    pub devices: FxHashMap<ObjectId, ObjectId>,
}

impl Bounds {
    fn new(trace: &Trace, walk: Walk, [start, end]: [Rest; 2]) -> Self {
        let (whole, from, to) =
            (trace.summary().cut.unwrap_or(Cut::new([1, 0], [1, 0])), start.place, end.place);
        let cut = Cut::new(
            [whole.original_submission(from.submissions + 1), to.submissions - from.submissions],
            [whole.original_frame(from.frames + 1), to.frames - from.frames],
        );
        let work = start.held_from.unwrap_or(from.record)..end.held_from.unwrap_or(to.record);
        Self { body: from.record..to.record, work, cut, devices: walk.devices }
    }

    /// The number of the first record that may belong to the cut.
    pub fn first(&self) -> u64 {
        self.work.start
    }

    /// Whether a record belongs to the range.
    pub fn has(&self, raw: &RawRecord) -> bool {
        match [&self.body, &self.work].map(|it| it.contains(&raw.number)) {
            [is_in_body, is_in_work] if is_in_body == is_in_work || !is_work(raw) => is_in_body,
            [_, is_in_work] => is_in_work,
        }
    }

    /// Whether it is work of this range or a later one, which must not run on the way to the start.
    pub fn is_held_at_start(&self, raw: &RawRecord) -> bool {
        raw.number >= self.work.start && is_work(raw)
    }
}

/// Whether it is a submission, or the plan of a look behind one.
fn is_work(raw: &RawRecord) -> bool {
    raw.tag.command().is_some_and(|it| is_submission(it.canonical()))
        || raw.tag == Tag::LOOK
            && matches!(raw.parse(&mut Decoder::new()), Ok(Record::Look(Look::Planned { .. })))
}

pub fn find(trace: &Trace, range: Excerpt, progress: &Progress) -> Result<Bounds, Failure> {
    let Excerpt { unit, first, last } = range;
    let count = |place: Place| if unit == Unit::Frames { place.frames } else { place.submissions };
    let (mut records, mut decoder, mut walk) = (trace.records(), Decoder::new(), Walk::default());
    let mut start = Rest { place: Place { record: 1, ..Place::default() }, held_from: None };
    // The place before the first work that was asked for, and whether the start should move on.
    let (mut wanted, mut is_start_behind, mut end) = (None::<Place>, false, None::<Rest>);
    while let Some(raw) = records.read()? {
        progress.set_activity(Activity::Finding, raw.number);
        let before = walk.place;
        let role = walk.follow(&raw, &mut decoder)?;
        let is_work =
            role == Role::Submission || role == Role::Presentation && unit == Unit::Frames;
        // A submission belongs to the frame that has yet to end.
        if is_work
            && wanted.is_none()
            && (1..=count(walk.place).max(count(before) + 1)).contains(&first)
        {
            wanted = Some(before);
        }
        is_start_behind |= wanted.is_none() && matches!(role, Role::Presentation | Role::Shedding);
        let rest = walk.rest();
        match (&mut end, rest) {
            // What shows the results of the last work belongs to the range, until there is more work.
            (Some(end), _) => {
                let has_moved_on = end.held_from.is_some_and(|it| !walk.holds_from(it));
                if is_work || has_moved_on {
                    return Ok(Bounds::new(trace, walk, [start, *end]));
                }
                if matches!(role, Role::Reading | Role::Presentation) {
                    end.place.record = walk.place.record;
                    end.place.frames += walk.place.frames - before.frames;
                }
            }
            (None, Some(rest)) if wanted.is_some() && count(rest.place) >= last => end = Some(rest),
            (None, Some(Rest { place, held_from })) => {
                let is_early = wanted.is_none_or(|it| {
                    place.submissions <= it.submissions && place.frames <= it.frames
                });
                if is_early && (is_start_behind || place.submissions > start.place.submissions) {
                    (start, is_start_behind) = (Rest { place, held_from }, false);
                }
            }
            (None, None) => {}
        }
    }
    let all = count(walk.place);
    if first == 0 || first > all || last > all && last != u64::MAX {
        return Err(outside(range, all));
    }
    let end = end
        .filter(|it| it.held_from.is_some())
        .unwrap_or(Rest { place: walk.place, held_from: None });
    Ok(Bounds::new(trace, walk, [start, end]))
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
