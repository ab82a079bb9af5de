//! A running checksum on the device, and the same on the host.

use anyhow::Result;
use vkpin_demo::{Buffer, Commands, Context, POINTER_USAGE, Pipeline, bytes, check_eq, shader};

use crate::common::private;

const LANES: usize = 64;
const SIZE: u64 = 4 * LANES as u64;
/// Not zero, so that even zeros change the sums.
const START: u32 = 1;

/// After [`Checksum::start`], no command names the sums: a shader finds them through a pointer in another buffer.
pub struct Checksum<'a> {
    sums: Buffer<'a>,
    table: Buffer<'a>,
    pipeline: Pipeline<'a>,
}

impl<'a> Checksum<'a> {
    pub fn new(context: &'a Context) -> Result<Self> {
        Ok(Self {
            sums: private(context, "sums", SIZE)?,
            table: private(context, "table", 8)?,
            pipeline: context.compute_pipeline("fold", shader!("fold.comp"), &[])?,
        })
    }

    /// A mapped buffer for [`Checksum::fold`] to copy the sums to.
    pub fn copy(context: &'a Context, name: &str) -> Result<Buffer<'a>> {
        context.buffer_with(name, POINTER_USAGE, &[0u32; LANES])
    }

    pub fn start(&self, commands: &Commands) {
        let pointer = bytes![self.sums.address()];
        // SAFETY: the command buffer is recording, and the table has room for a pointer.
        unsafe { commands.device.cmd_update_buffer(commands.handle, *self.table, 0, &pointer) };
        commands.fill(&self.sums, 0, SIZE, START);
    }

    /// Folds in `size` bytes at an address.
    pub fn fold(&self, commands: &Commands, address: u64, size: u64, copy: &Buffer) {
        // lavapipe ends any loop after 65,535 turns.
        const PIECE: u64 = 32_768 * SIZE;
        for first in (0..size).step_by(PIECE as usize) {
            let words = (PIECE.min(size - first) / 4) as u32;
            let constants = bytes![address + first, self.table.address(), copy.address(), words];
            commands.dispatch(&self.pipeline, &constants, 1);
        }
    }
}

/// What the sums of a [`Checksum`] should be.
#[derive(Clone, Copy)]
pub struct Sums([u32; LANES]);

impl Sums {
    pub fn new() -> Self {
        Self([START; LANES])
    }

    pub fn fold(&mut self, mut words: &[u32]) {
        // An iterator takes several times as long in a debug build.
        let mut lane = 0;
        while let [word, rest @ ..] = words {
            let sum = &mut self.0[lane];
            *sum = sum.wrapping_mul(0x9e37_79b3).wrapping_add(*word);
            (lane, words) = ((lane + 1) % LANES, rest);
        }
    }

    pub fn check(&self, copy: &Buffer) -> Result<()> {
        check_eq(&copy.name, &copy.read(), &self.0)
    }
}
