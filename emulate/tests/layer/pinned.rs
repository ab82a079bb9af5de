//! What an application does to use capture-replay.

use crate::child::Notes;
use anyhow::Result;
use ash::vk::{self, Handle};
use std::ffi::CStr;
use vkpin_demo::{Buffer, Context, Memory, POINTER_USAGE, Setup, feature};
use vkpin_vulkan::{GET_UNPINNABLE_REASON, GetUnpinnableReason};

pub const FLAGS: vk::MemoryAllocateFlags = vk::MemoryAllocateFlags::from_raw(
    vk::MemoryAllocateFlags::DEVICE_ADDRESS.as_raw()
        | vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY.as_raw(),
);

pub fn setup() -> Result<Setup> {
    let capture_replay =
        feature!(vk::PhysicalDeviceVulkan12Features, buffer_device_address_capture_replay);
    Ok(Setup::new("emulated", vk::API_VERSION_1_3)?.device_addresses().feature(capture_replay))
}

pub fn is_refusal<T>(result: Result<T>) -> bool {
    let error = result.err().and_then(|error| error.downcast_ref::<vk::Result>().copied());
    error == Some(vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS)
}

/// Flagged memory. A `request` of zero is none.
pub fn allocate(context: &Context, size: u64, request: u64) -> Result<Memory<'_>> {
    let mut request =
        vk::MemoryOpaqueCaptureAddressAllocateInfo::default().opaque_capture_address(request);
    allocate_with(context, size, &mut request)
}

pub fn allocate_with<'a>(
    context: &'a Context,
    size: u64,
    extra: &mut impl vk::ExtendsMemoryAllocateInfo,
) -> Result<Memory<'a>> {
    let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(FLAGS);
    let info = vk::MemoryAllocateInfo::default().allocation_size(size).push_next(&mut flags);
    context.allocate_from("memory", &info.push_next(extra))
}

/// Flagged memory whose opaque address is recorded, and requested in a replay.
pub fn noted<'a>(
    context: &'a Context,
    notes: &mut Notes,
    name: &str,
    size: u64,
) -> Result<Memory<'a>> {
    let name = format!("{name}.opaque");
    let memory = allocate(context, size, notes.request(&name).unwrap_or(0))?;
    notes.keep(&name, opaque(context, &memory));
    Ok(memory)
}

pub fn opaque(context: &Context, memory: &Memory) -> u64 {
    let info = vk::DeviceMemoryOpaqueCaptureAddressInfo::default().memory(**memory);
    // SAFETY: the memory is alive and flagged.
    unsafe { context.device.get_device_memory_opaque_capture_address(&info) }
}

pub fn buffer_info<'a>(size: u64) -> vk::BufferCreateInfo<'a> {
    let flags = vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    vk::BufferCreateInfo::default().flags(flags).usage(POINTER_USAGE).size(size)
}

pub fn bound<'a>(
    context: &'a Context,
    info: &vk::BufferCreateInfo,
    memory: &Memory,
    offset: u64,
) -> Result<Buffer<'a>> {
    let buffer = context.buffer_from("buffer", info)?;
    buffer.bind(memory, offset)?;
    Ok(buffer)
}

/// The layer's command, which only an emulated device has.
pub fn reason_command(context: &Context) -> Option<GetUnpinnableReason> {
    // SAFETY: the name vouches for the type.
    unsafe {
        let name = GET_UNPINNABLE_REASON.as_ptr();
        std::mem::transmute(context.instance.get_device_proc_addr(context.device.handle(), name))
    }
}

/// Why the object is unpinnable, or nothing.
pub fn reason<H: Handle>(context: &Context, object: H) -> &'static str {
    // SAFETY: the answer is null or a static C string.
    unsafe {
        let answer =
            reason_command(context).unwrap()(context.device.handle(), H::TYPE, object.as_raw());
        if answer.is_null() { "" } else { CStr::from_ptr(answer).to_str().unwrap() }
    }
}
