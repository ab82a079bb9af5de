//! What the fuzz targets share: each asks of the reader all that a caller could.

#[path = "../../tests/forge/mod.rs"]
pub mod forge;

use std::hint::black_box;
use std::path::{Path, PathBuf};

use ash::vk;
use vkpin_format::{Call, Decoder, RawRecord, Record, Trace};

/// This process's trace, in `$TMPDIR`.
pub fn scratch_path() -> PathBuf {
    std::env::temp_dir().join(format!("vkpin-fuzz-{}.vkpin", std::process::id()))
}

pub fn read_bytes(bytes: &[u8]) {
    let path = scratch_path();
    std::fs::write(&path, bytes).unwrap();
    read_file(&path);
}

/// Reads the file in every way, and removes it.
pub fn read_file(path: &Path) {
    let (peeked, whole) = (Trace::peek(path), Trace::open(path));
    if let Ok(trace) = &whole {
        assert_eq!(&peeked.unwrap().1, trace.summary());
    }
    if let Ok(trace) = whole.or_else(|_| Trace::open_truncated(path)) {
        let summary = trace.summary();
        black_box((summary.has_addresses(), summary.counts().count(), summary.ending.to_string()));
        let (mut records, mut decoder) = (trace.records_near(summary.records / 2), Decoder::new());
        while let Ok(Some(record)) = records.read() {
            read_record(record, &mut decoder);
        }
    }
    std::fs::remove_file(path).unwrap();
}

pub fn read_record(record: RawRecord, decoder: &mut Decoder) {
    match record.parse(decoder) {
        Ok(Record::Call(mut call)) => read_call(&mut call),
        Ok(Record::HostWrite(write)) => _ = black_box(write.runs().last()),
        Ok(Record::SharedWrite(write)) => _ = black_box(write.runs().last()),
        _ => {}
    }
}

fn read_call(call: &mut Call) {
    black_box((call.command(), call.spelling(), call.result().as_raw(), call.took_effect()));
    black_box((call.unpinnable_reason(), call.created(), call.destroyed(), call.naming()));
    black_box((call.argument(1), call.returned_to_json(), call.arguments_to_json()));
    black_box(call.objects().last().map(|(object_type, _)| vkpin_format::object_kind(object_type)));
    black_box(call.structures::<vk::BindBufferMemoryInfo>().last().copied());
    black_box(call.structures::<vk::SubmitInfo2>().last().copied());
    black_box(call.chained::<vk::MemoryAllocateInfo, vk::MemoryAllocateFlagsInfo>().copied());
    // A replayer finds each id where the decoder said, and puts a handle in its place.
    for index in 0..call.handles().len() {
        assert_eq!(call.handle(index), call.handles()[index].id.0);
        call.set_handle(index, u64::MAX);
    }
    black_box(call.arguments_to_json());
}
