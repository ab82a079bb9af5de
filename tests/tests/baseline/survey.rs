//! Each scenario of the demo programs passes its own baseline five times running, and fails it on a driver that drops
//! the work. That takes too long for every change, so `cargo xtask baselines` runs it.

use vkpin_tests::scenarios::Work::{Hides, Nothing, Writes};
use vkpin_tests::scenarios::{self, Captured, DROPPED};
use vkpin_tests::{Driver, Json, Test, surveys};

use crate::baseline;

fn survey(captured: &Captured) {
    let (test, ready) = (&captured.test, |command| captured.ready(command));
    ready(baseline(test, "")).ok();
    for _ in 0..5 {
        ready(test.replay("")).ok();
    }
    let dropped = ready(test.replay("--timeout 20")).faults(DROPPED).run();
    let report = dropped.json();
    let [checked, identical] =
        ["baseline.checked", "baseline.identical"].map(|it| report.number(it));
    let is_right = match captured.work {
        Writes => identical < checked,
        Hides => report["verdict"] == "different",
        Nothing => checked == 0,
    };
    dropped.check(is_right, "the verdict on the dropped work is wrong");
}

surveys!(survey, "`cargo xtask baselines` runs this");

#[test]
fn the_hardest_scenarios_pass_their_baselines() {
    for program in ["api sync", "mapped ring", "mapped two-queues", "features structures"] {
        survey(&Captured::new(Driver::Discrete, Writes, program));
    }
}

#[test]
fn each_scenario_is_surveyed_or_has_a_reason() {
    let test = Test::on(Driver::Lavapipe25);
    for program in [
        "addresses",
        "api",
        "cases",
        "features",
        "loads",
        "mapped",
        "troubles",
        "unseen",
        "lasting",
    ] {
        let known = scenarios::known(program);
        let usage = test.cmd(program).exits(1).stderr;
        let all = usage.lines().next().unwrap().split_once("one of: ").unwrap().1.split(", ");
        let missing = Vec::from_iter(all.filter(|scenario| !known.contains(scenario)));
        assert!(missing.is_empty(), "{program} also has {missing:?}");
    }
}
