//! A process that goes first and does no work does not keep the named file.

use vkpin_tests::{Cmd, Depth, Driver, Json, Output, TRACE, Test};

use crate::{assert_addresses_replay, assert_replays, at_both_depths, everywhere, files, recorded};

/// `await FILE` waits for a file to appear, and `await_traces` for every trace to be finished.
const HELPERS: &str = "\
    await() { until [ -e $1 ]; do sleep 0.01; done; }
    await_traces() { while ls | grep -q journal; do sleep 0.01; done; }\n";

/// Runs `outer`, in which `$capture` records the script `inner`, and `layered` turns the layers on without vkpin.
fn scripts(test: &Test, depth: Depth, outer: &str, inner: &str) -> Cmd {
    let (flag, value) = if depth == Depth::Full { ("--full", 1) } else { ("", 0) };
    let layered = format!(
        "layered() {{ vkpin layers install; export VKPIN_OUTPUT={TRACE} VKPIN_FULL={value} \
         VK_INSTANCE_LAYERS=VK_LAYER_VKPIN_capture:VK_LAYER_VKPIN_emulate; }}\n"
    );
    test.write("inner", [HELPERS, inner].concat());
    let command = test.cmd("sh -c").arg([HELPERS, &layered, outer].concat());
    command.env("capture", format!("vkpin capture -o {TRACE} {flag} -- sh inner"))
}

/// Asserts that the named file replays what the program printed, and that the probe's trace is whole beside it.
#[track_caller]
fn assert_work_won(test: &Test, depth: Depth, program: &Output) {
    assert_replays(test, depth, program);
    let probe = files(test, "vkpin").remove(0);
    let info = test.cmd("vkpin info --verify --json").arg(&probe).ok().says("probe").json();
    assert_eq!(info.number("counts.vkCreateDevice.records"), 1);
    assert_eq!(files(test, "vkpin"), [&probe, TRACE]);
}

#[test]
fn a_probe_that_becomes_the_program() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases probe --exec").ok();
        assert_work_won(test, depth, &program);
        assert_eq!(test.info()["exit_code"], 0);
        let listed = program.stderr.split("vkpin: wrote ").nth(1);
        program.check(listed.is_some_and(|it| it.starts_with(TRACE)), "it is not listed first");
        program.says("nothing to check").never_says("never took an address");
    });
}

#[test]
fn a_probe_that_has_ended() {
    everywhere(|test, depth| {
        let program = scripts(test, depth, "$capture", "cases probe; cases plain").ok();
        assert_work_won(test, depth, &program);
    });
}

#[test]
fn a_probe_that_submits_no_commands() {
    let test = Test::on(Driver::Radv);
    let program = scripts(&test, Depth::Full, "$capture", "cases probe --submit; cases plain").ok();
    assert_work_won(&test, Depth::Full, &program);
}

#[test]
fn a_probe_whose_trace_was_deleted() {
    let test = Test::on(Driver::Radv);
    let program =
        scripts(&test, Depth::Default, "$capture", "cases probe; rm t.vkpin; cases plain").ok();
    assert_replays(&test, Depth::Default, &program);
    assert_eq!(files(&test, "vkpin"), [TRACE]);
}

#[test]
fn a_helper_that_is_still_recording_when_vkpin_ends() {
    everywhere(|test, depth| {
        let inner = "cases probe --pause & await ready; cases plain";
        let outer = "$capture && vkpin replay t.vkpin && touch go && await_traces";
        let program = scripts(test, depth, outer, inner).ok().says("still recording t.");
        assert_work_won(test, depth, &program.never_says("still recording t.vkpin"));
    });
}

#[test]
fn a_program_that_is_still_recording_when_vkpin_ends() {
    everywhere(|test, depth| {
        let inner = "cases probe; cases pauses & await ready";
        let program = scripts(test, depth, "$capture; touch go; await_traces", inner).ok();
        assert_work_won(test, depth, &program.says("still recording t.vkpin for cases"));
    });
}

