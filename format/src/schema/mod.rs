//! Describes Vulkan's commands and structures as data, for the one codec that walks them all.
#![allow(missing_docs)]

mod command;
mod field;
mod texels;
pub(crate) mod unroll;
mod word;

pub use command::{Arguments, CommandId, CommandInfo, Level, Returns};

pub use field::{Field, Form, Item, Length, Number, Role, RowLength, When};
pub use texels::texel_block;
pub use word::Word;

use crate::generated::{enums, extensions::EXTENSIONS, structures::STRUCTURES};

pub struct StructureInfo {
    pub name: &'static str,
    pub size: usize,
    pub structure_type: Option<i32>,
    /// In the order in which a trace stores them.
    pub fields: &'static [Field],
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

/// An enum or a set of flag bits. A number, so that only programs that print names carry them.
#[derive(Clone, Copy)]
pub struct EnumId(pub(crate) u16);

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

/// The words in which the generated tables are written.
pub(crate) mod vocabulary {
    pub use super::command::command;
    pub use super::field::{Form::*, Item::*, Length::*, Number::*, Role::*, When::*, field};
    pub use super::{CommandInfo, Field, Level, Returns, RowLength, StructureInfo};

    pub const fn structure(
        name: &'static str,
        size: usize,
        structure_type: Option<i32>,
        fields: &'static [Field],
    ) -> StructureInfo {
        StructureInfo { name, size, structure_type, fields }
    }
}
