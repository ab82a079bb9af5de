//! From a dispatchable handle to the layer's state for its instance or device.

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use std::marker::PhantomData;
use std::ptr;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

/// A handle that begins with a pointer to the loader's dispatch table, which it shares with its
/// instance or device.
pub trait Dispatchable: Handle + Copy {
    type Key: Copy + Into<usize>;

    /// # Safety
    /// The handle is alive and the loader has initialised it.
    unsafe fn key(self) -> Self::Key;
}

macro_rules! dispatch_key {
    ($(#[$doc:meta])* $key:ident: $($handle:ty),+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $key(usize);

        impl From<$key> for usize {
            #[inline]
            fn from(key: $key) -> usize {
                key.0
            }
        }

        $(impl Dispatchable for $handle {
            type Key = $key;

            #[inline]
            unsafe fn key(self) -> $key {
                // SAFETY: a live dispatchable handle points to its dispatch table pointer.
                $key(unsafe { *(self.as_raw() as *const usize) })
            }
        })+
    };
}

dispatch_key! {
    /// Shared by an instance and its physical devices.
    InstanceKey: vk::Instance, vk::PhysicalDevice
}
dispatch_key! {
    /// Shared by a device, its queues and its command buffers.
    DeviceKey: vk::Device, vk::Queue, vk::CommandBuffer
}

/// No dispatch table lies at address zero.
const VACANT: usize = 0;

struct Slot<V> {
    key: AtomicUsize,
    value: AtomicPtr<V>,
}

/// Blocks are only ever added, so a reader needs no lock to walk them.
struct Block<V> {
    slots: [Slot<V>; 8],
    next: OnceLock<Box<Block<V>>>,
}

impl<V> Block<V> {
    const fn new() -> Self {
        Self {
            slots: [const {
                Slot { key: AtomicUsize::new(VACANT), value: AtomicPtr::new(ptr::null_mut()) }
            }; 8],
            next: OnceLock::new(),
        }
    }

    #[inline]
    fn find(&self, key: usize) -> Option<&Slot<V>> {
        let mut block = self;
        loop {
            for slot in &block.slots {
                if slot.key.load(Acquire) == key {
                    return Some(slot);
                }
            }
            block = block.next.get()?;
        }
    }

    fn vacancy(&self) -> &Slot<V> {
        let own = self.slots.iter().find(|slot| slot.key.load(Relaxed) == VACANT);
        own.unwrap_or_else(|| self.next.get_or_init(|| Box::new(Self::new())).vacancy())
    }
}

/// The state of each live instance or device, meant for a `static`. Looking up takes no lock and
/// writes nothing, and is undisturbed by other keys coming and going.
pub struct DispatchMap<K, V> {
    first: Block<V>,
    writer: Mutex<()>,
    owns: PhantomData<(K, V)>,
}

impl<K: Copy + Into<usize>, V: Send + Sync> DispatchMap<K, V> {
    pub const fn new() -> Self {
        Self { first: Block::new(), writer: Mutex::new(()), owns: PhantomData }
    }

    /// Stores `value`. An earlier value of the same key is leaked, since it may still be borrowed.
    pub fn insert(&self, key: K, value: V) {
        let _writing = self.writer.lock();
        let slot = self.first.find(key.into()).unwrap_or_else(|| self.first.vacancy());
        slot.value.store(Box::into_raw(Box::new(value)), Release);
        slot.key.store(key.into(), Release);
    }

    #[inline]
    pub fn get(&self, key: K) -> Option<&V> {
        let value = self.first.find(key.into())?.value.load(Acquire);
        // SAFETY: the pointer is null or a box, which only `remove` frees, when nobody uses the key.
        unsafe { value.as_ref() }
    }

    /// The state of the instance or device that `handle` belongs to.
    ///
    /// # Safety
    /// As for [`Dispatchable::key`].
    #[inline]
    pub unsafe fn of(&self, handle: impl Dispatchable<Key = K>) -> Option<&V> {
        // SAFETY: the handle is alive, and the loader has initialised it.
        self.get(unsafe { handle.key() })
    }

    /// Takes the value out. Call it before passing the destruction down: from then on another
    /// thread's new object may get the same key.
    ///
    /// # Safety
    /// Nobody holds or is getting a reference to this key's value. Vulkan guarantees that of other
    /// threads during `vkDestroyInstance` and `vkDestroyDevice`.
    pub unsafe fn remove(&self, key: K) -> Option<Box<V>> {
        let _writing = self.writer.lock();
        let slot = self.first.find(key.into())?;
        let value = slot.value.swap(ptr::null_mut(), Relaxed);
        slot.key.store(VACANT, Release);
        // SAFETY: `insert` made the pointer from a box, and nobody holds a reference to it.
        (!value.is_null()).then(|| unsafe { Box::from_raw(value) })
    }
}

impl<K: Copy + Into<usize>, V: Send + Sync> Default for DispatchMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn threads_keep_their_own_entries_while_the_map_grows_and_shrinks() {
        static MAP: DispatchMap<DeviceKey, usize> = DispatchMap::new();
        let churn = |keys: std::ops::Range<usize>| {
            for _ in 0..200 {
                keys.clone().for_each(|key| MAP.insert(DeviceKey(key), key));
                for key in keys.clone() {
                    assert_eq!(MAP.get(DeviceKey(key)), Some(&key));
                    // SAFETY: only this thread uses the key.
                    assert_eq!(unsafe { MAP.remove(DeviceKey(key)) }, Some(Box::new(key)));
                    assert_eq!(MAP.get(DeviceKey(key)), None);
                }
            }
        };
        std::thread::scope(|scope| {
            for first in [100, 200, 300, 400] {
                scope.spawn(move || churn(first..first + 10));
            }
        });
    }
}
