//! Finds out whether the layer can keep its promise on a physical device, by trying.

use crate::arena::{Block, pages};
use crate::commands::get_instance_proc_addr;
use crate::device;
use crate::features::Emulated;
use crate::instance::Instance;
use crate::lavapipe::Internals;
use crate::memory::{self, HOST_ALLOCATION};
use ash::prelude::VkResult;
use ash::{ext, khr, vk};
use parking_lot::Mutex;
use std::time::Duration;
use vkpin_layer::{ExtensionNames, offers_extension, warn};

/// What is known of a physical device that can be emulated.
#[derive(Clone, Copy)]
pub struct Support {
    pub offer: Emulated,
    /// The lower of the application's Vulkan version and the driver's.
    pub api_version: u32,
    pub max_allocation_size: vk::DeviceSize,
}

/// Returns `None` for a device that has capture-replay of its own or cannot be emulated.
///
/// # Safety
/// The physical device belongs to the instance.
pub unsafe fn examine(instance: &Instance, physical_device: vk::PhysicalDevice) -> Option<Support> {
    let next = &instance.next;
    // SAFETY: the caller's promise.
    let basics = unsafe { next.get_physical_device_properties(physical_device) };
    if basics.device_type != vk::PhysicalDeviceType::CPU || basics.api_version < vk::API_VERSION_1_2
    {
        return None;
    }
    let api_version = instance.api_version.min(basics.api_version);
    // SAFETY: the caller's promise.
    let offered = unsafe { next.enumerate_device_extension_properties(physical_device) }.ok()?;
    let mut extensions = ExtensionNames::default();
    device::add_import_extensions(&mut extensions, api_version);
    if api_version < vk::API_VERSION_1_2 {
        extensions.add(khr::buffer_device_address::NAME);
    }
    if api_version < vk::API_VERSION_1_1 {
        extensions.add(khr::device_group::NAME);
    }
    if !extensions.iter().all(|name| offers_extension(&offered, name)) {
        return None;
    }

    let mut addresses = vk::PhysicalDeviceBufferDeviceAddressFeatures::default();
    let mut host = vk::PhysicalDeviceExternalMemoryHostPropertiesEXT::default();
    let mut limits = vk::PhysicalDeviceMaintenance3Properties::default();
    let mut driver = vk::PhysicalDeviceDriverProperties::default();
    let mut features = vk::PhysicalDeviceFeatures2::default().push_next(&mut addresses);
    let properties = vk::PhysicalDeviceProperties2::default().push_next(&mut host);
    let mut properties = properties.push_next(&mut limits).push_next(&mut driver);
    // SAFETY: the device's version and extensions cover these structures.
    unsafe {
        next.get_physical_device_features2(physical_device, &mut features);
        next.get_physical_device_properties2(physical_device, &mut properties);
    }
    if addresses.buffer_device_address == vk::FALSE
        || addresses.buffer_device_address_capture_replay != vk::FALSE
        || host.min_imported_host_pointer_alignment > pages::page_size() as u64
    {
        return None;
    }

    let trial = Trial { instance, physical_device, extensions, driver };
    // SAFETY: the caller's promise; the device has the extensions and the feature.
    let offer = unsafe { trial.run_once(basics.pipeline_cache_uuid) }?;
    Some(Support { offer, api_version, max_allocation_size: limits.max_memory_allocation_size })
}

struct Trial<'a> {
    instance: &'a Instance,
    physical_device: vk::PhysicalDevice,
    extensions: ExtensionNames<'static>,
    driver: vk::PhysicalDeviceDriverProperties<'a>,
}

/// Tells one build of one driver from another: its pipeline cache UUID.
type DriverBuild = [u8; vk::UUID_SIZE];

