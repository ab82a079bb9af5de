//! The memory file that a replay's two processes share: a status, then the job or the report.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::os::unix::fs::FileExt;
use std::process::Stdio;
use std::sync::atomic::AtomicU64;

use memmap2::{MmapOptions, MmapRaw};
use serde::Serialize;
use serde::de::DeserializeOwned;
use vkpin_replay::{Logbook, Progress};
use vkpin_system::crash::CrashSite;

#[repr(C)]
pub struct Status {
    pub progress: Progress,
    /// How many records the trace has; 0 while it is only being read.
    pub records: AtomicU64,
    pub crash: CrashSite,
    pub logbook: Logbook,
}

const MESSAGE_OFFSET: u64 = size_of::<Status>() as u64;

pub struct Exchange {
    file: File,
    status: MmapRaw,
}

impl Exchange {
    pub fn create() -> io::Result<Self> {
        let file = vkpin_system::file::create_in_memory(c"vkpin-replay")?;
        vkpin_system::file::check_size_limit(MESSAGE_OFFSET)?;
        file.set_len(MESSAGE_OFFSET)?;
        Self::open(file)
    }

    pub fn open(file: File) -> io::Result<Self> {
        if file.metadata()?.len() < MESSAGE_OFFSET {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let status = MmapOptions::new().len(size_of::<Status>()).map_raw(&file)?;
        Ok(Self { file, status })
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
        self.file.write_all_at(&serde_json::to_vec(message)?, MESSAGE_OFFSET)
    }

    /// Reads the message and removes it from the file.
    pub fn receive<T: DeserializeOwned>(&self) -> io::Result<T> {
        let (mut file, mut bytes) = (&self.file, Vec::new());
        file.seek(SeekFrom::Start(MESSAGE_OFFSET))?;
        file.read_to_end(&mut bytes)?;
        let message = serde_json::from_slice(&bytes)?;
        file.set_len(MESSAGE_OFFSET)?;
        Ok(message)
    }
}
