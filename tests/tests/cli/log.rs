//! The debug log, which `VKPIN_LOG` turns on.

use vkpin_tests::{Depth, Driver, Output, Test};

use crate::captured;

const EMULATED: &str = "vkpin run -- cases plain";

/// The messages of one component, each from a line such as `vkpin[emulate 12:34] message`.
fn messages<'a>(output: &'a Output, component: &str) -> Vec<&'a str> {
    let prefix = format!("vkpin[{component} ");
    let lines = output.stderr.lines().filter_map(|line| line.strip_prefix(&prefix));
    let messages = lines.map(|line| {
        let (source, message) = line.split_once("] ").unwrap();
        let (process, thread) = source.split_once(':').unwrap();
        assert!(process.parse::<u32>().is_ok() && thread.parse::<u32>().is_ok(), "{line}");
        message
    });
    messages.collect()
}

#[track_caller]
fn assert_logged(output: &Output, component: &str, text: &str) {
    let is_logged = messages(output, component).iter().any(|message| message.contains(text));
    output.check(is_logged, format_args!("expected {text:?} in the log of {component}"));
    output.check(!output.stdout.contains("vkpin["), "the log is on standard output");
}

#[test]
fn the_emulation_layer_logs_its_probe_its_devices_and_its_allocations() {
    let test = Test::on(Driver::Lavapipe25);
    let output = test.capture(Depth::Default, "cases plain");
    let output = output.env("VKPIN_LOG", " Trace ").ok();
    for text in ["vkAllocateMemory", "can be emulated", "is emulated", "bytes at 0x2000"] {
        assert_logged(&output, "emulate", text);
    }
    assert_logged(&output, "cli", "launching");
}

#[test]
fn the_capture_layer_names_each_call_only_at_the_trace_level() {
    let test = Test::on(Driver::Radv);
    let capture = |level| test.capture(Depth::Full, "linked-list").env("VKPIN_LOG", level).ok();
    let names_a_call = |output| messages(output, "capture").contains(&"vkCreateBuffer");
    let (debug, trace) = (capture("debug"), capture("trace"));
    assert_logged(&debug, "capture", "at depth Full");
    assert_eq!([names_a_call(&debug), names_a_call(&trace)], [false, true]);
}

#[test]
fn the_log_is_silent_unless_it_is_asked_for() {
    let test = Test::on(Driver::Lavapipe25);
    test.cmd(EMULATED).ok().never_says("vkpin[");
    for value in ["", "0", "OFF"] {
        test.cmd(EMULATED)
            .env("VKPIN_LOG", value)
            .ok()
            .never_says("vkpin[")
            .never_says("VKPIN_LOG");
    }
}

#[test]
fn an_unknown_level_is_named_and_turns_the_log_on() {
    let output = Test::on(Driver::Lavapipe25).cmd(EMULATED).env("VKPIN_LOG", "loud").ok();
    assert_logged(&output, "emulate", "can be emulated");
    output.says(r#"VKPIN_LOG is "loud", not one of 0, off, 1, debug, trace; using debug"#);
}

#[test]
fn the_replay_process_logs_to_standard_error_and_leaves_the_json_whole() {
    let output = captured(Driver::Lavapipe25, "cases plain").replay("").env("VKPIN_LOG", "1").run();
    assert_logged(&output, "replay", "a pass begins");
    assert_logged(&output, "replay", "replaying on device 0");
    assert_logged(&output, "emulate", "as requested");
    output.identical();
}
