//! The calls after which a page that is read counts again. They are hooked only while reads are counted.

use std::ffi::c_void;

use ash::vk;

use crate::dispatch::{device_of, hooks_after};
use crate::reads::start_over;

/// A pointer that is passed on unread.
type Any = *const c_void;

hooks_after! { device_of:
    "vkQueueSubmit" => submit(queue: vk::Queue, count: u32, infos: Any, fence: vk::Fence)
        -> vk::Result { start_over(); }
    "vkQueueSubmit2" => submit2(queue: vk::Queue, count: u32, infos: Any, fence: vk::Fence)
        -> vk::Result { start_over(); }
    "vkQueueWaitIdle" => wait_for_queue(queue: vk::Queue) -> vk::Result { start_over(); }
    "vkDeviceWaitIdle" => wait_for_device(device: vk::Device) -> vk::Result { start_over(); }
    "vkWaitForFences" => wait_for_fences(device: vk::Device, count: u32, fences: Any, all: vk::Bool32,
        time_out: u64) -> vk::Result { start_over(); }
    "vkWaitSemaphores" => wait_for_semaphores(device: vk::Device, info: Any, time_out: u64)
        -> vk::Result { start_over(); }
    "vkGetFenceStatus" => poll_fence(device: vk::Device, fence: vk::Fence) -> vk::Result { start_over(); }
    "vkGetEventStatus" => poll_event(device: vk::Device, event: vk::Event) -> vk::Result { start_over(); }
    "vkGetSemaphoreCounterValue" => poll_semaphore(device: vk::Device, semaphore: vk::Semaphore, out: *mut u64)
        -> vk::Result { start_over(); }
    "vkGetQueryPoolResults" => poll_queries(device: vk::Device, pool: vk::QueryPool, first: u32, count: u32,
        size: usize, out: *mut c_void, stride: u64, flags: vk::QueryResultFlags) -> vk::Result { start_over(); }
}
