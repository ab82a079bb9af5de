//! The changed bytes of a host write: runs, each a gap, a length and that many bytes.

use crate::serial::{put_varint, take_varint};

/// Builds the runs of a [`HostWrite`](crate::HostWrite).
#[derive(Default)]
pub struct RunWriter {
    bytes: Vec<u8>,
    end: u64,
}

impl RunWriter {
    /// Adds `bytes` at `offset`, which is not before the end of the last run.
    #[inline]
    pub fn push(&mut self, offset: u64, bytes: &[u8]) {
        put_varint(&mut self.bytes, offset - self.end);
        put_varint(&mut self.bytes, bytes.len() as u64);
        self.bytes.extend_from_slice(bytes);
        self.end = offset + bytes.len() as u64;
    }

    /// The runs so far.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Forgets the runs.
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.end = 0;
    }
}

/// Yields each run's offset in the allocation, and its bytes.
#[derive(Clone)]
pub struct Runs<'a> {
    rest: &'a [u8],
    end: u64,
}

impl<'a> Runs<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, end: 0 }
    }

    pub(crate) fn are_well_formed(mut self) -> bool {
        while !self.rest.is_empty() {
            if self.next().is_none() {
                return false;
            }
        }
        true
    }
}

impl<'a> Iterator for Runs<'a> {
    type Item = (u64, &'a [u8]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let offset = self.end.checked_add(take_varint(&mut self.rest)?)?;
        let length = take_varint(&mut self.rest)?;
        self.end = offset.checked_add(length)?;
        Some((offset, self.rest.split_off(..length as usize)?))
    }
}
