//! The instances and devices, and how this layer's functions find the next layer's.

use std::collections::HashMap;
use std::ffi::{CStr, CString};
use std::mem::transmute_copy;

use ash::vk::{self, Handle};
use vkpin_layer::{DeviceKey, DeviceLink, DispatchMap, Dispatchable, InstanceKey, InstanceLink};

use crate::state::DeviceState;

pub struct Instance {
    pub handle: vk::Instance,
    pub link: InstanceLink,
    /// Looked up at creation: later, the loader answers with the top of the chain, and so with our own hooks.
    pub functions: HashMap<&'static str, vk::PFN_vkVoidFunction>,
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

/// The name that a command shares with its aliases.
pub fn without_suffix(name: &CStr) -> &str {
    let name = name.to_str().unwrap_or_default();
    name.strip_suffix("KHR").or(name.strip_suffix("EXT")).unwrap_or(name)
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

pub fn aliases(name: &str) -> impl Iterator<Item = CString> {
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
