//! The records that are not calls.
//!
//! The order of fields and variants here is the file format: add variants only at the end.

use serde::{Deserialize, Serialize};

use crate::error::{Malformed, over_limit};
use crate::{Digest, ObjectId, Runs, Tag, limits, serial};

/// A record that is not a call.
pub trait Event: Serialize + Sized {
    /// Its kind.
    const TAG: Tag;

    /// Appends its body to `out`.
    fn encode(&self, out: &mut Vec<u8>) {
        serial::append(out, self);
    }
}

impl Event for Start {
    const TAG: Tag = Tag::START;
}

impl Event for Notice {
    const TAG: Tag = Tag::NOTICE;
}

impl Event for HostWrite<'_> {
    const TAG: Tag = Tag::HOST_WRITE;
}

impl Event for Results {
    const TAG: Tag = Tag::RESULTS;
}

impl Event for DeviceLost {
    const TAG: Tag = Tag::DEVICE_LOST;
}

/// How much was recorded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Depth {
    /// Only what decides an address.
    #[default]
    Addresses,
    /// Every call, host writes and results too.
    Full,
}

/// Who was recorded, and how.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Start {
    /// How much was recorded.
    pub depth: Depth,
    /// The version of vkpin that recorded it.
    pub tool_version: String,
    /// The application's process id.
    pub process_id: u32,
    /// When recording began, in seconds since 1970.
    pub unix_time: u64,
    /// The application's arguments, which need not be UTF-8.
    pub command_line: Vec<Vec<u8>>,
}

/// Something that the user should know.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Notice {
    /// A sentence on something that the trace lacks.
    Remark(String),
    /// Extensions that the driver offered and the application did not get to see.
    HiddenExtensions(Vec<String>),
    /// The device may have written something here of which the trace has no digest.
    Omitted(Omission),
}

/// Why something that the application could read has no digest.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Omission {
    /// It differs in each run, as a timestamp does.
    Volatile,
    /// Its buffer or memory was destroyed before it could be looked at.
    DestroyedEarly,
    /// It lies in memory that others can write, where a change may count as the host's.
    SharedMemory,
    /// It was read together with queries from before the start of a cut.
    BeforeCut,
}

/// The driver reported `VK_ERROR_DEVICE_LOST` for the first time in the process.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeviceLost {
    /// The tag of the command that returned it.
    pub reported_by: u16,
}

/// Bytes that the application changed in mapped memory.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct HostWrite<'a> {
    /// The allocation.
    pub memory: ObjectId,
    /// What a [`RunWriter`](crate::RunWriter) built.
    #[serde(with = "serde_bytes")]
    pub encoded_runs: &'a [u8],
}

impl<'a> HostWrite<'a> {
    /// The changed bytes, in rising order.
    pub fn runs(&self) -> Runs<'a> {
        Runs::new(self.encoded_runs)
    }
}

/// What the device had written to mapped memory at the [`Look::Seen`](crate::Look::Seen) that announced this
/// record. If none did, that was once all work submitted so far was done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// The device.
    pub device: ObjectId,
    /// One for each buffer or image that it wrote.
    pub outputs: Vec<Output>,
}

impl Results {
    /// Steps through the lists first, so that long ones are refused before they cost memory.
    pub(crate) fn parse(body: &[u8]) -> Result<Self, Malformed> {
        let (mut rest, mut room) = (body, limits::RESULT_PARTS as u64);
        let mut claim = |count| -> Result<_, Malformed> {
            room = room.checked_sub(count).ok_or_else(|| over_limit("its number of digests"))?;
            Ok(0..count)
        };
        // A shorter record cannot hold so many.
        if body.len() > limits::RESULT_PARTS {
            let (_device, outputs): (ObjectId, u64) = serial::take(&mut rest)?;
            for _ in claim(outputs)? {
                let [_object, _memory, _offset, pieces]: [u64; 4] = serial::take(&mut rest)?;
                claim(pieces)?.try_for_each(|_| serial::take::<Piece>(&mut rest).map(drop))?;
            }
        }
        serial::whole(body)
    }
}

/// What the device wrote to one buffer or linear image.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Output {
    /// The buffer or image, which may have been destroyed since.
    pub object: ObjectId,
    /// The allocation that it is bound to.
    pub memory: ObjectId,
    /// Where in the allocation it begins.
    pub memory_offset: u64,
    /// The written ranges, in rising order.
    pub pieces: Vec<Piece>,
}

/// The digest of a range of an object.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Piece {
    /// From the start of the object.
    pub offset: u64,
    /// In bytes.
    pub size: u32,
    /// Of those bytes.
    pub digest: Digest,
}
