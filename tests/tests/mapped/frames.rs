//! A program that is never idle has every frame compared.

use vkpin_tests::Json;

use crate::{
    CPU_AND_GPU, EVERYWHERE, ON_MESA, Setting, assert_finds_wrong_job, assert_identical,
    assert_valid, with_each_trace,
};

/// Frame 12 of the ring has the answers that its slot had before, and later frames overwrite them.
#[track_caller]
fn compares_each_frame(settings: &[Setting], scenario: &str, buffer: &str) {
    with_each_trace(settings, scenario, |test| {
        let report = assert_identical(test);
        assert_eq!(report.number("submissions.compared"), 24, "{report}");
        assert_finds_wrong_job(test, 12, buffer);
    });
}

#[test]
fn each_frame_of_a_gated_ring_is_compared() {
    compares_each_frame(EVERYWHERE, "ring", "answers");
}

#[test]
fn each_frame_of_a_gated_ring_is_compared_beside_much_memory() {
    compares_each_frame(ON_MESA, "ring --spare-mib 4", "answers");
}

#[test]
fn each_of_three_frames_in_flight_is_compared() {
    compares_each_frame(EVERYWHERE, "in-flight", "slots");
}

#[test]
fn each_of_three_frames_in_flight_is_compared_beside_much_memory() {
    compares_each_frame(CPU_AND_GPU, "in-flight --spare-mib 4", "slots");
}

#[test]
fn one_job_may_change_far_more_than_those_before_it() {
    with_each_trace(CPU_AND_GPU, "burst", |test| {
        let report = assert_identical(test);
        assert_eq!(report.number("submissions.compared"), 14, "{report}");
    });
}

#[test]
fn looking_at_frames_in_flight_is_valid() {
    assert_valid("ring --spare-mib 4");
    assert_valid("in-flight");
}

#[test]
fn a_submission_returns_although_a_later_batch_waits_for_an_earlier_one() {
    with_each_trace(CPU_AND_GPU, "chain", |test| drop(assert_identical(test)));
}

#[test]
fn no_wait_is_submitted_for_a_binary_signal_that_a_look_holds_back() {
    assert_valid("chain");
    assert_valid("chain --apart");
    assert_valid("present-behind-job");
}
