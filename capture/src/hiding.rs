//! The device extensions that `--full` keeps from the application.

use std::ffi::CStr;

use vkpin_bindings::vk::{self, TaggedStructure};
use vkpin_driver::{DESCRIPTOR_HEAP, Gpu};
use vkpin_vulkan::{extension_obstacle, is_hidden_feature};

type BufferFeatures<'a> = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'a>;
type HeapFeatures<'a> = vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'a>;

const UNPINNABLE: &str = "this driver cannot pin its descriptors";

/// An extension with which the application stores descriptors in its own memory. Unless the driver can pin
/// those, a replay could run none of the work, so the application had better take its other path.
struct DescriptorExtension {
    name: &'static CStr,
    features: vk::StructureType,
    has_capture_replay: fn(&Gpu) -> vk::Bool32,
}

const DESCRIPTOR_EXTENSIONS: [DescriptorExtension; 2] = [
    DescriptorExtension {
        name: ash::ext::descriptor_buffer::NAME,
        features: BufferFeatures::STRUCTURE_TYPE,
        has_capture_replay: |gpu| gpu.features::<BufferFeatures>().descriptor_buffer_capture_replay,
    },
    DescriptorExtension {
        name: DESCRIPTOR_HEAP,
        features: HeapFeatures::STRUCTURE_TYPE,
        has_capture_replay: |gpu| gpu.features::<HeapFeatures>().descriptor_heap_capture_replay,
    },
];

impl DescriptorExtension {
    fn is_unpinnable(&self, gpu: &Gpu) -> bool {
        let addresses = || gpu.features::<vk::PhysicalDeviceBufferDeviceAddressFeatures>();
        gpu.offers(self.name)
            && ((self.has_capture_replay)(gpu) == 0
                || addresses().buffer_device_address_capture_replay == 0)
    }
}

pub struct Hidden {
    pub name: String,
    pub reason: &'static str,
}

impl Hidden {
    /// `None` if the application may see this extension of the GPU's.
    pub fn of(gpu: &Gpu, extension: &vk::ExtensionProperties) -> Option<Self> {
        let name = extension.extension_name_as_c_str().ok()?;
        let is_unpinnable =
            DESCRIPTOR_EXTENSIONS.iter().any(|it| it.name == name && it.is_unpinnable(gpu));
        let name = name.to_string_lossy();
        let reason = extension_obstacle(&name).or(is_unpinnable.then_some(UNPINNABLE))?;
        Some(Self { name: name.into_owned(), reason })
    }

    pub fn all(gpu: &Gpu) -> Vec<Self> {
        gpu.extensions.iter().filter_map(|extension| Self::of(gpu, extension)).collect()
    }

    /// Whether it would be visible on a driver with more capture-replay.
    pub fn is_for_this_driver(&self) -> bool {
        self.reason == UNPINNABLE
    }
}

/// Whether a struct of features belongs to a hidden extension. The GPU is seldom needed to tell.
pub fn hides_features(s_type: vk::StructureType, gpu: impl Fn() -> Gpu) -> bool {
    is_hidden_feature(s_type)
        || DESCRIPTOR_EXTENSIONS.iter().any(|it| it.features == s_type && it.is_unpinnable(&gpu()))
}
