//! The demo programs keep to one type of memory. Here vkpin meets the others.

use ash::vk::WHOLE_SIZE;
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::child::{self, Block, CACHED, DEVICE_ONLY, NON_COHERENT, UNCACHED, be_child, page};

#[test]
fn what_host_and_device_write_to_each_type_replays() {
    be_child(|context| {
        let local = Block::new(context, DEVICE_ONLY, false)?;
        for index in UNCACHED.into_iter().chain([NON_COHERENT, CACHED]) {
            let block = Block::new(context, index, false)?;
            for value in 1..=2 {
                block.host_writes(0, value);
                block.flush(0, WHOLE_SIZE)?;
                context.run(|commands| commands.copy(&block.buffer, &local.buffer))?;
                block.device_writes(page(), value + 10)?;
                block.invalidate(0, WHOLE_SIZE)?;
                assert_eq!((local.device_reads(0)?, block.host_reads(page())), (value, value + 10));
            }
        }
        Ok(())
    });
    let test = Test::on(Driver::Discrete);
    child::finishes(child::through(test.capture(Depth::Full, "")));
    let report = test.replay("").identical();
    assert!(report.number("results.checked") >= 16, "{report}");
    test.replay("").faults("drop-fills").different();
}
