//! Who can write shared memory without leaving a trace of that.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};

use vkpin_format::Omission;

use super::omissions::omit;
use crate::thread::ThreadState;

/// Counts the mappings and the stray file descriptors of one piece of memory, for all allocations that share it.
/// While there are none it is left alone, and a replay computes its contents.
#[derive(Default)]
pub struct Outsiders {
    count: AtomicU32,
    is_noted: AtomicBool,
}

impl Outsiders {
    pub fn add(&self) {
        self.count.fetch_add(1, Relaxed);
    }

    /// For a file descriptor that was counted, and has been imported within the trace.
    pub fn remove(&self) {
        self.count.fetch_sub(1, Relaxed);
    }

    pub fn are_there(&self) -> bool {
        self.count.load(Relaxed) > 0
    }

    /// If there are any, says once that results in this memory are not compared in full.
    pub fn note(&self, thread: &mut ThreadState) {
        if self.are_there() && !self.is_noted.swap(true, Relaxed) {
            omit(thread, Omission::SharedMemory);
        }
    }
}
