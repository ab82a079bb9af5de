//! Each scenario of the demo programs is cut at several places. That takes too long for every change, so
//! `cargo xtask cuts` runs it.

use vkpin_tests::scenarios::{Captured, Work};
use vkpin_tests::{CUT, Driver, Json, surveys};

const MOST_PLACES: u64 = 8;

fn survey(captured: &Captured) {
    let (test, ready) = (&captured.test, |command| captured.ready(command));
    let whole = ready(test.replay("")).run().json();
    let count = whole.number("submissions.run");
    // What differs from run to run fails a cut as it does the whole trace.
    let options = if whole["verdict"] == "identical" { "" } else { "--no-results" };
    for first in (1..=count).rev().step_by(count.div_ceil(MOST_PLACES).max(1) as usize) {
        let last = count.min(first + 1);
        let made =
            ready(test.trim(&format!("--submissions {first}-{last} --json {options}"))).ok().json();
        let (from, length) = (made.number("cut.first_submission"), made.number("cut.submissions"));
        assert!(from <= first && from + length > last, "{made}");
        assert_eq!(made.number("report.submissions.run"), length, "{made}");
    }
    if count < 3 {
        return;
    }
    ready(test.trim(&format!("--submissions {}- {options}", count / 2))).ok();
    // The validation layer crashes on some of the programs themselves.
    let errors = ready(test.replay(options)).validated().run();
    if errors.status.success() {
        ready(test.replay_cut(options)).validated().ok().no_vuids_beyond(&errors);
    }
    ready(test.cmd(&format!("vkpin trim {CUT} --submissions 2- -o again.vkpin {options}"))).ok();
}

surveys!(survey, "`cargo xtask cuts` runs this");

#[test]
fn the_hardest_scenarios_are_identical_wherever_they_are_cut() {
    for program in ["api sync", "mapped in-flight", "mapped two-queues", "mapped timestamps"] {
        survey(&Captured::new(Driver::Discrete, Work::Writes, program));
    }
}
