//! Bytes are compared even if the recording did not change them, or they once were of no two runs alike.

use crate::{
    CPU_AND_GPU, EVERYWHERE, ON_MESA, Setting, assert_finds_wrong_job, assert_identical,
    assert_valid, with_each_trace,
};

#[track_caller]
fn compares(settings: &[Setting], scenario: &str, jobs: &[u32], buffer: &str) {
    with_each_trace(settings, scenario, |test| {
        assert_identical(test);
        jobs.iter().for_each(|&job| assert_finds_wrong_job(test, job, buffer));
    });
}

#[test]
fn a_zero_must_stay_zero() {
    compares(EVERYWHERE, "zero", &[1], "errors");
    compares(CPU_AND_GPU, "zero --fresh", &[1], "errors");
}

#[test]
fn a_stray_store_into_a_small_buffer_differs() {
    compares(EVERYWHERE, "bystander", &[1], "bystander");
}

#[test]
fn a_stray_store_into_a_large_buffer_differs() {
    compares(ON_MESA, "bystander --kib 4096", &[1], "bystander");
}

#[test]
fn a_stray_store_into_pages_that_nobody_wrote_differs() {
    compares(CPU_AND_GPU, "bystander --kib 4096 --fresh", &[1], "bystander");
}

#[test]
fn an_answer_in_the_buffer_of_a_serialized_structure_is_compared() {
    compares(ON_MESA, "former serialized", &[1, 2], "staging");
}

#[test]
fn an_answer_in_former_scratch_memory_is_compared() {
    compares(ON_MESA, "former scratch", &[1, 2], "triangle.scratch");
}

#[test]
fn an_answer_in_the_storage_of_a_destroyed_structure_is_compared() {
    compares(ON_MESA, "former storage", &[1, 2], "storage");
}

#[test]
fn looking_at_a_structures_former_storage_is_valid() {
    assert_valid("former storage");
}
