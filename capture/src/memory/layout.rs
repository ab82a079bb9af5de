//! What is bound where in an allocation.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use vkpin_format::ObjectId;
use vkpin_state::Key;

/// What the device does with a resource's memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    ReadOnly,
    Writable,
    /// Also through pointers.
    Addressed,
    /// It writes in a layout that means nothing to the host: an optimally tiled image.
    Tiled,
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

    /// Whether what the device writes there is a result.
    pub fn holds_results(&self) -> bool {
        matches!(self.access, Access::Writable | Access::Addressed)
    }
}

/// The live resources of one allocation.
#[derive(Default)]
pub struct Resources {
    by_key: FxHashMap<Key, Resource>,
    /// Made when it is first needed, which is never for an allocation that is not mapped.
    by_offset: OnceCell<BTreeMap<(u64, Key), Resource>>,
    largest: u64,
}

impl Resources {
    pub fn insert(&mut self, key: Key, resource: Resource) {
        self.largest = self.largest.max(resource.size);
        self.by_key.insert(key, resource);
        if let Some(by_offset) = self.by_offset.get_mut() {
            by_offset.insert((resource.offset, key), resource);
        }
    }

    pub fn get(&self, key: Key) -> Option<&Resource> {
        self.by_key.get(&key)
    }

    pub fn remove(&mut self, key: Key) -> Option<Resource> {
        let resource = self.by_key.remove(&key)?;
        if let Some(by_offset) = self.by_offset.get_mut() {
            by_offset.remove(&(resource.offset, key));
        }
        Some(resource)
    }

    fn by_offset(&self) -> &BTreeMap<(u64, Key), Resource> {
        let sorted = || self.by_key.iter().map(|(&key, &it)| ((it.offset, key), it)).collect();
        self.by_offset.get_or_init(sorted)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Key, &Resource)> {
        self.by_offset().iter().map(|(&(_, key), resource)| (key, resource))
    }

    pub fn overlapping(&self, range: Range<usize>) -> impl Iterator<Item = &Resource> {
        let first = ((range.start as u64).saturating_sub(self.largest), Key::default());
        let from_first = self.by_offset().range(first..).map(|(_, resource)| resource);
        from_first
            .take_while(move |it| it.range().start < range.end)
            .filter(move |it| it.range().end > range.start)
    }
}
