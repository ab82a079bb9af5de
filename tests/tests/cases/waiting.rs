//! Threads that race or wait for each other, and programs that poll.

use std::collections::BTreeSet;

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{at_both_depths, everywhere, has_results, round_trip};

/// 25 replays for each driver and depth make more than the hundred, and every fifth has a capture of its own.
#[test]
fn eight_racing_threads_replay_a_hundred_times_out_of_a_hundred() {
    everywhere(|test, depth| {
        for _ in 0..5 {
            let printed = test.capture(depth, "cases eight-threads").ok().addresses();
            let distinct = BTreeSet::from_iter(printed.iter().map(|(_, address)| address));
            assert!(distinct.len() < printed.len() * 3 / 4, "the driver reuses few addresses");
            for order in ["recorded", "reverse"].into_iter().cycle().take(5) {
                let report = test.replay("--order").arg(order).identical();
                assert_eq!(report.number("addresses.identical"), 200);
            }
        }
    });
}

#[test]
fn a_thread_blocks_until_another_signals() {
    everywhere(|test, depth| {
        let report = round_trip(test, depth, "cases waits-for-a-signal");
        assert_eq!(report.number("results.identical") >= 4, has_results(test, depth), "{report}");
    });
}

#[test]
fn a_thread_blocks_until_another_presents() {
    everywhere(|test, depth| {
        let report = round_trip(test, depth, "cases waits-for-a-present");
        if has_results(test, depth) {
            assert_eq!(report.number("frames.identical"), 4);
        }
    });
}

fn polls(polled: &str) {
    let program = format!("cases polls {polled}");
    at_both_depths(Driver::Radv, |test, depth| drop(round_trip(test, depth, &program)));
    round_trip(&Test::on(Driver::Lavapipe25), Depth::Default, &program);

    for test in Driver::CPU_AND_GPU.map(Test::on) {
        assert!(round_trip(&test, Depth::Full, &program).number("results.identical") >= 5);
        let report = test.replay("").faults("drop-dispatches").different();
        assert_eq!(report.text("mismatches.0.name"), "sums.0");
    }
}

#[test]
fn the_replay_waits_where_a_polled_fence_was_signalled() {
    polls("fence");
}

#[test]
fn the_replay_waits_where_a_polled_event_was_set() {
    polls("event");
}

#[test]
fn the_replay_waits_where_a_polled_query_was_available() {
    polls("query");
}

#[test]
fn the_replay_waits_where_a_polled_semaphore_had_its_value() {
    polls("semaphore");
}

#[test]
fn a_program_that_only_watches_mapped_memory_sees_the_devices_writes() {
    for driver in Driver::CPU_AND_GPU {
        let test = Test::on(driver);
        test.capture(Depth::Full, "cases polls memory").time_out(30).ok();
    }
}
