//! The ways in which a buffer can lie in memory.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{POINTER_USAGE, check_eq, feature};

use crate::common::{arena, each_size, setup, take_addresses};

pub fn plain() -> Result<()> {
    let context = setup()?.build()?;
    take_addresses(&each_size("plain", |name, size| context.buffer(name, POINTER_USAGE, size))?);
    Ok(())
}

pub fn suballocated() -> Result<()> {
    let context = setup()?.build()?;
    let mut alive = Vec::new();
    for prefix in ["first", "second"] {
        let buffers =
            each_size(prefix, |name, size| context.unbound_buffer(name, POINTER_USAGE, size))?;
        let (memory, offsets) = arena(&context, &format!("{prefix}.arena"), &buffers)?;
        std::iter::zip(&buffers, offsets)
            .try_for_each(|(buffer, offset)| buffer.bind(&memory, offset))?;
        take_addresses(&buffers);
        alive.push((buffers, memory));
    }
    Ok(())
}

/// Each owner shares its memory with a twin of the same size and with a window onto its second half.
pub fn aliased() -> Result<()> {
    let context = setup()?.build()?;
    let mut alive = Vec::new();
    for (index, size) in [8192, 1 << 20, 73_728].into_iter().enumerate() {
        let owner = context.buffer(&format!("owner.{index}"), POINTER_USAGE, size)?;
        let twin = context.unbound_buffer(&format!("twin.{index}"), POINTER_USAGE, size)?;
        let window = context.unbound_buffer(&format!("window.{index}"), POINTER_USAGE, 512)?;
        twin.bind(owner.memory(), 0)?;
        window.bind(owner.memory(), size / 2)?;
        let buffers = [window, twin, owner];
        take_addresses(&buffers);
        alive.push(buffers);
    }

    let [window, _, owner] = &alive[0];
    let numbers: Vec<u32> = (1..=128).collect();
    let source = context.buffer_with("source", vk::BufferUsageFlags::TRANSFER_SRC, &numbers)?;
    context.run(|commands| commands.copy(&source, window))?;
    check_eq(
        "the owner's second half",
        &owner.memory().read(owner.size / 2, numbers.len()),
        &numbers,
    )
}

pub fn dedicated() -> Result<()> {
    let context = setup()?.build()?;
    each_size("dedicated", |name, size| {
        let buffer = context.unbound_buffer(name, POINTER_USAGE, size)?;
        let requirements = buffer.requirements();
        let mut dedication = vk::MemoryDedicatedAllocateInfo::default().buffer(*buffer);
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(requirements.size)
            .memory_type_index(context.memory_type(requirements.memory_type_bits)?)
            .push_next(&mut flags)
            .push_next(&mut dedication);
        let memory = context.allocate_from(&format!("{name}.memory"), &info)?;
        buffer.bind(&memory, 0)?;
        buffer.address();
        Ok((buffer, memory))
    })
    .map(drop)
}

/// Allocates no memory at all, so only the buffers' own opaque addresses can bring these addresses back.
pub fn sparse() -> Result<()> {
    let context = setup()?.feature(feature!(sparse_binding)).build()?;
    let info = vk::BufferCreateInfo::default()
        .flags(vk::BufferCreateFlags::SPARSE_BINDING)
        .usage(POINTER_USAGE);
    take_addresses(&each_size("sparse", |name, size| context.buffer_from(name, &info.size(size)))?);
    Ok(())
}

/// Each round frees every other buffer and makes as many again, so addresses get several owners in turn.
pub fn reuse() -> Result<()> {
    let context = setup()?.build()?;
    let mut alive = each_size("round.0", |name, size| context.buffer(name, POINTER_USAGE, size))?;
    take_addresses(&alive);
    for round in 1..=4 {
        let mut sizes: Vec<_> = alive.iter().step_by(2).map(|buffer| buffer.size).collect();
        alive = alive.into_iter().skip(1).step_by(2).collect();
        if round % 2 == 0 {
            sizes.reverse();
            sizes[0] += 5000 * round;
        }
        for (index, size) in sizes.into_iter().enumerate() {
            alive.push(context.buffer(&format!("round.{round}.{index}"), POINTER_USAGE, size)?);
        }
        take_addresses(&alive);
    }
    Ok(())
}
