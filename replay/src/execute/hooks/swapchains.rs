//! Stands in for the window system: swapchains are offscreen, and images are acquired in the recorded order.

use ash::vk::{self, Handle, ObjectType};
use vkpin_format::{Fact, ObjectId};
use vkpin_vulkan::parameters::{
    CreateSwapchainKHR, DestroySwapchainKHR, GetSwapchainImagesKHR, QueuePresentKHR,
};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::execute::swapchain::Swapchain;
use crate::observe::Frame;
use crate::stop::{Step, Stop, required};
use crate::validate::Checked;

fn swapchain_of<'a, C>(call: &'a mut Linked<C>, id: ObjectId) -> Step<&'a mut Swapchain> {
    match call.extra(id)? {
        Extra::Swapchain(swapchain) => Ok(swapchain),
        _ => required(None),
    }
}

pub fn create(executor: &mut Executor, call: Checked<CreateSwapchainKHR>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let swapchain = Box::new(Swapchain::new(call.device(), call.args().create_info()));
    call.adopt_swapchain(swapchain)
}

pub fn get_images(executor: &mut Executor, call: Checked<GetSwapchainImagesKHR>) -> Step {
    let id = call.args().swapchain();
    let mut call = Linked::new(&mut executor.objects, call)?;
    for slot in call.new_slots() {
        let image = swapchain_of(&mut call, id)?.add_image()?;
        // SAFETY: the swapchain has just made it on this device, and keeps it until both end.
        unsafe { call.adopt_as(slot, image.as_raw(), Extra::SwapchainImage) }?;
    }
    Ok(())
}

pub fn destroy(executor: &mut Executor, call: Checked<DestroySwapchainKHR>) -> Step {
    for object in call.context().state.ended() {
        if let Some(live) = executor.objects.remove(object.index) {
            // SAFETY: the application was done with the swapchain and its images, and each frame was waited for.
            unsafe { live.destroy() };
        }
    }
    Ok(())
}

/// Submits no work, only what a window system does to the semaphores and fences that `call` names.
/// It waits for the semaphores of a call on a queue, and signals those of any other.
fn synchronize<C>(call: &Linked<C>) -> Step {
    let (device, semaphores) = (call.device(), call.handles_of());
    let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; semaphores.len()];
    let (queue, mut info) = match call.objects_of().next() {
        Some((_, queue)) => (
            queue,
            vk::SubmitInfo::default().wait_semaphores(&semaphores).wait_dst_stage_mask(&stages),
        ),
        None => (device.queues.first()?, vk::SubmitInfo::default().signal_semaphores(&semaphores)),
    };
    device.queues.note_work(queue)?;
    let mut fences = call.handles_of();
    if fences.is_empty() {
        fences.push(vk::Fence::null());
    }
    for fence in fences {
        // SAFETY: the queue is the device's, and the other handles are linked.
        unsafe { device.raw.queue_submit(queue, &[std::mem::take(&mut info)], fence) }?;
    }
    Ok(())
}

pub fn acquire<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    synchronize(&Linked::new(&mut executor.objects, call)?)
}

pub fn present(executor: &mut Executor, call: Checked<QueuePresentKHR>) -> Step {
    let info = call.args().present_info();
    let frames: Vec<_> = info
        .swapchains()
        .iter()
        .map(|&it| ObjectId::of(it))
        .zip(info.image_indices().to_vec())
        .collect();
    let mut call = Linked::new(&mut executor.objects, call)?;
    let (queue, semaphores) =
        (call.args().queue(), call.args().present_info().wait_semaphores().to_vec());
    for (position, (id, index)) in frames.into_iter().enumerate() {
        executor.findings.frames_presented += 1;
        // What kept capture from reading a frame would keep the replay from it too.
        let Some(&Fact::Digest(Some(recorded))) = call.facts().get(position) else { continue };
        let subject = call.subject(ObjectType::SWAPCHAIN_KHR, id);
        let swapchain = swapchain_of(&mut call, id)?;
        let shape = swapchain.shape();
        // Each frame is waited for, as in the recording, where that paced the application.
        // SAFETY: the handles are linked, and the application presented the image after these semaphores.
        let texels =
            unsafe { swapchain.read((queue, &semaphores), index, executor.options.timeout) }?
                .ok_or_else(|| Stop::nonsense(format!("swapchain {id} has no image {index}")))?;
        executor.findings.frame(subject, Frame { shape, texels, recorded }, executor.options)?;
    }
    synchronize(&call)
}
