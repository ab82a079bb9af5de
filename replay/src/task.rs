//! What vkpin's own commands have a replay do besides comparing.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use vkpin_format::ObjectId;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    Sample(Sampling),
    Extract(Extraction),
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
