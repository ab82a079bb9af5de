//! Imported memory: its stand-in harms no other address, and no work follows a pointer that did not come back.

use serde_json::json;
use vkpin_tests::{Depth, Driver, Json};

use crate::{assert_has, captured, full, likely_causes};

const EXPORTING: [Driver; 4] =
    [Driver::Lavapipe25, Driver::Lavapipe26, Driver::SwiftShader, Driver::Discrete];

#[test]
fn memory_that_two_devices_share_is_shared_in_the_replay() {
    for driver in EXPORTING {
        let test = captured(driver, Depth::Full, "troubles shared");
        let report = test.replay("").identical();
        assert_eq!(report.number("results.identical"), 3);
        assert_eq!(report["uncompared"], json!({"no-result": 3, "unpinnable": 1}));
        test.replay("--order reverse").identical();
        // What the second device reads must come from the first, and not from the trace.
        test.replay("").faults("drop-fills").different();
    }
}

#[test]
fn transfers_in_memory_that_others_can_write_are_compared() {
    for driver in Driver::CPU_AND_GPU {
        for (program, results) in
            [("shared-mapping", 3), ("shared --duplicate", 6), ("exportable", 1)]
        {
            let test = captured(driver, Depth::Full, &format!("troubles {program}"));
            let report = test.replay("").identical();
            assert_eq!(report.number("results.identical"), results, "{program}: {report}");
            assert_eq!(report["uncompared"].get("shared-memory"), None, "{program}");
            if program != "shared-mapping" {
                test.replay("").faults("drop-fills").different();
            }
        }
    }
}

#[test]
fn a_pointer_into_shared_memory_comes_back_under_emulation() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, Depth::Full, "troubles shared --pointers");
        assert_eq!(test.replay("").identical().number("results.identical"), 3);
        let report = test.replay("").faults("drop-dispatches").different();
        assert_eq!((report.list("moved").len(), likely_causes(&report).len()), (0, 0));
    }
}

#[test]
fn a_stand_in_for_an_import_takes_no_address_that_is_needed_later() {
    let shared = EXPORTING.map(|driver| (driver, "troubles shared"));
    let imported =
        [Driver::Radv, Driver::Radv26].map(|driver| (driver, "troubles imported unused"));
    for (driver, program) in shared.into_iter().chain(imported) {
        let test = captured(driver, Depth::Default, program);
        for order in ["recorded", "reverse"] {
            let report = test.replay(&format!("--order {order}")).identical();
            assert!(
                report.number("addresses.identical") == 2
                    && report.number("addresses.unpinnable") > 0
            );
        }
    }
}

#[test]
fn a_stand_in_is_valid_vulkan() {
    let test = captured(Driver::Radv26, Depth::Full, "troubles imported unused");
    let bare = test.cmd("troubles imported unused").validated().ok();
    test.replay("").validated().ok().no_vuids_beyond(&bare);

    // Here the layer is above the emulation, and sees the flags that the replay passes.
    let test = captured(Driver::Lavapipe26, Depth::Default, "troubles shared");
    let replay =
        test.replay("--validate").env("VK_LAYER_PATH", Driver::Lavapipe26.validation_folder());
    assert_eq!(replay.identical()["validation"], json!([]));
}

/// The validation layer does not look at this.
#[test]
fn what_is_bound_to_a_stand_in_has_no_capture_replay_flag() {
    for program in ["troubles imported unused", "troubles imported-image"] {
        let test = captured(Driver::Radv, Depth::Full, program);
        test.replay("").faults("refuse-flagged-imports").identical();
    }
}

#[test]
fn work_runs_beside_an_address_that_moved_and_is_not_used() {
    for driver in Driver::CPU_AND_GPU {
        let report =
            captured(driver, Depth::Full, "troubles imported unused").replay("").identical();
        assert_eq!(report["submissions"], json!({"run": 3, "compared": 3, "empty": 0}));
    }
}

#[test]
fn work_that_could_follow_a_moved_address_is_not_submitted() {
    for driver in Driver::CPU_AND_GPU {
        for (way, refused) in [("pushed", 2), ("stored", 3)] {
            let test = captured(driver, Depth::Full, &format!("troubles imported {way}"));
            let report = test.replay("").exits(4).json();
            assert_has(
                report.text("error.message"),
                &[&format!("before submission {refused}"), r#""video""#, "imported"],
            );
            assert_eq!(
                (report.number("submissions.run"), report.number("results.identical")),
                (refused - 1, 1)
            );
            assert_eq!(
                report.number("addresses.identical"),
                2,
                "later addresses are still checked"
            );
            test.replay("--addresses-only").identical();
        }
    }
}

#[test]
fn a_crash_through_a_pointer_that_was_not_recognised_names_its_buffer() {
    let report = full("troubles imported halves")
        .replay("")
        .faults("crash=vkWaitForFences@3")
        .exits(5)
        .json();
    assert_has(&likely_causes(&report).join("\n"), &[r#""video", which is unpinnable"#]);
}

#[test]
fn the_descriptor_of_an_imported_image_is_not_held_against_the_driver() {
    let report =
        captured(Driver::Radv, Depth::Full, "troubles imported-image").replay("").identical();
    assert_eq!(
        (report.number("descriptors.checked"), report.number("descriptors.unpinnable")),
        (0, 1)
    );
}
