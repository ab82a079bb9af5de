//! Instances, and the physical-device queries through which the features are offered.

use crate::features::{self, EmulatedFeatures};
use crate::functions::extension_or_core;
use crate::lavapipe;
use crate::probe::{self, Support};
use crate::separation;
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::{RawPtr, khr};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::CStr;
use vkpin_bindings::vk;
use vkpin_layer::{DispatchMap, Dispatchable, InstanceKey, InstanceLink, barrier};
use vkpin_vulkan::{Edit, ExtensionNames, Valid, chain};

pub static INSTANCES: DispatchMap<InstanceKey, Instance> = DispatchMap::new();

/// What the probe and the import of memory need of Vulkan 1.1. The loader passes each on only to
/// the drivers that have it.
const EXTENSIONS_FOR_1_0: [&CStr; 3] = [
    khr::get_physical_device_properties2::NAME,
    khr::external_memory_capabilities::NAME,
    khr::device_group_creation::NAME,
];

pub struct Instance {
    pub link: InstanceLink,
    pub next: ash::Instance,
    pub wants_separation: bool,
    /// The Vulkan version that the application asked for.
    api_version: u32,
    /// This layer's `vkGetInstanceProcAddr`.
    this_layer: vk::PFN_vkGetInstanceProcAddr,
    support: Mutex<FxHashMap<vk::PhysicalDevice, Option<Support>>>,
}

impl Instance {
    /// What can be emulated on a physical device. The first call probes it.
    ///
    /// # Safety
    /// The physical device belongs to this instance.
    pub unsafe fn support(&self, physical_device: vk::PhysicalDevice) -> Option<Support> {
        if let Some(&known) = self.support.lock().get(&physical_device) {
            return known;
        }
        let instance = probe::Instance {
            next: &self.next,
            loader: self.link.device_callbacks,
            api_version: self.api_version,
            this_layer: self.this_layer,
            has_layer_below: !self.link.ends_in_loader(),
        };
        // SAFETY: all of that describes this instance, to which the physical device belongs.
        let support = unsafe { probe::examine(instance, physical_device) };
        self.support.lock().insert(physical_device, support);
        support
    }

    /// The features that the layer adds to a physical device.
    ///
    /// # Safety
    /// As for [`Self::support`].
    pub unsafe fn offer(&self, physical_device: vk::PhysicalDevice) -> EmulatedFeatures {
        // SAFETY: the physical device belongs to this instance.
        unsafe { self.support(physical_device) }.map(|it| it.offer).unwrap_or_default()
    }
}

/// # Safety
/// The arguments are the loader's for `vkCreateInstance`, and this layer's `vkGetInstanceProcAddr`.
pub unsafe fn create(
    info: &Valid<vk::InstanceCreateInfo>,
    allocator: Allocator,
    out: &mut vk::Instance,
    this_layer: vk::PFN_vkGetInstanceProcAddr,
) -> VkResult<()> {
    vkpin_log::init("emulate");
    let api_version = info.application_info().map_or(0, |it| it.api_version);
    let is_1_0 = api_version < vk::API_VERSION_1_1;
    let mut extensions = ExtensionNames::from(info.enabled_extension_names());
    if is_1_0 {
        EXTENSIONS_FOR_1_0.into_iter().for_each(|name| extensions.add(name));
    }
    let mut edit = Edit::new(info);
    edit.set_extensions(&extensions);
    // SAFETY: the arguments are valid, and so is the new instance when it is used.
    unsafe {
        let link = InstanceLink::take(info).ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?;
        (link.create_instance)(&**edit.finish(), allocator.as_raw_ptr(), out).result()?;

        let lookup = |name: &CStr| link.lookup(*out, name);
        let load =
            |name: &CStr| if is_1_0 { extension_or_core(name, lookup) } else { lookup(name) };
        let next = ash::Instance::load_with(load, *out);
        let (wants_separation, support) = (separation::is_wanted(info), Mutex::default());
        INSTANCES.insert(
            out.key(),
            Instance { link, next, wants_separation, api_version, this_layer, support },
        );
        Ok(())
    }
}

/// # Safety
/// The loader calls this as `vkDestroyInstance`.
pub unsafe extern "system" fn destroy(handle: vk::Instance, allocator: Allocator) {
    // SAFETY: nobody else uses an instance that is being destroyed.
    barrier((), || unsafe {
        if let Some(instance) = INSTANCES.remove(handle.key()) {
            instance.next.destroy_instance(allocator);
        }
    })
}

/// # Safety
/// The loader calls this as `vkGetPhysicalDeviceFeatures2`.
pub unsafe extern "system" fn get_features(
    physical_device: vk::PhysicalDevice,
    output: &mut vk::PhysicalDeviceFeatures2,
) {
    // SAFETY: the arguments are valid.
    barrier((), || unsafe {
        let Some(instance) = INSTANCES.of(physical_device) else { return };
        instance.next.get_physical_device_features2(physical_device, output);
        if chain::iter(output.p_next).any(|node| features::has_capture_replay_bit(node.s_type())) {
            instance.offer(physical_device).advertise(output.p_next);
        }
    })
}

/// # Safety
/// The loader calls this as `vkGetPhysicalDeviceProperties2`.
pub unsafe extern "system" fn get_properties(
    physical_device: vk::PhysicalDevice,
    output: &mut vk::PhysicalDeviceProperties2,
) {
    type Pipelines<'a> = vk::PhysicalDeviceRayTracingPipelinePropertiesKHR<'a>;
    type Descriptors<'a> = vk::PhysicalDeviceDescriptorBufferPropertiesEXT<'a>;
    type Heaps<'a> = vk::PhysicalDeviceDescriptorHeapPropertiesEXT<'a>;
    const SIZE: usize = size_of::<lavapipe::OpaqueData>();
    // SAFETY: the arguments are valid.
    barrier((), || unsafe {
        let Some(instance) = INSTANCES.of(physical_device) else { return };
        instance.next.get_physical_device_properties2(physical_device, output);
        if let Some(sizes) = chain::find_output::<Pipelines>(output.p_next)
            && instance.offer(physical_device).group_handles
        {
            sizes.shader_group_handle_capture_replay_size = SIZE as u32;
        }
        if let Some(sizes) = chain::find_output::<Descriptors>(output.p_next)
            && instance.offer(physical_device).descriptors
        {
            sizes.buffer_capture_replay_descriptor_data_size = SIZE;
            sizes.image_capture_replay_descriptor_data_size = SIZE;
            sizes.image_view_capture_replay_descriptor_data_size = SIZE;
            sizes.sampler_capture_replay_descriptor_data_size = SIZE;
            sizes.acceleration_structure_capture_replay_descriptor_data_size = SIZE;
        }
        if let Some(sizes) = chain::find_output::<Heaps>(output.p_next)
            && instance.offer(physical_device).heaps
        {
            sizes.image_capture_replay_opaque_data_size = SIZE;
        }
    })
}
