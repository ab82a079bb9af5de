//! Device memory: flags it for capture-replay, and hands the application a shadow of each mapping.

use std::ffi::c_void;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk::{self, Handle};
use vkpin_driver::{Mappable, looks};
use vkpin_format::Fact;
use vkpin_vulkan::parameters::{
    AllocateMemory, FreeMemory, GetDeviceMemoryOpaqueCaptureAddress, GetMemoryFdKHR,
    InvalidateMappedMemoryRanges, MapMemory, MapMemory2, UnmapMemory, UnmapMemory2,
};
use vkpin_vulkan::{Args, Edit, LinkedArguments, Valid};

use super::addresses::add_opaque_address;
use crate::call::Intercepted;
use crate::device::Device;
use crate::exports::{self, Exporter};
use crate::features::Mechanism;
use crate::full_depth::FullDepth;
use crate::handles::{Details, Origin};
use crate::memory::Sharing;

pub const IMPORTED: &str =
    "the application imported the memory, and imported memory cannot request an address";
const UNFLAGGED: &str = "the memory was allocated without the device-address flag";

fn sharing(info: &Valid<vk::MemoryAllocateInfo>) -> Sharing {
    if info.is_import() {
        Sharing::Imported
    } else if !info.export_types().is_empty() {
        Sharing::Exportable
    } else {
        Sharing::Private
    }
}

pub fn is_imported(device: &Device, memory: vk::DeviceMemory) -> bool {
    matches!(device.table.details(memory), Details::Memory(Origin::Unpinnable(IMPORTED)))
}

fn needs_capture_replay(device: &Device, info: &Valid<vk::MemoryAllocateInfo>) -> bool {
    let pins = device.pins;
    let is_for_image =
        info.chained::<vk::MemoryDedicatedAllocateInfo>().is_some_and(|it| !it.image.is_null());
    let has_flag = (info.chained::<vk::MemoryAllocateFlagsInfo>())
        .is_some_and(|it| it.flags.contains(vk::MemoryAllocateFlags::DEVICE_ADDRESS));
    // With these, nothing tells in advance which memory will come to hold something that has an address.
    let may_need_flag = pins.flags_images()
        || (!is_for_image && (pins.has_acceleration_structures || pins.stands_in_for_ext));
    pins.buffers == Mechanism::Khr && (has_flag || may_need_flag)
}

/// Whether a look would need a buffer of the layer's in memory that is dedicated to another resource. Unless the memory
/// is shared, that is only a hint.
fn is_dedication_in_the_way(device: &Device, info: &Valid<vk::MemoryAllocateInfo>) -> bool {
    let is_linear =
        |image| matches!(device.table.details(image), Details::Image { is_readable: true, .. });
    device.full.as_ref().is_some_and(|full| !full.memory.is_by_host())
        && info
            .chained::<vk::MemoryDedicatedAllocateInfo>()
            .is_some_and(|it| !it.buffer.is_null() || is_linear(it.image))
}

