//! `vkpin capture` with a range.

use std::os::unix::process::ExitStatusExt;

use vkpin_tests::{Cmd, Driver, Json, TRACE, Test};

use crate::{UPLOADS, files};

fn capture(test: &Test, range: &str, program: &str) -> Cmd {
    test.cmd(&format!("vkpin capture -o {TRACE} {range} -- {program}"))
}

#[test]
fn only_the_cut_is_left() {
    let test = Test::on(Driver::Lavapipe25);
    capture(&test, "--submissions 9-11", UPLOADS).ok().says("cut t.vkpin down to submissions 9-11");
    assert_eq!(files(&test), [TRACE]);
    assert_eq!(test.replay("").identical().number("submissions.compared"), 3);
    capture(&test, "--frames 3-4", "meshlets --frames 5").ok().says("down to frames 3-4");
    assert_eq!(test.replay("").identical().number("frames.identical"), 2);
}

#[test]
fn the_whole_trace_is_kept_if_the_cut_fails() {
    let test = Test::on(Driver::Lavapipe25);
    capture(&test, "--submissions 20-21", UPLOADS)
        .ok()
        .says("has submissions 1-12")
        .says("t.vkpin is the whole trace");
    assert_eq!(test.replay("").identical().number("submissions.run"), 12);

    let differs = capture(&test, "--submissions 2-", "unseen chain --read --length 3")
        .faults("random-operand");
    differs
        .env("VKPIN_DEMO_NO_CHECK", "1")
        .ok()
        .says("the replay differs")
        .says("is the whole trace");
    assert!(test.info()["cut"].is_null());
    assert_eq!(files(&test), [TRACE]);
}

#[test]
fn a_program_that_crashes_is_cut_and_keeps_its_status() {
    let test = Test::on(Driver::Lavapipe25);
    let output = capture(&test, "--submissions 1", "cases aborts")
        .run()
        .says("cut t.vkpin down to submission 1");
    output.check(!output.status.success(), "the program's status was lost");
    assert!(test.info().text("ending").contains("SIGABRT"));
}

#[test]
fn interrupting_the_cut_keeps_the_whole_trace() {
    let test = Test::on(Driver::Lavapipe25);
    // Only the check of the cut makes a second such call.
    let stuck =
        capture(&test, "--submissions 3", UPLOADS).faults("hang=vkDeviceWaitIdle@2").spawn();
    let output = stuck.wait_for("interrupting that keeps").signal(libc::SIGTERM).wait();
    output.check(output.status.signal() == Some(libc::SIGTERM), "expected an end by SIGTERM");
    assert_eq!(files(&test), [TRACE]);
    assert_eq!(test.replay("").identical().number("submissions.run"), 12);
}
