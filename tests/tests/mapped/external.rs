//! Imported and exportable memory.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{
    EVERYWHERE, assert_finds_wrong_job, assert_identical, assert_valid, round_trips,
    with_each_trace,
};

#[track_caller]
fn compares_imported(way: &str) {
    with_each_trace(EVERYWHERE, &format!("imported {way}"), |test| {
        let report = assert_identical(test);
        assert_eq!(report.number("submissions.compared"), 3, "{report}");
        assert_finds_wrong_job(test, 2, "frame");
    });
}

#[test]
fn a_transfer_into_imported_memory_is_compared() {
    compares_imported("transfer");
}

#[test]
fn a_shaders_answers_in_imported_memory_are_compared() {
    compares_imported("shader");
}

#[test]
fn exportable_memory_is_updated_in_flight() {
    round_trips(EVERYWHERE, "exportable");
}

#[test]
fn exported_memory_is_updated_in_flight() {
    round_trips(EVERYWHERE, "exportable --exported");
}

#[test]
fn mapped_exportable_memory_is_updated_in_flight() {
    round_trips(EVERYWHERE, "exportable --mapped");
}

#[test]
fn looking_at_imported_memory_is_valid() {
    assert_valid("imported shader");
}

/// The emulation layer breaks one rule in binding exportable memory, at either depth.
#[test]
fn looking_at_exported_memory_breaks_no_further_rule() {
    let program = "mapped exportable --exported --mapped";
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        assert_eq!(test.cmd(program).validated().ok().vuids(), [].into());
        let pinned = test.capture(Depth::Default, program).validated().ok();
        test.capture(Depth::Full, program).validated().ok().no_vuids_beyond(&pinned);
        test.replay("").validated().run().no_vuids_beyond(&pinned).identical();
    }
}
