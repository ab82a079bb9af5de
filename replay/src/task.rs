//! What vkpin's own commands have a replay do besides comparing.

use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use vkpin_format::ObjectId;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    Sample(Sampling),
    Extract(Extraction),
    Trim(Trimming),
}

/// One of the runs that make a baseline.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sampling {
    /// The draft that the run before has left, and where this one leaves its own.
    pub previous: Option<PathBuf>,
    pub next: PathBuf,
    /// Where to keep the frames of [`Options::frame_range`](crate::Options::frame_range).
    pub frames: Option<PathBuf>,
    /// Each word of fresh memory.
    pub fill: u32,
}

/// Writes one object as it is after a submission, and ends the replay.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Extraction {
    pub object: ObjectId,
    pub submission: u64,
    pub level: u32,
    /// For a 3D image, a depth slice.
    pub layer: u32,
    pub is_stencil: bool,
    /// An image's texels as they are, and no PNG file.
    pub is_raw: bool,
    pub output: PathBuf,
}

/// What a range counts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Unit {
    Frames,
    Submissions,
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(if *self == Self::Frames { "frames" } else { "submissions" })
    }
}

/// Some frames or submissions, counting from 1. Both ends belong to it, and `u64::MAX` is the trace's last.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Excerpt {
    pub unit: Unit,
    pub first: u64,
    pub last: u64,
}

impl fmt::Display for Excerpt {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.last {
            u64::MAX => write!(formatter, "{}-", self.first),
            last if last == self.first => write!(formatter, "{last}"),
            last => write!(formatter, "{}-{last}", self.first),
        }
    }
}

/// Writes a cut, and ends the replay at its start.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trimming {
    pub range: Excerpt,
    pub output: PathBuf,
    /// Holds the contents meanwhile.
    pub spool: PathBuf,
}
