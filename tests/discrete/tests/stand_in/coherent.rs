//! Coherent memory needs no call, and yet the kernel misses the device's writes.

use std::time::{Duration, Instant};

use ash::vk;
use vkpin_system::write_tracking::WriteTracker;

use crate::child::{Block, CACHED, UNCACHED, page, run};

fn each_kind() -> impl Iterator<Item = (u32, bool)> {
    UNCACHED.into_iter().chain([CACHED]).flat_map(|index| [(index, false), (index, true)])
}

#[test]
fn a_host_that_spins_on_a_flag_sees_it() {
    run(|context| {
        for (index, is_pinned) in each_kind() {
            let block = Block::new(context, index, is_pinned)?;
            block.host_writes(0, 1);
            assert_eq!(block.device_reads(0)?, 1);

            let pool = context.command_pool("pool", context.queue())?;
            let fill = [pool.record(|commands| commands.fill(&block.buffer, 0, 4, 2))?];
            let info = vk::SubmitInfo::default().command_buffers(&fill);
            context.submit(context.queue(), info, vk::Fence::null())?;
            let start = Instant::now();
            while block.host_reads(0) != 2 {
                assert!(start.elapsed() < Duration::from_secs(60), "type {index} is not coherent");
            }
            context.run(|_| {})?;
        }
        Ok(())
    });
}

#[test]
fn the_kernel_sees_the_hosts_writes_and_not_the_devices() {
    run(|context| {
        let tracker = WriteTracker::open()?;
        for (index, is_pinned) in each_kind() {
            let block = Block::new(context, index, is_pinned)?;
            let at = |pages: u64| block.memory.pointer() as usize + (pages * page()) as usize;
            tracker.register(&(at(0)..at(16)))?;
            tracker.protect(&(at(0)..at(16)), true)?;
            block.host_writes(3 * page(), 1);
            block.device_writes(5 * page(), 2)?;
            assert_eq!(block.host_reads(5 * page()), 2);
            let mut written = Vec::new();
            tracker.scan(at(0)..at(16), false, &mut written)?;
            assert_eq!(written, Vec::from_iter(Some(at(3)..at(4))), "type {index}");
        }
        Ok(())
    });
}

#[test]
fn pinned_pages_are_zero_again_for_the_next_allocation() {
    run(|context| {
        let first = Block::new(context, CACHED, true)?;
        let address = first.buffer.address();
        first.host_writes(0, 1);
        drop(first);
        let second = Block::new(context, CACHED, true)?;
        assert_eq!((second.buffer.address(), second.host_reads(0)), (address, 0));
        Ok(())
    });
}
