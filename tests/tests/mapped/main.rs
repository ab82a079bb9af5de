//! What the device writes to memory reaches the application as it would bare, and is compared as a whole.
//! The programs are in `demo/src/bin/mapped`.

mod external;
mod fault;
mod flags;
mod frames;
mod lifetimes;
mod loads;
mod queries;
mod queues;
mod traffic;
mod ways;
mod whole_results;

use std::panic::{self, AssertUnwindSafe};

use serde_json::Value;
use vkpin_tests::{Depth, Driver, Json, TRACE, Test};

/// A driver, and the value of `--write-tracking`.
type Setting = (Driver, &'static str);

const EVERYWHERE: &[Setting] = &[
    (Driver::Lavapipe25, "auto"),
    (Driver::Discrete, "auto"),
    (Driver::Lavapipe25, "compare"),
    (Driver::Discrete, "compare"),
    (Driver::SwiftShader, "auto"),
];
/// For a program that needs more than SwiftShader has.
const ON_MESA: &[Setting] = EVERYWHERE.split_at(4).0;
/// For a program that is slow, or a variant of one that runs everywhere.
const CPU_AND_GPU: &[Setting] = EVERYWHERE.split_at(2).0;

/// Captures `mapped SCENARIO`, which checks its own results, in each setting, and lets `check` replay it. One
/// failure does not hide the others, since the settings find the device's writes in different ways.
#[track_caller]
fn with_each_trace(settings: &[Setting], scenario: &str, check: impl Fn(&Test)) {
    let fails = |&&(driver, tracking): &&Setting| {
        println!("{scenario}, on {driver:?}, tracking by {tracking}");
        let run = || {
            let test = Test::on(driver);
            let options = format!("-o {TRACE} --full --write-tracking {tracking}");
            test.cmd(&format!("vkpin capture {options} -- mapped {scenario}")).ok();
            check(&test);
        };
        panic::catch_unwind(AssertUnwindSafe(run)).is_err()
    };
    let failed = Vec::from_iter(settings.iter().filter(fails));
    assert!(failed.is_empty(), "`mapped {scenario}` fails with {failed:?}");
}

/// Asserts that the replay is identical and has compared a result, and returns its report.
#[track_caller]
fn assert_identical(test: &Test) -> Value {
    let report = test.replay("").identical();
    assert!(report.number("results.checked") > 0, "no result was compared: {report}");
    report
}

#[track_caller]
fn round_trips(settings: &[Setting], scenario: &str) {
    with_each_trace(settings, scenario, |test| drop(assert_identical(test)));
}

/// Asserts that a replay in which one job computes something else differs in `buffer`, and nowhere else.
#[track_caller]
fn assert_finds_wrong_job(test: &Test, job: u32, buffer: &str) {
    let report = test.replay("").faults(&format!("wrong-operand@{job}")).different();
    for mismatch in report.list("mismatches") {
        assert_eq!((mismatch.text("kind"), mismatch.text("name")), ("result", buffer), "{report}");
    }
}

/// Asserts that the program keeps Vulkan's rules, and that its capture and its replay do.
#[track_caller]
fn assert_valid(scenario: &str) {
    let program = format!("mapped {scenario}");
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        let bare = test.cmd(&program).validated().ok();
        assert_eq!(bare.vuids(), [].into(), "{scenario} on {driver:?}");
        test.capture(Depth::Full, &program).validated().ok().no_vuids_beyond(&bare);
        test.replay("").validated().run().no_vuids_beyond(&bare).identical();
    }
}
