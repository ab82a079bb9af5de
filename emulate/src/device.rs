//! Creating and destroying devices, and the state of one that is emulated.

use crate::Allocator;
use crate::commands::entry;
use crate::features::Emulated;
use crate::instance::{INSTANCES, extension_or_core};
use crate::lavapipe::{Descriptors, GroupHandles, Internals};
use crate::memory::Allocation;
use crate::probe::Support;
use crate::unpinnable::Unpinnable;
use ash::prelude::VkResult;
use ash::{RawPtr, ext, khr, vk};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::{CStr, c_void};
use vkpin_layer::{
    Chain, DeviceKey, DeviceLink, DispatchMap, Dispatchable, ExtensionNames, barrier,
};

pub static DEVICES: DispatchMap<DeviceKey, AnyDevice> = DispatchMap::new();

/// What is kept for each device, emulated or not.
pub struct AnyDevice {
    pub get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    destroy: vk::PFN_vkDestroyDevice,
    pub emulated: Option<Device>,
}

/// A device on which the application turned on a feature that the layer stands in for.
///
/// Its commands are unsafe methods, spread over the modules by subject.
pub struct Device {
    pub next: ash::Device,
    pub next_structures: khr::acceleration_structure::DeviceFn,
    pub next_swapchain: khr::swapchain::DeviceFn,
    pub support: Support,
    pub sparse_binding: bool,
    pub allocations: Mutex<FxHashMap<vk::DeviceMemory, Allocation>>,
    pub unpinnable: Unpinnable,
    pub group_handles: Option<GroupHandles>,
    pub descriptors: Option<Descriptors>,
}

impl Device {
    /// # Safety
    /// `handle` is a new device with the import extensions, and `lookup` finds its commands.
    unsafe fn new(
        handle: vk::Device,
        lookup: vk::PFN_vkGetDeviceProcAddr,
        support: Support,
        emulated: Emulated,
        sparse_binding: bool,
    ) -> VkResult<Self> {
        // SAFETY: the caller's promise. The features that need the internals are offered only on
        // the driver that they describe.
        unsafe {
            let find = |name: &CStr| address_of(lookup, handle, name);
            let internals =
                || Internals::locate(handle).ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT);
            let group_handles = || Ok(GroupHandles::new(handle, internals()?, find));
            let descriptors = || Descriptors::new(handle, internals()?, find);
            Ok(Self {
                next: load(handle, lookup),
                next_structures: khr::acceleration_structure::DeviceFn::load(find),
                next_swapchain: khr::swapchain::DeviceFn::load(find),
                support,
                sparse_binding,
                allocations: Mutex::default(),
                unpinnable: Unpinnable::default(),
                group_handles: emulated.group_handles.then(group_handles).transpose()?,
                descriptors: emulated.descriptors.then(descriptors).transpose()?,
            })
        }
    }
}

/// # Safety
/// `device` is alive, and `lookup` finds its commands.
pub unsafe fn address_of(
    lookup: vk::PFN_vkGetDeviceProcAddr,
    device: vk::Device,
    name: &CStr,
) -> *const c_void {
    // SAFETY: the caller's promise.
    unsafe { lookup(device, name.as_ptr()) }.map_or(std::ptr::null(), |it| it as *const c_void)
}

/// The core commands of a device, each under whichever name its version and extensions give it.
///
/// # Safety
/// As for [`address_of`].
pub unsafe fn load(device: vk::Device, lookup: vk::PFN_vkGetDeviceProcAddr) -> ash::Device {
    // SAFETY: the caller's promise.
    unsafe {
        let find = |name: &CStr| address_of(lookup, device, name);
        ash::Device::load_with(|name| extension_or_core(name, find), device)
    }
}

pub fn add_import_extensions(extensions: &mut ExtensionNames, api_version: u32) {
    extensions.add(ext::external_memory_host::NAME);
    if api_version < vk::API_VERSION_1_1 {
        extensions.add(khr::external_memory::NAME);
    }
}

/// # Safety
/// The loader calls this as `vkCreateDevice`.
pub unsafe extern "system" fn create(
    physical_device: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo,
    allocator: Allocator,
    out: &mut vk::Device,
) -> vk::Result {
    const BROKEN_LINK: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;
    // SAFETY: the arguments are valid, and so is the new device when it is used.
    entry(|| unsafe {
        let instance = INSTANCES.of(physical_device).ok_or(BROKEN_LINK)?;
        let link = DeviceLink::take(instance.next.handle(), info).ok_or(BROKEN_LINK)?;
        let mut chain = Chain::new(info.p_next);
        let emulated = Emulated::take_requests(&mut chain, || instance.offer(physical_device));
        let support = emulated.addresses.then(|| instance.support(physical_device)).flatten();
        let mut extensions =
            ExtensionNames::new(info.pp_enabled_extension_names, info.enabled_extension_count);
        if let Some(support) = support {
            add_import_extensions(&mut extensions, support.api_version);
        }
        let names = extensions.pointers();
        let edited = vk::DeviceCreateInfo { p_next: chain.head(), ..*info };
        let edited = edited.enabled_extension_names(&names);
        (link.create_device)(physical_device, &edited, allocator.as_raw_ptr(), out).result()?;

        let (handle, lookup) = (*out, link.get_device_proc_addr);
        let destroy = lookup(handle, c"vkDestroyDevice".as_ptr()).ok_or(BROKEN_LINK)?;
        let destroy =
            std::mem::transmute::<unsafe extern "system" fn(), vk::PFN_vkDestroyDevice>(destroy);
        let features = chain.find::<vk::PhysicalDeviceFeatures2>().map(|it| &it.features);
        let features = features.or(info.p_enabled_features.as_ref());
        let sparse_binding = features.is_some_and(|it| it.sparse_binding != vk::FALSE);
        let emulated = support.map(|it| Device::new(handle, lookup, it, emulated, sparse_binding));
        let emulated =
            emulated.transpose().inspect_err(|_| destroy(handle, allocator.as_raw_ptr()))?;
        DEVICES.insert(handle.key(), AnyDevice { get_device_proc_addr: lookup, destroy, emulated });
        Ok(())
    })
}

/// # Safety
/// The loader calls this as `vkDestroyDevice`.
pub unsafe extern "system" fn destroy(handle: vk::Device, allocator: Allocator) {
    // SAFETY: nobody else uses a device that is being destroyed.
    barrier((), || unsafe {
        // Dropped last: the driver may use our pages until it has gone.
        if let Some(device) = DEVICES.remove(handle.key()) {
            (device.destroy)(handle, allocator.as_raw_ptr());
        }
    })
}
