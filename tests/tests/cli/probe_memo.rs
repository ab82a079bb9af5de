//! The emulation layer's probe runs once, and later processes read its outcome.

use std::fs;
use std::path::PathBuf;

use vkpin_tests::{Cmd, Depth, Driver, Test};

const RECALLED: &str = "the probe's outcome is known";

fn logged(command: Cmd) -> Cmd {
    command.env("VKPIN_LOG", "debug")
}

fn emulated(test: &Test) -> Cmd {
    logged(test.cmd("vkpin run -- addresses plain"))
}

fn memos(test: &Test) -> Vec<PathBuf> {
    let found = test.cmd("find").arg(test.home()).args(["-name", "probe-*"]).ok();
    found.stdout.lines().map(PathBuf::from).collect()
}

#[test]
fn a_process_that_recalls_it_pins_what_one_that_probes_does() {
    for program in ["features descriptor-buffers", "addresses sparse"] {
        let test = Test::on(Driver::Lavapipe25);
        logged(test.capture(Depth::Full, program)).ok().never_says(RECALLED);
        let report = logged(test.replay("")).run().says(RECALLED).identical();
        assert_eq!(report["unpinnable"], serde_json::json!({}), "{report}");
    }
}

#[test]
fn a_damaged_one_is_made_again() {
    let test = Test::on(Driver::Lavapipe25);
    emulated(&test).ok();
    let [memo] = &memos(&test)[..] else { panic!("{:?}", memos(&test)) };
    let whole = fs::read(memo).unwrap();
    let mut flipped = whole.clone();
    flipped[8] ^= 1;
    for damaged in [&flipped[..], &whole[..whole.len() - 8], &[]] {
        fs::write(memo, damaged).unwrap();
        emulated(&test).ok().never_says(RECALLED).says("descriptors: true");
        assert_eq!(fs::read(memo).unwrap(), whole);
    }
}

#[test]
fn another_file_of_the_same_driver_is_probed_again() {
    let test = Test::on(Driver::SwiftShader);
    let (library, manifest) = (test.path("driver.so"), test.path("driver.json"));
    let icd = serde_json::json!({"library_path": library, "api_version": "1.3.0"});
    test.write(
        &manifest,
        serde_json::json!({"file_format_version": "1.0.0", "ICD": icd}).to_string(),
    );
    let run = || emulated(&test).env("VK_ICD_FILENAMES", &manifest).ok();
    for _ in 0..2 {
        fs::copy(Driver::SwiftShader.library(), &library).unwrap();
        run().never_says(RECALLED);
        run().says(RECALLED);
    }
}

#[test]
fn it_says_nothing_about_a_driver_behind_another_layer() {
    let test = Test::on(Driver::Lavapipe25);
    emulated(&test).ok();
    logged(test.capture(Depth::Default, "addresses plain")).validated().ok().never_says(RECALLED);
    logged(test.capture(Depth::Default, "addresses plain")).ok().says(RECALLED);
    assert_eq!(memos(&test).len(), 1);
}

#[test]
fn it_is_not_trusted_in_a_process_that_cannot_map_the_arena() {
    let test = Test::on(Driver::SwiftShader);
    emulated(&test).ok();
    emulated(&test).ok().says(RECALLED);
    // A segment of the arena takes 64 MiB.
    let limited = test.cmd("vkpin run -- sh -c").arg("ulimit -d 60000; exec addresses plain");
    logged(limited).run().never_says(RECALLED).says("cannot emulate capture-replay");
}
