//! From handles to ids, and what little the layer must remember of each object.

use std::collections::hash_map;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, AtomicU64};

use ash::vk::{self, ObjectType};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use vkpin_format::{Handles, Lookup, ObjectId};
use vkpin_state::Key;
use vkpin_vulkan::schema::Role;
use vkpin_vulkan::texels::ImageShape;

use crate::process::Process;

const SHARDS: usize = 16;
const CACHE_SLOTS: usize = 256;

/// Whether an object's address can be asked for again.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Pinned,
    Unpinnable(&'static str),
    /// A buffer that waits for its memory.
    Unbound,
    /// As for this memory or buffer.
    Like(Key),
}

/// What later hooks need to know of an object.
#[derive(Clone, Copy, Default)]
pub enum Details {
    #[default]
    None,
    Memory(Origin),
    Buffer {
        origin: Origin,
        is_reported: bool,
        size: u64,
        usage: vk::BufferUsageFlags2KHR,
    },
    AccelerationStructure {
        origin: Origin,
        is_reported: bool,
    },
    Image {
        shape: ImageShape,
        is_readable: bool,
        is_disjoint: bool,
        /// It is bound to imported memory.
        is_imported: bool,
    },
    /// A swapchain's image, or one that is made to share its memory. The layer may have added to the usage.
    PresentableImage {
        given_usage: vk::ImageUsageFlags,
    },
    /// A view of such an image.
    PresentableView,
    /// A view of an image in imported memory.
    ImportedView,
    SecondaryCommandBuffer,
    Queue {
        family: u32,
    },
    QueryPool(vk::QueryType),
    /// The count includes the shader groups of its libraries.
    RayTracingPipeline {
        group_count: u32,
    },
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub id: ObjectId,
    pub details: Details,
}

#[derive(Default)]
#[repr(align(128))]
struct Shard {
    entries: FxHashMap<Key, Entry>,
    /// A driver may give equal objects the same handle. The newest stands for them all.
    covered: FxHashMap<Key, Vec<Entry>>,
}

/// The live objects of one instance or device.
pub struct Table {
    serial: u64,
    shards: [Mutex<Shard>; SHARDS],
}

/// Each changes when a handle of that cache slot gets another meaning.
static GENERATIONS: [AtomicU32; CACHE_SLOTS] = [const { AtomicU32::new(0) }; CACHE_SLOTS];

#[inline(always)]
fn slot_of(handle: u64) -> usize {
    (handle.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - CACHE_SLOTS.ilog2())) as usize
}

impl Table {
    pub fn new() -> Self {
        static SERIALS: AtomicU64 = AtomicU64::new(1);
        Self { serial: SERIALS.fetch_add(1, Relaxed), shards: Default::default() }
    }

    #[inline]
    fn shard(&self, key: Key) -> parking_lot::MutexGuard<'_, Shard> {
        self.shards[slot_of(key.1) % SHARDS].lock()
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<Entry> {
        self.shard(key).entries.get(&key).copied()
    }

    #[inline]
    pub fn details<H: vk::Handle>(&self, handle: H) -> Details {
        self.get(key_of(handle)).map(|entry| entry.details).unwrap_or_default()
    }

    #[inline]
    pub fn update<T>(&self, key: Key, change: impl FnOnce(&mut Details) -> T) -> Option<T> {
        self.update_entry(key, |entry| change(&mut entry.details))
    }

    #[inline]
    pub fn update_entry<T>(&self, key: Key, change: impl FnOnce(&mut Entry) -> T) -> Option<T> {
        self.shard(key).entries.get_mut(&key).map(change)
    }

    pub fn insert(&self, key: Key, entry: Entry) {
        let mut shard = self.shard(key);
        if let Some(older) = shard.entries.insert(key, entry) {
            shard.covered.entry(key).or_default().push(older);
            GENERATIONS[slot_of(key.1)].fetch_add(1, Release);
        }
    }

    /// Removes the object `id`, or else the newest that has the handle.
    pub fn remove(&self, key: Key, id: Option<ObjectId>) -> Option<ObjectId> {
        let Shard { entries, covered } = &mut *self.shard(key);
        let hash_map::Entry::Occupied(mut newest) = entries.entry(key) else { return None };
        let id = id.unwrap_or(newest.get().id);
        match (covered.get_mut(&key), newest.get().id == id) {
            (None, true) => _ = newest.remove(),
            (None, false) => return None,
            (Some(older), is_newest) => {
                match is_newest {
                    true => _ = newest.insert(older.pop()?),
                    false => _ = older.remove(older.iter().rposition(|entry| entry.id == id)?),
                }
                if older.is_empty() {
                    covered.remove(&key);
                }
            }
        }
        GENERATIONS[slot_of(key.1)].fetch_add(1, Release);
        Some(id)
    }

    fn get_or_insert(&self, key: Key, new: impl FnOnce() -> Entry) -> ObjectId {
        self.shard(key).entries.entry(key).or_insert_with(new).id
    }
}

