//! `vkpin replay --loop`.

use serde_json::Value;
use vkpin_tests::{CUT, Driver, Json};

use crate::{UPLOADS, captured};

fn verdicts(report: &Value) -> Vec<&str> {
    report.list("rounds").iter().map(|it| it.text("verdict")).collect()
}

#[test]
fn each_round_begins_from_the_restored_state_and_is_checked() {
    let test = captured(Driver::Lavapipe25, UPLOADS);
    test.trim("--submissions 8-10").ok();
    let report = test.replay_cut("--loop 3").identical();
    assert_eq!(verdicts(&report), ["identical"; 3]);
    assert!(report.list("rounds").iter().all(|it| it["seconds"].as_f64().unwrap() > 0.0));
    assert_eq!(report.number("submissions.run"), 3);
    test.cmd(&format!("vkpin replay {CUT} --loop 2"))
        .ok()
        .says("round 2")
        .says("2 of 2 identical; median");

    assert_eq!(
        verdicts(&test.replay_cut("--loop 2").faults("drop-dispatches").different()),
        ["different"; 2]
    );
    assert_eq!(verdicts(&test.replay("--loop 2").identical()), ["identical"; 2]);
    assert!(test.replay("").identical().get("rounds").is_none());
    test.replay("--loop 0").exits(2);
}

#[test]
fn a_fault_that_comes_now_and_then_fails_the_loop() {
    let test = captured(Driver::Lavapipe25, "unseen chain --read");
    test.trim("--submissions 6-").ok();
    let report = test.replay_cut("--loop 4").faults("passing-operand@8").different();
    assert_eq!(verdicts(&report), ["identical", "identical", "different", "identical"]);
    assert_eq!(report.number("mismatches.0.original_submission"), 9);

    let broken = test.replay_cut("--loop 4").faults("crash=vkCmdDispatch@8").exits(5).json();
    assert_eq!(verdicts(&broken), ["identical"; 2]);
    assert_eq!(broken.number("submissions.run"), 1);
}
