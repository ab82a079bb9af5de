//! Very many cheap calls.

use std::thread;

use anyhow::Result;
use vkpin_demo::{Arguments, Context, POINTER_USAGE, Pipeline, check_eq, shader};

use crate::common::{Frames, address, context};

const OBJECTS: u32 = 20_000;

pub fn run(mut arguments: Arguments, threads: u32) -> Result<()> {
    let count = arguments.number("--count", 200)?;
    let context = &context(arguments)?;
    let pipeline = &context.compute_pipeline("calls", shader!("load_calls.comp"), &[])?;
    let share = move |first| submit(context, pipeline, (first..count).step_by(threads as usize));
    thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|first| scope.spawn(move || share(first))).collect();
        share(0)?;
        others.into_iter().try_for_each(|other| other.join().expect("no thread panics"))
    })
}

fn submit(
    context: &Context,
    pipeline: &Pipeline,
    numbers: impl Iterator<Item = u32>,
) -> Result<()> {
    let result = context.buffer("result", POINTER_USAGE, 4)?;
    let [low, high]: [u32; 2] = bytemuck::cast(address(context, *result));
    result.memory().pointer();
    let frames = Frames::new(context)?;
    for frame in numbers {
        frames.run(|commands| {
            commands.bind(pipeline, &[]);
            for object in 1..=OBJECTS {
                commands.push(*pipeline.layout, bytemuck::bytes_of(&[low, high, object, frame]));
            }
            // SAFETY: the command buffer is recording, with a pipeline bound.
            unsafe { commands.device.cmd_dispatch(commands.handle, 1, 1, 1) };
            commands.barrier();
        })?;
        check_eq("result", &result.read(), &[OBJECTS + frame])?;
    }
    Ok(())
}
