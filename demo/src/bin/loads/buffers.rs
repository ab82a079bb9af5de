//! Very many buffers, each asked for its address. They have no debug names, as in a program that has shipped.

use std::hint::black_box;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Context, POINTER_USAGE, check_eq};

use crate::common::{Frames, address, context};

/// Destroys its buffer on drop, and its allocation if it has one.
struct Unnamed<'a> {
    context: &'a Context,
    buffer: vk::Buffer,
    requirements: vk::MemoryRequirements,
    memory: Option<vk::DeviceMemory>,
}

impl<'a> Unnamed<'a> {
    fn unbound(context: &'a Context, size: u64) -> Result<Self> {
        let info = vk::BufferCreateInfo::default().size(size).usage(POINTER_USAGE);
        // SAFETY: the create-info is valid, and so the buffer is.
        unsafe {
            let buffer = context.device.create_buffer(&info, None)?;
            let requirements = context.device.get_buffer_memory_requirements(buffer);
            Ok(Self { context, buffer, requirements, memory: None })
        }
    }

    fn allocated(context: &'a Context, size: u64) -> Result<Self> {
        let mut unnamed = Self::unbound(context, size)?;
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(unnamed.requirements.size)
            .memory_type_index(context.memory_type(unnamed.requirements.memory_type_bits)?)
            .push_next(&mut flags);
        // SAFETY: the allocate-info borrows all that it points to.
        let memory = unsafe { context.device.allocate_memory(&info, None) }?;
        unnamed.memory = Some(memory);
        unnamed.place(memory, 0)?;
        Ok(unnamed)
    }

    /// Binds the buffer and asks for its address.
    fn place(&self, memory: vk::DeviceMemory, offset: u64) -> Result<()> {
        // SAFETY: the buffer is unbound, and callers choose a place that meets its requirements.
        unsafe { self.context.device.bind_buffer_memory(self.buffer, memory, offset) }?;
        black_box(address(self.context, self.buffer));
        Ok(())
    }
}

impl Drop for Unnamed<'_> {
    fn drop(&mut self) {
        // SAFETY: the device never uses these objects, and this is their only owner.
        unsafe {
            self.context.device.destroy_buffer(self.buffer, None);
            if let Some(memory) = self.memory {
                self.context.device.free_memory(memory, None);
            }
        }
    }
}

/// Short-lived buffers of 256 bytes to 16 KiB, one after another round a ring.
pub fn suballocate(mut arguments: Arguments) -> Result<()> {
    let (count, submits) = (arguments.number("--count", 500_000)?, arguments.flag("--submit"));
    let context = context(arguments)?;
    let whole = Unnamed::unbound(&context, 64 << 20)?.requirements;
    let ring = context.allocate("ring", whole, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    let mut random = fastrand::Rng::with_seed(1);
    let mut next = 0u64;
    for _ in 0..count {
        let buffer = Unnamed::unbound(&context, 256 * random.u64(1..=64))?;
        let vk::MemoryRequirements { size, alignment, .. } = buffer.requirements;
        let aligned = next.next_multiple_of(alignment);
        let offset = if aligned + size <= ring.size { aligned } else { 0 };
        buffer.place(*ring, offset)?;
        next = offset + size;
    }
    submit_if(submits, &context)
}

pub fn churn(mut arguments: Arguments) -> Result<()> {
    const ALIVE: usize = 64;
    let count = arguments.number("--count", 50_000)?;
    let context = context(arguments)?;
    let mut random = fastrand::Rng::with_seed(1);
    let mut alive = Vec::new();
    for _ in 0..count {
        if alive.len() == ALIVE {
            alive.swap_remove(random.usize(..ALIVE));
        }
        alive.push(Unnamed::allocated(&context, 4096 * random.u64(1..=32))?);
    }
    Ok(())
}

pub fn alive(mut arguments: Arguments) -> Result<()> {
    let (count, submits) = (arguments.number("--count", 100_000)?, arguments.flag("--submit"));
    let context = context(arguments)?;
    let _all =
        (0..count).map(|_| Unnamed::allocated(&context, 4096)).collect::<Result<Vec<_>>>()?;
    submit_if(submits, &context)
}

/// Gives `vkpin trim` something to leave out and something to keep.
fn submit_if(is_wanted: bool, context: &Context) -> Result<()> {
    const SUBMISSIONS: u32 = 6;
    if !is_wanted {
        return Ok(());
    }
    let (filled, frames) = (context.buffer("filled", POINTER_USAGE, 4)?, Frames::new(context)?);
    (1..=SUBMISSIONS).try_for_each(|value| {
        frames.run(|commands| commands.fill(&filled, 0, 4, value))?;
        check_eq("filled", &filled.read(), &[value])
    })
}
