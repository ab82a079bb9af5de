//! What a replay found. Serialised, it is the output of `vkpin replay --json`.

mod access;
mod breakdown;
mod coverage;

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};
use vkpin_format::{Cut, DeviceInfo, ObjectId};

pub use access::{Access, AccessKind};
pub use breakdown::{Breakdown, DeviceLoss, Fault, Owner};
pub use coverage::{Submissions, Uncompared};

/// The outcome in a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// All that was checked is identical.
    #[default]
    Identical,
    /// Something differs, or the driver refused a recorded address.
    Different,
    /// The replay could not be done or finished.
    Error,
}

/// How many things of one kind were compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tally {
    /// Compared.
    pub checked: u64,
    /// Of those, the same as recorded.
    pub identical: u64,
}

/// How many things that a driver can be asked to give again were compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PinTally {
    /// Compared.
    pub checked: u64,
    /// Of those, the same as recorded.
    pub identical: u64,
    /// Not compared, because Vulkan gives no way to ask for them again.
    pub unpinnable: u64,
    /// Of those checked, the ones that the driver has no capture-replay for: compared, but not requested.
    pub unrequested: u64,
}

/// What sort of difference a [`Mismatch`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MismatchKind {
    /// An object got another address.
    Address,
    /// The driver refused a recorded address.
    Refused,
    /// An address breaks a rule of the specification.
    Invariant,
    /// A shader group got another handle.
    GroupHandle,
    /// A descriptor has other bytes.
    Descriptor,
    /// The device computed other bytes.
    Result,
    /// A presented frame differs.
    Frame,
    /// The recording lost its device, and the replay did not.
    DeviceLoss,
    /// A shader used an address that no live buffer has.
    Pointer,
}

impl MismatchKind {
    /// Whether it is about something that the device computed.
    pub fn is_result(self) -> bool {
        matches!(self, Self::Result | Self::Frame)
    }
}

/// One difference between the recording and the replay.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mismatch {
    /// What sort it is.
    pub kind: MismatchKind,
    /// The kind of object: `buffer`, `acceleration-structure`, `memory` and so on.
    pub object: String,
    /// The object.
    pub id: ObjectId,
    /// Its debug name. This comes from the trace, and may hold control characters.
    pub name: Option<String>,
    /// The number of the record at which it showed.
    pub call: u64,
    /// The name of that record's command.
    pub command: String,
    /// The recorded address, bytes or digest, as `0x…`.
    pub recorded: Option<String>,
    /// The same of the replay.
    pub replayed: Option<String>,
    /// For a result: the last submission before it, counting from 1.
    pub submission: Option<u64>,
    /// For a result: the first and the past-the-end byte, in the object, of the first range that differs.
    pub range: Option<[u64; 2]>,
    /// What happened, in words.
    pub detail: String,
    /// The debug labels of that submission: those that are open on its queue, and then those in its commands.
    #[serde(default)]
    pub labels: Vec<String>,
    /// For a frame: its number, counting from 1.
    #[serde(default)]
    pub frame: Option<u64>,
    /// For a pointer: the first access that showed it.
    #[serde(default)]
    pub access: Option<Box<Access>>,
    /// In a cut: the number that its submission has in the original.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub original_submission: Option<u64>,
    /// Likewise for its frame.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub original_frame: Option<u64>,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.object, self.id)?;
        if let Some(name) = &self.name {
            write!(formatter, " {name:?}")?;
        }
        write!(formatter, " at call {} ({}): {}", self.call, self.command, self.detail)?;
        if let Some([start, end]) = self.range {
            write!(formatter, " in bytes {start}..{end}")?;
        }
        if let Some(submission) = self.submission {
            let when = if self.access.is_some() { "during" } else { "after" };
            write!(formatter, " {when} submission {submission}")?;
        }
        match (self.original_frame, self.original_submission) {
            (Some(frame), Some(submission)) => {
                write!(formatter, " (frame {frame} and submission {submission} of the original)")?
            }
            (None, Some(submission)) => {
                write!(formatter, " (submission {submission} of the original)")?
            }
            (Some(frame), None) => write!(formatter, " (frame {frame} of the original)")?,
            (None, None) => {}
        }
        if !self.labels.is_empty() {
            write!(formatter, " {:?}", self.labels)?;
        }
        match (&self.recorded, &self.replayed) {
            (Some(recorded), Some(replayed)) => {
                write!(formatter, "; recorded {recorded}, replayed {replayed}")
            }
            (Some(recorded), None) => write!(formatter, "; recorded {recorded}"),
            _ => Ok(()),
        }
    }
}

/// Whose fault a [`Failure`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FailureKind {
    /// The options make no sense here.
    Usage,
    /// The trace is missing, damaged, cut short or from a newer format.
    Trace,
    /// It was recorded on a GPU that this machine does not have.
    OtherGpu,
    /// This machine cannot replay it: no loader, a missing feature, nothing that can be pinned.
    Machine,
    /// The replay broke: a driver error, a lost device, a crash in the driver, a time-out.
    Replay,
    /// Nothing differs, but [`Options::strict`](crate::Options::strict) is set and something was not compared.
    Uncompared,
}

