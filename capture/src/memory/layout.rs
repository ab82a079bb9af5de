//! What is bound where in an allocation, and so where the device can write.

use std::collections::BTreeMap;
use std::ops::Range;

use vkpin_driver::BLOCK;
use vkpin_format::ObjectId;
use vkpin_state::Key;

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
    /// Where in the allocation a range of the resource lies.
    pub fn part(&self, range: &Range<u64>) -> Range<usize> {
        let at = |offset: u64| (self.offset + offset.min(self.size)) as usize;
        at(range.start)..at(range.end)
    }

    pub fn range(&self) -> Range<usize> {
        self.offset as usize..self.offset.saturating_add(self.size) as usize
    }
}

/// The live resources of one allocation.
#[derive(Default)]
pub struct Resources {
    by_offset: BTreeMap<(u64, Key), Resource>,
    largest: u64,
    /// Something that the device can write has been bound, at some time.
    pub were_writable: bool,
}

impl Resources {
    pub fn insert(&mut self, key: Key, resource: Resource) {
        self.largest = self.largest.max(resource.size);
        self.were_writable |= resource.access != Access::ReadOnly;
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

/// What is known of one block of an allocation.
#[derive(Clone, Copy, Default)]
pub struct Block {
    /// The resources on it that the host may read, and the opaque ones that cover only part of it.
    visible: u32,
    /// The opaque resources that cover all of it.
    covering: u32,
    /// At some time, something that the device can write lay here.
    pub was_writable: bool,
    /// Something other than zeros has been seen here.
    pub is_used: bool,
    /// It holds what was left of something opaque, which may be other bytes in a replay.
    pub has_leftovers: bool,
}

impl Block {
    /// It lies wholly within opaque images, so the host has no use for what the device writes.
    pub fn is_hidden(self) -> bool {
        self.covering > 0 && self.visible == 0
    }

    pub fn is_covered(self) -> bool {
        self.covering > 0
    }

    /// Counts a resource in or out of block `index`, and returns whether that has uncovered the block.
    pub fn count(&mut self, index: usize, resource: &Resource, change: i32) -> bool {
        let was_hidden = self.is_hidden();
        let covers =
            resource.access == Access::Opaque && blocks_within(&resource.range()).contains(&index);
        let count = if covers { &mut self.covering } else { &mut self.visible };
        *count = count.saturating_add_signed(change);
        self.was_writable |= resource.access != Access::ReadOnly;
        self.has_leftovers |= covers && change < 0;
        was_hidden && !self.is_hidden()
    }
}

/// The blocks that hold nothing but these bytes.
pub fn blocks_within(bytes: &Range<usize>) -> Range<usize> {
    bytes.start.div_ceil(BLOCK)..bytes.end / BLOCK
}

/// The blocks that hold any of these bytes.
pub fn blocks_of(bytes: &Range<usize>) -> Range<usize> {
    if bytes.is_empty() { 0..0 } else { bytes.start / BLOCK..bytes.end.div_ceil(BLOCK) }
}
