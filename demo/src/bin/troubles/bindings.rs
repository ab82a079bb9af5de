//! Resources whose bindings depend on what the driver requires.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, COLOR_FORMAT, POINTER_USAGE, feature};

use crate::common::{checked_work, setup};

/// Where two resources lie in one allocation, and the order in which they are bound.
struct Layout {
    /// From the start of one to that of the other, and the size of the allocation, in their size.
    stride: u64,
    room: u64,
    order: [usize; 2],
    uses_bind2: bool,
}

impl Layout {
    /// `[--stride N] [--room N] [--backwards] [--bind2]`
    fn of(arguments: &mut Arguments) -> Result<Self> {
        Ok(Self {
            stride: arguments.number("--stride", 1)?.into(),
            room: arguments.number("--room", 2)?.into(),
            order: if arguments.flag("--backwards") { [1, 0] } else { [0, 1] },
            uses_bind2: arguments.flag("--bind2"),
        })
    }

    fn offset(&self, index: usize, size: u64) -> u64 {
        index as u64 * self.stride * size
    }
}

pub fn images(mut arguments: Arguments) -> Result<()> {
    let layout = Layout::of(&mut arguments)?;
    let context = setup(arguments)?.build()?;
    let (device, _work) = (&context.device, checked_work(&context, "numbers")?);
    let info = vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(COLOR_FORMAT)
        .extent(vk::Extent3D { width: 256, height: 256, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(vk::ImageUsageFlags::SAMPLED);
    // SAFETY: the images are alike, and each is bound once, within the memory.
    unsafe {
        let image = |name| context.own(name, device.create_image(&info, None)?);
        let images = [image("left")?, image("right")?];
        let needs = device.get_image_memory_requirements(*images[0]);
        let size = needs.size.next_multiple_of(needs.alignment);
        let memory =
            context.allocate("atlas", needs.size(size * layout.room), Default::default())?;
        for index in layout.order {
            let (image, offset) = (*images[index], layout.offset(index, size));
            let info = vk::BindImageMemoryInfo::default().image(image).memory(*memory);
            match layout.uses_bind2 {
                true => device.bind_image_memory2(&[info.memory_offset(offset)])?,
                false => device.bind_image_memory(image, *memory, offset)?,
            }
        }
    }
    Ok(())
}

/// With `--odd`, it binds as a program does that never asks: the buffers' size is not a multiple of anything.
pub fn buffers(mut arguments: Arguments) -> Result<()> {
    let size = if arguments.flag("--odd") { 4099 } else { 4096 };
    let layout = Layout::of(&mut arguments)?;
    let context = setup(arguments)?.build()?;
    let buffer = |name| context.unbound_buffer(name, POINTER_USAGE, size);
    let buffers = [buffer("left")?, buffer("right")?];
    let needs = buffers[0].requirements().size(size * layout.room);
    let memory = context.allocate("pool", needs, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    for index in layout.order {
        let (buffer, offset) = (&buffers[index], layout.offset(index, size));
        let info = vk::BindBufferMemoryInfo::default().buffer(**buffer).memory(*memory);
        match layout.uses_bind2 {
            // SAFETY: the buffer is unbound, and lies within the memory.
            true => unsafe { context.device.bind_buffer_memory2(&[info.memory_offset(offset)]) }?,
            false => buffer.bind(&memory, offset)?,
        }
        buffer.address();
    }
    Ok(())
}

pub fn sparse(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.feature(feature!(sparse_binding)).build()?;
    let info = vk::BufferCreateInfo::default()
        .flags(vk::BufferCreateFlags::SPARSE_BINDING)
        .usage(vk::BufferUsageFlags::STORAGE_BUFFER)
        .size(1 << 20);
    let _terrain = context.buffer_from("terrain", &info)?;
    checked_work(&context, "numbers").map(drop)
}
