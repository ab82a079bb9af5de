//! A program that watches a flag in memory sees it arrive, and never before its data.

use vkpin_tests::Json;

use crate::{
    CPU_AND_GPU, EVERYWHERE, assert_finds_wrong_job, assert_identical, assert_valid, round_trips,
    with_each_trace,
};

#[test]
fn a_flag_below_its_data_comes_last() {
    with_each_trace(EVERYWHERE, "flag below", |test| {
        assert_eq!(assert_identical(test).number("submissions.compared"), 16);
        assert_finds_wrong_job(test, 9, "answers");
    });
}

#[test]
fn a_flag_above_its_data_comes_last() {
    round_trips(CPU_AND_GPU, "flag above");
}

#[test]
fn a_flag_in_another_allocation_comes_last() {
    round_trips(EVERYWHERE, "flag apart");
}

#[test]
fn a_flag_that_a_shader_stores_comes_last() {
    round_trips(CPU_AND_GPU, "flag stored");
}

#[test]
fn another_thread_loses_no_write_beside_a_flag() {
    round_trips(EVERYWHERE, "flag below --neighbours");
    round_trips(CPU_AND_GPU, "flag apart --neighbours");
}

#[test]
fn a_flag_arrives_while_its_command_buffer_waits_for_an_event() {
    round_trips(EVERYWHERE, "flag-before-event");
}

#[test]
fn a_flag_arrives_while_the_next_batch_waits_for_the_host() {
    round_trips(EVERYWHERE, "flag-before-batch");
}

#[test]
fn watching_a_flag_is_valid() {
    assert_valid("flag stored");
    assert_valid("flag-before-batch");
}
