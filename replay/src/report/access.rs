//! A shader's access through a bad pointer.

use std::fmt;

use serde::{Deserialize, Serialize};
use vkpin_format::DeviceAddress;

/// What is wrong with an [`Access`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AccessKind {
    /// The buffer had been destroyed.
    Destroyed,
    /// The buffer's memory had been freed.
    MemoryFreed,
    /// It ends after the buffer does.
    PastEnd,
    /// No buffer had the address until then, or ends shortly before it.
    NoBuffer,
    /// The address lacks the alignment that the shader declares.
    Misaligned,
}

/// The access of a [`MismatchKind::Pointer`](crate::MismatchKind::Pointer).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Access {
    /// What is wrong with it.
    pub kind: AccessKind,
    /// Its first byte.
    pub address: DeviceAddress,
    /// In bytes. The validation layer does not give it for a misaligned one.
    pub size: Option<u64>,
    /// Whether it is a store. The validation layer counts an atomic operation as a read.
    pub is_write: bool,
    /// The shader's stage, such as `compute`.
    pub stage: Option<String>,
    /// The debug name of the shader's pipeline. This comes from the trace, and may hold control characters.
    pub pipeline: Option<String>,
    /// The call that destroyed the buffer or freed its memory.
    pub ended: Option<u64>,
    /// The last submission before that call, or 0 if there was none.
    pub ended_after_submission: Option<u64>,
}

impl Access {
    /// A member or an element of a null pointer lies a little above 0.
    pub(crate) fn is_through_null(&self) -> bool {
        self.address.0 < 1 << 16
    }
}

impl fmt::Display for Access {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "the ")?;
        self.stage.iter().try_for_each(|stage| write!(formatter, "{stage} "))?;
        write!(formatter, "shader")?;
        self.pipeline.iter().try_for_each(|name| write!(formatter, " of {name:?}"))?;
        write!(formatter, " {}", if self.is_write { "writes" } else { "reads" })?;
        self.size.iter().try_for_each(|size| write!(formatter, " {size} bytes"))?;
        write!(formatter, " at {}", self.address)
    }
}
