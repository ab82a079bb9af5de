//! What `vkpin trim` does to files, and what it says.

use std::os::unix::fs::{PermissionsExt, symlink};

use vkpin_tests::{CUT, Depth, Driver, Json, TRACE, Test};

use crate::{UPLOADS, captured, files};

#[test]
fn a_cut_that_differs_is_not_written_unless_that_is_wanted() {
    let test = captured(Driver::Lavapipe25, UPLOADS);
    let whole = test.read(TRACE);
    test.write(CUT, "older");
    let trim = |options: &str| {
        test.trim(&format!("--submissions 8-9 {options}")).faults("drop-dispatches")
    };
    trim("").exits(1).says("first divergence").says("no cut was written");
    assert_eq!(trim("--json").exits(1).json()["written"], serde_json::Value::Null);
    assert_eq!(test.read(CUT), b"older");

    trim("--keep-failing").exits(1).says("written");
    test.replay_cut("").different();
    trim("--no-results").ok();
    assert_eq!(files(&test), [CUT, TRACE]);
    assert!(test.read(TRACE) == whole);
    let mode = |name| test.path(name).metadata().unwrap().permissions().mode();
    assert_eq!(mode(CUT), mode(TRACE));
}

#[test]
fn a_replay_that_breaks_or_is_killed_leaves_nothing() {
    let test = captured(Driver::Discrete, UPLOADS);
    let trim = |faults| test.trim("--submissions 8-9").faults(faults);
    trim("crash=vkQueueSubmit@3").exits(5).says("the replay crashed");
    trim("lose-device@2").exits(5).says("the device was lost");
    trim("wrong-buffer-address").exits(1).says("differs before the range");
    trim("announce=vkQueueSubmit@3,hang=vkQueueSubmit@3")
        .spawn()
        .wait_for("reached")
        .signal(libc::SIGKILL)
        .wait();
    assert_eq!(files(&test), [TRACE]);
}

#[test]
fn the_input_is_never_the_output() {
    let test = captured(Driver::Lavapipe25, UPLOADS);
    symlink(TRACE, test.path("link.vkpin")).unwrap();
    let trim =
        |output| test.cmd(&format!("vkpin trim {TRACE} --submissions 3 -o {output}")).exits(2);
    for output in ["./t.vkpin", "link.vkpin"] {
        trim(output).says("it is the trace that is to be cut");
    }
    trim(".").says("no ordinary file");
    trim("missing/cut.vkpin").says("cannot write missing/cut.vkpin");
    test.trim("").exits(2).says("--frames");
    test.trim("--frames 1 --submissions 1").exits(2);
    assert_eq!(test.replay("").identical().number("submissions.run"), 12);
}

#[test]
fn a_trace_without_work_is_refused() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Default, UPLOADS).ok();
    test.trim("--submissions 1").exits(2).says("capture with --full");
}

#[test]
fn each_command_reads_a_cut() {
    let test = captured(Driver::Lavapipe25, UPLOADS);
    test.trim("--submissions 8-9").ok();
    test.cmd(&format!("vkpin info {CUT} --verify")).ok().says("submissions 8-9 of the original");
    let records = test.cmd(&format!("vkpin dump {CUT} --name restore")).ok().json_lines();
    assert_eq!(records[0].number("restore.begin.first_submission"), 8);
    assert!(records.iter().any(|it| it["restore"]["contents"]["parts"][0]["bytes"].is_number()));
    test.cmd(&format!("vkpin report {CUT} -o cut.html")).ok();
    assert!(
        String::from_utf8(test.read("cut.html"))
            .unwrap()
            .contains("submissions 8-9 of the original")
    );
    test.replay_cut("--pointers").validated().identical();
    assert_eq!(test.replay_cut("--addresses-only").identical().number("submissions.run"), 0);
}

#[test]
fn a_range_can_begin_where_the_only_address_is_unpinnable() {
    let test = captured(Driver::Lavapipe25, "cases imports");
    let report = &test.trim("--submissions 1 --json").ok().json()["report"];
    assert_eq!([report.number("addresses.unpinnable"), report.number("submissions.run")], [1, 1]);
}

#[test]
fn a_trace_of_format_1_can_be_cut() {
    let test = Test::on(Driver::Lavapipe25);
    let sample =
        vkpin_test_drivers::workspace().join("traces/lavapipe25/v1-linked-list-full.vkpin");
    std::fs::copy(sample, test.path(TRACE)).unwrap();
    test.assert_cut_holds("--submissions 2-", "drop-dispatches");
}
