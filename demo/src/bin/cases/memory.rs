//! Memory that has more owners than one, or another owner than the driver.

#[allow(dead_code, reason = "the other program uses the rest")]
#[path = "../features/geometry.rs"]
mod geometry;

use anyhow::Result;
use ash::{ext, khr, vk};
use geometry::{Built, Geometry, INPUT_USAGE, instance, transform};
use vkpin_demo::{
    Arguments, Buffer, Context, Descriptor, EXTERNAL_SIZE, POINTER_USAGE, STRUCTURE_USAGE, bytes,
    check, check_eq, feature, shader,
};

use crate::common::{setup, work};

pub fn aliases(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let doomed = context.unbound_buffer("doomed", POINTER_USAGE, 4096)?;
    let survivor = context.unbound_buffer("survivor", POINTER_USAGE, 4096)?;
    let flags = vk::MemoryAllocateFlags::DEVICE_ADDRESS;
    let memory = context.allocate("shared", doomed.requirements(), flags)?;
    for buffer in [&survivor, &doomed] {
        buffer.bind(&memory, 0)?;
        buffer.address();
    }
    drop(doomed);
    let _newcomer = work(&context, "newcomer")?;

    memory.write(0, &[1u32, 2, 3]);
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    context.run(|commands| commands.dispatch(&scale, &bytes![survivor.address(), 5u32], 3))?;
    check_eq("the survivor", &memory.read(0, 3), &[5u32, 10, 15])
}

/// Casts a ray at a bottom-level structure of which only the storage and the address are left.
pub fn dead_handle(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .structures()
        .extension(khr::ray_query::NAME)
        .feature(feature!(vk::PhysicalDeviceRayQueryFeaturesKHR, ray_query))
        .build()?;
    let corners = [[0.0f32, 0.0, 4.0], [1.0, 0.0, 4.0], [0.0, 1.0, 4.0]];
    let vertices = context.buffer_with("vertices", INPUT_USAGE, &corners)?;
    let original = Built::new(&context, "original", &[Geometry::triangle(&vertices, None, None)])?;
    let storage = context.buffer("storage", STRUCTURE_USAGE, original.size)?;
    let kind = vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL;
    let bottom = context.structure_in("bottom", kind, &storage, 0, original.size)?;
    let copy =
        vk::CopyAccelerationStructureInfoKHR::default().src(*original.structure).dst(*bottom);
    // SAFETY: the source is built, and the destination is as large.
    context.run(|commands| unsafe {
        context.structure_functions().cmd_copy_acceleration_structure(commands.handle, &copy)
    })?;
    let placed = instance(transform(1.0, [0.0; 3]), 9, &bottom);
    drop((original, bottom));

    let instances = context.buffer_with("instances", INPUT_USAGE, &placed)?;
    let top = Built::new(&context, "top", &[Geometry::instances(&instances, false)])?;
    let set = context.descriptor_set("scene", &[Descriptor::Structure(*top.structure)])?;
    let probe = context.compute_pipeline("probe", shader!("probe.comp"), &[*set.layout])?;
    let hit = context.buffer("hit", POINTER_USAGE, 12)?;
    context.run(|commands| {
        commands.bind_set(&probe, *set);
        commands.dispatch(&probe, &bytes![hit.address()], 1);
    })?;
    check_eq("the hit", &hit.read(), &[4u32, 9, 0])
}

/// Lets `write` fill the start of `buffer`, twice, and checks what the device finds there.
fn check_device_sees(context: &Context, buffer: &Buffer, write: impl Fn([u32; 16])) -> Result<()> {
    let copy = work(context, "ordinary")?.buffer;
    for number in [11, 22] {
        write([number; 16]);
        context.run(|commands| commands.copy(buffer, &copy))?;
        check_eq("the copy", &copy.read(), &[number; 16])?;
    }
    Ok(())
}

/// Writes through its own pointer, and never maps the memory.
pub fn imports(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.extension(ext::external_memory_host::NAME).build()?;
    let (mut import, types) = context.host_pages(EXTERNAL_SIZE)?;
    let pages = import.p_host_pointer;
    let (buffer, _memory) =
        context.external_buffer("external", (import.handle_type, types), &mut import)?;
    buffer.address();
    // SAFETY: the pages are larger than this, and the device is idle.
    let write = |numbers| unsafe { pages.cast::<[u32; 16]>().write_volatile(numbers) };
    check_device_sees(&context, &buffer, write)
}

pub fn exports(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.extension(khr::external_memory_fd::NAME).build()?;
    let (buffer, memory) = context.exportable_buffer("external")?;
    buffer.address();
    let exported = context.export(&memory);
    // A stand-in kernel that runs nothing exports nothing either.
    check("the memory can be exported", exported.is_ok())?;
    check_device_sees(&context, &buffer, |numbers| memory.write(0, &numbers))
}
