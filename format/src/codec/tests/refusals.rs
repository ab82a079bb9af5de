//! Each limit on one record, from both sides where that is cheap.

use ash::vk::StructureType;

use crate::serial::put_varint;
use crate::{
    Decoder, Digest, Event, Fact, Notice, ObjectId, Output, Piece, Record, Results, Tag, command,
    limits,
};

const SUCCESS: &[u8] = &[0; 4];

/// Empty if the record is accepted.
fn objection(tag: impl Into<Tag>, body: &[u8]) -> Box<str> {
    Record::parse(tag.into(), body, &mut Decoder::new()).err().unwrap_or_default()
}

fn link(structure_type: StructureType, rest: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    put_varint(&mut bytes, structure_type.as_raw() as u64 + 1);
    [&bytes, rest].concat()
}

fn fence_with_chain(links: &[u8]) -> Box<str> {
    objection(command::CREATE_FENCE, &[SUCCESS, &[1, 1], links, &[0, 0, 0, 0, 0, 1, 2]].concat())
}

fn reset_fences(count: usize, present: usize) -> Box<str> {
    let body = [SUCCESS, &[1], &(count as u32).to_le_bytes(), &[1], &vec![2; present]].concat();
    objection(command::RESET_FENCES, &body)
}

#[test]
fn chains_have_a_longest_length() {
    let link = link(StructureType::EXPORT_FENCE_CREATE_INFO, &[0; 4]);
    assert_eq!(&*fence_with_chain(&link.repeat(limits::CHAIN_LENGTH)), "");
    let objection = fence_with_chain(&link.repeat(limits::CHAIN_LENGTH + 1));
    assert_eq!(&*objection, "a pNext chain is beyond the limit");
}

#[test]
fn structures_have_a_deepest_nesting() {
    // Its flags, and then its stage, which begins with a chain: two levels for each link.
    let link = link(StructureType::COMPUTE_PIPELINE_CREATE_INFO, &[0; 4]);
    let nested = |links: usize| fence_with_chain(&link.repeat(links));
    assert!(nested(limits::NESTING / 2 - 1).contains("shorter than its counts"));
    assert_eq!(&*nested(limits::NESTING / 2), "its nesting is beyond the limit");
    assert_eq!(&*nested(100_000), "its nesting is beyond the limit");
}

#[test]
fn a_chain_holds_only_structures_that_capture_would_write() {
    for structure_type in [
        StructureType::from_raw(1_999_000_000),
        StructureType::LOADER_INSTANCE_CREATE_INFO,
        StructureType::OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT,
    ] {
        assert!(fence_with_chain(&link(structure_type, &[])).ends_with("is unknown"));
    }
}

#[test]
fn arrays_are_as_long_as_their_counts_and_no_longer_than_the_limit() {
    assert_eq!(&*reset_fences(3, 3), "");
    assert_eq!(&*reset_fences(3, 2), "it is shorter than its counts say");
    assert_eq!(&*reset_fences(u32::MAX as usize, 2), "it is shorter than its counts say");
    let most = limits::ARRAY_ELEMENTS;
    assert_eq!(&*reset_fences(most + 1, most + 1), "pFences is beyond the limit");
    // The device is one more.
    assert_eq!(&*reset_fences(most, most), "its number of handles is beyond the limit");
}

#[test]
fn a_few_bytes_cannot_claim_much_memory() {
    let draws = |stride: u32| {
        let numbers = [2, 1, 0, stride].map(u32::to_le_bytes);
        let body = [&[1], numbers.as_flattened(), &[1], &[0; 16]].concat();
        objection(command::CMD_DRAW_MULTI_EXT, &body)
    };
    assert_eq!(&*draws(1000), "");
    assert_eq!(&*draws(limits::DECODED_BYTES as u32), "its decoded size is beyond the limit");

    let feedback = [&[1], &u32::MAX.to_le_bytes()[..], &[1]].concat();
    let link = link(StructureType::PIPELINE_CREATION_FEEDBACK_CREATE_INFO, &feedback);
    assert_eq!(&*fence_with_chain(&link), "pPipelineStageCreationFeedbacks is beyond the limit");
}

#[test]
fn facts_are_limited_in_number_and_in_text() {
    let with = |count, fact: Fact| {
        let mut body = [SUCCESS, &[1]].concat();
        (0..count).for_each(|_| fact.encode(&mut body));
        objection(command::DEVICE_WAIT_IDLE, &body)
    };
    assert_eq!(&*with(limits::FACTS, Fact::Invalid), "");
    assert_eq!(&*with(limits::FACTS + 1, Fact::Invalid), "its number of facts is beyond the limit");
    let reason = |length| Fact::Unpinnable("x".repeat(length));
    assert_eq!(&*with(1, reason(limits::TEXT_BYTES)), "");
    assert_eq!(&*with(1, reason(limits::TEXT_BYTES + 1)), "a fact's text is beyond the limit");
}

#[test]
fn lists_in_other_records_are_limited() {
    fn objection_to<E: Event>(event: &E) -> Box<str> {
        let mut body = Vec::new();
        event.encode(&mut body);
        objection(E::TAG, &body)
    }
    let notice = |count| objection_to(&Notice::HiddenExtensions(vec![String::new(); count]));
    assert_eq!(&*notice(1000), "");
    assert_eq!(&*notice(limits::SUMMARY_BYTES), "its size is beyond the limit");

    // Long enough in bytes to be counted first.
    let pieces =
        vec![Piece { offset: u64::MAX, size: u32::MAX, digest: Digest(u64::MAX) }; 200_000];
    let output = Output { object: ObjectId(1), memory: ObjectId(2), memory_offset: 0, pieces };
    assert_eq!(&*objection_to(&Results { device: ObjectId(3), outputs: vec![output] }), "");
    let count = (limits::RESULT_PARTS as u32).to_le_bytes();
    let body = [&[3, 1, 1, 2, 0, 252], &count[..], &vec![0; 3 * limits::RESULT_PARTS]].concat();
    assert_eq!(&*objection(Tag::RESULTS, &body), "its number of digests is beyond the limit");
}

#[test]
fn a_host_write_holds_all_its_runs() {
    let write = |runs: &[u8]| objection(Tag::HOST_WRITE, &[&[1, runs.len() as u8], runs].concat());
    assert_eq!(&*write(&[9, 2, 7, 7]), "");
    assert!(write(&[9, 3, 7, 7]).contains("longer than the record"));
    assert!(write(&[&[0xff; 9][..], &[1, 1, 7]].concat()).contains("longer than the record"));
}

#[test]
fn json_counts_what_is_beyond_its_limit() {
    let words = limits::JSON_ELEMENTS + 1000;
    let size = (words * 4).to_le_bytes();
    let body = [SUCCESS, &[1, 1, 0], &[0; 4], &size, &[1], &vec![0; words * 4], &[1, 2]].concat();
    let mut decoder = Decoder::new();
    let json = decoder.decode(command::CREATE_SHADER_MODULE, &body).unwrap().arguments_to_json();
    let (last, shown) = json["pCreateInfo"]["pCode"].as_array().unwrap().split_last().unwrap();
    assert!(shown.len() <= limits::JSON_ELEMENTS);
    assert_eq!(*last, format!("({} more)", words - shown.len()));
}
