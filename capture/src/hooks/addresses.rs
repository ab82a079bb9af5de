//! The addresses that the application takes, and whether each can be asked for again.

use ash::vk::{self, BufferUsageFlags2KHR as Usage, Handle};
use vkpin_format::{Fact, OpaqueAddress};
use vkpin_state::Key;
use vkpin_vulkan::parameters::{GetAccelerationStructureDeviceAddressKHR, GetBufferDeviceAddress};
use vkpin_vulkan::{Args, LinkedArguments};

use crate::call::Intercepted;
use crate::device::Device;
use crate::handles::{Details, Origin, key_of};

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
pub fn obstacle(device: &Device, key: Key, mut origin: Origin) -> Option<&'static str> {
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
        Details::Buffer { origin, is_reported, size, usage } => {
            Some((*origin, std::mem::replace(is_reported, true), *size, *usage))
        }
        Details::AccelerationStructure { origin, is_reported } => {
            Some((*origin, std::mem::replace(is_reported, true), 0, Usage::empty()))
        }
        _ => None,
    });
    let Some((origin, was_reported, size, usage)) = state.flatten() else {
        return call.record(args);
    };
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

    let (buffer, range) = (vk::Buffer::from_raw(key.1), address..address.saturating_add(size));
    if was_reported || range.is_empty() {
        return;
    }
    if device.pins.has_address_commands && usage.contains(Usage::ACCELERATION_STRUCTURE_STORAGE) {
        device.storage_buffers.lock().insert(buffer, range.clone());
    }
    if let Some(full) = &device.full {
        full.unpinnable.set(range, reason);
    }
}

/// For a command that gives an address which vkpin has no way to request again.
pub fn unpinnable(_: &Device, call: &mut Intercepted, args: impl LinkedArguments) {
    if call.forward(args) {
        let command = args.untyped().command().name();
        call.facts.push(Fact::Unpinnable(format!(
            "vkpin cannot request an address that {command} gives"
        )));
    }
    call.record(args);
}
