//! The kinds of record.

use vkpin_vulkan::CommandId;

/// The kind of a record: a command's id, or one of the constants here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tag(pub u16);

impl Tag {
    /// A [`Start`](crate::Start).
    pub const START: Self = Self(1);
    /// A [`Notice`](crate::Notice).
    pub const NOTICE: Self = Self(2);
    /// A [`HostWrite`](crate::HostWrite).
    pub const HOST_WRITE: Self = Self(3);
    /// [`Results`](crate::Results).
    pub const RESULTS: Self = Self(4);
    /// A [`DeviceLost`](crate::DeviceLost).
    pub const DEVICE_LOST: Self = Self(5);
    /// A [`Look`](crate::Look).
    pub const LOOK: Self = Self(6);
    /// A [`SharedWrite`](crate::SharedWrite).
    pub const SHARED_WRITE: Self = Self(7);
    /// A [`Restore`](crate::Restore).
    pub const RESTORE: Self = Self(8);

    /// The command, if the record is a call.
    #[inline]
    pub fn command(self) -> Option<CommandId> {
        CommandId::from_number(self.0)
    }

    /// Whether it is a call that asks the driver for a device address.
    pub fn takes_address(self) -> bool {
        use vkpin_vulkan::command::*;
        matches!(
            self.command().map(CommandId::canonical),
            Some(
                GET_BUFFER_DEVICE_ADDRESS
                    | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR
                    | GET_ACCELERATION_STRUCTURE_HANDLE_NV
                    | GET_IMAGE_VIEW_ADDRESS_NVX
                    | GET_MEMORY_REMOTE_ADDRESS_NV
                    | GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV
            )
        )
    }

    /// The command's name, or that of the other kind of record.
    pub fn name(self) -> &'static str {
        match self {
            Self::START => "start",
            Self::NOTICE => "notice",
            Self::HOST_WRITE => "host-write",
            Self::RESULTS => "results",
            Self::DEVICE_LOST => "device-lost",
            Self::LOOK => "look",
            Self::SHARED_WRITE => "shared-write",
            Self::RESTORE => "restore",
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
