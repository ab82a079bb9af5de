//! The fixed-size marks at the two ends of a trace.

use std::fs::File;
use std::os::unix::fs::FileExt;

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::Error;
use crate::version::{FORMAT_VERSION, OLDEST_FORMAT_VERSION};

pub const HEADER_SIZE: u64 = 16;
pub const END_SIZE: u64 = 32;
const MAGIC: &[u8; 8] = b"\x89VKPIN\r\n";
const END_MAGIC: &[u8; 8] = b"VKPINEND";

pub fn header(version: u32) -> Vec<u8> {
    let mut bytes = [&MAGIC[..], &version.to_le_bytes()].concat();
    bytes.extend((xxh3_64(&bytes) as u32).to_le_bytes());
    bytes
}

/// Checks the header and returns the format version.
pub fn read_header(file: &File, file_size: u64) -> Result<u32, Error> {
    let mut bytes = vec![0; file_size.min(HEADER_SIZE) as usize];
    file.read_exact_at(&mut bytes, 0)?;
    let wrong_bytes = bytes.iter().zip(MAGIC).filter(|(found, wanted)| found != wanted).count();
    match bytes.as_slice() {
        [] => Err(Error::NotATrace("an empty file")),
        [b'G', b'F', b'X', b'R', ..] => Err(Error::NotATrace("a GFXReconstruct capture (.gfxr)")),
        [b'R', b'D', b'O', b'C', ..] => Err(Error::NotATrace("a RenderDoc capture (.rdc)")),
        text if text.starts_with(b"version https:") => Err(Error::NotATrace("a Git LFS pointer")),
        short if short.len() < HEADER_SIZE as usize && wrong_bytes == 0 => {
            Err(Error::Truncated { offset: 0 })
        }
        &[_, _, _, _, _, _, _, _, a, b, c, d, _, _, _, _] if wrong_bytes <= 1 => {
            match u32::from_le_bytes([a, b, c, d]) {
                version if bytes != header(version) || version < OLDEST_FORMAT_VERSION => {
                    Err(Error::damaged(0, "the header fails its checksum"))
                }
                version if version > FORMAT_VERSION => Err(Error::Newer(version)),
                version => Ok(version),
            }
        }
        _ => Err(Error::NotATrace("a file of some other kind")),
    }
}

/// Says where the index and the summary begin.
#[derive(Clone, Copy, PartialEq)]
pub struct EndMark {
    pub index: u64,
    pub summary: u64,
}

impl EndMark {
    pub fn to_bytes(self, offset: u64) -> Vec<u8> {
        let mut bytes = [*END_MAGIC, self.index.to_le_bytes(), self.summary.to_le_bytes()].concat();
        bytes.extend(xxh3_64_with_seed(&bytes, offset).to_le_bytes());
        bytes
    }

    /// The mark at `offset`, if a sound one is there.
    pub fn read(file: &File, offset: u64) -> Option<Self> {
        let mut words = [[0; 8]; 4];
        file.read_exact_at(words.as_flattened_mut(), offset).ok()?;
        let mark =
            Self { index: u64::from_le_bytes(words[1]), summary: u64::from_le_bytes(words[2]) };
        (mark.to_bytes(offset) == words.as_flattened()).then_some(mark)
    }
}
