//! The report counts what ran and was not compared, and `--strict` fails on it.

use serde_json::json;
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{assert_has, captured, full};

#[test]
fn work_that_nobody_reads_is_counted_and_named_beside_the_verdict() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, Depth::Full, "troubles unread");
        let report = test.replay("").identical();
        assert_eq!(report["submissions"], json!({"run": 4, "compared": 1, "empty": 1}));
        assert_eq!(report["uncompared"], json!({"no-result": 2}));
        assert_eq!(test.replay("--order reverse").identical()["uncompared"], report["uncompared"]);
        let shown = test.cmd("vkpin replay t.vkpin").ok();
        shown
            .says("4 run, 1 with a result compared")
            .says("identical (but 2 of 4 submissions had no result compared)");
    }
}

#[test]
fn strict_fails_on_unread_work_in_replay_and_check() {
    let test = full("troubles unread");
    let report = test.replay("--strict").exits(4).json();
    assert_eq!((report.text("verdict"), report.text("error.kind")), ("error", "uncompared"));
    assert_has(report.text("error.message"), &["2 submissions", "leave out --strict"]);
    test.cmd("vkpin check t.vkpin").ok().says("not compared: 2 submissions");
    test.cmd("vkpin check t.vkpin --strict").exits(4).says("--strict: not compared: 2 submissions");
    test.replay("--strict").faults("drop-dispatches").different();
}

#[test]
fn strict_passes_if_all_that_ran_was_compared() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, Depth::Full, "cases plain");
        let report = test.replay("--strict").identical();
        assert_eq!(report["submissions"], json!({"run": 2, "compared": 2, "empty": 0}));
        assert_eq!(report["uncompared"], json!({}));
        test.cmd("vkpin check t.vkpin --strict").ok();
        test.cmd("vkpin replay t.vkpin").ok().never_says("(but");
        assert_eq!(
            test.replay("--strict --no-results").exits(4).json()["uncompared"],
            json!({"results-off": 2})
        );
    }
}

#[test]
fn a_replay_of_addresses_says_that_no_work_ran() {
    for (depth, option) in [(Depth::Default, ""), (Depth::Full, "--addresses-only")] {
        let test = captured(Driver::Lavapipe25, depth, "troubles unread");
        assert_eq!(
            test.replay(&format!("--strict {option}")).identical().number("submissions.run"),
            0
        );
        test.cmd(&format!("vkpin replay t.vkpin {option}")).ok().says("none was run");
    }
}

#[test]
fn strict_fails_if_there_was_nothing_to_check() {
    let test = captured(Driver::Lavapipe25, Depth::Default, "cases no-address");
    test.replay("").ok();
    test.replay("--strict").exits(4).says("nothing to check");
}

#[test]
fn on_a_driver_that_runs_nothing_no_submission_counts_as_compared() {
    let report =
        captured(Driver::Radv, Depth::Full, "cases plain").replay("--strict").exits(4).json();
    assert_eq!(report["submissions"], json!({"run": 2, "compared": 0, "empty": 0}));
}

#[test]
fn a_query_counts_only_for_the_submission_that_wrote_it() {
    for driver in Driver::CPU_AND_GPU {
        let report =
            captured(driver, Depth::Full, "troubles rereads").replay("--strict").exits(4).json();
        assert_eq!(report.number("results.identical"), 3);
        assert_eq!(report["submissions"], json!({"run": 3, "compared": 1, "empty": 0}));
    }
}

#[test]
fn each_other_gap_has_its_reason() {
    for driver in Driver::CPU_AND_GPU {
        for (program, reason) in [
            ("api queries", "volatile"),
            ("mapped unsettled", "destroyed-early"),
            ("mapped imported shader", "shared-memory"),
            ("cases imports", "unpinnable"),
        ] {
            let report = captured(driver, Depth::Full, program).replay("--strict").exits(4).json();
            assert!(report.number(&format!("uncompared.{reason}")) > 0, "{program}: {report}");
        }
    }
}

#[test]
fn a_frame_that_was_never_copied_has_no_digest() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Full, "meshlets --frames 3").ok();
    let report = test.replay("").identical();
    assert_eq!((report.number("frames.checked"), report.number("uncompared.unread-frame")), (0, 3));
}

#[test]
fn a_frame_that_only_the_replay_does_not_copy_differs() {
    for driver in Driver::CPU_AND_GPU {
        let report = captured(driver, Depth::Full, "api swapchain")
            .replay("")
            .faults("drop-image-reads")
            .different();
        assert_eq!(report.number("frames.identical"), 0);
        assert_has(&report["mismatches"].to_string(), &["frame 1 was never copied"]);
    }
}
