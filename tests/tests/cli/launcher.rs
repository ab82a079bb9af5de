//! `capture` and `run` as launchers.

use std::fs;
use std::os::unix::process::ExitStatusExt;

use vkpin_tests::{Depth, Driver, Json, Running, TRACE, Test};

use crate::{captured, shell};

#[test]
fn both_exit_as_the_program_did_and_leave_its_streams_alone() {
    let test = Test::on(Driver::Radv);
    test.write("not-a-program", "");
    for launcher in ["vkpin capture --", "vkpin run --"] {
        let launch = |line: &str| test.cmd(&format!("{launcher} {line}"));
        assert_eq!(launch("sh -c").arg("cat; exit 42").stdin("in").exits(42).stdout, "in");
        assert_eq!(launch("sh -c").arg("kill -TERM $$").run().status.signal(), Some(libc::SIGTERM));
        launch("no-such-program").exits(127).says("cannot start no-such-program");
        launch("./not-a-program").exits(126).says("Permission denied");
        launch("").exits(2);
    }
}

#[test]
fn the_program_gets_the_signal_mask_and_descriptors_that_it_would_have_had() {
    let test = Test::on(Driver::Radv);
    for probe in ["grep -E ^Sig(Blk|Ign) /proc/self/status", "ls /proc/self/fd"] {
        assert_eq!(test.capture(Depth::Default, probe).ok().stdout, test.cmd(probe).ok().stdout);
    }
}

/// A captured script that prints a line for each signal, once vkpin is known to be relaying them.
fn signal_counter(test: &Test) -> Running {
    let script = "trap 'echo got' INT TERM HUP; trap 'echo relayed' USR2; trap 'exit 9' USR1
        echo ready; while :; do sleep 0.01; done";
    let running = test.capture(Depth::Default, "sh -c").arg(script).spawn();
    running.wait_for("ready").signal(libc::SIGUSR2).wait_for("relayed")
}

#[test]
fn a_signal_reaches_the_program_exactly_once() {
    let test = Test::on(Driver::Radv);
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
        let alone = signal_counter(&test).signal(signal).wait_for("got");
        // With vkpin stopped until the first has been handled, a second could not merge with it.
        let group = signal_counter(&test).signal(libc::SIGSTOP).signal_group(signal);
        let group = group.wait_for("got").signal(libc::SIGCONT).signal(libc::SIGUSR2);
        for running in [alone, group] {
            let output = running.signal(libc::SIGUSR1).wait().exits(9).says("never used Vulkan");
            assert_eq!(output.stdout.matches("got").count(), 1, "signal {signal}");
        }
    }
}

#[test]
fn a_capture_that_does_not_begin_keeps_the_existing_trace() {
    let test = captured(Driver::Radv, "addresses plain");
    let before = test.read(TRACE);
    test.capture(Depth::Default, "no-such-program").exits(127);
    test.capture(Depth::Default, "true").ok().says("never used Vulkan");
    let no_driver = test.capture(Depth::Default, "addresses plain").env("VK_ICD_FILENAMES", "none");
    no_driver.exits(1).says("no trace was written");
    assert!(test.read(TRACE) == before);
    assert_eq!(fs::read_dir(test.path("")).unwrap().count(), 1);

    test.capture(Depth::Default, "addresses aliased").ok().says("wrote t.vkpin");
    assert!(test.read(TRACE) != before);
}

#[test]
fn an_output_that_cannot_be_a_trace_is_refused_before_the_launch() {
    let test = Test::on(Driver::Radv);
    test.cmd("mkfifo pipe").ok();
    let long = "x".repeat(250);
    let outputs = [
        (".", "is a folder"),
        ("new/", "names a folder"),
        ("new/t", "does not exist"),
        ("pipe", "a pipe"),
        (&long, "too long"),
    ];
    for (output, cause) in outputs {
        test.cmd(&format!("vkpin capture -o {output} -- touch ran")).exits(125).says(cause);
    }
    assert!(!test.path("ran").exists());
}

#[test]
fn the_trace_goes_where_it_was_asked_for_whatever_the_program_does_with_its_folder() {
    let test = Test::on(Driver::Radv);
    shell(&test, "mkdir far; vkpin capture -o t.vkpin -- sh -c 'cd far; exec addresses plain'")
        .ok();
    assert_eq!(test.info().number("exit_code"), 0);
}

#[test]
fn emulation_is_announced_only_where_it_is_in_use() {
    for driver in Driver::MODERN {
        let test = Test::on(driver);
        let capture = test.capture(Depth::Default, "addresses plain").ok();
        let [replay, info] = ["replay", "info"].map(|it| test.cmd("vkpin").args([it, TRACE]).ok());
        for output in [capture, replay, info] {
            assert_eq!(output.contains("emulation"), driver != Driver::Radv, "{output:?}");
        }
    }
}

#[test]
fn a_trace_is_refused_while_it_is_recorded_and_recovered_when_vkpin_is_killed() {
    let test = Test::on(Driver::Radv);
    let running = test.capture(Depth::Default, "cases pauses").spawn();
    let running = running.wait_until("it paused", || test.path("ready").exists());
    for command in ["info", "replay", "addresses"] {
        test.cmd("vkpin").args([command, TRACE]).exits(3).says("still being recorded");
    }
    let printed = running.signal_group(libc::SIGKILL).wait().addresses();

    // The program is no child of this test, so its end can only be seen from its lock.
    let mut attempts = std::iter::repeat_with(|| test.cmd("vkpin info t.vkpin").run()).take(1000);
    let info = attempts.find(|info| !info.contains("still being recorded")).unwrap();
    info.ok().says("recovered t.vkpin").says("abruptly");
    test.assert_recorded(&printed);
    test.replay("").ok().never_says("recovered").identical();
}
