//! Replaying where things are not as they were recorded.

use vkpin_tests::{Depth, Driver, Json};

use crate::{captured, has_note};

#[test]
fn another_gpu_is_refused_with_both_named() {
    let test = captured(Driver::Lavapipe25, Depth::Default, "addresses plain");
    test.replay("")
        .on(Driver::SwiftShader)
        .exits(4)
        .says("llvmpipe")
        .says("SwiftShader")
        .says("--force");
    assert!(has_note(
        &test.replay("--force").faults("other-device-id").identical(),
        "was recorded on"
    ));
    test.replay("--device 7").exits(4).says("no device 7");
}

#[test]
fn another_driver_version_is_only_a_note() {
    let test = captured(Driver::Lavapipe22, Depth::Default, "addresses plain");
    assert!(!has_note(&test.replay("").identical(), "driver version"));
    assert!(has_note(&test.replay("").on(Driver::Lavapipe25).identical(), "driver version"));
}

#[test]
fn a_missing_feature_or_driver_is_the_machines_fault() {
    let test = captured(Driver::Radv, Depth::Default, "addresses structures");
    test.replay("").faults("no-structure-capture-replay").exits(4).says("FEATURE_NOT_PRESENT");
    test.cmd("vkpin check t.vkpin")
        .faults("no-structure-capture-replay")
        .exits(4)
        .says("1 in error, 0 skipped");
    test.replay("").env("VK_ICD_FILENAMES", "none.json").exits(4);
}

#[test]
fn a_driver_error_a_crash_and_a_hang_each_name_the_call() {
    let test = captured(Driver::Lavapipe25, Depth::Full, "linked-list");
    for fault in ["fail", "crash", "hang"] {
        let report = test
            .replay("--timeout 1")
            .faults(&format!("{fault}=vkCreateComputePipelines"))
            .exits(5)
            .json();
        assert_eq!(report["verdict"], "error");
        assert!(report.text("error.message").contains("vkCreateComputePipelines"), "{report}");
    }
}
