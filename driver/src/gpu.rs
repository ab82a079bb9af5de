//! Asks a physical device what it is and what it can do.

use std::ffi::{CStr, c_char};

use vkpin_bindings::vk;
use vkpin_format::DeviceInfo;
use vkpin_vulkan::Command;
use vkpin_vulkan::command::*;
use vkpin_vulkan::parameters::{GetPhysicalDeviceFeatures2, GetPhysicalDeviceProperties2};

use crate::functions::Functions;

/// The name of `VK_EXT_descriptor_heap`.
pub const DESCRIPTOR_HEAP: &CStr = c"VK_EXT_descriptor_heap";

/// A physical device, and the means to query it.
pub struct Gpu {
    handle: vk::PhysicalDevice,
    pub properties: vk::PhysicalDeviceProperties,
    pub memory: vk::PhysicalDeviceMemoryProperties,
    pub queue_families: Vec<vk::QueueFamilyProperties>,
    pub extensions: Vec<vk::ExtensionProperties>,
    get_features: Option<<GetPhysicalDeviceFeatures2 as Command>::Function>,
    get_properties: Option<<GetPhysicalDeviceProperties2 as Command>::Function>,
}

/// The sizes of the driver's handles and capture-replay data.
#[derive(Clone, Copy, Default)]
pub struct ReplaySizes {
    pub group_handle: usize,
    pub group_request: usize,
    /// The opaque capture data of an image, for descriptor heaps.
    pub heap_image: usize,
    /// How much of a sampler's descriptor in a heap means anything.
    pub heap_sampler: usize,
    buffer: usize,
    image: usize,
    image_view: usize,
    sampler: usize,
    acceleration_structure: usize,
}

impl ReplaySizes {
    /// The size of the opaque capture descriptor data of an object of this type.
    pub fn descriptor_data(&self, object_type: vk::ObjectType) -> usize {
        match object_type {
            vk::ObjectType::BUFFER => self.buffer,
            vk::ObjectType::IMAGE => self.image,
            vk::ObjectType::IMAGE_VIEW => self.image_view,
            vk::ObjectType::SAMPLER => self.sampler,
            _ => self.acceleration_structure,
        }
    }
}

fn text(letters: &[c_char]) -> String {
    let bytes: Vec<_> =
        letters.iter().map(|&letter| letter as u8).take_while(|&byte| byte != 0).collect();
    String::from_utf8_lossy(&bytes).into_owned()
}

impl Gpu {
    /// # Safety
    /// `handle` belongs to `instance`, which outlives the result. `functions` are those of that
    /// instance, which has either Vulkan 1.1 (`is_core`) or `VK_KHR_get_physical_device_properties2`.
    pub unsafe fn new(
        instance: &ash::Instance,
        functions: &Functions,
        is_core: bool,
        handle: vk::PhysicalDevice,
    ) -> Self {
        let [features, properties] = match is_core {
            true => [GET_PHYSICAL_DEVICE_FEATURES2, GET_PHYSICAL_DEVICE_PROPERTIES2],
            false => [GET_PHYSICAL_DEVICE_FEATURES2_KHR, GET_PHYSICAL_DEVICE_PROPERTIES2_KHR],
        };
        // SAFETY: by the caller's word.
        unsafe {
            Self {
                handle,
                properties: instance.get_physical_device_properties(handle),
                memory: instance.get_physical_device_memory_properties(handle),
                queue_families: instance.get_physical_device_queue_family_properties(handle),
                extensions: instance
                    .enumerate_device_extension_properties(handle)
                    .unwrap_or_default(),
                get_features: functions.get_named::<GetPhysicalDeviceFeatures2>(features),
                get_properties: functions.get_named::<GetPhysicalDeviceProperties2>(properties),
            }
        }
    }

    pub fn handle(&self) -> vk::PhysicalDevice {
        self.handle
    }

    pub fn offers(&self, extension: &CStr) -> bool {
        self.extensions.iter().any(|offered| offered.extension_name_as_c_str() == Ok(extension))
    }

