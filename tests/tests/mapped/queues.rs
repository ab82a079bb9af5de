//! Two queues whose batches could write the same bytes, on the stand-in.

use vkpin_tests::{Cmd, Depth, Driver, Json, Test};

fn with_two_queues(command: Cmd) -> Cmd {
    command.env("VKPIN_DISCRETE_SECOND_QUEUE", "1")
}

fn captured(arguments: &str) -> Test {
    let test = Test::on(Driver::Discrete);
    with_two_queues(test.capture(Depth::Full, &format!("mapped two-queues {arguments}"))).ok();
    test
}

#[test]
fn each_job_of_two_queues_is_compared() {
    let test = captured("");
    for _ in 0..5 {
        with_two_queues(test.replay("")).identical();
    }
    for job in [6, 9] {
        let replay = test.replay("").faults(&format!("wrong-operand@{job}"));
        let report = with_two_queues(replay).different();
        assert_eq!(report.list("mismatches")[0].text("name"), "answers", "{report}");
    }
}

#[test]
fn two_queues_that_are_never_idle_do_not_differ_by_their_timing() {
    let test = captured("--overlap");
    for _ in 0..5 {
        with_two_queues(test.replay("")).identical();
    }
    with_two_queues(test.replay("").faults("wrong-operand@17")).different();
}

#[test]
fn a_store_arrives_after_another_queue_has_undone_the_same_store() {
    let test = Test::on(Driver::Discrete);
    with_two_queues(test.capture(Depth::Full, "mapped undone")).ok();
    with_two_queues(test.replay("")).identical();
}
