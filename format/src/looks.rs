//! The records that say where and when capture looked at the device's work, so that a replay can do the same.
//!
//! The order of fields and variants here is the file format: add variants only at the end.

use serde::{Deserialize, Serialize};

use crate::error::{Malformed, over_limit};
use crate::{Digest, Event, ObjectId, Runs, Tag, limits, serial};

/// Tells one look of a device from its others. Numbers rise in the order of submission.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct LookNumber(pub u64);

/// Tells one frame whose digest comes later from the others of the trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FrameNumber(pub u64);

/// A step in looking at what the device wrote.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Look {
    /// Something about a range of an allocation that holds for the looks from here on.
    Marked {
        /// The range.
        range: MemoryRange,
        /// What holds.
        mark: Mark,
    },
    /// A look stands right behind one batch of the next submission to a queue.
    Planned {
        /// The queue.
        queue: ObjectId,
        /// The index of the batch.
        batch: u32,
        /// Its number.
        number: LookNumber,
        /// Ranges of which the batch writes every byte.
        whole: Vec<MemoryRange>,
        /// Ranges in which it may write.
        possible: Vec<MemoryRange>,
        /// It may also write in each range that is marked [`Mark::Addressed`].
        through_pointers: bool,
    },
    /// What a look brought has been taken in. Its [`Results`](crate::Results) follow.
    Seen {
        /// The device.
        device: ObjectId,
        /// `None` for the ranges that were just marked [`Mark::Read`].
        number: Option<LookNumber>,
        /// How many of the device's next records of results belong to it.
        results: u32,
        /// They cover every byte that changed, unless that is marked [`Mark::Unsteady`].
        is_complete: bool,
    },
    /// A presented frame has been read.
    Frame {
        /// As in the [`Fact::Frame`](crate::Fact::Frame) of its presentation.
        number: FrameNumber,
        /// Of its texels; `None` if the driver did not copy them.
        digest: Option<Digest>,
    },
    /// The application has been shown what a batch wrote before it ended, and may act on that.
    Peeked {
        /// Of the look behind the batch.
        number: LookNumber,
        /// What had changed.
        range: MemoryRange,
        /// Of its bytes.
        digest: Digest,
    },
}

impl Event for Look {
    const TAG: Tag = Tag::LOOK;
}

impl Look {
    pub(crate) fn parse(body: &[u8]) -> Result<Self, Malformed> {
        // Three bytes of a list can stand for two dozen in memory.
        if body.len() > limits::LOOK_BYTES {
            return Err(over_limit("its size"));
        }
        serial::whole(body)
    }
}

/// Some bytes of an allocation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct MemoryRange {
    /// The allocation.
    pub memory: ObjectId,
    /// From its start.
    pub offset: u64,
    /// In bytes.
    pub size: u64,
}

/// What a [`Look::Marked`] says of its range.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Mark {
    /// Looks may cover this allocation. It comes before any other mark.
    Watched,
    /// A store through a pointer can reach it.
    Addressed,
    /// No longer.
    Unaddressed,
    /// It may hold other bytes in each run, until it is in a result or the host writes it.
    Unsteady,
    /// The host has just read it, outside any queue.
    Read,
}

/// Bytes that changed in imported or exported memory while both host and device could have written them.
///
/// A replay lets its device finish, and then writes those words that still hold the old bytes.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct SharedWrite<'a> {
    /// The allocation.
    pub memory: ObjectId,
    /// Runs, each of the old bytes and then as many new ones. Each begins at twice the offset of its bytes.
    #[serde(with = "serde_bytes")]
    pub encoded_runs: &'a [u8],
}

impl Event for SharedWrite<'_> {
    const TAG: Tag = Tag::SHARED_WRITE;
}

impl<'a> SharedWrite<'a> {
    /// The offset of each run, with its old bytes and its new ones.
    pub fn runs(&self) -> impl Iterator<Item = (u64, &'a [u8], &'a [u8])> + use<'a> {
        Runs::new(self.encoded_runs).map(|(twice, bytes)| {
            let (old, new) = bytes.split_at(bytes.len() / 2);
            (twice / 2, old, &new[..old.len()])
        })
    }
}
