//! Asks a lost device what happened, through `VK_EXT_device_fault`.

use ash::vk;
use vkpin_driver::Gpu;
use vkpin_format::DeviceAddress;
use vkpin_vulkan::parameters::GetDeviceFaultInfoEXT;

use super::device::Device;
use crate::report::Fault;

const MOST_ADDRESSES: u32 = 64;

pub type Features<'a> = vk::PhysicalDeviceFaultFeaturesEXT<'a>;

pub fn is_offered(gpu: &Gpu) -> bool {
    gpu.offers(ash::ext::device_fault::NAME) && gpu.features::<Features>().device_fault != 0
}

/// The driver's description and addresses. `device` must have reported its loss.
pub fn query(device: &Device) -> Option<(String, Vec<Fault>)> {
    let get = device.functions.get::<GetDeviceFaultInfoEXT>().filter(|_| device.reports_faults)?;
    let (handle, mut counts) = (device.raw.handle(), vk::DeviceFaultCountsEXT::default());
    // SAFETY: the device has the feature, and a null pointer asks for the counts.
    unsafe { get(handle, (&raw mut counts).cast(), std::ptr::null_mut()) }.result().ok()?;

    let address_info_count = counts.address_info_count.min(MOST_ADDRESSES);
    let mut counts = vk::DeviceFaultCountsEXT { address_info_count, ..Default::default() };
    let mut addresses = vec![vk::DeviceFaultAddressInfoEXT::default(); address_info_count as usize];
    let mut info = vk::DeviceFaultInfoEXT::default();
    if !addresses.is_empty() {
        info.p_address_infos = addresses.as_mut_ptr();
    }
    // SAFETY: there is room for so many addresses, and nothing else is asked for.
    if unsafe { get(handle, (&raw mut counts).cast(), (&raw mut info).cast()) }.as_raw() < 0 {
        return None;
    }
    addresses.truncate(counts.address_info_count as usize);
    let faults = (addresses.iter())
        .filter(|it| it.address_type != vk::DeviceFaultAddressTypeEXT::NONE)
        .map(|it| {
            let kind = format!("{:?}", it.address_type).to_lowercase().replace('_', "-");
            Fault::new(kind, DeviceAddress(it.reported_address), it.address_precision)
        });
    let description = info.description_as_c_str().unwrap_or_default();
    Some((description.to_string_lossy().into_owned(), faults.collect()))
}
