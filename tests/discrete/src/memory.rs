//! The commands that allocate, map, flush and invalidate memory.

use std::ffi::c_void;
use std::ptr;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::{chain, slice};

use crate::allocation::{Allocation, Direction, Origin};
use crate::complaint::complain;
use crate::dispatch::{device_of, hooks};
use crate::types::Type;

hooks! {
    "vkAllocateMemory" => allocate as vk::PFN_vkAllocateMemory,
    "vkFreeMemory" => free as vk::PFN_vkFreeMemory,
    "vkMapMemory" => map as vk::PFN_vkMapMemory,
    "vkMapMemory2" => map2 as vk::PFN_vkMapMemory2KHR,
    "vkUnmapMemory" => unmap as vk::PFN_vkUnmapMemory,
    "vkUnmapMemory2" => unmap2 as vk::PFN_vkUnmapMemory2KHR,
    "vkFlushMappedMemoryRanges" => flush as vk::PFN_vkFlushMappedMemoryRanges,
    "vkInvalidateMappedMemoryRanges" => invalidate as vk::PFN_vkInvalidateMappedMemoryRanges,
}

fn status(outcome: VkResult<()>) -> vk::Result {
    outcome.err().unwrap_or(vk::Result::SUCCESS)
}

/// # Safety
/// `info` is valid.
unsafe fn origin(info: &vk::MemoryAllocateInfo) -> Origin {
    const PIN: vk::MemoryAllocateFlags = vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    // SAFETY: the chain is valid.
    let (pointer, fd, export, flags) = unsafe {
        (
            chain::find::<vk::ImportMemoryHostPointerInfoEXT>(info.p_next),
            chain::find::<vk::ImportMemoryFdInfoKHR>(info.p_next),
            chain::find::<vk::ExportMemoryAllocateInfo>(info.p_next),
            chain::find::<vk::MemoryAllocateFlagsInfo>(info.p_next),
        )
    };
    let is_external = fd.is_some_and(|it| !it.handle_type.is_empty())
        || export.is_some_and(|it| !it.handle_types.is_empty());
    if pointer.is_some_and(|it| !it.handle_type.is_empty()) {
        Origin::HostPointer
    } else if !is_external && flags.is_some_and(|it| it.flags.contains(PIN)) {
        Origin::Arena
    } else {
        Origin::Driver
    }
}

unsafe extern "system" fn allocate(
    device: vk::Device,
    info: *const vk::MemoryAllocateInfo,
    allocator: *const vk::AllocationCallbacks,
    memory: *mut vk::DeviceMemory,
) -> vk::Result {
    // SAFETY: valid arguments.
    let (state, info, origin) = unsafe { (device_of(device), *info, origin(&*info)) };
    let index = info.memory_type_index;
    let suits = |it: &Type| origin != Origin::HostPointer || *it == Type::OF_HOST_POINTERS;
    let Some(memory_type) = Type::from_index(index).filter(suits) else {
        return complain(format_args!("vkAllocateMemory: memory type {index} does not suit"));
    };
    // SAFETY: valid arguments, with lavapipe's only type. Nobody else has seen the new allocation.
    unsafe {
        let next: vk::PFN_vkAllocateMemory = state.next.get("vkAllocateMemory");
        let result = next(device, &info.memory_type_index(0), allocator, memory);
        // lavapipe grants a request for no bytes with a null handle.
        if result != vk::Result::SUCCESS || *memory == vk::DeviceMemory::null() {
            return result;
        }
        let adopted = adopt(device, *memory, info.allocation_size as usize, memory_type, origin);
        let kept = adopted.map(|it| _ = state.allocations.lock().insert(*memory, it));
        status(kept.inspect_err(|_| free(device, *memory, allocator)))
    }
}

