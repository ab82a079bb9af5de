//! Where a cut begins and ends, and how its submissions and frames are numbered.

use serde_json::json;
use vkpin_tests::{CUT, Driver, Json};

use crate::{UPLOADS, captured, files};

#[test]
fn a_range_outside_the_trace_names_the_valid_one() {
    let test = captured(Driver::Lavapipe25, UPLOADS);
    for range in ["13", "10-13", "0-3", "13-"] {
        test.trim(&format!("--submissions {range}"))
            .exits(2)
            .says(&format!("has submissions 1-12, and not {range};"));
    }
    test.trim("--frames 1").exits(2).says("has no frames").says("use --submissions");
    test.trim("--submissions 5-3").exits(2).says("rising range");
    assert_eq!(files(&test), ["t.vkpin"]);
}

#[test]
fn reports_give_the_numbers_of_the_original_through_two_cuts() {
    let test = captured(Driver::Lavapipe25, "meshlets --frames 9");
    let first = test.trim("--frames 4-8 --json").ok().json();
    test.cmd(&format!("vkpin trim {CUT} --frames 3-4 -o again.vkpin"))
        .ok()
        .says("frames 6-7 and submissions");
    let info = test.cmd("vkpin info again.vkpin --json").ok().json();
    assert_eq!([info.number("cut.first_frame"), info.number("cut.frames")], [6, 2]);
    let skipped = 2 * first.number("cut.submissions") / 5;
    assert_eq!(info.number("cut.first_submission"), first.number("cut.first_submission") + skipped);

    let report = test.cmd("vkpin replay again.vkpin --json").faults("drop-draws").different();
    let frame = report.list("mismatches").iter().find(|it| it["kind"] == "frame").unwrap();
    assert_eq!([frame.number("frame"), frame.number("original_frame")], [1, 6]);
    assert_eq!(
        frame.number("original_submission"),
        frame.number("submission") + info.number("cut.first_submission") - 1
    );
    test.cmd("vkpin replay again.vkpin")
        .faults("drop-draws")
        .exits(1)
        .says("(frame 6 and submission");
    let broken =
        test.cmd("vkpin replay again.vkpin --json").faults("crash=vkDestroyDevice").exits(5).json();
    assert!(
        broken.number("breakdown.original_submission") > broken.number("breakdown.submission"),
        "{broken}"
    );
}

#[test]
fn frame_boundaries_are_frames() {
    let test = captured(Driver::Lavapipe25, "api frame-boundaries --frames 8");
    let report = test.assert_cut_holds("--frames 5-6", "drop-dispatches");
    assert_eq!([report.number("cut.first_frame"), report.number("frame_boundaries")], [5, 2]);
    test.trim("--frames 9").exits(2).says("has frames 1-8");
}

#[test]
fn submissions_that_wait_for_the_host_are_cut_where_they_are_released() {
    for driver in Driver::CPU_AND_GPU {
        let test = captured(driver, "mapped ring");
        let report = test.assert_cut_holds("--submissions 10-12", "drop-dispatches");
        assert_eq!(
            [report.number("cut.first_submission"), report.number("submissions.compared")],
            [10, 3]
        );
        assert_eq!([&report["cut"]["submissions"], &report["uncompared"]], [&json!(3), &json!({})]);
    }
}

#[test]
fn a_range_grows_over_submissions_that_one_signal_releases() {
    let test = captured(Driver::Lavapipe25, "unseen chain --gated --read");
    let output = test.trim("--submissions 3-4 --json").ok().says("the cut has submissions 1-6");
    assert_eq!(output.json().number("cut.submissions"), 6);
}

#[test]
fn a_cut_takes_a_baseline_and_is_checked_in_ci() {
    let test = captured(Driver::Discrete, "unseen chain --bound");
    test.trim("--submissions 4-6").ok();
    test.cmd(&format!("vkpin baseline {CUT}")).ok();
    assert_eq!(
        test.replay_cut("--strict").identical()["baseline"],
        json!({"checked": 3, "identical": 3})
    );
    test.cmd(&format!("vkpin check {CUT}")).ok();
    test.cmd(&format!("vkpin check {CUT}")).faults("wrong-operand@5").exits(1);
    let report = test.replay_cut("").faults("wrong-operand@5").different();
    assert_eq!(
        [
            report.number("mismatches.0.submission"),
            report.number("mismatches.0.original_submission")
        ],
        [2, 5]
    );

    let extract = |trace: &str, submission: u32| {
        let line = format!("vkpin extract {trace} --submission {submission} -o link.bin --object");
        test.cmd(&line).arg("link 6").ok();
        test.read("link.bin")
    };
    assert!(extract(CUT, 3) == extract("t.vkpin", 6));
}
