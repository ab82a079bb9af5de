//! Timestamps and polls never make a deterministic program differ.

use crate::{
    CPU_AND_GPU, EVERYWHERE, assert_finds_wrong_job, assert_identical, round_trips, with_each_trace,
};

#[track_caller]
fn compares_all_but_timestamps(scenario: &str) {
    with_each_trace(EVERYWHERE, scenario, |test| {
        assert_identical(test);
        assert_finds_wrong_job(test, 4, "answers");
    });
}

#[test]
fn timestamps_are_followed_through_a_copy_that_was_recorded_earlier() {
    compares_all_but_timestamps("timestamps");
}

#[test]
fn timestamps_are_followed_with_frames_in_flight() {
    compares_all_but_timestamps("timestamps --in-flight 3");
}

#[test]
fn the_replay_waits_where_some_of_the_polled_queries_were_available() {
    round_trips(EVERYWHERE, "some-queries");
}

#[test]
fn a_timestamp_is_no_result_in_memory_that_is_mapped_after_the_submission() {
    round_trips(CPU_AND_GPU, "late-timestamp");
}
