//! Much memory and little to keep: the same bytes nine times, zeros, and data whose buffers are destroyed.

use anyhow::Result;
use ash::vk::{self, BufferUsageFlags as Usage, ImageLayout as Layout};
use vkpin_demo::{Arguments, COLOR_FORMAT, Context, Memory};

use crate::bound::{Bound, flat};
use crate::checksum::{Checksum, Sums};
use crate::common::{announce_late, corner, noise, private, private_memory, setup, upload};

const MIB: u64 = 1 << 20;
const EXTENT: vk::Extent2D = vk::Extent2D { width: 1024, height: 512 };
const REPEATED: u64 = 4 * (EXTENT.width * EXTENT.height) as u64;

/// Fills a buffer with noise and destroys it. Its allocation is returned.
fn abandoned<'a>(context: &'a Context, name: &str, seed: u32) -> Result<Memory<'a>> {
    let buffer = context.unbound_buffer(name, Usage::TRANSFER_DST, 16 * MIB)?;
    let memory = private_memory(context, name, buffer.requirements(), None)?;
    buffer.bind(&memory, 0)?;
    upload(context, &noise(seed, buffer.size), &[&buffer])?;
    Ok(memory)
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = &setup(arguments)?.build()?;
    let words = noise(0, REPEATED);
    let twins = (0..8).map(|index| private(context, &format!("twin.{index}"), REPEATED));
    let twins = twins.collect::<Result<Vec<_>>>()?;
    upload(context, &words, &Vec::from_iter(&twins))?;
    let usage = vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST;
    let image = Bound::new(context, "twin.image", &flat(COLOR_FORMAT, EXTENT, usage), false)?;
    let (blank, checksum) = (private(context, "zeros", 32 * MIB)?, Checksum::new(context)?);
    let resting = Layout::TRANSFER_DST_OPTIMAL;
    context.run(|commands| {
        commands.transition(*image.handle, image.range, [Layout::UNDEFINED, resting]);
        commands.copy_to_image(&twins[0], *image.handle, &[corner(EXTENT)]);
        commands.fill(&blank, 0, blank.size, 0);
        checksum.start(commands);
    })?;
    drop(abandoned(context, "freed", 1)?);
    let _kept = abandoned(context, "kept", 2)?;

    announce_late(context);
    let (texels, copy) = (private(context, "texels", REPEATED)?, Checksum::copy(context, "copy")?);
    context.run(|commands| {
        commands.transition(*image.handle, image.range, [resting, Layout::TRANSFER_SRC_OPTIMAL]);
        commands.copy_from_image(*image.handle, &texels, &[corner(EXTENT)]);
        commands.barrier();
        for buffer in twins.iter().chain([&texels, &blank]) {
            checksum.fold(commands, buffer.address(), buffer.size, &copy);
        }
    })?;
    let mut sums = Sums::new();
    (0..=twins.len()).for_each(|_| sums.fold(&words));
    sums.fold(&vec![0; blank.size as usize / 4]);
    sums.check(&copy)
}
