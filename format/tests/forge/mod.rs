//! Builds a trace file from `docs/format.md` alone, with sound checksums around any contents.
//!
//! The fuzzer and the end-to-end tests use it too, to get past the checksums.
#![allow(dead_code, reason = "each user needs a part")]

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

pub const RECORDS: u32 = 1;
pub const INDEX: u32 = 2;
pub const SUMMARY: u32 = 3;

/// An unsigned number in a serde type.
pub fn number(value: u64) -> Vec<u8> {
    let (mark, width) = match value {
        0..=250 => return vec![value as u8],
        251..=0xffff => (251, 2),
        0x1_0000..=0xffff_ffff => (252, 4),
        _ => (253, 8),
    };
    [&[mark], &value.to_le_bytes()[..width]].concat()
}

/// An unsigned LEB128 number.
pub fn varint(value: u64) -> Vec<u8> {
    match value {
        0..0x80 => vec![value as u8],
        _ => [vec![value as u8 | 0x80], varint(value >> 7)].concat(),
    }
}

pub struct Forge {
    pub bytes: Vec<u8>,
    /// The offset and the first record of each chunk of records.
    pub index: Vec<[u64; 2]>,
    records: u64,
}

impl Forge {
    pub fn new(version: u32) -> Self {
        let mut bytes = [&b"\x89VKPIN\r\n"[..], &version.to_le_bytes()].concat();
        bytes.extend(&xxh3_64(&bytes).to_le_bytes()[..4]);
        Self { bytes, index: Vec::new(), records: 0 }
    }

    /// Appends a chunk that claims `raw_size`, and returns its offset.
    pub fn stored_chunk(&mut self, kind: u32, records: u32, raw_size: u32, stored: &[u8]) -> u64 {
        let offset = self.bytes.len() as u64;
        let mut header =
            [kind, stored.len() as u32, raw_size, records].map(u32::to_le_bytes).concat();
        header.extend(xxh3_64(stored).to_le_bytes());
        header.extend(xxh3_64_with_seed(&header, offset).to_le_bytes());
        self.bytes.extend([&header, stored].concat());
        if kind == RECORDS {
            self.index.push([offset, self.records]);
            self.records += u64::from(records);
        }
        offset
    }

    pub fn chunk(&mut self, kind: u32, records: u32, raw: &[u8]) -> u64 {
        let stored = zstd::bulk::compress(raw, 1).unwrap();
        self.stored_chunk(kind, records, raw.len() as u32, &stored)
    }

    /// Appends a chunk with just this record, which therefore is stored as it is.
    pub fn record(&mut self, tag: u16, body: &[u8]) -> u64 {
        self.chunk(RECORDS, 1, &[&tag.to_le_bytes()[..], &varint(body.len() as u64), body].concat())
    }

    pub fn finish(mut self, summary: &[u8]) -> Vec<u8> {
        let mut index = number(self.index.len() as u64);
        index.extend(self.index.as_flattened().iter().flat_map(|&value| number(value)));
        let offsets = [self.chunk(INDEX, 0, &index), self.chunk(SUMMARY, 0, summary)];
        let mut mark = [*b"VKPINEND", offsets[0].to_le_bytes(), offsets[1].to_le_bytes()].concat();
        mark.extend(xxh3_64_with_seed(&mark, self.bytes.len() as u64).to_le_bytes());
        [self.bytes, mark].concat()
    }
}

/// The kind, the number of records and the decompressed bytes of each chunk of a sound trace.
pub fn chunks(trace: &[u8]) -> Vec<(u32, u32, Vec<u8>)> {
    let (mut rest, mut chunks) = (&trace[16..trace.len() - 32], Vec::new());
    while !rest.is_empty() {
        let [kind, stored_size, raw_size, records] =
            std::array::from_fn(|index| u32::from_le_bytes(rest.as_chunks().0[index]));
        let stored;
        (stored, rest) = rest[32..].split_at(stored_size as usize);
        chunks.push((kind, records, zstd::bulk::decompress(stored, raw_size as usize).unwrap()));
    }
    chunks
}
