//! Finds out whether a physical device can be emulated, by pinning a buffer on a device of our own.

use crate::arena::{Block, Zone};
use crate::features::EmulatedFeatures;
use crate::functions;
use crate::import::{HOST_ALLOCATION, add_import_extensions, import_block};
use crate::lavapipe::{BufferShape, Layout, Release, discover_buffer_shape};
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::{ext, khr};
use parking_lot::Mutex;
use std::ffi::CStr;
use std::time::Duration;
use vkpin_bindings::vk;
use vkpin_layer::{DeviceCallbacks, offers_extension, without_upper_layers};
use vkpin_log::warn;
use vkpin_system::memory::page_size;
use vkpin_vulkan::ExtensionNames;

/// What is known of a physical device that can be emulated.
#[derive(Clone, Copy)]
pub struct Support {
    /// The features that the layer adds.
    pub offer: EmulatedFeatures,
    /// Known if the driver is a lavapipe whose private data the layer understands.
    pub layout: Option<Layout>,
    /// Known if the layer can pin the driver's sparse buffers.
    pub buffer_shape: Option<BufferShape>,
    /// The driver refuses to bind a resource to external memory of a handle type that it does not declare.
    pub enforces_handle_types: bool,
    /// The lower of the application's Vulkan version and the driver's.
    pub api_version: u32,
    pub max_allocation_size: vk::DeviceSize,
}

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
}

/// Returns `None` for a device that has capture-replay of its own or cannot be emulated.
///
/// # Safety
/// `instance` describes a live instance, and the physical device belongs to it.
pub unsafe fn examine(instance: Instance, physical_device: vk::PhysicalDevice) -> Option<Support> {
    let next = instance.next;
    // SAFETY: the physical device is the instance's.
    let basics = unsafe { next.get_physical_device_properties(physical_device) };
    let name = basics.device_name_as_c_str().unwrap_or_default();
    let pass_through = |reason: &str| {
        log::debug!("{name:?} is not emulated: {reason}");
        None
    };
    if basics.device_type != vk::PhysicalDeviceType::CPU {
        return pass_through("it is not a CPU device");
    }
    if basics.api_version < vk::API_VERSION_1_2 {
        return pass_through("it lacks Vulkan 1.2");
    }
    let api_version = instance.api_version.min(basics.api_version);
    // SAFETY: the physical device is the instance's.
    let offered = unsafe { next.enumerate_device_extension_properties(physical_device) }.ok()?;
    let mut extensions = ExtensionNames::default();
    add_import_extensions(&mut extensions, api_version);
    if api_version < vk::API_VERSION_1_2 {
        extensions.add(khr::buffer_device_address::NAME);
    }
    if api_version < vk::API_VERSION_1_1 {
        extensions.add(khr::device_group::NAME);
    }
    if let Some(missing) = extensions.iter().find(|name| !offers_extension(&offered, name)) {
        return pass_through(&format!("it lacks {missing:?}"));
    }

    let mut addresses = vk::PhysicalDeviceBufferDeviceAddressFeatures::default();
    let mut host = vk::PhysicalDeviceExternalMemoryHostPropertiesEXT::default();
    let mut limits = vk::PhysicalDeviceMaintenance3Properties::default();
    let mut driver = vk::PhysicalDeviceDriverProperties::default();
    let mut features = vk::PhysicalDeviceFeatures2::default().push_next(&mut addresses);
    let properties = vk::PhysicalDeviceProperties2::default().push_next(&mut host);
    let mut properties = properties.push_next(&mut limits).push_next(&mut driver);
    // SAFETY: the device's version and extensions cover these structs.
    unsafe {
        next.get_physical_device_features2(physical_device, &mut features);
        next.get_physical_device_properties2(physical_device, &mut properties);
    }
    let has_sparse_binding = features.features.sparse_binding != vk::FALSE;
    if addresses.buffer_device_address == vk::FALSE {
        return pass_through("it lacks bufferDeviceAddress");
    }
    if addresses.buffer_device_address_capture_replay != vk::FALSE {
        return pass_through("it has capture-replay of its own");
    }
    if host.min_imported_host_pointer_alignment > page_size() as u64 {
        return pass_through("it cannot import single pages");
    }

    let has_descriptors =
        Layout::extensions(api_version).all(|name| offers_extension(&offered, name));
    let release = Release::of(&driver).filter(|_| has_descriptors);
    if release.is_some() {
        Layout::extensions(api_version).for_each(|name| extensions.add(name));
    }
    let tries_sparse = release.is_some() && has_sparse_binding;
    let trial = Trial { instance, physical_device, extensions, driver, release, tries_sparse };
    // SAFETY: the physical device has the extensions and the feature.
    let Some(Passed { layout, buffer_shape }) =
        (unsafe { trial.run_once(basics.pipeline_cache_uuid) })
    else {
        return pass_through("a trial buffer did not get its chosen address");
    };
    let has_heaps = [c"VK_EXT_descriptor_heap", ext::custom_border_color::NAME]
        .iter()
        .all(|name| offers_extension(&offered, name));
    let layout = match layout {
        // SAFETY: the physical device is the instance's, and has the extensions.
        Some(layout) if has_heaps => Some(unsafe { with_heaps(layout, next, physical_device) }),
        other => other,
    };
    let (known, heaps) = (layout.is_some(), layout.is_some_and(|it| it.heaps.is_some()));
    let offer =
        EmulatedFeatures { addresses: true, group_handles: known, descriptors: known, heaps };
    log::debug!("{name:?} can be emulated: {offer:?}");
    let max_allocation_size = limits.max_memory_allocation_size;
    let enforces_handle_types = driver.driver_id == vk::DriverId::GOOGLE_SWIFTSHADER;
    Some(Support {
        offer,
        layout,
        buffer_shape,
        enforces_handle_types,
        api_version,
        max_allocation_size,
    })
}

