//! Traces that were written once must open for ever. A failure here calls for a new format version.

#[path = "../forge/mod.rs"]
mod forge;
mod shapes;

use std::collections::BTreeSet;
use std::fs;

use tempfile::NamedTempFile;
use vkpin_format::{
    Decoder, Depth, DeviceAddress, DeviceInfo, DeviceLost, Digest, Ending, Event, Fact,
    FrameNumber, GroupHandles, HostWrite, Look, LookNumber, Mark, MemoryRange, Notice, ObjectId,
    Omission, OpaqueAddress, Output, Piece, Requirements, Results, RunWriter, SharedWrite, Start,
    Tag, Trace, Writer, command,
};

const START: &str = "01 0131 fb2c01 fc00000100 02 0161 00";
const DEVICE: &str = "0147 01 02 05 04 0144 06 01";

fn bytes(hexadecimal: &str) -> Vec<u8> {
    let digits = hexadecimal.replace(' ', "");
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    (0..digits.len()).step_by(2).map(byte).collect()
}

fn body(event: &impl Event) -> Vec<u8> {
    let mut body = Vec::new();
    event.encode(&mut body);
    body
}

fn start() -> Start {
    Start {
        depth: Depth::Full,
        tool_version: "1".into(),
        process_id: 300,
        unix_time: 1 << 16,
        command_line: vec![b"a".into(), Vec::new()],
    }
}

fn device_fact() -> Fact {
    let info = DeviceInfo {
        name: "G".into(),
        vendor_id: 1,
        device_id: 2,
        driver_id: -3,
        driver_version: 4,
        driver: "D".into(),
        api_version: 6,
        emulated: true,
    };
    Fact::Device { instance: ObjectId(9), info: Box::new(info) }
}

/// The decompressed chunks of a trace with these records.
fn chunks(records: &[(Tag, &[u8])], ending: Ending) -> Vec<Vec<u8>> {
    let file = NamedTempFile::new().unwrap();
    let mut writer = Writer::create(&file).unwrap();
    records.iter().for_each(|&(tag, body)| writer.push(tag, body).unwrap());
    writer.finish(ending).unwrap();
    forge::chunks(&fs::read(file).unwrap()).into_iter().map(|(.., raw)| raw).collect()
}

#[test]
fn events_keep_their_bytes() {
    assert_eq!(body(&start()), bytes(START));
    assert_eq!(body(&Start::default()), bytes("00 00 00 00 00"));
    assert_eq!(body(&Notice::Remark("hi".into())), bytes("00 026869"));
    assert_eq!(body(&Notice::HiddenExtensions(vec!["a".into()])), bytes("01 01 0161"));
    for (omission, pinned) in [
        (Omission::Volatile, "02 00"),
        (Omission::DestroyedEarly, "02 01"),
        (Omission::SharedMemory, "02 02"),
        (Omission::BeforeCut, "02 03"),
    ] {
        assert_eq!(body(&Notice::Omitted(omission)), bytes(pinned));
    }
    assert_eq!(body(&DeviceLost { reported_by: 300 }), bytes("fb2c01"));

    let mut runs = RunWriter::default();
    runs.push(2, b"ab");
    runs.push(304, b"c");
    let write = HostWrite { memory: ObjectId(7), encoded_runs: runs.as_bytes() };
    assert_eq!(body(&write), bytes("07 08 02 02 6162 ac02 01 63"));

    let pieces = vec![Piece { offset: 4, size: 5, digest: Digest::of(b"") }];
    let output = Output { object: ObjectId(2), memory: ObjectId(3), memory_offset: 251, pieces };
    let results = Results { device: ObjectId(1), outputs: vec![output] };
    assert_eq!(body(&results), bytes("01 01 02 03 fbfb00 01 04 05 fdc294d3380580062d"));
}