pub fn allocate(device: &Device, call: &mut Intercepted, args: Args<AllocateMemory>) {
    use vk::MemoryAllocateFlags as Flags;
    let given = args.allocate_info();
    let (is_flagged, sharing) = (needs_capture_replay(device, given), sharing(given));
    let flags = Flags::DEVICE_ADDRESS | Flags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    let mut added = vk::MemoryAllocateFlagsInfo::default().flags(flags);
    let mut info = Edit::new(given);
    if is_flagged {
        match info.chain.find_mut::<vk::MemoryAllocateFlagsInfo>() {
            Some(mut existing) => *existing.flags_mut() |= flags,
            None => info.chain.push(&mut added),
        }
    }
    let properties = device.gpu.memory_flags(given.memory_type_index).unwrap_or_default();
    let is_mappable =
        properties.contains(vk::MemoryPropertyFlags::HOST_VISIBLE) && given.allocation_size > 0;
    if is_mappable && matches!(sharing, Sharing::Private) && is_dedication_in_the_way(device, given)
    {
        info.chain.remove_all::<vk::MemoryDedicatedAllocateInfo>();
    }
    let args = args.with_allocate_info(info.finish());
    let exporter = (given.chained::<vk::ImportMemoryFdInfoKHR>())
        .filter(|_| given.is_import() && device.full.is_some())
        .and_then(|import| Exporter::of(import.fd));
    // Mesa answers a request for no bytes with success and a null handle.
    if !call.forward(args) || args.memory().is_null() {
        return call.record(args);
    }

    call.facts.extend(exporter.iter().map(|exporter| Fact::SharedWith(exporter.memory)));
    call.details = Details::Memory(match sharing {
        Sharing::Imported => Origin::Unpinnable(IMPORTED),
        _ if is_flagged || device.pins.buffers == Mechanism::Ext => Origin::Pinned,
        _ => Origin::Unpinnable(UNFLAGGED),
    });
    if is_flagged
        && !given.is_import()
        && let Some(get) = device.next.get::<GetDeviceMemoryOpaqueCaptureAddress>()
    {
        let query = vk::DeviceMemoryOpaqueCaptureAddressInfo::default().memory(args.memory());
        // SAFETY: the memory is new, and has the capture-replay flag.
        add_opaque_address(call, unsafe { get(args.device(), &query) });
    }
    call.record(args);

    let Some(full) = &device.full else { return };
    let sharing = exporter.map_or(sharing, |it| Sharing::ImportedFromTrace(it.finish_import()));
    if let Some(id) = device.id_of(args.memory()) {
        let mappable = is_mappable.then(|| {
            // SAFETY: the application's calls to map it go to the tracker, and `free` removes it from there.
            let mappable = unsafe {
                Mappable::new(&device.raw, args.memory(), given.allocation_size, properties)
            };
            (
                mappable.with_limits(&device.gpu.properties.limits),
                vkpin_driver::Origin::of(args.allocate_info()),
            )
        });
        let is_zero =
            device.get_unpinnable_reason.is_some() && args.allocate_info().is_zero_if_emulated();
        if !is_zero && matches!(sharing, Sharing::Private | Sharing::Exportable) {
            // If this fails, so will the application's own attempt to map.
            mappable.iter().for_each(|(mappable, _)| _ = mappable.zero());
        }
        full.memory.add_allocation((args.memory(), id), mappable, sharing);
    }
}

pub fn export(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetMemoryFdKHR>,
) {
    let memory = args.get_fd_info().memory;
    if call.forward_and_record(args)
        && let Some(id) = device.id_of(memory)
        && let Some(outsiders) = { full.memory.lock().outsiders_of(id) }
    {
        full.has_exports.store(true, Relaxed);
        exports::add(&full.memory, id, outsiders, args.fd());
    }
}

pub fn free(device: &Device, call: &mut Intercepted, args: Args<FreeMemory>) {
    if let Some(full) = &device.full
        && let Some(id) = device.id_of(args.memory())
    {
        if full.has_exports.load(Relaxed) {
            exports::remove(id);
        }
        // SAFETY: the application has given the memory up, and the tracker calls this before the device ends.
        let free_later = || unsafe { looks::free_later(&device.raw, args.raw()) };
        if !full.memory.remove_allocation(id, free_later, call.thread) {
            call.answer(vk::Result::SUCCESS);
            return call.record(args);
        }
    }
    call.record_and_forward(args);
}

pub fn map(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<MapMemory>) {
    map_range(full, call, args, (args.memory(), args.offset(), args.size()), |start| {
        args.set_data(start)
    });
}

pub fn map2(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<MapMemory2>) {
    let info = args.memory_map_info();
    map_range(full, call, args, (info.memory, info.offset, info.size), |start| {
        args.set_data(start)
    });
}

fn map_range(
    full: &FullDepth,
    call: &mut Intercepted,
    args: impl LinkedArguments,
    (memory, offset, size): (vk::DeviceMemory, u64, u64),
    hand_out: impl FnOnce(*mut c_void),
) {
    let range = offset as usize..offset.saturating_add(size) as usize;
    let mapped = full.memory.lock().map(memory, range, call.thread);
    match mapped {
        Some(start) => {
            hand_out(start.cast());
            call.answer(vk::Result::SUCCESS);
        }
        None if call.forward(args) => {
            call.thread.process.stop("there is no room to follow the writes to a mapping")
        }
        None => {}
    }
    call.record(args);
}

pub fn unmap(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<UnmapMemory>) {
    unmap_memory(full, call, args, args.memory());
}

pub fn unmap2(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<UnmapMemory2>) {
    unmap_memory(full, call, args, args.memory_unmap_info().memory);
}

fn unmap_memory(
    full: &FullDepth,
    call: &mut Intercepted,
    args: impl LinkedArguments,
    memory: vk::DeviceMemory,
) {
    if full.memory.lock().unmap(memory, call.thread) {
        call.answer(vk::Result::SUCCESS);
    } else {
        call.forward(args);
    }
    call.record(args);
}

pub fn invalidate(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<InvalidateMappedMemoryRanges>,
) {
    call.forward_and_record(args);
    full.memory.collect(call.thread);
}
