//! How calls find this layer's functions, and how those find the next layer's.

use std::collections::HashMap;
use std::ffi::{CStr, CString, c_char};
use std::mem::transmute_copy;

use ash::vk::{self, Handle};
use vkpin_layer::{
    DeviceKey, DeviceLink, DispatchMap, Dispatchable, InstanceKey, InstanceLink, warn,
};

use crate::device::DeviceState;
use crate::{addresses, calls, device, faults, memory, opaque_data, swapchain};

pub struct Instance {
    pub handle: vk::Instance,
    link: InstanceLink,
    /// Looked up at creation: later, the loader answers with the top of the chain, and so with our own hooks.
    functions: HashMap<&'static str, vk::PFN_vkVoidFunction>,
}

pub struct Device {
    pub handle: vk::Device,
    pub link: DeviceLink,
    pub state: DeviceState,
}

pub static INSTANCES: DispatchMap<InstanceKey, Instance> = DispatchMap::new();
pub static DEVICES: DispatchMap<DeviceKey, Device> = DispatchMap::new();

/// Defines a module's `hook`, which finds its functions by their commands' names without a suffix.
macro_rules! hooks {
    ($($name:literal => $function:ident as $pfn:ident,)+) => {
        #[allow(dead_code, reason = "only modules with instance commands need it")]
        pub const HOOKED: &[&str] = &[$($name),+];

        pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
            match name {
                $($name => vkpin_layer::void_function!($function as vk::$pfn),)+
                _ => None,
            }
        }
    };
}
pub(crate) use hooks;

hooks! {
    "vkGetInstanceProcAddr" => get_instance_proc_addr as PFN_vkGetInstanceProcAddr,
    "vkGetDeviceProcAddr" => get_device_proc_addr as PFN_vkGetDeviceProcAddr,
    "vkCreateInstance" => create_instance as PFN_vkCreateInstance,
    "vkDestroyInstance" => destroy_instance as PFN_vkDestroyInstance,
}

/// The name that a command shares with its aliases.
pub fn without_suffix(name: &CStr) -> &str {
    let name = name.to_str().unwrap_or_default();
    name.strip_suffix("KHR").or(name.strip_suffix("EXT")).unwrap_or(name)
}

/// This layer's own version of a command.
pub fn any_hook(name: &CStr) -> vk::PFN_vkVoidFunction {
    let modules =
        [hook, addresses::hook, device::hook, memory::hook, opaque_data::hook, swapchain::hook];
    modules.into_iter().find_map(|hook| hook(without_suffix(name)))
}

/// The next layer's version of a command, under whichever alias it has.
///
/// # Safety
/// `handle` is a live dispatchable handle.
pub unsafe fn next_function(handle: impl Handle, name: &str) -> vk::PFN_vkVoidFunction {
    let raw = handle.as_raw();
    // SAFETY: the caller's promise. All dispatchable handles hold their key in the same place.
    unsafe {
        match DEVICES.of(vk::Device::from_raw(raw)) {
            Some(device) => aliases(name)
                .find_map(|name| (device.link.get_device_proc_addr)(device.handle, name.as_ptr())),
            None => *INSTANCES.of(vk::Instance::from_raw(raw))?.functions.get(name)?,
        }
    }
}

fn aliases(name: &str) -> impl Iterator<Item = CString> {
    ["", "KHR", "EXT"]
        .into_iter()
        .filter_map(move |suffix| CString::new([name, suffix].concat()).ok())
}

/// [`next_function`] with its type.
///
/// # Safety
/// `handle` is a live dispatchable handle, and `F` is the command's `PFN_` type.
pub unsafe fn next<F>(handle: impl Handle, name: &str) -> F {
    // SAFETY: the caller's promise.
    unsafe {
        transmute_copy(
            &next_function(handle, name).expect("a hook is given out only over a function"),
        )
    }
}

/// # Safety
/// `handle` is alive, and was created through this layer.
pub unsafe fn state<'a>(handle: impl Dispatchable<Key = DeviceKey>) -> &'a DeviceState {
    // SAFETY: the caller's promise.
    &unsafe { DEVICES.of(handle) }.expect("the device was created through this layer").state
}

fn intercept(name: &CStr, next: vk::PFN_vkVoidFunction) -> vk::PFN_vkVoidFunction {
    next?;
    calls::interceptor(name).or_else(|| any_hook(name)).or(next)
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
            let faulty = faults::call_faults().iter().map(|fault| without_suffix(&fault.command));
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
