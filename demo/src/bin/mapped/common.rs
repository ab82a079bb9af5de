//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{
    Arguments, Batch, Buffer, CommandPool, Commands, Context, Descriptor, DescriptorSet, Job,
    POINTER_USAGE, Pipeline, Setup, bytes, shader,
};

pub const PAGE: u64 = 4096;

/// For a scenario that has taken all the arguments that it knows.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    Ok(Setup::new("mapped", vk::API_VERSION_1_2)?.device_addresses().timelines())
}

/// A mapped buffer with an address, in which the host has written `value` to every word.
pub fn filled<'a>(context: &'a Context, name: &str, size: u64, value: u32) -> Result<Buffer<'a>> {
    let buffer = context.buffer_with(name, POINTER_USAGE, &[value].repeat(size as usize / 4))?;
    buffer.address();
    Ok(buffer)
}

/// Runs jobs that store through a pointer.
pub struct Worker<'a> {
    context: &'a Context,
    pub pool: CommandPool<'a>,
    pub pipeline: Pipeline<'a>,
    pub inputs: Buffer<'a>,
}

impl<'a> Worker<'a> {
    pub fn new(context: &'a Context) -> Result<Self> {
        Ok(Self {
            context,
            pool: context.command_pool("pool", context.queue())?,
            pipeline: Job::pipeline(context)?,
            inputs: context.buffer("inputs", POINTER_USAGE, Job::INPUT_SIZE)?,
        })
    }

    /// Writes the job's inputs, which no other job may be reading.
    pub fn feed(&self, job: Job) {
        self.inputs.write(0, &job.inputs());
    }

    pub fn record(&self, commands: &Commands, job: Job, answers: vk::DeviceAddress) {
        job.record(commands, &self.pipeline, [self.inputs.address(), answers]);
    }

    /// Records and submits, with no fence.
    pub fn submit(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        self.context.submit_batches(&[Batch::of(self.pool.record(record)?)], vk::Fence::null())
    }

    /// Feeds and runs a job, waits for it, and checks its answers, which go to `offset`.
    pub fn run(&self, job: Job, answers: &Buffer, offset: u64) -> Result<()> {
        self.feed(job);
        self.context.run(|commands| self.record(commands, job, answers.address() + offset))?;
        check_answers(job, answers, offset)
    }
}

pub fn check_answers(job: Job, answers: &Buffer, offset: u64) -> Result<()> {
    job.check(&answers.memory().read(offset, job.words as usize))
}

/// Runs jobs that reach their inputs and answers through descriptors.
pub struct BoundWorker<'a> {
    pub set: DescriptorSet<'a>,
    pub pipeline: Pipeline<'a>,
}

impl<'a> BoundWorker<'a> {
    pub fn new(context: &'a Context, inputs: &Buffer, answers: &Buffer) -> Result<Self> {
        let set = context.descriptor_set("set", &[inputs, answers].map(Descriptor::storage))?;
        Ok(Self { pipeline: Job::bound_pipeline(context, *set.layout)?, set })
    }

    pub fn record(&self, commands: &Commands, job: Job) {
        commands.bind_set(&self.pipeline, *self.set);
        job.record_bound(commands, &self.pipeline);
    }
}

/// Stores a word through a pointer that only memory holds: the first of a table.
pub struct Scatter<'a> {
    pub table: Buffer<'a>,
    pipeline: Pipeline<'a>,
}

impl<'a> Scatter<'a> {
    pub fn new(context: &'a Context, pointers: &[vk::DeviceAddress]) -> Result<Self> {
        Ok(Self {
            table: context.buffer_with("table", POINTER_USAGE, pointers)?,
            pipeline: context.compute_pipeline("scatter", shader!("scatter.comp"), &[])?,
        })
    }

    pub fn record(&self, commands: &Commands, value: u32) {
        commands.dispatch(&self.pipeline, &bytes![self.table.address(), value, 1u32], 1);
    }
}
