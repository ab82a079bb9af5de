//! Instances, and the physical-device queries through which the features are offered.

use crate::commands::entry;
use crate::features::{self, Emulated};
use crate::probe::{self, Support};
use crate::{Allocator, lavapipe};
use ash::{khr, vk};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::{CStr, CString, c_void};
use vkpin_layer::{DispatchMap, Dispatchable, ExtensionNames, InstanceKey, InstanceLink};
use vkpin_layer::{barrier, chain};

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
    /// The Vulkan version that the application asked for.
    pub api_version: u32,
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
        // SAFETY: the caller's promise.
        let support = unsafe { probe::examine(self, physical_device) };
        self.support.lock().insert(physical_device, support);
        support
    }

    /// # Safety
    /// As for [`Self::support`].
    pub unsafe fn offer(&self, physical_device: vk::PhysicalDevice) -> Emulated {
        // SAFETY: the caller's promise.
        unsafe { self.support(physical_device) }.map(|it| it.offer).unwrap_or_default()
    }
}

/// Looks a promoted command up by its extension's name first, for applications of an older version.
pub fn extension_or_core(name: &CStr, lookup: impl Fn(&CStr) -> *const c_void) -> *const c_void {
    let alias = CString::new([name.to_bytes(), b"KHR"].concat());
    alias.map(|it| lookup(&it)).ok().filter(|it| !it.is_null()).unwrap_or_else(|| lookup(name))
}

/// # Safety
/// The loader calls this as `vkCreateInstance`.
pub unsafe extern "system" fn create(
    info: &vk::InstanceCreateInfo,
    allocator: Allocator,
    out: &mut vk::Instance,
) -> vk::Result {
    // SAFETY: the arguments are valid, and so is the new instance when it is used.
    entry(|| unsafe {
        let link = InstanceLink::take(info).ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?;
        let api_version = info.p_application_info.as_ref().map_or(0, |it| it.api_version);
        let is_1_0 = api_version < vk::API_VERSION_1_1;
        let mut extensions =
            ExtensionNames::new(info.pp_enabled_extension_names, info.enabled_extension_count);
        if is_1_0 {
            EXTENSIONS_FOR_1_0.into_iter().for_each(|name| extensions.add(name));
        }
        let names = extensions.pointers();
        let info = info.enabled_extension_names(&names);
        (link.create_instance)(&info, ash::RawPtr::as_raw_ptr(&allocator), out).result()?;

        let lookup = |name: &CStr| link.lookup(*out, name);
        let load =
            |name: &CStr| if is_1_0 { extension_or_core(name, lookup) } else { lookup(name) };
        let next = ash::Instance::load_with(load, *out);
        INSTANCES
            .insert(out.key(), Instance { link, next, api_version, support: Mutex::default() });
        Ok(())
    })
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
    answer: &mut vk::PhysicalDeviceFeatures2,
) {
    // SAFETY: the arguments are valid.
    barrier((), || unsafe {
        let Some(instance) = INSTANCES.of(physical_device) else { return };
        instance.next.get_physical_device_features2(physical_device, answer);
        if chain::iter(answer.p_next).any(|node| features::concerns_us(node.s_type())) {
            instance.offer(physical_device).claim(answer.p_next);
        }
    })
}

/// # Safety
/// The loader calls this as `vkGetPhysicalDeviceProperties2`.
pub unsafe extern "system" fn get_properties(
    physical_device: vk::PhysicalDevice,
    answer: &mut vk::PhysicalDeviceProperties2,
) {
    type Pipelines<'a> = vk::PhysicalDeviceRayTracingPipelinePropertiesKHR<'a>;
    type Descriptors<'a> = vk::PhysicalDeviceDescriptorBufferPropertiesEXT<'a>;
    const SIZE: usize = size_of::<lavapipe::Token>();
    // SAFETY: the arguments are valid.
    barrier((), || unsafe {
        let Some(instance) = INSTANCES.of(physical_device) else { return };
        instance.next.get_physical_device_properties2(physical_device, answer);
        if let Some(sizes) = chain::find_output::<Pipelines>(answer.p_next)
            && instance.offer(physical_device).group_handles
        {
            sizes.shader_group_handle_capture_replay_size = SIZE as u32;
        }
        if let Some(sizes) = chain::find_output::<Descriptors>(answer.p_next)
            && instance.offer(physical_device).descriptors
        {
            sizes.buffer_capture_replay_descriptor_data_size = SIZE;
            sizes.image_capture_replay_descriptor_data_size = SIZE;
            sizes.image_view_capture_replay_descriptor_data_size = SIZE;
            sizes.sampler_capture_replay_descriptor_data_size = SIZE;
            sizes.acceleration_structure_capture_replay_descriptor_data_size = SIZE;
        }
    })
}
