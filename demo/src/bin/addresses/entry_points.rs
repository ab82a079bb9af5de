//! Other spellings of the calls and structures that lead to an address.

use anyhow::Result;
use ash::{ext, khr, vk};
use vkpin_demo::{POINTER_USAGE, Setup, feature, print_address};

use crate::common::{arena, each_size, setup, take_addresses};

/// Binds buffers to two allocations in one call.
pub fn bind2() -> Result<()> {
    let context = setup()?.build()?;
    let buffers =
        each_size("bind2", |name, size| context.unbound_buffer(name, POINTER_USAGE, size))?;
    let mut arenas = Vec::new();
    let mut bindings = Vec::new();
    for (index, group) in buffers.chunks(3).enumerate() {
        let (memory, offsets) = arena(&context, &format!("arena.{index}"), group)?;
        let binding = vk::BindBufferMemoryInfo::default().memory(*memory);
        bindings.extend(
            group
                .iter()
                .zip(offsets)
                .map(|(buffer, at)| binding.buffer(**buffer).memory_offset(at)),
        );
        arenas.push(memory);
    }
    // SAFETY: each buffer is unbound, and fits its place.
    unsafe { context.device.bind_buffer_memory2(&bindings) }?;
    take_addresses(&buffers);
    drop(buffers);
    Ok(())
}

/// Leaves `VkBufferCreateInfo::usage` zero.
pub fn usage2() -> Result<()> {
    let context = Setup::new("addresses", vk::API_VERSION_1_3)?
        .device_addresses()
        .extension(khr::maintenance5::NAME)
        .feature(feature!(vk::PhysicalDeviceMaintenance5FeaturesKHR, maintenance5))
        .build()?;
    take_addresses(&each_size("usage2", |name, size| {
        let mut usage = vk::BufferUsageFlags2CreateInfoKHR::default().usage(
            vk::BufferUsageFlags2KHR::SHADER_DEVICE_ADDRESS
                | vk::BufferUsageFlags2KHR::STORAGE_BUFFER,
        );
        let info = vk::BufferCreateInfo::default().size(size).push_next(&mut usage);
        context.buffer_from(name, &info)?.with_memory(vk::MemoryAllocateFlags::DEVICE_ADDRESS)
    })?);
    Ok(())
}

pub fn khr() -> Result<()> {
    let context = Setup::new("addresses", vk::API_VERSION_1_1)?
        .extension(khr::buffer_device_address::NAME)
        .extension(khr::bind_memory2::NAME)
        .feature(feature!(vk::PhysicalDeviceBufferDeviceAddressFeatures, buffer_device_address))
        .build()?;
    let addresses = khr::buffer_device_address::Device::new(&context.instance, &context.device);
    let binding = khr::bind_memory2::Device::new(&context.instance, &context.device);
    each_size("khr", |name, size| {
        let buffer = context.unbound_buffer(name, POINTER_USAGE, size)?;
        let flags = vk::MemoryAllocateFlags::DEVICE_ADDRESS;
        let memory = context.allocate(&format!("{name}.memory"), buffer.requirements(), flags)?;
        let info = vk::BindBufferMemoryInfo::default().buffer(*buffer).memory(*memory);
        // SAFETY: both extensions are enabled, and the buffer is bound before its address is taken.
        print_address(name, unsafe {
            (binding.fp().bind_buffer_memory2_khr)(binding.device(), 1, &info).result()?;
            addresses
                .get_buffer_device_address(&vk::BufferDeviceAddressInfo::default().buffer(*buffer))
        });
        Ok((buffer, memory))
    })
    .map(drop)
}

/// This extension has no memory flag.
pub fn ext() -> Result<()> {
    let context = Setup::new("addresses", vk::API_VERSION_1_1)?
        .extension(ext::buffer_device_address::NAME)
        .feature(feature!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT, buffer_device_address))
        .build()?;
    let addresses = ext::buffer_device_address::Device::new(&context.instance, &context.device);
    each_size("ext", |name, size| {
        let buffer =
            context.unbound_buffer(name, POINTER_USAGE, size)?.with_memory(Default::default())?;
        let info = vk::BufferDeviceAddressInfo::default().buffer(*buffer);
        // SAFETY: the extension is enabled, and the buffer is bound.
        print_address(name, unsafe { addresses.get_buffer_device_address(&info) });
        Ok(buffer)
    })
    .map(drop)
}
