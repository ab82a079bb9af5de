//! A replay that crashes or hangs keeps what it had found.

use vkpin_tests::{Depth, Driver, Json};

use crate::{assert_has, captured, full};

#[test]
fn a_crash_keeps_the_counts_and_has_the_call_and_a_backtrace() {
    let test = full("troubles labelled");
    let report = test.replay("").faults("crash=vkCmdDispatch@2").exits(5).json();
    assert_eq!((report.number("addresses.identical"), report.number("results.identical")), (2, 1));
    assert_eq!((report.number("submissions.compared"), report.list("devices").len()), (1, 1));
    assert_eq!(
        (report.text("breakdown.command"), report.number("breakdown.submission")),
        ("vkCmdDispatch", 1)
    );
    let call = report.number("breakdown.call");
    test.cmd(&format!("vkpin dump t.vkpin --calls {call}")).ok().says("vkCmdDispatch");
    assert!(report.text("breakdown.backtrace.0").starts_with("libvkpin_faults.so+0x"), "{report}");
    assert_has(&report.at("breakdown.backtrace").to_string(), &["\"vkpin+0x"]);
    assert_eq!(report.text("breakdown.faults.0.kind"), "access");
    (test.cmd("vkpin replay t.vkpin").faults("crash=vkCmdDispatch@2").exits(5))
        .says("2 of 2 identical")
        .says("#0 libvkpin_faults.so");
}

#[test]
fn a_crash_or_a_hang_keeps_the_mismatches_with_their_names() {
    let test = full("troubles labelled");
    for fault in ["crash", "hang"] {
        let faults = format!("drop-dispatches,{fault}=vkCmdBeginDebugUtilsLabel");
        let report = test.replay("--timeout 1").faults(&faults).exits(5).json();
        assert_eq!(
            (report.number("mismatch_count"), report.text("mismatches.0.name")),
            (1, "first")
        );
        assert_eq!(report.list("breakdown.backtrace").is_empty(), fault == "hang");
    }
}

#[test]
fn a_crash_keeps_the_reasons_the_notes_and_the_validation_errors() {
    let report = full("cases imports").replay("").faults("crash=vkDeviceWaitIdle").exits(5).json();
    assert_eq!(Vec::from_iter(report["unpinnable"].as_object().unwrap().values()), [1]);
    assert_eq!(report.number("uncompared.unpinnable"), 1);

    let test = full("mapped imported shader");
    let report = test.replay("").faults("crash=vkDeviceWaitIdle").exits(5).json();
    assert_eq!(report.number("uncompared.shared-memory"), 1);
    assert_has(&report["notes"].to_string(), &["imported or exported memory"]);

    let test = captured(Driver::Radv, Depth::Default, "troubles buffers --odd");
    let report = test
        .replay("--validate")
        .env("VK_LAYER_PATH", vkpin_test_drivers::validation_folder())
        .faults("crash=vkFreeMemory")
        .exits(5)
        .json();
    assert_has(&report["validation"].to_string(), &["vkBindBufferMemory"]);
}

#[test]
fn a_limit_on_the_size_of_files_costs_only_the_kept_findings() {
    let test = full("cases plain");
    test.replay("").identical();
    let limited = || test.cmd("sh -c").arg("ulimit -f 1000; vkpin replay t.vkpin --json");
    limited().identical();
    let report = limited().faults("crash=vkQueueSubmit").exits(5).json();
    assert_eq!(report.text("breakdown.command"), "vkQueueSubmit");
}
