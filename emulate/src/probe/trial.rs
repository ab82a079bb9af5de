//! Pins a buffer on a device of our own, and learns about the driver's private data there.

use super::memo::{Memo, Passed};
use crate::arena::{Block, Zone};
use crate::functions;
use crate::import::{HOST_ALLOCATION, import_block};
use crate::lavapipe::{Layout, Release, discover_buffer_shape};
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::ext;
use ash::prelude::VkResult;
use parking_lot::Mutex;
use std::ffi::CStr;
use std::time::Duration;
use vkpin_bindings::vk;
use vkpin_layer::{DeviceCallbacks, without_upper_layers};
use vkpin_log::warn;
use vkpin_vulkan::ExtensionNames;

/// What the probe needs of an instance.
#[derive(Clone, Copy)]
pub struct Instance<'a> {
    pub next: &'a ash::Instance,
    /// The loader's functions with which a layer creates a device for itself.
    pub loader: Option<DeviceCallbacks>,
    /// The Vulkan version that the application asked for.
    pub api_version: u32,
    /// This layer's `vkGetInstanceProcAddr`. The probe's device has only the layers below it.
    pub this_layer: vk::PFN_vkGetInstanceProcAddr,
    /// Then the outcome depends on more than the driver.
    pub has_layer_below: bool,
}

/// An attempt to give a buffer a chosen address.
pub struct Trial<'a> {
    pub instance: Instance<'a>,
    pub physical_device: vk::PhysicalDevice,
    pub extensions: ExtensionNames<'static>,
    pub driver: vk::PhysicalDeviceDriverProperties<'a>,
    /// If it is known, the extensions include those of [`Layout::discover`].
    pub release: Option<Release>,
    /// The release is known, and has `sparseBinding`.
    pub tries_sparse: bool,
}

/// Tells one build of one driver from another: its pipeline cache UUID.
type DriverBuild = [u8; vk::UUID_SIZE];

impl Trial<'_> {
    /// Runs the trial unless this process already has, on another instance of the same driver.
    ///
    /// # Safety
    /// The physical device has the extensions and `bufferDeviceAddress`.
    pub unsafe fn run_once(&self, build: DriverBuild) -> Option<Passed> {
        static OUTCOMES: Mutex<Vec<(DriverBuild, Option<Passed>)>> = Mutex::new(Vec::new());
        // A thread inside `vkCreateDevice` holds the loader's lock, which the trial of another
        // thread may need. Giving up the wait turns that deadlock into a repeated trial.
        let mut outcomes = OUTCOMES.try_lock_for(Duration::from_secs(2));
        if let Some(known) = outcomes.iter().flat_map(|it| it.iter()).find(|it| it.0 == build) {
            return known.1;
        }
        // SAFETY: the physical device has the extensions and the feature.
        let outcome = unsafe { self.recall_or_run(build) }.inspect_err(|error| {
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
    unsafe fn recall_or_run(&self, build: DriverBuild) -> VkResult<Passed> {
        let kind = (build, self.release.is_some(), self.tries_sparse);
        let memo = (!self.instance.has_layer_below).then(|| Memo::new(kind)).flatten();
        if let Some(passed) =
            memo.as_ref().and_then(|it| it.recall(self.release, self.tries_sparse))
        {
            return Ok(passed);
        }
        // SAFETY: by the caller's word.
        unsafe { self.run() }.inspect(|&passed| memo.iter().for_each(|memo| memo.keep(passed)))
    }

    /// # Safety
    /// As for [`Self::run_once`].
    unsafe fn run(&self) -> VkResult<Passed> {
        const NO_DEVICE: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;
        let loader = self.instance.loader.ok_or(NO_DEVICE)?;
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let names = self.extensions.pointers();
        let mut feature =
            vk::PhysicalDeviceBufferDeviceAddressFeatures::default().buffer_device_address(true);
        let core = vk::PhysicalDeviceFeatures::default().sparse_binding(self.tries_sparse);
        let info =
            vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_features(&core);
        let mut info = info.enabled_extension_names(names).push_next(&mut feature);
        let mut descriptors =
            vk::PhysicalDeviceDescriptorBufferFeaturesEXT::default().descriptor_buffer(true);
        if self.release.is_some() {
            info = info.push_next(&mut descriptors);
        }
        let (mut handle, mut lookup) = (vk::Device::null(), None);
        // SAFETY: the create-info is valid for this physical device, and the device is ours alone.
        unsafe {
            let (instance, physical_device) = (self.instance.next.handle(), self.physical_device);
            let us = self.instance.this_layer;
            without_upper_layers(instance, || {
                (loader.create)(
                    instance,
                    physical_device,
                    &info,
                    None,
                    &mut handle,
                    us,
                    &mut lookup,
                )
            })
            .result()?;
            let lookup = lookup.ok_or(NO_DEVICE)?;
            let device = functions::load(handle, lookup);
            let placed =
                self.check_memory_types(&device, lookup).and_then(|()| place_buffer(&device));
            let layout = self.discover_layout(&device, lookup);
            let buffer_shape = self.tries_sparse.then(|| discover_buffer_shape(&device)).flatten();
            (loader.destroy)(handle, None, device.fp_v1_0().destroy_device);
            placed.map(|()| Passed { layout, buffer_shape })
        }
    }

    /// # Safety
    /// `device` is the trial's device and `lookup` its `vkGetDeviceProcAddr`.
    unsafe fn discover_layout(
        &self,
        device: &ash::Device,
        lookup: vk::PFN_vkGetDeviceProcAddr,
    ) -> Option<Layout> {
        let release = self.release?;
        let mut sizes = vk::PhysicalDeviceDescriptorBufferPropertiesEXT::default();
        let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut sizes);
        // SAFETY: the device has the extension and its feature, and has made no sampler.
        unsafe {
            let next = self.instance.next;
            next.get_physical_device_properties2(self.physical_device, &mut properties);
            let find = |name: &CStr| functions::address_of(lookup, device.handle(), name);
            Layout::discover(release, device, find, sizes.sampler_descriptor_size)
        }
    }

    /// An allocation of any memory type may be pinned, so each type must accept the arena's pages.
    ///
    /// # Safety
    /// `device` is the trial's device and `lookup` its `vkGetDeviceProcAddr`.
    unsafe fn check_memory_types(
        &self,
        device: &ash::Device,
        lookup: vk::PFN_vkGetDeviceProcAddr,
    ) -> VkResult<()> {
        let block = Block::new(Zone::Memory, 1, None)?;
        let mut importable = vk::MemoryHostPointerPropertiesEXT::default();
        // SAFETY: the extension is enabled on the device, and the block is alive.
        let types = unsafe {
            let host = ext::external_memory_host::DeviceFn::load(|name| {
                functions::address_of(lookup, device.handle(), name)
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
    let block = Block::new(Zone::Memory, 2 * OFFSET, None)?;
    let mut flags =
        vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let memory_info = vk::MemoryAllocateInfo::default().push_next(&mut flags);
    let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(HOST_ALLOCATION);
    let usage = vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS | vk::BufferUsageFlags::STORAGE_BUFFER;
    let buffer_info =
        vk::BufferCreateInfo::default().size(256).usage(usage).push_next(&mut external);
    // SAFETY: the device has the feature and the extension, and both objects are destroyed before the block.
    let address = unsafe {
        let memory = import_block(device, &block, &memory_info, None)?;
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
    if address == block.pointer() as u64 + OFFSET { Ok(()) } else { Err(INVALID_OPAQUE_ADDRESS) }
}
