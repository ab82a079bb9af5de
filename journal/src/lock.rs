//! Gives a journal one user at a time, among all processes and within this one.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::Path;

use parking_lot::Mutex;
use vkpin_system::file::{open_no_follow, try_lock_for_process};

/// A file's device and inode.
type Identity = (u64, u64);

/// The files that this process has locked. The kernel would grant it the same lock again.
static LOCKED: Mutex<Vec<Identity>> = Mutex::new(Vec::new());

fn identity(metadata: Metadata) -> Identity {
    (metadata.dev(), metadata.ino())
}

pub struct LockedFile {
    file: File,
    /// After `file`: closing that would also end a lock that another thread had taken meanwhile.
    _listing: Listing,
}

/// An entry in [`LOCKED`].
struct Listing(Identity);

impl Drop for Listing {
    fn drop(&mut self) {
        LOCKED.lock().retain(|&locked| locked != self.0);
    }
}

impl LockedFile {
    /// `None` if somebody else has it.
    pub fn open(path: &Path, create: bool) -> io::Result<Option<Self>> {
        let mut locked = LOCKED.lock();
        // Before opening it, because closing a second descriptor would end the first one's lock.
        if fs::symlink_metadata(path).is_ok_and(|found| locked.contains(&identity(found))) {
            return Ok(None);
        }
        let mut options = OpenOptions::new();
        let file = open_no_follow(options.read(true).write(true).create(create).mode(0o600), path)?;
        let opened = identity(file.metadata()?);
        if locked.contains(&opened) || !try_lock_for_process(&file)? {
            return Ok(None);
        }
        locked.push(opened);
        Ok(Some(Self { file, _listing: Listing(opened) }))
    }
}

impl std::ops::Deref for LockedFile {
    type Target = File;

    fn deref(&self) -> &File {
        &self.file
    }
}