/// # Safety
/// The physical device belongs to the instance, and has descriptor heaps and custom border colours.
unsafe fn with_heaps(
    layout: Layout,
    instance: &ash::Instance,
    physical_device: vk::PhysicalDevice,
) -> Layout {
    let mut heaps = vk::PhysicalDeviceDescriptorHeapPropertiesEXT::default();
    let mut colors = vk::PhysicalDeviceCustomBorderColorPropertiesEXT::default();
    let mut all =
        vk::PhysicalDeviceProperties2::default().push_next(&mut heaps).push_next(&mut colors);
    // SAFETY: the device's extensions cover these structs.
    unsafe { instance.get_physical_device_properties2(physical_device, &mut all) };
    layout.with_heaps(&heaps, colors.max_custom_border_color_samplers)
}

/// An attempt to give a buffer a chosen address.
struct Trial<'a> {
    instance: Instance<'a>,
    physical_device: vk::PhysicalDevice,
    extensions: ExtensionNames<'static>,
    driver: vk::PhysicalDeviceDriverProperties<'a>,
    /// If it is known, the extensions include those of [`Layout::discover`].
    release: Option<Release>,
    /// The release is known, and has `sparseBinding`.
    tries_sparse: bool,
}

/// What a trial learns besides that the buffer got its address.
#[derive(Clone, Copy)]
struct Passed {
    layout: Option<Layout>,
    buffer_shape: Option<BufferShape>,
}

/// Tells one build of one driver from another: its pipeline cache UUID.
type DriverBuild = [u8; vk::UUID_SIZE];

impl Trial<'_> {
    /// Runs the trial unless this process already has, on another instance of the same driver.
    ///
    /// # Safety
    /// The physical device has the extensions and `bufferDeviceAddress`.
    unsafe fn run_once(&self, build: DriverBuild) -> Option<Passed> {
        static OUTCOMES: Mutex<Vec<(DriverBuild, Option<Passed>)>> = Mutex::new(Vec::new());
        // A thread inside `vkCreateDevice` holds the loader's lock, which the trial of another
        // thread may need. Giving up the wait turns that deadlock into a repeated trial.
        let mut outcomes = OUTCOMES.try_lock_for(Duration::from_secs(2));
        if let Some(known) = outcomes.iter().flat_map(|it| it.iter()).find(|it| it.0 == build) {
            return known.1;
        }
        // SAFETY: the physical device has the extensions and the feature.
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
