//! The start of a serialised acceleration structure, which is the same on every driver.

use ash::vk;

pub struct Header {
    /// Which drivers can read the rest.
    pub version: [u8; 2 * vk::UUID_SIZE],
    pub deserialised_size: u64,
    /// How many bottom levels it refers to.
    pub pointer_count: u64,
}

impl Header {
    /// `None` unless `bytes` have all that it announces.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let (&version, rest) = bytes.split_first_chunk()?;
        let ([size, deserialised_size, pointer_count], pointers) =
            rest.as_chunks().0.split_first_chunk()?;
        let [size, deserialised_size, count] =
            [size, deserialised_size, pointer_count].map(|it| u64::from_le_bytes(*it));
        // The upper half has another meaning in a structure with micromaps.
        let pointer_count = count & u64::from(u32::MAX);
        (size <= bytes.len() as u64 && pointer_count <= pointers.len() as u64).then_some(Self {
            version,
            deserialised_size,
            pointer_count,
        })
    }
}
