//! When the layer offers its features, and when it stays out of the way.

use crate::child::{self, run_on};
use crate::pinned;
use anyhow::Result;
use ash::{khr, vk};
use std::ffi::CStr;
use vkpin_demo::{Context, Setup};
use vkpin_tests::{Driver, Test};

/// Whether the application's `vkAllocateMemory` is the layer's.
fn is_intercepted(context: &Context) -> bool {
    // SAFETY: the structure is plain data, and `dladdr` names the library in it.
    let library = unsafe {
        let mut place = std::mem::zeroed();
        assert_ne!(
            libc::dladdr(context.device.fp_v1_0().allocate_memory as *const _, &mut place),
            0
        );
        CStr::from_ptr(place.dli_fname)
    };
    library.to_string_lossy().contains("vkpin_emulate")
}

#[test]
fn a_driver_with_the_feature_is_called_directly() {
    child::be_child(|_| {
        let context = pinned::setup()?.build()?;
        assert!(!is_intercepted(&context) && pinned::reason_command(&context).is_none());
        Ok(())
    });
    child::finishes(child::command(&Test::on(Driver::Radv), "record"));
}

#[test]
fn only_a_device_that_enables_the_feature_is_intercepted() {
    run_on(&[Driver::Lavapipe25], || {
        let plain = Setup::new("plain", vk::API_VERSION_1_2)?.device_addresses().build()?;
        assert!(!is_intercepted(&plain) && pinned::reason_command(&plain).is_none());
        assert!(is_intercepted(&pinned::setup()?.build()?));
        Ok(())
    });
}

#[test]
fn a_driver_that_fails_the_probe_is_not_offered_the_feature() {
    child::be_child(|_| pinned::setup()?.build().map(drop));
    let test = Test::on(Driver::Lavapipe25);
    let output = child::command(&test, "record").faults("wrong-buffer-address").exits(101);
    output
        .says("vkpin: cannot emulate")
        .says("lacks the feature buffer_device_address_capture_replay");
}

/// Gets an opaque address through the extensions that an application of this version has to use.
fn opaque_address_before_1_2(api_version: u32) -> Result<u64> {
    let is_1_0 = api_version == vk::API_VERSION_1_0;
    let mut for_instance = vec![khr::get_physical_device_properties2::NAME.as_ptr()];
    for_instance.extend(is_1_0.then_some(khr::device_group_creation::NAME.as_ptr()));
    let mut for_device = vec![khr::buffer_device_address::NAME.as_ptr()];
    for_device.extend(is_1_0.then_some(khr::device_group::NAME.as_ptr()));
    let application = vk::ApplicationInfo::default().api_version(api_version);
    let info = vk::InstanceCreateInfo::default().application_info(&application);
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let mut features = vk::PhysicalDeviceBufferDeviceAddressFeatures::default();
    let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(pinned::FLAGS);
    let allocation = vk::MemoryAllocateInfo::default().allocation_size(100).push_next(&mut flags);
    // SAFETY: each info borrows all that it points to, and objects go in the reverse of their creation.
    unsafe {
        let entry = ash::Entry::load()?;
        let instance = entry.create_instance(&info.enabled_extension_names(&for_instance), None)?;
        let physical = instance.enumerate_physical_devices()?[0];
        let mut all = vk::PhysicalDeviceFeatures2::default().push_next(&mut features);
        khr::get_physical_device_properties2::Instance::new(&entry, &instance)
            .get_physical_device_features2(physical, &mut all);
        assert_eq!(features.buffer_device_address_capture_replay, vk::TRUE);
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let info = info.enabled_extension_names(&for_device).push_next(&mut features);
        let device = instance.create_device(physical, &info, None)?;
        assert_eq!(features.buffer_device_address_capture_replay, vk::TRUE, "the caller's copy");
        let memory = device.allocate_memory(&allocation, None)?;
        let query = vk::DeviceMemoryOpaqueCaptureAddressInfo::default().memory(memory);
        let opaque = khr::buffer_device_address::Device::new(&instance, &device)
            .get_device_memory_opaque_capture_address(&query);
        device.free_memory(memory, None);
        device.destroy_device(None);
        instance.destroy_instance(None);
        Ok(opaque)
    }
}

/// The loader is unloaded between the two versions.
#[test]
fn applications_of_vulkan_1_0_and_1_1_have_the_feature() {
    run_on(&[Driver::Lavapipe22, Driver::Lavapipe25, Driver::Lavapipe26], || {
        for version in [vk::API_VERSION_1_0, vk::API_VERSION_1_1] {
            assert_ne!(opaque_address_before_1_2(version)?, 0);
        }
        Ok(())
    });
}
