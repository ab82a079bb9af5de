//! The feature bits that the layer stands in for.

use ash::vk::{self, TaggedStructure};
use std::ffi::c_void;
use vkpin_layer::{Chain, chain};

type Core = vk::PhysicalDeviceVulkan12Features<'static>;
type Buffers = vk::PhysicalDeviceBufferDeviceAddressFeatures<'static>;
type Structures = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'static>;
type Pipelines = vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'static>;
type Descriptors = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'static>;

/// Which kinds of capture-replay are emulated: on offer for a physical device, or on for a device.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Emulated {
    /// Of buffers and acceleration structures. The other two build on it.
    pub addresses: bool,
    pub group_handles: bool,
    pub descriptors: bool,
}

/// A feature structure with a capture-replay bit.
trait Feature: TaggedStructure + Copy {
    /// The bit of the feature itself, and that of its capture-replay.
    fn bits(&mut self) -> (vk::Bool32, &mut vk::Bool32);
}

macro_rules! features {
    ($($structure:ty: $base:ident, $capture_replay:ident;)+) => {
        $(impl Feature for $structure {
            fn bits(&mut self) -> (vk::Bool32, &mut vk::Bool32) {
                (self.$base, &mut self.$capture_replay)
            }
        })+

        /// Whether a structure has a bit that the layer may change.
        pub fn concerns_us(s_type: vk::StructureType) -> bool {
            [$(<$structure>::STRUCTURE_TYPE),+].contains(&s_type)
        }
    };
}

features! {
    Core: buffer_device_address, buffer_device_address_capture_replay;
    Buffers: buffer_device_address, buffer_device_address_capture_replay;
    Structures: acceleration_structure, acceleration_structure_capture_replay;
    Pipelines: ray_tracing_pipeline, ray_tracing_pipeline_shader_group_handle_capture_replay;
    Descriptors: descriptor_buffer, descriptor_buffer_capture_replay;
}

impl Emulated {
    /// Adds these features to the driver's answer.
    ///
    /// # Safety
    /// `answer` is the chain of a `VkPhysicalDeviceFeatures2` that the driver has filled.
    pub unsafe fn claim(self, answer: *mut c_void) {
        fn set<T: Feature>(structure: Option<&mut T>, offered: bool) {
            if let Some((base, capture_replay)) = structure.filter(|_| offered).map(T::bits) {
                *capture_replay = base;
            }
        }
        // SAFETY: the caller's promise.
        unsafe {
            set::<Core>(chain::find_output(answer), self.addresses);
            set::<Buffers>(chain::find_output(answer), self.addresses);
            set::<Structures>(chain::find_output(answer), self.addresses);
            set::<Pipelines>(chain::find_output(answer), self.group_handles);
            set::<Descriptors>(chain::find_output(answer), self.descriptors);
        }
    }

    /// Takes what is both asked for and on offer out of a device's chain, and returns it. `offer`
    /// is called only if something is asked for.
    pub fn take_requests(chain: &mut Chain, offer: impl Fn() -> Self) -> Self {
        fn take<T: Feature>(chain: &mut Chain, offered: impl FnOnce() -> bool) -> bool {
            let asked = chain.find::<T>().copied().is_some_and(|mut it| *it.bits().1 != vk::FALSE);
            let structure = if asked && offered() { chain.find_mut::<T>() } else { None };
            structure.map(|it| *it.bits().1 = vk::FALSE).is_some()
        }
        let group_handles = take::<Pipelines>(chain, || offer().group_handles);
        let descriptors = take::<Descriptors>(chain, || offer().descriptors);
        let addresses = take::<Core>(chain, || offer().addresses)
            | take::<Buffers>(chain, || offer().addresses)
            | take::<Structures>(chain, || offer().addresses);
        Self { addresses: addresses || group_handles || descriptors, group_handles, descriptors }
    }
}
