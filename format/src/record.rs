//! What a trace holds besides the arguments of calls.
//!
//! The order of fields and variants here is the file format: add variants only at the end.

use serde::{Deserialize, Serialize};

use crate::error::{Malformed, over_limit};
use crate::{
    Call, CommandId, Decoder, DeviceAddress, Digest, ObjectId, OpaqueAddress, Runs, limits, serial,
};

/// The kind of a record: a command's id, or one of the constants here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tag(pub u16);

impl Tag {
    /// A [`Start`].
    pub const START: Self = Self(1);
    /// A [`Notice`].
    pub const NOTICE: Self = Self(2);
    /// A [`HostWrite`].
    pub const HOST_WRITE: Self = Self(3);
    /// [`Results`].
    pub const RESULTS: Self = Self(4);

    /// The command, if the record is a call.
    #[inline]
    pub fn command(self) -> Option<CommandId> {
        CommandId::from_number(self.0)
    }

    /// The command's name, or that of the other kind of record.
    pub fn name(self) -> &'static str {
        match self {
            Self::START => "start",
            Self::NOTICE => "notice",
            Self::HOST_WRITE => "host-write",
            Self::RESULTS => "results",
            _ => self.command().map_or("unknown", CommandId::name),
        }
    }
}

impl From<CommandId> for Tag {
    #[inline]
    fn from(command: CommandId) -> Self {
        Self(command.number())
    }
}

/// One decoded record.
#[non_exhaustive]
pub enum Record<'a> {
    /// The first record of each trace.
    Start(Start),
    /// Something that the user should know.
    Notice(Notice),
    /// Bytes that the application changed in mapped memory.
    HostWrite(HostWrite<'a>),
    /// Digests of what the device wrote to mapped memory.
    Results(Results),
    /// A Vulkan call.
    Call(Call<'a>),
}

impl<'a> Record<'a> {
    pub(crate) fn parse(
        tag: Tag,
        body: &'a [u8],
        decoder: &'a mut Decoder,
    ) -> Result<Self, Malformed> {
        if let Some(command) = tag.command() {
            return decoder.decode(command, body).map(Self::Call);
        }
        match tag {
            // A byte of a list can stand for a few dozen in memory.
            Tag::START | Tag::NOTICE if body.len() > limits::SUMMARY_BYTES => {
                Err(over_limit("its size"))
            }
            Tag::START => serial::whole(body).map(Self::Start),
            Tag::NOTICE => serial::whole(body).map(Self::Notice),
            Tag::RESULTS => Results::parse(body).map(Self::Results),
            Tag::HOST_WRITE => match serial::whole::<HostWrite>(body)? {
                write if write.runs().are_well_formed() => Ok(Self::HostWrite(write)),
                _ => Err("a run of bytes is longer than the record".into()),
            },
            _ => Err(format!("its kind, {}, is unknown", tag.0).into()),
        }
    }
}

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

/// What the device had written to mapped memory once all work submitted so far was done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// The device.
    pub device: ObjectId,
    /// One for each buffer or image that it wrote.
    pub outputs: Vec<Output>,
}

impl Results {
    /// Steps through the lists first, so that long ones are refused before they cost memory.
    fn parse(body: &[u8]) -> Result<Self, Malformed> {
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

/// The GPU and driver behind a device.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DeviceInfo {
    /// `deviceName`.
    pub name: String,
    /// `vendorID`.
    pub vendor_id: u32,
    /// `deviceID`.
    pub device_id: u32,
    /// `driverID`, or 0 if the driver does not tell.
    pub driver_id: i32,
    /// `driverVersion`.
    pub driver_version: u32,
    /// `driverName` and `driverInfo`.
    pub driver: String,
    /// `apiVersion`.
    pub api_version: u32,
    /// Whether the emulation layer provided capture-replay.
    pub emulated: bool,
}

/// The shader groups of one ray tracing pipeline.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct GroupHandles {
    /// Each group's handle, as binding tables hold it; none for a library that has no handles.
    pub handles: Vec<u8>,
    /// Each group's capture-replay data; none if the driver has no such feature.
    pub requests: Vec<u8>,
}

/// Something that capture learned about a call, beyond its arguments.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Fact {
    /// The call named an object that did not exist, or lacked a required pointer. It is not replayed.
    Invalid,
    /// What `vkCreateDevice` ran on.
    Device {
        /// The instance of the physical device.
        instance: ObjectId,
        /// The physical device.
        info: Box<DeviceInfo>,
    },
    /// The opaque capture address of a new buffer or allocation.
    Opaque(OpaqueAddress),
    /// The address to request for a new acceleration structure.
    Request(DeviceAddress),
    /// Why Vulkan gives no way to ask for the returned address again.
    Unpinnable(String),
    /// The opaque capture descriptor data of a new object.
    DescriptorData(Vec<u8>),
    /// The bytes that `vkGetDescriptorEXT` wrote.
    Descriptor(Vec<u8>),
    /// One for each pipeline that `vkCreateRayTracingPipelinesKHR` was asked for, in order.
    Groups(GroupHandles),
    /// Of query results, of a presented frame or of a region copied to the host; `None` if unknown.
    Digest(Option<Digest>),
    /// The texels of one region of a copy from the host.
    HostData(#[serde(with = "serde_bytes")] Vec<u8>),
    /// The application used this command, by its id, and the recorded one does the same.
    MadeThrough(u16),
}

impl Fact {
    /// Reads one from the front of `bytes`.
    pub(crate) fn take(bytes: &mut &[u8]) -> Result<Self, Malformed> {
        let fact = serial::take(bytes)?;
        // Reports keep these texts, for many calls at once.
        let text_bytes = match &fact {
            Self::Device { info, .. } => info.name.len().max(info.driver.len()),
            Self::Unpinnable(reason) => reason.len(),
            _ => 0,
        };
        if text_bytes > limits::TEXT_BYTES { Err(over_limit("a fact's text")) } else { Ok(fact) }
    }

    /// Appends the fact to the body of a call.
    pub fn encode(&self, out: &mut Vec<u8>) {
        serial::append(out, self);
    }
}
