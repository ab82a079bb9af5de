//! The addresses that the application takes, and whether each can be asked for again.

use ash::vk::{self, Handle};
use vkpin_format::{DeviceAddress, Fact, OpaqueAddress};
use vkpin_state::Key;
use vkpin_vulkan::parameters::{
    CreateAccelerationStructureKHR, GetAccelerationStructureDeviceAddressKHR,
    GetBufferDeviceAddress,
};
use vkpin_vulkan::{Args, Edit, LinkedArguments};

use super::descriptors::add_descriptor_data;
use crate::call::Intercepted;
use crate::device::Device;
use crate::handles::{Details, Origin, key_of};
use crate::memory::Exclusion;

const UNBOUND: &str = "the buffer had no memory when its address was taken";

/// Zero means "no request", as the lack of a fact does.
#[inline]
pub fn add_opaque_address(call: &mut Intercepted, opaque: u64) {
    if opaque != 0 {
        call.facts.push(Fact::Opaque(OpaqueAddress(opaque)));
    }
}

/// Why the object `key`, of this origin, cannot get its address back, if it cannot.
#[inline]
fn obstacle(device: &Device, key: Key, mut origin: Origin) -> Option<&'static str> {
    loop {
        origin = match origin {
            Origin::Pinned => return device.obstacle_below(key),
            Origin::Unpinnable(reason) => return Some(reason),
            Origin::Unbound => return Some(UNBOUND),
            Origin::Like(key) => match device.table.get(key).map(|entry| entry.details) {
                Some(Details::Memory(origin) | Details::Buffer { origin, .. }) => origin,
                _ => Origin::Unbound,
            },
        };
    }
}

#[inline(always)]
pub fn of_buffer(device: &Device, call: &mut Intercepted, args: Args<GetBufferDeviceAddress>) {
    get(device, call, args, key_of(args.info().buffer));
}

pub fn of_acceleration_structure(
    device: &Device,
    call: &mut Intercepted,
    args: Args<GetAccelerationStructureDeviceAddressKHR>,
) {
    get(device, call, args, key_of(args.info().acceleration_structure));
}

#[inline(always)]
fn get(device: &Device, call: &mut Intercepted, args: impl LinkedArguments, key: Key) {
    call.forward(args);
    let state = device.table.update(key, |details| match details {
        Details::Buffer { origin, is_reported, size, .. } => {
            Some((*origin, std::mem::replace(is_reported, true), *size))
        }
        Details::AccelerationStructure { origin, is_reported } => {
            Some((*origin, std::mem::replace(is_reported, true), 0))
        }
        _ => None,
    });
    let Some((origin, was_reported, size)) = state.flatten() else { return call.record(args) };
    // Engines ask again in each frame, and the answer does not change.
    if was_reported && device.full.is_none() {
        return;
    }
    let (address, reason) = (call.returned(), obstacle(device, key, origin));
    if let Some(reason) = reason {
        log::debug!("the address {address:#x} is unpinnable: {reason}");
        call.facts.push(Fact::Unpinnable(reason.to_owned()));
    }
    call.record(args);

    if let Some(full) = device.full.as_ref().filter(|_| !was_reported && size > 0) {
        let range = address..address.saturating_add(size);
        if device.pins.has_acceleration_structures {
            full.memory.lock().exclusions.note_address(vk::Buffer::from_raw(key.1), range.clone());
        }
        match reason {
            _ if range.is_empty() => {}
            Some(reason) => full.unpinnable.lock().insert(range, reason),
            None => full.unpinnable.lock().remove(range),
        }
    }
}

pub fn create_acceleration_structure(
    device: &Device,
    call: &mut Intercepted,
    args: Args<CreateAccelerationStructureKHR>,
) {
    use vk::AccelerationStructureCreateFlagsKHR as Flags;
    let mut info = Edit::new(args.create_info());
    if device.pins.acceleration_structures {
        *info.members().create_flags_mut() |= Flags::DEVICE_ADDRESS_CAPTURE_REPLAY;
    }
    if device.pins.descriptors {
        *info.members().create_flags_mut() |= Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
    }
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        let (info, structure) = (args.create_info(), args.acceleration_structure());
        let origin = Origin::Like(key_of(info.buffer));
        if device.pins.acceleration_structures
            && obstacle(device, key_of(structure), origin).is_none()
            && let Some(get) = device.next.get::<GetAccelerationStructureDeviceAddressKHR>()
        {
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default()
                .acceleration_structure(structure);
            // SAFETY: the acceleration structure is new, and its buffer is bound.
            call.facts.push(Fact::Request(DeviceAddress(unsafe { get(args.device(), &query) })));
        }
        add_descriptor_data(device, call, structure);
        call.details = Details::AccelerationStructure { origin, is_reported: false };
        if let Some(full) = &device.full {
            let range = info.offset..info.offset.saturating_add(info.size);
            full.memory.lock().exclusions.add(info.buffer, range, Exclusion::Opaque);
        }
    }
    call.record(args);
}
