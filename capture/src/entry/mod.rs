//! Tells the loader which function to call for each command.

mod points;
mod routes;

use std::ffi::{CStr, c_char, c_void};

use ash::vk::{self, Handle};
use vkpin_layer::{barrier, void_function};
use vkpin_vulkan::CommandId;
use vkpin_vulkan::command::GET_BUFFER_DEVICE_ADDRESS_EXT;

use crate::bypass;
use crate::device::DEVICES;
use crate::instance::INSTANCES;
use crate::process::Process;
use crate::program::PROGRAM;

/// Our function for the command `name` if this depth intercepts it, otherwise `next`.
///
/// We have none where the next layer has none, unless the command `is_offered` by this layer itself.
fn choose(
    process: &Process,
    name: &CStr,
    next: *const c_void,
    is_offered: impl FnOnce(CommandId) -> bool,
) -> vk::PFN_vkVoidFunction {
    let ours = CommandId::from_name(name)
        .filter(|command| {
            process.is_full() || command.decides_addresses() || command.info().handling.reports_loss
        })
        .filter(|&command| !next.is_null() || is_offered(command));
    let function =
        ours.and_then(|command| points::entry_point(command.number())).unwrap_or(next.cast());
    // SAFETY: it is null or a function, which the caller casts to its real type.
    unsafe { std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(function) }
}

pub unsafe extern "system" fn get_instance_proc_addr(
    handle: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    barrier(None, || {
        if !PROGRAM.is_chosen {
            // SAFETY: the arguments are the loader's.
            return unsafe { bypass::get_instance_proc_addr(handle, name) };
        }
        // SAFETY: the loader passes a C string, and null or a live instance.
        let (name, instance) = unsafe {
            (CStr::from_ptr(name), (!handle.is_null()).then(|| INSTANCES.of(handle)).flatten())
        };
        match name.to_bytes() {
            b"vkGetInstanceProcAddr" => {
                void_function!(get_instance_proc_addr as vk::PFN_vkGetInstanceProcAddr)
            }
            b"vkGetDeviceProcAddr" => {
                void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
            }
            b"vkCreateInstance" | b"vkCreateDevice" => {
                choose(Process::current(), name, std::ptr::null(), |_| true)
            }
            _ => choose(instance?.process, name, instance?.next.lookup(name), |_| false),
        }
    })
}

pub unsafe extern "system" fn get_device_proc_addr(
    handle: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    barrier(None, || {
        if !PROGRAM.is_chosen {
            // SAFETY: the arguments are the loader's.
            return unsafe { bypass::get_device_proc_addr(handle, name) };
        }
        // SAFETY: the loader passes a C string and a live device.
        let (name, device) = unsafe { (CStr::from_ptr(name), DEVICES.of(handle)?) };
        match name.to_bytes() {
            b"vkGetDeviceProcAddr" => {
                void_function!(get_device_proc_addr as vk::PFN_vkGetDeviceProcAddr)
            }
            _ => choose(device.process, name, device.next.lookup(name), |command| {
                command == GET_BUFFER_DEVICE_ADDRESS_EXT && device.pins.stands_in_for_ext
            }),
        }
    })
}
