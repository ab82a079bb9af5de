//! Leaves out the records that a scope does not need, without decoding them.

use vkpin_format::{CommandId, Tag};

use crate::scope::Scope;

/// For each tag, whether its record decides an address.
pub struct Filter(Vec<bool>);

impl Filter {
    pub fn new() -> Self {
        let decides_addresses =
            |tag| CommandId::from_number(tag).is_some_and(CommandId::decides_addresses);
        Self((0..CommandId::end()).map(decides_addresses).collect())
    }

    #[inline]
    pub fn keeps(&self, scope: Scope, tag: Tag) -> bool {
        scope == Scope::Everything || self.0.get(usize::from(tag.0)) == Some(&true)
    }
}
