//! The journal file: a status page, two checkpoints written by turns, and the rings.

use std::fs::{File, OpenOptions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::{FileExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use super::ring::{self, Ring};
use crate::container::{Progress, check_size_limit};
use crate::{FORMAT_VERSION, serial};

const STATUS_SIZE: u64 = 4096;
const CHECKPOINT_SIZE: u64 = 254 << 10;
const RINGS_OFFSET: u64 = STATUS_SIZE + 2 * CHECKPOINT_SIZE;

/// The room on disk without which a recording cannot begin.
pub const LEAST_ROOM: u64 = STATUS_SIZE + ring::FILE_SIZE + (64 << 10);

/// Where the journal of `trace` lies while that is being recorded.
pub fn path_of(trace: &Path) -> PathBuf {
    let mut path = trace.as_os_str().to_owned();
    path.push(".journal");
    path.into()
}

/// What the recorded process had to say last.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Status {
    pub has_exited: bool,
    pub stopped: Option<String>,
}

/// How much of each ring is in the trace.
#[derive(Serialize, Deserialize)]
pub struct Checkpoint {
    pub generation: u64,
    pub tails: Vec<u64>,
    pub progress: Progress,
}

/// An open journal, locked against other processes.
pub struct JournalFile(File);

impl JournalFile {
    /// `None` if another process has it.
    pub fn lock(path: &Path, create: bool) -> io::Result<Option<Self>> {
        let mut options = OpenOptions::new();
        options.read(true).write(true).create(create).mode(0o600).custom_flags(libc::O_NOFOLLOW);
        let file = options.open(path)?;
        // A record lock, unlike `flock`, is not inherited by the application's forked children.
        let whole_file = libc::flock {
            l_type: libc::F_WRLCK as _,
            l_whence: libc::SEEK_SET as _,
            l_start: 0,
            l_len: 0,
            l_pid: 0,
        };
        // SAFETY: the descriptor is open, and the pointer is to a live `flock`.
        if unsafe { libc::fcntl(file.as_raw_fd(), libc::F_SETLK, &whole_file) } == 0 {
            return Ok(Some(Self(file)));
        }
        match io::Error::last_os_error() {
            error if matches!(error.raw_os_error(), Some(libc::EAGAIN | libc::EACCES)) => Ok(None),
            error => Err(error),
        }
    }

    /// Empties it, and makes sure of room for a status: that is written when the disk is full.
    pub fn reset(&self) -> io::Result<()> {
        self.0.set_len(0)?;
        check_size_limit(RINGS_OFFSET)?;
        self.reserve(0, STATUS_SIZE)
    }

    fn reserve(&self, offset: u64, size: u64) -> io::Result<()> {
        check_size_limit(offset + size)?;
        // SAFETY: the descriptor is open.
        match unsafe { libc::posix_fallocate(self.0.as_raw_fd(), offset as i64, size as i64) } {
            0 => Ok(()),
            code => Err(io::Error::from_raw_os_error(code)),
        }
    }

    /// Its blocks are reserved first, because a full disk would otherwise show as SIGBUS.
    pub fn add_ring(&self, index: usize) -> io::Result<Ring> {
        let offset = RINGS_OFFSET + index as u64 * ring::FILE_SIZE;
        self.reserve(offset, ring::FILE_SIZE)?;
        Ring::map(&self.0, offset)
    }

    /// Frees the entries of each ring. Their control pages stay, since threads may still store to them.
    pub fn give_back_blocks(&self) {
        for offset in self.ring_offsets().unwrap_or_default() {
            let (start, mode) = (
                offset + ring::FILE_SIZE - ring::CAPACITY,
                libc::FALLOC_FL_PUNCH_HOLE | libc::FALLOC_FL_KEEP_SIZE,
            );
            // SAFETY: the descriptor is open.
            unsafe {
                libc::fallocate(self.0.as_raw_fd(), mode, start as i64, ring::CAPACITY as i64)
            };
        }
    }

    fn ring_offsets(&self) -> io::Result<Vec<u64>> {
        let count = self.0.metadata()?.len().saturating_sub(RINGS_OFFSET) / ring::FILE_SIZE;
        Ok((0..count).map(|index| RINGS_OFFSET + index * ring::FILE_SIZE).collect())
    }

    pub fn rings(&self) -> io::Result<Vec<Ring>> {
        self.ring_offsets()?.into_iter().map(|offset| Ring::map(&self.0, offset)).collect()
    }

    pub fn status(&self) -> Status {
        self.load(0, STATUS_SIZE).unwrap_or_default()
    }

    pub fn set_status(&self, status: &Status) -> io::Result<()> {
        self.store(0, STATUS_SIZE, status)
    }

    /// The newer of the two, unless the process died while writing it.
    pub fn checkpoint(&self) -> Option<Checkpoint> {
        let slots = (0..2)
            .filter_map(|slot| self.load(STATUS_SIZE + slot * CHECKPOINT_SIZE, CHECKPOINT_SIZE));
        slots.max_by_key(|checkpoint: &Checkpoint| checkpoint.generation)
    }

    pub fn set_checkpoint(&self, checkpoint: &Checkpoint) -> io::Result<()> {
        self.store(
            STATUS_SIZE + checkpoint.generation % 2 * CHECKPOINT_SIZE,
            CHECKPOINT_SIZE,
            checkpoint,
        )
    }

    fn store(&self, offset: u64, room: u64, value: &impl Serialize) -> io::Result<()> {
        let (mut body, mut slot) = (Vec::new(), Vec::new());
        serial::append(&mut body, value);
        serial::append(
            &mut slot,
            &(FORMAT_VERSION, xxh3_64(&body), serde_bytes::Bytes::new(&body)),
        );
        if slot.len() as u64 > room {
            return Err(io::Error::other("the trace's summary outgrew the journal"));
        }
        self.0.write_all_at(&slot, offset)
    }

    fn load<T: DeserializeOwned>(&self, offset: u64, room: u64) -> Option<T> {
        let mut slot = vec![0; room as usize];
        self.0.read_at(&mut slot, offset).ok()?;
        let (version, checksum, body): (u32, u64, &[u8]) =
            serial::take(&mut slot.as_slice()).ok()?;
        (version == FORMAT_VERSION && checksum == xxh3_64(body))
            .then(|| serial::whole(body).ok())?
    }
}
