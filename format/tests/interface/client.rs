//! What a user's program does with the interface.

use std::path::Path;

use ash::vk;
use vkpin_format::{
    Decoder, Depth, Ending, Error, Event, FORMAT_VERSION, HostWrite, Notice, ObjectId, Record,
    RunWriter, Start, Tag, Trace, Writer, command, object_kind,
};

fn push<E: Event>(writer: &mut Writer, event: &E) {
    let mut body = Vec::new();
    event.encode(&mut body);
    writer.push(E::TAG, &body).unwrap();
}

#[test]
fn writes_a_trace_and_reads_it_back() {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert!(matches!(Trace::open(&file), Err(Error::NotATrace(_) | Error::Truncated { .. })));

    let start = Start { depth: Depth::Full, process_id: 7, ..Start::default() };
    let mut runs = RunWriter::default();
    runs.push(16, b"bytes");
    let mut writer = Writer::create(&file).unwrap();
    push(&mut writer, &start);
    push(&mut writer, &Notice::Remark("a remark".into()));
    writer.flush().unwrap();
    push(&mut writer, &HostWrite { memory: ObjectId(3), encoded_runs: runs.as_bytes() });
    let summary = writer.finish(Ending::Exited(0)).unwrap();
    assert_eq!((&summary.start, summary.records), (&start, 3));
    assert_eq!(summary.remarks, ["a remark"]);
    assert_eq!(Trace::peek(&file).unwrap(), (FORMAT_VERSION, summary));

    let (mut records, mut decoder) = (Trace::open(&file).unwrap().records_near(2), Decoder::new());
    let raw = records.read().unwrap().unwrap();
    assert_eq!((raw.number, raw.tag), (2, Tag::HOST_WRITE));
    let Record::HostWrite(write) = raw.parse(&mut decoder).unwrap() else { panic!("not a write") };
    assert_eq!(write.runs().collect::<Vec<_>>(), [(16, &b"bytes"[..])]);
    assert!(records.read().unwrap().is_none());
}

#[test]
fn finds_the_buffers_of_a_sample_trace() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("../traces/radv/v1-meshlets.vkpin");
    let trace = Trace::open(sample).unwrap();
    assert!(trace.is_complete() && trace.summary().has_addresses());

    let (mut records, mut decoder) = (trace.records(), Decoder::new());
    let (mut buffers, mut addressed, mut names) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(raw) = records.read().unwrap() {
        let Some(call) = raw.parse_call(&mut decoder).unwrap() else { continue };
        names.extend(call.naming().map(|(_, name)| name.to_vec()));
        match call.command() {
            command::CREATE_BUFFER => {
                let size = call.structure::<vk::BufferCreateInfo>().unwrap().size;
                assert_eq!(call.arguments_to_json()["pCreateInfo"]["size"], size);
                assert_eq!(call.returned_to_json(), "VK_SUCCESS");
                let (kind, device) = call.objects().next().unwrap();
                assert_eq!((object_kind(kind).as_str(), device.0), ("device", call.argument(0)));
                buffers.extend(call.created());
            }
            command::GET_BUFFER_DEVICE_ADDRESS => {
                assert!(call.took_effect() && call.returned() != 0);
                addressed.extend(call.objects().last().map(|(_, id)| id));
            }
            _ => {}
        }
    }
    assert_eq!(addressed.len(), 65);
    assert!(addressed.iter().all(|id| buffers.contains(id)));
    assert!(names.iter().any(|name| name.starts_with(b"meshlet.")));
}
