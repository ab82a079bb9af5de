//! What capture learned about a call, beyond its arguments.
//!
//! The order of fields and variants here is the file format: add variants only at the end.

use serde::{Deserialize, Serialize};

use crate::error::{Malformed, over_limit};
use crate::{DeviceAddress, Digest, FrameNumber, ObjectId, OpaqueAddress, limits, serial};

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

/// What a buffer or image needs of its memory: a `VkMemoryRequirements`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Requirements {
    /// In bytes.
    pub size: u64,
    /// Of its offset in the memory.
    pub alignment: u64,
    /// A bit for each memory type that it can be bound to.
    pub memory_type_bits: u32,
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
    /// The bytes of one descriptor that the call wrote.
    Descriptor(Vec<u8>),
    /// One for each pipeline that `vkCreateRayTracingPipelinesKHR` was asked for, in order.
    Groups(GroupHandles),
    /// Of query results, of a presented frame or of a region copied to the host; `None` if unknown.
    Digest(Option<Digest>),
    /// The texels of one region of a copy from the host.
    HostData(#[serde(with = "serde_bytes")] Vec<u8>),
    /// The application used this command, by its id, and the recorded one does the same.
    MadeThrough(u16),
    /// Where an acceleration structure lies that was created from a range of addresses.
    Storage {
        /// The buffer that those addresses belong to.
        buffer: ObjectId,
        /// From the start of that buffer.
        offset: u64,
    },
    /// The opaque capture data of a new image, for descriptor heaps.
    ImageData(Vec<u8>),
    /// One for each resource that the call binds to an allocation, in order, or for a new sparse resource.
    Requirements(Requirements),
    /// The allocation, on any device of this process, whose exported memory the new one imports.
    SharedWith(ObjectId),
    /// In place of the digest of a presented frame, which a [`Look::Frame`](crate::Look::Frame) brings later.
    Frame(FrameNumber),
    /// Queries that the application could see to be available, in a read that did not need all of them to be.
    Available {
        /// The first of them, by its index in the pool.
        first: u32,
        /// How many there are in a row.
        count: u32,
    },
    /// A cut restores the contents of the new buffer, image or swapchain, so transfers must be able to write it.
    Restored,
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
