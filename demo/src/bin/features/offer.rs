//! Programs that are about what a device offers, and do no work.

use std::ffi::CString;
use std::os::unix::ffi::OsStringExt;

use anyhow::{Context as _, Result};
use vkpin_bindings::vk;
use vkpin_demo::{Arguments, feature};

use crate::common::setup;

/// Asks for features without looking at the list of extensions first, and prints both answers.
pub fn ask(arguments: Arguments) -> Result<()> {
    let setup = setup(arguments)?;
    for (extension, feature) in [
        (
            c"VK_EXT_descriptor_buffer",
            feature!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer),
        ),
        (
            c"VK_EXT_descriptor_heap",
            feature!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap),
        ),
        (
            c"VK_EXT_map_memory_placed",
            feature!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT, memory_map_placed),
        ),
        (
            c"VK_KHR_pipeline_binary",
            feature!(vk::PhysicalDevicePipelineBinaryFeaturesKHR, pipeline_binaries),
        ),
    ] {
        println!(
            "{} offered={} feature={}",
            extension.to_string_lossy(),
            setup.offers(extension),
            setup.supports(feature)
        );
    }
    setup.build().map(drop)
}

/// Enables `--extension NAME` without asking whether it is there.
pub fn demand(mut arguments: Arguments) -> Result<()> {
    let name =
        CString::new(arguments.value("--extension")?.context("give --extension NAME")?.into_vec())?;
    let setup = setup(arguments)?;
    let (names, queues) =
        ([name.as_ptr()], [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])]);
    let info =
        vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
    // SAFETY: the create-info borrows all that it points to, and nothing uses the device.
    unsafe {
        setup
            .instance
            .create_device(setup.physical, &info, None)
            .context("vkCreateDevice")?
            .destroy_device(None)
    };
    Ok(())
}
