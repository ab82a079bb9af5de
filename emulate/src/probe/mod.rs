//! Finds out whether a physical device can be emulated, by its properties and by a [`Trial`].

mod memo;
mod trial;

use crate::features::EmulatedFeatures;
use crate::import::add_import_extensions;
use crate::lavapipe::{BufferShape, Layout, Release};
use ash::{ext, khr};
use memo::Passed;
pub use trial::Instance;
use trial::Trial;
use vkpin_bindings::vk;
use vkpin_layer::offers_extension;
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
