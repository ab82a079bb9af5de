//! The feature bits that the layer emulates.

use std::ffi::c_void;
use vkpin_bindings::vk::{self, TaggedStructure};
use vkpin_vulkan::{Chain, Members, chain};

type Core = vk::PhysicalDeviceVulkan12Features<'static>;
type Buffers = vk::PhysicalDeviceBufferDeviceAddressFeatures<'static>;
type AccelerationStructures = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'static>;
type Pipelines = vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'static>;
type Descriptors = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'static>;
type Heaps = vk::PhysicalDeviceDescriptorHeapFeaturesEXT<'static>;

/// Which kinds of capture-replay are emulated: offered for a physical device, or enabled on a device.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EmulatedFeatures {
    /// Of buffers and acceleration structures. The others build on it.
    pub addresses: bool,
    pub group_handles: bool,
    /// Of descriptor buffers.
    pub descriptors: bool,
    pub heaps: bool,
}

/// A feature struct with a capture-replay bit.
trait Feature: TaggedStructure + Sized {
    fn has_capture_replay(&self) -> bool;
    /// Sets the bit if the feature itself is there.
    fn offer_capture_replay(&mut self);
    fn clear_capture_replay(features: Members<Self>);
}

macro_rules! features {
    ($($features:ty: $base:ident, $capture_replay:ident, $capture_replay_mut:ident;)+) => {
        $(impl Feature for $features {
            fn has_capture_replay(&self) -> bool {
                self.$capture_replay != vk::FALSE
            }

            fn offer_capture_replay(&mut self) {
                self.$capture_replay = self.$base;
            }

            fn clear_capture_replay(mut features: Members<Self>) {
                *features.$capture_replay_mut() = vk::FALSE;
            }
        })+

        /// Whether a feature struct has a bit that the layer may change.
        pub fn has_capture_replay_bit(s_type: vk::StructureType) -> bool {
            [$(<$features>::STRUCTURE_TYPE),+].contains(&s_type)
        }
    };
}

features! {
    Core: buffer_device_address, buffer_device_address_capture_replay,
        buffer_device_address_capture_replay_mut;
    Buffers: buffer_device_address, buffer_device_address_capture_replay,
        buffer_device_address_capture_replay_mut;
    AccelerationStructures: acceleration_structure, acceleration_structure_capture_replay,
        acceleration_structure_capture_replay_mut;
    Pipelines: ray_tracing_pipeline, ray_tracing_pipeline_shader_group_handle_capture_replay,
        ray_tracing_pipeline_shader_group_handle_capture_replay_mut;
    Descriptors: descriptor_buffer, descriptor_buffer_capture_replay,
        descriptor_buffer_capture_replay_mut;
    Heaps: descriptor_heap, descriptor_heap_capture_replay, descriptor_heap_capture_replay_mut;
}

impl EmulatedFeatures {
    /// Adds these features to those that the driver reports.
    ///
    /// # Safety
    /// `output` is the chain of a `VkPhysicalDeviceFeatures2` that the driver has filled.
    pub unsafe fn advertise(self, output: *mut c_void) {
        fn set<T: Feature>(features: Option<&mut T>, offered: bool) {
            if offered && let Some(features) = features {
                features.offer_capture_replay();
            }
        }
        // SAFETY: the chain is valid and writable, and each borrow ends before the next begins.
        unsafe {
            set::<Core>(chain::find_output(output), self.addresses);
            set::<Buffers>(chain::find_output(output), self.addresses);
            set::<AccelerationStructures>(chain::find_output(output), self.addresses);
            set::<Pipelines>(chain::find_output(output), self.group_handles);
            set::<Descriptors>(chain::find_output(output), self.descriptors);
            set::<Heaps>(chain::find_output(output), self.heaps);
        }
    }

    /// Clears the bits in a `VkDeviceCreateInfo`'s chain that are both enabled and offered, and returns
    /// them. `offer` may run the probe, so it is called only if one of the bits is enabled.
    pub fn take_requests(chain: &mut Chain, offer: impl Fn() -> Self) -> Self {
        fn take<T: Feature>(chain: &mut Chain, offered: impl FnOnce() -> bool) -> bool {
            let asked = chain.find::<T>().is_some_and(|it| it.has_capture_replay());
            let features = if asked && offered() { chain.find_mut::<T>() } else { None };
            features.map(T::clear_capture_replay).is_some()
        }
        let group_handles = take::<Pipelines>(chain, || offer().group_handles);
        let descriptors = take::<Descriptors>(chain, || offer().descriptors);
        let heaps = take::<Heaps>(chain, || offer().heaps);
        let addresses = take::<Core>(chain, || offer().addresses)
            | take::<Buffers>(chain, || offer().addresses)
            | take::<AccelerationStructures>(chain, || offer().addresses);
        let addresses = addresses || group_handles || descriptors || heaps;
        Self { addresses, group_handles, descriptors, heaps }
    }
}