#[test]
fn looks_and_shared_writes_keep_their_bytes() {
    let (range, number) = (MemoryRange { memory: ObjectId(3), offset: 4, size: 5 }, LookNumber(6));
    let marks = [Mark::Watched, Mark::Addressed, Mark::Unaddressed, Mark::Unsteady, Mark::Read];
    for (choice, mark) in marks.into_iter().enumerate() {
        assert_eq!(body(&Look::Marked { range, mark }), bytes(&format!("00 030405 0{choice}")));
    }
    let (queue, device, whole, possible) = (ObjectId(1), ObjectId(1), vec![range], Vec::new());
    for (look, pinned) in [
        (
            Look::Planned { queue, batch: 2, number, whole, possible, through_pointers: true },
            "01 01 02 06 01030405 00 01",
        ),
        (
            Look::Seen { device, number: Some(number), results: 2, is_complete: false },
            "02 01 0106 02 00",
        ),
        (Look::Frame { number: FrameNumber(7), digest: Some(Digest(5)) }, "03 07 0105"),
        (Look::Peeked { number, range, digest: Digest(7) }, "04 06 030405 07"),
    ] {
        assert_eq!(body(&look), bytes(pinned));
    }

    let write = SharedWrite { memory: ObjectId(7), encoded_runs: b"\x08\x04abcd" };
    assert_eq!(body(&write), bytes("07 06 08 04 61626364"));
    assert_eq!(Vec::from_iter(write.runs()), [(4, &b"ab"[..], &b"cd"[..])]);
    assert_eq!([Tag::LOOK, Tag::SHARED_WRITE], [Tag(6), Tag(7)]);
}

#[test]
fn the_records_of_a_cut_keep_their_bytes() {
    use vkpin_format::{Cut, Layout, Part, Restore, SparseBind, SparseRegion, Target, Texels};
    let id = ObjectId(9);
    let contents = |target| Restore::Contents { target, parts: Vec::new() };
    let parts = vec![Part::Zeros(5), Part::Bytes(b"a"), Part::Shared(b"b"), Part::Again(6)];
    let texels =
        Texels { image: id, family: 1, aspect: 2, level: 3, layer: 4, slice: 5, rows: [6, 7] };
    let layout = Layout {
        image: id,
        family: 1,
        aspects: 2,
        levels: [3, 4],
        layers: [5, 6],
        layouts: [0, 7],
        transfer: [8, !0],
    };
    let tile = SparseRegion::Texels {
        aspects: 1,
        level: 2,
        layer: 3,
        offset: [4, 0, 0],
        extent: [5, 6, 7],
    };
    let binds = [SparseRegion::Bytes { offset: 1, size: 2 }, tile].map(|region| SparseBind {
        region,
        memory: id,
        memory_offset: 3,
        flags: 4,
    });
    for (restore, pinned) in [
        (Restore::Begin(Cut::new([1, 2], [3, 4])), "00 01020304"),
        (Restore::End, "01"),
        (
            Restore::Contents { target: Target::Bytes { object: id, offset: 1 }, parts },
            "02 000901 04 0005 010161 020162 0306",
        ),
        (contents(Target::Texels(texels)), "02 01 09 0102030405 0607 00"),
        (contents(Target::Structure { structure: id, offset: 1, size: 2 }), "02 02 090102 00"),
        (Restore::Layout(layout), "03 09 01 02 0304 0506 000e 08fcffffffff"),
        (
            Restore::Sparse { resource: id, binds: binds.into() },
            "04 09 02 000102 090304 01010203 080000 050607 090304",
        ),
        (Restore::Semaphore(id), "05 09"),
        (Restore::Event { event: id, stages: 1 }, "06 09 01"),
        (Restore::Queries { pool: id, query_type: 2, available: vec![3] }, "07 09 04 0103"),
    ] {
        assert_eq!(body(&restore), bytes(pinned), "{restore:?}");
    }
    assert_eq!(Tag::RESTORE, Tag(8));
}

