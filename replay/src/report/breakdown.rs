//! What is known about a replay that broke.

use std::fmt;

use serde::{Deserialize, Serialize};
use vkpin_format::{DeviceAddress, ObjectId};

/// A device was lost, in the recording or in the replay.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DeviceLoss {
    /// Whether the application's was.
    pub recorded: bool,
    /// Whether the replay's was; `None` if the work that came before the recorded loss was not run.
    pub replayed: Option<bool>,
}

/// Where a replay was when it crashed, timed out, lost its device or got another error from the driver.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Breakdown {
    /// The number of the record; `None` before the first and after the last.
    pub call: Option<u64>,
    /// The name of that record's command.
    pub command: Option<String>,
    /// The last submission, counting from 1.
    pub submission: Option<u64>,
    /// In a cut: its number in the original.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub original_submission: Option<u64>,
    /// The debug labels of that submission's queue and command buffers. They come from the trace.
    pub labels: Vec<String>,
    /// What `VK_EXT_device_fault` says about a lost device.
    pub description: Option<String>,
    /// The addresses that the extension reports, or the one whose access crashed the process.
    pub faults: Vec<Fault>,
    /// The stack of the thread that crashed, innermost first: a library, an offset in it, and perhaps a function.
    pub backtrace: Vec<String>,
}

/// An address that is involved in a [`Breakdown`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fault {
    /// A `VkDeviceFaultAddressTypeEXT`, such as `read-invalid`, or `access` for a crash.
    pub kind: String,
    /// As it was reported.
    pub address: DeviceAddress,
    /// The access was somewhere in the aligned block of this many bytes.
    pub precision: u64,
    /// The objects that had that block in the recording, or else the one just before it.
    pub owners: Vec<Owner>,
}

/// A buffer or acceleration structure at a [`Fault`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Owner {
    /// `buffer` or `acceleration-structure`.
    pub object: String,
    /// The object.
    pub id: ObjectId,
    /// Its debug name. This comes from the trace, and may hold control characters.
    pub name: Option<String>,
    /// Where the fault lies from its start. This is at least `size` for a fault beyond its end.
    pub offset: u64,
    /// In bytes.
    pub size: u64,
    /// The earlier call that destroyed it or freed its memory.
    pub freed: Option<u64>,
}

impl Fault {
    /// One whose owners are still to be found.
    #[doc(hidden)]
    pub fn new(kind: impl Into<String>, address: DeviceAddress, precision: u64) -> Self {
        Self { kind: kind.into(), address, precision: precision.max(1), owners: Vec::new() }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} at {}", self.kind, self.address)?;
        if self.owners.is_empty() {
            return write!(formatter, ", which belongs to no buffer whose address was taken");
        }
        self.owners.iter().try_for_each(|owner| write!(formatter, ", {owner}"))
    }
}

impl fmt::Display for Owner {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.offset.checked_sub(self.size) {
            Some(beyond) => write!(formatter, "{beyond} bytes past the end of")?,
            None => write!(formatter, "{} bytes into", self.offset)?,
        }
        write!(formatter, " {} {}", self.object, self.id)?;
        self.name.iter().try_for_each(|name| write!(formatter, " {name:?}"))?;
        self.freed.iter().try_for_each(|call| write!(formatter, " (freed at call {call})"))
    }
}
