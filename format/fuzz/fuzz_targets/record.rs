//! A tag, then a record's body.
#![no_main]

use vkpin_format::{Decoder, RawRecord, Tag};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((tag, body)) = bytes.split_first_chunk() else { return };
    let record = RawRecord { number: 0, tag: Tag(u16::from_le_bytes(*tag)), body, chunk_offset: 0 };
    vkpin_fuzz::read_record(record, &mut Decoder::new());
});
