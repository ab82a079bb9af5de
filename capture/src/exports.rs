//! Finds the allocation that an imported file descriptor was exported from, if that is in this trace too.

use std::fs;
use std::os::fd::RawFd;
use std::os::unix::fs::MetadataExt;
use std::sync::{Arc, Weak};

use ash::vk;
use parking_lot::Mutex;
use vkpin_format::ObjectId;

use crate::memory::Tracker;

/// What a file descriptor refers to.
#[derive(Clone, Copy, PartialEq)]
struct Payload {
    inode: (u64, u64),
    /// Some drivers export all memory as one device file, and then only the number tells them apart.
    number: Option<RawFd>,
}

impl Payload {
    fn of(descriptor: RawFd) -> Option<Self> {
        let file = fs::metadata(format!("/proc/self/fd/{descriptor}")).ok()?;
        Some(Self {
            inode: (file.dev(), file.ino()),
            number: (file.size() == 0).then_some(descriptor),
        })
    }
}

struct Export {
    payload: Payload,
    /// A forked child has a trace of its own, in which the id means nothing.
    process: u32,
    exporter: Exporter,
}

/// A live allocation that has been exported.
#[derive(Clone)]
pub struct Exporter {
    pub id: ObjectId,
    memory: vk::DeviceMemory,
    tracker: Weak<Tracker>,
}

static EXPORTS: Mutex<Vec<Export>> = Mutex::new(Vec::new());

/// The application has just been given `descriptor` for `memory`.
pub fn add(tracker: &Arc<Tracker>, (id, memory): (ObjectId, vk::DeviceMemory), descriptor: RawFd) {
    tracker.lock().count_outsiders(memory, 1);
    let Some(payload) = Payload::of(descriptor) else { return };
    let exporter = Exporter { id, memory, tracker: Arc::downgrade(tracker) };
    let mut exports = EXPORTS.lock();
    exports.retain(|it| it.payload != payload && it.exporter.tracker.strong_count() > 0);
    exports.push(Export { payload, process: std::process::id(), exporter });
}

/// For an allocation that is being freed.
pub fn remove(id: ObjectId) {
    EXPORTS.lock().retain(|export| export.exporter.id != id);
}

impl Exporter {
    /// To be asked before the import, which closes `descriptor`.
    pub fn of(descriptor: RawFd) -> Option<Self> {
        let wanted = (Payload::of(descriptor)?, std::process::id());
        let exports = EXPORTS.lock();
        let export = exports.iter().find(|export| (export.payload, export.process) == wanted)?;
        Some(export.exporter.clone()).filter(|exporter| exporter.tracker.strong_count() > 0)
    }

    /// One of its file descriptors has been used up within the trace.
    pub fn note_import(&self) {
        if let Some(tracker) = self.tracker.upgrade() {
            tracker.lock().count_outsiders(self.memory, -1);
        }
    }
}
