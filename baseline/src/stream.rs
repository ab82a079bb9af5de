//! A long, sorted sequence of values in compressed entries, of which only one is in memory at a time.

use std::io::{self, Read};

use serde::Serialize;
use serde::de::DeserializeOwned;
use vkpin_format::serial;

use crate::container::{Entry, Kind, LARGEST_ENTRY, Reader, Writer};
use crate::error::Error;
use crate::region::{Place, Placed};

/// Submissions repeat each other's digests, which zstd finds within an entry.
const WINDOW_BITS: u32 = 23;

pub struct Packer {
    kind: Kind,
    raw: Vec<u8>,
}

impl Packer {
    pub fn new(kind: Kind) -> Self {
        Self { kind, raw: Vec::new() }
    }

    pub fn push(&mut self, out: &mut Writer, value: &impl Serialize) -> io::Result<()> {
        serial::append(&mut self.raw, value);
        if self.raw.len() >> WINDOW_BITS > 0 { self.flush(out) } else { Ok(()) }
    }

    pub fn flush(&mut self, out: &mut Writer) -> io::Result<()> {
        if !self.raw.is_empty() {
            let mut compressor = zstd::bulk::Compressor::new(1)?;
            compressor.window_log(WINDOW_BITS)?;
            compressor.long_distance_matching(true)?;
            out.add(self.kind, &compressor.compress(&self.raw)?)?;
            self.raw.clear();
        }
        Ok(())
    }
}

pub struct Cursor<T> {
    entries: std::vec::IntoIter<Entry>,
    raw: Vec<u8>,
    taken: usize,
    ahead: Option<T>,
}

impl<T: Placed + DeserializeOwned> Cursor<T> {
    pub fn new(file: &Reader, kind: Kind) -> Self {
        Self { entries: file.entries(kind).into_iter(), raw: Vec::new(), taken: 0, ahead: None }
    }

    pub fn next(&mut self, file: &Reader) -> Result<Option<T>, Error> {
        if self.ahead.is_some() {
            return Ok(self.ahead.take());
        }
        while self.taken == self.raw.len() {
            let Some(entry) = self.entries.next() else { return Ok(None) };
            let stored = file.read(entry)?;
            self.raw.clear();
            self.taken = 0;
            let mut raw = zstd::Decoder::with_buffer(&stored[..])?.take(LARGEST_ENTRY as u64);
            raw.read_to_end(&mut self.raw).map_err(Error::damaged)?;
        }
        let mut rest = &self.raw[self.taken..];
        let value = serial::take(&mut rest).map_err(Error::damaged)?;
        self.taken = self.raw.len() - rest.len();
        Ok(Some(value))
    }

    /// Passes over those that come before `place`.
    pub fn seek(&mut self, file: &Reader, place: Place) -> Result<Option<T>, Error> {
        while let Some(value) = self.next(file)? {
            if value.place() == place {
                return Ok(Some(value));
            } else if value.place() > place {
                self.ahead = Some(value);
                break;
            }
        }
        Ok(None)
    }
}
