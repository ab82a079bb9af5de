//! Work on two queues at once, in memory that both could write.

use anyhow::{Context as _, Result};
use vkpin_demo::{Arguments, Batch, Job, check_eq};

use crate::common::{Scatter, check_answers, filled, setup};

/// Each round has a job on either queue, and both are submitted before either may start. Their answers share a page.
/// With `--overlap` the next round is submitted before this one has been waited for.
pub fn two(mut arguments: Arguments) -> Result<()> {
    const ROUNDS: u32 = 8;
    const SLOT: u64 = Job::INPUT_SIZE;
    let ahead = u32::from(arguments.flag("--overlap"));
    let context = setup(arguments)?.all_queues().build()?;
    let queues = [context.queue(), context.queues.get(1).context("the device has one queue")?];
    let pools = [context.command_pool("one", queues[0])?, context.command_pool("two", queues[1])?];
    let (gate, done) =
        (context.timeline("gate")?, [context.timeline("one")?, context.timeline("two")?]);
    let pipeline = Job::pipeline(&context)?;
    let inputs = filled(&context, "inputs", 4 * SLOT, 0)?;
    let answers = filled(&context, "answers", 4 * SLOT, 0)?;
    let plan = |round: u32, side: usize| {
        let number = 2 * round + side as u32;
        (Job::small(number), u64::from(number % 4) * SLOT)
    };
    let submit = |round: u32| {
        (0..2).try_for_each(|side| {
            let (job, slot) = plan(round, side);
            inputs.write(slot, &job.inputs());
            let slots = [&inputs, &answers].map(|buffer| buffer.address() + slot);
            let commands = pools[side].record(|commands| job.record(commands, &pipeline, slots))?;
            let batch = Batch::of(commands).after(&gate, round.into());
            let batches = [batch.signals(&done[side], round.into())];
            context.submit_batches_to(queues[side], &batches, Default::default())
        })
    };

    // A wrong answer does not end the loop, which would leave a job waiting for ever.
    let mut outcome = Ok(());
    (1..=ahead).try_for_each(submit)?;
    for round in 1..=ROUNDS {
        (round + ahead..=ROUNDS).take(1).try_for_each(submit)?;
        gate.signal(round.into())?;
        for (side, done) in done.iter().enumerate() {
            let (job, slot) = plan(round, side);
            done.wait(round.into())?;
            outcome = outcome.and(check_answers(job, &answers, slot));
            answers.write(slot + SLOT / 2, &[0u8; SLOT as usize / 4]);
        }
    }
    // SAFETY: no other thread uses a queue.
    unsafe { context.device.device_wait_idle() }?;
    outcome
}

/// One queue stores a word and the other stores the old one again, before the host looks. Then the first repeats itself.
pub fn undone(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.all_queues().build()?;
    let (first, second) =
        (context.queue(), context.queues.get(1).context("the device has one queue")?);
    let (pool, steps) = (context.command_pool("pool", first)?, context.timeline("steps")?);
    let target = filled(&context, "target", 4, 0)?;
    let scatter = Scatter::new(&context, &[target.address()])?;
    for round in 0..8 {
        let store = |queue, value, step: u64| {
            let batch = Batch::of(pool.record(|commands| scatter.record(commands, value))?);
            let batch = batch.after(&steps, 4 * round + step).signals(&steps, 4 * round + step + 1);
            context.submit_batches_to(queue, &[batch], Default::default())
        };
        let (old, new) = (round as u32, round as u32 + 1);
        store(first, new, 1)?;
        store(second, old, 2)?;
        steps.signal(4 * round + 1)?;
        steps.wait(4 * round + 3)?;
        store(first, new, 3)?;
        steps.wait(4 * round + 4)?;
        check_eq("the target", &target.read(), &[new])?;
    }
    // SAFETY: no other thread uses a queue.
    Ok(unsafe { context.device.device_wait_idle() }?)
}
