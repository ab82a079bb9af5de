//! Buffers that hold sound answers beside bytes which differ from run to run.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Job, POINTER_USAGE, bytes, check_eq, feature, shader};

use crate::common::{fetch, private, setup};

/// Job 1 fills the first half of `words`. Jobs 2 and 3 each fill one word there, side by side. Job 4 stores through a
/// pointer, and so could write the second half, which stays uninitialised.
pub fn words(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let (words, answers) = (private(&context, "words", 8192)?, private(&context, "answers", 256)?);
    let (job, pipeline) = (Job::small(4), Job::pipeline(&context)?);
    let inputs = context.buffer_with("inputs", POINTER_USAGE, &job.inputs())?;
    words.address();
    context.run(|commands| {
        for (number, offset, size) in [(1, 0, 4096), (2, 1024, 4), (3, 1028, 4)] {
            context.label_job(commands, number);
            commands.fill(&words, offset, size, number);
            commands.barrier();
        }
        job.record(commands, &pipeline, [inputs.address(), answers.address()]);
    })?;
    check_eq("the first word", &fetch(&context, &words)?[..1], &[1])
}

pub fn clock(arguments: Arguments) -> Result<()> {
    let setup = setup(arguments)?.extension(ash::khr::shader_clock::NAME);
    let clock = feature!(vk::PhysicalDeviceShaderClockFeaturesKHR, shader_subgroup_clock);
    let context = setup.feature(clock).build()?;
    let record = private(&context, "record", 32)?;
    let pipeline = context.compute_pipeline("clock", shader!("clock.comp"), &[])?;
    context.run(|commands| {
        commands.fill(&record, 0, record.size, 0);
        commands.barrier();
        context.label_job(commands, 1);
        commands.dispatch(&pipeline, &bytes![record.address(), 7u32], 1);
    })
}

pub fn tickets(arguments: Arguments) -> Result<()> {
    const COUNT: u32 = 60_000;
    let context = setup(arguments)?.build()?;
    let list = private(&context, "list", 4 * u64::from(COUNT + 1))?;
    let pipeline = context.compute_pipeline("tickets", shader!("tickets.comp"), &[])?;
    for number in 1..=4 {
        context.run(|commands| {
            commands.fill(&list, 0, 4, 0);
            commands.barrier();
            context.label_job(commands, number);
            commands.dispatch(&pipeline, &bytes![list.address(), number], COUNT);
        })?;
    }
    Ok(())
}
