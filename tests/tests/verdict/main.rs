//! Each way in which a verdict could say more than it knows, and what a broken replay still tells.
//! Most programs are in `demo/src/bin/troubles`.

mod coverage;
mod crashes;
mod hints;
mod lost_devices;
mod pointers;
mod requirements;
mod sharing;
mod sloppy;

use serde_json::Value;
use vkpin_tests::{Depth, Driver, Json, Test};

fn captured(driver: Driver, depth: Depth, program: &str) -> Test {
    let test = Test::on(driver);
    test.capture(depth, program).ok();
    test
}

/// A full trace on a driver that runs the work.
fn full(program: &str) -> Test {
    captured(Driver::Lavapipe25, Depth::Full, program)
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| text.contains(part)), "expected {parts:?} in {text:?}");
}

fn likely_causes(report: &Value) -> Vec<&str> {
    let notes = report.list("notes").iter().map(|note| note.as_str().unwrap());
    notes.filter_map(|note| note.strip_prefix("likely cause: ")).collect()
}
