//! What one run leaves for the next, and how that becomes a baseline.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};
use vkpin_format::Digest;

use crate::baseline::Head;
use crate::container::{Kind, LARGEST_ENTRY, Reader, Writer};
use crate::error::Error;
use crate::region::{Expected, ResultPlace};
use crate::sample::Sample;
use crate::stream::{Cursor, Packer};

#[derive(Serialize, Deserialize)]
pub(crate) struct DraftHead {
    pub head: Head,
    pub is_settled: bool,
}

pub struct Draft {
    pub(crate) file: Reader,
    pub(crate) head: Head,
    is_settled: bool,
    pub(crate) samples: Cursor<Sample>,
    /// The results that have had this digest in each run, and another in the capture.
    pub(crate) wrong: BTreeMap<ResultPlace, Digest>,
    pub(crate) unstable: BTreeSet<ResultPlace>,
}

/// What a baseline holds.
#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Totals {
    pub runs: u32,
    pub regions: u64,
    /// Of all regions together.
    pub bytes: u64,
    pub masks: u64,
    pub masked_bytes: u64,
    /// The regions that are compared in any order.
    pub reordered: u64,
    pub unstable_results: u64,
    pub frames: u64,
}

impl Draft {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let file = Reader::open(path)?;
        let DraftHead { head, is_settled } = file.head()?;
        let wrong = file.list(Kind::WrongResults)?.into_iter().collect();
        let unstable = file.list(Kind::UnstableResults)?.into_iter().collect();
        let samples = Cursor::new(&file, Kind::Samples);
        Ok(Self { file, head, is_settled, samples, wrong, unstable })
    }

    /// Whether the last run found no difference that the earlier ones had not.
    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    /// Writes the baseline, with the frames that a [`FrameStore`] has left at `frames`.
    pub fn finish(mut self, frames: &Path, out: File) -> Result<Totals, Error> {
        let (mut out, mut packer) = (Writer::new(out)?, Packer::new(Kind::Regions));
        let (runs, unstable_results) = (self.head.runs, self.unstable.len() as u64);
        let mut totals = Totals { runs, unstable_results, ..Totals::default() };
        out.add_value(Kind::Head, &self.head)?;
        while let Some(sample) = self.samples.next(&self.file)? {
            let is_reordered = self.head.is_reordered(sample.place.object, sample.place.bytes());
            let region = sample.into_region(is_reordered);
            totals.regions += 1;
            totals.bytes += region.place.size;
            match &region.expected {
                Expected::Pieces { masks, .. } => {
                    totals.masks += masks.len() as u64;
                    totals.masked_bytes += masks.iter().map(|it| it.len() as u64).sum::<u64>();
                }
                Expected::AnyOrder(_) => totals.reordered += 1,
            }
            packer.push(&mut out, &region)?;
        }
        packer.flush(&mut out)?;
        out.add_list(Kind::UnstableResults, &Vec::from_iter(self.unstable))?;
        let frames = Reader::open(frames)?;
        for entry in frames.entries(Kind::Frame) {
            out.add(Kind::Frame, &frames.read(entry)?)?;
            totals.frames += 1;
        }
        out.finish()?;
        Ok(totals)
    }
}

/// Keeps the frames of one run, so that a report can show what was expected.
pub struct FrameStore {
    out: Writer,
    room: usize,
}

impl FrameStore {
    pub const MOST_BYTES: usize = 256 << 20;

    pub fn create(path: &Path) -> io::Result<Self> {
        Ok(Self { out: Writer::new(File::create(path)?)?, room: Self::MOST_BYTES })
    }

    pub fn is_full(&self) -> bool {
        self.room == 0
    }

    pub fn add(&mut self, number: u64, png: &[u8]) -> io::Result<()> {
        let body = [&number.to_le_bytes(), png].concat();
        self.room = self.room.saturating_sub(body.len());
        if body.len() > LARGEST_ENTRY { Ok(()) } else { self.out.add(Kind::Frame, &body) }
    }

    pub fn finish(self) -> io::Result<()> {
        self.out.finish()
    }
}
