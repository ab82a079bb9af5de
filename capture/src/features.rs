//! Turns on the capture-replay features that match what the application enables.

use vkpin_bindings::vk;
use vkpin_driver::Gpu;
use vkpin_vulkan::{Chain, ExtensionNames};

type KhrFeatures<'a> = vk::PhysicalDeviceBufferDeviceAddressFeatures<'a>;
type ExtFeatures<'a> = vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT<'a>;
type AccelerationFeatures<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
type TracingFeatures<'a> = vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'a>;
type LibraryFeatures<'a> = vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT<'a>;
type DescriptorFeatures<'a> = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'a>;
type TimelineFeatures<'a> = vk::PhysicalDeviceTimelineSemaphoreFeatures<'a>;
type HeapFeatures<'a> = vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'a>;

/// How a device's buffers get their addresses back.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mechanism {
    /// The application does not use addresses.
    #[default]
    Unused,
    Unavailable,
    Khr,
    Ext,
}

/// What is pinned on a device.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pins {
    pub buffers: Mechanism,
    /// The application uses `VK_EXT_buffer_device_address`, and the driver has been given the KHR one.
    pub stands_in_for_ext: bool,
    /// The application uses acceleration structures.
    pub has_acceleration_structures: bool,
    pub acceleration_structures: bool,
    pub groups: bool,
    /// Pipeline libraries can be asked for their group handles.
    pub has_library_handles: bool,
    /// Those of descriptor buffers.
    pub descriptors: bool,
    pub descriptor_heaps: bool,
    /// The application uses `VK_KHR_device_address_commands`.
    pub has_address_commands: bool,
    pub has_imageless_framebuffers: bool,
}

impl Pins {
    /// Whether each image gets the capture-replay flag, which its memory then needs too.
    pub fn flags_images(&self) -> bool {
        self.descriptors || self.descriptor_heaps
    }
}

/// Room for the structs that the application's chain may lack.
#[derive(Default)]
pub struct Additions {
    addresses: KhrFeatures<'static>,
    library_handles: LibraryFeatures<'static>,
}

pub struct Request<'a, 'b, 'c> {
    pub gpu: &'b Gpu,
    /// The lower of the instance's version and the device's.
    pub api_version: u32,
    pub chain: &'b mut Chain<'a>,
    pub extensions: &'b mut ExtensionNames<'c>,
}

impl<'a> Request<'a, '_, '_> {
    /// The driver is asked only about what the application enables: on a CPU driver, asking starts a probe.
    pub fn pin(&mut self, is_full: bool, additions: &'a mut Additions) -> Pins {
        let has_acceleration_structures = self
            .chain
            .find::<AccelerationFeatures>()
            .is_some_and(|it| it.acceleration_structure != 0);
        let mut pins = Pins {
            has_acceleration_structures,
            has_address_commands: self.extensions.contains(c"VK_KHR_device_address_commands"),
            has_imageless_framebuffers: self.has_imageless_framebuffers(),
            ..Pins::default()
        };
        // A descriptor of an image holds the address of its memory.
        let stores_descriptors =
            is_full && (self.uses_descriptor_buffers() || self.uses_descriptor_heaps());
        self.pin_buffers(&mut pins, stores_descriptors, &mut additions.addresses);
        if pins.buffers != Mechanism::Khr {
            return pins;
        }
        pins.acceleration_structures = has_acceleration_structures
            && self.gpu.features::<AccelerationFeatures>().acceleration_structure_capture_replay
                != 0;
        if let Some(mut features) =
            self.chain.find_mut::<AccelerationFeatures>().filter(|_| pins.acceleration_structures)
        {
            *features.acceleration_structure_capture_replay_mut() = vk::TRUE;
        }
        if is_full {
            self.pin_groups(&mut pins, &mut additions.library_handles);
            self.pin_descriptors(&mut pins);
        }
        pins
    }

    /// For the layer's own use, if the device has them.
    pub fn enable_timelines(&mut self, addition: &'a mut TimelineFeatures<'static>) {
        if self.api_version < vk::API_VERSION_1_2 {
            if !self.gpu.offers(ash::khr::timeline_semaphore::NAME) {
                return;
            }
            self.extensions.add(ash::khr::timeline_semaphore::NAME);
        }
        if let Some(mut features) = self.chain.find_mut::<vk::PhysicalDeviceVulkan12Features>() {
            *features.timeline_semaphore_mut() = vk::TRUE;
        } else if let Some(mut features) = self.chain.find_mut::<TimelineFeatures>() {
            *features.timeline_semaphore_mut() = vk::TRUE;
        } else {
            addition.timeline_semaphore = vk::TRUE;
            self.chain.push(addition);
        }
    }

    fn has_imageless_framebuffers(&self) -> bool {
        let core = self.chain.find::<vk::PhysicalDeviceVulkan12Features>();
        let own = self.chain.find::<vk::PhysicalDeviceImagelessFramebufferFeatures>();
        core.is_some_and(|it| it.imageless_framebuffer != 0)
            || own.is_some_and(|it| it.imageless_framebuffer != 0)
    }

