//! What a device says about itself, and its creation.

use std::ffi::{c_char, c_void};

use parking_lot::Mutex;
use vkpin_bindings::vk;
use vkpin_layer::{DeviceLink, Dispatchable, count_then_fill, fill};
use vkpin_vulkan::{Chain, chain};

use crate::dispatch::{DEVICES, Device, INSTANCES, hooks, next};
use crate::ext_addresses::ExtAddresses;
use crate::faults::Fault;
use crate::frame_boundaries;
use crate::state::DeviceState;

type ExtFeatures<'a> = vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT<'a>;

hooks! {
    "vkGetPhysicalDeviceProperties" => get_properties as PFN_vkGetPhysicalDeviceProperties,
    "vkGetPhysicalDeviceProperties2" => get_properties2 as PFN_vkGetPhysicalDeviceProperties2,
    "vkGetPhysicalDeviceFeatures2" => get_features2 as PFN_vkGetPhysicalDeviceFeatures2,
    "vkEnumerateDeviceExtensionProperties" => enumerate_extensions as PFN_vkEnumerateDeviceExtensionProperties,
    "vkCreateDevice" => create_device as PFN_vkCreateDevice,
    "vkDestroyDevice" => destroy_device as PFN_vkDestroyDevice,
}

fn disguise(properties: &mut vk::PhysicalDeviceProperties) {
    if Fault::OtherDeviceId.is_on() {
        properties.device_id ^= 0x100;
        *properties = properties.device_name(c"Another GPU").unwrap_or(*properties);
    }
    if Fault::OtherDriverVersion.is_on() {
        properties.driver_version += vk::make_api_version(0, 1, 0, 0);
    }
}

unsafe extern "system" fn get_properties(
    gpu: vk::PhysicalDevice,
    properties: *mut vk::PhysicalDeviceProperties,
) {
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkGetPhysicalDeviceProperties>(gpu, "vkGetPhysicalDeviceProperties")(
            gpu, properties,
        );
        disguise(&mut *properties);
    }
}

unsafe extern "system" fn get_properties2(
    gpu: vk::PhysicalDevice,
    properties: *mut vk::PhysicalDeviceProperties2,
) {
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkGetPhysicalDeviceProperties2>(gpu, "vkGetPhysicalDeviceProperties2")(
            gpu, properties,
        );
        disguise(&mut (*properties).properties);
    }
}

/// The features in a chain that the faults take away.
///
/// # Safety
/// `head` is a valid chain. The pointers may be written only if the chain may.
unsafe fn withheld_features(head: *const c_void) -> Vec<*mut vk::Bool32> {
    let mut found = Vec::new();
    macro_rules! withhold {
        ($fault:ident: $structure:ident, $($feature:ident),+) => {
            if Fault::$fault.is_on() || Fault::NoCaptureReplay.is_on() {
                // SAFETY: the caller's promise.
                let node = unsafe { chain::iter(head) }.find(|node| node.get::<vk::$structure>().is_some());
                found.extend(node.into_iter().flat_map(|node| {
                    [$(std::mem::offset_of!(vk::$structure, $feature)),+]
                        .map(|offset| node.as_ptr().wrapping_byte_add(offset).cast::<vk::Bool32>().cast_mut())
                }));
            }
        };
    }
    withhold!(NoCaptureReplay: PhysicalDeviceVulkan12Features, buffer_device_address_capture_replay);
    withhold!(NoCaptureReplay: PhysicalDeviceBufferDeviceAddressFeatures, buffer_device_address_capture_replay);
    withhold!(NoStructureCaptureReplay: PhysicalDeviceAccelerationStructureFeaturesKHR,
        acceleration_structure_capture_replay);
    withhold!(NoGroupHandleCaptureReplay: PhysicalDeviceRayTracingPipelineFeaturesKHR,
        ray_tracing_pipeline_shader_group_handle_capture_replay,
        ray_tracing_pipeline_shader_group_handle_capture_replay_mixed);
    withhold!(NoDescriptorCaptureReplay: PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer_capture_replay);
    withhold!(NoDescriptorCaptureReplay: PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap_capture_replay);
    found
}

unsafe extern "system" fn get_features2(
    gpu: vk::PhysicalDevice,
    features: *mut vk::PhysicalDeviceFeatures2,
) {
    // SAFETY: valid arguments, and this chain is for writing.
    unsafe {
        next::<vk::PFN_vkGetPhysicalDeviceFeatures2>(gpu, "vkGetPhysicalDeviceFeatures2")(
            gpu, features,
        );
        frame_boundaries::answer((*features).p_next);
        for feature in withheld_features((*features).p_next) {
            *feature = vk::FALSE;
        }
        if Fault::ExtCaptureReplay.is_on()
            && let Some(ext) = chain::find_output::<ExtFeatures>((*features).p_next)
        {
            ext.buffer_device_address_capture_replay = ext.buffer_device_address;
        }
    }
}

unsafe extern "system" fn enumerate_extensions(
    gpu: vk::PhysicalDevice,
    layer: *const c_char,
    count: *mut u32,
    extensions: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let enumerate: vk::PFN_vkEnumerateDeviceExtensionProperties =
            next(gpu, "vkEnumerateDeviceExtensionProperties");
        let mut offered = match count_then_fill(|count, items| enumerate(gpu, layer, count, items))
        {
            Ok(offered) => offered,
            Err(error) => return error,
        };
        if Fault::NoCaptureReplay.is_on() {
            offered.retain(|extension| {
                extension.extension_name_as_c_str() != Ok(vk::EXT_EXTERNAL_MEMORY_HOST_NAME)
            });
        }
        frame_boundaries::offer(&mut offered);
        fill(&offered, &mut *count, extensions)
    }
}

unsafe extern "system" fn create_device(
    gpu: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    device: *mut vk::Device,
) -> vk::Result {
    // SAFETY: valid arguments; the features are only read, and the chain outlives the call.
    unsafe {
        let Some(link) =
            INSTANCES.of(gpu).and_then(|instance| DeviceLink::take(instance.handle, &*info))
        else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        if withheld_features((*info).p_next).into_iter().any(|feature| *feature == vk::TRUE) {
            return vk::Result::ERROR_FEATURE_NOT_PRESENT;
        }
        let mut state = DeviceState::default();
        let mut chain = Chain::new((*info).p_next);
        frame_boundaries::see_device(&*info);
        if Fault::FrameBoundary.is_on() {
            // The loader keeps the extension's name from the real driver, but not this.
            chain.remove_all::<vk::PhysicalDeviceFrameBoundaryFeaturesEXT>();
        }
        if Fault::ExtCaptureReplay.is_on()
            && let Some(mut ext) = chain.find_mut::<ExtFeatures>()
        {
            let takes_requests =
                std::mem::take(ext.buffer_device_address_capture_replay_mut()) == vk::TRUE;
            state.ext_addresses = Some(Mutex::new(ExtAddresses::new(takes_requests)));
        }
        let result = (link.create_device)(
            gpu,
            &vk::DeviceCreateInfo { p_next: chain.head(), ..*info },
            allocator,
            device,
        );
        if result == vk::Result::SUCCESS {
            DEVICES.insert((*device).key(), Device { handle: *device, link, state });
        }
        result
    }
}

unsafe extern "system" fn destroy_device(
    device: vk::Device,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: valid arguments, so nobody else uses the device.
    unsafe {
        let destroy: vk::PFN_vkDestroyDevice = next(device, "vkDestroyDevice");
        DEVICES.remove(device.key());
        destroy(device, allocator);
    }
}
