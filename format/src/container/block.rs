//! The records of one chunk.
//!
//! A short record is stored as its bytewise difference from the previous one of its kind. Ids,
//! addresses and counters that step evenly then repeat exactly, which zstd stores in almost nothing.

use std::ops::Range;

use crate::error::Malformed;
use crate::serial::{put_varint, take_varint};
use crate::{CommandId, Tag};

const SHORT: usize = 128;
pub const LANE: usize = 16;

/// The bytes of the last short record of each kind, then zeros up to a multiple of [`LANE`].
pub struct History(Vec<[[u8; LANE]; SHORT / LANE]>);

/// A window of `LANE` into this keeps any number of leading bytes.
static KEEP: [[u8; LANE]; 2] = [[0xff; LANE], [0; LANE]];

impl History {
    pub fn new() -> Self {
        Self(vec![Default::default(); CommandId::end().into()])
    }

    pub fn clear(&mut self) {
        self.0.fill(Default::default());
    }

    /// Codes or decodes the first `length` bytes of `bytes`, which has `LANE` more to spare.
    ///
    /// Whole lanes with a mask compile to vector instructions with no loop over the remainder.
    #[inline(always)]
    fn code<const DECODE: bool>(&mut self, tag: Tag, bytes: &mut [u8], length: usize) {
        let Some(previous) = self.0.get_mut(usize::from(tag.0)).filter(|_| length <= SHORT) else {
            return;
        };
        let lanes = bytes.as_chunks_mut::<LANE>().0.iter_mut().zip(previous);
        for (index, (lane, previous)) in lanes.take(length.div_ceil(LANE)).enumerate() {
            let spare = ((index + 1) * LANE).saturating_sub(length);
            let keep = KEEP.as_flattened()[spare..].first_chunk::<LANE>().unwrap_or(&KEEP[1]);
            let (before, base) = (*lane, *previous);
            let after: [u8; LANE] = std::array::from_fn(|at| match DECODE {
                true => before[at].wrapping_add(base[at] & keep[at]),
                false => before[at].wrapping_sub(base[at] & keep[at]),
            });
            let plain = if DECODE { after } else { before };
            *previous = std::array::from_fn(|at| plain[at] & keep[at]);
            *lane = after;
        }
    }
}

pub struct BlockBuilder {
    pub bytes: Vec<u8>,
    pub records: u32,
    history: History,
}

impl BlockBuilder {
    pub fn new() -> Self {
        Self { bytes: Vec::new(), records: 0, history: History::new() }
    }

    #[inline]
    pub fn push(&mut self, tag: Tag, body: &[u8]) {
        self.bytes.extend_from_slice(&tag.0.to_le_bytes());
        put_varint(&mut self.bytes, body.len() as u64);
        let start = self.bytes.len();
        self.bytes.extend_from_slice(body);
        self.bytes.extend_from_slice(&[0; LANE]);
        self.history.code::<false>(tag, &mut self.bytes[start..], body.len());
        self.bytes.truncate(start + body.len());
        self.records += 1;
    }

    pub fn clear(&mut self) {
        self.bytes.clear();
        self.records = 0;
        self.history.clear();
    }
}

/// The kind and the body of the record that begins at `start`.
#[inline(always)]
pub fn record_at(bytes: &[u8], start: usize) -> Option<(Tag, Range<usize>)> {
    let (tag, mut rest) = bytes.get(start..)?.split_first_chunk()?;
    let length =
        usize::try_from(take_varint(&mut rest)?).ok().filter(|&length| length <= rest.len())?;
    let body = bytes.len() - rest.len();
    Some((Tag(u16::from_le_bytes(*tag)), body..body + length))
}

/// Undoes the differences in place, and checks that `bytes` are just so many `records`.
pub fn restore(bytes: &mut Vec<u8>, records: u32, history: &mut History) -> Result<(), Malformed> {
    history.clear();
    let end = bytes.len();
    bytes.extend_from_slice(&[0; LANE]);
    let mut at = 0;
    for _ in 0..records {
        let (tag, body) =
            record_at(&bytes[..end], at).ok_or("a record runs past the end of its chunk")?;
        history.code::<true>(tag, &mut bytes[body.start..], body.len());
        at = body.end;
    }
    bytes.truncate(end);
    if at == end { Ok(()) } else { Err("a chunk has bytes after its last record".into()) }
}
