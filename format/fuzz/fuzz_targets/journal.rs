//! Overwrites parts of a journal that a dead process left, and finishes its trace.
//!
//! The input is 16 bytes to XOR into the checkpoint, 24 of a ring's control page, then its entries.
#![no_main]

use std::fs::{self, OpenOptions};
use std::os::unix::fs::FileExt;

use vkpin_format::{Ending, FORMAT_VERSION, Start};
use vkpin_fuzz::forge::number;
use vkpin_journal::{self as journal, Finish, Recording};
use xxhash_rust::xxh3::xxh3_64;

const CHECKPOINT: u64 = 258 << 10;
const RING: u64 = 512 << 10;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((edits, rest)) = bytes.split_first_chunk::<16>() else { return };
    let Some((control, entries)) = rest.split_first_chunk::<24>() else { return };
    let path = vkpin_fuzz::scratch_path();
    drop(Recording::begin(&path, &Start::default(), |_| ()).unwrap());

    let journal_path = journal::path_of(&path);
    let file = OpenOptions::new().read(true).write(true).open(&journal_path).unwrap();
    // A version of 1 byte, a checksum of 9 and a length of 1 come before the checkpoint's body.
    let mut slot = [0; 256];
    file.read_exact_at(&mut slot, CHECKPOINT).unwrap();
    let mut body = slot[11..][..slot[10].into()].to_vec();
    for &[at, mask] in edits.as_chunks().0 {
        let at = usize::from(at) % body.len();
        body[at] ^= mask;
    }
    let head = [FORMAT_VERSION.into(), xxh3_64(&body), body.len() as u64].map(number).concat();
    file.write_all_at(&[head, body].concat(), CHECKPOINT).unwrap();
    file.write_all_at(control, RING).unwrap();
    file.write_all_at(entries, RING + 4096).unwrap();

    match journal::finish(&path, Ending::Unknown) {
        Ok(Finish::Finished(_)) => {}
        _ => fs::remove_file(journal_path).unwrap(),
    }
    vkpin_fuzz::read_file(&path);
});
