//! How a layer that emulates capture-replay tells the layers above it what it cannot pin.

use ash::vk;
use std::ffi::{CStr, c_char};

/// The name to give `vkGetDeviceProcAddr`. It is answered only on a device that is emulated.
pub const GET_UNPINNABLE_REASON: &CStr = c"vkpinGetUnpinnableReason";

/// Returns a static sentence for an object whose address cannot be given again, otherwise null.
pub type GetUnpinnableReason =
    unsafe extern "system" fn(vk::Device, vk::ObjectType, handle: u64) -> *const c_char;
