//! A stream of fresh data, of which only a small checksum lasts.

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Owned};

use crate::checksum::{Checksum, Sums};
use crate::common::{announce_late, noise, private, setup};

const LATE_ROUNDS: u32 = 3;

/// What one submission in flight needs for itself.
struct Slot<'a> {
    staging: Buffer<'a>,
    copy: Buffer<'a>,
    commands: vk::CommandBuffer,
    done: Owned<'a, vk::Fence>,
    pending: Option<Sums>,
}

impl Slot<'_> {
    fn finish(&mut self, context: &Context) -> Result<()> {
        let Some(expected) = self.pending.take() else { return Ok(()) };
        context.wait(*self.done)?;
        expected.check(&self.copy)
    }
}

pub fn run(mut arguments: Arguments) -> Result<()> {
    let count = arguments.number("--count", 400)?;
    let size = u64::from(arguments.number("--kib", 256)?) << 10;
    let in_flight = arguments.number("--in-flight", 1)?;
    ensure!(count > 0 && size > 0 && in_flight > 0, "--count, --kib and --in-flight cannot be 0");
    let context = setup(arguments)?.build()?;
    let (checksum, data) = (Checksum::new(&context)?, private(&context, "data", size)?);
    let pool = context.command_pool("rounds", context.queue())?;
    let slot = |index| {
        let usage = vk::BufferUsageFlags::TRANSFER_SRC;
        Ok(Slot {
            staging: context.buffer(&format!("staging.{index}"), usage, size)?,
            copy: Checksum::copy(&context, &format!("copy.{index}"))?,
            commands: pool.allocate(vk::CommandBufferLevel::PRIMARY)?,
            done: context.fence(&format!("done.{index}"))?,
            pending: None,
        })
    };
    let mut slots = (0..in_flight).map(slot).collect::<Result<Vec<_>>>()?;

    let mut sums = Sums::new();
    for round in 0..count {
        let slot = &mut slots[(round % in_flight) as usize];
        slot.finish(&context)?;
        let words = noise(round, size);
        slot.staging.write(0, &words);
        pool.record_into(slot.commands, &Default::default(), |commands| {
            if round == 0 {
                checksum.start(commands);
            }
            commands.copy(&slot.staging, &data);
            checksum.fold(commands, data.address(), size, &slot.copy);
        })?;
        if round == count.saturating_sub(LATE_ROUNDS) {
            announce_late(&context);
        }
        let commands = [slot.commands];
        let submit = vk::SubmitInfo::default().command_buffers(&commands);
        context.submit(context.queue(), submit, *slot.done)?;
        sums.fold(&words);
        slot.pending = Some(sums);
    }
    // The oldest first.
    slots.rotate_left((count % in_flight) as usize);
    slots.iter_mut().try_for_each(|slot| slot.finish(&context))
}
