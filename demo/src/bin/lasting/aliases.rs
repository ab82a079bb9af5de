//! Buffers that a shader fills through their addresses, in memory where an image still has a layout.

use anyhow::Result;
use ash::vk::{self, ImageLayout as Layout};
use vkpin_demo::{
    Arguments, COLOR_FORMAT, Context, Image, Job, MemoryKind, POINTER_USAGE, Pipeline,
};

use crate::bound::flat;
use crate::common::{Late, finish, setup, zeros};

const HEAP: u64 = 1 << 16;
/// Its rows have padding.
const EXTENT: vk::Extent2D = vk::Extent2D { width: 9, height: 9 };

fn overwritten<'a>(
    context: &'a Context,
    pipeline: &Pipeline,
    name: &str,
    size: u64,
) -> Result<Late<'a>> {
    let buffer = context.unbound_buffer(name, POINTER_USAGE, size)?;
    let needs = context.prefer(MemoryKind::Private, buffer.requirements().size(HEAP));
    let memory = context.allocate(name, needs, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    buffer.bind(&memory, 0)?;
    let info = flat(COLOR_FORMAT, EXTENT, vk::ImageUsageFlags::TRANSFER_DST);
    // SAFETY: the create-info is valid, and the memory has room for so small an image.
    let image = unsafe {
        let image = context.own(name, context.device.create_image(&info, None)?)?;
        context.device.bind_image_memory(*image, *memory, 0).map(|()| image)?
    };
    context.run(|commands| {
        commands.transition(*image, Image::COLOR_RANGE, [Layout::UNDEFINED, Layout::GENERAL])
    })?;

    let job = Job { words: size as u32 / 4, ..Job::small(1) };
    let inputs = context.buffer_with(&format!("{name}.inputs"), POINTER_USAGE, &job.inputs())?;
    context.run(|commands| job.record(commands, pipeline, [inputs.address(), buffer.address()]))?;
    let answers = zeros(context, &format!("{name}.answers"), size)?;
    Ok(Box::new(move || {
        context.run(|commands| commands.copy(&buffer, &answers))?;
        drop((image, buffer, memory));
        job.check(&answers.read())
    }))
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = &setup(arguments)?.build()?;
    let pipeline = &Job::pipeline(context)?;
    finish(
        context,
        [
            overwritten(context, pipeline, "part", 4096)?,
            overwritten(context, pipeline, "all", HEAP)?,
        ],
    )
}
