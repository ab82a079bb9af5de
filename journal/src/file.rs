//! The journal file: a status page, two checkpoints written by turns, and the rings.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use vkpin_format::{FORMAT_VERSION, Progress, serial};
use vkpin_system::file::{allocate, check_size_limit, punch_hole};
use xxhash_rust::xxh3::xxh3_64;

use crate::lock::LockedFile;
use crate::ring::{self, Ring};

const STATUS_SIZE: u64 = 4096;
/// The [`Label`] takes the end of the status page.
const LABEL_OFFSET: u64 = STATUS_SIZE - LABEL_SIZE as u64;
const LABEL_SIZE: usize = 13;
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

/// Whether the recorded process has exited, and why recording stopped early, if it did.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Status {
    pub has_exited: bool,
    pub stopped: Option<String>,
}

/// What other processes may read of a journal that is in use.
pub struct Label {
    pub process_id: u32,
    /// Tells the process from an earlier one that had its id.
    pub start_time: u64,
    pub has_work: bool,
}

impl Label {
    /// `None` until the recording has begun.
    pub fn read(journal: &File) -> Option<Self> {
        let mut bytes = [0; LABEL_SIZE];
        journal.read_exact_at(&mut bytes, LABEL_OFFSET).ok()?;
        let [has_work, p0, p1, p2, p3, start_time @ ..] = bytes;
        let process_id = u32::from_le_bytes([p0, p1, p2, p3]);
        let (start_time, has_work) = (u64::from_le_bytes(start_time), has_work != 0);
        (process_id != 0).then_some(Self { process_id, start_time, has_work })
    }

    pub fn is_of_this_process(&self) -> bool {
        (self.process_id, self.start_time) == this_process()
    }
}

fn this_process() -> (u32, u64) {
    (std::process::id(), vkpin_system::process::start_time().unwrap_or_default())
}

/// How much of each ring is in the trace.
#[derive(Serialize, Deserialize)]
pub struct Checkpoint {
    pub generation: u64,
    pub tails: Vec<u64>,
    pub progress: Progress,
}

/// An open journal, which nobody else has open.
pub struct JournalFile(LockedFile);

impl JournalFile {
    /// `None` if somebody else has it.
    pub fn lock(path: &Path, create: bool) -> io::Result<Option<Self>> {
        Ok(LockedFile::open(path, create)?.map(Self))
    }

    /// Empties it, and makes sure of room for a status: that is written when the disk is full.
    pub fn reset(&self) -> io::Result<()> {
        // ext4 starts to write a file out when it is closed, if it has ever been truncated to nothing.
        if self.0.metadata()?.len() > 0 {
            self.0.set_len(0)?;
        }
        check_size_limit(RINGS_OFFSET)?;
        self.reserve(0, STATUS_SIZE)
    }

    fn reserve(&self, offset: u64, size: u64) -> io::Result<()> {
        check_size_limit(offset + size)?;
        allocate(&self.0, offset, size)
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
            _ = punch_hole(&self.0, offset + ring::FILE_SIZE - ring::CAPACITY, ring::CAPACITY);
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
        self.load(0, LABEL_OFFSET).unwrap_or_default()
    }

    pub fn set_status(&self, status: &Status) -> io::Result<()> {
        self.store(0, LABEL_OFFSET, status)
    }

    /// Names this process in the [`Label`].
    pub fn sign(&self) -> io::Result<()> {
        let (id, start_time) = this_process();
        let bytes = [&id.to_le_bytes()[..], &start_time.to_le_bytes()].concat();
        self.0.write_all_at(&bytes, LABEL_OFFSET + 1)
    }

    /// Sets [`Label::has_work`].
    pub fn note_work(&self) -> io::Result<()> {
        self.0.write_all_at(&[1], LABEL_OFFSET)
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
        // Most are far shorter than their room, so the head is read first.
        let mut head = [0; 32];
        self.0.read_at(&mut head, offset).ok()?;
        let (_, _, length): (u32, u64, u64) = serial::take(&mut head.as_slice()).ok()?;
        let mut slot = vec![0; room.min(length.saturating_add(head.len() as u64)) as usize];
        self.0.read_at(&mut slot, offset).ok()?;
        let (version, checksum, body): (u32, u64, &[u8]) =
            serial::take(&mut slot.as_slice()).ok()?;
        (version == FORMAT_VERSION && checksum == xxh3_64(body))
            .then(|| serial::whole(body).ok())?
    }
}
