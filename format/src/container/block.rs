//! The records of one chunk.
//!
//! A short record is stored as its bytewise difference from the previous one of its kind. Ids,
//! addresses and counters that step evenly then repeat exactly, which zstd stores in almost nothing.

use std::ops::Range;

use wide::u8x16;

use crate::error::Malformed;
use crate::serial::{put_varint, take_varint};
use crate::{CommandId, Tag};

const SHORT: usize = 128;
pub const LANE: usize = 16;
type Lane = [u8; LANE];

/// The bytes of the last short record of each kind, then zeros up to a multiple of [`LANE`].
pub struct History(Vec<[u8x16; SHORT / LANE]>);

/// A window of `LANE` into this keeps any number of leading bytes.
static KEEP: [Lane; 2] = [[0xff; LANE], [0; LANE]];

impl History {
    pub fn new() -> Self {
        Self(vec![Default::default(); CommandId::end().into()])
    }

    pub fn clear(&mut self) {
        self.0.fill(Default::default());
    }

    /// `None` for a record that is stored as it is.
    #[inline(always)]
    fn of(&mut self, tag: Tag, length: usize) -> Option<&mut [u8x16; SHORT / LANE]> {
        self.0.get_mut(usize::from(tag.0)).filter(|_| length <= SHORT)
    }
}

/// What is stored for `lane`, which then takes the place of the `previous` one.
#[inline(always)]
fn difference(lane: Lane, previous: &mut u8x16) -> Lane {
    (u8x16::from(lane) - std::mem::replace(previous, lane.into())).to_array()
}

/// The bytes after the last whole lane of `body`, then zeros. It takes no loop and no call.
#[inline(always)]
fn remainder(body: &[u8]) -> Lane {
    let length = body.len();
    let join = |first: u64, last: u64, width: usize| {
        u128::from(first) | u128::from(last) << (8 * (length - width))
    };
    let bits = if let Some(&last) = body.last_chunk() {
        u128::from_le_bytes(last).unbounded_shr(8 * (LANE - length % LANE) as u32)
    } else if let (Some(&first), Some(&last)) = (body.first_chunk(), body.last_chunk()) {
        join(u64::from_le_bytes(first), u64::from_le_bytes(last), 8)
    } else if let (Some(&first), Some(&last)) = (body.first_chunk(), body.last_chunk()) {
        join(u32::from_le_bytes(first).into(), u32::from_le_bytes(last).into(), 4)
    } else {
        body.iter().rfold(0, |bits, &byte| bits << 8 | u128::from(byte))
    };
    bits.to_le_bytes()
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
        if let Some(history) = self.history.of(tag, body.len()) {
            let (end, (whole, rest)) = (self.bytes.len() + body.len(), body.as_chunks());
            for (&lane, previous) in whole.iter().zip(history.iter_mut()) {
                self.bytes.extend_from_slice(&difference(lane, previous));
            }
            if !rest.is_empty() {
                let previous = &mut history[whole.len()];
                self.bytes.extend_from_slice(&difference(remainder(body), previous));
            }
            self.bytes.truncate(end);
        } else {
            self.bytes.extend_from_slice(body);
        }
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
        if let Some(history) = history.of(tag, body.len()) {
            restore_one(bytes[body.start..].as_chunks_mut().0, body.len(), history);
        }
        at = body.end;
    }
    bytes.truncate(end);
    if at == end { Ok(()) } else { Err("a chunk has bytes after its last record".into()) }
}

/// `lanes` hold a record of this `length` and then what follows it, which stays as it is.
#[inline(always)]
fn restore_one(lanes: &mut [Lane], length: usize, history: &mut [u8x16]) {
    let (whole, rest) = (length / LANE, length % LANE);
    for (lane, previous) in lanes[..whole].iter_mut().zip(&mut history[..whole]) {
        *previous += u8x16::from(*lane);
        *lane = previous.to_array();
    }
    if rest > 0
        && let Some(&keep) = KEEP.as_flattened()[LANE - rest..].first_chunk()
    {
        let keep = u8x16::from(keep);
        let restored = u8x16::from(lanes[whole]) + (history[whole] & keep);
        (lanes[whole], history[whole]) = (restored.to_array(), restored & keep);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn records_of_every_length_are_coded_as_specified_and_come_back() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut block, mut plain, mut coded) = (BlockBuilder::new(), Vec::new(), Vec::new());
        let mut history = [0u8; SHORT];
        for _ in 0..2000 {
            let body: Vec<_> = (0..random.usize(..SHORT + 9)).map(|_| random.u8(..)).collect();
            let (length, mut stored) = (body.len(), body.clone());
            if length <= SHORT {
                stored
                    .iter_mut()
                    .zip(history)
                    .for_each(|(byte, old)| *byte = byte.wrapping_sub(old));
                history[..length.next_multiple_of(LANE)].fill(0);
                history[..length].copy_from_slice(&body);
            }
            block.push(Tag(20), &body);
            for (out, bytes) in [(&mut plain, body), (&mut coded, stored)] {
                out.extend([20, 0]);
                put_varint(out, length as u64);
                out.extend(bytes);
            }
        }
        assert!(block.bytes == coded);
        restore(&mut coded, 2000, &mut History::new()).unwrap();
        assert!(coded == plain);
    }
}
