//! What is bound where in an allocation, and so where the device can write.

use std::collections::BTreeMap;
use std::ops::Range;

use vkpin_common::pages::BLOCK;
use vkpin_common::pools::Key;
use vkpin_format::ObjectId;

/// What the device does with a resource's memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    ReadOnly,
    Writable,
    /// It writes in a layout that means nothing to the host: an optimally tiled image.
    Opaque,
}

#[derive(Clone, Copy)]
pub struct Resource {
    pub id: ObjectId,
    pub offset: u64,
    pub size: u64,
    pub access: Access,
}

impl Resource {
    pub fn range(&self) -> Range<usize> {
        self.offset as usize..self.offset.saturating_add(self.size) as usize
    }
}

/// The live resources of one allocation.
#[derive(Default)]
pub struct Resources {
    by_offset: BTreeMap<(u64, Key), Resource>,
    largest: u64,
}

impl Resources {
    pub fn insert(&mut self, key: Key, resource: Resource) {
        self.largest = self.largest.max(resource.size);
        self.by_offset.insert((resource.offset, key), resource);
    }

    pub fn remove(&mut self, key: Key, offset: u64) -> Option<Resource> {
        self.by_offset.remove(&(offset, key))
    }

    pub fn overlapping(&self, range: Range<usize>) -> impl Iterator<Item = (Key, &Resource)> {
        let first = ((range.start as u64).saturating_sub(self.largest), Key::default());
        let candidates =
            self.by_offset.range(first..).take_while(move |(_, it)| it.range().start < range.end);
        candidates
            .filter(move |(_, it)| it.range().end > range.start)
            .map(|(&(_, key), resource)| (key, resource))
    }
}

/// The resources that touch one block of an allocation.
#[derive(Clone, Copy, Default)]
pub struct Block {
    plain: u32,
    opaque: u32,
    /// At some time, something that the device can write lay here.
    pub was_writable: bool,
    /// Something other than zeros has been seen here.
    pub is_used: bool,
}

impl Block {
    /// Only opaque images lie here, so the host has no use for what the device writes.
    pub fn is_hidden(self) -> bool {
        self.opaque > 0 && self.plain == 0
    }

    pub fn has_opaque(self) -> bool {
        self.opaque > 0
    }

    /// Counts a resource in or out, and returns whether that has uncovered the block.
    pub fn count(&mut self, access: Access, change: i32) -> bool {
        let was_hidden = self.is_hidden();
        let count = if access == Access::Opaque { &mut self.opaque } else { &mut self.plain };
        *count = count.saturating_add_signed(change);
        self.was_writable |= access != Access::ReadOnly;
        was_hidden && !self.is_hidden()
    }
}

/// The blocks that hold any of these bytes.
pub fn blocks_of(bytes: &Range<usize>) -> Range<usize> {
    if bytes.is_empty() { 0..0 } else { bytes.start / BLOCK..bytes.end.div_ceil(BLOCK) }
}
