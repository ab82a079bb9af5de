//! Faults in the opaque addresses of buffers and memory, and in requests for them.

use std::sync::atomic::{AtomicUsize, Ordering};

use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::Chain;

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;
use crate::opaque_data::{is_refused_import, note_descriptor_request};

hooks! {
    "vkCreateBuffer" => create_buffer as PFN_vkCreateBuffer,
    "vkDestroyBuffer" => destroy_buffer as PFN_vkDestroyBuffer,
    "vkAllocateMemory" => allocate_memory as PFN_vkAllocateMemory,
    "vkGetBufferOpaqueCaptureAddress" => get_buffer_opaque as PFN_vkGetBufferOpaqueCaptureAddress,
    "vkGetDeviceMemoryOpaqueCaptureAddress" => get_memory_opaque as PFN_vkGetDeviceMemoryOpaqueCaptureAddress,
}

/// Its own inverse, and 0 stays 0, which means "no request".
fn scramble(opaque: u64) -> u64 {
    if Fault::ScrambleOpaque.is_on() { opaque.reverse_bits() } else { opaque }
}

/// Turns a requested opaque value back into the driver's, or refuses it.
fn admit(request: &mut u64) -> VkResult<()> {
    static REQUESTS: AtomicUsize = AtomicUsize::new(0);
    if *request != 0 && Fault::RefuseAddresses.hits(REQUESTS.fetch_add(1, Ordering::Relaxed) + 1) {
        return Err(vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS);
    }
    *request = scramble(*request);
    Ok(())
}

fn outcome(create: impl FnOnce() -> VkResult<()>) -> vk::Result {
    match create() {
        Ok(()) => vk::Result::SUCCESS,
        Err(vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS)
            if Fault::TakenIsOutOfMemory.is_on() =>
        {
            vk::Result::ERROR_OUT_OF_DEVICE_MEMORY
        }
        Err(error) => error,
    }
}

unsafe extern "system" fn create_buffer(
    device: vk::Device,
    info: *const vk::BufferCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    buffer: *mut vk::Buffer,
) -> vk::Result {
    // SAFETY: valid arguments; the chain outlives the call.
    outcome(|| unsafe {
        let (state, mut info) = (state(device), *info);
        let flagged =
            info.flags.contains(vk::BufferCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
        let pins = info.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY);
        if (flagged || pins) && is_refused_import(info.p_next) {
            return Err(vk::Result::ERROR_UNKNOWN);
        }
        note_descriptor_request(device, flagged, info.p_next);
        let mut chain = Chain::new(info.p_next);
        if let Some(mut request) = chain.find_mut::<vk::BufferOpaqueCaptureAddressCreateInfo>() {
            admit(request.opaque_capture_address_mut())?;
        }
        let mut made_up = None;
        if let Some(addresses) = &state.ext_addresses {
            let request = chain.remove::<vk::BufferDeviceAddressCreateInfoEXT>();
            let mut addresses = addresses.lock();
            made_up = Some((
                addresses.choose(&info, request.map_or(0, |request| request.device_address))?,
                addresses,
            ));
            info.flags &= !vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        }
        info.p_next = chain.head();
        next::<vk::PFN_vkCreateBuffer>(device, "vkCreateBuffer")(device, &info, allocator, buffer)
            .result()?;
        if let Some((range, mut addresses)) = made_up {
            addresses.insert(*buffer, range);
        }
        if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
            state.sparse_buffers.lock().insert(*buffer);
        }
        Ok(())
    })
}

unsafe extern "system" fn destroy_buffer(
    device: vk::Device,
    buffer: vk::Buffer,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: valid arguments.
    unsafe {
        state(device).sparse_buffers.lock().remove(&buffer);
        if let Some(addresses) = &state(device).ext_addresses {
            addresses.lock().remove(buffer);
        }
        next::<vk::PFN_vkDestroyBuffer>(device, "vkDestroyBuffer")(device, buffer, allocator);
    }
}

unsafe extern "system" fn allocate_memory(
    device: vk::Device,
    info: *const vk::MemoryAllocateInfo,
    allocator: *const vk::AllocationCallbacks,
    memory: *mut vk::DeviceMemory,
) -> vk::Result {
    // SAFETY: valid arguments; the chain outlives the call.
    outcome(|| unsafe {
        let mut chain = Chain::new((*info).p_next);
        if let Some(mut request) = chain.find_mut::<vk::MemoryOpaqueCaptureAddressAllocateInfo>() {
            admit(request.opaque_capture_address_mut())?;
        }
        let info = vk::MemoryAllocateInfo { p_next: chain.head(), ..*info };
        next::<vk::PFN_vkAllocateMemory>(device, "vkAllocateMemory")(
            device, &info, allocator, memory,
        )
        .result()
    })
}

unsafe extern "system" fn get_buffer_opaque(
    device: vk::Device,
    info: *const vk::BufferDeviceAddressInfo,
) -> u64 {
    // SAFETY: valid arguments.
    unsafe {
        if Fault::ZeroBufferOpaque.is_on()
            && !state(device).sparse_buffers.lock().contains(&(*info).buffer)
        {
            return 0;
        }
        let get: vk::PFN_vkGetBufferOpaqueCaptureAddress =
            next(device, "vkGetBufferOpaqueCaptureAddress");
        scramble(get(device, info))
    }
}

unsafe extern "system" fn get_memory_opaque(
    device: vk::Device,
    info: *const vk::DeviceMemoryOpaqueCaptureAddressInfo,
) -> u64 {
    let name = "vkGetDeviceMemoryOpaqueCaptureAddress";
    // SAFETY: valid arguments.
    scramble(unsafe {
        next::<vk::PFN_vkGetDeviceMemoryOpaqueCaptureAddress>(device, name)(device, info)
    })
}
