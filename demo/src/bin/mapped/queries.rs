//! Timestamps, which no two runs share, in programs that are otherwise deterministic.

use std::thread;
use std::time::Duration;

use anyhow::{Result, ensure};
use ash::vk::{self, QueryResultFlags as Flags};
use vkpin_demo::{
    Arguments, Batch, Context, Job, MemoryKind, Owned, POINTER_USAGE, check, checks_results,
    feature,
};

use crate::common::{Worker, check_answers, filled, setup};

const FRAMES: u32 = 8;
const END: vk::PipelineStageFlags = vk::PipelineStageFlags::BOTTOM_OF_PIPE;

fn timestamp_pool(context: &Context, count: u32) -> Result<Owned<'_, vk::QueryPool>> {
    let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP);
    // SAFETY: the create-info is valid.
    let pool = unsafe { context.device.create_query_pool(&info.query_count(count), None) }?;
    context.own("timestamps", pool)
}

/// `timestamps [--in-flight 1]`: each frame copies a timestamp to a buffer that is never mapped. Command buffers that
/// were recorded at the start bring it from there to the host.
pub fn timestamps(mut arguments: Arguments) -> Result<()> {
    let count = arguments.number("--in-flight", 1)?;
    ensure!(count > 0, "--in-flight needs at least 1");
    let context = setup(arguments)?.build()?;
    let (device, size) = (&context.device, 8 * u64::from(count));
    let resolved = context.buffer_in(MemoryKind::Private, "resolved", POINTER_USAGE, size)?;
    let (times, queries) = (filled(&context, "times", size, 0)?, timestamp_pool(&context, count)?);
    let mut slots = Vec::new();
    for offset in (0..size).step_by(8) {
        let worker = Worker::new(&context)?;
        let region = [vk::BufferCopy { src_offset: offset, dst_offset: offset, size: 8 }];
        // SAFETY: the command buffer is recording, and the region lies within both buffers.
        let fetch = worker.pool.record(|commands| unsafe {
            device.cmd_copy_buffer(commands.handle, *resolved, *times, &region)
        })?;
        let answers = filled(&context, "answers", Job::slow(1).size(), 0)?;
        slots.push((worker, fetch, answers, context.fence("done")?));
    }

    let mut outcome = Ok(());
    for frame in 1..=FRAMES + count {
        let (query, offset) = (frame % count, 8 * u64::from(frame % count));
        let (worker, fetch, answers, done) = &slots[query as usize];
        if frame > count {
            context.wait(**done)?;
            let has_time = times.memory().read::<u64>(offset, 1) != [0];
            outcome = outcome.and(check("the frame has a timestamp", has_time)).and(check_answers(
                Job::slow(frame - count),
                answers,
                0,
            ));
        }
        if frame <= FRAMES {
            worker.feed(Job::slow(frame));
            worker.submit(|commands| {
                worker.record(commands, Job::slow(frame), answers.address());
                let (handle, flags) = (commands.handle, Flags::TYPE_64 | Flags::WAIT);
                // SAFETY: the command buffer is recording, and the frame that had this query has ended.
                unsafe {
                    device.cmd_reset_query_pool(handle, *queries, query, 1);
                    device.cmd_write_timestamp(handle, END, *queries, query);
                    device.cmd_copy_query_pool_results(
                        handle, *queries, query, 1, *resolved, offset, 8, flags,
                    );
                }
            })?;
            context.submit_batches(&[Batch::of(*fetch)], **done)?;
        }
    }
    outcome
}

/// Polls a pool of which one query is never written, so each answer is `VK_NOT_READY`. Once a frame's query is
/// available it overwrites the inputs, while the frame's tail still runs.
pub fn some_available(arguments: Arguments) -> Result<()> {
    let resets = feature!(vk::PhysicalDeviceVulkan12Features, host_query_reset);
    let context = setup(arguments)?.feature(resets).build()?;
    let device = &context.device;
    let (worker, filler) = (Worker::new(&context)?, Worker::new(&context)?);
    let busy = Job { rounds: 2000, ..Job::slow(0) };
    filler.feed(busy);
    let unread = context.buffer_in(MemoryKind::Private, "unread", POINTER_USAGE, busy.size())?;
    let slot = |frame| u64::from(frame - 1) * Job::INPUT_SIZE;
    let answers = filled(&context, "answers", slot(FRAMES + 1), 0)?;

    let mut pools = Vec::new();
    for frame in 1..=FRAMES {
        let queries = timestamp_pool(&context, 2)?;
        // SAFETY: nothing uses the new queries.
        unsafe { device.reset_query_pool(*queries, 0, 2) };
        worker.feed(Job::small(frame));
        worker.submit(|commands| {
            filler.record(commands, busy, unread.address());
            worker.record(commands, Job::small(frame), answers.address() + slot(frame));
            // SAFETY: the command buffer is recording, and the query has been reset.
            unsafe { device.cmd_write_timestamp(commands.handle, END, *queries, 0) };
        })?;
        filler.submit(|commands| filler.record(commands, busy, unread.address()))?;
        let (mut seen, flags) = ([[0u64; 2]; 2], Flags::TYPE_64 | Flags::WITH_AVAILABILITY);
        while seen[0][1] == 0 && checks_results() {
            thread::sleep(Duration::from_micros(200));
            // SAFETY: there is room for each query's value and availability.
            let answer = unsafe { device.get_query_pool_results(*queries, 0, &mut seen, flags) };
            ensure!(answer == Err(vk::Result::NOT_READY), "the poll gave {answer:?}");
        }
        pools.push(queries);
    }
    context.wait_idle()?;
    (1..=FRAMES).try_for_each(|frame| check_answers(Job::small(frame), &answers, slot(frame)))
}

/// The buffer to which a waiting batch is going to copy a timestamp is mapped only after the submission.
pub fn mapped_late(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (worker, gate) = (Worker::new(&context)?, context.timeline("gate")?);
    let (queries, times) =
        (timestamp_pool(&context, 1)?, context.buffer("times", POINTER_USAGE, 16)?);
    let (device, flags) = (&context.device, Flags::TYPE_64 | Flags::WAIT);
    let batch = Batch::of(worker.pool.record(|commands| {
        // SAFETY: the command buffer is recording.
        unsafe {
            device.cmd_reset_query_pool(commands.handle, *queries, 0, 1);
            device.cmd_write_timestamp(commands.handle, END, *queries, 0);
            device.cmd_copy_query_pool_results(
                commands.handle,
                *queries,
                0,
                1,
                *times,
                0,
                8,
                flags,
            );
        }
        commands.fill(&times, 8, 8, 1);
    })?);
    context.submit_batches(&[batch.after(&gate, 1)], vk::Fence::null())?;
    times.memory().pointer();
    gate.signal(1)?;
    context.wait_idle()?;
    check("there is a timestamp", times.read::<u64>()[0] != 0)
}
