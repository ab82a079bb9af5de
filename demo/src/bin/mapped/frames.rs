//! Programs that keep the device busy, and use the same memory for one frame after another.
//!
//! `--spare-mib N` adds mapped memory that a pointer could reach, and that no job writes.

use std::time::Duration;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{
    Arguments, Batch, Buffer, Context, Job, POINTER_USAGE, Presenter, Setup, Stripes, check_eq,
};

use crate::common::{Worker, check_answers, filled, setup};

const FRAMES: u32 = 24;

fn spare_memory(context: &Context, mib: u32) -> Result<Option<Buffer<'_>>> {
    (mib > 0).then(|| filled(context, "spare", u64::from(mib) << 20, 5)).transpose()
}

/// Submits each frame before the one ahead of it may start, and only later writes its inputs. The host zeroes the
/// answers that it has read, and most frames have the answers that their slot had before.
pub fn ring(mut arguments: Arguments) -> Result<()> {
    const SLOT: u64 = Job::INPUT_SIZE;
    let spare_mib = arguments.number("--spare-mib", 0)?;
    let context = setup(arguments)?.build()?;
    let (pipeline, pool) =
        (Job::pipeline(&context)?, context.command_pool("pool", context.queue())?);
    let (gate, done) = (context.timeline("gate")?, context.timeline("done")?);
    let inputs = filled(&context, "inputs", 2 * SLOT, 0)?;
    let answers = filled(&context, "answers", 2 * SLOT, 0)?;
    let _spare = spare_memory(&context, spare_mib)?;
    let plan = |frame| (Job { seed: frame / 8, ..Job::small(frame) }, u64::from(frame % 2) * SLOT);
    let submit = |frame| {
        let (job, slot) = plan(frame);
        let slots = [&inputs, &answers].map(|buffer| buffer.address() + slot);
        let batch = Batch::of(pool.record(|commands| job.record(commands, &pipeline, slots))?);
        let batch = batch.after(&gate, frame.into()).signals(&done, frame.into());
        context.submit_batches(&[batch], vk::Fence::null())
    };

    // A wrong answer does not end the loop, which would leave a frame waiting for ever.
    let mut outcome = Ok(());
    submit(1)?;
    for frame in 1..=FRAMES {
        if frame < FRAMES {
            submit(frame + 1)?;
        }
        let (job, slot) = plan(frame);
        inputs.write(slot, &job.inputs());
        gate.signal(frame.into())?;
        done.wait(frame.into())?;
        outcome = outcome.and(check_answers(job, &answers, slot));
        answers.write(slot, &[0u8; SLOT as usize]);
    }
    context.wait_idle()?;
    outcome
}

/// Keeps three frames in flight behind fences. Their slots lie end to end, so the host writes the inputs of one in the
/// pages to which the device is writing the answers of others.
pub fn in_flight(mut arguments: Arguments) -> Result<()> {
    const SLOTS: u32 = 3;
    let spare_mib = arguments.number("--spare-mib", 0)?;
    let context = setup(arguments)?.build()?;
    let (pipeline, pool) =
        (Job::pipeline(&context)?, context.command_pool("pool", context.queue())?);
    let job = |frame| Job { words: 512, rounds: 20_000, ..Job::small(frame) };
    let slot_size = Job::INPUT_SIZE + job(0).size();
    let slots = filled(&context, "slots", u64::from(SLOTS) * slot_size, 0)?;
    let _spare = spare_memory(&context, spare_mib)?;
    let fences = (0..SLOTS).map(|_| context.fence("done")).collect::<Result<Vec<_>>>()?;

    let mut outcome = Ok(());
    for frame in 1..=FRAMES + SLOTS {
        let fence = *fences[(frame % SLOTS) as usize];
        let inputs = u64::from(frame % SLOTS) * slot_size;
        let answers = inputs + Job::INPUT_SIZE;
        if frame > SLOTS {
            context.wait(fence)?;
            outcome = outcome.and(check_answers(job(frame - SLOTS), &slots, answers));
        }
        if frame <= FRAMES {
            slots.write(inputs, &job(frame).inputs());
            let addresses = [inputs, answers].map(|offset| slots.address() + offset);
            let commands = pool.record(|it| job(frame).record(it, &pipeline, addresses))?;
            context.submit_batches(&[Batch::of(commands)], fence)?;
        }
    }
    outcome
}

