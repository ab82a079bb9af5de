//! Appends records to a trace.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;
use std::path::Path;

use serde::{Deserialize, Serialize};
use vkpin_system::file::check_size_limit;

use super::block::BlockBuilder;
use super::chunk::{Chunk, Kind};
use super::frame::{self, EndMark, HEADER_SIZE};
use super::index::IndexEntry;
use crate::version::FORMAT_VERSION;
use crate::{Ending, Error, Summary, Tag, limits, serial};

const CHUNK_TARGET: usize = 1 << 20;
const COMPRESSION_LEVEL: i32 = 1;
/// Records stop this far below a limit on file size, so that the trace can still be finished.
const ROOM_TO_FINISH: u64 = 128 << 10;

/// How far a trace has been written: enough for another process to go on from there.
#[derive(Clone, Serialize, Deserialize)]
pub struct Progress {
    size: u64,
    last_checksum: u64,
    summary: Summary,
}

/// Writes a trace, one record after another.
pub struct Writer {
    file: File,
    progress: Progress,
    index: Vec<IndexEntry>,
    block: BlockBuilder,
    compressor: zstd::bulk::Compressor<'static>,
    stored: Vec<u8>,
}

impl Writer {
    /// Creates or replaces the trace at `path`. Its first record must be a [`Start`](crate::Start).
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        Self::begin(File::create(path)?)
    }

    #[doc(hidden)]
    pub fn begin(file: File) -> io::Result<Self> {
        check_size_limit(ROOM_TO_FINISH)?;
        file.write_all_at(&frame::header(FORMAT_VERSION), 0)?;
        Self::new(
            file,
            Progress { size: HEADER_SIZE, last_checksum: 0, summary: Summary::default() },
            Vec::new(),
        )
    }

    /// Goes on from `progress`, dropping what lies beyond it, if `file` is the trace that it describes.
    #[doc(hidden)]
    pub fn resume(file: File, progress: Progress) -> Result<Self, Error> {
        let file_size = file.metadata()?.len();
        frame::read_header(&file, file_size)?;
        let (mut index, mut offset, mut first_record, mut checksum) =
            (Vec::new(), HEADER_SIZE, 0, 0);
        while offset < progress.size {
            let chunk = Chunk::at(&file, offset)?;
            index.push(IndexEntry { offset, first_record });
            (offset, checksum) = (chunk.end(), chunk.checksum);
            first_record += u64::from(chunk.records);
        }
        let found = (offset, checksum, first_record);
        if found != (progress.size, progress.last_checksum, progress.summary.records)
            || offset > file_size
        {
            return Err(Error::damaged(offset, "the journal beside it belongs to another trace"));
        }
        file.set_len(offset)?;
        Ok(Self::new(file, progress, index)?)
    }

    fn new(file: File, progress: Progress, index: Vec<IndexEntry>) -> io::Result<Self> {
        let compressor = zstd::bulk::Compressor::new(COMPRESSION_LEVEL)?;
        Ok(Self {
            file,
            progress,
            index,
            block: BlockBuilder::new(),
            compressor,
            stored: Vec::new(),
        })
    }

    /// Appends a record. The body is not checked.
    #[inline]
    pub fn push(&mut self, tag: Tag, body: &[u8]) -> io::Result<()> {
        if body.len() > limits::RECORD_BYTES {
            return Err(io::Error::other(format!(
                "one {} is larger than a trace can hold",
                tag.name()
            )));
        }
        self.block.push(tag, body);
        self.progress.summary.add(tag, body);
        if self.block.bytes.len() >= CHUNK_TARGET { self.flush() } else { Ok(()) }
    }

    /// Ends the current chunk.
    pub fn flush(&mut self) -> io::Result<()> {
        let records = self.block.records;
        if records > 0 {
            let first_record = self.progress.summary.records - u64::from(records);
            let raw = std::mem::take(&mut self.block.bytes);
            let offset = self.append(Kind::Records, records, &raw)?;
            self.index.push(IndexEntry { offset, first_record });
            self.block.bytes = raw;
            self.block.clear();
        }
        Ok(())
    }

    /// Valid after a [`flush`](Self::flush).
    #[doc(hidden)]
    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    #[doc(hidden)]
    pub fn summary_mut(&mut self) -> &mut Summary {
        &mut self.progress.summary
    }

    /// Writes the index, the summary and the end mark.
    pub fn finish(mut self, ending: Ending) -> io::Result<Summary> {
        self.flush()?;
        self.progress.summary.ending = ending;
        let (mut index, mut summary) = (Vec::new(), Vec::new());
        serial::append(&mut index, &self.index);
        serial::append(&mut summary, &self.progress.summary);
        let index = self.append(Kind::Index, 0, &index)?;
        let summary = self.append(Kind::Summary, 0, &summary)?;
        let end = self.progress.size;
        check_size_limit(end + frame::END_SIZE)?;
        self.file.write_all_at(&EndMark { index, summary }.to_bytes(end), end)?;
        Ok(self.progress.summary)
    }

    fn append(&mut self, kind: Kind, records: u32, raw: &[u8]) -> io::Result<u64> {
        let offset = self.progress.size;
        let chunk =
            Chunk::encode(&mut self.compressor, (offset, kind, records), raw, &mut self.stored)?;
        check_size_limit(chunk.end() + if kind == Kind::Records { ROOM_TO_FINISH } else { 0 })?;
        self.file.write_all_at(&self.stored, offset)?;
        (self.progress.size, self.progress.last_checksum) = (chunk.end(), chunk.checksum);
        Ok(offset)
    }
}
