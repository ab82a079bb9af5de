//! Leaves out the records that a scope does not need, without decoding them.

use vkpin_format::{CommandId, Tag};

use crate::scope::Scope;

#[inline]
pub fn keeps(scope: Scope, tag: Tag) -> bool {
    scope == Scope::Everything || tag.command().is_some_and(CommandId::decides_addresses)
}
