//! Any bytes, as a file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| vkpin_fuzz::read_bytes(bytes));
