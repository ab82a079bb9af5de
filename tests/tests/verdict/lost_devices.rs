//! A lost device is never "identical".

use serde_json::json;
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{assert_has, captured, full, likely_causes};

const WAYS: [&str; 3] = ["lose-device@2", "lose-device-at-once@2", "lose-device-quietly@2"];

#[test]
fn a_loss_in_the_replay_names_the_last_submission_and_its_labels() {
    for program in ["troubles labelled", "troubles labelled --no-wait"] {
        let test = full(program);
        assert_eq!(test.replay("").identical()["device_lost"], json!(null));
        for way in WAYS {
            let report = test.replay("").faults(way).exits(5).json();
            assert_eq!(
                report["device_lost"],
                json!({"recorded": false, "replayed": true}),
                "{way}"
            );
            assert_eq!(report.number("breakdown.submission"), 2);
            assert_eq!(report.at("breakdown.labels"), &json!(["frame 1", "simulate"]));
            assert!(report.number("results.identical") > 0 && report["complete"] == false);
            assert_has(report.text("error.message"), &["the device was lost"]);
        }
    }
}

#[test]
fn a_loss_that_shows_only_when_the_device_is_destroyed_counts() {
    let test = full("cases plain");
    let report = test.replay("").faults("lose-device-quietly@2").exits(5).json();
    assert_eq!(report.text("breakdown.command"), "vkDestroyDevice");
    test.cmd("vkpin check t.vkpin").faults("lose-device-quietly@2").exits(5);
}

#[test]
fn the_driver_s_fault_is_resolved_to_a_buffer() {
    let test = captured(Driver::Radv26, Depth::Full, "troubles labelled");
    let report = test.replay("").faults("lose-device@2").exits(5).json();
    assert_eq!(report.text("breakdown.description"), "a page fault that a test made up");
    let fault = report.at("breakdown.faults.0");
    assert_eq!(
        (fault.text("kind"), fault.text("owners.0.name"), fault.number("owners.0.offset")),
        ("write-invalid", "particles", 24)
    );
    assert_eq!(likely_causes(&report), [""; 0]);
    (test.cmd("vkpin replay t.vkpin").faults("lose-device@2").exits(5))
        .says(r#"submission 2, with the labels "frame 1", "simulate""#)
        .says("24 bytes into buffer");

    let report = test.replay("").faults("lose-device@2,blame-beyond-end").exits(5).json();
    assert_has(likely_causes(&report)[0], &["an overrun", "936 bytes past the end", "particles"]);
}

#[test]
fn a_fault_in_a_freed_buffer_says_so() {
    let test = captured(Driver::Radv26, Depth::Full, "troubles dangling pushed");
    let report = test.replay("").faults("lose-device@2").exits(5).json();
    assert!(report.number("breakdown.faults.0.owners.0.freed") < report.number("breakdown.call"));
    assert_has(likely_causes(&report)[0], &["a freed buffer", "victim"]);
}

#[test]
fn a_recorded_loss_is_shown_and_a_replay_tells_whether_it_came_back() {
    for way in &WAYS[..2] {
        let test = Test::on(Driver::Lavapipe25);
        test.capture(Depth::Full, "troubles labelled").faults(way).ok().says("the device was lost");
        assert_eq!(test.info()["device_lost"], true);
        test.cmd("vkpin info t.vkpin").ok().says("the device was lost during the recording");
        test.cmd("vkpin dump t.vkpin --name device-lost").ok().says("reported_by");

        let report = test.replay("").faults(way).exits(5).says("the loss came back").json();
        assert_eq!(report["device_lost"], json!({"recorded": true, "replayed": true}));
        for order in ["recorded", "reverse"] {
            let report = test.replay(&format!("--order {order}")).different();
            assert_eq!(report["device_lost"], json!({"recorded": true, "replayed": false}));
            assert_eq!(
                (report.text("mismatches.0.kind"), report.number("mismatch_count")),
                ("device-loss", 1)
            );
            assert_eq!(report.number("submissions.run"), 2);
        }
    }
}

#[test]
fn without_the_work_a_recorded_loss_cannot_be_judged() {
    for (depth, option) in [(Depth::Default, ""), (Depth::Full, "--addresses-only")] {
        let test = Test::on(Driver::Lavapipe25);
        test.capture(depth, "troubles labelled").faults("lose-device@2").ok();
        assert_eq!(test.info()["device_lost"], true);
        let report = test.replay(option).exits(4).json();
        assert_eq!(report["device_lost"], json!({"recorded": true, "replayed": null}));
        assert_eq!(report.number("addresses.identical"), 2);
    }
}

#[test]
fn work_that_never_ends_is_counted() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "cases killed-with-work-stuck").run();
    assert_eq!(test.replay("--timeout 1").identical().number("uncompared.unfinished"), 1);
}

#[test]
fn the_last_work_has_the_whole_time_out_to_lose_the_device() {
    let test = full("troubles labelled --no-wait");
    let replay = |options| test.replay(options).faults("lose-device-late@2").exits(5);
    replay("").says("after the last call").says("the device was lost");
    replay("--timeout 5").says("timed out");
}

#[test]
fn any_command_that_reports_a_loss_is_seen_at_the_default_depth() {
    for command in ["vkAcquireNextImageKHR", "vkQueuePresentKHR", "vkDeviceWaitIdle"] {
        let test = Test::on(Driver::Radv);
        test.capture(Depth::Default, "meshlets --frames 2")
            .faults(&format!("lost={command}"))
            .run();
        let info = test.info();
        assert!(info["device_lost"] == true && info["counts"][command].is_null(), "{info}");
        assert_has(&info["remarks"].to_string(), &[command]);
    }
}
