//! `vkpin doctor`.

use vkpin_tests::{Driver, Json, Output, Test};

/// Of buffers, structures, group handles and descriptor buffers on the only device.
fn statuses(output: &Output) -> String {
    let report = output.json();
    assert_eq!(report.list("devices").len(), 1);
    let subjects = ["buffers", "structures", "group_handles", "descriptors"];
    subjects.map(|subject| report.text(&format!("devices.0.{subject}.status"))).join(" ")
}

#[test]
fn it_proves_what_each_driver_can_pin() {
    for (driver, expected, heaps) in [
        (Driver::Radv, "native native native native", "absent"),
        (Driver::Lavapipe25, "emulated emulated emulated emulated", "absent"),
        (Driver::Lavapipe22, "emulated absent absent absent", "absent"),
        (Driver::SwiftShader, "emulated absent absent absent", "absent"),
        (Driver::Anv25, "native unpinnable unpinnable native", "absent"),
        (Driver::Lavapipe26, "emulated emulated emulated emulated", "emulated"),
        (Driver::Radv26, "native native native native", "native"),
        (Driver::Anv26, "native native native native", "native"),
        (Driver::Nvk, "native absent absent unpinnable", "absent"),
        (Driver::Turnip, "native native absent native", "absent"),
    ] {
        let output = Test::on(driver).cmd("vkpin doctor --json").ok();
        assert_eq!(statuses(&output), expected, "{driver:?}");
        assert_eq!(output.json().text("devices.0.descriptor_heaps.status"), heaps, "{driver:?}");
    }
    let text = Test::on(Driver::SwiftShader).cmd("vkpin doctor").ok();
    text.says("device 0: SwiftShader").says("3 of 3 identical").says("no accelerationStructure");
}

#[test]
fn its_probe_is_valid_vulkan() {
    for driver in [Driver::Radv, Driver::Lavapipe26] {
        let vuids = Test::on(driver).cmd("vkpin doctor").validated().ok().vuids();
        assert!(vuids.is_empty(), "{driver:?}: {vuids:?}");
    }
}

#[test]
fn a_claim_alone_proves_nothing() {
    let test = Test::on(Driver::Radv);
    for (faults, code, expected) in [
        ("refuse-addresses", 1, "different different native different"),
        // These two change the bytes in the capture, which requests nothing, and not in the replay.
        ("demand-group-handles", 1, "native native different native"),
        ("demand-descriptor-data", 1, "native native native different"),
        ("no-structure-capture-replay", 0, "native unpinnable native native"),
        ("no-capture-replay", 4, "unpinnable unpinnable unpinnable unpinnable"),
        ("crash=vkCreateBuffer", 5, "error error native error"),
    ] {
        let output = test.cmd("vkpin doctor --json").faults(faults).exits(code);
        assert_eq!(statuses(&output), expected, "{faults}");
    }
}

#[test]
fn it_says_what_to_install_when_there_is_no_driver() {
    let test = Test::on(Driver::Radv);
    let report = test.cmd("vkpin doctor --json").env("VK_ICD_FILENAMES", "none").exits(4).json();
    assert!(report.list("devices").is_empty() && report.text("error").contains("install a driver"));
}
