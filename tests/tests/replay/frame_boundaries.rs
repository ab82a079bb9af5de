//! `VK_EXT_frame_boundary`: offered by `--full`, kept from a driver that lacks it, and counted as frames.

use std::fs;

use vkpin_format::Trace;
use vkpin_replay::Timeline;
use vkpin_tests::{Depth, Driver, Json, Output, Test};

const FRAMES: &str = "api frame-boundaries --frames 4";
const CORNERS: &str = "api frame-boundary-corners";
const NOT_OFFERED: &str = "VK_EXT_frame_boundary is not offered";

/// The faults of a driver that lacks the extension, and of one that has it.
const LACKS_IT: &str = "announce-frame-boundaries";
const HAS_IT: &str = "announce-frame-boundaries,frame-boundary";

fn seen_by_driver(output: &Output) -> Vec<&str> {
    let lines = output.stderr.lines().filter_map(|line| line.split_once("the driver sees "));
    lines.map(|(_, what)| what).collect()
}

fn frame_of_each_submission(test: &Test) -> Vec<u64> {
    Timeline::of(&Trace::open(test.path("t.vkpin")).unwrap()).map(|it| it.frame).collect()
}

#[test]
fn boundaries_are_recorded_and_counted_and_never_reach_a_driver_that_lacks_them() {
    for driver in [Driver::Lavapipe25, Driver::SwiftShader, Driver::Lavapipe26, Driver::Discrete] {
        let test = Test::on(driver);
        test.capture(Depth::Full, FRAMES).faults(LACKS_IT).ok().never_says("the driver sees");
        let replay = test.replay("--strict").faults(LACKS_IT).run();
        let report = replay.never_says("the driver sees").identical();
        let counts = ["frame_boundaries", "frames.checked", "submissions.compared"];
        assert_eq!(counts.map(|it| report.number(it)), [4, 0, 10]);
        assert_eq!(frame_of_each_submission(&test), [1, 1, 2, 2, 2, 3, 3, 4, 4, 4]);
        test.replay("").faults("drop-dispatches").different();
    }
}

#[test]
fn the_validation_layer_finds_nothing() {
    for driver in [Driver::Lavapipe25, Driver::SwiftShader, Driver::Lavapipe26] {
        let test = Test::on(driver);
        // The scenario cannot run bare, and emulation has errors of its own on SwiftShader.
        let plain = test.capture(Depth::Full, "api secondary").validated().ok();
        let plain_replay = test.replay("").validated().ok();
        for program in [FRAMES, CORNERS] {
            if (driver, program) != (Driver::SwiftShader, CORNERS) {
                test.capture(Depth::Full, program).validated().ok().no_vuids_beyond(&plain);
                test.replay("").validated().ok().no_vuids_beyond(&plain_replay);
                let validate =
                    test.replay("--validate").env("VK_LAYER_PATH", driver.validation_folder());
                assert!(validate.identical().list("validation").is_empty());
            }
        }
    }
}

#[test]
fn only_a_process_that_is_recorded_in_full_is_offered_the_extension() {
    for driver in [Driver::Lavapipe25, Driver::Lavapipe26] {
        let test = Test::on(driver);
        let demand = "features demand --extension VK_EXT_frame_boundary";
        for prefix in [
            "",
            "vkpin capture -o t.vkpin --",
            "vkpin capture -o t.vkpin --full --process other --",
        ] {
            test.cmd(&format!("{prefix} {FRAMES}")).exits(1).says(NOT_OFFERED);
            test.cmd(&format!("{prefix} {demand}")).exits(1).says("vkCreateDevice");
        }
        test.capture(Depth::Full, demand).ok();
    }
}

#[test]
fn it_is_listed_once() {
    let test = Test::on(Driver::Lavapipe25);
    for faults in [LACKS_IT, HAS_IT] {
        test.capture(Depth::Full, FRAMES).faults(faults).ok();
        let dump = test.cmd("vkpin dump t.vkpin").ok().stdout;
        let lists = dump.lines().filter(|it| it.contains("vkEnumerateDeviceExtensionProperties"));
        assert_eq!(lists.map(|it| it.matches("VK_EXT_frame_boundary").count()).max(), Some(1));
    }
}

#[test]
fn a_driver_that_has_the_extension_gets_the_boundaries() {
    let test = Test::on(Driver::Lavapipe25);
    let program = "api frame-boundaries --frames 2";
    let expected = [
        "VK_EXT_frame_boundary",
        "the feature frameBoundary",
        "a part of frame 1 in vkQueueSubmit: images=0 buffers=0 null=false",
        "the end of frame 1 in vkQueueSubmit: images=0 buffers=1 null=false",
        "a part of frame 2 in vkQueueSubmit2: images=0 buffers=0 null=false",
        "the end of frame 2 in vkQueueSubmit2: images=0 buffers=1 null=false",
    ];
    let capture = test.capture(Depth::Full, program).faults(HAS_IT).ok();
    assert_eq!(seen_by_driver(&capture)[0], "a query for frameBoundary");
    assert_eq!(seen_by_driver(&capture)[1..], expected);
    test.replay("").faults(LACKS_IT).run().never_says("the driver sees").identical();

    test.capture(Depth::Full, program).ok();
    assert_eq!(seen_by_driver(&test.replay("").faults(HAS_IT).ok()), expected);
    // A baseline adds commands of its own to the batches.
    test.cmd("vkpin baseline t.vkpin").ok();
    assert_eq!(seen_by_driver(&test.replay("").faults(HAS_IT).ok()), expected);
    test.replay("").faults(LACKS_IT).run().never_says("the driver sees").identical();
}

#[test]
fn bindings_presentations_and_boundaries_that_name_dead_objects() {
    for driver in [Driver::Lavapipe25, Driver::Lavapipe26] {
        let test = Test::on(driver);
        test.capture(Depth::Full, CORNERS).faults(LACKS_IT).ok().never_says("the driver sees");
        let replay = test.replay("--strict --frames out").faults(LACKS_IT).run();
        let report = replay.never_says("the driver sees").identical();
        assert_eq!(["frame_boundaries", "frames.checked"].map(|it| report.number(it)), [3, 1]);
        let pictures = fs::read_dir(test.path("out")).unwrap().map(|it| it.unwrap().file_name());
        assert_eq!(Vec::from_iter(pictures), ["frame-000004.png"]);
        assert_eq!(frame_of_each_submission(&test), [1, 3, 4]);
        assert_eq!(
            seen_by_driver(&test.replay("").faults(HAS_IT).ok())[2..],
            [
                "the end of frame 1 in vkQueueSubmit: images=0 buffers=0 null=false",
                "the end of frame 2 in vkQueueSubmit: images=0 buffers=1 null=false",
                "the end of frame 3 in vkQueueBindSparse: images=0 buffers=0 null=false",
                "the end of frame 4 in vkQueueSubmit: images=0 buffers=0 null=false",
            ]
        );
    }
}

#[test]
fn the_count_is_in_the_text_and_outlives_a_crash() {
    let test = crate::captured(Driver::Lavapipe25, Depth::Full, FRAMES);
    test.cmd("vkpin replay t.vkpin").ok().says("4 frames ended without a presentation");
    // That is the first submission of frame 4.
    let crashed = test.replay("").faults("crash=vkQueueSubmit2@4").exits(5).json();
    assert_eq!(crashed.number("frame_boundaries"), 3);

    test.capture(Depth::Full, "linked-list").ok();
    test.cmd("vkpin replay t.vkpin").ok().never_says("boundaries");
}
