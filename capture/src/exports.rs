//! Finds the allocation that an imported file descriptor was exported from, if that is in this trace too.

use std::fs;
use std::os::fd::RawFd;
use std::os::unix::fs::MetadataExt;
use std::sync::{Arc, Weak};

use parking_lot::Mutex;
use vkpin_format::ObjectId;

use crate::memory::{Outsiders, Tracker};

/// A file descriptor that the application has been given, for an allocation that is alive.
struct Export {
    inode: (u64, u64),
    descriptor: RawFd,
    is_imported: bool,
    /// A forked child has a trace of its own, in which the id means nothing.
    process: u32,
    /// Gone with the device.
    tracker: Weak<Tracker>,
    memory: ObjectId,
    outsiders: Arc<Outsiders>,
}

static EXPORTS: Mutex<Vec<Export>> = Mutex::new(Vec::new());

/// The inode of `descriptor`, and whether it is this memory's alone. Some drivers export all as one device file.
fn inode_of(descriptor: RawFd) -> Option<((u64, u64), bool)> {
    let file = fs::metadata(format!("/proc/self/fd/{descriptor}")).ok()?;
    Some(((file.dev(), file.ino()), file.size() > 0))
}

/// The application has just been given `descriptor` for `memory`.
pub fn add(tracker: &Arc<Tracker>, memory: ObjectId, outsiders: Arc<Outsiders>, descriptor: RawFd) {
    outsiders.add();
    let Some((inode, _)) = inode_of(descriptor) else { return };
    let (process, tracker) = (std::process::id(), Arc::downgrade(tracker));
    let mut exports = EXPORTS.lock();
    exports.retain(|it| {
        (it.inode, it.descriptor) != (inode, descriptor) && it.tracker.strong_count() > 0
    });
    exports.push(Export {
        inode,
        descriptor,
        is_imported: false,
        process,
        tracker,
        memory,
        outsiders,
    });
}

/// For an allocation that is being freed.
pub fn remove(memory: ObjectId) {
    EXPORTS.lock().retain(|export| export.memory != memory);
}

/// The allocation that a file descriptor comes from.
pub struct Exporter {
    pub memory: ObjectId,
    outsiders: Arc<Outsiders>,
    descriptor: RawFd,
}

impl Exporter {
    /// To be asked before the import, which closes `descriptor`.
    pub fn of(descriptor: RawFd) -> Option<Self> {
        let ((inode, is_unique), process) = (inode_of(descriptor)?, std::process::id());
        let exports = EXPORTS.lock();
        let export = exports.iter().find(|it| {
            (it.inode, it.process) == (inode, process)
                && (is_unique || (it.descriptor == descriptor && !it.is_imported))
                && it.tracker.strong_count() > 0
        })?;
        Some(Self { memory: export.memory, outsiders: Arc::clone(&export.outsiders), descriptor })
    }

    /// For when the import has succeeded. If it took a duplicate, the original is still about.
    pub fn finish_import(self) -> Arc<Outsiders> {
        let is_it = |it: &&mut Export| (it.memory, it.descriptor) == (self.memory, self.descriptor);
        if let Some(export) = EXPORTS.lock().iter_mut().filter(is_it).find(|it| !it.is_imported) {
            export.is_imported = true;
            self.outsiders.remove();
        }
        self.outsiders
    }
}
