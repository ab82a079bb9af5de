//! Sync objects. No wait blocks, so all there is to keep is the point that each has reached.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

fn points() -> MutexGuard<'static, BTreeMap<u32, u64>> {
    static POINTS: Mutex<BTreeMap<u32, u64>> = Mutex::new(BTreeMap::new());
    POINTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A number that no sync object or context has had.
pub fn new_handle() -> u32 {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

pub fn signal(handle: u32, point: u64) {
    points().insert(handle, point);
}

pub fn reached(handle: u32) -> u64 {
    points().get(&handle).copied().unwrap_or(0)
}

pub fn destroy(handle: u32) {
    points().remove(&handle);
}
