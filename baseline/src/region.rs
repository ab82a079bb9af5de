//! What is expected of the bytes of one object after one submission.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use vkpin_format::{Digest, ObjectId};

use crate::error::Error;

pub const LARGEST_REGION: u64 = 16 << 20;
/// Each word of fresh memory in every other run. The rest have zeros.
pub const FILL: u32 = 0x0101_0101;

/// Which bytes a region has, and when. A replay meets them in rising order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    /// The call after which the submission has run: its own, unless a later one let it.
    pub call: u64,
    /// Counting from 1. `u64::MAX` stands for several that ran side by side.
    pub submission: u64,
    pub object: ObjectId,
    pub offset: u64,
    pub size: u64,
}

pub trait Placed {
    fn place(&self) -> Place;
}

impl Place {
    /// Small regions have small pieces, so that a difference is found more exactly.
    pub(crate) fn piece_size(self) -> usize {
        (self.size as usize / 64).next_power_of_two().clamp(64, 4096)
    }

    pub fn bytes(self) -> Range<u64> {
        self.offset..self.offset.saturating_add(self.size)
    }
}

/// What could make a region differ, even if all runs agree on it.
#[derive(Clone, Copy, Default)]
pub struct Noise {
    /// The device's shaders can read a 64-bit clock, whose upper word seldom changes.
    pub has_clocks: bool,
    /// The submission has a shader with atomic operations.
    pub has_atomics: bool,
}

/// One digest among the trace's own results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ResultPlace {
    /// The record at which it is compared.
    pub call: u64,
    pub object: ObjectId,
    pub offset: u64,
}

#[derive(Serialize, Deserialize)]
pub enum Expected {
    /// A digest for each piece, with zeros in the place of the masked bytes. The masks rise and are disjoint.
    /// If a piece differs, `any_order` may still match.
    Pieces { digests: Vec<Digest>, masks: Vec<Range<u32>>, any_order: Option<Digest> },
    /// [`Sums::exact`].
    AnyOrder(Digest),
}

#[derive(Serialize, Deserialize)]
pub struct Region {
    pub place: Place,
    pub expected: Expected,
}

impl Placed for Region {
    fn place(&self) -> Place {
        self.place
    }
}

/// The first pieces in a row that differ.
#[derive(Debug, PartialEq)]
pub struct Difference {
    /// In the object.
    pub bytes: Range<u64>,
    /// The baseline's and the replay's, of the first piece.
    pub digests: [Digest; 2],
}

#[derive(Debug, PartialEq)]
pub struct Comparison {
    pub difference: Option<Difference>,
    /// How many ranges were left out, or compared in any order.
    pub masks: u64,
    pub is_all_masked: bool,
    pub is_reordered: bool,
}

/// Digests of a region's 32-bit words.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Sums {
    /// The same for any order of the words.
    pub exact: Digest,
    /// Likewise, and for either fill of fresh memory.
    pub content: Digest,
    /// The same for either fill.
    pub order: Digest,
}

/// Zero stays zero.
fn mixed(word: u32) -> u64 {
    let spread = u64::from(word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (spread ^ spread >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
    mixed ^ mixed >> 32
}

impl Sums {
    pub fn of(bytes: &[u8]) -> Self {
        let (words, rest) = bytes.as_chunks();
        let last = rest.iter().rfold(0, |word, &byte| word << 8 | u32::from(byte));
        let (mut exact, mut content, mut order) = (0u64, 0u64, 0u64);
        for word in words.iter().map(|&word| u32::from_le_bytes(word)).chain([last]) {
            let mixed = mixed(word);
            exact = exact.wrapping_add(mixed);
            content = content.wrapping_add(if word == FILL { 0 } else { mixed });
            order = order.wrapping_add(content);
        }
        Self { exact: Digest(exact), content: Digest(content), order: Digest(order) }
    }
}

/// The digest of the piece at `start`, without the bytes of those `masks` that touch it.
pub fn masked_digest(piece: &[u8], start: usize, masks: &[Range<u32>]) -> Digest {
    let first = masks.partition_point(|mask| mask.end as usize <= start);
    let mut own =
        masks[first..].iter().take_while(|it| (it.start as usize) < start + piece.len()).peekable();
    if own.peek().is_none() {
        return Digest::of(piece);
    }
    let mut copy = piece.to_vec();
    let inside = |offset: u32| (offset as usize).saturating_sub(start).min(piece.len());
    own.for_each(|mask| copy[inside(mask.start)..inside(mask.end)].fill(0));
    Digest::of(&copy)
}

impl Region {
    /// `bytes` are as many as its place says.
    pub fn compare(&self, bytes: &[u8]) -> Result<Comparison, Error> {
        let in_any_order = |expected| {
            let digests = [expected, Sums::of(bytes).exact];
            let difference = (digests[0] != digests[1])
                .then(|| Difference { bytes: self.place.bytes(), digests });
            Comparison { difference, masks: 1, is_all_masked: false, is_reordered: true }
        };
        let (digests, masks, any_order) = match &self.expected {
            Expected::Pieces { digests, masks, any_order } => (digests, masks, any_order),
            &Expected::AnyOrder(expected) => return Ok(in_any_order(expected)),
        };
        let size = self.place.piece_size();
        let bounds = masks.iter().flat_map(|mask| [mask.start, mask.end]);
        if digests.len() != bytes.len().div_ceil(size)
            || !bounds.chain([bytes.len() as u32]).is_sorted()
        {
            return Err(Error::damaged("a region's digests or masks do not fit its size"));
        }
        let pieces = (0..).step_by(size).zip(bytes.chunks(size)).zip(digests);
        let mut differing = pieces
            .map(|((start, piece), &expected)| {
                let bytes = [start, start + piece.len()].map(|at| self.place.offset + at as u64);
                let digests = [expected, masked_digest(piece, start, masks)];
                Difference { bytes: bytes[0]..bytes[1], digests }
            })
            .skip_while(|it| it.digests[0] == it.digests[1])
            .take_while(|it| it.digests[0] != it.digests[1]);
        let difference = differing.next().map(|first| {
            let end = differing.last().map_or(first.bytes.end, |last| last.bytes.end);
            Difference { bytes: first.bytes.start..end, ..first }
        });
        let reordered = any_order.filter(|_| difference.is_some()).map(in_any_order);
        let is_all_masked = masks.iter().map(ExactSizeIterator::len).sum::<usize>() == bytes.len();
        let exact = Comparison {
            difference,
            masks: masks.len() as u64,
            is_all_masked,
            is_reordered: false,
        };
        Ok(reordered.filter(|it| it.difference.is_none()).unwrap_or(exact))
    }
}
