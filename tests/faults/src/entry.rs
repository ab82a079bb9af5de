//! How calls find this layer's functions.

use std::ffi::{CStr, c_char};
use std::mem::transmute;

use ash::vk::{self, Handle};
use vkpin_layer::{Dispatchable, InstanceLink, warn};

use crate::dispatch::{
    DEVICES, INSTANCES, Instance, aliases, hooks, next, next_function, without_suffix,
};
use crate::faults::{self, MAX_CALL_FAULTS, call_faults};
use crate::{
    addresses, calls, device, frame_boundaries, loss, memory, opaque_data, operands, requirements,
    semaphores, swapchain,
};

hooks! {
    "vkGetInstanceProcAddr" => get_instance_proc_addr as PFN_vkGetInstanceProcAddr,
    "vkGetDeviceProcAddr" => get_device_proc_addr as PFN_vkGetDeviceProcAddr,
    "vkCreateInstance" => create_instance as PFN_vkCreateInstance,
    "vkDestroyInstance" => destroy_instance as PFN_vkDestroyInstance,
}

/// This layer's own version of a command.
fn any_hook(name: &CStr) -> vk::PFN_vkVoidFunction {
    let modules = [
        hook,
        addresses::hook,
        device::hook,
        frame_boundaries::hook,
        loss::hook,
        memory::hook,
        opaque_data::hook,
        operands::hook,
        requirements::hook,
        semaphores::hook,
        swapchain::hook,
    ];
    modules.into_iter().find_map(|hook| hook(without_suffix(name)))
}

/// Defines a function type that can stand in for every Vulkan command, and a function of that type.
///
/// In the 64-bit C calling conventions of Linux, integers and floats fill their own registers in
/// order, the rest takes one stack word each, and the caller cleans up. So a function that passes on
/// more of each than any command has passes on every command's arguments.
macro_rules! any_command {
    ($($argument:ident: $type:ty),+) => {
        type AnyCommand = unsafe extern "system" fn(u64, $($type),+) -> u64;

        unsafe extern "system" fn stand_in<const FAULT: usize>(handle: u64, $($argument: $type),+) -> u64 {
            let name = call_faults()[FAULT].command.as_c_str();
            if let Some(error) = calls::strike(name) {
                return u64::from(error.as_raw().cast_unsigned());
            }
            // SAFETY: each command without a hook starts with a dispatchable handle; for the cast, see above.
            unsafe {
                let next = any_hook(name).or_else(|| next_function(vk::Device::from_raw(handle), without_suffix(name)));
                let next = transmute::<vk::PFN_vkVoidFunction, Option<AnyCommand>>(next);
                next.expect("a stand-in is given out only over a function")(handle, $($argument),+)
            }
        }
    };
}

any_command!(
    a: u64, b: u64, c: u64, d: u64, e: u64, f: u64, g: u64, h: u64, i: u64, j: u64, k: u64, l: u64, m: u64, n: u64,
    x: f64, y: f64, z: f64
);

/// The function to give out for a command that is dropped or has a [`CallFault`](faults::CallFault).
fn interceptor(name: &CStr) -> vk::PFN_vkVoidFunction {
    extern "system" fn do_nothing() {}

    if calls::is_dropped(name) {
        return Some(do_nothing);
    }
    let stand_ins: [AnyCommand; MAX_CALL_FAULTS] =
        [stand_in::<0>, stand_in::<1>, stand_in::<2>, stand_in::<3>];
    let stand_in = stand_ins[call_faults().iter().position(|fault| fault.is_for(name))?];
    // SAFETY: function pointers are all alike, and the receiver casts this one to a type that it can stand in for.
    unsafe { transmute::<AnyCommand, vk::PFN_vkVoidFunction>(stand_in) }
}

fn intercept(name: &CStr, next: vk::PFN_vkVoidFunction) -> vk::PFN_vkVoidFunction {
    next?;
    interceptor(name).or_else(|| any_hook(name)).or(next)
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
            return intercept(name, any_hook(name));
        }
        if instance == vk::Instance::null() {
            return None;
        }
        intercept(
            name,
            (INSTANCES.of(instance)?.link.get_instance_proc_addr)(instance, name.as_ptr()),
        )
    }
}

pub unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: valid arguments.
    unsafe {
        intercept(
            CStr::from_ptr(name),
            (DEVICES.of(device)?.link.get_device_proc_addr)(device, name),
        )
    }
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
) -> vk::Result {
    if let Some(error) = faults::error() {
        warn(error);
        return vk::Result::ERROR_INITIALIZATION_FAILED;
    }
    // SAFETY: valid arguments.
    unsafe {
        let Some(link) = InstanceLink::take(&*info) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        let result = (link.create_instance)(info, allocator, instance);
        if result == vk::Result::SUCCESS {
            let handle = *instance;
            let find = |name| {
                aliases(name).find_map(|name| (link.get_instance_proc_addr)(handle, name.as_ptr()))
            };
            let faulty = call_faults().iter().map(|fault| without_suffix(&fault.command));
            let names = HOOKED.iter().chain(device::HOOKED).copied().chain(faulty);
            let functions = names.map(|name| (name, find(name))).collect();
            INSTANCES.insert(handle.key(), Instance { handle, link, functions });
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
        let destroy: vk::PFN_vkDestroyInstance = next(instance, "vkDestroyInstance");
        INSTANCES.remove(instance.key());
        destroy(instance, allocator);
    }
}
