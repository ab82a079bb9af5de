//! The file of a baseline or a draft: a header, entries, and a checksum of both.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::os::unix::fs::FileExt;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;
use vkpin_format::serial;
use xxhash_rust::xxh3::Xxh3;

use crate::error::Error;

const MAGIC: [u8; 8] = *b"VKPINBAS";
const VERSION: u32 = 1;
/// Of an entry, as it is stored and as it is decompressed.
pub const LARGEST_ENTRY: usize = 128 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Head = 1,
    Regions = 2,
    UnstableResults = 3,
    Frame = 4,
    /// Only drafts have this and the next.
    Samples = 128,
    WrongResults = 129,
}

pub struct Writer {
    out: BufWriter<File>,
    checksum: Xxh3,
}

impl Writer {
    pub fn new(file: File) -> io::Result<Self> {
        let mut writer = Self { out: BufWriter::new(file), checksum: Xxh3::new() };
        writer.write(&MAGIC)?;
        writer.write(&VERSION.to_le_bytes())?;
        Ok(writer)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.checksum.update(bytes);
        self.out.write_all(bytes)
    }

    pub fn add(&mut self, kind: Kind, body: &[u8]) -> io::Result<()> {
        if body.len() > LARGEST_ENTRY {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.write(&[kind as u8])?;
        self.write(&(body.len() as u32).to_le_bytes())?;
        self.write(body)
    }

    pub fn add_value(&mut self, kind: Kind, value: &impl Serialize) -> io::Result<()> {
        let mut body = Vec::new();
        serial::append(&mut body, value);
        self.add(kind, &body)
    }

    /// In as many entries as it takes.
    pub fn add_list(&mut self, kind: Kind, list: &[impl Serialize]) -> io::Result<()> {
        list.chunks(1 << 16).try_for_each(|part| self.add_value(kind, &part))
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.write_all(&self.checksum.digest().to_le_bytes())?;
        self.out.flush()
    }
}

#[derive(Clone, Copy)]
pub struct Entry {
    kind: u8,
    offset: u64,
    size: u32,
}

/// A file that has passed its checksum.
pub struct Reader {
    file: File,
    entries: Vec<Entry>,
}

/// Reads a file from its start, and digests what it has read.
struct Scan<'a> {
    input: BufReader<&'a File>,
    checksum: Xxh3,
    offset: u64,
}

impl Scan<'_> {
    fn fill(&mut self, bytes: &mut [u8]) -> Result<(), Error> {
        self.input.read_exact(bytes).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => Error::damaged("it is cut short"),
            _ => error.into(),
        })?;
        self.checksum.update(bytes);
        self.offset += bytes.len() as u64;
        Ok(())
    }

    fn take<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let mut bytes = [0; N];
        self.fill(&mut bytes).map(|()| bytes)
    }
}

impl Reader {
    pub fn open(path: &Path) -> Result<Self, Error> {
        // Looked at before opening, since opening a pipe would wait for a writer.
        let metadata = fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(Error::NotABaseline);
        }
        let file = File::open(path)?;
        let mut scan = Scan { input: BufReader::new(&file), checksum: Xxh3::new(), offset: 0 };
        if scan.take()? != MAGIC {
            return Err(Error::NotABaseline);
        }
        let version = u32::from_le_bytes(scan.take()?);
        let (mut entries, mut body) = (Vec::new(), Vec::new());
        while scan.offset + 8 < metadata.len() {
            let ([kind], size) = (scan.take()?, u32::from_le_bytes(scan.take()?));
            if size as usize > LARGEST_ENTRY || size == 0 {
                return Err(Error::damaged(format!("no entry at offset {}", scan.offset - 5)));
            }
            entries.push(Entry { kind, offset: scan.offset, size });
            body.resize(size as usize, 0);
            scan.fill(&mut body)?;
        }
        match scan.checksum.digest() == u64::from_le_bytes(scan.take()?) {
            true if version > VERSION => Err(Error::Newer(version)),
            true => Ok(Self { file, entries }),
            false => Err(Error::damaged("it fails its checksum")),
        }
    }

    pub fn entries(&self, kind: Kind) -> Vec<Entry> {
        self.entries.iter().filter(|entry| entry.kind == kind as u8).copied().collect()
    }

    /// At most `limit` bytes of it.
    pub fn read_start(&self, entry: Entry, limit: usize) -> Result<Vec<u8>, Error> {
        let mut body = vec![0; limit.min(entry.size as usize)];
        self.file.read_exact_at(&mut body, entry.offset)?;
        Ok(body)
    }

    pub fn read(&self, entry: Entry) -> Result<Vec<u8>, Error> {
        self.read_start(entry, usize::MAX)
    }

    /// Later versions may add fields at its end.
    pub fn head<T: DeserializeOwned>(&self) -> Result<T, Error> {
        let entry = self.entries(Kind::Head).first().copied();
        let body = self.read(entry.ok_or_else(|| Error::damaged("it has no head"))?)?;
        serial::take(&mut &body[..]).map_err(Error::damaged)
    }

    pub fn list<T: DeserializeOwned>(&self, kind: Kind) -> Result<Vec<T>, Error> {
        let mut list = Vec::new();
        for entry in self.entries(kind) {
            list.extend(serial::whole::<Vec<T>>(&self.read(entry)?).map_err(Error::damaged)?);
        }
        Ok(list)
    }
}
