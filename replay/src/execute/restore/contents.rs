//! Puts the parts of a record's contents together.

use vkpin_format::{Part, limits};

use crate::stop::{Step, Stop};

/// What a shared part costs besides its bytes.
const OVERHEAD: usize = size_of::<usize>();

/// The parts that come again.
#[derive(Default)]
pub struct SharedParts {
    bytes: Vec<u8>,
    /// Of each part, in those bytes.
    ends: Vec<usize>,
}

impl SharedParts {
    pub fn join(&mut self, parts: &[Part]) -> Step<Vec<u8>> {
        let mut all = Vec::new();
        for part in parts {
            let (bytes, zeros): (&[u8], _) = match *part {
                Part::Zeros(size) => (&[], size as usize),
                Part::Bytes(bytes) => (bytes, 0),
                Part::Shared(bytes) => (self.keep(bytes)?, 0),
                Part::Again(number) => (self.get(number as usize)?, 0),
                _ => (&[], usize::MAX),
            };
            if (all.len() + bytes.len()).saturating_add(zeros) > limits::RESTORED_BYTES {
                return Err(Stop::nonsense("its contents are beyond the limit"));
            }
            all.extend_from_slice(bytes);
            all.resize(all.len() + zeros, 0);
        }
        if all.is_empty() { Err(Stop::nonsense("it has no contents")) } else { Ok(all) }
    }

    fn keep<'a>(&mut self, bytes: &'a [u8]) -> Step<&'a [u8]> {
        if self.bytes.len() + bytes.len() > limits::SHARED_BYTES
            || self.ends.len() * OVERHEAD > limits::SHARED_BYTES
        {
            return Err(Stop::nonsense("the cut's shared contents are beyond the limit"));
        }
        self.bytes.extend_from_slice(bytes);
        self.ends.push(self.bytes.len());
        Ok(bytes)
    }

    fn get(&self, number: usize) -> Step<&[u8]> {
        let end = self
            .ends
            .get(number)
            .ok_or_else(|| Stop::nonsense("it repeats contents that the cut has not had"))?;
        Ok(&self.bytes[number.checked_sub(1).map_or(0, |before| self.ends[before])..*end])
    }
}
