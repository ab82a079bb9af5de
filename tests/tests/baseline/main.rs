//! `vkpin baseline`, the replays that use one, and `vkpin extract`. The programs are in `demo/src/bin/unseen`.

mod chain;
mod extract;
mod files;
mod noise;
mod survey;

use serde_json::Value;
use vkpin_tests::{Cmd, Depth, Driver, Json, Test};

const BASELINE: &str = "t.vkpin.baseline";

fn captured(driver: Driver, program: &str) -> Test {
    let test = Test::on(driver);
    test.capture(Depth::Full, program).ok();
    test
}

fn baseline(test: &Test, options: &str) -> Cmd {
    test.cmd(&format!("vkpin baseline t.vkpin --json {options}"))
}

fn with_baseline(driver: Driver, program: &str) -> Test {
    let test = captured(driver, program);
    baseline(&test, "").ok();
    test
}

/// The submission and the name of the first mismatch.
#[track_caller]
fn first(report: &Value) -> (u64, &str) {
    (report.number("mismatches.0.submission"), report.text("mismatches.0.name"))
}
