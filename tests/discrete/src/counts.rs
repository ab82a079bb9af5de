//! The file of counts: a native 64-bit word for each [`Count`].
//!
//! Each process maps it and adds to the words in place, so nothing is lost however the process ends.

use std::fs::File;
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::{env, io, ptr};

use rustix::mm::{self, MapFlags, ProtFlags};

use crate::complaint::complain;

/// Bytes, in the order of the file.
#[derive(Clone, Copy)]
pub enum Count {
    UncachedReads,
    Flushed,
    Invalidated,
}

type Words = [AtomicU64; 3];

static WORDS: LazyLock<Option<&Words>> = LazyLock::new(|| {
    let path = env::var_os("VKPIN_DISCRETE_COUNTS").filter(|path| !path.is_empty())?;
    map(path.as_ref())
        .map_err(|error| complain(format_args!("cannot count in {}: {error}", path.display())))
        .ok()
});

fn map(path: &Path) -> io::Result<&'static Words> {
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path)?;
    let (size, access) = (size_of::<Words>(), ProtFlags::READ | ProtFlags::WRITE);
    file.set_len(size as u64)?;
    // SAFETY: the mapping is new and is never unmapped, and any bytes are valid words.
    Ok(unsafe { &*mm::mmap(ptr::null_mut(), size, access, MapFlags::SHARED, &file, 0)?.cast() })
}

/// The first call creates the file.
pub fn are_wanted() -> bool {
    WORDS.is_some()
}

impl Count {
    pub fn add(self, bytes: usize) {
        if let Some(words) = *WORDS {
            words[self as usize].fetch_add(bytes as u64, Ordering::SeqCst);
        }
    }
}
