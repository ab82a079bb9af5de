//! What differs from run to run raises no alarm, and hides nothing else.

use serde_json::json;
use vkpin_tests::{Driver, Json};

use crate::{BASELINE, baseline, captured, first, with_baseline};

#[test]
fn uninitialised_bytes_are_masked_and_counted() {
    let test = captured(Driver::Discrete, "unseen words");
    let totals = &baseline(&test, "").ok().json()["totals"];
    // The second half of the buffer, and of its copy, which the trace has a digest of too.
    assert_eq!([totals.number("masks"), totals.number("masked_bytes")], [2, 2 * 4096]);
    assert!(test.replay("").identical().number("uncompared.masked") >= 2);
    test.replay("--strict").exits(4).says("differ from run to run");
    assert_eq!(first(&test.replay("").faults("wrong-operand@1").different()), (1, "words"));
}

#[test]
fn one_random_word_hides_neither_its_buffer_nor_its_neighbour() {
    const RANDOM: &str = "random-operand@2";
    let test = with_baseline(Driver::Lavapipe25, "unseen words");
    test.replay("").faults(RANDOM).different();

    let totals = &baseline(&test, "").faults(RANDOM).ok().json()["totals"];
    assert_eq!([totals.number("masked_bytes"), totals.number("unstable_results")], [2 * 4, 1]);
    for _ in 0..5 {
        test.replay("").faults(RANDOM).identical();
    }
    test.replay("--no-baseline").faults(RANDOM).different();
    let report = test.replay("").faults(&format!("{RANDOM},wrong-operand@3")).different();
    assert_eq!(first(&report), (1, "words"));
    assert_eq!(report.at("mismatches.0.range"), &json!([1024, 1152]));
}

#[test]
fn a_clock_is_masked_with_its_upper_word() {
    let test = captured(Driver::Discrete, "unseen clock");
    assert_eq!(baseline(&test, "").ok().json().number("totals.masked_bytes"), 8);
    test.replay("").identical();
    assert_eq!(first(&test.replay("").faults("wrong-operand@1").different()), (1, "record"));
}

#[test]
fn the_order_of_atomics_is_left_out_and_their_values_are_not() {
    let test = captured(Driver::Lavapipe25, "unseen tickets");
    // With one thread all runs agree on the order, and the replays do not.
    for threads in ["1", "8"] {
        baseline(&test, "").env("LP_NUM_THREADS", threads).ok();
        for _ in 0..3 {
            test.replay("").env("LP_NUM_THREADS", "8").identical();
        }
        let wrong = test.replay("").env("LP_NUM_THREADS", "8").faults("wrong-operand@3");
        assert_eq!(first(&wrong.different()), (3, "list"));
    }
}

#[test]
fn what_is_stable_and_differs_from_the_capture_is_a_finding() {
    let test = with_baseline(Driver::Lavapipe25, "unseen chain --read");
    let old = test.read(BASELINE);
    let outcome = baseline(&test, "--runs 3").faults("wrong-operand@2").exits(1);
    assert_eq!(first(&outcome.json()["report"]), (9, "copy"));
    outcome.says("no baseline was written");
    assert!(test.read(BASELINE) == old);

    baseline(&test, "").faults("wrong-buffer-address@2").exits(1).says("the address differs");
    assert_eq!(
        baseline(&test, "--runs 3 --ignore copy").faults("wrong-operand@2").ok().json()["totals"]["runs"],
        3
    );
    baseline(&test, "--runs 1").exits(2);
}
