//! Faults in the addresses that the driver returns.

use std::collections::BTreeMap;

use ash::vk;
use parking_lot::Mutex;

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;

/// The ordinal of each distinct address, so that asking twice gives the same answer.
type Ordinals = Mutex<BTreeMap<vk::DeviceAddress, usize>>;

hooks! {
    "vkGetBufferDeviceAddress" => get_buffer_address as PFN_vkGetBufferDeviceAddress,
    "vkGetAccelerationStructureDeviceAddress" => get_structure_address as PFN_vkGetAccelerationStructureDeviceAddressKHR,
}

fn falsify(address: vk::DeviceAddress, wrong: Fault, ordinals: &Ordinals) -> vk::DeviceAddress {
    let mut ordinals = ordinals.lock();
    let new = ordinals.len() + 1;
    let ordinal = *ordinals.entry(address).or_insert(new);
    if wrong.hits(ordinal) {
        address.wrapping_add(0x10000)
    } else if Fault::MisalignedAddress.hits(ordinal) {
        address + 1
    } else if Fault::ZeroAddress.hits(ordinal) {
        0
    } else {
        address
    }
}

unsafe extern "system" fn get_buffer_address(
    device: vk::Device,
    info: *const vk::BufferDeviceAddressInfo,
) -> vk::DeviceAddress {
    static ORDINALS: Ordinals = Mutex::new(BTreeMap::new());
    // SAFETY: valid arguments.
    let address = unsafe {
        let made_up =
            state(device).ext_addresses.as_ref().and_then(|ext| ext.lock().address((*info).buffer));
        made_up.unwrap_or_else(|| {
            next::<vk::PFN_vkGetBufferDeviceAddress>(device, "vkGetBufferDeviceAddress")(
                device, info,
            )
        })
    };
    falsify(address, Fault::WrongBufferAddress, &ORDINALS)
}

unsafe extern "system" fn get_structure_address(
    device: vk::Device,
    info: *const vk::AccelerationStructureDeviceAddressInfoKHR,
) -> vk::DeviceAddress {
    static ORDINALS: Ordinals = Mutex::new(BTreeMap::new());
    let name = "vkGetAccelerationStructureDeviceAddress";
    // SAFETY: valid arguments.
    let address = unsafe {
        next::<vk::PFN_vkGetAccelerationStructureDeviceAddressKHR>(device, name)(device, info)
    };
    falsify(address, Fault::WrongStructureAddress, &ORDINALS)
}
