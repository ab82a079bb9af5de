//! Submission N runs `job N`, which computes the buffer `link N` from the link before.

use anyhow::Result;
use ash::vk::{self, BufferUsageFlags as Usage};
use vkpin_demo::{Arguments, Batch, Descriptor, Job, MemoryKind, POINTER_USAGE, check_eq};

use crate::common::{fetch, setup};

fn job(number: u32) -> Job {
    Job { words: 1024, ..Job::small(number) }
}

pub fn run(mut arguments: Arguments) -> Result<()> {
    let length = arguments.number("--length", 8)?;
    let [is_bound, is_gated, is_read] =
        ["--bound", "--gated", "--read"].map(|it| arguments.flag(it));
    let is_abandoned = arguments.flag("--abandoned");
    let label = arguments.value("--label")?;
    let context = setup(arguments)?.build()?;
    // No transfer can read these as the program makes them.
    let usage = match is_bound {
        true => Usage::STORAGE_BUFFER,
        false => Usage::STORAGE_BUFFER | Usage::SHADER_DEVICE_ADDRESS,
    };
    let mut links = vec![context.buffer_with("seed", POINTER_USAGE, &job(0).inputs())?];
    for number in 1..=length {
        let usage = if is_read && number == length { POINTER_USAGE } else { usage };
        links.push(context.buffer_in(
            MemoryKind::Private,
            &format!("link {number}"),
            usage,
            job(0).size(),
        )?);
    }
    let sets = links
        .windows(2)
        .filter(|_| is_bound)
        .map(|pair| context.descriptor_set("set", &[&pair[0], &pair[1]].map(Descriptor::storage)));
    let sets = sets.collect::<Result<Vec<_>>>()?;
    let pipeline = match sets.first() {
        Some(set) => Job::bound_pipeline(&context, *set.layout)?,
        None => Job::pipeline(&context)?,
    };
    links.iter().filter(|_| !is_bound).for_each(|link| _ = link.address());

    let (pool, gate) = (context.command_pool("pool", context.queue())?, context.timeline("gate")?);
    for (index, pair) in links.windows(2).enumerate() {
        let job = job(index as u32 + 1);
        let batch = Batch::of(pool.record(|commands| {
            label.iter().for_each(|it| context.label(commands, &it.to_string_lossy()));
            match sets.get(index) {
                Some(set) => {
                    commands.bind_set(&pipeline, **set);
                    job.record_bound(commands, &pipeline)
                }
                None => job.record(commands, &pipeline, [pair[0].address(), pair[1].address()]),
            }
        })?);
        // The host lets three go at a time.
        let batch = if is_gated { batch.after(&gate, index as u64 / 3 + 1) } else { batch };
        context.submit_batches(&[batch], vk::Fence::null())?;
    }
    if is_abandoned {
        std::process::abort();
    }
    (1..=length.div_ceil(3)).try_for_each(|value| gate.signal(value.into()))?;
    context.wait_idle()?;
    let Some(last) = links.last().filter(|_| is_read) else { return Ok(()) };
    let step = |inputs: Vec<u32>, _| job(0).answers_to(&inputs[..Job::INPUTS as usize]);
    check_eq("the last link", &fetch(&context, last)?, &(0..length).fold(job(0).inputs(), step))
}
