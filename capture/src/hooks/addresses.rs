//! Memory, buffers and acceleration structures: flags them, and records what gets their addresses back.

use ash::vk::{self, BufferUsageFlags2KHR as Usage, Handle};
use vkpin_common::pools::Key;
use vkpin_format::command::*;
use vkpin_format::{DeviceAddress, Fact, OpaqueAddress};
use vkpin_layer::{Chain, buffer_usage};

use super::descriptors::note_descriptor_data;
use super::mapping;
use crate::Intercepted;
use crate::device::Device;
use crate::features::Mechanism;
use crate::handles::{Note, Origin, belongs_to_instance, decides_addresses, key_of};
use crate::memory::{Exclusion, Sharing};
use crate::thread::ThreadState;

const NO_FEATURE: &str = "the GPU has no address capture-replay";
const NOT_ENABLED: &str = "the application did not enable buffer device addresses";
const NO_USAGE: &str = "the buffer lacks device-address usage";
const UNBOUND: &str = "the buffer had no memory when its address was taken";
const IMPORTED: &str =
    "the application imported the memory, and imported memory cannot request an address";
const UNFLAGGED: &str = "the memory was allocated without the device-address flag";

pub fn allocate_memory(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    let given = unsafe { call.pointee::<vk::MemoryAllocateInfo>(1) };
    let mut added_flags = vk::MemoryAllocateFlagsInfo::default();
    // SAFETY: the application's chain is valid.
    let mut chain = unsafe { Chain::new(given.p_next) };
    let is_imported = chain
        .find::<vk::ImportMemoryHostPointerInfoEXT>()
        .is_some_and(|it| !it.handle_type.is_empty())
        || chain.find::<vk::ImportMemoryFdInfoKHR>().is_some_and(|it| !it.handle_type.is_empty());
    let is_for_image =
        chain.find::<vk::MemoryDedicatedAllocateInfo>().is_some_and(|it| !it.image.is_null());
    let has_flag = chain
        .find::<vk::MemoryAllocateFlagsInfo>()
        .is_some_and(|it| it.flags.contains(vk::MemoryAllocateFlags::DEVICE_ADDRESS));

    // With these, nothing tells in advance which memory will come to hold something that has an address.
    let pins = device.pins;
    let may_need_flag =
        pins.descriptors || (!is_for_image && (pins.has_structures || pins.stands_in_for_ext));
    let is_flagged = pins.buffers == Mechanism::Khr && (has_flag || may_need_flag);
    if is_flagged {
        let flags = vk::MemoryAllocateFlags::DEVICE_ADDRESS
            | vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        match chain.find_mut::<vk::MemoryAllocateFlagsInfo>() {
            Some(existing) => existing.flags |= flags,
            None => {
                added_flags.flags = flags;
                chain.push(&mut added_flags);
            }
        }
    }
    let info = vk::MemoryAllocateInfo { p_next: chain.head(), ..*given };
    // SAFETY: the copy and its chain outlive the call.
    unsafe { call.replace(1, &raw const info) };
    if !call.forward() {
        return call.record();
    }

    // SAFETY: the command's signature.
    let memory = *unsafe { call.pointee::<vk::DeviceMemory>(3) };
    call.note = Note::Memory(match () {
        () if is_imported => Origin::Unpinnable(IMPORTED),
        () if is_flagged || pins.buffers == Mechanism::Ext => Origin::Pinned,
        () => Origin::Unpinnable(UNFLAGGED),
    });
    if is_flagged && !is_imported {
        let query = vk::DeviceMemoryOpaqueCaptureAddressInfo::default().memory(memory);
        // SAFETY: the type is the command's, and the memory has the flag.
        let opaque = unsafe {
            let get = device.next.typed::<vk::PFN_vkGetDeviceMemoryOpaqueCaptureAddress>(
                GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS,
            );
            get.map(|get| get(device.raw.handle(), &query))
        };
        note_opaque(call, opaque);
    }
    call.record();
    if let Some(work) = &device.work {
        let is_exported = chain
            .find::<vk::ExportMemoryAllocateInfo>()
            .is_some_and(|it| !it.handle_types.is_empty());
        let sharing = match () {
            () if is_imported => Sharing::Imported,
            () if is_exported => Sharing::Exported,
            () => Sharing::Private,
        };
        mapping::note_allocation(device, work, call, (memory, &info), sharing);
    }
}

/// Zero means "no request", as the lack of a fact does.
#[inline]
fn note_opaque(call: &mut Intercepted, opaque: Option<u64>) {
    call.facts.extend(
        opaque.filter(|&opaque| opaque != 0).map(|opaque| Fact::Opaque(OpaqueAddress(opaque))),
    );
}

