//! Answers in memory that the driver is not alone in knowing.

use std::thread;
use std::time::Duration;

use anyhow::Result;
use ash::{ext, khr, vk};
use vkpin_demo::{Arguments, Batch, EXTERNAL_SIZE, Job, check_eq};

use crate::common::{BoundWorker, filled, setup};

/// `imported transfer|shader`: reads three frames back through host memory that it imports and never maps.
pub fn imported(mut arguments: Arguments) -> Result<()> {
    const WORDS: usize = EXTERNAL_SIZE as usize / 4;
    let is_shader = arguments.scenario(&[("transfer", false), ("shader", true)])?;
    let context = setup(arguments)?.extension(ext::external_memory_host::NAME).build()?;
    let (mut import, types) = context.host_pages(EXTERNAL_SIZE)?;
    let pages = import.p_host_pointer.cast::<u32>();
    let (frame, _memory) =
        context.external_buffer("frame", (import.handle_type, types), &mut import)?;
    let inputs = filled(&context, "inputs", Job::INPUT_SIZE, 0)?;
    let worker = BoundWorker::new(&context, &inputs, &frame)?;
    for number in 1..=3 {
        let job = Job { words: WORDS as u32, ..Job::small(number) };
        inputs.write(0, &job.inputs());
        context.run(|commands| match is_shader {
            true => worker.record(commands, job),
            false => {
                context.label_job(commands, number);
                commands.fill(&frame, 0, EXTERNAL_SIZE, number);
            }
        })?;
        // SAFETY: the pages hold this many words, and the device is idle.
        let seen = unsafe { std::slice::from_raw_parts(pages, WORDS) };
        check_eq("the frame", seen, &if is_shader { job.answers() } else { vec![number; WORDS] })?;
    }
    Ok(())
}

/// `exportable [--exported] [--mapped]`: each of a dozen submissions in flight takes the state in an exportable buffer
/// one step further.
pub fn exportable(mut arguments: Arguments) -> Result<()> {
    const FIRST: u32 = 7;
    let (is_exported, is_mapped) = (arguments.flag("--exported"), arguments.flag("--mapped"));
    let context = setup(arguments)?.extension(khr::external_memory_fd::NAME).build()?;
    let (state, memory) = context.exportable_buffer("state")?;
    let _descriptor = is_exported.then(|| context.export(&memory)).transpose()?;
    if is_mapped {
        memory.pointer();
    }
    let next = filled(&context, "next", Job::slow(1).size(), 0)?;
    let worker = BoundWorker::new(&context, &state, &next)?;
    let pool = context.command_pool("pool", context.queue())?;
    context.run(|commands| {
        commands.fill(&state, 0, state.size, FIRST);
        // A CPU driver compiles the shader now, and not while all the steps queue up behind the first.
        worker.record(commands, Job::small(0));
    })?;

    // The last workgroup's answers become the state, so a write to it at any time during a job spoils the outcome.
    let kept = Job::slow(1).size() - Job::INPUT_SIZE;
    let region = [vk::BufferCopy::default().src_offset(kept).size(Job::INPUT_SIZE)];
    let jobs = (1..=12).map(Job::slow);
    for job in jobs.clone() {
        let commands = pool.record(|commands| {
            worker.record(commands, job);
            // SAFETY: the command buffer is recording, and the region lies within both buffers.
            unsafe { commands.device.cmd_copy_buffer(commands.handle, *next, *state, &region) };
        })?;
        context.submit_batches(&[Batch::of(commands)], vk::Fence::null())?;
        // The rest of a frame, so that some steps end between two submissions and others do not.
        thread::sleep(Duration::from_millis(u64::from(job.number % 4) * 5));
    }
    context.wait_idle()?;
    let step = |state: Vec<u32>, job: Job| job.answers_to(&state).split_off(kept as usize / 4);
    let expected = jobs.fold(vec![FIRST; Job::INPUTS as usize], step);
    check_eq("the last step", &next.memory().read(kept, expected.len()), &expected)?;
    if is_mapped {
        check_eq("the state", &memory.read(0, expected.len()), &expected)?;
    }
    Ok(())
}
