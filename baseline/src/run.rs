//! One of the replays that make a baseline.

use std::collections::{BTreeMap, HashMap};
use std::fs::File;
use std::io;
use std::ops::Range;
use std::path::Path;

use vkpin_format::{Digest, ObjectId};

use crate::baseline::Head;
use crate::container::{Kind, Writer};
use crate::draft::{Draft, DraftHead};
use crate::error::Error;
use crate::region::{Noise, Place, ResultPlace};
use crate::sample::Sample;
use crate::stream::Packer;

/// Whether fresh memory has zeros in this run, counting from 1, and not [`FILL`](crate::FILL).
pub fn is_zeroed(run: u32) -> bool {
    run.is_multiple_of(2)
}

/// Follows the regions that a submission with atomic operations has left, until another changes them.
#[derive(Default)]
struct Atomics(HashMap<ObjectId, HashMap<Range<u64>, Option<Digest>>>);

impl Atomics {
    fn may_order(&mut self, place: Place, digest: Digest, has_atomics: bool) -> bool {
        if !has_atomics && !self.0.contains_key(&place.object) {
            return false;
        }
        // Other bytes of the object may overlap those.
        let left =
            self.0.entry(place.object).or_default().entry(place.bytes()).or_insert(Some(digest));
        *left = Some(digest).filter(|_| has_atomics || *left == Some(digest));
        left.is_some()
    }
}

pub struct Run {
    head: Head,
    /// `None` in the first run.
    previous: Option<Draft>,
    out: Writer,
    samples: Packer,
    is_settled: bool,
    atomics: Atomics,
    /// The results that have differed from the capture in this run.
    wrong: BTreeMap<ResultPlace, Digest>,
}

impl Run {
    /// `head` counts only if there is no `previous` draft.
    pub fn new(head: Head, previous: Option<Draft>, next: &Path) -> io::Result<Self> {
        Ok(Self {
            head: previous.as_ref().map_or(head, |draft| draft.head.clone()),
            is_settled: previous.is_some(),
            previous,
            atomics: Atomics::default(),
            out: Writer::new(File::create(next)?)?,
            samples: Packer::new(Kind::Samples),
            wrong: BTreeMap::new(),
        })
    }

    /// Places must rise.
    pub fn add(&mut self, place: Place, bytes: &[u8], noise: Noise) -> Result<(), Error> {
        let sample = match &mut self.previous {
            None => {
                let mut sample = Sample::new(place, bytes);
                sample.has_atomics =
                    self.atomics.may_order(place, sample.sums.order, noise.has_atomics);
                sample
            }
            Some(Draft { samples, file, .. }) => {
                let Some(mut sample) = samples.seek(file, place)? else { return Ok(()) };
                let news = sample.merge(bytes, noise, is_zeroed(self.head.runs + 1));
                self.is_settled &= !news.is_unsettled;
                self.is_settled &= !(news.is_reordered && self.head.add_reordered(place));
                sample
            }
        };
        Ok(self.samples.push(&mut self.out, &sample)?)
    }

    /// Takes in a result of so many bytes that differs from the capture. True if that is no finding, as far as the
    /// runs until now can tell.
    pub fn excuses(&mut self, result: ResultPlace, size: u64, replayed: Digest) -> bool {
        self.wrong.insert(result, replayed);
        let bytes = result.offset..result.offset.saturating_add(size);
        self.previous.as_ref().is_none_or(|draft| draft.wrong.get(&result) != Some(&replayed))
            || self.head.is_reordered(result.object, bytes)
    }

    /// Completes the next draft.
    pub fn finish(self, drivers: Vec<String>) -> io::Result<()> {
        let Self { mut head, previous, mut out, mut samples, mut is_settled, mut wrong, .. } = self;
        let mut all_unstable = Vec::new();
        if let Some(Draft { wrong: earlier, mut unstable, .. }) = previous {
            let known = unstable.len();
            unstable.extend(earlier.keys().filter(|it| earlier.get(it) != wrong.get(it)));
            unstable.extend(wrong.keys().filter(|it| earlier.get(it) != wrong.get(it)));
            wrong.retain(|result, _| !unstable.contains(result));
            is_settled &= unstable.len() == known;
            all_unstable.extend(unstable);
        }
        (head.runs, head.drivers) = (head.runs + 1, drivers);
        samples.flush(&mut out)?;
        out.add_list(Kind::WrongResults, &Vec::from_iter(wrong))?;
        out.add_list(Kind::UnstableResults, &all_unstable)?;
        out.add_value(Kind::Head, &DraftHead { head, is_settled })?;
        out.finish()
    }
}