/// Why a replay could not be done or finished.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Failure {
    /// Whose fault it is.
    pub kind: FailureKind,
    /// The cause, and the next step.
    pub message: String,
}

impl Failure {
    /// A failure of this kind.
    pub fn new(kind: FailureKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }
}

impl From<vkpin_format::Error> for Failure {
    fn from(error: vkpin_format::Error) -> Self {
        Self::new(FailureKind::Trace, error.to_string())
    }
}

/// One of several replays in a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    /// From the first call until the device had finished. In a cut, restoring the state does not count.
    pub seconds: f64,
    /// Its outcome.
    pub verdict: Verdict,
    /// How many differences it found.
    pub mismatch_count: u64,
}

/// What a replay found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of this layout: 1.
    pub schema: u32,
    /// The outcome in a word.
    pub verdict: Verdict,
    /// Whether the trace holds the whole session, and the replay reached its end.
    pub complete: bool,
    /// The addresses of buffers and acceleration structures, one for each object.
    pub addresses: PinTally,
    /// Written buffers and images, query results and frames.
    pub results: Tally,
    /// The first [`Report::MOST_MISMATCHES`] differences, in the order in which they were found.
    pub mismatches: Vec<Mismatch>,
    /// How many there were in all.
    pub mismatch_count: u64,
    /// Presented frames, which count as results too.
    pub frames: Tally,
    /// The frames that a submission ended with `VK_EXT_frame_boundary`. They have no picture to compare.
    #[serde(default)]
    pub frame_boundaries: u64,
    /// The buffers and images that were compared with a baseline, once for each submission that can write them. They
    /// count as results too.
    #[serde(default)]
    pub baseline: Tally,
    /// The frames written as PNG files.
    pub frames_written: u64,
    /// Shader group handles.
    pub group_handles: PinTally,
    /// What `vkGetDescriptorEXT` wrote.
    pub descriptors: PinTally,
    /// How many things were unpinnable, by reason.
    pub unpinnable: BTreeMap<String, u64>,
    /// The first of the unpinnable objects whose addresses did not come back, if the work was to run.
    #[serde(default)]
    pub moved: Vec<ObjectId>,
    /// How much work ran, and how much of it had a result compared.
    #[serde(default)]
    pub submissions: Submissions,
    /// How many things were left out of the comparison, by reason.
    #[serde(default)]
    pub uncompared: BTreeMap<Uncompared, u64>,
    /// The GPUs that the replay ran on.
    pub devices: Vec<DeviceInfo>,
    /// Sentences on what the verdict does not show.
    pub notes: Vec<String>,
    /// The validation layer's errors, each kind once, if it was asked for.
    pub validation: Vec<String>,
    /// Why the verdict is [`Verdict::Error`].
    pub error: Option<Failure>,
    /// Whether a device was lost.
    pub device_lost: Option<DeviceLoss>,
    /// Where the replay was, if the error is of the kind [`FailureKind::Replay`].
    pub breakdown: Option<Breakdown>,
    /// Where the trace lies in the captured session, if it is a cut.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut: Option<Cut>,
    /// Each round that came to an end, if [`Options::rounds`](crate::Options::rounds) is set.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rounds: Vec<Round>,
}

impl Report {
    /// The most that [`Report::mismatches`] lists.
    pub const MOST_MISMATCHES: usize = 10_000;

    /// The report of a replay that never began.
    pub fn failed(failure: Failure) -> Self {
        Self { schema: 1, verdict: Verdict::Error, error: Some(failure), ..Self::default() }
    }

    /// How many addresses, handles, descriptors and results were compared.
    pub fn checked(&self) -> u64 {
        let pinned = [self.addresses, self.group_handles, self.descriptors].map(|it| it.checked);
        pinned.into_iter().fold(self.results.checked, u64::saturating_add)
    }

    /// What was left out of the comparison, in words, if anything was.
    pub(crate) fn left_out(&self) -> Option<String> {
        let parts =
            self.uncompared.iter().map(|(reason, &count)| reason.counted(count).to_string());
        Some(Vec::from_iter(parts).join("; ")).filter(|text| !text.is_empty())
    }

    /// The exit code of `vkpin replay`.
    pub fn exit_code(&self) -> u8 {
        match self.error.as_ref().map(|failure| failure.kind) {
            None if self.verdict == Verdict::Identical => 0,
            None => 1,
            Some(FailureKind::Usage) => 2,
            Some(FailureKind::Trace) => 3,
            Some(FailureKind::OtherGpu | FailureKind::Machine | FailureKind::Uncompared) => 4,
            Some(FailureKind::Replay) => 5,
        }
    }
}
