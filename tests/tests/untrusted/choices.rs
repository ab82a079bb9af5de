//! Nothing in a trace chooses a layer, a library, a file or a function.

use ash::vk;
use vkpin_format::command::*;
use vkpin_tests::{Depth, Driver};

use crate::script::Script;

fn plain() -> Script {
    Script::captured(Driver::Radv, Depth::Default, "addresses plain")
}

/// Each of these would make the loader fail, if it got to see them.
#[test]
fn layers_drivers_and_odd_instance_extensions_never_reach_the_loader() {
    let layers = [c"VK_LAYER_VKPIN_absent".as_ptr()];
    let extensions = [c"VK_LUNARG_direct_driver_loading".as_ptr(), c"../absent.so".as_ptr()];
    let drivers = vk::DirectDriverLoadingListLUNARG::default()
        .mode(vk::DirectDriverLoadingModeLUNARG::EXCLUSIVE);
    let script = plain().edit(CREATE_INSTANCE, |info: &mut vk::InstanceCreateInfo| {
        (info.enabled_layer_count, info.pp_enabled_layer_names) = (1, layers.as_ptr());
        (info.enabled_extension_count, info.pp_enabled_extension_names) = (2, extensions.as_ptr());
        info.p_next = (&raw const drivers).cast();
    });
    script.is_accepted();
    script.test.cmd("vkpin dump t.vkpin").ok().says("absent.so").never_says("VKPIN_absent");
    let traced = script.test.replay("").env("VK_LOADER_DEBUG", "all").ok();
    traced.says("LAYER").never_says("absent");
}

#[test]
fn a_device_extension_that_the_driver_lacks_is_named() {
    let extensions = [c"../absent.so".as_ptr()];
    let script = plain().edit(CREATE_DEVICE, |info: &mut vk::DeviceCreateInfo| {
        (info.enabled_extension_count, info.pp_enabled_extension_names) = (1, extensions.as_ptr());
    });
    script.write().replay("").exits(4).says("lacks the extension").says("absent.so");
}

/// The driver would refuse the replayer's own standard input as memory.
#[test]
fn a_file_descriptor_never_reaches_the_driver() {
    let mut import = vk::ImportMemoryFdInfoKHR::default()
        .handle_type(vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD);
    let script = plain().edit(ALLOCATE_MEMORY, |info: &mut vk::MemoryAllocateInfo| {
        import.p_next = std::mem::replace(&mut info.p_next, (&raw const import).cast());
    });
    script.is_accepted();
    script.test.cmd("vkpin dump t.vkpin").ok().says("IMPORT_MEMORY_FD_INFO");
}

/// A driver would call the null that stands in its place.
#[test]
fn a_callback_never_reaches_the_driver() {
    let mut report = vk::DeviceDeviceMemoryReportCreateInfoEXT::default();
    let script = plain().edit(CREATE_DEVICE, |info: &mut vk::DeviceCreateInfo| {
        report.p_next = std::mem::replace(&mut info.p_next, (&raw const report).cast());
    });
    let replay = script.write().replay("").validated().ok();
    replay.check(replay.vuids().is_empty(), format_args!("{:?}", replay.vuids()));
}
