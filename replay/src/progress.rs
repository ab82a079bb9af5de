//! Where a replay is, for another thread or process to see.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_format::Tag;

/// The record that a replay is at. It is one atomic word and all zeros is its start, so it can lie
/// in memory that a supervising process shares, and tell that one where a crash or a hang was.
#[derive(Debug, Default)]
#[repr(transparent)]
pub struct Progress(AtomicU64);

/// What making a cut takes besides a replay.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    /// It counts records.
    Finding = 1,
    /// It counts bytes.
    Saving,
    /// It counts records.
    Writing,
}

impl Progress {
    /// The number and the kind of the record being replayed; `None` before the first and after the last.
    pub fn current(&self) -> Option<(u64, Tag)> {
        let word = self.0.load(Relaxed);
        (word as u16 != 0).then_some((word >> 16, Tag(word as u16)))
    }

    #[inline]
    pub(crate) fn set(&self, number: u64, tag: Tag) {
        self.0.store(number << 16 | u64::from(tag.0), Relaxed);
    }

    /// For while no record is being replayed: what is done instead, and a number that changes as it goes on.
    #[doc(hidden)]
    pub fn activity(&self) -> Option<(Activity, u64)> {
        let word = self.0.load(Relaxed);
        let all = [Activity::Finding, Activity::Saving, Activity::Writing];
        all.into_iter().find(|&it| word & 0x3_ffff == (it as u64) << 16).map(|it| (it, word >> 18))
    }

    /// No record has the tag 0.
    #[inline]
    pub(crate) fn set_activity(&self, activity: Activity, amount: u64) {
        self.set(amount << 2 | activity as u64, Tag(0));
    }

    pub(crate) fn clear(&self) {
        self.0.store(0, Relaxed);
    }
}
