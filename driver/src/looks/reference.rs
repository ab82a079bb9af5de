//! The copy of an allocation that tells what has changed in it.

use std::ops::Range;

use memmap2::{MmapMut, MmapOptions};

use crate::diff::{self, LINE};
use crate::shared_bytes::{BLOCK, SharedBytes};
use crate::spans::Span;

/// The bytes of one block that differed from the reference.
pub struct Change {
    /// From the first of them to the last.
    pub span: Span,
    /// A bit for each byte of the block.
    masks: [u64; BLOCK / LINE],
    /// The whole block as it was, if the reference keeps that.
    pub old: Option<Box<[u8]>>,
}

impl Change {
    /// Where the block begins.
    pub fn block_start(&self) -> usize {
        self.span.start / BLOCK * BLOCK
    }

    /// The offset of each line that differed, with a bit for each byte that did.
    pub fn lines(&self) -> impl Iterator<Item = (usize, u64)> {
        let lines = (self.block_start()..).step_by(LINE).zip(self.masks);
        lines.filter(|&(_, mask)| mask != 0)
    }

    pub fn runs(&self) -> impl Iterator<Item = Span> + use<> {
        let (memory, mut runs) = (self.span.memory, Vec::new());
        self.lines().for_each(|(at, mask)| diff::add_runs(&mut runs, at, mask, 0));
        runs.into_iter().map(move |run| Span::new(memory, run))
    }
}

/// What host and device agreed on last. It begins as zeros, which take no room.
pub struct Reference {
    bytes: MmapMut,
    /// For each block, whether something other than zeros has been seen there.
    is_used: Vec<bool>,
    /// Whether each [`Change`] is to have the old bytes.
    pub keeps_old: bool,
}

impl Reference {
    pub(super) fn new(size: usize) -> Option<Self> {
        let bytes = MmapOptions::new().len(size).no_reserve_swap().map_anon().ok()?;
        Some(Self { bytes, is_used: vec![false; size.div_ceil(BLOCK)], keeps_old: false })
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(super) fn is_used(&self, block: usize) -> bool {
        self.is_used[block]
    }

    pub(super) fn write(&mut self, offset: usize, bytes: &[u8]) {
        let range = offset..offset + bytes.len();
        self.is_used[crate::spans::blocks_of(&range)].fill(true);
        self.bytes[range].copy_from_slice(bytes);
    }

    /// Whether `live` differs from these bytes, which lie in one block.
    pub(super) fn differs(&self, bytes: Range<usize>, live: SharedBytes) -> bool {
        if !self.is_used[bytes.start / BLOCK] {
            return !live.is_zero();
        }
        diff::differs(live, &self.bytes[bytes])
    }

    /// Makes these bytes, which lie in one block, those of `live`. Tells `changed` of each line that differed,
    /// by its offset in the allocation, with a bit for each byte that did.
    #[inline]
    pub fn catch_up(
        &mut self,
        bytes: Range<usize>,
        live: SharedBytes,
        mut changed: impl FnMut(usize, u64),
    ) {
        let (is_used, copy) =
            (&mut self.is_used[bytes.start / BLOCK], &mut self.bytes[bytes.clone()]);
        if !*is_used {
            if live.is_zero() {
                return;
            }
            *is_used = true;
            // Reading first would cost a fault for the kernel's zero page, and another to replace it.
            copy[0] = std::hint::black_box(0);
            std::hint::black_box(&mut *copy);
        }
        diff::catch_up(live, copy, |at, mask, _| {
            if mask != 0 {
                changed(bytes.start + at, mask)
            }
        });
    }

    /// The same for the device's writes.
    pub(super) fn take(&mut self, span: Span, live: SharedBytes) -> Option<Change> {
        let block = span.start / BLOCK * BLOCK;
        let old =
            self.keeps_old.then(|| self.bytes[block..self.bytes.len().min(block + BLOCK)].into());
        let (mut masks, mut hull) = ([0; BLOCK / LINE], None);
        self.catch_up(span.bytes(), live, |at, mask| {
            let first = at + mask.trailing_zeros() as usize;
            hull.get_or_insert(first..first).end = at + mask.ilog2() as usize + 1;
            // The span need not begin at a line.
            let (line, wide) = ((at - block) / LINE, u128::from(mask) << (at % LINE));
            masks[line] |= wide as u64;
            masks.get_mut(line + 1).into_iter().for_each(|next| *next |= (wide >> LINE) as u64);
        });
        Some(Change { span: Span::new(span.memory, hull?), masks, old })
    }
}

#[cfg(test)]
mod tests {
    use vkpin_format::ObjectId;

    use super::*;

    #[test]
    fn a_change_has_exactly_the_bytes_that_differed() {
        let (mut random, mut reference) =
            (fastrand::Rng::with_seed(1), Reference::new(2 * BLOCK).unwrap());
        for _ in 0..300 {
            let start = random.usize(BLOCK..2 * BLOCK);
            let span = Span::new(ObjectId(1), start..random.usize(start + 1..=2 * BLOCK));
            let mut live = Vec::from_iter(span.bytes().map(|_| u8::from(random.u8(..40) == 0)));
            let expected = Vec::from_iter(
                span.bytes().filter(|&at| live[at - start] != reference.bytes()[at]),
            );
            assert_eq!(
                reference.differs(span.bytes(), live.as_mut_slice().into()),
                !expected.is_empty()
            );
            let change = reference.take(span, live.as_mut_slice().into());
            assert_eq!(
                Vec::from_iter(change.iter().flat_map(Change::runs).flat_map(Span::bytes)),
                expected
            );
            let hull = expected.first().zip(expected.last()).map(|(first, last)| *first..last + 1);
            assert_eq!(change.map(|it| it.span.bytes()), hull);
            assert_eq!(reference.bytes()[span.bytes()], live);
        }
    }
}