#[test]
fn facts_keep_their_bytes() {
    for (fact, pinned) in [
        (Fact::Invalid, "00"),
        (device_fact(), &format!("01 09 {DEVICE}")),
        (Fact::Opaque(OpaqueAddress(1 << 32)), "02 fd0000000001000000"),
        (Fact::Request(DeviceAddress(250)), "03 fa"),
        (Fact::Unpinnable("a".into()), "04 0161"),
        (Fact::DescriptorData(vec![255]), "05 01ff"),
        (Fact::Descriptor(vec![255, 1]), "06 02ff01"),
        (Fact::Groups(GroupHandles { handles: vec![1], requests: vec![2, 3] }), "07 0101 020203"),
        (Fact::Digest(None), "08 00"),
        (Fact::Digest(Some(Digest(5))), "08 01 05"),
        (Fact::HostData(vec![255]), "09 01ff"),
        (Fact::MadeThrough(300), "0a fb2c01"),
        (Fact::Storage { buffer: ObjectId(3), offset: 4 }, "0b 03 04"),
        (Fact::ImageData(vec![255]), "0c 01ff"),
        (
            Fact::Requirements(Requirements { size: 5, alignment: 4, memory_type_bits: 3 }),
            "0d 05 04 03",
        ),
        (Fact::SharedWith(ObjectId(7)), "0e 07"),
        (Fact::Frame(FrameNumber(7)), "0f 07"),
        (Fact::Available { first: 2, count: 3 }, "10 02 03"),
        (Fact::Restored, "11"),
    ] {
        let mut encoded = Vec::new();
        fact.encode(&mut encoded);
        assert_eq!(encoded, bytes(pinned), "{fact:?}");
    }
}

#[test]
fn the_index_the_summary_and_each_ending_keep_their_bytes() {
    let mut creation = bytes("00000000 01 01 00 00000000 00000000 00000000 00 00 00 01 02");
    device_fact().encode(&mut creation);
    let notices = [bytes("00 026869"), bytes("01 01 0161")];
    let records = [
        (Tag::START, &bytes(START)[..]),
        (Tag::NOTICE, &notices[0]),
        (Tag::NOTICE, &notices[1]),
        (command::CREATE_DEVICE.into(), &creation),
    ];
    // `vkCreateDevice` is record 269.
    let counts = format!("fb0e01 0000 010f 0208 {} 0124", "0000".repeat(266));
    for (ending, pinned) in [
        (Ending::Unknown, "00"),
        (Ending::Exited(-1), "01 01"),
        (Ending::Signalled(9), "02 12"),
        (Ending::ExitedUnobserved, "03"),
    ] {
        let summary = format!("{START} 01{DEVICE} 01026869 010161 04 {counts} {pinned} 00 00");
        assert_eq!(chunks(&records, ending)[1..], [bytes("01 10 00"), bytes(&summary)]);
    }
}

#[test]
fn differences_keep_their_bytes() {
    let bodies = [&[5; 18][..], &[7, 4], &[9; 18], &[1; 129], &[9]];
    let stored = [
        format!("0300 12 {}", "05".repeat(18)),
        "0300 02 02ff".into(),
        format!("0300 12 0205 {} 0404", "09".repeat(14)),
        format!("0300 8101 {}", "01".repeat(129)),
        "0300 01 00".into(),
    ];
    let records = bodies.map(|body| (Tag::HOST_WRITE, body));
    assert_eq!(chunks(&records, Ending::Unknown)[0], bytes(&stored.concat()));
}

#[test]
fn every_sample_trace_opens_and_decodes_whole() {
    let entries = |folder| fs::read_dir(folder).into_iter().flatten().map(|it| it.unwrap().path());
    let samples =
        entries(concat!(env!("CARGO_MANIFEST_DIR"), "/../traces").into()).flat_map(entries);
    let mut found = BTreeSet::new();
    for path in samples.filter(|path| path.extension().is_some_and(|it| it == "vkpin")) {
        let decode = || {
            let trace = Trace::open(&path)?;
            let (mut records, mut decoder, mut count) = (trace.records(), Decoder::new(), 0);
            while let Some(record) = records.read()? {
                record.parse(&mut decoder)?;
                count += 1;
            }
            assert!(count == trace.summary().records && trace.summary().has_addresses());
            Ok((trace.format_version(), trace.summary().start.depth == Depth::Full))
        };
        found.insert(
            decode().unwrap_or_else(|error: vkpin_format::Error| panic!("{path:?}: {error}")),
        );
    }
    let versions = vkpin_format::OLDEST_FORMAT_VERSION..=vkpin_format::FORMAT_VERSION;
    let wanted = versions.flat_map(|version| [(version, false), (version, true)]);
    assert_eq!(found, wanted.collect(), "each version has a sample at each depth");
}
