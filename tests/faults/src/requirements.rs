//! A driver whose resources need something else of their memory.

use ash::vk;

use crate::dispatch::{hooks, next};
use crate::faults::Fault;

hooks! {
    "vkGetDeviceBufferMemoryRequirements" => of_buffer as PFN_vkGetDeviceBufferMemoryRequirements,
    "vkGetDeviceImageMemoryRequirements" => of_image as PFN_vkGetDeviceImageMemoryRequirements,
    "vkGetBufferMemoryRequirements" => of_live_buffer as PFN_vkGetBufferMemoryRequirements,
    "vkGetImageMemoryRequirements" => of_live_image as PFN_vkGetImageMemoryRequirements,
}

fn change(needs: &mut vk::MemoryRequirements, growth: Fault) {
    if growth.is_on() {
        needs.size *= 2;
    }
    if Fault::CoarserAlignment.is_on() {
        needs.alignment = 1 << 20;
    }
    if Fault::NoMemoryType.is_on() {
        needs.memory_type_bits = 0;
    }
}

unsafe extern "system" fn of_live_buffer(
    device: vk::Device,
    buffer: vk::Buffer,
    out: *mut vk::MemoryRequirements,
) {
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkGetBufferMemoryRequirements>(device, "vkGetBufferMemoryRequirements")(
            device, buffer, out,
        );
        change(&mut *out, Fault::BiggerBuffers);
    }
}

unsafe extern "system" fn of_live_image(
    device: vk::Device,
    image: vk::Image,
    out: *mut vk::MemoryRequirements,
) {
    // SAFETY: valid arguments.
    unsafe {
        next::<vk::PFN_vkGetImageMemoryRequirements>(device, "vkGetImageMemoryRequirements")(
            device, image, out,
        );
        change(&mut *out, Fault::BiggerImages);
    }
}

/// The answer for a resource that does not exist yet depends on its capture-replay flags.
macro_rules! requirements {
    ($name:ident, $command:literal, $pfn:ident, $query:ident, $flag:expr) => {
        unsafe extern "system" fn $name(
            device: vk::Device,
            query: *const vk::$query,
            out: *mut vk::MemoryRequirements2,
        ) {
            // SAFETY: valid arguments.
            unsafe {
                next::<vk::$pfn>(device, $command)(device, query, out);
                if Fault::FlagsNeedMore.is_on() && (*(*query).p_create_info).flags.contains($flag) {
                    (*out).memory_requirements.size *= 2;
                }
            }
        }
    };
}

requirements!(
    of_buffer,
    "vkGetDeviceBufferMemoryRequirements",
    PFN_vkGetDeviceBufferMemoryRequirements,
    DeviceBufferMemoryRequirements,
    vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY
);
requirements!(
    of_image,
    "vkGetDeviceImageMemoryRequirements",
    PFN_vkGetDeviceImageMemoryRequirements,
    DeviceImageMemoryRequirements,
    vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT
);
