//! Recognises a file descriptor as one that this process exported from a block of the arena.

use crate::arena::Block;
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::fs::File;
use std::mem::ManuallyDrop;
use std::os::fd::{FromRawFd, RawFd};
use std::os::unix::fs::MetadataExt;
use std::sync::{Arc, Weak};

/// For all instances. A live block's allocations keep its file open, so no other file has its identity.
static BLOCKS: Mutex<BTreeMap<FileIdentity, Weak<Block>>> = Mutex::new(BTreeMap::new());

/// What all descriptors of one file have in common, however they were duplicated or sent.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FileIdentity {
    device: u64,
    inode: u64,
}

impl FileIdentity {
    fn of(fd: RawFd) -> Option<Self> {
        // SAFETY: the file is never closed, and asking about a descriptor changes nothing, whoever owns it.
        let file = (fd >= 0).then(|| ManuallyDrop::new(unsafe { File::from_raw_fd(fd) }))?;
        // Before Linux 5.3 all dma-bufs share one inode, which has no size.
        let status = file.metadata().ok().filter(|status| status.size() != 0)?;
        Some(Self { device: status.dev(), inode: status.ino() })
    }
}

pub fn remember(fd: RawFd, block: &Arc<Block>) {
    let Some(file) = FileIdentity::of(fd) else { return };
    let mut blocks = BLOCKS.lock();
    if blocks.insert(file, Arc::downgrade(block)).is_none() {
        blocks.retain(|_, block| block.strong_count() != 0);
    }
}

/// The block that shows this file, if an allocation still has it.
pub fn block_of(fd: RawFd) -> Option<Arc<Block>> {
    let file = FileIdentity::of(fd)?;
    BLOCKS.lock().get(&file)?.upgrade()
}
