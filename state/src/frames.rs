//! Where frames end.

use ash::vk;
use vkpin_format::Call;
use vkpin_vulkan::command::{QUEUE_BIND_SPARSE, QUEUE_PRESENT_KHR, QUEUE_SUBMIT, QUEUE_SUBMIT2};
use vkpin_vulkan::parameters::QueuePresentKHR;

use crate::state::has_effect;

/// How many frames a call ends: one for each swapchain that it presents to, or for each batch whose
/// `VkFrameBoundaryEXT` has `FRAME_END`. A boundary on a presentation adds none.
pub fn frames_ended_by(call: &Call) -> u64 {
    let count = match call.command() {
        _ if !has_effect(call) => 0,
        QUEUE_PRESENT_KHR => call.args::<QueuePresentKHR>().present_info().swapchains().len(),
        QUEUE_SUBMIT => ending_batches::<vk::SubmitInfo>(call),
        QUEUE_SUBMIT2 => ending_batches::<vk::SubmitInfo2>(call),
        QUEUE_BIND_SPARSE => ending_batches::<vk::BindSparseInfo>(call),
        _ => 0,
    };
    count as u64
}

fn ending_batches<Batch: vk::TaggedStructure>(call: &Call) -> usize {
    (call.arguments().structs::<Batch>().iter())
        .filter_map(|batch| batch.chained::<vk::FrameBoundaryEXT>())
        .filter(|boundary| boundary.flags.contains(vk::FrameBoundaryFlagsEXT::FRAME_END))
        .count()
}
