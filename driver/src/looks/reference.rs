//! The copy of an allocation that tells what has changed in it.

use std::borrow::Cow;
use std::ops::Range;

use memmap2::{Advice, MmapMut, MmapOptions};
use vkpin_format::Digest;

use super::packed::Packed;
use crate::diff::{self, LINE};
use crate::shared_bytes::{BLOCK, SharedBytes};
use crate::spans::{Span, blocks_of, by_block};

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

/// So many blocks get their entries at once, so that a vast allocation costs nothing until it is written.
const GROUP: usize = 512;

/// Where the bytes of a block are kept.
#[derive(Clone)]
enum Block {
    Packed(Packed),
    Whole,
}

/// What host and device agreed on last. It begins as zeros, which take no room, also within a block that has little else.
pub struct Reference {
    /// Has zeros where a block is not whole.
    whole: MmapMut,
    /// A group is empty while all of its blocks are zeros.
    groups: Vec<Box<[Block]>>,
    /// Whether each [`Change`] is to have the old bytes.
    pub keeps_old: bool,
}

impl Reference {
    pub(super) fn new(size: usize) -> Option<Self> {
        let whole = MmapOptions::new().len(size).no_reserve_swap().map_anon().ok()?;
        let groups = vec![Box::default(); size.div_ceil(GROUP * BLOCK)];
        Some(Self { whole, groups, keeps_old: false })
    }

    pub fn size(&self) -> usize {
        self.whole.len()
    }

    /// `None` is zeros.
    #[inline]
    fn block(&self, index: usize) -> Option<&Block> {
        let block = self.groups[index / GROUP].get(index % GROUP);
        block.filter(|it| !matches!(it, Block::Packed(packed) if packed.is_empty()))
    }

    /// The offsets of a block. The last may be short.
    fn offsets(&self, block: usize) -> Range<usize> {
        block * BLOCK..self.size().min((block + 1) * BLOCK)
    }

