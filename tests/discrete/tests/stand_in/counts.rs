//! What is counted. Each child exits without destroying its device.

use std::hint::black_box;

use anyhow::Result;
use vkpin_demo::Context;
use vkpin_tests::{Depth, Driver, Json, Test, Traffic};

use crate::child::{
    ATOM, Block, CACHED, NON_COHERENT, UNCACHED, be_child, finishes, page, through,
};

const FILE: &str = "counts";

fn count(body: impl FnOnce(&Context) -> Result<()>) -> Traffic {
    be_child(body);
    let test = Test::on(Driver::Discrete);
    finishes(through(test.cmd("env")).env(Traffic::VARIABLE, FILE));
    Traffic::read(&test.path(FILE)).unwrap()
}

#[test]
fn a_page_that_is_read_counts_even_if_it_is_then_written() {
    let traffic = count(|context| {
        for (index, is_pinned) in UNCACHED.into_iter().zip([false, true]) {
            let block = Block::new(context, index, is_pinned)?;
            block.device_writes(page(), 7)?;
            assert_eq!(block.host_reads(page()), 7);
            block.host_writes(9 * page(), block.host_reads(9 * page()) + 1);
        }
        Ok(())
    });
    assert_eq!(traffic, Traffic { uncached_reads: 4 * page(), ..Traffic::default() });
}

#[test]
fn writes_and_cached_reads_do_not_count() {
    let traffic = count(|context| {
        let block = Block::new(context, UNCACHED[0], true)?;
        for value in [1u32, 2] {
            block.memory.write(0, &vec![value; 4 * page() as usize]);
            assert_eq!(block.device_reads(15 * page())?, value);
        }
        black_box(Block::new(context, CACHED, true)?.host_reads(0));
        Ok(())
    });
    assert_eq!(traffic, Traffic::default());
}

#[test]
fn a_page_counts_again_after_each_submission() {
    let traffic = count(|context| {
        let block = Block::new(context, UNCACHED[1], true)?;
        block.host_writes(4, 9);
        for value in 1..=3 {
            block.device_writes(0, value)?;
            assert_eq!((block.host_reads(0), block.host_reads(4)), (value, 9));
        }
        Ok(())
    });
    assert_eq!(traffic.uncached_reads, 3 * page());
}

#[test]
fn the_ranges_of_non_coherent_memory_are_counted() {
    let traffic = count(|context| {
        for index in [NON_COHERENT, CACHED] {
            let block = Block::new(context, index, false)?;
            block.host_writes(0, 1);
            block.flush(0, 2 * ATOM)?;
            block.invalidate(ATOM, 3 * ATOM)?;
        }
        Ok(())
    });
    assert_eq!(traffic, Traffic { uncached_reads: 0, flushed: 2 * ATOM, invalidated: 3 * ATOM });
}

#[test]
fn processes_add_to_one_file_and_counting_changes_no_result() {
    let test = Test::on(Driver::Discrete);
    let reads_after_a_run = || {
        test.cmd("linked-list").env(Traffic::VARIABLE, FILE).ok();
        Traffic::read(&test.path(FILE)).unwrap().uncached_reads
    };
    let once = reads_after_a_run();
    assert!(once > 0);
    assert_eq!(reads_after_a_run(), 2 * once);

    test.capture(Depth::Full, "linked-list").env(Traffic::VARIABLE, FILE).ok();
    let report = test.replay("").env(Traffic::VARIABLE, FILE).identical();
    assert!(report.number("results.checked") > 0, "{report}");
}
