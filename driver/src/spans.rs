//! Ranges of bytes in allocations, and sets of them.

use std::ops::Range;

use rangemap::RangeSet;
use vkpin_format::{MemoryRange, ObjectId};

use crate::shared_bytes::BLOCK;

/// The blocks that hold any of these bytes.
pub fn blocks_of(bytes: &Range<usize>) -> Range<usize> {
    if bytes.is_empty() { 0..0 } else { bytes.start / BLOCK..bytes.end.div_ceil(BLOCK) }
}

/// The part of `bytes` in each of those.
#[inline]
pub fn by_block(bytes: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    blocks_of(&bytes)
        .map(move |block| bytes.start.max(block * BLOCK)..bytes.end.min((block + 1) * BLOCK))
}

/// Some bytes of one allocation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub memory: ObjectId,
    pub start: usize,
    pub end: usize,
}

impl Span {
    #[inline]
    pub fn new(memory: ObjectId, bytes: Range<usize>) -> Self {
        Self { memory, start: bytes.start, end: bytes.end.max(bytes.start) }
    }

    pub fn of(memory: ObjectId, offset: u64, size: u64) -> Self {
        MemoryRange { memory, offset, size }.into()
    }

    /// Any byte that the allocation could have.
    pub fn all_of(memory: ObjectId) -> Self {
        Self::new(memory, 0..usize::MAX)
    }

    #[inline]
    pub fn bytes(self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub fn size(self) -> usize {
        self.end - self.start
    }

    /// What it has of these bytes, which may be nothing.
    #[inline]
    pub fn within(self, bytes: Range<usize>) -> Self {
        Self::new(self.memory, self.start.max(bytes.start)..self.end.min(bytes.end))
    }

    /// Its part of each block that it touches.
    pub fn by_block(self) -> impl Iterator<Item = Self> {
        by_block(self.bytes()).map(move |part| Self::new(self.memory, part))
    }

    #[inline]
    fn places(self) -> Range<Place> {
        let place = |offset: usize| Place::from(self.memory.0) << 64 | offset as Place;
        place(self.start)..place(self.end)
    }

    #[inline]
    fn at(places: &Range<Place>) -> Self {
        let offset = |place: Place| place as u64 as usize;
        Self::new(ObjectId((places.start >> 64) as u64), offset(places.start)..offset(places.end))
    }
}

impl From<Span> for MemoryRange {
    fn from(span: Span) -> Self {
        Self { memory: span.memory, offset: span.start as u64, size: span.size() as u64 }
    }
}

impl From<MemoryRange> for Span {
    fn from(range: MemoryRange) -> Self {
        let end = range.offset.saturating_add(range.size);
        Self::new(range.memory, range.offset as usize..end as usize)
    }
}

/// An allocation and an offset in it, as one number.
type Place = u128;

/// A set of bytes. It yields them as the longest spans, by allocation and then by offset.
#[derive(Clone, Debug, Default)]
pub struct Spans(RangeSet<Place>);

impl Spans {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, span: Span) {
        if span.size() > 0 {
            self.0.insert(span.places());
        }
    }

    #[inline]
    pub fn remove(&mut self, span: Span) {
        if self.overlaps(span) {
            self.0.remove(span.places());
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Span> {
        self.0.iter().map(Span::at)
    }

    #[inline]
    pub fn overlaps(&self, span: Span) -> bool {
        !self.is_empty() && span.size() > 0 && self.0.overlaps(&span.places())
    }

    pub fn contains(&self, span: Span) -> bool {
        let places = span.places();
        places.is_empty() || self.0.get(&places.start).is_some_and(|it| it.end >= places.end)
    }

    /// The parts of `span` that are in the set.
    pub fn inside(&self, span: Span) -> impl Iterator<Item = Span> + use<'_> {
        let parts =
            self.0.overlapping(span.places()).map(move |it| Span::at(it).within(span.bytes()));
        parts.filter(|part| part.size() > 0)
    }

    /// The parts of `span` that are not.
    pub fn outside(&self, span: Span) -> impl Iterator<Item = Span> + use<'_> {
        let (mut start, end) = (span.start, Span::new(span.memory, span.end..span.end));
        let gaps = self.inside(span).chain([end]).map(move |part| {
            Span::new(span.memory, std::mem::replace(&mut start, part.end)..part.start)
        });
        gaps.filter(|gap| gap.size() > 0)
    }
}

impl Extend<Span> for Spans {
    fn extend<I: IntoIterator<Item = Span>>(&mut self, spans: I) {
        spans.into_iter().for_each(|span| self.insert(span));
    }
}

impl FromIterator<Span> for Spans {
    fn from_iter<I: IntoIterator<Item = Span>>(spans: I) -> Self {
        let mut set = Self::default();
        set.extend(spans);
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_agrees_with_a_flag_for_each_byte() {
        let (mut random, mut set, mut flags) =
            (fastrand::Rng::with_seed(1), Spans::default(), [[false; 64]; 2]);
        for _ in 0..2000 {
            let (memory, start) = (random.usize(..2), random.usize(..64));
            let span = Span::new(ObjectId(memory as u64), start..random.usize(start..=64));
            let bytes_that_are =
                |flag| Vec::from_iter(span.bytes().filter(|&at| flags[memory][at] == flag));
            assert_eq!(
                Vec::from_iter(set.inside(span).flat_map(Span::bytes)),
                bytes_that_are(true)
            );
            assert_eq!(
                Vec::from_iter(set.outside(span).flat_map(Span::bytes)),
                bytes_that_are(false)
            );
            assert_eq!(set.overlaps(span), !bytes_that_are(true).is_empty());
            assert_eq!(set.contains(span), bytes_that_are(false).is_empty());
            let is_in = random.bool();
            flags[memory][span.bytes()].fill(is_in);
            if is_in { set.insert(span) } else { set.remove(span) }
        }
    }
}