impl Trial<'_> {
    /// Runs the trial unless this process already has, on another instance of the same driver.
    ///
    /// # Safety
    /// The physical device has the extensions and `bufferDeviceAddress`.
    unsafe fn run_once(&self, build: DriverBuild) -> Option<Emulated> {
        static OUTCOMES: Mutex<Vec<(DriverBuild, Option<Emulated>)>> = Mutex::new(Vec::new());
        // A thread inside `vkCreateDevice` holds the loader's lock, which the trial of another
        // thread may need. Giving up the wait turns that deadlock into a repeated trial.
        let mut outcomes = OUTCOMES.try_lock_for(Duration::from_secs(2));
        if let Some(known) = outcomes.iter().flat_map(|it| it.iter()).find(|it| it.0 == build) {
            return known.1;
        }
        // SAFETY: the caller's promise.
        let outcome = unsafe { self.run() }.inspect_err(|error| {
            let name = self.driver.driver_name_as_c_str().unwrap_or_default().to_string_lossy();
            warn(format_args!(
                "cannot emulate capture-replay on {name}: a trial buffer did not get its chosen \
                 address ({error:?}); try another driver, or lift any limit on the address space"
            ));
        });
        if let Some(outcomes) = &mut outcomes {
            outcomes.push((build, outcome.ok()));
        }
        outcome.ok()
    }

    /// # Safety
    /// As for [`Self::run_once`].
    unsafe fn run(&self) -> VkResult<Emulated> {
        const NO_DEVICE: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;
        let loader = self.instance.link.device_callbacks.ok_or(NO_DEVICE)?;
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let names = self.extensions.pointers();
        let mut feature =
            vk::PhysicalDeviceBufferDeviceAddressFeatures::default().buffer_device_address(true);
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let info = info.enabled_extension_names(&names).push_next(&mut feature);
        let (mut handle, mut lookup) = (vk::Device::null(), None);
        // SAFETY: the create-info is valid by the caller's promise, and the device is ours alone.
        unsafe {
            let (instance, physical_device) = (self.instance.next.handle(), self.physical_device);
            let us = std::mem::transmute::<*const (), vk::PFN_vkGetInstanceProcAddr>(
                get_instance_proc_addr as *const (),
            );
            (loader.create)(instance, physical_device, &info, None, &mut handle, us, &mut lookup)
                .result()?;
            let lookup = lookup.ok_or(NO_DEVICE)?;
            let device = device::load(handle, lookup);
            let placed =
                self.check_memory_types(&device, lookup).and_then(|()| place_buffer(&device));
            let known = Internals::describes(&self.driver) && Internals::locate(handle).is_some();
            (loader.destroy)(handle, None, device.fp_v1_0().destroy_device);
            placed.map(|()| Emulated { addresses: true, group_handles: known, descriptors: known })
        }
    }

    /// Any memory type may be flagged, so each must accept our pages.
    ///
    /// # Safety
    /// `device` is the trial's device and `lookup` its `vkGetDeviceProcAddr`.
    unsafe fn check_memory_types(
        &self,
        device: &ash::Device,
        lookup: vk::PFN_vkGetDeviceProcAddr,
    ) -> VkResult<()> {
        let block = Block::new(1, None)?;
        let mut importable = vk::MemoryHostPointerPropertiesEXT::default();
        // SAFETY: the caller's promise; the extension is enabled.
        let types = unsafe {
            let host = ext::external_memory_host::DeviceFn::load(|name| {
                device::address_of(lookup, device.handle(), name)
            });
            let query = host.get_memory_host_pointer_properties_ext;
            query(device.handle(), HOST_ALLOCATION, block.pointer(), &mut importable).result()?;
            self.instance.next.get_physical_device_memory_properties(self.physical_device)
        };
        let all = importable.memory_type_bits.trailing_ones() >= types.memory_type_count;
        if all { Ok(()) } else { Err(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE) }
    }
}

/// Checks that a buffer bound into a block gets the block's address plus the offset.
///
/// # Safety
/// The device has `bufferDeviceAddress` and can import host memory.
unsafe fn place_buffer(device: &ash::Device) -> VkResult<()> {
    const OFFSET: vk::DeviceSize = 4096;
    let block = Block::new(2 * OFFSET, None)?;
    let mut flags =
        vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let memory_info = vk::MemoryAllocateInfo::default().push_next(&mut flags);
    let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(HOST_ALLOCATION);
    let usage = vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS | vk::BufferUsageFlags::STORAGE_BUFFER;
    let buffer_info =
        vk::BufferCreateInfo::default().size(256).usage(usage).push_next(&mut external);
    // SAFETY: the caller's promise; both objects are destroyed before the block.
    let address = unsafe {
        let memory = memory::import(device, &block, &memory_info, None)?;
        let address = device.create_buffer(&buffer_info, None).and_then(|buffer| {
            let query = vk::BufferDeviceAddressInfo::default().buffer(buffer);
            let bound = device.bind_buffer_memory(buffer, memory, OFFSET);
            let address = bound.map(|()| device.get_buffer_device_address(&query));
            device.destroy_buffer(buffer, None);
            address
        });
        device.free_memory(memory, None);
        address?
    };
    if address == block.pointer() as u64 + OFFSET { Ok(()) } else { Err(crate::REFUSED) }
}
