//! Random work on the buffers that are bound. The host reads a sample of them after each submission.

use anyhow::Result;
use ash::vk;
use fastrand::Rng;
use vkpin_demo::{Buffer, Commands, Context, Memory, POINTER_USAGE, Pipeline, bytes, shader};

const SAMPLES: u64 = 4;
/// The most bytes that one command or write takes.
const WINDOW: u64 = 4096;

pub struct Worker<'a> {
    context: &'a Context,
    offset: Pipeline<'a>,
    samples: Buffer<'a>,
}

/// The offset and the size of some whole words among `size` bytes, which are at least four.
fn window(random: &mut Rng, size: u64) -> (u64, u64) {
    let words = random.u64(1..=size.min(WINDOW) / 4);
    (4 * random.u64(..=size / 4 - words), 4 * words)
}

impl<'a> Worker<'a> {
    pub fn new(context: &'a Context) -> Result<Self> {
        let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
        Ok(Self {
            context,
            offset,
            samples: context.buffer("samples", POINTER_USAGE, SAMPLES * WINDOW)?,
        })
    }

    /// For a buffer in memory that the host cannot map, whose contents are not known.
    pub fn clear(&self, buffer: &Buffer) -> Result<()> {
        self.context.run(|commands| commands.fill(buffer, 0, vk::WHOLE_SIZE, 0))
    }

    /// Some of the bytes may be no buffer's yet.
    pub fn write(&self, random: &mut Rng, memory: &Memory) -> Result<()> {
        let (offset, size) = window(random, memory.size);
        memory.write(offset, &Vec::from_iter((0..size).map(|_| random.u8(..))));
        memory.flush()
    }

    /// Each of `buffers` has memory, an address and at least four bytes.
    pub fn submit(&self, random: &mut Rng, buffers: &[&Buffer]) -> Result<()> {
        self.context.run(|commands| {
            let changed = buffers[random.usize(..buffers.len())];
            let (offset, size) = window(random, changed.size);
            match random.u8(..3) {
                0 => commands.fill(changed, offset, size, random.u32(..)),
                1 => commands.dispatch(
                    &self.offset,
                    &bytes![changed.address() + offset, random.u32(..)],
                    size as u32 / 4,
                ),
                _ => copy(commands, (&self.samples, 0), (changed, offset), size),
            }
            commands.barrier();
            for index in 0..SAMPLES {
                let sampled = buffers[random.usize(..buffers.len())];
                let (offset, size) = window(random, sampled.size);
                copy(commands, (sampled, offset), (&self.samples, index * WINDOW), size);
            }
        })?;
        std::hint::black_box(self.samples.read::<u32>());
        Ok(())
    }
}

fn copy(
    commands: &Commands,
    (from, src_offset): (&Buffer, u64),
    (to, dst_offset): (&Buffer, u64),
    size: u64,
) {
    let region = vk::BufferCopy { src_offset, dst_offset, size };
    // SAFETY: the buffers have these bytes, in different allocations.
    unsafe { commands.device.cmd_copy_buffer(commands.handle, **from, **to, &[region]) }
}
