//! Small jobs beside much mapped memory that they only read, as in inference.

use std::time::Instant;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{
    Arguments, Buffer, Descriptor, MemoryKind, POINTER_USAGE, bytes, check_eq, shader,
};

use crate::common::{Frames, address, context, print_seconds};

const LOOKUPS: u32 = 16;
const BLOCK_WORDS: u32 = 1 << 14;
/// These jobs are not timed. The first hands over the weights and compiles the shader.
const WARM_UP: u32 = 3;

/// The weights repeat in blocks, so that a large trace is not what is measured.
fn weight(index: u32) -> u32 {
    (index % BLOCK_WORDS).wrapping_mul(0x9e37_79b1) | 0x0101_0101
}

fn write_weights(weights: &Buffer) {
    let block = Vec::from_iter((0..BLOCK_WORDS).map(weight));
    for offset in (0..weights.size).step_by(size_of_val(&block[..])) {
        weights.write(offset, &block);
    }
}

pub fn run(mut arguments: Arguments) -> Result<()> {
    // Each shader, and how many of the three descriptors it has.
    let (code, bindings) = arguments.scenario(&[
        ("pointer", (shader!("weights_pointer.comp"), 2)),
        ("descriptor", (shader!("weights_descriptor.comp"), 3)),
        ("storing", (shader!("weights_storing.comp"), 1)),
    ])?;
    let (mib, count) = (arguments.number("--mib", 256)?, arguments.number("--count", 200)?);
    ensure!((1..4096).contains(&mib), "--mib needs a number from 1 to 4095");
    let is_private = arguments.flag("--private");
    let context = context(arguments)?;
    let size = 4 * u64::from(LOOKUPS);
    let buffer = |kind, name, size| context.buffer_in(kind, name, POINTER_USAGE, size);
    let weights = buffer(MemoryKind::Video, "weights", u64::from(mib) << 20)?;
    write_weights(&weights);
    let indices = buffer(MemoryKind::Video, "indices", size)?;
    let kind = if is_private { MemoryKind::Private } else { MemoryKind::Video };
    let found = buffer(kind, "found", size)?;
    if !is_private {
        // Now, since what a first mapping uncovers is read in another way.
        found.memory().pointer();
    }
    let descriptors = [&indices, &found, &weights].map(Descriptor::storage);
    let set = context.descriptor_set("set", &descriptors[..bindings])?;
    let pipeline = context.compute_pipeline("weights", code, &[*set.layout])?;
    let constants = bytes![address(&context, *weights), address(&context, *found)];
    let frames = Frames::new(&context)?;

    let (mut random, mut expected) = (fastrand::Rng::with_seed(1), Vec::new());
    let mut start = Instant::now();
    for job in 0..WARM_UP + count {
        if job == WARM_UP {
            start = Instant::now();
        }
        let chosen = Vec::from_iter((0..LOOKUPS).map(|_| random.u32(..mib << 18)));
        indices.write(0, &chosen);
        frames.run(|commands| {
            commands.bind_set(&pipeline, *set);
            commands.dispatch(&pipeline, &constants, 1);
        })?;
        expected = Vec::from_iter(chosen.into_iter().map(weight));
        if !is_private {
            check_eq("found", &found.read(), &expected)?;
        }
    }
    print_seconds(start.elapsed());
    if is_private {
        let usage = vk::BufferUsageFlags::TRANSFER_DST;
        let copy = context.buffer_in(MemoryKind::Cached, "copy", usage, size)?;
        copy.memory().pointer();
        frames.run(|commands| commands.copy(&found, &copy))?;
        check_eq("found", &copy.read(), &expected)?;
    }
    Ok(())
}
