//! Debug names. One is recorded only if its object is.

use ash::vk;
use vkpin_vulkan::parameters::{DebugMarkerSetObjectNameEXT, SetDebugUtilsObjectNameEXT};
use vkpin_vulkan::{Args, LinkedArguments};

use crate::call::Intercepted;
use crate::device::Device;
use crate::handles::{belongs_to_instance, decides_addresses};

pub fn set_debug_utils(
    device: &Device,
    call: &mut Intercepted,
    args: Args<SetDebugUtilsObjectNameEXT>,
) {
    set(device, call, args, args.name_info().object_type);
}

pub fn set_debug_marker(
    device: &Device,
    call: &mut Intercepted,
    args: Args<DebugMarkerSetObjectNameEXT>,
) {
    // The two enums agree on the types that matter.
    set(device, call, args, vk::ObjectType::from_raw(args.name_info().object_type.as_raw()));
}

fn set(
    device: &Device,
    call: &mut Intercepted,
    args: impl LinkedArguments,
    object_type: vk::ObjectType,
) {
    call.forward(args);
    if !belongs_to_instance(object_type)
        && (device.full.is_some() || decides_addresses(object_type))
    {
        call.record(args);
    }
}
