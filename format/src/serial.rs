//! The only place that knows of bincode. `docs/format.md` specifies the bytes, so it can be swapped.

use bincode::config::{Config, standard};
use serde::{Deserialize, Serialize};

use crate::error::Malformed;
use crate::limits::RECORD_BYTES;

fn config() -> impl Config {
    standard().with_limit::<RECORD_BYTES>()
}

pub fn append(out: &mut Vec<u8>, value: &impl Serialize) {
    bincode::serde::encode_into_std_write(value, out, config())
        .expect("a record has no unsized sequence, and a Vec takes any write");
}

/// Reads one value from the front of `bytes`.
pub fn take<'a, T: Deserialize<'a>>(bytes: &mut &'a [u8]) -> Result<T, Malformed> {
    let (value, used) = bincode::serde::borrow_decode_from_slice(bytes, config())
        .map_err(|error| format!("it cannot be decoded ({error})"))?;
    *bytes = &bytes[used..];
    Ok(value)
}

/// Reads one value that fills `bytes`.
pub fn whole<'a, T: Deserialize<'a>>(mut bytes: &'a [u8]) -> Result<T, Malformed> {
    let value = take(&mut bytes)?;
    if bytes.is_empty() { Ok(value) } else { Err("it has bytes left over".into()) }
}

/// Appends an unsigned LEB128 number.
#[inline(always)]
pub fn put_varint(out: &mut Vec<u8>, mut value: u64) {
    while value >= 0x80 {
        out.push(value as u8 | 0x80);
        value >>= 7;
    }
    out.push(value as u8);
}

#[inline(always)]
pub fn take_varint(bytes: &mut &[u8]) -> Option<u64> {
    let mut value = 0;
    for shift in (0..64).step_by(7) {
        let byte = *bytes.split_off_first()?;
        value |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Some(value);
        }
    }
    None
}
