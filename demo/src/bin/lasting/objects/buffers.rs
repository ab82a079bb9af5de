//! Buffers that are bound in unusual ways, and bytes that for a while belong to no buffer.

use std::iter::zip;

use anyhow::Result;
use ash::vk::{self, BufferUsageFlags as Usage};
use vkpin_demo::{Buffer, Context, check_eq};

use crate::common::{Late, noise, private_memory, upload, zeros};

const SIZE: u64 = 5000;

fn unbound<'a>(context: &'a Context, name: &str) -> Result<Buffer<'a>> {
    context.unbound_buffer(name, Usage::TRANSFER_SRC | Usage::TRANSFER_DST, SIZE)
}

pub fn early(context: &Context) -> Result<Late<'_>> {
    let forerunner = unbound(context, "forerunner")?;
    let needs = forerunner.requirements();
    let second = needs.size.next_multiple_of(needs.alignment);
    let reused = private_memory(context, "reused", needs.size(2 * second), None)?;
    forerunner.bind(&reused, second)?;

    let dedicated = unbound(context, "dedicated")?;
    let owner = vk::MemoryDedicatedAllocateInfo::default().buffer(*dedicated);
    let dedication = private_memory(context, "dedicated", needs, Some(owner))?;
    dedicated.bind(&dedication, 0)?;

    let (doomed, survivor) = (unbound(context, "pair.doomed")?, unbound(context, "pair.survivor")?);
    let shared = private_memory(context, "pair", needs.size(2 * second), None)?;
    let binds = [(*doomed, 0), (*survivor, second)].map(|(buffer, offset)| {
        vk::BindBufferMemoryInfo::default().buffer(buffer).memory(*shared).memory_offset(offset)
    });
    // SAFETY: both buffers are unbound, and the memory has room for both.
    unsafe { context.device.bind_buffer_memory2(&binds) }?;

    for (seed, buffer) in (0..).zip([&forerunner, &dedicated, &survivor, &doomed]) {
        upload(context, &noise(seed, SIZE), &[buffer])?;
    }

    Ok(Box::new(move || {
        let _alive = (dedication, shared);
        let heir = unbound(context, "heir")?;
        heir.bind(&reused, second)?;
        let sources = [heir, dedicated, survivor];
        let copies = sources.iter().map(|it| zeros(context, &format!("{}.copy", it.name), SIZE));
        let copies = copies.collect::<Result<Vec<_>>>()?;
        context.run(|commands| {
            zip(&sources, &copies).for_each(|(from, to)| commands.copy(from, to))
        })?;
        zip(0.., &copies)
            .try_for_each(|(seed, copy)| check_eq(&copy.name, &copy.read(), &noise(seed, SIZE)))
    }))
}
