//! Capture in one process and replay in another, on each real driver.

mod addresses;
#[path = "../../../format/tests/interface/declare.rs"]
mod declare;
mod differences;
mod features;
mod frame_boundaries;
mod hiding;
mod interface;
mod library;
mod machines;
mod newer_commands;
mod stand_in;
mod stand_ins;
mod validation;
mod work;

use serde_json::Value;
use vkpin_tests::{Depth, Driver, Json, Test};

/// RADV's sparse queue cannot signal a fence without a kernel; this makes it bind on its other queues.
const LEGACY_SPARSE: (&str, &str) = ("radv_legacy_sparse_binding", "true");

fn captured(driver: Driver, depth: Depth, program: &str) -> Test {
    let test = Test::on(driver);
    test.capture(depth, program).envs([LEGACY_SPARSE]).ok();
    test
}

fn kinds(report: &Value) -> Vec<&str> {
    report.list("mismatches").iter().map(|mismatch| mismatch.text("kind")).collect()
}

fn has_note(report: &Value, words: &str) -> bool {
    report.list("notes").iter().any(|note| note.as_str().unwrap().contains(words))
}