/// Calls `action` with the create-info as the driver is to see it, and the usage in that.
#[inline]
fn with_pinned_buffer(
    device: &Device,
    given: &vk::BufferCreateInfo,
    action: impl FnOnce(&vk::BufferCreateInfo, Usage),
) {
    // SAFETY: the application's chain is valid.
    let (mut usage, mut chain) = unsafe { (buffer_usage(given), Chain::new(given.p_next)) };
    let mut info = *given;
    if device.pins.buffers == Mechanism::Khr
        && usage.contains(Usage::ACCELERATION_STRUCTURE_STORAGE)
        && !usage.contains(Usage::SHADER_DEVICE_ADDRESS)
    {
        usage |= Usage::SHADER_DEVICE_ADDRESS;
        match chain.find_mut::<vk::BufferUsageFlags2CreateInfoKHR>() {
            Some(wide) => wide.usage = usage,
            None => info.usage |= vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS,
        }
    }
    if matches!(device.pins.buffers, Mechanism::Khr | Mechanism::Ext)
        && usage.contains(Usage::SHADER_DEVICE_ADDRESS)
    {
        info.flags |= vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    }
    if device.pins.descriptors {
        info.flags |= vk::BufferCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    info.p_next = chain.head();
    action(&info, usage);
}

pub fn create_buffer(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    with_pinned_buffer(device, unsafe { call.pointee(1) }, |info, usage| {
        // SAFETY: the create-info outlives the call.
        unsafe { call.replace(1, std::ptr::from_ref(info)) };
        if call.forward() {
            // SAFETY: the command's signature.
            let buffer = *unsafe { call.pointee::<vk::Buffer>(3) };
            let origin = match device.pins.buffers {
                Mechanism::Unused => Origin::Unpinnable(NOT_ENABLED),
                Mechanism::Unavailable => Origin::Unpinnable(NO_FEATURE),
                _ if !usage.contains(Usage::SHADER_DEVICE_ADDRESS) => Origin::Unpinnable(NO_USAGE),
                _ if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) => Origin::Pinned,
                _ => Origin::Unbound,
            };
            if device.pins.buffers == Mechanism::Khr && usage.contains(Usage::SHADER_DEVICE_ADDRESS)
            {
                // SAFETY: the type is the command's, and the buffer has the flag.
                let opaque = unsafe {
                    let get = device.next.typed::<vk::PFN_vkGetBufferOpaqueCaptureAddress>(
                        GET_BUFFER_OPAQUE_CAPTURE_ADDRESS,
                    );
                    get.map(|get| {
                        get(
                            device.raw.handle(),
                            &vk::BufferDeviceAddressInfo::default().buffer(buffer),
                        )
                    })
                };
                note_opaque(call, opaque);
            }
            note_descriptor_data(device, call, key_of(buffer));
            call.note = Note::Buffer { origin, is_reported: false, size: info.size, usage };
        }
        call.record();
    });
}

/// The flags that the layer adds can change what a buffer needs.
pub fn get_buffer_requirements(device: &Device, call: &mut Intercepted) {
    // SAFETY: the command's signature; the edited copies outlive the call.
    unsafe {
        let given = call.pointee::<vk::DeviceBufferMemoryRequirements>(1);
        with_pinned_buffer(device, &*given.p_create_info, |info, _| {
            let query = given.create_info(info);
            call.replace(1, &raw const query);
            call.forward();
            if device.work.is_some() {
                call.record();
            }
        });
    }
}

pub fn bind_buffers(device: &Device, call: &mut Intercepted) {
    if !call.forward_and_record() {
        return;
    }
    let bind = |buffer: vk::Buffer, memory: vk::DeviceMemory, offset, thread: &mut ThreadState| {
        device.table.update(key_of(buffer), |note| {
            if let Note::Buffer { origin: origin @ Origin::Unbound, .. } = note {
                *origin = Origin::Like(key_of(memory));
            }
        });
        if let Some(work) = &device.work {
            mapping::note_buffer(device, work, buffer, memory, offset, thread);
        }
    };
    if call.command() == BIND_BUFFER_MEMORY {
        return bind(call.handle(1), call.handle(2), call.argument(3), call.thread);
    }
    // SAFETY: the command's signature.
    unsafe { call.array::<vk::BindBufferMemoryInfo>(2) }
        .iter()
        .for_each(|info| bind(info.buffer, info.memory, info.memory_offset, call.thread));
}

