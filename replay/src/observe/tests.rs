use ash::vk;
use vkpin_driver::FrameShape;
use vkpin_format::{Decoder, DeviceAddress, Digest, ObjectId, Output, Piece, Summary};
use vkpin_state::State;
use vkpin_test_records::Recording;

use super::findings::{Findings, Subject};
use super::frames::{Frame, Recorded};
use crate::options::Options;
use crate::report::{MismatchKind, Report, Uncompared};

const BUFFER: ObjectId = ObjectId(10);

fn buffer(state: &State) -> Subject<'_> {
    Subject { state, object_type: vk::ObjectType::BUFFER, id: BUFFER }
}

fn findings() -> Findings {
    Findings::new(&Summary::default(), None)
}

#[test]
fn a_different_address_is_a_mismatch_that_ends_the_work() {
    let (mut findings, state) = (findings(), State::default());
    findings.compare_address(buffer(&state), true, [0x100, 0x100].map(DeviceAddress));
    assert!(!findings.has_mismatches() && !findings.is_unpinned);
    findings.compare_address(buffer(&state), true, [0x100, 0x200].map(DeviceAddress));
    let Report { addresses, mismatches, .. } = &findings.report;
    assert_eq!((addresses.checked, addresses.identical, findings.is_unpinned), (2, 1, true));
    let values = [&mismatches[0].recorded, &mismatches[0].replayed].map(Option::as_deref);
    assert_eq!(values, [Some("0x100"), Some("0x200")]);
}

#[test]
fn a_null_or_misaligned_address_breaks_a_rule_and_the_work_goes_on() {
    for (address, broken) in [(0x100, 0), (0x180, 1), (0, 1)] {
        let mut findings = findings();
        findings.check_alignment(buffer(&State::default()), DeviceAddress(address), 0x100);
        let kinds: Vec<_> = findings.report.mismatches.iter().map(|it| it.kind).collect();
        assert_eq!((kinds, findings.is_unpinned), (vec![MismatchKind::Invariant; broken], false));
    }
}

#[test]
fn a_mismatch_takes_the_name_that_its_object_gets_later() {
    let (mut findings, mut state) = (findings(), State::default());
    findings.compare_address(buffer(&state), true, [0x100, 0x200].map(DeviceAddress));
    let (mut recording, mut decoder) = (Recording::default(), Decoder::new());
    recording.create_buffer(BUFFER.0, 16);
    recording.name_buffer(BUFFER.0, c"late");
    for record in recording.records().skip(1) {
        state.apply(record.number, &record.parse_call(&mut decoder).unwrap().unwrap());
    }
    findings.renamed(buffer(&state));
    assert_eq!(findings.report.mismatches[0].name.as_deref(), Some("late"));
}

#[test]
fn an_output_s_mismatch_has_the_first_run_of_pieces_that_differ() {
    let piece = |index: u64| Piece { offset: index * 4, size: 4, digest: Digest::of(&[0; 4]) };
    let pieces = (0..6).map(piece).collect();
    let output = Output { object: BUFFER, memory: ObjectId(9), memory_offset: 8, pieces };
    let ranges = |changed: &[usize]| {
        let (mut findings, mut memory) = (findings(), [0; 32]);
        changed.iter().for_each(|&at| memory[at] = 1);
        findings.compare_output((ObjectId(1), None), buffer(&State::default()), &output, |range| {
            Digest::of(&memory[range])
        });
        findings.report.mismatches.iter().map(|it| it.range).collect::<Vec<_>>()
    };
    assert_eq!(ranges(&[7]), []);
    assert_eq!(ranges(&[12, 19, 28]), [Some([4, 12])]);
}

#[test]
fn every_mismatch_is_counted_though_not_all_are_listed() {
    let (mut findings, state) = (findings(), State::default());
    for _ in 0..=Report::MOST_MISMATCHES {
        findings.compare_address(buffer(&state), true, [0x100, 0x200].map(DeviceAddress));
    }
    assert_eq!(findings.report.mismatches.len(), Report::MOST_MISMATCHES);
    assert_eq!(findings.report.mismatch_count, Report::MOST_MISMATCHES as u64 + 1);
}

#[test]
fn the_remarks_of_format_1_count_as_omissions() {
    let mut findings = findings();
    findings.omitted_in_format_1(
        "the application imported or exported memory: every change to it counts as the host's",
    );
    findings.omitted_in_format_1(
        "some of what the device wrote is not compared: its buffer was destroyed",
    );
    findings.omitted_in_format_1("something else");
    let counts = Vec::from_iter(findings.report.uncompared);
    assert_eq!(counts, [(Uncompared::DestroyedEarly, 1), (Uncompared::SharedMemory, 1)]);
}

#[test]
fn a_frame_that_was_not_copied_matches_only_the_zeros_of_format_1() {
    let extent = vk::Extent2D { width: 2, height: 1 };
    let shape = FrameShape { format: vk::Format::R8G8B8A8_UNORM, extent, layers: 1 };
    for (format_version, recorded, mismatches) in [(1, [0; 8], 0), (1, [1; 8], 1), (2, [0; 8], 1)] {
        let (mut findings, state) = (findings(), State::default());
        let frame = Frame {
            shape,
            texels: None,
            recorded: Recorded::Digest(Digest::of(&recorded)),
            format_version,
        };
        findings.frame((ObjectId(1), buffer(&state)), frame, &Options::default()).unwrap();
        assert_eq!(
            (findings.report.mismatch_count, findings.report.frames.identical),
            (mismatches, 0)
        );
    }
}
