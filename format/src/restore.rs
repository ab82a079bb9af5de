//! The records with which a cut trace brings back the state at the start of its range.
//!
//! The order of fields and variants here is the file format: add variants only at the end.

use serde::{Deserialize, Serialize};

use crate::error::{Malformed, over_limit};
use crate::{Event, ObjectId, Tag, limits, serial};

/// Where a cut lies in the session that was captured, however often that has been cut since.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cut {
    /// The original's number for the cut's submission 1.
    pub first_submission: u64,
    /// How many submissions the cut has.
    pub submissions: u64,
    /// The original's number for the cut's frame 1.
    pub first_frame: u64,
    /// How many frames end in the cut.
    pub frames: u64,
}

impl Cut {
    /// From the first submission and the first frame, each with its count.
    pub fn new([first_submission, submissions]: [u64; 2], [first_frame, frames]: [u64; 2]) -> Self {
        Self { first_submission, submissions, first_frame, frames }
    }

    /// The original's number for a submission of the cut.
    pub fn original_submission(&self, number: u64) -> u64 {
        self.first_submission.saturating_add(number).saturating_sub(1)
    }

    /// The original's number for a frame of the cut.
    pub fn original_frame(&self, number: u64) -> u64 {
        self.first_frame.saturating_add(number).saturating_sub(1)
    }
}

/// One step in restoring what no ordinary call can. None of them counts as a submission.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Restore<'a> {
    /// Record 1 of a cut. The calls that follow re-create the living objects.
    Begin(Cut),
    /// The state is whole, and the range begins.
    End,
    /// What some bytes hold.
    Contents {
        /// Where they go.
        target: Target,
        /// The bytes, without gaps.
        #[serde(borrow)]
        parts: Vec<Part<'a>>,
    },
    /// A barrier that gives an image its layout, or releases it to another queue family.
    Layout(Layout),
    /// The memory of a sparse buffer or image.
    Sparse {
        /// The buffer or image.
        resource: ObjectId,
        /// Later ones replace earlier ones.
        binds: Vec<SparseBind>,
    },
    /// A binary semaphore is signalled.
    Semaphore(ObjectId),
    /// An event is set.
    Event {
        /// The event.
        event: ObjectId,
        /// The `VkPipelineStageFlags` that set it.
        stages: u32,
    },
    /// All queries of a pool are reset.
    Queries {
        /// The pool.
        pool: ObjectId,
        /// Its `VkQueryType`.
        query_type: i32,
        /// These are then made available, with no work counted.
        available: Vec<u32>,
    },
}

impl Event for Restore<'_> {
    const TAG: Tag = Tag::RESTORE;
}

impl<'a> Restore<'a> {
    pub(crate) fn parse(body: &'a [u8]) -> Result<Self, Malformed> {
        // A few bytes of a list can stand for a few dozen in memory, so the lists are measured first.
        let mut rest = body;
        let count: u64 = match serial::take::<u32>(&mut rest)? {
            2 => serial::take::<(Target, u64)>(&mut rest)?.1,
            4 => serial::take::<(ObjectId, u64)>(&mut rest)?.1,
            7 => serial::take::<(ObjectId, i32, u64)>(&mut rest)?.2,
            _ => 0,
        };
        if count > limits::RESTORE_PARTS as u64 {
            return Err(over_limit("its number of parts"));
        }
        serial::whole(body)
    }

    /// The object that it is about.
    pub fn object(&self) -> Option<ObjectId> {
        match *self {
            Self::Begin(_) | Self::End => None,
            Self::Contents { target, .. } => Some(target.object()),
            Self::Layout(Layout { image: id, .. })
            | Self::Sparse { resource: id, .. }
            | Self::Semaphore(id)
            | Self::Event { event: id, .. }
            | Self::Queries { pool: id, .. } => Some(id),
        }
    }
}

/// Where restored bytes go.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    /// Into an allocation, or into a buffer that has a dedicated one.
    Bytes {
        /// The allocation or buffer.
        object: ObjectId,
        /// From its start.
        offset: u64,
    },
    /// Into an image that has `VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL`.
    Texels(Texels),
    /// Into the serialised form of an acceleration structure, which is deserialised once it is whole.
    Structure {
        /// The acceleration structure.
        structure: ObjectId,
        /// In the serialised form.
        offset: u64,
        /// Of all of that.
        size: u64,
    },
}

impl Target {
    /// The allocation, buffer, image or acceleration structure.
    pub fn object(&self) -> ObjectId {
        let (Self::Bytes { object: id, .. }
        | Self::Texels(Texels { image: id, .. })
        | Self::Structure { structure: id, .. }) = *self;
        id
    }
}

/// Whole rows of texel blocks in one depth slice, without padding. Each sample's rows follow those of the one before.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Texels {
    /// The image.
    pub image: ObjectId,
    /// The queue family that copies them.
    pub family: u32,
    /// One `VkImageAspectFlagBits`.
    pub aspect: u32,
    /// The mip level.
    pub level: u32,
    /// The array layer.
    pub layer: u32,
    /// The depth slice.
    pub slice: u32,
    /// The first row, and the one past the last.
    pub rows: [u32; 2],
}

/// Some bytes of [`Restore::Contents`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Part<'a> {
    /// So many zeros.
    Zeros(u32),
    /// These bytes.
    Bytes(#[serde(with = "serde_bytes")] &'a [u8]),
    /// These bytes, which come again.
    Shared(#[serde(with = "serde_bytes")] &'a [u8]),
    /// The bytes of an earlier [`Part::Shared`], counting from 0.
    Again(u32),
}

/// An image barrier.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// The image.
    pub image: ObjectId,
    /// The queue family that runs it.
    pub family: u32,
    /// `VkImageAspectFlags`.
    pub aspects: u32,
    /// The first mip level, and their number.
    pub levels: [u32; 2],
    /// The first array layer, and their number.
    pub layers: [u32; 2],
    /// The old and the new `VkImageLayout`.
    pub layouts: [i32; 2],
    /// The source and the destination queue family.
    pub transfer: [u32; 2],
}

/// A `VkSparseMemoryBind` or a `VkSparseImageMemoryBind`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SparseBind {
    /// What is bound.
    pub region: SparseRegion,
    /// The allocation, or 0 for none.
    pub memory: ObjectId,
    /// From its start.
    pub memory_offset: u64,
    /// `VkSparseMemoryBindFlags`.
    pub flags: u32,
}

/// A part of a sparse resource.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SparseRegion {
    /// Of a buffer, or opaque ones of an image.
    Bytes {
        /// From its start.
        offset: u64,
        /// How many.
        size: u64,
    },
    /// Of an image.
    Texels {
        /// `VkImageAspectFlags`.
        aspects: u32,
        /// The mip level.
        level: u32,
        /// The array layer.
        layer: u32,
        /// The first corner.
        offset: [i32; 3],
        /// The width, height and depth.
        extent: [u32; 3],
    },
}
