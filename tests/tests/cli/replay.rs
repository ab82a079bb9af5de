//! What `vkpin replay` says, and how it survives its child.

use std::fs;

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{captured, row};

#[test]
fn the_text_begins_with_the_first_divergence_and_ends_with_the_verdict() {
    let test = captured(Driver::Radv, "addresses plain");
    let good = test.cmd("vkpin replay t.vkpin").ok().says("6 of 6 identical").says("RADV");
    assert!(good.stdout.ends_with(" identical\n") && !good.contains("divergence"));

    let bad = test.cmd("vkpin replay t.vkpin").faults("wrong-buffer-address@2").exits(1);
    let recorded = row(&test.addresses(), "plain.1").address("address");
    let first = bad.stdout.lines().next().unwrap();
    for part in [
        "first divergence",
        "plain.1",
        &format!("{recorded:#x}"),
        &format!("{:#x}", recorded + 0x10000),
    ] {
        assert!(first.contains(part), "{first} lacks {part}");
    }
    assert!(bad.says("5 of 6 identical").stdout.ends_with(" different (1 mismatch)\n"));
}

#[test]
fn a_crash_or_a_hang_in_the_driver_names_its_call() {
    let test = captured(Driver::Radv, "addresses plain");
    let place = format!("call {} (vkCreateBuffer)", row(&test.addresses(), "plain.2")["created"]);
    let crash = test.replay("").faults("crash=vkCreateBuffer@3").exits(5).says(&place);
    assert!(crash.json().text("error.message").contains("SIGSEGV"));
    let hang = test.replay("--timeout 1").faults("hang=vkCreateBuffer@3").exits(5).says(&place);
    assert_eq!(hang.says("--timeout").json()["verdict"], "error");
}

#[test]
fn the_child_dies_with_vkpin() {
    let test = captured(Driver::Radv, "addresses plain");
    let replay = test.replay("").faults("hang=vkCreateBuffer").env("VK_LOADER_DEBUG", "layer");
    let running = replay.spawn().wait_for("vkCreateDevice layer callstack");
    let children = fs::read_to_string(format!("/proc/{0}/task/{0}/children", running.pid()));
    let child = format!("/proc/{}/exe", children.unwrap().trim());
    assert!(fs::read_link(&child).is_ok());

    // Kept until the end, since dropping it kills the whole group.
    let _running = running.signal(libc::SIGKILL);
    let watcher = test.cmd("sleep 60").spawn();
    watcher.wait_until("the child had gone", || fs::read_link(&child).is_err());
}

#[test]
fn json_is_one_report_whatever_goes_wrong() {
    let test = captured(Driver::Radv, "addresses plain");
    let failures = [
        (test.cmd("vkpin replay missing --json"), 3, "trace"),
        (test.replay("").on(Driver::SwiftShader), 4, "other-gpu"),
        (test.replay("").env("VK_ICD_FILENAMES", "none"), 4, "machine"),
        (test.replay("").faults("crash=vkAllocateMemory"), 5, "replay"),
        (test.replay("--order sideways"), 2, "usage"),
    ];
    for (replay, code, kind) in failures {
        let report = replay.exits(code).json();
        assert_eq!([report.text("verdict"), report.text("error.kind")], ["error", kind]);
        assert_eq!(report.number("schema"), 1);
    }
}

#[test]
fn what_a_layer_prints_stays_off_standard_output() {
    let test = captured(Driver::Radv, "addresses plain");
    let replay = test.replay("").env("VK_INSTANCE_LAYERS", "VK_LAYER_LUNARG_gfxreconstruct");
    let output = replay.env("XDG_DATA_DIRS", "/usr/share").ok();
    assert!(output.stderr.contains("[gfxrecon]"), "the layer printed nothing");
    output.identical();
}

#[test]
fn options_that_make_no_sense_are_refused_with_an_example() {
    let test = vkpin_tests::Test::on(Driver::Radv);
    for (options, advice) in [
        ("--timeout 0", "such as 90"),
        ("--timeout nan", "such as 90"),
        ("--frames out --frame-range 9-2", "10-20"),
        ("--frame-range 1-2", "--frames"),
    ] {
        test.cmd(&format!("vkpin replay t.vkpin {options}")).exits(2).says(advice);
    }
}

#[test]
fn a_range_given_to_frames_is_a_folder_and_gets_a_hint() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "meshlets --frames 4").ok();
    let replay = test.replay("--frames 1-3").ok();
    replay.check(replay.stderr.contains("--frames DIR --frame-range 1-3"), "there is no hint");
    replay.identical();
    assert_eq!(fs::read_dir(test.path("1-3")).unwrap().count(), 4);
    for options in ["--frames out", "--frames ./1-3", "--frames 1-3 --frame-range 1-3"] {
        test.replay(options).ok().never_says("--frame-range");
    }
}
