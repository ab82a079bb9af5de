//! Flags each new acceleration structure for capture-replay, and records where it lies.

use vkpin_bindings::vk::{self, AccelerationStructureCreateFlagsKHR as Flags};
use vkpin_format::{DeviceAddress, Fact};
use vkpin_vulkan::parameters::{
    CreateAccelerationStructure2KHR, CreateAccelerationStructureKHR,
    GetAccelerationStructureDeviceAddressKHR,
};
use vkpin_vulkan::{Args, Edit};

use super::addresses::obstacle;
use super::descriptors::add_descriptor_data;
use crate::call::Intercepted;
use crate::device::Device;
use crate::handles::{Details, Origin, key_of};

/// A micromap has no descriptor, and must not have the flag for one.
fn has_descriptor_data(device: &Device, kind: vk::AccelerationStructureTypeKHR) -> bool {
    device.pins.descriptors && kind != vk::ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR
}

fn capture_replay_flags(device: &Device, kind: vk::AccelerationStructureTypeKHR) -> Flags {
    let flag_if = |is_set, flag| if is_set { flag } else { Flags::empty() };
    flag_if(device.pins.acceleration_structures, Flags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        | flag_if(has_descriptor_data(device, kind), Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT)
}

pub fn create(device: &Device, call: &mut Intercepted, args: Args<CreateAccelerationStructureKHR>) {
    let mut info = Edit::new(args.create_info());
    *info.members().create_flags_mut() |= capture_replay_flags(device, args.create_info().ty);
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        let info = args.create_info();
        describe(device, call, (args.acceleration_structure(), info.ty), info.buffer);
    }
    call.record(args);
}

/// This command names no buffer, but a replay must know which one the range of addresses belongs to.
pub fn create2(
    device: &Device,
    call: &mut Intercepted,
    args: Args<CreateAccelerationStructure2KHR>,
) {
    let mut info = Edit::new(args.create_info());
    *info.members().create_flags_mut() |= capture_replay_flags(device, args.create_info().ty);
    let args = args.with_create_info(info.finish());
    if call.forward(args) {
        let range = args.create_info().address_range;
        let place = device.storage_buffers.lock().holders(range.address, range.size).next();
        let Some((buffer, place)) = place.and_then(|place| Some((device.id_of(place.0)?, place)))
        else {
            return call.thread.remark(
                "an acceleration structure is not recorded or checked, because it lies in no buffer \
                 with storage usage whose address the application took"
                    .to_owned(),
            );
        };
        call.facts.push(Fact::Storage { buffer, offset: place.1 });
        describe(device, call, (args.acceleration_structure(), args.create_info().ty), place.0);
    }
    call.record(args);
}

/// For an acceleration structure that has just been made in `buffer`.
fn describe(
    device: &Device,
    call: &mut Intercepted,
    (structure, kind): (vk::AccelerationStructureKHR, vk::AccelerationStructureTypeKHR),
    buffer: vk::Buffer,
) {
    // One that was made from a range of addresses can outlive the buffer.
    let origin = match device.table.details(buffer) {
        Details::Buffer { origin, .. } if origin != Origin::Unbound => origin,
        _ => Origin::Like(key_of(buffer)),
    };
    if device.pins.acceleration_structures
        && obstacle(device, key_of(structure), origin).is_none()
        && let Some(get) = device.next.get::<GetAccelerationStructureDeviceAddressKHR>()
    {
        let query = vk::AccelerationStructureDeviceAddressInfoKHR::default()
            .acceleration_structure(structure);
        // SAFETY: the acceleration structure is new, and its buffer is bound.
        call.facts.push(Fact::Request(DeviceAddress(unsafe { get(device.raw.handle(), &query) })));
    }
    if has_descriptor_data(device, kind) {
        add_descriptor_data(device, call, structure);
    }
    call.details = Details::AccelerationStructure { origin, is_reported: false };
}
