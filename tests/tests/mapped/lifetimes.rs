//! Memory that is first mapped, or freed, after a submission.

use vkpin_tests::{Depth, Driver, Test};

use crate::{
    CPU_AND_GPU, EVERYWHERE, assert_identical, assert_valid, round_trips, with_each_trace,
};

#[test]
fn a_first_mapping_sees_work_that_is_running() {
    round_trips(EVERYWHERE, "late-mapping running");
}

#[test]
fn a_first_mapping_sees_work_that_has_not_started() {
    round_trips(EVERYWHERE, "late-mapping gated");
}

#[test]
fn a_first_mapping_sees_work_that_has_ended() {
    round_trips(EVERYWHERE, "late-mapping ended");
}

#[test]
fn memory_is_freed_beside_work_that_is_running() {
    round_trips(EVERYWHERE, "frees running");
    assert_valid("frees running");
}

#[test]
fn memory_is_freed_beside_work_that_waits_for_the_host() {
    round_trips(EVERYWHERE, "frees gated");
    assert_valid("frees gated");
}

#[test]
fn a_full_capture_moves_no_address() {
    for driver in [Driver::Lavapipe25, Driver::Discrete, Driver::Radv, Driver::Anv25] {
        for program in ["mapped frees running", "mapped frees gated"] {
            let test = Test::on(driver);
            let [default, full] = Depth::BOTH.map(|it| test.capture(it, program).ok().addresses());
            assert!(!default.is_empty());
            assert_eq!(default, full, "{program} on {driver:?}");
        }
    }
}

#[test]
fn a_store_arrives_in_a_buffer_that_is_younger_than_its_submission() {
    round_trips(CPU_AND_GPU, "late-pointer");
}

#[test]
fn a_host_write_spares_an_image_in_the_same_page() {
    round_trips(CPU_AND_GPU, "beside-image");
}

#[test]
fn a_host_write_outlasts_the_image_whose_place_it_takes() {
    round_trips(CPU_AND_GPU, "beside-image --destroy-late");
}

#[test]
fn a_result_that_could_not_be_compared_is_noted() {
    with_each_trace(CPU_AND_GPU, "unsettled", |test| {
        let report = assert_identical(test);
        assert!(report["notes"].to_string().contains("is not compared"), "{report}");
    });
}
