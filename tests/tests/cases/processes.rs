//! Several processes get a trace each, and several instances in a process share one.

use vkpin_tests::{Depth, Json, Output, TRACE, Test};

use crate::{assert_replays, everywhere, files, has_results, recorded, round_trip, sorted};

#[test]
fn a_forked_child_that_exits_leaves_the_trace_alone() {
    everywhere(|test, depth| {
        let capture = test.capture(depth, "cases forks");
        let program = capture.env("MESA_SHADER_CACHE_DISABLE", "true").ok();
        assert_eq!(files(test, "vkpin"), [TRACE]);
        assert_replays(test, depth, &program);
    });
}

#[test]
fn a_forked_child_that_lives_on_does_not_hold_the_trace_open() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases leaves-a-child").ok();
        assert_eq!(files(test, "vkpin"), [TRACE]);
        assert_eq!(test.info()["exit_code"], 0);
        assert_replays(test, depth, &program);
    });
}

/// Asserts that there is a listed, whole trace for each owner of buffers, and that the first has the chosen name.
#[track_caller]
fn assert_a_trace_each(test: &Test, depth: Depth, program: &Output, owners: &[&str]) {
    let mut found = Vec::new();
    for trace in files(test, "vkpin") {
        program.check(program.stderr.contains(&trace), format_args!("{trace} is not listed"));
        let objects = recorded(test, &trace);
        let owner = objects[0].0.split('.').next().unwrap().to_owned();
        let printed = program.addresses().into_iter().filter(|(name, _)| name.starts_with(&owner));
        assert_eq!(objects, sorted(printed));
        assert_eq!(trace == TRACE, owner == owners[0], "{trace} is of {owner}");

        let report = test.cmd("vkpin replay --json").arg(&trace).identical();
        assert_eq!(report.number("addresses.identical"), 2);
        assert_eq!(report.number("results.identical") > 0, has_results(test, depth));
        found.push(owner);
    }
    assert_eq!(sorted(found), sorted(owners.iter().copied()));
}

#[test]
fn each_helper_that_uses_vulkan_gets_a_trace_of_its_own() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases starts-helpers").ok();
        assert_a_trace_each(test, depth, &program, &["parent", "left", "right"]);
    });
}

#[test]
fn a_forked_child_with_a_device_of_its_own_gets_a_trace_of_its_own() {
    everywhere(|test, depth| {
        let capture = test.capture(depth, "cases forks-a-renderer");
        let program = capture.env("MESA_SHADER_CACHE_DISABLE", "true").ok();
        assert_a_trace_each(test, depth, &program, &["parent", "child"]);
    });
}

#[test]
fn under_a_shell_script_the_first_device_gets_the_named_file() {
    everywhere(|test, depth| {
        let script = "#!/bin/sh\ncases no-vulkan\ncd /\n\
                      cases plain --name first\ncases plain --name second\nexit 3\n";
        test.write("launch", script);
        let program = test.capture(depth, "sh launch").exits(3);
        assert_a_trace_each(test, depth, &program, &["first", "second"]);
    });
}

#[test]
fn a_program_that_becomes_another_leaves_two_traces() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases execs").ok();
        assert_a_trace_each(test, depth, &program, &["old", "new"]);
    });
}

#[test]
fn instances_at_once_and_across_an_unloaded_loader_share_one_trace() {
    everywhere(|test, depth| {
        let report = round_trip(test, depth, "cases two-instances");
        assert_eq!(files(test, "vkpin"), [TRACE]);
        assert_eq!(test.info().number("counts.vkCreateDevice.records"), 6);
        assert_eq!(report.number("results.identical") >= 8, has_results(test, depth));
        test.replay("--order reverse").identical();
    });
}
