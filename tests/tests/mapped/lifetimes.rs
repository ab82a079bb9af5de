//! Memory that is first mapped, or freed, after a submission.

use vkpin_tests::{Depth, Driver, Test};

use crate::{EVERYWHERE, assert_valid, round_trips};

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
