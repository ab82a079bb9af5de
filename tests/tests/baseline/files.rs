//! The baseline's file.

use std::fs;

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{BASELINE, baseline, captured, with_baseline};

const PROGRAM: &str = "unseen chain --length 3";
const NEXT_STEP: &str = "make it again with `vkpin baseline`, or pass --no-baseline";

fn with_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.truncate(bytes.len() - 8);
    bytes.extend(xxhash_rust::xxh3::xxh3_64(&bytes).to_le_bytes());
    bytes
}

fn files_of(test: &Test) -> Vec<String> {
    let names = fs::read_dir(test.path("")).unwrap().map(|it| it.unwrap().file_name());
    let mut names = Vec::from_iter(names.map(|name| name.into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn a_damaged_baseline_is_refused_with_the_next_step() {
    let test = with_baseline(Driver::Lavapipe25, PROGRAM);
    let sound = test.read(BASELINE);
    let changed = |at: usize| {
        let mut bytes = sound.clone();
        bytes[at] ^= 2;
        bytes
    };
    let cases = [
        (changed(sound.len() / 2), "fails its checksum"),
        (changed(8), "fails its checksum"),
        (sound[..sound.len() - 20].to_vec(), "cut short"),
        (Vec::new(), "cut short"),
        (test.read("t.vkpin"), "is not a vkpin baseline"),
    ];
    for (bytes, cause) in cases {
        test.write(BASELINE, bytes);
        test.replay("").exits(3).says(BASELINE).says(cause).says(NEXT_STEP);
    }
    test.cmd("vkpin check .").exits(3).says(NEXT_STEP);
    test.replay("--no-baseline").identical();

    test.write(BASELINE, with_checksum(changed(8)));
    test.replay("").exits(3).says("has format 3").says("update vkpin");
    baseline(&test, "").ok();
    test.replay("").identical();
}

#[test]
fn a_baseline_belongs_to_one_trace_packed_or_not() {
    let test = with_baseline(Driver::Lavapipe25, PROGRAM);
    test.cmd("gzip --keep t.vkpin").ok();
    assert!(test.cmd("vkpin replay t.vkpin.gz --json").identical().number("baseline.checked") > 0);
    test.capture(Depth::Full, "unseen chain --length 4").ok();
    test.replay("").exits(3).says("was made for another trace").says(NEXT_STEP);
}

#[test]
fn a_baseline_that_fails_leaves_the_old_one_and_nothing_else() {
    let test = with_baseline(Driver::Lavapipe25, PROGRAM);
    let old = test.read(BASELINE);
    baseline(&test, "").faults("crash=vkQueueSubmit@3").exits(5);
    let hang = baseline(&test, "").faults("announce=vkQueueSubmit@3,hang=vkQueueSubmit@3").spawn();
    hang.wait_for("reached vkQueueSubmit").signal(libc::SIGKILL).wait();
    assert!(test.read(BASELINE) == old);
    assert_eq!(files_of(&test), ["t.vkpin", BASELINE]);
}

#[test]
fn a_trace_without_work_gets_none() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Default, PROGRAM).ok();
    baseline(&test, "").exits(2).says("capture with --full");
    test.cmd("vkpin baseline missing.vkpin").exits(3);
    assert_eq!(files_of(&test), ["t.vkpin"]);
}

#[test]
fn another_driver_version_is_noted_and_progress_is_shown_on_a_terminal() {
    let test = captured(Driver::Lavapipe25, PROGRAM);
    let terminal = test.cmd("script --quiet --return /dev/null --command").env("TERM", "xterm");
    let slow = terminal.arg("vkpin baseline t.vkpin --timeout 0.3").faults("hang=vkQueueSubmit");
    slow.exits(5).says("run 1: replaying call");

    baseline(&test, "").ok();
    test.replay("").ok().never_says("the baseline was made on");
    test.replay("--force").on(Driver::Lavapipe22).ok().says("the baseline was made on llvmpipe");
}

#[test]
fn the_sample_of_the_first_format_is_still_read() {
    let (test, traces) =
        (Test::on(Driver::Lavapipe25), vkpin_test_drivers::workspace().join("traces"));
    let replay = || {
        test.cmd("vkpin replay --json").arg(traces.join("lavapipe25/v2-unseen-words-full.vkpin"))
    };
    assert_eq!(replay().faults("random-operand@2").identical().number("baseline.checked"), 4);
    replay().faults("wrong-operand@3").different();
}
