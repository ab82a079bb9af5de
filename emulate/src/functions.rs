//! Looks up the next layer's functions.

use ash::vk;
use std::ffi::{CStr, CString, c_void};

/// Looks a promoted command up by its extension's name first, for applications of an older version.
pub fn extension_or_core(name: &CStr, lookup: impl Fn(&CStr) -> *const c_void) -> *const c_void {
    let alias = CString::new([name.to_bytes(), b"KHR"].concat());
    alias.map(|it| lookup(&it)).ok().filter(|it| !it.is_null()).unwrap_or_else(|| lookup(name))
}

/// # Safety
/// `device` is alive, and `lookup` finds its commands.
pub unsafe fn address_of(
    lookup: vk::PFN_vkGetDeviceProcAddr,
    device: vk::Device,
    name: &CStr,
) -> *const c_void {
    // SAFETY: the device is alive, and the name is a C string.
    unsafe { lookup(device, name.as_ptr()) }.map_or(std::ptr::null(), |it| it as *const c_void)
}

/// A function that may be missing, for a command that ash has no table for.
///
/// # Safety
/// `F` is the command's `PFN_` type, and `function` is null or that command.
pub unsafe fn typed<F: Copy>(function: *const c_void) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<*const c_void>()) };
    // SAFETY: the pointer is not null, so it is a function of this type.
    (!function.is_null()).then(|| unsafe { std::mem::transmute_copy(&function) })
}

/// The core commands of a device, each under whichever name its version and extensions give it.
///
/// # Safety
/// As for [`address_of`].
pub unsafe fn load(device: vk::Device, lookup: vk::PFN_vkGetDeviceProcAddr) -> ash::Device {
    // SAFETY: the device is alive, and `lookup` is its `vkGetDeviceProcAddr`.
    unsafe {
        let find = |name: &CStr| address_of(lookup, device, name);
        ash::Device::load_with(|name| extension_or_core(name, find), device)
    }
}
