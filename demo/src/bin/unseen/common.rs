//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, MemoryKind, POINTER_USAGE, Setup};

/// For a scenario that has taken all the arguments that it knows.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    Ok(Setup::new("unseen", vk::API_VERSION_1_2)?.device_addresses().timelines())
}

/// A buffer that the host cannot map, on a device that has such memory.
pub fn private<'a>(context: &'a Context, name: &str, size: u64) -> Result<Buffer<'a>> {
    context.buffer_in(MemoryKind::Private, name, POINTER_USAGE, size)
}

/// The words of a private buffer.
pub fn fetch(context: &Context, buffer: &Buffer) -> Result<Vec<u32>> {
    let copy = context.buffer("copy", vk::BufferUsageFlags::TRANSFER_DST, buffer.size)?;
    context.run(|commands| commands.copy(buffer, &copy))?;
    Ok(copy.read())
}