/// Why an object of this origin cannot get its address back, if it cannot.
#[inline]
fn obstacle(device: &Device, mut origin: Origin) -> Option<&'static str> {
    loop {
        origin = match origin {
            Origin::Pinned => return None,
            Origin::Unpinnable(reason) => return Some(reason),
            Origin::Unbound => return Some(UNBOUND),
            Origin::Like(key) => match device.table.get(key).map(|entry| entry.note) {
                Some(Note::Memory(origin) | Note::Buffer { origin, .. }) => origin,
                _ => Origin::Unbound,
            },
        };
    }
}

pub fn get_address(device: &Device, call: &mut Intercepted) {
    call.forward();
    // SAFETY: the command's signature.
    let key: Key = unsafe {
        match call.command() {
            GET_BUFFER_DEVICE_ADDRESS => {
                key_of(call.pointee::<vk::BufferDeviceAddressInfo>(1).buffer)
            }
            _ => key_of(
                call.pointee::<vk::AccelerationStructureDeviceAddressInfoKHR>(1)
                    .acceleration_structure,
            ),
        }
    };
    let state = device.table.update(key, |note| match note {
        Note::Buffer { origin, is_reported, size, .. } => {
            Some((*origin, std::mem::replace(is_reported, true), *size))
        }
        Note::Structure { origin, is_reported } => {
            Some((*origin, std::mem::replace(is_reported, true), 0))
        }
        _ => None,
    });
    let Some((origin, was_reported, size)) = state.flatten() else { return call.record() };
    // Engines ask again in each frame, and the answer does not change.
    if was_reported && device.work.is_none() {
        return;
    }
    let reason = obstacle(device, origin).or_else(|| device.obstacle_below(key));
    call.facts.extend(reason.map(|reason| Fact::Unpinnable(reason.to_owned())));
    call.record();

    let address = call.returned.unwrap_or(0);
    if let Some(work) = device.work.as_ref().filter(|_| !was_reported && size > 0) {
        let range = address..address.saturating_add(size);
        if device.pins.has_structures {
            work.memory.lock().note_address(vk::Buffer::from_raw(key.1), range.clone());
        }
        match reason {
            _ if range.is_empty() => {}
            Some(reason) => work.unpinnable.lock().insert(range, reason),
            None => work.unpinnable.lock().remove(range),
        }
    }
}

pub fn create_structure(device: &Device, call: &mut Intercepted) {
    use vk::AccelerationStructureCreateFlagsKHR as Flags;
    // SAFETY: the command's signature.
    let mut info = *unsafe { call.pointee::<vk::AccelerationStructureCreateInfoKHR>(1) };
    if device.pins.structures {
        info.create_flags |= Flags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    }
    if device.pins.descriptors {
        info.create_flags |= Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    // SAFETY: the copy outlives the call.
    unsafe { call.replace(1, &raw const info) };
    if call.forward() {
        // SAFETY: the command's signature.
        let structure = *unsafe { call.pointee::<vk::AccelerationStructureKHR>(3) };
        let origin = Origin::Like(key_of(info.buffer));
        if device.pins.structures
            && obstacle(device, origin)
                .or_else(|| device.obstacle_below(key_of(structure)))
                .is_none()
        {
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default()
                .acceleration_structure(structure);
            // SAFETY: the type is the command's, and the buffer is bound.
            let address = unsafe {
                let get = device.next.typed::<vk::PFN_vkGetAccelerationStructureDeviceAddressKHR>(
                    GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR,
                );
                get.map(|get| get(device.raw.handle(), &query))
            };
            call.facts.extend(address.map(|address| Fact::Request(DeviceAddress(address))));
        }
        note_descriptor_data(device, call, key_of(structure));
        call.note = Note::Structure { origin, is_reported: false };
        if let Some(work) = &device.work {
            work.memory.lock().exclude(
                info.buffer,
                info.offset..info.offset.saturating_add(info.size),
                Exclusion::Opaque,
            );
        }
    }
    call.record();
}

pub fn name_object(device: &Device, call: &mut Intercepted) {
    call.forward();
    // SAFETY: the command's signature. The two enums agree on the types that matter.
    let object_type = unsafe {
        match call.command() {
            SET_DEBUG_UTILS_OBJECT_NAME_EXT => {
                call.pointee::<vk::DebugUtilsObjectNameInfoEXT>(1).object_type
            }
            _ => vk::ObjectType::from_raw(
                call.pointee::<vk::DebugMarkerObjectNameInfoEXT>(1).object_type.as_raw(),
            ),
        }
    };
    if !belongs_to_instance(object_type)
        && (device.work.is_some() || decides_addresses(object_type))
    {
        call.record();
    }
}