const STARTS_LATE: &str = "(await go; cases plain; touch done) &";

#[test]
fn a_program_that_starts_after_vkpin_has_ended() {
    everywhere(|test, depth| {
        let inner = format!("cases probe; {STARTS_LATE}");
        let program = scripts(test, depth, "$capture; touch go; await done", &inner).ok();
        assert_work_won(test, depth, &program.says("its trace is now"));
    });
}

#[test]
fn a_program_that_starts_late_replaces_an_older_trace_but_no_work_of_its_own_run() {
    at_both_depths(Driver::Radv, |test, depth| {
        let outer = "rm -f go done; $capture; touch go; await done";
        test.capture(depth, "cases plain --name older").ok();
        scripts(test, depth, outer, STARTS_LATE).ok().says("recording to");
        assert_eq!(recorded(test, TRACE)[0].0, "plain.0");
        assert_eq!(files(test, "vkpin"), [TRACE]);

        scripts(test, depth, outer, &format!("cases plain --name first; {STARTS_LATE}")).ok();
        assert_eq!(recorded(test, TRACE)[0].0, "first.0");
        assert_eq!(recorded(test, &files(test, "vkpin")[0])[0].0, "plain.0");
    });
}

#[test]
fn a_program_that_is_killed_after_vkpin_was() {
    everywhere(|test, depth| {
        let inner = "cases probe; kill -KILL $PPID; cases killed; touch done";
        let program = scripts(test, depth, "$capture; await done", inner).ok();
        assert_work_won(test, depth, &program);
    });
}

#[test]
fn of_two_that_work_the_first_to_make_a_device_wins_even_if_it_works_later() {
    at_both_depths(Driver::Radv, |test, depth| {
        let inner = "cases probe --pause --work & await ready; cases plain; touch go; wait";
        scripts(test, depth, "$capture", inner).ok();
        assert_eq!(recorded(test, TRACE)[0].0, "late");
        assert_eq!(recorded(test, &files(test, "vkpin")[0])[0].0, "plain.0");
    });
}

#[test]
fn a_program_without_addresses_wins_over_a_probe() {
    everywhere(|test, depth| {
        scripts(test, depth, "$capture", "cases probe; cases no-address; cases probe").ok();
        test.cmd("vkpin info").arg(TRACE).ok().says("cases no-address");
        assert_eq!(files(test, "vkpin").len(), 3);
    });
}

#[test]
fn a_submission_counts_as_work_only_where_it_is_recorded() {
    at_both_depths(Driver::Lavapipe25, |test, depth| {
        scripts(test, depth, "$capture", "cases no-address; cases plain").ok();
        let winner = if depth == Depth::Full { "cases no-address" } else { "cases plain" };
        test.cmd("vkpin info").arg(TRACE).ok().says(winner);
    });
}

#[test]
fn without_vkpin_a_launcher_that_stays_gives_way_and_a_later_probe_replaces_nothing() {
    at_both_depths(Driver::Radv, |test, depth| {
        let outer =
            "layered; cases probe --pause & await ready; cases plain; cases probe; touch go; wait";
        assert_addresses_replay(test, &scripts(test, depth, outer, "").ok());
        assert_eq!(files(test, "vkpin").len(), 3);
    });
}

#[test]
fn without_vkpin_an_exec_keeps_work_and_replaces_a_probe() {
    at_both_depths(Driver::Radv, |test, depth| {
        scripts(test, depth, "layered; cases execs", "").ok();
        let traces = files(test, "vkpin");
        let names = Vec::from_iter(traces.iter().map(|trace| recorded(test, trace).remove(0).0));
        assert_eq!(names, ["new.0", "old.0"]);

        let program = scripts(test, depth, "layered; cases probe --exec", "").ok();
        assert_addresses_replay(test, &program);
        assert_eq!(files(test, "vkpin"), traces);
    });
}
