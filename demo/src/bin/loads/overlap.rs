//! A host that does not block on each submission.

use std::hint::black_box;
use std::time::Instant;

use anyhow::{Context as _, Result};
use ash::vk;
use vkpin_demo::{Arguments, Batch, Job, POINTER_USAGE};

use crate::common::{Frames, address, context, print_seconds};

/// A few milliseconds of the device's time, and 64 KiB to read back.
fn frame(number: u32) -> Job {
    Job { words: 1 << 14, rounds: 600, ..Job::small(number) }
}

/// What a program does between two frames. It is work and no sleep, so that it competes for a core.
fn simulate() {
    let mut random = fastrand::Rng::with_seed(1);
    (0..5_000_000).for_each(|_| _ = black_box(random.u64(..)));
}

pub fn in_flight(mut arguments: Arguments) -> Result<()> {
    const SLOTS: u32 = 3;
    let count = arguments.number("--count", 300)?;
    let context = context(arguments)?;
    let pipeline = Job::pipeline(&context)?;
    let slot = |_| {
        let inputs = context.buffer("inputs", POINTER_USAGE, Job::INPUT_SIZE)?;
        let answers = context.buffer("answers", POINTER_USAGE, frame(0).size())?;
        answers.memory().pointer();
        let addresses = [*inputs, *answers].map(|buffer| address(&context, buffer));
        Ok((Frames::new(&context)?, inputs, answers, addresses))
    };
    let slots = (0..SLOTS).map(slot).collect::<Result<Vec<_>>>()?;
    let mut outcome = Ok(());
    for number in 0..count + SLOTS {
        let (frames, inputs, answers, addresses) = &slots[(number % SLOTS) as usize];
        if let Some(earlier) = number.checked_sub(SLOTS) {
            frames.wait()?;
            outcome = outcome.and(frame(earlier).check(&answers.read()));
        }
        if number < count {
            simulate();
            inputs.write(0, &frame(number).inputs());
            frames.submit(|commands| frame(number).record(commands, &pipeline, *addresses))?;
        }
    }
    outcome
}

pub fn flag_delay(mut arguments: Arguments) -> Result<()> {
    let count = arguments.number("--count", 100)?;
    let context = context(arguments)?;
    let (pipeline, pool) =
        (Job::pipeline(&context)?, context.command_pool("pool", context.queue())?);
    let flag = Job::small(1).size();
    let inputs = context.buffer("inputs", POINTER_USAGE, Job::INPUT_SIZE)?;
    let answers = context.buffer_with("answers", POINTER_USAGE, &vec![0u8; flag as usize + 4])?;
    let addresses = [*inputs, *answers].map(|buffer| address(&context, buffer));
    let mut delays = Vec::new();
    for job in (1..=count).map(Job::small) {
        inputs.write(0, &job.inputs());
        let commands = pool.record(|commands| {
            job.record(commands, &pipeline, addresses);
            commands.fill(&answers, flag, 4, job.number);
        })?;
        let start = Instant::now();
        context.submit_batches(&[Batch::of(commands)], vk::Fence::null())?;
        answers.memory().spin_until(flag, job.number)?;
        delays.push(start.elapsed());
    }
    // Whether the answers come before the flag is a test's business.
    context.wait_idle()?;
    delays.sort();
    print_seconds(*delays.get(delays.len() / 2).context("--count needs at least 1")?);
    Job::small(count).check(&answers.memory().read(0, Job::INPUTS as usize))
}
