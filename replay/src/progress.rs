//! Where a replay is, for another thread or process to see.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_format::Tag;

/// The record that a replay is at. It is one atomic word and all zeros is its start, so it can lie
/// in memory that a supervising process shares, and tell that one where a crash or a hang was.
#[derive(Debug, Default)]
#[repr(transparent)]
pub struct Progress(AtomicU64);

impl Progress {
    /// The number and the kind of the record being replayed; `None` before the first and after the last.
    pub fn current(&self) -> Option<(u64, Tag)> {
        let word = self.0.load(Relaxed);
        (word != 0).then_some((word >> 16, Tag(word as u16)))
    }

    #[inline]
    pub(crate) fn set(&self, number: u64, tag: Tag) {
        self.0.store(number << 16 | u64::from(tag.0), Relaxed);
    }

    pub(crate) fn clear(&self) {
        self.0.store(0, Relaxed);
    }
}
