//! Opens a trace and checks every byte of it.

use std::fs::{self, File};
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::Arc;

use super::chunk::{Chunk, Kind};
use super::frame::{self, END_SIZE, EndMark, HEADER_SIZE};
use super::index::IndexEntry;
use super::records::Records;
use crate::{Decoder, Digest, Error, Record, Restore, Summary, Tag};

/// A trace whose checksums have all been verified.
pub struct Trace {
    file: Arc<File>,
    version: u32,
    summary: Summary,
    index: Vec<IndexEntry>,
    is_truncated: bool,
    fingerprint: Digest,
}

/// The first bytes of each kind of packed file, its description, and the command that unpacks it.
const PACKED: [(&[u8], &str, &str); 6] = [
    (b"\x1f\x8b", "a gzip file", "gunzip"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard file", "unzstd"),
    (b"\xfd7zXZ\0", "an xz file", "unxz"),
    (b"BZh", "a bzip2 file", "bunzip2"),
    (b"PK\x03\x04", "a zip archive", "unzip"),
    (b"7z\xbc\xaf\x27\x1c", "a 7z archive", "7z x"),
];

fn open_file(path: &Path) -> Result<File, Error> {
    // Looked at before opening, since opening a pipe would wait for a writer.
    match fs::metadata(path)? {
        metadata if metadata.is_dir() => Err(Error::NotATrace("a folder")),
        metadata if !metadata.is_file() => Err(Error::NotATrace("a pipe or a device")),
        _ => Ok(File::open(path)?),
    }
}

fn size_and_version(file: &File) -> Result<(u64, u32), Error> {
    let (size, mut first) = (file.metadata()?.len(), [0; 8]);
    let length = file.read_at(&mut first, 0)?;
    match PACKED.iter().find(|(magic, ..)| first[..length].starts_with(magic)) {
        Some(&(_, format, unpacker)) => Err(Error::Packed { format, unpacker }),
        None => Ok((size, frame::read_header(file, size)?)),
    }
}

/// Readers take the depth from the summary, so that must be the one that was recorded. A cut says next what it is.
fn read_start(mut records: Records, summary: &mut Summary) -> Result<(), Error> {
    let mut decoder = Decoder::new();
    let first = records.read()?.filter(|first| first.tag == Tag::START);
    let first = first
        .ok_or_else(|| Error::damaged(HEADER_SIZE, "it does not begin with a start record"))?;
    if !matches!(first.parse(&mut decoder)?, Record::Start(start) if start == summary.start) {
        return Err(first.damaged("the summary does not match it"));
    }
    if let Some(second) = records.read()?.filter(|second| second.tag == Tag::RESTORE)
        && let Record::Restore(Restore::Begin(cut)) = second.parse(&mut decoder)?
    {
        summary.cut = Some(cut);
    }
    Ok(())
}

impl Trace {
    /// Opens a whole trace.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_file(open_file(path.as_ref())?, false)
    }

    /// Opens a whole trace, or the whole chunks of one that was cut short.
    pub fn open_truncated(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_file(open_file(path.as_ref())?, true)
    }

    /// Reads the format version and the summary in constant time, leaving the records unchecked.
    pub fn peek(path: impl AsRef<Path>) -> Result<(u32, Summary), Error> {
        match Self::peek_if_ended(path.as_ref())? {
            Some(found) => Ok(found),
            // The long way finds out where and why.
            None => Self::open(path).map(|trace| (trace.version, trace.summary)),
        }
    }

    /// The same, but `None` at once for a file without an end mark.
    #[doc(hidden)]
    pub fn peek_if_ended(path: &Path) -> Result<Option<(u32, Summary)>, Error> {
        let file = open_file(path)?;
        let (size, version) = size_and_version(&file)?;
        let mark = EndMark::read(&file, size.saturating_sub(END_SIZE));
        let Some(mark) = mark.filter(|mark| mark.summary < size) else { return Ok(None) };
        let mut summary: Summary = Chunk::at(&file, mark.summary)?.value(&file, Kind::Summary)?;
        if summary.counts().any(|(tag, _)| tag == Tag::RESTORE) {
            let first = IndexEntry { offset: HEADER_SIZE, first_record: 0 };
            read_start(Records::new(Arc::new(file), vec![first]), &mut summary)?;
        }
        Ok(Some((version, summary)))
    }

    /// For a file that has no path.
    #[doc(hidden)]
    pub fn from_file(file: File, allow_truncated: bool) -> Result<Self, Error> {
        let (size, version) = size_and_version(&file)?;
        let (file, summary) = (Arc::new(file), Summary::default());
        let (index, fingerprint) = (Vec::new(), Digest(0));
        let mut trace = Self { file, version, summary, index, is_truncated: false, fingerprint };
        match trace.verify(size) {
            Ok(()) => {}
            Err(Error::Truncated { offset }) if allow_truncated && !trace.index.is_empty() => {
                trace.summary = trace.summarize()?;
                trace.summary.stopped =
                    Some(format!("the file is cut short after offset {offset}"));
                trace.is_truncated = true;
            }
            Err(error) => return Err(error),
        }
        let first = Vec::from_iter(trace.index.first().copied());
        read_start(Records::new(Arc::clone(&trace.file), first), &mut trace.summary)?;
        Ok(trace)
    }

    /// Walks the file from its header to its end, indexing the sound chunks of records on the way.
    fn verify(&mut self, size: u64) -> Result<(), Error> {
        let file = &*self.file;
        let (mut stored, mut records) = (Vec::new(), 0);
        let mut chunk = Chunk::at(file, HEADER_SIZE)?;
        while chunk.kind == Kind::Records {
            chunk.read_stored(file, &mut stored)?;
            self.index.push(IndexEntry { offset: chunk.offset, first_record: records });
            records += u64::from(chunk.records);
            let both = [self.fingerprint.0, chunk.checksum].map(u64::to_le_bytes);
            self.fingerprint = Digest::of(both.as_flattened());
            chunk = Chunk::at(file, chunk.end())?;
        }
        if chunk.value::<Vec<IndexEntry>>(file, Kind::Index)? != self.index {
            return Err(Error::damaged(chunk.offset, "the index does not match the chunks"));
        }
        let summary = Chunk::at(file, chunk.end())?;
        self.summary = summary.value(file, Kind::Summary)?;
        let end = summary.end();
        if self.summary.records != records || !self.summary.adds_up() {
            Err(Error::damaged(summary.offset, "the summary does not match the chunks"))
        } else if size < end + END_SIZE {
            Err(Error::Truncated { offset: end })
        } else if EndMark::read(file, end)
            != Some(EndMark { index: chunk.offset, summary: summary.offset })
        {
            Err(Error::damaged(end, "the end mark fails its checksum"))
        } else if size > end + END_SIZE {
            Err(Error::damaged(end + END_SIZE, "there are bytes after the end mark"))
        } else {
            Ok(())
        }
    }

    fn summarize(&self) -> Result<Summary, Error> {
        let (mut summary, mut records) = (Summary::default(), self.records());
        while let Some(record) = records.read()? {
            summary.add(record.tag, record.body);
        }
        Ok(summary)
    }

    /// The version of the format in which it was written.
    pub fn format_version(&self) -> u32 {
        self.version
    }

    /// What it says about itself.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// Whether it holds all that the application did: it was not cut, and recording did not stop early.
    pub fn is_complete(&self) -> bool {
        !self.is_truncated && self.summary.stopped.is_none()
    }

    /// A digest of its records, which tells it from other traces.
    pub fn fingerprint(&self) -> Digest {
        self.fingerprint
    }

    /// Its records, in order.
    pub fn records(&self) -> Records {
        self.records_near(0)
    }

    /// Its records, from the start of the chunk that holds record `number`.
    pub fn records_near(&self, number: u64) -> Records {
        let first =
            self.index.partition_point(|entry| entry.first_record <= number).saturating_sub(1);
        Records::new(Arc::clone(&self.file), self.index[first..].to_vec())
    }
}