    /// One structure of features; all false where the device knows nothing of it.
    pub fn features<T: vk::ExtendsPhysicalDeviceFeatures2 + Default>(&self) -> T {
        let mut features = T::default();
        if let Some(get) = self.get_features {
            let mut all = vk::PhysicalDeviceFeatures2::default().push_next(&mut features);
            // SAFETY: the handle is alive, by the promise made to `new`.
            unsafe { get(self.handle, (&raw mut all).cast()) };
        }
        features
    }

    /// One structure of properties; all zero unless the device `has` it.
    fn more_properties<T: vk::ExtendsPhysicalDeviceProperties2 + Default>(&self, has: bool) -> T {
        let mut properties = T::default();
        if let Some(get) = self.get_properties.filter(|_| has) {
            let mut all = vk::PhysicalDeviceProperties2::default().push_next(&mut properties);
            // SAFETY: the handle is alive, by the promise made to `new`.
            unsafe { get(self.handle, (&raw mut all).cast()) };
        }
        properties
    }

    pub fn info(&self) -> DeviceInfo {
        let general = &self.properties;
        let names_driver = general.api_version >= vk::API_VERSION_1_2
            || self.offers(ash::khr::driver_properties::NAME);
        let driver: vk::PhysicalDeviceDriverProperties = self.more_properties(names_driver);
        DeviceInfo {
            name: text(&general.device_name),
            vendor_id: general.vendor_id,
            device_id: general.device_id,
            driver_id: driver.driver_id.as_raw(),
            driver_version: general.driver_version,
            driver: format!("{} {}", text(&driver.driver_name), text(&driver.driver_info))
                .trim()
                .to_owned(),
            api_version: general.api_version,
            emulated: false,
        }
    }

    pub fn descriptor_buffer_properties(
        &self,
    ) -> vk::PhysicalDeviceDescriptorBufferPropertiesEXT<'static> {
        self.more_properties(self.offers(ash::ext::descriptor_buffer::NAME))
    }

    pub fn descriptor_heap_properties(
        &self,
    ) -> vk::PhysicalDeviceDescriptorHeapPropertiesEXT<'static> {
        self.more_properties(self.offers(DESCRIPTOR_HEAP))
    }

    /// ANV pads the hardware's 16 bytes of sampler state with whatever lay on its stack.
    fn defined_sampler_bytes(&self, size: usize) -> usize {
        let is_padded =
            size > 16 && self.info().driver_id == vk::DriverId::INTEL_OPEN_SOURCE_MESA.as_raw();
        if is_padded { 16 } else { size }
    }

    /// lavapipe 22 copies both aspects between images, whichever it is asked for. lavapipe 25 does not.
    pub(crate) fn copies_depth_with_stencil(&self) -> bool {
        text(&self.properties.device_name).starts_with("llvmpipe")
            && vk::api_version_major(self.properties.driver_version) < 25
    }

    pub fn replay_sizes(&self) -> ReplaySizes {
        let tracing: vk::PhysicalDeviceRayTracingPipelinePropertiesKHR =
            self.more_properties(self.offers(ash::khr::ray_tracing_pipeline::NAME));
        let sizes = self.descriptor_buffer_properties();
        let heaps = self.descriptor_heap_properties();
        ReplaySizes {
            heap_image: heaps.image_capture_replay_opaque_data_size,
            heap_sampler: self.defined_sampler_bytes(heaps.sampler_descriptor_size as usize),
            group_handle: tracing.shader_group_handle_size as usize,
            group_request: tracing.shader_group_handle_capture_replay_size as usize,
            buffer: sizes.buffer_capture_replay_descriptor_data_size,
            image: sizes.image_capture_replay_descriptor_data_size,
            image_view: sizes.image_view_capture_replay_descriptor_data_size,
            sampler: sizes.sampler_capture_replay_descriptor_data_size,
            acceleration_structure: sizes
                .acceleration_structure_capture_replay_descriptor_data_size,
        }
    }

    pub fn memory_flags(&self, type_index: u32) -> Option<vk::MemoryPropertyFlags> {
        Some(self.memory.memory_types_as_slice().get(type_index as usize)?.property_flags)
    }
}
