//! A count of records, a summary's length, the summary, then a chunk's decompressed bytes.
//!
//! They go into a file with sound checksums, which is read whole and cut short.
#![no_main]

use vkpin_fuzz::forge::{Forge, RECORDS};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[a, b, c, d], rest)) = bytes.split_first_chunk() else { return };
    let Some((summary, raw)) = rest.split_at_checked(u16::from_le_bytes([c, d]).into()) else {
        return;
    };
    let mut forge = Forge::new(vkpin_format::FORMAT_VERSION);
    forge.chunk(RECORDS, u16::from_le_bytes([a, b]).into(), raw);
    vkpin_fuzz::read_bytes(&forge.bytes);
    vkpin_fuzz::read_bytes(&forge.finish(summary));
});
