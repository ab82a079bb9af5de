//! Programs that learn of a job's end from a flag in mapped memory, and make no wait.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, Batch, Buffer, Commands, Context, Job, check, check_eq};

use crate::common::{Scatter, Worker, check_answers, filled, setup};

const JOBS: u32 = 16;
const WORDS: u32 = 1 << 16;
/// The bytes before and after the answers. Each margin shares a page with them, and starts with a flag.
const MARGIN: u64 = 256;
const UPPER_MARGIN: u64 = MARGIN + 4 * WORDS as u64;

#[derive(Clone, Copy, PartialEq)]
enum Flag {
    Below,
    Above,
    Apart,
    Stored,
}

/// A word of mapped memory.
type Place<'a> = (&'a Buffer<'a>, u64);

/// `flag below|above|apart|stored [--neighbours]`: a fill sets a flag below or above the answers, or in another
/// allocation, or else a shader stores it. With `--neighbours`, a thread keeps writing the word after each flag.
pub fn spins(mut arguments: Arguments) -> Result<()> {
    let flag = arguments.scenario(&[
        ("below", Flag::Below),
        ("above", Flag::Above),
        ("apart", Flag::Apart),
        ("stored", Flag::Stored),
    ])?;
    let has_neighbours = arguments.flag("--neighbours");
    let context = setup(arguments)?.build()?;
    let worker = Worker::new(&context)?;
    // One flag is older than the answers and one newer, whatever order a tool takes allocations in.
    let older = filled(&context, "older", MARGIN, 0)?;
    let answers = filled(&context, "answers", UPPER_MARGIN + MARGIN, 0)?;
    let newer = filled(&context, "newer", MARGIN, 0)?;
    let flags = [(&answers, 0), (&answers, UPPER_MARGIN), (&older, 0), (&newer, 0)];
    let scatter = Scatter::new(&context, &[answers.address()])?;

    let jobs = || {
        for number in 1..=JOBS {
            let job = Job { words: WORDS, ..Job::small(number) };
            let (buffer, offset) = match flag {
                Flag::Below | Flag::Stored => flags[0],
                Flag::Above => flags[1],
                Flag::Apart => flags[2 + number as usize % 2],
            };
            let expected = job.answers();
            worker.feed(job);
            worker.submit(|commands| {
                worker.record(commands, job, answers.address() + MARGIN);
                match flag {
                    Flag::Stored => scatter.record(commands, number),
                    _ => commands.fill(buffer, offset, 4, number),
                }
            })?;
            buffer.memory().spin_until(offset, number)?;
            // The ends first: a reader that starts at one of them could trail a copy that is under way.
            let ends = [UPPER_MARGIN - 4, MARGIN].map(|end| answers.memory().load(end));
            let are_there = ends == [expected[WORDS as usize - 1], expected[0]];
            check(&format!("the answers of job {number} are there when its flag is"), are_there)?;
            check_answers(job, &answers, MARGIN)?;
        }
        Ok(())
    };
    let outcome = match has_neighbours {
        true => beside_a_writer(&context, &flags.map(|(buffer, at)| (buffer, at + 4)), jobs),
        false => jobs(),
    };
    context.wait_idle()?;
    outcome
}

/// Runs `jobs` while another thread counts in `places`, and checks that the host and the device lose no count.
fn beside_a_writer(
    context: &Context,
    places: &[Place],
    jobs: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let is_over = AtomicBool::new(false);
    let (outcome, count) = thread::scope(|scope| {
        let writer = scope.spawn(|| count_in(places, &is_over));
        let outcome = jobs();
        is_over.store(true, Relaxed);
        (outcome, writer.join().expect("the writer does not panic"))
    });
    let count = outcome.and(count)?;
    let copy = filled(context, "copy", 4, 0)?;
    for &(buffer, offset) in places {
        let region = [vk::BufferCopy::default().src_offset(offset).size(4)];
        // SAFETY: the command buffer is recording, and the region lies within both buffers.
        context.run(|commands| unsafe {
            commands.device.cmd_copy_buffer(commands.handle, **buffer, *copy, &region)
        })?;
        check_eq("the count that the device sees", &copy.read(), &[count])?;
    }
    Ok(())
}

