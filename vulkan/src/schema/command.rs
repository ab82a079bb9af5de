//! One command.

use std::ffi::CStr;

use super::field::Field;

/// A Vulkan command. An alias such as `vkGetBufferDeviceAddressKHR` has an id of its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CommandId(
    /// Wider than in a trace: compilers load 16 bits as 32, which stalls just after a 16-bit store.
    pub(crate) u32,
);

/// What a command's first parameter is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// An instance or a physical device.
    Instance,
    /// A device, a queue, or a command buffer that is begun, ended or reset.
    Device,
    /// A command buffer into which it is recorded.
    CommandBuffer,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    Nothing,
    Result,
    U32,
    U64,
}

impl Returns {
    /// In bytes.
    #[inline]
    pub fn size(self) -> usize {
        match self {
            Self::Nothing => 0,
            Self::Result | Self::U32 => 4,
            Self::U64 => 8,
        }
    }
}

/// What a replay does with a command.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replay {
    Call,
    Hook,
    Skip,
    /// With the reason.
    Refuse(&'static str),
}

/// What is needed at run time of a command's row in `vulkan/commands.txt`, whose header explains it.
#[derive(Clone, Copy)]
pub struct Handling {
    pub replay: Replay,
    pub decides_addresses: bool,
    pub ends_objects: bool,
    pub is_partial: bool,
    pub is_optional: bool,
    pub reports_loss: bool,
}

pub const fn handling(replay: Replay) -> Handling {
    Handling {
        replay,
        decides_addresses: false,
        ends_objects: false,
        is_partial: false,
        is_optional: false,
        reports_loss: false,
    }
}

impl Handling {
    pub(crate) const fn deciding_addresses(self) -> Self {
        Self { decides_addresses: true, ..self }
    }

    pub(crate) const fn ending(self) -> Self {
        Self { ends_objects: true, ..self }
    }

    pub(crate) const fn partial(self) -> Self {
        Self { is_partial: true, ..self }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    pub(crate) const fn reporting_loss(self) -> Self {
        Self { reports_loss: true, ..self }
    }
}

/// Calls a function of the command's signature, given a word for each argument.
pub type Invoker = unsafe fn(*const (), &[u64]) -> u64;

#[derive(Clone, Copy)]
pub struct CommandInfo {
    pub name: &'static CStr,
    pub canonical: CommandId,
    pub level: Level,
    pub returns: Returns,
    pub invoke: Invoker,
    /// The parameters, as the members of an array of words.
    pub fields: &'static [Field],
    pub handling: Handling,
}

pub const fn command(
    name: &'static CStr,
    canonical: CommandId,
    level: Level,
    returns: Returns,
    invoke: Invoker,
    fields: &'static [Field],
    handling: Handling,
) -> CommandInfo {
    CommandInfo { name, canonical, level, returns, invoke, fields, handling }
}
