//! The objects whose addresses the layer cannot give again, and why.

use ash::vk::{self, Handle};
use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, Ordering};

#[derive(Clone, Copy, Debug)]
pub enum Reason {
    Imported,
    Exported,
    Sparse,
    Swapchain,
    /// For an object that names its memory only by an address.
    OutsideArena,
}

impl Reason {
    pub fn sentence(self) -> &'static CStr {
        match self {
            Self::Imported => {
                c"the application imported the memory, so its address cannot be chosen"
            }
            Self::Exported => c"this driver chooses the address of exported memory by itself",
            Self::Sparse => c"this driver chooses the address of a sparse resource by itself",
            Self::Swapchain => c"this driver places the memory of a swapchain image by itself",
            Self::OutsideArena => c"its buffer is sparse, or has memory that is imported, exported or not flagged for capture-replay",
        }
    }
}

/// The entry of a destroyed object stays until its handle is reused, so that destruction need not be
/// intercepted.
#[derive(Default)]
pub struct Unpinnable {
    reasons: RwLock<FxHashMap<(vk::ObjectType, u64), Reason>>,
    /// Spares the lock in most programs, which never have such an object.
    ever_used: AtomicBool,
}

impl Unpinnable {
    #[inline]
    pub fn reason(&self, object_type: vk::ObjectType, handle: u64) -> Option<Reason> {
        if !self.ever_used.load(Ordering::Acquire) {
            return None;
        }
        self.reasons.read().get(&(object_type, handle)).copied()
    }

    #[inline]
    pub fn of<H: Handle>(&self, object: H) -> Option<Reason> {
        self.reason(H::TYPE, object.as_raw())
    }

    /// Records why a new object cannot be pinned, or that it can.
    #[inline]
    pub fn set<H: Handle + Copy>(&self, object: H, reason: Option<Reason>) {
        let key = (H::TYPE, object.as_raw());
        if let Some(reason) = reason {
            log::debug!("{:?} {:#x} cannot be pinned: {reason:?}", key.0, key.1);
            self.reasons.write().insert(key, reason);
            self.ever_used.store(true, Ordering::Release);
        } else if self.of(object).is_some() {
            self.reasons.write().remove(&key);
        }
    }

    /// A resource that is bound to unpinnable memory becomes unpinnable too.
    #[inline]
    pub fn inherit(&self, resource: impl Handle + Copy, memory: vk::DeviceMemory) {
        if let reason @ Some(_) = self.of(memory) {
            self.set(resource, reason);
        }
    }
}
