//! How calls find this layer's functions, and how instances and devices come and go.

use std::ffi::{CStr, c_char};

use ash::vk;
use vkpin_layer::{DeviceLink, Dispatchable, InstanceLink};

use crate::dispatch::{
    DEVICES, Device, Functions, INSTANCES, Instance, device_of, hooks, instance_of,
};
use crate::{counts, memory, physical_device, queues, requirements, waits};

hooks! {
    "vkGetInstanceProcAddr" => get_instance_proc_addr as vk::PFN_vkGetInstanceProcAddr,
    "vkGetDeviceProcAddr" => get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr,
    "vkCreateInstance" => create_instance as vk::PFN_vkCreateInstance,
    "vkDestroyInstance" => destroy_instance as vk::PFN_vkDestroyInstance,
    "vkCreateDevice" => create_device as vk::PFN_vkCreateDevice,
    "vkDestroyDevice" => destroy_device as vk::PFN_vkDestroyDevice,
}

/// This layer's own version of a command.
fn any_hook(name: &CStr) -> vk::PFN_vkVoidFunction {
    let name = name.to_str().ok()?;
    let name = name.strip_suffix("KHR").unwrap_or(name);
    let always = [hook, memory::hook, physical_device::hook, requirements::hook];
    let for_counting = || waits::hook(name).filter(|_| counts::are_wanted());
    let for_queues =
        || queues::hook(name).or(queues::of_instance::hook(name)).filter(|_| queues::are_two());
    always.into_iter().find_map(|hook| hook(name)).or_else(for_queues).or_else(for_counting)
}

pub unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: valid arguments; the instance is looked at only if there is one.
    unsafe {
        let name = CStr::from_ptr(name);
        // The loader asks for these before there is an instance, and some layers ask without one.
        if [c"vkGetInstanceProcAddr", c"vkCreateInstance", c"vkCreateDevice"].contains(&name) {
            return any_hook(name);
        }
        if instance == vk::Instance::null() {
            return None;
        }
        let next = (INSTANCES.of(instance)?.link.get_instance_proc_addr)(instance, name.as_ptr())?;
        any_hook(name).or(Some(next))
    }
}

pub unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: valid arguments.
    unsafe {
        let next = (DEVICES.of(device)?.link.get_device_proc_addr)(device, name)?;
        any_hook(CStr::from_ptr(name)).or(Some(next))
    }
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let Some(link) = InstanceLink::take(&*info) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        let result = (link.create_instance)(info, allocator, out);
        if result == vk::Result::SUCCESS {
            let names =
                [&["vkDestroyInstance"], physical_device::HOOKED, queues::of_instance::HOOKED];
            let handle = *out;
            let next = Functions::load(&names, |name| link.lookup(handle, name));
            INSTANCES.insert(handle.key(), Instance { handle, link, next });
        }
        result
    }
}

unsafe extern "system" fn destroy_instance(
    instance: vk::Instance,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: valid arguments, so nobody else uses the instance.
    unsafe {
        let destroy: vk::PFN_vkDestroyInstance =
            instance_of(instance).next.get("vkDestroyInstance");
        INSTANCES.remove(instance.key());
        destroy(instance, allocator);
    }
}

unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Device,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let Some(link) = DeviceLink::take(instance_of(physical_device).handle, &*info) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        let single = queues::single_queues(&*info);
        let info = (*info).queue_create_infos(&single);
        let result = (link.create_device)(physical_device, &info, allocator, out);
        if result == vk::Result::SUCCESS {
            let names =
                [HOOKED, memory::HOOKED, queues::HOOKED, requirements::HOOKED, waits::HOOKED];
            let next = Functions::load(&names, |name| link.lookup(*out, name));
            DEVICES.insert((*out).key(), Device { link, next, allocations: Default::default() });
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
        let destroy: vk::PFN_vkDestroyDevice = device_of(device).next.get("vkDestroyDevice");
        // First, so that allocations that were never freed give the arena its pages back.
        DEVICES.remove(device.key());
        destroy(device, allocator);
    }
}
