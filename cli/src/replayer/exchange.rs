//! The memory file that a replay's two processes share: a status, the logbook, and then the job or the report.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::mem::offset_of;
use std::os::unix::fs::FileExt;
use std::process::Stdio;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU8, AtomicU64};

use memmap2::{MmapOptions, MmapRaw};
use serde::Serialize;
use serde::de::DeserializeOwned;
use vkpin_replay::{Logbook, Progress};
use vkpin_system::crash::CrashSite;
use vkpin_system::file::check_size_limit;

#[repr(C)]
pub struct Status {
    pub progress: Progress,
    /// How many records the trace has; 0 while it is only being read.
    pub records: AtomicU64,
    pub crash: CrashSite,
    /// Zero if the user's limit on the size of files leaves no room for one.
    has_logbook: AtomicU8,
}

const LOGBOOK_OFFSET: u64 = size_of::<Status>() as u64;
const LOGBOOK_END: u64 = LOGBOOK_OFFSET + size_of::<Logbook>() as u64;

pub struct Exchange {
    file: File,
    status: MmapRaw,
    logbook: Option<MmapRaw>,
}

impl Exchange {
    pub fn create() -> io::Result<Self> {
        let file = vkpin_system::file::create_in_memory(c"vkpin-replay")?;
        // A report can be as long as the logbook.
        let has_logbook = check_size_limit(2 * LOGBOOK_END).is_ok();
        check_size_limit(LOGBOOK_OFFSET)?;
        file.set_len(if has_logbook { LOGBOOK_END } else { LOGBOOK_OFFSET })?;
        file.write_all_at(&[has_logbook.into()], offset_of!(Status, has_logbook) as u64)?;
        Self::open(file)
    }

    pub fn open(file: File) -> io::Result<Self> {
        let map = |offset, end: u64| match file.metadata()?.len() < end {
            true => Err(io::ErrorKind::UnexpectedEof.into()),
            false => MmapOptions::new().offset(offset).len((end - offset) as usize).map_raw(&file),
        };
        let (status, logbook) = (map(0, LOGBOOK_OFFSET)?, map(LOGBOOK_OFFSET, LOGBOOK_END));
        let mut exchange = Self { file, status, logbook: None };
        if exchange.status().has_logbook.load(Relaxed) != 0 {
            exchange.logbook = Some(logbook?);
        }
        Ok(exchange)
    }

    pub fn logbook(&self) -> Option<&Logbook> {
        // SAFETY: as for the status, whose size is a multiple of the logbook's alignment.
        self.logbook.as_ref().map(|logbook| unsafe { &*logbook.as_ptr().cast() })
    }

    fn message_offset(&self) -> u64 {
        if self.logbook.is_some() { LOGBOOK_END } else { LOGBOOK_OFFSET }
    }

    /// The file, to be a child's standard input.
    pub fn for_child(&self) -> io::Result<Stdio> {
        self.file.try_clone().map(Stdio::from)
    }

    pub fn status(&self) -> &Status {
        // SAFETY: the mapping is aligned and long enough, and a `Status` is atomics, valid with any bits.
        unsafe { &*self.status.as_ptr().cast() }
    }

    pub fn send(&self, message: &impl Serialize) -> io::Result<()> {
        self.file.write_all_at(&serde_json::to_vec(message)?, self.message_offset())
    }

    /// Reads the message and removes it from the file.
    pub fn receive<T: DeserializeOwned>(&self) -> io::Result<T> {
        let (mut file, mut bytes) = (&self.file, Vec::new());
        file.seek(SeekFrom::Start(self.message_offset()))?;
        file.read_to_end(&mut bytes)?;
        let message = serde_json::from_slice(&bytes)?;
        file.set_len(self.message_offset())?;
        Ok(message)
    }
}
