//! A chunk: a checksummed header, and a checksummed zstd frame.
//!
//! Chunks are read with `pread`, not mapped, so a file that shrinks gives an error and not SIGBUS.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;

use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::{Error, limits, serial};

const HEADER_SIZE: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Records = 1,
    Index = 2,
    Summary = 3,
}

#[derive(Clone, Copy)]
pub struct Chunk {
    pub offset: u64,
    pub kind: Kind,
    stored_size: u32,
    raw_size: u32,
    pub records: u32,
    pub checksum: u64,
}

fn read_at(file: &File, bytes: &mut [u8], at: u64, chunk_offset: u64) -> Result<(), Error> {
    file.read_exact_at(bytes, at).map_err(|error| match error.kind() {
        io::ErrorKind::UnexpectedEof => Error::Truncated { offset: chunk_offset },
        _ => error.into(),
    })
}

/// Makes room without aborting when there is none.
fn reserve(buffer: &mut Vec<u8>, size: u32) -> io::Result<()> {
    buffer.clear();
    buffer
        .try_reserve_exact((size as usize).next_multiple_of(1 << 16))
        .map_err(|_| io::ErrorKind::OutOfMemory.into())
}

impl Chunk {
    /// Replaces `out` with the chunk that holds `raw` and will lie at `offset`.
    pub fn encode(
        compressor: &mut zstd::bulk::Compressor,
        (offset, kind, records): (u64, Kind, u32),
        raw: &[u8],
        out: &mut Vec<u8>,
    ) -> io::Result<Self> {
        out.clear();
        out.resize(HEADER_SIZE, 0);
        out.reserve(zstd::zstd_safe::compress_bound(raw.len()));
        let mut cursor = io::Cursor::new(&mut *out);
        cursor.set_position(HEADER_SIZE as u64);
        compressor.compress_to_buffer(raw, &mut cursor)?;
        let (header, stored) = out.split_at_mut(HEADER_SIZE);
        let (stored_size, raw_size) = (stored.len() as u32, raw.len() as u32);
        let chunk =
            Self { offset, kind, stored_size, raw_size, records, checksum: xxh3_64(stored) };
        header.copy_from_slice(&chunk.header());
        Ok(chunk)
    }

    /// The offset seeds the header's checksum, so a chunk is sound only where it was written.
    fn header(&self) -> Vec<u8> {
        let words = [self.kind as u32, self.stored_size, self.raw_size, self.records];
        let mut bytes = words.map(u32::to_le_bytes).concat();
        bytes.extend(self.checksum.to_le_bytes());
        bytes.extend(xxh3_64_with_seed(&bytes, self.offset).to_le_bytes());
        bytes
    }

    /// Reads and checks the header at `offset`.
    pub fn at(file: &File, offset: u64) -> Result<Self, Error> {
        let mut words = [[0; 4]; HEADER_SIZE / 4];
        read_at(file, words.as_flattened_mut(), offset, offset)?;
        let [kind, stored_size, raw_size, records, low, high, ..] = words.map(u32::from_le_bytes);
        let checksum = u64::from(high) << 32 | u64::from(low);
        let chunk = ([Kind::Records, Kind::Index, Kind::Summary].into_iter())
            .find(|&known| known as u32 == kind)
            .map(|kind| Self { offset, kind, stored_size, raw_size, records, checksum })
            .filter(|chunk| chunk.header() == words.as_flattened())
            .ok_or_else(|| Error::damaged(offset, "a chunk's header fails its checksum"))?;
        if stored_size.max(raw_size) as usize > limits::CHUNK_BYTES {
            return Err(Error::damaged(offset, "a chunk's size is beyond the limit"));
        }
        Ok(chunk)
    }

    pub fn end(&self) -> u64 {
        self.offset + HEADER_SIZE as u64 + u64::from(self.stored_size)
    }

    /// Replaces `stored` with the compressed bytes, once they have passed their checksum.
    pub fn read_stored(&self, file: &File, stored: &mut Vec<u8>) -> Result<(), Error> {
        if self.end() > file.metadata()?.len() {
            return Err(Error::Truncated { offset: self.offset });
        }
        reserve(stored, self.stored_size)?;
        stored.resize(self.stored_size as usize, 0);
        read_at(file, stored, self.offset + HEADER_SIZE as u64, self.offset)?;
        match xxh3_64(stored) == self.checksum {
            true => Ok(()),
            false => Err(Error::damaged(self.offset, "a chunk's contents fail their checksum")),
        }
    }

    /// Replaces `raw` with the chunk's contents.
    pub fn read(&self, file: &File, stored: &mut Vec<u8>, raw: &mut Vec<u8>) -> Result<(), Error> {
        self.read_stored(file, stored)?;
        // Growing it later, for the spare lane, would double it.
        reserve(raw, self.raw_size + super::block::LANE as u32)?;
        match zstd::zstd_safe::decompress(raw, stored) {
            Ok(size) if size == self.raw_size as usize => Ok(()),
            _ => Err(Error::damaged(self.offset, "a chunk does not decompress to its stated size")),
        }
    }

    /// The value that a chunk of `kind` holds.
    pub fn value<T: DeserializeOwned>(&self, file: &File, kind: Kind) -> Result<T, Error> {
        if self.kind != kind {
            return Err(Error::damaged(self.offset, "a chunk is out of place"));
        }
        let limit = if kind == Kind::Index { limits::INDEX_BYTES } else { limits::SUMMARY_BYTES };
        if self.raw_size as usize > limit {
            return Err(Error::damaged(self.offset, "the index or summary is beyond the limit"));
        }
        let mut raw = Vec::new();
        self.read(file, &mut Vec::new(), &mut raw)?;
        serial::whole(&raw).map_err(|cause| Error::damaged(self.offset, cause))
    }
}
