//! The types in which the generated tables describe Vulkan's commands and structs.

mod command;
mod field;

pub use command::{CommandId, CommandInfo, Handling, Invoker, Level, Replay, Returns};
pub use field::{EnumId, Field, Form, Item, Length, Number, Role, RowLength, StructureInfo, When};

/// The words in which the generated tables are written.
pub(crate) mod vocabulary {
    pub use super::command::{CommandInfo, Level, Replay, Returns, command, handling};
    pub use super::field::{Field, RowLength, StructureInfo, field, structure};
    pub use super::field::{Form::*, Item::*, Length::*, Number::*, Role::*, When::*};
}
