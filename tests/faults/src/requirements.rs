//! A driver whose answer for a resource that does not exist yet depends on its capture-replay flags.

use ash::vk;

use crate::dispatch::{hooks, next};
use crate::faults::Fault;

hooks! {
    "vkGetDeviceBufferMemoryRequirements" => of_buffer as PFN_vkGetDeviceBufferMemoryRequirements,
    "vkGetDeviceImageMemoryRequirements" => of_image as PFN_vkGetDeviceImageMemoryRequirements,
}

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
