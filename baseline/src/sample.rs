//! What the runs so far have shown of one region.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use vkpin_format::Digest;

use crate::region::{Expected, Noise, Place, Placed, Region, Sums, masked_digest};

const WORD: usize = 4;
/// A piece in which so many runs have each found more words that differ is masked whole.
const MOST_GROWTHS: u8 = 3;

#[derive(Serialize, Deserialize)]
enum Piece {
    Steady(Digest),
    Varying {
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
        /// A bit for each word that has differed from `bytes`.
        #[serde(with = "serde_bytes")]
        mask: Vec<u8>,
        growths: u8,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Sample {
    pub place: Place,
    pub sums: Sums,
    /// Some run has had other words, and not just another order.
    has_other_words: bool,
    /// Its words may be in the order of some atomic operations.
    pub has_atomics: bool,
    pieces: Vec<Piece>,
}

impl Placed for Sample {
    fn place(&self) -> Place {
        self.place
    }
}

/// What one more run has shown.
#[derive(Default)]
pub struct News {
    /// The masks are not final yet.
    pub is_unsettled: bool,
    pub is_reordered: bool,
}

impl Piece {
    /// True unless this run has confirmed what was known. Masks are multiples of `unit` words.
    fn merge(&mut self, new: &[u8], unit: usize) -> bool {
        match self {
            Self::Steady(digest) if *digest == Digest::of(new) => false,
            Self::Steady(_) => {
                let mask = vec![0; new.len().div_ceil(WORD * 8)];
                *self = Self::Varying { bytes: new.to_vec(), mask, growths: 0 };
                true
            }
            Self::Varying { growths: MOST_GROWTHS, .. } => false,
            Self::Varying { bytes, mask, growths } => {
                let known = mask.clone();
                let units = bytes.chunks(unit * WORD).zip(new.chunks(unit * WORD)).enumerate();
                for (index, _) in units.filter(|(_, (old, new))| old != new) {
                    mask[index * unit / 8] |= ((1 << unit) - 1) << (index * unit % 8);
                }
                *growths += u8::from(*mask != known);
                *mask != known || *growths == 0
            }
        }
    }
}

fn extend(masks: &mut Vec<Range<u32>>, start: usize, end: usize) {
    match masks.last_mut() {
        Some(last) if last.end as usize == start => last.end = end as u32,
        _ => masks.push(start as u32..end as u32),
    }
}

impl Sample {
    pub fn new(place: Place, bytes: &[u8]) -> Self {
        let pieces = bytes.chunks(place.piece_size()).map(|it| Piece::Steady(Digest::of(it)));
        Self {
            place,
            sums: Sums::of(bytes),
            has_other_words: false,
            has_atomics: false,
            pieces: pieces.collect(),
        }
    }

    /// `is_zeroed` if fresh memory had zeros in this run, as it has in each replay with the baseline.
    pub fn merge(&mut self, bytes: &[u8], noise: Noise, is_zeroed: bool) -> News {
        let pieces = self.pieces.iter_mut().zip(bytes.chunks(self.place.piece_size()));
        let unit = if noise.has_clocks { 2 } else { 1 };
        let has_news = pieces.fold(false, |so_far, (piece, new)| piece.merge(new, unit) | so_far);
        if self.pieces.iter().all(|piece| matches!(piece, Piece::Steady(_))) {
            return News::default();
        }
        let sums = Sums::of(bytes);
        if is_zeroed {
            self.sums.exact = sums.exact;
        }
        self.has_other_words |= sums.content != self.sums.content;
        let is_reordered = !self.has_other_words && sums.order != self.sums.order;
        News { is_unsettled: has_news && !is_reordered, is_reordered }
    }

    /// `is_reordered` if any run has found these bytes reordered, in any submission.
    pub fn into_region(self, is_reordered: bool) -> Region {
        let Self { place, sums, has_other_words, has_atomics, pieces } = self;
        if is_reordered && !has_other_words {
            return Region { place, expected: Expected::AnyOrder(sums.exact) };
        }
        let (mut digests, mut masks) = (Vec::new(), Vec::new());
        for (start, piece) in (0..).step_by(place.piece_size()).zip(pieces) {
            digests.push(match piece {
                Piece::Steady(digest) => digest,
                Piece::Varying { bytes, mask, growths } => {
                    let is_whole = growths == 0 || growths == MOST_GROWTHS;
                    let is_masked =
                        |word: &usize| is_whole || mask[word / 8] >> (word % 8) & 1 == 1;
                    for at in (0..bytes.len().div_ceil(WORD)).filter(is_masked).map(|it| it * WORD)
                    {
                        extend(&mut masks, start + at, start + bytes.len().min(at + WORD));
                    }
                    masked_digest(&bytes, start, &masks)
                }
            });
        }
        let any_order = (has_atomics && !has_other_words).then_some(sums.exact);
        Region { place, expected: Expected::Pieces { digests, masks, any_order } }
    }
}