    /// These lie in one block.
    #[inline]
    pub fn bytes(&self, bytes: Range<usize>) -> Cow<'_, [u8]> {
        static ZEROS: [u8; BLOCK] = [0; BLOCK];
        let inside = bytes.start % BLOCK..bytes.start % BLOCK + bytes.len();
        match self.block(bytes.start / BLOCK) {
            None => Cow::Borrowed(&ZEROS[inside]),
            Some(Block::Whole) => Cow::Borrowed(&self.whole[bytes]),
            Some(Block::Packed(packed)) => {
                let mut block = [0; BLOCK];
                packed.unpack(&mut block);
                Cow::Owned(block[inside].to_vec())
            }
        }
    }

    pub fn digest(&self, bytes: Range<usize>) -> Digest {
        match blocks_of(&bytes).len() {
            1 => Digest::of(&self.bytes(bytes)),
            _ => Digest::of_parts(by_block(bytes).map(|part| self.bytes(part))),
        }
    }

    /// For a block that is about to be compared.
    #[inline]
    pub fn prefetch(&self, block: usize) {
        let stored = match self.block(block) {
            None => return,
            Some(Block::Whole) => &self.whole[self.offsets(block)],
            Some(Block::Packed(packed)) => packed.stored(),
        };
        diff::prefetch(stored.as_ptr(), stored.len());
    }

    pub(super) fn is_used(&self, block: usize) -> bool {
        self.block(block).is_some()
    }

    /// Lets `edit` change these bytes, which lie in one block. It returns where it did, within them.
    #[inline]
    fn edit(&mut self, bytes: Range<usize>, edit: impl FnOnce(&mut [u8]) -> Range<usize>) {
        let (index, start) = (bytes.start / BLOCK, bytes.start % BLOCK);
        let packed = match self.block(index) {
            Some(Block::Whole) => {
                edit(&mut self.whole[bytes]);
                return;
            }
            Some(Block::Packed(packed)) => Some(packed),
            None => None,
        };
        let mut block = [0; BLOCK];
        packed.iter().for_each(|packed| packed.unpack(&mut block));
        let changed = edit(&mut block[start..start + bytes.len()]);
        if !changed.is_empty() {
            self.store(index, &block, start + changed.start..start + changed.end);
        }
    }

    /// For a block that is not whole so far.
    fn store(&mut self, index: usize, bytes: &[u8; BLOCK], changed: Range<usize>) {
        let (number, offsets) = (index / GROUP, self.offsets(index));
        if self.groups[number].is_empty() {
            self.open_group(number);
        }
        let block = &mut self.groups[number][index % GROUP];
        if let Block::Packed(packed) = block
            && !packed.update(bytes, changed)
        {
            *block = Block::Whole;
            self.whole[offsets.clone()].copy_from_slice(&bytes[..offsets.len()]);
        }
    }

    fn open_group(&mut self, number: usize) {
        let start = number * GROUP * BLOCK;
        let size = (self.size() - start).min(GROUP * BLOCK);
        self.groups[number] = vec![Block::Packed(Packed::default()); size.div_ceil(BLOCK)].into();
        // An upload goes on where it has filled a group, and one call is quicker than a fault for each page.
        let is_full = |group: &[Block]| {
            !group.is_empty() && group.iter().all(|block| matches!(block, Block::Whole))
        };
        if number > 0 && is_full(&self.groups[number - 1]) {
            _ = self.whole.advise_range(Advice::PopulateWrite, start, size);
        }
    }

    pub(super) fn write(&mut self, offset: usize, mut bytes: &[u8]) {
        for part in by_block(offset..offset + bytes.len()) {
            let new = bytes.split_off(..part.len()).unwrap_or_default();
            self.edit(part, |copy| {
                copy.copy_from_slice(new);
                0..new.len()
            });
        }
    }

    /// Whether `live` differs from these bytes, which lie in one block.
    pub(super) fn differs(&self, bytes: Range<usize>, live: SharedBytes) -> bool {
        match self.is_used(bytes.start / BLOCK) {
            true => diff::differs(live, &self.bytes(bytes)),
            false => !live.is_zero(),
        }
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
        self.edit(bytes.clone(), |copy| {
            let (mut hull, size) = (None, copy.len());
            diff::catch_up(live, copy, |at, mask, _| {
                if mask != 0 {
                    hull.get_or_insert(at..at).end = size.min(at + LINE);
                    changed(bytes.start + at, mask)
                }
            });
            hull.unwrap_or_default()
        });
    }

    /// The same for the device's writes.
    pub(super) fn take(&mut self, span: Span, live: SharedBytes) -> Option<Change> {
        let block = span.start / BLOCK * BLOCK;
        let old = self.keeps_old.then(|| self.bytes(self.offsets(block / BLOCK)).into());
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
            let before = reference.bytes(span.bytes()).into_owned();
            let expected =
                Vec::from_iter(span.bytes().filter(|&at| live[at - start] != before[at - start]));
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
            assert_eq!(reference.bytes(span.bytes()), live);
        }
    }

    fn stored_bytes(reference: &Reference) -> usize {
        let size = |block: &Block| match block {
            Block::Whole => BLOCK,
            Block::Packed(packed) => packed.stored().len(),
        };
        reference.groups.iter().flatten().map(size).sum()
    }

    #[test]
    fn it_agrees_with_a_plain_copy_as_its_blocks_fill_up() {
        const SIZE: usize = 2 * BLOCK + 1001;
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..30 {
            let (mut reference, mut plain) = (Reference::new(SIZE).unwrap(), vec![0; SIZE]);
            for _ in 0..80 {
                let start = random.usize(..SIZE);
                let range = start..SIZE.min(start + random.usize(1..100));
                let highest = [0, 1, 255][random.usize(..3)];
                plain[range.clone()].fill_with(|| random.u8(..=highest));
                match random.bool() {
                    true => reference.write(start, &plain[range]),
                    false => by_block(range).for_each(|part| {
                        reference.catch_up(part.clone(), (&mut plain[part]).into(), |_, _| {})
                    }),
                }
                assert_eq!(reference.digest(start..SIZE), Digest::of(&plain[start..]));
                for block in by_block(0..SIZE) {
                    assert!(reference.bytes(block.clone()) == &plain[block.clone()]);
                    assert!(!reference.differs(block.clone(), (&mut plain[block]).into()));
                }
            }
        }
    }

    #[test]
    fn zeros_take_no_room_until_a_quarter_of_a_block_is_something_else() {
        let mut reference = Reference::new(1 << 30).unwrap();
        reference.write(0, &[0; 2 * BLOCK]);
        (0..100).for_each(|block| reference.write(block * BLOCK + 32, &[1; 64]));
        assert_eq!(stored_bytes(&reference), 100 * 64);
        reference.write(32, &[1; BLOCK / 4 + 1]);
        assert_eq!(stored_bytes(&reference), 99 * 64 + BLOCK);
    }
}
