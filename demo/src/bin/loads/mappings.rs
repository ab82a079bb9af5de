//! Mappings that are very many, very large, or in need of flushes.

use anyhow::Result;
use vkpin_demo::{Arguments, Buffer, Context, Job, MemoryKind, POINTER_USAGE, check_eq};

use crate::common::{Frames, address, context};

/// Runs small jobs, which store through a pointer, from the start of one buffer to the start of another.
fn run_jobs(context: &Context, count: u32, [from, to]: [&Buffer; 2]) -> Result<()> {
    let (pipeline, frames) = (Job::pipeline(context)?, Frames::new(context)?);
    let addresses = [from, to].map(|buffer| address(context, **buffer));
    for job in (1..=count).map(Job::small) {
        from.write(0, &job.inputs());
        frames.run(|commands| job.record(commands, &pipeline, addresses))?;
        job.check(&to.memory().read(0, job.words as usize))?;
    }
    Ok(())
}

/// Mapped buffers with addresses, each of which starts with `written`.
fn buffers<'a>(
    context: &'a Context,
    count: u32,
    size: u64,
    written: &[u8],
) -> Result<Vec<Buffer<'a>>> {
    let buffer = |_| {
        let buffer = context.buffer("mapped", POINTER_USAGE, size)?;
        address(context, *buffer);
        buffer.write(0, written);
        Ok(buffer)
    };
    (0..count.max(2)).map(buffer).collect()
}

pub fn many(mut arguments: Arguments) -> Result<()> {
    const SIZE: usize = 32 << 10;
    let (live, count) = (arguments.number("--live", 2000)?, arguments.number("--count", 200)?);
    let context = context(arguments)?;
    let all = buffers(&context, live, SIZE as u64, &[1; SIZE])?;
    run_jobs(&context, count, [&all[0], &all[1]])
}

pub fn vast(mut arguments: Arguments) -> Result<()> {
    let (mib, count) = (arguments.number("--mib", 1024)?, arguments.number("--count", 200)?);
    let context = context(arguments)?;
    let all = buffers(&context, 6, u64::from(mib) << 20, &[1; 4096])?;
    run_jobs(&context, count, [&all[0], &all[1]])
}

pub fn upload(mut arguments: Arguments) -> Result<()> {
    const BLOCK: usize = 1 << 16;
    let size = u64::from(arguments.number("--mib", 160)?) << 20;
    let context = context(arguments)?;
    let staging = context.buffer_in(MemoryKind::NonCoherent, "staging", POINTER_USAGE, size)?;
    address(&context, *staging);
    (0..size).step_by(BLOCK).for_each(|offset| staging.write(offset, &[7u8; BLOCK]));
    staging.memory().flush()?;
    let start = context.buffer_in(MemoryKind::Cached, "start", POINTER_USAGE, 64)?;
    start.memory().pointer();
    Frames::new(&context)?.run(|commands| commands.copy(&staging, &start))?;
    check_eq("the start", &start.read(), &[7u8; 64])
}
