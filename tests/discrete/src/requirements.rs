//! Each command of lavapipe's that says which memory types suit something.

use std::ffi::c_void;

use ash::vk;

use crate::dispatch::{device_of, hooks_after};
use crate::types::{Type, translate_bits};

/// A struct that is passed on unread.
type Query = *const c_void;
type Needs<'a> = *mut vk::MemoryRequirements2<'a>;
type HandleType = vk::ExternalMemoryHandleTypeFlags;

hooks_after! { device_of:
    "vkGetBufferMemoryRequirements" =>
        of_buffer(device: vk::Device, buffer: vk::Buffer, out: *mut vk::MemoryRequirements)
        { translate_bits(&mut (*out).memory_type_bits); }
    "vkGetImageMemoryRequirements" =>
        of_image(device: vk::Device, image: vk::Image, out: *mut vk::MemoryRequirements)
        { translate_bits(&mut (*out).memory_type_bits); }
    "vkGetBufferMemoryRequirements2" =>
        of_buffer2(device: vk::Device, query: Query, out: Needs) { translate(&mut *out); }
    "vkGetImageMemoryRequirements2" =>
        of_image2(device: vk::Device, query: Query, out: Needs) { translate(&mut *out); }
    "vkGetDeviceBufferMemoryRequirements" =>
        of_future_buffer(device: vk::Device, query: Query, out: Needs) { translate(&mut *out); }
    "vkGetDeviceImageMemoryRequirements" =>
        of_future_image(device: vk::Device, query: Query, out: Needs) { translate(&mut *out); }
    "vkGetGeneratedCommandsMemoryRequirementsEXT" =>
        of_commands(device: vk::Device, query: Query, out: Needs) { translate(&mut *out); }
    "vkGetMemoryFdProperties" =>
        of_descriptor(device: vk::Device, kind: HandleType, fd: i32, out: *mut vk::MemoryFdPropertiesKHR)
        -> vk::Result { translate_bits(&mut (*out).memory_type_bits); }
    "vkGetMemoryHostPointerPropertiesEXT" =>
        of_pointer(device: vk::Device, kind: HandleType, pointer: *const c_void,
            out: *mut vk::MemoryHostPointerPropertiesEXT) -> vk::Result {
            translate_bits(&mut (*out).memory_type_bits);
            (*out).memory_type_bits &= Type::OF_HOST_POINTERS.bit();
        }
}

fn translate(needs: &mut vk::MemoryRequirements2) {
    translate_bits(&mut needs.memory_requirements.memory_type_bits);
}
