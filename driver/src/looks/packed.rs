//! A block that is mostly zeros, without those.

use std::ops::Range;

use crate::shared_bytes::BLOCK;

const UNIT: usize = 16;
type Unit = [u8; UNIT];
const BITS: usize = u64::BITS as usize;

/// With more, a block would save too little to pay for unpacking it.
const MOST_UNITS: usize = BLOCK / UNIT / 4;

#[derive(Clone, Default)]
pub struct Packed {
    /// A bit for each unit of the block. The others have always been zeros.
    kept: [u64; BLOCK / UNIT / BITS],
    units: Box<[Unit]>,
}

impl Packed {
    pub fn is_empty(&self) -> bool {
        self.units.is_empty()
    }

    pub fn stored(&self) -> &[u8] {
        self.units.as_flattened()
    }

    /// `block` holds zeros.
    #[inline]
    pub fn unpack(&self, block: &mut [u8; BLOCK]) {
        let units = block.as_chunks_mut::<UNIT>().0;
        indices(self.kept).zip(&self.units).for_each(|(index, unit)| units[index] = *unit);
    }

    /// For a `block` that differs from this only in `changed`. False, and no change, if it is too full.
    pub fn update(&mut self, block: &[u8; BLOCK], changed: Range<usize>) -> bool {
        let (units, mut kept) = (block.as_chunks::<UNIT>().0, self.kept);
        for index in changed.start / UNIT..changed.end.div_ceil(UNIT) {
            kept[index / BITS] |= u64::from(units[index] != [0; UNIT]) << (index % BITS);
        }
        let count = kept.iter().map(|word| word.count_ones() as usize).sum();
        if count > MOST_UNITS {
            return false;
        }
        if count > self.units.len() {
            (self.kept, self.units) = (kept, vec![[0; UNIT]; count].into());
        }
        self.units.iter_mut().zip(indices(kept)).for_each(|(unit, index)| *unit = units[index]);
        true
    }
}

/// Those of the bits that are set, in rising order.
#[inline]
fn indices<const N: usize>(mut bits: [u64; N]) -> impl Iterator<Item = usize> {
    let mut word = 0;
    std::iter::from_fn(move || {
        while *bits.get(word)? == 0 {
            word += 1;
        }
        let bit = bits[word].trailing_zeros() as usize;
        bits[word] &= bits[word] - 1;
        Some(word * BITS + bit)
    })
}
