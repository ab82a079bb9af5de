//! Memory that is first mapped, or freed, when work has already been submitted.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Batch, Job, POINTER_USAGE, check_eq};

use crate::common::{PAGE, Scatter, Worker, check_answers, filled, setup};

/// Where the work is at that moment.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    Running,
    /// It waits for a timeline value that the host signals afterwards.
    Gated,
    Ended,
}

const MOMENTS: [(&str, Work); 3] =
    [("running", Work::Running), ("gated", Work::Gated), ("ended", Work::Ended)];

/// `late-mapping running|gated|ended`: maps nothing before the first submission, and then watches for its flag.
pub fn late_mapping(mut arguments: Arguments) -> Result<()> {
    const INPUT: u32 = 7;
    let work = arguments.scenario(&MOMENTS)?;
    let context = setup(arguments)?.build()?;
    let (worker, gate, job) = (Worker::new(&context)?, context.timeline("gate")?, Job::slow(1));
    let answers = context.buffer("answers", POINTER_USAGE, job.size() + 4)?;
    let flag = job.size();
    let batch = Batch::of(worker.pool.record(|commands| {
        commands.fill(&worker.inputs, 0, Job::INPUT_SIZE, INPUT);
        worker.record(commands, job, answers.address());
        commands.fill(&answers, flag, 4, 0xf1a6_f1a6);
    })?);
    let batch = if work == Work::Gated { batch.after(&gate, 1) } else { batch };
    context.submit_batches(&[batch], vk::Fence::null())?;
    if work == Work::Ended {
        context.wait_idle()?;
    }
    answers.memory().pointer();
    if work == Work::Gated {
        gate.signal(1)?;
    }
    answers.memory().spin_until(flag, 0xf1a6_f1a6)?;
    let seen: Vec<u32> = answers.memory().read(0, job.words as usize);
    context.wait_idle()?;
    let mut expected = job.answers_to(&[INPUT; Job::INPUTS as usize]);
    check_eq("the answers", &seen, &expected)?;

    // A zero of the host's among the device's words must reach the device, and leave the others as they are.
    expected[1] = 0;
    answers.write(4, &[0u32]);
    let copy = filled(&context, "copy", job.size(), 1)?;
    context.run(|commands| commands.copy(&answers, &copy))?;
    check_eq("the copy", &copy.read(), &expected)
}

/// `frees running|gated`: frees mapped buffers that a job in flight could reach by pointer and does not, and
/// allocates others.
pub fn frees(mut arguments: Arguments) -> Result<()> {
    let work = arguments.scenario(&MOMENTS[..2])?;
    let context = setup(arguments)?.build()?;
    let (worker, gate) = (Worker::new(&context)?, context.timeline("gate")?);
    let answers = filled(&context, "answers", Job::slow(1).size(), 0)?;
    let mut newcomers = Vec::new();
    for (number, size) in (1..).zip([PAGE, 4 << 20, 16 * PAGE]) {
        let (job, doomed) = (Job::slow(number), filled(&context, "doomed", size, number)?);
        worker.feed(job);
        let commands = worker.pool.record(|it| worker.record(it, job, answers.address()))?;
        let (batch, value) = (Batch::of(commands), number.into());
        let batch = if work == Work::Gated { batch.after(&gate, value) } else { batch };
        context.submit_batches(&[batch], vk::Fence::null())?;
        drop(doomed);
        let newcomer = filled(&context, &format!("newcomer.{number}"), size, !number);
        if work == Work::Gated {
            gate.signal(value)?;
        }
        context.wait_idle()?;
        check_answers(job, &answers, 0)?;
        let newcomer = newcomer?;
        check_eq(&newcomer.name, &newcomer.read(), &[!number].repeat(size as usize / 4))?;
        newcomers.push(newcomer);
    }
    worker.run(Job::small(4), &newcomers[0], 0)
}

/// A batch that waits for the host stores through a pointer to a buffer that is made only after its submission.
pub fn late_pointer(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (worker, gate) = (Worker::new(&context)?, context.timeline("gate")?);
    let scatter = Scatter::new(&context, &[0])?;
    let batch = Batch::of(worker.pool.record(|commands| scatter.record(commands, 7))?);
    context.submit_batches(&[batch.after(&gate, 1)], vk::Fence::null())?;
    let target = filled(&context, "target", 4, 1)?;
    scatter.table.write(0, &[target.address()]);
    gate.signal(1)?;
    context.wait_idle()?;
    check_eq("the target", &target.read(), &[7])
}

/// Answers are first mapped, read and destroyed while a later job, which could reach them, waits for the host.
pub fn unsettled(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (worker, gate, job) = (Worker::new(&context)?, context.timeline("gate")?, Job::small(1));
    let early = context.buffer("early", POINTER_USAGE, job.size())?;
    let late = filled(&context, "late", job.size(), 0)?;
    worker.feed(job);
    context.run(|commands| worker.record(commands, job, early.address()))?;
    let batch = Batch::of(worker.pool.record(|it| worker.record(it, job, late.address()))?);
    context.submit_batches(&[batch.after(&gate, 1)], vk::Fence::null())?;
    let outcome = check_answers(job, &early, 0);
    drop(early);
    gate.signal(1)?;
    context.wait_idle()?;
    outcome.and(check_answers(job, &late, 0))
}
