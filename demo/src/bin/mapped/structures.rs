//! Answers in memory that once held something of an acceleration structure, whose bytes no two runs share.

#[allow(dead_code, reason = "the other program uses the rest")]
#[path = "../features/geometry.rs"]
mod geometry;

use anyhow::Result;
use ash::vk::{self, CopyAccelerationStructureModeKHR as Mode};
use geometry::{ALIGNMENT, Built, Geometry, INPUT_USAGE};
use vkpin_demo::{Arguments, Buffer, Context, Job, POINTER_USAGE, STRUCTURE_USAGE};

use crate::common::{Worker, setup};

/// Far more than one triangle takes in any form.
const ROOM: u64 = 128 << 10;

/// Gives a mapped buffer that has served a structure, and does so no more.
type Former = for<'a> fn(&'a Context, Built<'a>) -> Result<Buffer<'a>>;

/// `former serialized|scratch|storage`: job 1 answers at the start of such a buffer, and job 2 at its end.
pub fn former(mut arguments: Arguments) -> Result<()> {
    let former = arguments.scenario::<Former>(&[
        ("serialized", serialized),
        ("scratch", scratch),
        ("storage", storage),
    ])?;
    let context = setup(arguments)?.structures().build()?;
    let corners = [[0.0f32, 0.0, 4.0], [1.0, 0.0, 4.0], [0.0, 1.0, 4.0]];
    let vertices = context.buffer_with("vertices", INPUT_USAGE, &corners)?;
    let built = Built::new(&context, "triangle", &[Geometry::triangle(&vertices, None, None)])?;
    let (worker, buffer) = (Worker::new(&context)?, former(&context, built)?);
    worker.run(Job::small(1), &buffer, aligned(&buffer))?;
    worker.run(Job::small(2), &buffer, (buffer.size - Job::INPUT_SIZE) & !3)
}

/// The first offset whose address suits a structure's data.
fn aligned(buffer: &Buffer) -> u64 {
    buffer.address().next_multiple_of(ALIGNMENT) - buffer.address()
}

fn serialized<'a>(context: &'a Context, built: Built<'a>) -> Result<Buffer<'a>> {
    let staging = context.buffer("staging", POINTER_USAGE, ROOM)?;
    staging.memory().pointer();
    let device_address = staging.address() + aligned(&staging);
    let save = vk::CopyAccelerationStructureToMemoryInfoKHR::default()
        .src(*built.structure)
        .dst(vk::DeviceOrHostAddressKHR { device_address })
        .mode(Mode::SERIALIZE);
    let functions = context.structure_functions();
    // SAFETY: the structure is built, and the buffer has room for it.
    context.run(|commands| unsafe {
        functions.cmd_copy_acceleration_structure_to_memory(commands.handle, &save)
    })?;
    Ok(staging)
}

fn scratch<'a>(_: &'a Context, built: Built<'a>) -> Result<Buffer<'a>> {
    built.scratch.memory().pointer();
    built.build()?;
    Ok(built.scratch)
}

fn storage<'a>(context: &'a Context, built: Built<'a>) -> Result<Buffer<'a>> {
    let storage = context.buffer("storage", POINTER_USAGE | STRUCTURE_USAGE, ROOM)?;
    storage.memory().pointer();
    let kind = vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL;
    let clone = context.structure_in("clone", kind, &storage, 0, built.size)?;
    let copy = vk::CopyAccelerationStructureInfoKHR::default().src(*built.structure).dst(*clone);
    // SAFETY: the source is built, and the destination is as large.
    context.run(|commands| unsafe {
        context.structure_functions().cmd_copy_acceleration_structure(commands.handle, &copy)
    })?;
    Ok(storage)
}