    fn uses_descriptor_buffers(&self) -> bool {
        self.chain.find::<DescriptorFeatures>().is_some_and(|it| it.descriptor_buffer != 0)
    }

    fn uses_descriptor_heaps(&self) -> bool {
        self.chain.find::<HeapFeatures>().is_some_and(|it| it.descriptor_heap != 0)
    }

    fn pin_descriptors(&mut self, pins: &mut Pins) {
        if self.uses_descriptor_buffers()
            && self.gpu.features::<DescriptorFeatures>().descriptor_buffer_capture_replay != 0
            && let Some(mut features) = self.chain.find_mut::<DescriptorFeatures>()
        {
            *features.descriptor_buffer_capture_replay_mut() = vk::TRUE;
            pins.descriptors = true;
        }
        if self.uses_descriptor_heaps()
            && self.gpu.features::<HeapFeatures>().descriptor_heap_capture_replay != 0
            && let Some(mut features) = self.chain.find_mut::<HeapFeatures>()
        {
            *features.descriptor_heap_capture_replay_mut() = vk::TRUE;
            pins.descriptor_heaps = true;
        }
    }

    fn pin_buffers(
        &mut self,
        pins: &mut Pins,
        is_needed: bool,
        addition: &'a mut KhrFeatures<'static>,
    ) {
        let uses_ext = self.extensions.contains(ash::ext::buffer_device_address::NAME)
            && self.chain.find::<ExtFeatures>().is_some_and(|it| it.buffer_device_address != 0);
        let uses_khr =
            self.chain.find::<KhrFeatures>().is_some_and(|it| it.buffer_device_address != 0)
                || self
                    .chain
                    .find::<vk::PhysicalDeviceVulkan12Features>()
                    .is_some_and(|it| it.buffer_device_address != 0);
        if !(uses_ext || uses_khr || pins.has_acceleration_structures || is_needed) {
            return;
        }
        if uses_ext
            && self.gpu.features::<ExtFeatures>().buffer_device_address_capture_replay != 0
            && let Some(mut features) = self.chain.find_mut::<ExtFeatures>()
        {
            *features.buffer_device_address_capture_replay_mut() = vk::TRUE;
            pins.buffers = Mechanism::Ext;
            return;
        }
        let has_extension = self.gpu.offers(ash::khr::buffer_device_address::NAME);
        if !(has_extension || self.api_version >= vk::API_VERSION_1_2)
            || self.gpu.features::<KhrFeatures>().buffer_device_address_capture_replay == 0
        {
            pins.buffers = Mechanism::Unavailable;
            return;
        }

        pins.buffers = Mechanism::Khr;
        if uses_ext {
            pins.stands_in_for_ext = true;
            self.chain.remove_type(<ExtFeatures as vk::TaggedStructure>::STRUCTURE_TYPE);
            self.extensions.remove(ash::ext::buffer_device_address::NAME);
            if has_extension {
                self.extensions.add(ash::khr::buffer_device_address::NAME);
            }
        }
        if self.api_version < vk::API_VERSION_1_1 {
            self.extensions.add(ash::khr::device_group::NAME);
        }
        if let Some(mut features) = self.chain.find_mut::<vk::PhysicalDeviceVulkan12Features>() {
            *features.buffer_device_address_mut() = vk::TRUE;
            *features.buffer_device_address_capture_replay_mut() = vk::TRUE;
        } else if let Some(mut features) = self.chain.find_mut::<KhrFeatures>() {
            *features.buffer_device_address_mut() = vk::TRUE;
            *features.buffer_device_address_capture_replay_mut() = vk::TRUE;
        } else {
            *addition =
                addition.buffer_device_address(true).buffer_device_address_capture_replay(true);
            self.chain.push(addition);
        }
    }

    fn pin_groups(&mut self, pins: &mut Pins, addition: &'a mut LibraryFeatures<'static>) {
        let library_handles = ash::ext::pipeline_library_group_handles::NAME;
        pins.has_library_handles = self
            .chain
            .find::<LibraryFeatures>()
            .is_some_and(|it| it.pipeline_library_group_handles != 0);
        if self.chain.find::<TracingFeatures>().is_none_or(|it| it.ray_tracing_pipeline == 0)
            || self
                .gpu
                .features::<TracingFeatures>()
                .ray_tracing_pipeline_shader_group_handle_capture_replay
                == 0
        {
            return;
        }
        if self.extensions.contains(ash::khr::pipeline_library::NAME) && !pins.has_library_handles {
            // Without this a library's groups could not be requested, and pinned and unpinned must not mix.
            if !self.gpu.offers(library_handles) {
                return;
            }
            self.extensions.add(library_handles);
            self.chain.remove_type(<LibraryFeatures as vk::TaggedStructure>::STRUCTURE_TYPE);
            addition.pipeline_library_group_handles = vk::TRUE;
            self.chain.push(addition);
            pins.has_library_handles = true;
        }
        if let Some(mut features) = self.chain.find_mut::<TracingFeatures>() {
            *features.ray_tracing_pipeline_shader_group_handle_capture_replay_mut() = vk::TRUE;
            pins.groups = true;
        }
    }
}
