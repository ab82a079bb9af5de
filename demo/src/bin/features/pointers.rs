//! Shaders follow pointers into buffers whose addresses do not come from ordinary memory. The results are copied to
//! an ordinary buffer, where the host reads them.

use anyhow::Result;
use ash::{khr, vk};
use vkpin_demo::{
    Arguments, Buffer, Context, Memory, Numbers, POINTER_USAGE, bytes, feature, shader,
};

use crate::common::setup;

/// Copies numbers to `offset` in the buffer, multiplies them there through a pointer, and copies them back. It is one
/// submission, since capture takes whatever changes in exportable memory between two for the host's doing.
fn scale_in(context: &Context, buffer: &Buffer, offset: u64) -> Result<()> {
    let numbers = Numbers::new(context, &format!("{}.numbers", buffer.name), 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    context.run(|commands| {
        let copy = |from: &Buffer, src_offset, to: &Buffer, dst_offset| {
            let region = vk::BufferCopy { src_offset, dst_offset, size: numbers.buffer.size };
            // SAFETY: the region is bound, and lies within both buffers.
            unsafe { context.device.cmd_copy_buffer(commands.handle, **from, **to, &[region]) };
            commands.barrier();
        };
        copy(&numbers.buffer, 0, buffer, offset);
        commands.dispatch(&scale, &bytes![buffer.address() + offset, 3_u32], Numbers::COUNT);
        copy(buffer, offset, &numbers.buffer, 0);
    })?;
    numbers.check(|number| 3 * number)
}

fn exportable<'a>(
    context: &'a Context,
    name: &str,
    size: u64,
    is_dedicated: bool,
) -> Result<(Buffer<'a>, Memory<'a>)> {
    let types = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;
    let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(types);
    let info = vk::BufferCreateInfo::default().size(size).usage(POINTER_USAGE);
    let buffer = context.buffer_from(name, &info.push_next(&mut external))?;
    let needs = buffer.requirements();
    let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(types);
    let mut flags =
        vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let mut dedication = vk::MemoryDedicatedAllocateInfo::default().buffer(*buffer);
    let info = vk::MemoryAllocateInfo::default()
        .allocation_size(needs.size)
        .memory_type_index(context.memory_type(needs.memory_type_bits)?)
        .push_next(&mut flags)
        .push_next(&mut export);
    let info = if is_dedicated { info.push_next(&mut dedication) } else { info };
    let memory = context.allocate_from(&format!("{name}.memory"), &info)?;
    buffer.bind(&memory, 0)?;
    buffer.address();
    Ok((buffer, memory))
}

pub fn in_exportable_memory(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.extension(khr::external_memory_fd::NAME).build()?;
    let buffers = [
        exportable(&context, "plain", 5000, false)?,
        exportable(&context, "dedicated", 70_000, true)?,
    ];
    buffers.iter().try_for_each(|(buffer, _)| scale_in(&context, buffer, 4096))
}

/// Only the last page of each buffer is bound.
pub fn in_sparse_buffers(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .feature(feature!(sparse_binding))
        .feature(feature!(sparse_residency_buffer))
        .queues_with(vk::QueueFlags::SPARSE_BINDING)
        .build()?;
    let flags = vk::BufferCreateFlags::SPARSE_BINDING | vk::BufferCreateFlags::SPARSE_RESIDENCY;
    let info = vk::BufferCreateInfo::default().flags(flags).usage(POINTER_USAGE);
    let mut alive = Vec::new();
    for (name, size) in [("small", 1 << 20), ("large", 1 << 29)] {
        let buffer = context.buffer_from(name, &info.size(size))?;
        buffer.address();
        let needs = buffer.requirements();
        let (page, flags) = (needs.alignment, vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let memory = context.allocate(&format!("{name}.page"), needs.size(page), flags)?;
        let last = vk::SparseMemoryBind::default().resource_offset(size - page).size(page);
        context.bind_pages(&buffer, &[last.memory(*memory)])?;
        alive.push((buffer, memory));
    }
    alive.iter().try_for_each(|(buffer, page)| scale_in(&context, buffer, buffer.size - page.size))
}
