//! Memory that has more owners than one, or another owner than the driver.

#[allow(dead_code, reason = "the other program uses the rest")]
#[path = "../features/geometry.rs"]
mod geometry;

use std::os::fd::{FromRawFd, OwnedFd};

use anyhow::Result;
use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType};
use ash::{ext, khr};
use geometry::{Built, Geometry, INPUT_USAGE, instance, transform};
use vkpin_demo::{
    Arguments, Buffer, Context, Descriptor, Memory, POINTER_USAGE, STRUCTURE_USAGE, bytes, check,
    check_eq, feature, shader,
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

const EXTERNAL_SIZE: usize = 1 << 16;

/// A buffer whose address is taken, in memory of one of the `allowed` types that is allocated with `sharing`.
fn external<'a>(
    context: &'a Context,
    handle_type: HandleType,
    allowed: u32,
    sharing: &mut impl vk::ExtendsMemoryAllocateInfo,
) -> Result<(Buffer<'a>, Memory<'a>)> {
    let mut types = vk::ExternalMemoryBufferCreateInfo::default().handle_types(handle_type);
    let info = vk::BufferCreateInfo::default().size(EXTERNAL_SIZE as u64).usage(POINTER_USAGE);
    let buffer = context.buffer_from("external", &info.push_next(&mut types))?;
    let mut flags =
        vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let info = vk::MemoryAllocateInfo::default()
        .allocation_size(buffer.size)
        .memory_type_index(context.memory_type(allowed & buffer.requirements().memory_type_bits)?)
        .push_next(&mut flags)
        .push_next(sharing);
    let memory = context.allocate_from("external.memory", &info)?;
    buffer.bind(&memory, 0)?;
    buffer.address();
    Ok((buffer, memory))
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
    #[repr(align(65536))]
    struct Pages(#[allow(dead_code, reason = "reached by pointer")] [u8; EXTERNAL_SIZE]);

    let context = setup(arguments)?.extension(ext::external_memory_host::NAME).build()?;
    let pages = Box::into_raw(Box::new(Pages([0; EXTERNAL_SIZE])));
    let functions = ext::external_memory_host::Device::new(&context.instance, &context.device);
    let handle_type = HandleType::HOST_ALLOCATION_EXT;
    let mut properties = vk::MemoryHostPointerPropertiesEXT::default();
    let query = functions.fp().get_memory_host_pointer_properties_ext;
    // SAFETY: the pages are aligned for any device, and never freed.
    unsafe { query(functions.device(), handle_type, pages.cast(), &mut properties) }.result()?;
    let mut import = vk::ImportMemoryHostPointerInfoEXT::default()
        .handle_type(handle_type)
        .host_pointer(pages.cast());
    let (buffer, _memory) =
        external(&context, handle_type, properties.memory_type_bits, &mut import)?;
    // SAFETY: the pages are larger than this, and the device is idle.
    let write = |numbers| unsafe { pages.cast::<[u32; 16]>().write_volatile(numbers) };
    check_device_sees(&context, &buffer, write)
}

pub fn exports(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.extension(khr::external_memory_fd::NAME).build()?;
    let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(HandleType::OPAQUE_FD);
    let (buffer, memory) = external(&context, HandleType::OPAQUE_FD, !0, &mut export)?;
    let functions = khr::external_memory_fd::Device::new(&context.instance, &context.device);
    let info = vk::MemoryGetFdInfoKHR::default().memory(*memory).handle_type(HandleType::OPAQUE_FD);
    // SAFETY: the memory was allocated for this export, which gives us a descriptor of our own.
    let exported = unsafe { functions.get_memory_fd(&info).map(|fd| OwnedFd::from_raw_fd(fd)) };
    // A stand-in kernel that runs nothing exports nothing either.
    check("the memory can be exported", exported.is_ok())?;
    check_device_sees(&context, &buffer, |numbers| memory.write(0, &numbers))
}