fn count_in(places: &[Place], is_over: &AtomicBool) -> Result<u32> {
    let mut count = 0;
    while !is_over.load(Relaxed) {
        for (buffer, offset) in places {
            let found = buffer.memory().load(*offset);
            ensure!(found == count, "wrong result: {count} in {} became {found}", buffer.name);
            buffer.write(*offset, &[count + 1]);
        }
        count += 1;
        // Bursts of writes, with pauses that leave a busy machine's cores to the device.
        if count % 64 == 0 {
            thread::sleep(Duration::from_micros(20));
        }
    }
    Ok(count)
}

/// Two jobs, of which the second cannot start before the host has seen the flag of the first.
struct Relay<'a> {
    flag: Buffer<'a>,
    answers: [Buffer<'a>; 2],
}

impl<'a> Relay<'a> {
    const JOBS: [Job; 2] = [Job::slow(1), Job::small(2)];

    fn new(context: &'a Context) -> Result<Self> {
        let answers = |job: Job| filled(context, &format!("answers.{}", job.number), job.size(), 0);
        let answers = [answers(Self::JOBS[0])?, answers(Self::JOBS[1])?];
        Ok(Self { flag: filled(context, "flag", 4, 0)?, answers })
    }

    fn record_first(&self, commands: &Commands, worker: &Worker) {
        worker.feed(Self::JOBS[0]);
        worker.record(commands, Self::JOBS[0], self.answers[0].address());
        commands.fill(&self.flag, 0, 4, 1);
    }

    fn record_second(&self, commands: &Commands, worker: &Worker) {
        worker.record(commands, Self::JOBS[1], self.answers[1].address());
    }

    /// Watches the flag, and then clears it, feeds the second job and lets it go, even if something was wrong.
    fn finish(
        &self,
        context: &Context,
        second: &Worker,
        release: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        let seen = self.flag.memory().spin_until(0, 1);
        let first = seen.and_then(|()| check_answers(Self::JOBS[0], &self.answers[0], 0));
        self.flag.write(0, &[0u32]);
        second.feed(Self::JOBS[1]);
        release()?;
        context.wait_idle()?;
        first.and_then(|()| check_answers(Self::JOBS[1], &self.answers[1], 0))
    }
}

/// The flag is set in the middle of a command buffer, which then waits for the host to set an event. Drivers
/// allow that, but Vulkan now wants the event set before the submission.
pub fn before_an_event(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let device = &context.device;
    let (first, second) = (Worker::new(&context)?, Worker::new(&context)?);
    let relay = Relay::new(&context)?;
    // SAFETY: the default create-info is valid.
    let event = context.own("seen", unsafe { device.create_event(&Default::default(), None) }?)?;
    let barrier = [vk::MemoryBarrier::default()
        .src_access_mask(vk::AccessFlags::HOST_WRITE)
        .dst_access_mask(vk::AccessFlags::SHADER_READ)];
    let (host, shader) = (vk::PipelineStageFlags::HOST, vk::PipelineStageFlags::COMPUTE_SHADER);
    first.submit(|commands| {
        relay.record_first(commands, &first);
        // SAFETY: the command buffer is recording.
        unsafe {
            device.cmd_wait_events(commands.handle, &[*event], host, shader, &barrier, &[], &[])
        };
        relay.record_second(commands, &second);
    })?;
    // SAFETY: the event is alive.
    relay.finish(&context, &second, || Ok(unsafe { device.set_event(*event) }?))
}

/// The flag is set by the first batch of a submission, whose second batch waits for the host and has the same inputs.
pub fn before_a_batch(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (worker, relay) = (Worker::new(&context)?, Relay::new(&context)?);
    let (gate, unwatched) = (context.timeline("gate")?, context.timeline("unwatched")?);
    let first = worker.pool.record(|commands| relay.record_first(commands, &worker))?;
    let second = worker.pool.record(|commands| relay.record_second(commands, &worker))?;
    // Mesa joins a batch that signals nothing to the next, and so would hold both back.
    let batches = [Batch::of(first).signals(&unwatched, 1), Batch::of(second).after(&gate, 1)];
    context.submit_batches(&batches, vk::Fence::null())?;
    relay.finish(&context, &worker, || gate.signal(1))
}