#[inline]
pub fn key_of<H: vk::Handle>(handle: H) -> Key {
    (H::TYPE, handle.as_raw())
}

#[derive(Clone, Copy, Default)]
struct Cached {
    handle: u64,
    table: u64,
    object_type: i32,
    generation: u32,
    id: u64,
}

/// A thread's recent lookups, which spare it the tables' locks.
pub struct Cache([Cached; CACHE_SLOTS]);

impl Default for Cache {
    fn default() -> Self {
        Self([Cached::default(); CACHE_SLOTS])
    }
}

/// The tables in which one call's handles are found.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub instance: &'a Table,
    /// The instance's again, for a call that has no device.
    pub device: &'a Table,
}

pub fn belongs_to_instance(object_type: ObjectType) -> bool {
    use ObjectType as Type;
    matches!(
        object_type,
        Type::INSTANCE
            | Type::PHYSICAL_DEVICE
            | Type::SURFACE_KHR
            | Type::DISPLAY_KHR
            | Type::DISPLAY_MODE_KHR
            | Type::DEBUG_UTILS_MESSENGER_EXT
            | Type::DEBUG_REPORT_CALLBACK_EXT
    )
}

/// Whether the default depth records objects of this type.
pub fn decides_addresses(object_type: ObjectType) -> bool {
    use ObjectType as Type;
    matches!(
        object_type,
        Type::INSTANCE
            | Type::PHYSICAL_DEVICE
            | Type::DEVICE
            | Type::DEVICE_MEMORY
            | Type::BUFFER
            | Type::ACCELERATION_STRUCTURE_KHR
    )
}

/// Gives the encoder the ids for one call.
pub struct Identifier<'a> {
    pub process: &'a Process,
    pub tables: Tables<'a>,
    pub cache: &'a mut Cache,
    /// For each object that the call returns.
    pub details: &'a Details,
    /// Gets the objects that the call returns or destroys.
    pub changed: &'a mut Vec<(Key, ObjectId)>,
}

impl Handles for Identifier<'_> {
    #[inline(always)]
    fn identify(&mut self, object_type: ObjectType, handle: u64, role: Role) -> Lookup {
        let slot = slot_of(handle);
        let (cached, generation) = (&self.cache.0[slot], GENERATIONS[slot].load(Acquire));
        let is_current = (cached.handle, cached.table, cached.object_type, cached.generation)
            == (handle, self.tables.device.serial, object_type.as_raw(), generation);
        if is_current && !matches!(role, Role::Made | Role::Fetched | Role::Ended) {
            return Lookup::Known(ObjectId(cached.id));
        }
        self.identify_slowly((object_type, handle), role, generation)
    }
}

impl Identifier<'_> {
    fn identify_slowly(
        &mut self,
        key @ (object_type, handle): Key,
        role: Role,
        generation: u32,
    ) -> Lookup {
        if !self.process.is_full() && !decides_addresses(object_type) {
            return Lookup::Untracked;
        }
        let table = if belongs_to_instance(object_type) {
            self.tables.instance
        } else {
            self.tables.device
        };
        let new = || Entry { id: self.process.new_id(), details: *self.details };
        let id = match role {
            // The default depth does not see physical devices being enumerated.
            _ if role == Role::Fetched || object_type == ObjectType::PHYSICAL_DEVICE => {
                Some(table.get_or_insert(key, new))
            }
            Role::Made => {
                let entry = new();
                table.insert(key, entry);
                Some(entry.id)
            }
            Role::Ended => table.remove(key, None),
            _ => table.get(key).map(|entry| entry.id),
        };
        let Some(id) = id else { return Lookup::Unknown };
        if matches!(role, Role::Made | Role::Fetched | Role::Ended) {
            self.changed.push((key, id));
        }
        // The generation was read before the table was, so a change in between leaves this stale, not wrong.
        let (table, object_type) = (self.tables.device.serial, object_type.as_raw());
        self.cache.0[slot_of(handle)] = Cached { handle, table, object_type, generation, id: id.0 };
        Lookup::Known(id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn objects_that_share_a_handle_end_one_by_one() {
        let (table, key) = (Table::new(), (ObjectType::IMAGE, 0x1000));
        (1..=3)
            .for_each(|id| table.insert(key, Entry { id: ObjectId(id), details: Details::None }));
        let newest = || table.get(key).map(|entry| entry.id.0);
        assert_eq!((table.remove(key, Some(ObjectId(1))), newest()), (Some(ObjectId(1)), Some(3)));
        assert_eq!((table.remove(key, Some(ObjectId(9))), newest()), (None, Some(3)));
        assert_eq!((table.remove(key, None), newest()), (Some(ObjectId(3)), Some(2)));
        assert_eq!((table.remove(key, Some(ObjectId(9))), newest()), (None, Some(2)));
        assert_eq!((table.remove(key, None), newest()), (Some(ObjectId(2)), None));
    }
}
