//! What the host moves to and from a discrete GPU's memory follows what changed. The programs are the benchmark's.

use vkpin_tests::{Cmd, Depth, Driver, Test, Traffic};

use crate::assert_identical;

const MIB: u64 = 1 << 20;

#[track_caller]
fn traffic(test: &Test, command: Cmd) -> Traffic {
    let counts = test.path("counts");
    command.env(Traffic::VARIABLE, &counts).ok();
    Traffic::read(&counts).unwrap()
}

/// The program reads its own answers from a shadow, so each read that is counted is vkpin's.
#[track_caller]
fn assert_reads_nothing_uncached(arguments: &str) {
    let test = Test::on(Driver::Discrete);
    let capture =
        test.capture(Depth::Full, &format!("loads weights {arguments} --mib 16 --count 2"));
    assert_eq!(traffic(&test, capture).uncached_reads, 0, "{arguments}");
    assert_identical(&test);
}

#[test]
fn work_that_writes_no_mapped_memory_costs_no_uncached_read() {
    assert_reads_nothing_uncached("pointer --private");
    assert_reads_nothing_uncached("descriptor --private");
}

#[test]
fn a_write_through_a_descriptor_costs_no_uncached_read() {
    assert_reads_nothing_uncached("pointer");
}

#[test]
fn a_store_through_a_pointer_costs_no_uncached_read() {
    assert_reads_nothing_uncached("storing");
}

/// A replay flushes new memory once, when it has zeroed it, and each written byte once more.
#[test]
fn a_replay_flushes_in_proportion_to_what_was_written() {
    for mib in [2, 16] {
        let test = Test::on(Driver::Discrete);
        test.capture(Depth::Full, &format!("loads upload --mib {mib}")).ok();
        let flushed = traffic(&test, test.replay("")).flushed;
        assert!((mib * MIB..=3 * mib * MIB).contains(&flushed), "{flushed} bytes for {mib} MiB");
    }
}
