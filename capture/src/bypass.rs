//! The whole layer in a process that is not to be recorded.
//!
//! It gives the loader the next layer's own function for every command but those that keep the links.

use std::ffi::{CStr, c_char};

use ash::vk::{self, Handle};
use vkpin_layer::{
    DeviceKey, DeviceLink, DispatchMap, Dispatchable, InstanceKey, InstanceLink, barrier,
    void_function,
};

use crate::program::PROGRAM;
use crate::settings::session_from_environment;

const FAILED: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

struct Instance {
    handle: vk::Instance,
    find: vk::PFN_vkGetInstanceProcAddr,
    destroy: vk::PFN_vkDestroyInstance,
}

struct Device {
    find: vk::PFN_vkGetDeviceProcAddr,
    destroy: vk::PFN_vkDestroyDevice,
}

static INSTANCES: DispatchMap<InstanceKey, Instance> = DispatchMap::new();
static DEVICES: DispatchMap<DeviceKey, Device> = DispatchMap::new();

pub unsafe extern "system" fn get_instance_proc_addr(
    handle: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the loader passes a C string.
    match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"vkGetInstanceProcAddr" => {
            void_function!(get_instance_proc_addr as vk::PFN_vkGetInstanceProcAddr)
        }
        b"vkGetDeviceProcAddr" => {
            void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
        }
        b"vkCreateInstance" => void_function!(create_instance as vk::PFN_vkCreateInstance),
        b"vkDestroyInstance" => void_function!(destroy_instance as vk::PFN_vkDestroyInstance),
        b"vkCreateDevice" => void_function!(create_device as vk::PFN_vkCreateDevice),
        _ if handle.is_null() => None,
        // SAFETY: the instance is alive.
        _ => barrier(None, || unsafe { (INSTANCES.of(handle)?.find)(handle, name) }),
    }
}

pub unsafe extern "system" fn get_device_proc_addr(
    handle: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the loader passes a C string.
    match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"vkGetDeviceProcAddr" => {
            void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
        }
        b"vkDestroyDevice" => void_function!(destroy_device as vk::PFN_vkDestroyDevice),
        // SAFETY: the device is alive.
        _ => barrier(None, || unsafe { (DEVICES.of(handle)?.find)(handle, name) }),
    }
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
) -> vk::Result {
    barrier((), || PROGRAM.announce(session_from_environment().as_ref()));
    // SAFETY: the arguments are the loader's, and go down as they came. Success fills in `instance`.
    barrier(FAILED, || unsafe {
        let Some(link) = InstanceLink::take(&*info) else { return FAILED };
        let result = (link.create_instance)(info, allocator, instance);
        if result == vk::Result::SUCCESS {
            let (handle, find) = (*instance, link.get_instance_proc_addr);
            let destroy =
                ash::InstanceFnV1_0::load(|name| link.lookup(handle, name)).destroy_instance;
            INSTANCES.insert(handle.key(), Instance { handle, find, destroy });
        }
        result
    })
}

unsafe extern "system" fn destroy_instance(
    handle: vk::Instance,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the instance is alive until the call is forwarded, and no other thread is using it.
    barrier((), || unsafe {
        INSTANCES.remove(handle.key()).iter().for_each(|it| (it.destroy)(handle, allocator));
    });
}

unsafe extern "system" fn create_device(
    gpu: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    device: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and go down as they came. Success fills in `device`.
    barrier(FAILED, || unsafe {
        let link = INSTANCES.of(gpu).and_then(|instance| DeviceLink::take(instance.handle, &*info));
        let Some(link) = link else { return FAILED };
        let result = (link.create_device)(gpu, info, allocator, device);
        if result == vk::Result::SUCCESS {
            let (handle, find) = (*device, link.get_device_proc_addr);
            let destroy = ash::DeviceFnV1_0::load(|name| link.lookup(handle, name)).destroy_device;
            DEVICES.insert(handle.key(), Device { find, destroy });
        }
        result
    })
}

unsafe extern "system" fn destroy_device(
    handle: vk::Device,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the device is alive until the call is forwarded, and no other thread is using it.
    barrier((), || unsafe {
        DEVICES.remove(handle.key()).iter().for_each(|it| (it.destroy)(handle, allocator));
    });
}