/// Among many small jobs, one changes 40 MiB.
pub fn burst(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (worker, large) = (Worker::new(&context)?, Job { words: 10 << 20, ..Job::small(13) });
    let answers = context.buffer("answers", POINTER_USAGE, large.size())?;
    answers.memory().pointer();
    let small = |number| worker.run(Job::small(number), &answers, u64::from(number) << 20);
    (1..large.number).try_for_each(small)?;
    worker.run(large, &answers, 0)?;
    let last = answers.memory().load(large.size() - 4);
    small(large.number + 1)?;
    check_eq("the last answer", &[answers.memory().load(large.size() - 4)], &[last])
}

/// After a pause, one submission has three batches, of which the last waits for a binary semaphore of the second.
/// Mesa returns from such a call only once the second batch has begun. With `--apart`, each batch has a call of its own.
pub fn chain(mut arguments: Arguments) -> Result<()> {
    let batches_per_call = if arguments.flag("--apart") { 1 } else { 3 };
    let context = setup(arguments)?.build()?;
    let (worker, job) = (Worker::new(&context)?, Job::slow(1));
    let answers = filled(&context, "answers", 3 * job.size(), 0)?;
    let link = context.semaphore("link", vk::SemaphoreType::BINARY)?;
    worker.run(job, &answers, 0)?;
    std::thread::sleep(Duration::from_millis(200));
    let offsets = [0, 1, 2].map(|index| index * job.size());
    let record =
        |offset| worker.pool.record(|it| worker.record(it, job, answers.address() + offset));
    let commands = offsets.into_iter().map(record).collect::<Result<Vec<_>>>()?;
    let (links, stages) = ([*link], [vk::PipelineStageFlags::ALL_COMMANDS]);
    let batch = |index| vk::SubmitInfo::default().command_buffers(&commands[index..=index]);
    let batches = [
        batch(0),
        batch(1).signal_semaphores(&links),
        batch(2).wait_semaphores(&links).wait_dst_stage_mask(&stages),
    ];
    for call in batches.chunks(batches_per_call) {
        // SAFETY: the queue is locked, and the submit-infos borrow all that they point to.
        unsafe { context.device.queue_submit(*context.queue().lock(), call, vk::Fence::null()) }?;
    }
    context.wait_idle()?;
    offsets.into_iter().try_for_each(|offset| check_answers(job, &answers, offset))
}

/// Presents each of four frames while the job before it still runs.
pub fn present_behind_job(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let setup = Setup::presenting("mapped", vk::API_VERSION_1_3, true)?;
    let context = setup.device_addresses().timelines().dynamic_rendering().build()?;
    let (worker, job) = (Worker::new(&context)?, Job::slow(1));
    let answers = filled(&context, "answers", 2 * job.size(), 0)?;
    let stripes = Stripes::new(&context, "stripes")?;
    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let presenter = Presenter::new(&context, Stripes::EXTENT)?;
    worker.feed(job);
    for _ in 0..4 {
        worker.submit(|commands| worker.record(commands, job, answers.address()))?;
        presenter.frame(&stripes.target.image, |commands| {
            // So the frame writes mapped memory too.
            worker.record(commands, Job::small(1), answers.address() + job.size());
            stripes.render(commands, &pipeline, || commands.draw(6 * Stripes::COUNT, 1));
        })?;
    }
    context.wait_idle()?;
    check_answers(job, &answers, 0)
}
