//! Looks things up in the generated tables.

use std::ffi::CStr;
use std::fmt;
use std::sync::LazyLock;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;

use crate::generated::commands::COMMANDS;
use crate::generated::enums;
use crate::generated::extensions::{EXTENSIONS, HIDDEN_FEATURES};
use crate::generated::structures::STRUCTURES;
use crate::schema::{CommandId, CommandInfo, EnumId, Form, Item, Role, StructureInfo};

/// Lower ids belong to the records that are not calls.
const FIRST_ID: u16 = 16;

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
    pub const fn canonical(self) -> Self {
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

    /// Whether the default depth intercepts it.
    #[doc(hidden)]
    #[inline]
    pub fn decides_addresses(self) -> bool {
        self.info().handling.decides_addresses
    }
}

impl fmt::Debug for CommandId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// The call that destroys one object, for the types whose command takes only a device and the object.
pub struct Destruction {
    pub command: CommandId,
    /// The device, the object, and a null allocator.
    pub words: [u64; 3],
}

impl Destruction {
    pub fn of(device: vk::Device, object_type: vk::ObjectType, handle: u64) -> Option<Self> {
        // A replay asks for each image that the application destroys.
        static BY_TYPE: LazyLock<FxHashMap<i32, CommandId>> = LazyLock::new(|| {
            let mut commands = FxHashMap::default();
            for command in CommandId::all() {
                if let [_device, object] = command.info().fields
                    && let (Item::Handle(ended, Role::Ended), Form::Value) =
                        (object.item, object.form)
                {
                    commands.entry(ended).or_insert(command);
                }
            }
            commands
        });
        let command = *BY_TYPE.get(&object_type.as_raw())?;
        Some(Self { command, words: [device.as_raw(), handle, 0] })
    }
}

impl StructureInfo {
    pub fn all() -> &'static [&'static Self] {
        STRUCTURES
    }

    pub fn of_type(structure_type: i32) -> Option<&'static Self> {
        let found = STRUCTURES.binary_search_by_key(&Some(structure_type), |it| it.structure_type);
        found.ok().map(|index| STRUCTURES[index])
    }
}

impl EnumId {
    pub const RESULT: Self = enums::id::VkResult;
    pub const OBJECT_TYPE: Self = enums::id::VkObjectType;
    pub const STRUCTURE_TYPE: Self = enums::id::VkStructureType;

    pub fn name_of(self, value: i64) -> Option<&'static str> {
        let names = enums::NAMES[usize::from(self.0)];
        names.binary_search_by_key(&value, |&(value, _)| value).ok().map(|index| names[index].1)
    }
}

/// Why `--full` cannot record this extension, if it cannot.
pub fn extension_obstacle(name: &str) -> Option<&'static str> {
    match EXTENSIONS.binary_search_by_key(&name, |&(name, _)| name) {
        Ok(index) => EXTENSIONS[index].1,
        Err(_) => Some("it is newer than vkpin's registry"),
    }
}

/// Whether the registry has this extension.
pub fn is_known_extension(name: &str) -> bool {
    EXTENSIONS.binary_search_by_key(&name, |&(name, _)| name).is_ok()
}

/// Whether this is a struct of features whose extension `--full` cannot record.
pub fn is_hidden_feature(s_type: vk::StructureType) -> bool {
    HIDDEN_FEATURES.binary_search(&s_type.as_raw()).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_keeps_its_released_name_after_a_promotion() {
        let s_type = vk::StructureType::PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_EXT;
        let name = EnumId::STRUCTURE_TYPE.name_of(s_type.as_raw().into());
        assert_eq!(name, Some("VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_EXT"));
    }
}
