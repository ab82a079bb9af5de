//! A finished baseline.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use vkpin_format::{Digest, ObjectId};

use crate::container::{Kind, Reader};
use crate::error::Error;
use crate::region::{Comparison, Place, Region, ResultPlace};
use crate::stream::Cursor;

/// Where the baseline of this trace belongs.
pub fn path_of(trace: &Path) -> PathBuf {
    let mut name = trace.as_os_str().to_owned();
    name.push(".baseline");
    name.into()
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Head {
    /// `Trace::fingerprint`.
    pub trace: Digest,
    pub runs: u32,
    /// The names and versions of the drivers that made it.
    pub drivers: Vec<String>,
    pub ignored: BTreeSet<ObjectId>,
    /// The bytes of each object whose words have come in another order. No two ranges overlap.
    pub reordered: BTreeMap<ObjectId, BTreeSet<(u64, u64)>>,
}

impl Head {
    pub fn new(trace: Digest, ignored: BTreeSet<ObjectId>) -> Self {
        Self { trace, runs: 0, drivers: Vec::new(), ignored, reordered: BTreeMap::new() }
    }

    fn last_reordered(&self, object: ObjectId, bytes: &Range<u64>) -> Option<(u64, u64)> {
        let last = self.reordered.get(&object)?.range(..(bytes.end, 0)).next_back();
        last.copied().filter(|&(_, end)| bytes.start < end)
    }

    pub(crate) fn is_reordered(&self, object: ObjectId, bytes: Range<u64>) -> bool {
        self.last_reordered(object, &bytes).is_some()
    }

    /// False if that was known.
    pub(crate) fn add_reordered(&mut self, place: Place) -> bool {
        let (mut bytes, mut is_new) = (place.bytes(), true);
        while let Some((start, end)) = self.last_reordered(place.object, &bytes) {
            self.reordered.entry(place.object).or_default().remove(&(start, end));
            is_new &= bytes.start < start || end < bytes.end;
            bytes = bytes.start.min(start)..bytes.end.max(end);
        }
        self.reordered.entry(place.object).or_default().insert((bytes.start, bytes.end));
        is_new
    }
}

pub struct Baseline {
    file: Reader,
    head: Head,
    regions: Cursor<Region>,
    unstable: BTreeSet<ResultPlace>,
}

impl Baseline {
    /// Checks each byte, and that it is for the trace with this fingerprint.
    pub fn open(path: &Path, trace: Digest) -> Result<Self, Error> {
        let file = Reader::open(path)?;
        let head: Head = file.head()?;
        if head.trace != trace {
            return Err(Error::OtherTrace);
        }
        let unstable = file.list(Kind::UnstableResults)?.into_iter().collect();
        Ok(Self { regions: Cursor::new(&file, Kind::Regions), file, head, unstable })
    }

    pub fn head(&self) -> &Head {
        &self.head
    }

    /// `None` if it has no such region. Places must rise from one call of this or [`has`](Self::has) to the next.
    pub fn compare(&mut self, place: Place, bytes: &[u8]) -> Result<Option<Comparison>, Error> {
        let Some(region) = self.regions.seek(&self.file, place)? else { return Ok(None) };
        let comparison = region.compare(bytes)?;
        if comparison.is_reordered {
            self.head.add_reordered(place);
        }
        Ok(Some(comparison))
    }

    /// For a region whose bytes the replay could not get.
    pub fn has(&mut self, place: Place) -> Result<bool, Error> {
        Ok(self.regions.seek(&self.file, place)?.is_some())
    }

    /// Whether a result of the trace, of so many bytes, can differ from the capture in a sound replay.
    pub fn excuses(&self, result: ResultPlace, size: u64) -> bool {
        let bytes = result.offset..result.offset.saturating_add(size);
        self.unstable.contains(&result) || self.head.is_reordered(result.object, bytes)
    }

    /// The PNG file of a frame, if it was kept.
    pub fn frame(&self, number: u64) -> Result<Option<Vec<u8>>, Error> {
        let number = number.to_le_bytes();
        for entry in self.file.entries(Kind::Frame) {
            if self.file.read_start(entry, number.len())? == number {
                return Ok(Some(self.file.read(entry)?.split_off(number.len())));
            }
        }
        Ok(None)
    }
}
