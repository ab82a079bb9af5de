//! A driver that is done with a submission's semaphores only when it takes the next one.
//!
//! lavapipe has this as a race, which a test could not count on losing.

use ash::vk;
use vkpin_vulkan::slice;

use crate::calls::crash;
use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;
use crate::{frame_boundaries, loss};

hooks! {
    "vkQueueSubmit" => submit as PFN_vkQueueSubmit,
    "vkDestroySemaphore" => destroy as PFN_vkDestroySemaphore,
}

unsafe extern "system" fn submit(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::SubmitInfo,
    fence: vk::Fence,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        frame_boundaries::see("vkQueueSubmit", slice(infos, count).iter().map(|it| it.p_next));
        let signalled = slice(infos, count)
            .iter()
            .flat_map(|it| slice(it.p_signal_semaphores, it.signal_semaphore_count));
        *state(queue).last_signalled.lock() = signalled.copied().collect();
        match next::<vk::PFN_vkQueueSubmit>(queue, "vkQueueSubmit")(queue, count, infos, fence) {
            vk::Result::SUCCESS => loss::submitted(queue, slice(infos, count)),
            error => error,
        }
    }
}

unsafe extern "system" fn destroy(
    device: vk::Device,
    semaphore: vk::Semaphore,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: valid arguments.
    unsafe {
        if Fault::LateSemaphoreUse.is_on()
            && state(device).last_signalled.lock().contains(&semaphore)
        {
            crash();
        }
        next::<vk::PFN_vkDestroySemaphore>(device, "vkDestroySemaphore")(
            device, semaphore, allocator,
        );
    }
}
