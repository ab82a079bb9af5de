use vkpin_format::Decoder;
use vkpin_test_records::{Recording, stand_in};

use super::executor::Executor;
use crate::observe::Findings;
use crate::options::Options;
use crate::report::{FailureKind, MismatchKind, Report};
use crate::scope::Scope;
use crate::validate::Validator;

fn execute(recording: &Recording, options: &Options) -> Report {
    let trace = recording.trace();
    let mut findings = Findings::new(trace.summary(), None);
    let mut executor = Executor::new(&trace, options, || Ok(stand_in::entry()), &mut findings);
    let (mut validator, mut decoder) = (Validator::default(), Decoder::new());
    let outcome = recording.records().try_for_each(|record| {
        let Some(call) = record.parse_call(&mut decoder)? else { return Ok(()) };
        let checked = validator.call(record.number, call, Scope::Everything).unwrap().unwrap();
        executor.call(checked).map_err(|stop| stop.at(Some(&record)))
    });
    executor.finish();
    findings.conclude(outcome, true, false)
}

/// One buffer, whose address is 0x7100.
fn one_buffer() -> Recording {
    let mut recording = Recording::default();
    recording.allocate(10, 4096);
    recording.opaque(0x7000);
    recording.create_buffer(11, 256);
    recording.opaque(0xb);
    recording.bind(11, 10, 0x100);
    recording.buffer_address(11, 0x7100);
    recording
}

fn kinds(report: &Report) -> Vec<MismatchKind> {
    report.mismatches.iter().map(|mismatch| mismatch.kind).collect()
}

#[test]
fn the_driver_gets_requests_and_its_own_handles_and_nothing_is_left_behind() {
    let report = execute(&one_buffer(), &Options::default());
    assert_eq!((report.addresses.identical, kinds(&report)), (1, vec![]));
    let calls = [
        "allocate at Some(7000)",
        "create buffer at Some(b)",
        "bind 1002 to 1001",
        "destroy buffer 1002",
        "free 1001",
        "destroy device 1000",
    ];
    assert_eq!(stand_in::take_calls(), calls);
}

#[test]
fn without_the_requests_the_address_differs() {
    let report = execute(&one_buffer(), &Options { ignore_opaque: true, ..Options::default() });
    assert_eq!(stand_in::take_calls()[..2], ["allocate at None", "create buffer at None"]);
    assert_eq!(kinds(&report), [MismatchKind::Address]);
}

#[test]
fn a_refused_object_is_made_without_its_request() {
    stand_in::occupy(0x7000);
    let report = execute(&one_buffer(), &Options::default());
    assert_eq!(stand_in::take_calls()[..2], ["allocate at Some(7000)", "allocate at None"]);
    assert_eq!(kinds(&report), [MismatchKind::Refused, MismatchKind::Address]);
}

#[test]
fn a_command_that_the_driver_lacks_is_the_machine_s_fault() {
    let mut recording = Recording::default();
    recording.create_command_pool(10);
    let failure = execute(&recording, &Options::default()).error.unwrap();
    assert_eq!(failure.kind, FailureKind::Machine);
    assert!(failure.message.contains("has no vkCreateCommandPool"), "{failure}");
}
