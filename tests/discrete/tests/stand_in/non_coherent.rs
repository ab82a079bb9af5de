//! Non-coherent memory needs each flush and each invalidation.

use ash::vk::WHOLE_SIZE;

use crate::child::{ATOM, Block, CACHED, NON_COHERENT, run};

#[test]
fn the_device_sees_only_what_was_flushed() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, true)?;
        block.host_writes(0, 1);
        block.host_writes(ATOM, 2);
        assert_eq!(block.device_reads(0)?, 0);
        block.flush(0, ATOM)?;
        assert_eq!((block.device_reads(0)?, block.device_reads(ATOM)?), (1, 0));
        block.flush(ATOM, WHOLE_SIZE)?;
        assert_eq!(block.device_reads(ATOM)?, 2);
        Ok(())
    });
}

#[test]
fn the_host_sees_only_what_was_invalidated() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, true)?;
        block.device_writes(0, 1)?;
        block.device_writes(ATOM, 2)?;
        assert_eq!(block.host_reads(0), 0);
        block.invalidate(ATOM, ATOM)?;
        assert_eq!((block.host_reads(0), block.host_reads(ATOM)), (0, 2));
        Ok(())
    });
}

#[test]
fn a_flush_writes_whole_atoms_and_only_those_that_the_host_wrote() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, true)?;
        block.device_writes(4, 1)?;
        block.device_writes(ATOM, 2)?;
        block.host_writes(0, 3);
        block.flush(0, WHOLE_SIZE)?;
        block.flush(0, WHOLE_SIZE)?;
        assert_eq!((block.device_reads(4)?, block.device_reads(ATOM)?), (0, 2));
        Ok(())
    });
}

#[test]
fn a_counter_that_is_reset_to_what_the_host_last_saw_is_flushed() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, true)?;
        block.device_writes(0, 1)?;
        block.host_writes(0, 0);
        block.flush(0, ATOM)?;
        assert_eq!(block.device_reads(0)?, 0);
        Ok(())
    });
}

#[test]
fn an_invalidation_loses_what_was_not_flushed() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, true)?;
        block.host_writes(0, 1);
        block.invalidate(0, ATOM)?;
        block.flush(0, ATOM)?;
        assert_eq!((block.host_reads(0), block.device_reads(0)?), (0, 0));
        Ok(())
    });
}

#[test]
#[should_panic(expected = "vkFlushMappedMemoryRanges: bytes 64..256 break the nonCoherentAtomSize")]
fn a_range_that_starts_within_an_atom_fails_the_test() {
    run(|context| {
        let block = Block::new(context, NON_COHERENT, false)?;
        block.host_writes(64, 1);
        _ = block.flush(64, ATOM - 64);
        Ok(())
    });
}

#[test]
#[should_panic(expected = "bytes 0..64 break the nonCoherentAtomSize")]
fn a_range_that_ends_within_an_atom_fails_it_even_in_coherent_memory() {
    run(|context| {
        let block = Block::new(context, CACHED, false)?;
        block.host_reads(0);
        _ = block.invalidate(0, 64);
        Ok(())
    });
}
