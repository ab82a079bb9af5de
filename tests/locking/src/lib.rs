//! A layer that, like vkBasalt, takes one lock in each of its commands and keeps it while it calls down.
//!
//! Whatever calls back into it on the same thread would wait for ever. So that a test need not wait, the
//! layer then says so and ends the process.

use ash::vk;
use parking_lot::ReentrantMutex;
use std::cell::Cell;
use std::ffi::{CStr, c_char};
use std::mem::transmute;
use vkpin_layer::{
    DeviceKey, DeviceLink, DispatchMap, Dispatchable, InstanceKey, InstanceLink, void_function,
};

struct Instance {
    handle: vk::Instance,
    link: InstanceLink,
    get_features: Option<vk::PFN_vkGetPhysicalDeviceFeatures2>,
}

static INSTANCES: DispatchMap<InstanceKey, Instance> = DispatchMap::new();
static DEVICES: DispatchMap<DeviceKey, DeviceLink> = DispatchMap::new();

fn locked<T>(body: impl FnOnce() -> T) -> T {
    static IS_HELD: ReentrantMutex<Cell<bool>> = ReentrantMutex::new(Cell::new(false));
    let is_held = IS_HELD.lock();
    if is_held.replace(true) {
        eprintln!("the locking layer was entered while it held its lock");
        std::process::exit(70);
    }
    let result = body();
    is_held.set(false);
    result
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and the command's name gives its type.
    unsafe {
        let link = InstanceLink::take(&*info).expect("the loader links each layer");
        let result = (link.create_instance)(info, allocator, out);
        if result == vk::Result::SUCCESS {
            let handle = *out;
            let get_features = transmute::<
                *const std::ffi::c_void,
                Option<vk::PFN_vkGetPhysicalDeviceFeatures2>,
            >(link.lookup(handle, c"vkGetPhysicalDeviceFeatures2"));
            INSTANCES.insert(handle.key(), Instance { handle, link, get_features });
        }
        result
    }
}

unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the arguments are the loader's.
    locked(|| unsafe {
        let instance = INSTANCES.of(physical_device).expect("the instance has this layer");
        let link = DeviceLink::take(instance.handle, &*info).expect("the loader links each layer");
        let result = (link.create_device)(physical_device, info, allocator, out);
        if result == vk::Result::SUCCESS {
            DEVICES.insert((*out).key(), link);
        }
        result
    })
}

unsafe extern "system" fn get_features(
    physical_device: vk::PhysicalDevice,
    out: *mut vk::PhysicalDeviceFeatures2,
) {
    // SAFETY: the arguments are the application's.
    locked(|| unsafe {
        let next = INSTANCES.of(physical_device).and_then(|it| it.get_features);
        next.expect("the instance has the command")(physical_device, out);
    })
}

unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are valid.
    unsafe {
        match CStr::from_ptr(name).to_bytes() {
            b"vkGetDeviceProcAddr" => {
                void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
            }
            _ => locked(|| (DEVICES.of(device)?.get_device_proc_addr)(device, name)),
        }
    }
}

unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are valid.
    unsafe {
        match CStr::from_ptr(name).to_bytes() {
            b"vkGetInstanceProcAddr" => {
                void_function!(get_instance_proc_addr as vk::PFN_vkGetInstanceProcAddr)
            }
            b"vkCreateInstance" => void_function!(create_instance as vk::PFN_vkCreateInstance),
            b"vkCreateDevice" => void_function!(create_device as vk::PFN_vkCreateDevice),
            b"vkGetPhysicalDeviceFeatures2" => {
                void_function!(get_features as vk::PFN_vkGetPhysicalDeviceFeatures2)
            }
            _ if instance == vk::Instance::null() => None,
            _ => locked(|| (INSTANCES.of(instance)?.link.get_instance_proc_addr)(instance, name)),
        }
    }
}

vkpin_layer::export_layer!(get_instance_proc_addr, get_device_proc_addr);