/// lavapipe's mapping of a host-visible allocation lasts until that is freed.
///
/// # Safety
/// `memory` is a new allocation of the device, with that size and origin.
unsafe fn adopt(
    device: vk::Device,
    memory: vk::DeviceMemory,
    size: usize,
    memory_type: Type,
    origin: Origin,
) -> VkResult<Allocation> {
    if memory_type == Type::DeviceOnly {
        return Ok(Allocation::device_only());
    }
    let mut start = ptr::null_mut();
    // SAFETY: all of lavapipe's memory can be mapped, and `free` drops the allocation first.
    let allocation = unsafe {
        let next: vk::PFN_vkMapMemory = device_of(device).next.get("vkMapMemory");
        next(device, memory, 0, vk::WHOLE_SIZE, Default::default(), &mut start).result()?;
        Allocation::host_visible(memory_type, origin, start as usize..start as usize + size)
    };
    allocation.map_err(|error| complain(format_args!("vkAllocateMemory: {error}")))
}

unsafe extern "system" fn free(
    device: vk::Device,
    memory: vk::DeviceMemory,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: valid arguments.
    unsafe {
        let state = device_of(device);
        drop(state.allocations.lock().remove(&memory));
        state.next.get::<vk::PFN_vkFreeMemory>("vkFreeMemory")(device, memory, allocator);
    }
}

/// Does something to an allocation on behalf of `command`, and complains if that fails.
///
/// # Safety
/// The device is alive.
unsafe fn with<T>(
    command: &str,
    device: vk::Device,
    memory: vk::DeviceMemory,
    action: impl FnOnce(&mut Allocation) -> Result<T, String>,
) -> VkResult<T> {
    // SAFETY: the caller's promise.
    let mut allocations = unsafe { device_of(device) }.allocations.lock();
    let allocation = allocations.get_mut(&memory).ok_or_else(|| "no such memory".to_owned());
    allocation.and_then(action).map_err(|problem| complain(format_args!("{command}: {problem}")))
}

unsafe extern "system" fn map(
    device: vk::Device,
    memory: vk::DeviceMemory,
    offset: vk::DeviceSize,
    size: vk::DeviceSize,
    _flags: vk::MemoryMapFlags,
    out: *mut *mut c_void,
) -> vk::Result {
    // SAFETY: valid arguments.
    let mapped = unsafe {
        with("vkMapMemory", device, memory, |it| it.map(offset, size)).map(|at| *out = at as _)
    };
    status(mapped.or(Err(vk::Result::ERROR_MEMORY_MAP_FAILED)))
}

unsafe extern "system" fn map2(
    device: vk::Device,
    info: *const vk::MemoryMapInfoKHR,
    out: *mut *mut c_void,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe { map(device, (*info).memory, (*info).offset, (*info).size, (*info).flags, out) }
}

unsafe extern "system" fn unmap(device: vk::Device, memory: vk::DeviceMemory) {
    // SAFETY: valid arguments.
    _ = unsafe { with("vkUnmapMemory", device, memory, Allocation::unmap) };
}

unsafe extern "system" fn unmap2(
    device: vk::Device,
    info: *const vk::MemoryUnmapInfoKHR,
) -> vk::Result {
    // SAFETY: valid arguments.
    status(unsafe { with("vkUnmapMemory2", device, (*info).memory, Allocation::unmap) })
}

/// # Safety
/// The device is alive.
unsafe fn transfer(
    command: &str,
    direction: Direction,
    device: vk::Device,
    ranges: &[vk::MappedMemoryRange],
) -> vk::Result {
    status(ranges.iter().try_for_each(|range| {
        let action = |it: &mut Allocation| it.transfer(direction, range.offset, range.size);
        // SAFETY: the caller's promise.
        unsafe { with(command, device, range.memory, action) }
    }))
}

unsafe extern "system" fn flush(
    device: vk::Device,
    count: u32,
    ranges: *const vk::MappedMemoryRange,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe { transfer("vkFlushMappedMemoryRanges", Direction::Flush, device, slice(ranges, count)) }
}

unsafe extern "system" fn invalidate(
    device: vk::Device,
    count: u32,
    ranges: *const vk::MappedMemoryRange,
) -> vk::Result {
    let command = "vkInvalidateMappedMemoryRanges";
    // SAFETY: valid arguments.
    unsafe { transfer(command, Direction::Invalidate, device, slice(ranges, count)) }
}
