//! Moves a trace and its journal to another name, even while it is being recorded.

use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{io, thread};

use vkpin_format::Trace;
use vkpin_system::file::{open_no_follow, rename_without_replacing, try_lock_for_process};

use crate::file::{Label, path_of};
use crate::work::has_work;

/// Others hold the lock for a moment, but the application must not hang on one that was stopped.
const ATTEMPTS: u32 = 1000;
const PAUSE: Duration = Duration::from_millis(5);

/// The path of a trace. While this exists, nobody else moves that trace, replaces it or finishes it.
pub struct Place {
    path: PathBuf,
    /// `None` if there is no such file or it cannot be locked, and then it is not moved.
    lock: Option<NameLock>,
}

/// What a trace holds, whether it is finished or not.
pub struct Contents {
    /// The process that recorded it.
    pub process_id: u32,
    /// Whether that took an address or, at the full depth, submitted commands.
    pub has_work: bool,
}

struct NameLock(File);

impl NameLock {
    fn take(path: &Path) -> Option<Self> {
        for _ in 0..ATTEMPTS {
            // Opening a pipe would wait for a writer.
            fs::metadata(path).ok().filter(Metadata::is_file)?;
            // NFS locks only what is open for writing.
            let writable = OpenOptions::new().read(true).write(true).open(path);
            let file = writable.or_else(|_| File::open(path)).ok()?;
            match file.try_lock() {
                Ok(()) => {
                    let lock = Self(file);
                    if lock.inode() == inode_at(path) {
                        return Some(lock);
                    }
                }
                Err(TryLockError::WouldBlock) => thread::sleep(PAUSE),
                Err(TryLockError::Error(_)) => return None,
            }
        }
        None
    }

    fn inode(&self) -> Option<u64> {
        self.0.metadata().ok().map(|found| found.ino())
    }
}

impl Drop for NameLock {
    /// Closing is not enough if another thread has forked meanwhile.
    fn drop(&mut self) {
        _ = self.0.unlock();
    }
}

fn inode_at(path: &Path) -> Option<u64> {
    fs::metadata(path).ok().map(|found| found.ino())
}

/// The paths of the entries in the folder of `path`.
pub(crate) fn files_beside(path: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(path.with_file_name(".")).into_iter().flatten().flatten();
    entries.map(|entry| path.with_file_name(entry.file_name()))
}

/// The journal of `trace`, for looking at. Closing it would unlock a journal of this very process.
pub(crate) fn open_journal_of_another(trace: &Path) -> io::Result<File> {
    open_no_follow(OpenOptions::new().read(true).write(true), &path_of(trace))
}

/// Somebody has deleted the trace of a process that has ended, and its journal would block the name.
fn remove_orphaned_journal(trace: &Path) {
    if let Ok(journal) = open_journal_of_another(trace)
        && try_lock_for_process(&journal).unwrap_or(false)
        && trace.symlink_metadata().is_err()
    {
        _ = fs::remove_file(path_of(trace));
    }
}

impl Place {
    /// Whatever is at `path` now.
    pub fn at(path: &Path) -> Self {
        Self { path: path.to_owned(), lock: NameLock::take(path) }
    }

    /// Where the trace with this inode, which was begun at `path`, has got to. It is `path` if the trace is gone.
    pub fn find(path: &Path, inode: u64) -> Self {
        let is_it = |candidate: &PathBuf| inode_at(candidate) == Some(inode);
        // A search can miss a file that is renamed just then.
        for _ in 0..3 {
            let found =
                Some(path.to_owned()).filter(is_it).or_else(|| files_beside(path).find(is_it));
            let place = found.map(|found| Self::at(&found));
            if let Some(place) = place.filter(|place| is_it(&place.path)) {
                return place;
            }
        }
        Self { path: path.to_owned(), lock: None }
    }

    /// Where the trace is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn is_taken(&self) -> bool {
        self.path.symlink_metadata().is_ok()
    }

    /// `None` if it is no trace. This process must not be recording it.
    pub fn contents(&self) -> Option<Contents> {
        if let Ok(journal) = open_journal_of_another(&self.path) {
            let Label { process_id, has_work, .. } = Label::read(&journal)?;
            return Some(Contents { process_id, has_work });
        }
        let (_, summary) = Trace::peek_if_ended(&self.path).ok()??;
        Some(Contents { process_id: summary.start.process_id, has_work: has_work(&summary) })
    }

    /// Fails, and changes nothing, if there is a file at `to` or in the way of the journal.
    pub(crate) fn move_to(&mut self, to: &Path) -> io::Result<()> {
        if self.lock.is_none() {
            return Err(io::Error::other("the trace cannot be locked"));
        }
        let (old, new) = (path_of(&self.path), path_of(to));
        remove_orphaned_journal(to);
        let move_trace = || rename_without_replacing(&self.path, to);
        // With a link, the trace has a journal beside it at whichever step this process is killed.
        match fs::hard_link(&old, &new) {
            Ok(()) => {
                move_trace().inspect_err(|_| _ = fs::remove_file(&new))?;
                _ = fs::remove_file(&old);
            }
            Err(_) if new.symlink_metadata().is_ok() => {
                return Err(io::ErrorKind::AlreadyExists.into());
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => move_trace()?,
            // Some file systems have no links.
            Err(_) => {
                rename_without_replacing(&old, &new)?;
                move_trace().inspect_err(|_| _ = rename_without_replacing(&new, &old))?;
            }
        }
        self.path = to.to_owned();
        Ok(())
    }
}
