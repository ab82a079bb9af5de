//! Programs that fail, that do too little, or that have strange names for things.

use std::ffi::CStr;
use std::os::unix::ffi::OsStrExt;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, POINTER_USAGE, Setup, check_eq};

use crate::common::{setup, work};

/// Asks for a feature that few devices have, and then for a petabyte. It prints both errors and carries on.
pub fn failing_calls(arguments: Arguments) -> Result<()> {
    let setup = setup(arguments)?;
    let mut features = vk::PhysicalDeviceVulkan11Features::default().protected_memory(true);
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).push_next(&mut features);
    // SAFETY: the create-info borrows all that it points to.
    let refused = unsafe { setup.instance.create_device(setup.physical, &info, None) }.err();
    ensure!(refused.is_some(), "this case needs a device without protected memory");
    println!("vkCreateDevice: {refused:?}");

    let context = setup.build()?;
    let before = work(&context, "before")?;
    let petabyte = before.buffer.requirements().size(1 << 50);
    let refused = context.allocate("petabyte", petabyte, vk::MemoryAllocateFlags::DEVICE_ADDRESS);
    let refused = refused.err().and_then(|error| error.downcast::<vk::Result>().ok());
    println!("vkAllocateMemory: {refused:?}");
    work(&context, "after").map(drop)
}

pub fn no_address(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let context = Setup::new("cases", vk::API_VERSION_1_2)?.build()?;
    let from = context.buffer_with("from", vk::BufferUsageFlags::TRANSFER_SRC, &[1u32, 2, 3])?;
    let to = context.buffer("to", vk::BufferUsageFlags::TRANSFER_DST, from.size)?;
    context.run(|commands| commands.copy(&from, &to))?;
    check_eq("the copy", &to.read(), &[1u32, 2, 3])
}

/// `odd-names NAME...`: prints its whole command line with each byte escaped that needs it, and gives a buffer
/// each name, whatever its bytes.
pub fn odd_names(_: Arguments) -> Result<()> {
    let words: Vec<_> = std::env::args_os().collect();
    for word in &words {
        println!("argument {}", word.as_bytes().escape_ascii());
    }
    let context = Setup::new("cases", vk::API_VERSION_1_2)?.device_addresses().build()?;
    let functions = ash::ext::debug_utils::Device::new(&context.instance, &context.device);
    let mut alive = Vec::new();
    for (index, word) in words[2..].iter().enumerate() {
        let buffer = context.buffer(&format!("odd.{index}"), POINTER_USAGE, 4096)?;
        let name = [word.as_bytes(), b"\0"].concat();
        let info = vk::DebugUtilsObjectNameInfoEXT::default()
            .object_handle(*buffer)
            .object_name(CStr::from_bytes_with_nul(&name)?);
        // SAFETY: the buffer belongs to the device.
        unsafe { functions.set_debug_utils_object_name(&info) }?;
        buffer.address();
        alive.push(buffer);
    }
    Ok(())
}
