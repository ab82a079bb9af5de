//! Commands, by the ids that they have in a trace.

use std::ffi::CStr;
use std::fmt;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Field, Item, Role};
use crate::generated::commands::COMMANDS;

const FIRST_ID: u16 = 16;

/// A call's arguments, one word each. `vkCmdPipelineBarrier`'s ten and `vkCmdWaitEvents`' eleven fit.
pub type Arguments = [u64; 12];

/// A Vulkan command. An alias such as `vkGetBufferDeviceAddressKHR` has an id of its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CommandId(
    /// Wider than in a trace: compilers load 16 bits as 32, which stalls just after a 16-bit store.
    pub(crate) u32,
);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// Takes an instance or a physical device.
    Instance,
    Device,
    /// A `vkCmd*`.
    Recorded,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    Nothing,
    Result,
    U32,
    U64,
}

impl Returns {
    #[inline]
    pub(crate) fn size(self) -> usize {
        match self {
            Self::Nothing => 0,
            Self::Result | Self::U32 => 4,
            Self::U64 => 8,
        }
    }
}

/// Calls a function of the command's signature.
type Invoker = unsafe fn(*const (), &Arguments) -> u64;

pub struct CommandInfo {
    pub name: &'static CStr,
    pub canonical: CommandId,
    pub level: Level,
    pub returns: Returns,
    pub invoke: Invoker,
    /// The parameters, as the fields of an [`Arguments`].
    pub fields: &'static [Field],
}

pub const fn command(
    name: &'static CStr,
    canonical: CommandId,
    level: Level,
    returns: Returns,
    invoke: Invoker,
    fields: &'static [Field],
) -> CommandInfo {
    CommandInfo { name, canonical, level, returns, invoke, fields }
}

impl CommandId {
    /// Every command that a trace can hold.
    pub fn all() -> impl Iterator<Item = Self> {
        (FIRST_ID..Self::end()).map(|number| Self(number.into()))
    }

    /// The command of this name.
    pub fn from_name(name: &CStr) -> Option<Self> {
        // The loader asks for a thousand names for each device.
        static BY_NAME: LazyLock<FxHashMap<&CStr, CommandId>> = LazyLock::new(|| {
            CommandId::all().map(|command| (command.info().name, command)).collect()
        });
        BY_NAME.get(name).copied()
    }

    /// The command that has this id in a trace.
    #[inline]
    pub fn from_number(number: u16) -> Option<Self> {
        (FIRST_ID..Self::end()).contains(&number).then_some(Self(number.into()))
    }

    /// The same, for an id that is known to be a command's.
    #[doc(hidden)]
    pub const fn of<const ID: u16>() -> Self {
        const { assert!(ID >= FIRST_ID && ((ID - FIRST_ID) as usize) < COMMANDS.len()) };
        Self(ID as u32)
    }

    /// Its id in a trace.
    #[inline]
    pub const fn number(self) -> u16 {
        self.0 as u16
    }

    /// Its name, such as `vkCreateBuffer`.
    pub fn name(self) -> &'static str {
        self.info().name.to_str().unwrap_or_default()
    }

    /// The command of which this is an alias, or itself.
    #[inline]
    pub fn canonical(self) -> Self {
        self.info().canonical
    }

    /// One more than the highest id.
    #[doc(hidden)]
    #[inline]
    pub fn end() -> u16 {
        FIRST_ID + COMMANDS.len() as u16
    }

    #[doc(hidden)]
    #[inline]
    pub const fn info(self) -> &'static CommandInfo {
        &COMMANDS[self.0 as usize - FIRST_ID as usize]
    }

    /// Whether it destroys or frees something.
    #[doc(hidden)]
    pub fn ends_objects(self) -> bool {
        self.info().fields.iter().any(|field| matches!(field.item, Item::Handle(_, Role::Ended)))
    }

    /// Whether the default depth records it.
    #[doc(hidden)]
    #[inline]
    pub fn decides_addresses(self) -> bool {
        use crate::command::*;
        matches!(
            self.canonical(),
            CREATE_INSTANCE
                | DESTROY_INSTANCE
                | CREATE_DEVICE
                | DESTROY_DEVICE
                | ALLOCATE_MEMORY
                | FREE_MEMORY
                | CREATE_BUFFER
                | DESTROY_BUFFER
                | BIND_BUFFER_MEMORY
                | BIND_BUFFER_MEMORY2
                | GET_BUFFER_DEVICE_ADDRESS
                | CREATE_ACCELERATION_STRUCTURE_KHR
                | DESTROY_ACCELERATION_STRUCTURE_KHR
                | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR
                | SET_DEBUG_UTILS_OBJECT_NAME_EXT
                | DEBUG_MARKER_SET_OBJECT_NAME_EXT
        )
    }
}

impl fmt::Debug for CommandId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
