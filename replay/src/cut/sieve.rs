//! Decides which records of a range and of its tail go into the cut.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::{ALLOCATE_MEMORY, QUEUE_PRESENT_KHR};
use vkpin_format::{
    Decoder, Error, Fact, FrameNumber, Look, LookNumber, Mark, Notice, ObjectId, RawRecord, Record,
    Results, Tag,
};

use super::bounds::Bounds;

pub enum Fate {
    Kept,
    Dropped,
    /// This takes its place.
    Look(Look),
    /// Those of the tail, without the memory that the cut lacks.
    Results(Results),
    /// A write in the tail. It matters only where a digest covers it.
    Write,
}

pub struct Sieve<'a> {
    bounds: &'a Bounds,
    /// The looks and frames of the body whose results have yet to come. Each look has its device.
    looks: BTreeSet<(Option<ObjectId>, LookNumber)>,
    frames: BTreeSet<FrameNumber>,
    /// By device, the results that have been announced, and whether they are kept.
    announced: FxHashMap<ObjectId, (u32, bool)>,
    /// Whether the last look that was seen is kept. What capture says that it omitted comes behind that.
    is_last_kept: bool,
    /// The recording has read, in the tail, what a look of the body would otherwise bring.
    is_overtaken: bool,
    /// Allocated in the tail.
    late_memory: FxHashSet<ObjectId>,
}

impl<'a> Sieve<'a> {
    pub fn new(bounds: &'a Bounds) -> Self {
        let (looks, frames, announced, late_memory) = Default::default();
        Self {
            bounds,
            looks,
            frames,
            announced,
            is_last_kept: true,
            is_overtaken: false,
            late_memory,
        }
    }

    /// Whether the cut needs this record or a later one.
    pub fn needs(&self, number: u64) -> bool {
        number < self.bounds.body.end
            || !self.looks.is_empty()
            || !self.frames.is_empty()
            || self.announced.values().any(|&(_, is_kept)| is_kept)
    }

    pub fn judge(&mut self, raw: &RawRecord, decoder: &mut Decoder) -> Result<Fate, Error> {
        let is_in_body = raw.number < self.bounds.body.end;
        if is_in_body && !self.bounds.has(raw) {
            return Ok(Fate::Dropped);
        }
        let kept_if = |is_kept| if is_kept { Fate::Kept } else { Fate::Dropped };
        match raw.tag.command().map(|it| it.canonical()) {
            Some(QUEUE_PRESENT_KHR) if is_in_body => {}
            Some(ALLOCATE_MEMORY) if !is_in_body => {}
            Some(_) => return Ok(kept_if(is_in_body)),
            None if [Tag::HOST_WRITE, Tag::SHARED_WRITE].contains(&raw.tag) => {
                return Ok(if is_in_body { Fate::Kept } else { Fate::Write });
            }
            None => {}
        }
        Ok(match raw.parse(decoder)? {
            Record::Call(call) => {
                self.late_memory.extend(call.created());
                self.frames.extend(call.facts().iter().filter_map(|fact| match fact {
                    Fact::Frame(number) => Some(number),
                    _ => None,
                }));
                kept_if(is_in_body)
            }
            Record::Look(look) => self.look(look, is_in_body),
            Record::Results(mut results) => match self.announced.remove(&results.device) {
                Some((left, is_kept)) => {
                    self.announced
                        .extend((left > 1).then_some((results.device, (left - 1, is_kept))));
                    results.outputs.retain(|output| !self.late_memory.contains(&output.memory));
                    if is_kept && !is_in_body { Fate::Results(results) } else { kept_if(is_kept) }
                }
                None => kept_if(is_in_body),
            },
            Record::Notice(Notice::Omitted(_)) => kept_if(self.is_last_kept),
            _ => kept_if(is_in_body),
        })
    }

    fn look(&mut self, look: Look, is_in_body: bool) -> Fate {
        let is_kept = match look {
            Look::Planned { queue, number, .. } if is_in_body => {
                self.looks.insert((self.bounds.devices.get(&queue).copied(), number));
                true
            }
            Look::Seen { device, number, results, .. } => {
                self.is_last_kept =
                    number.map_or(is_in_body, |it| self.looks.remove(&(Some(device), it)));
                self.announced
                    .extend((results > 0).then_some((device, (results, self.is_last_kept))));
                self.is_overtaken |= !is_in_body && !self.is_last_kept;
                if self.is_last_kept && self.is_overtaken {
                    return Fate::Look(Look::Seen { device, number, results, is_complete: false });
                }
                self.is_last_kept
            }
            Look::Frame { number, .. } => self.frames.remove(&number),
            Look::Peeked { number, range, .. } => {
                self.looks.iter().any(|it| it.1 == number)
                    && !self.late_memory.contains(&range.memory)
            }
            Look::Marked { range, mark: Mark::Watched | Mark::Unsteady } => {
                !self.late_memory.contains(&range.memory)
            }
            _ => is_in_body,
        };
        if is_kept { Fate::Kept } else { Fate::Dropped }
    }
}
