//! Passes the boundaries of `VK_EXT_frame_boundary` on to a driver that has it, and keeps them from any other.

use ash::vk;
use vkpin_vulkan::Args;
use vkpin_vulkan::frame_boundary::{self, Boundary, Bounded, Pruned};
use vkpin_vulkan::parameters::QueuePresentKHR;

use super::device::Device;
use crate::stop::Step;

/// Gives `forward` the call as the driver may see it.
pub fn for_driver<C: Bounded, T>(
    device: &Device,
    args: Args<C>,
    forward: impl FnOnce(Args<C>) -> T,
) -> T {
    match device.takes_frame_boundaries {
        true => frame_boundary::prune(args, forward),
        false => frame_boundary::strip(args, forward),
    }
}

/// The driver gets no presentation, so an empty batch carries the boundary of one.
pub fn submit_presented(device: &Device, args: Args<QueuePresentKHR>) -> Step {
    let given = args.present_info().chained::<Boundary>();
    let Some(pruned) = given.filter(|_| device.takes_frame_boundaries).map(Pruned::new) else {
        return Ok(());
    };
    let mut boundary = pruned.boundary();
    let batch = vk::SubmitInfo::default().push_next(&mut boundary);
    device.queues.note_work(args.queue())?;
    // SAFETY: the handles are linked, and only this thread submits.
    Ok(unsafe { device.raw.queue_submit(args.queue(), &[batch], vk::Fence::null()) }?)
}
