//! Stands in for the window system: swapchains are offscreen, and images are acquired in the recorded order.

use ash::vk::{self, Handle, ObjectType};
use vkpin_format::{Fact, ObjectId};
use vkpin_vulkan::parameters::{CreateSwapchainKHR, GetSwapchainImagesKHR, QueuePresentKHR};

use crate::execute::executor::Executor;
use crate::execute::frame_boundaries;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::execute::restore::is_restored;
use crate::execute::shared_semaphores::Operation;
use crate::execute::swapchain::Swapchain;
use crate::observe::{Frame, Recorded};
use crate::report::Uncompared;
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
    let (device, info) = (call.device(), call.args().create_info());
    let mut usage = info.usage_in_force();
    if is_restored(&call) {
        device.view_usages.keep(required(call.created())?, usage);
        usage |= vk::ImageUsageFlags::TRANSFER_DST;
    }
    let swapchain = Box::new(Swapchain::new(device, info, usage));
    call.adopt_swapchain(swapchain)
}

pub fn get_images(executor: &mut Executor, call: Checked<GetSwapchainImagesKHR>) -> Step {
    let id = call.args().swapchain();
    let mut call = Linked::new(&mut executor.objects, call)?;
    for slot in call.new_slots() {
        let image = swapchain_of(&mut call, id)?.fetch_image()?;
        // SAFETY: the swapchain has made it on this device, and its last owner destroys it.
        unsafe { call.adopt_as(slot, image.image().as_raw(), Extra::StandIn(image)) }?;
    }
    Ok(())
}

/// Submits no work, only what a window system does to these semaphores and to the fences that `call` names.
fn synchronize<C>(
    call: &Linked<C>,
    queue: vk::Queue,
    waits: &[vk::Semaphore],
    signals: &[vk::Semaphore],
) -> Step {
    let (queues, mut fences) = (&call.device().queues, call.handles_of().into_iter());
    // SAFETY: the queue is the device's, and the other handles are linked.
    unsafe {
        queues.synchronize(queue, waits, signals, fences.next().unwrap_or_default())?;
        fences.try_for_each(|fence| queues.synchronize(queue, &[], &[], fence))
    }
}

pub fn acquire<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, semaphores) = (call.device(), call.handles_of());
    // A paced replay is going to wait for what follows, so the signal must not stand behind held work.
    let is_free = |queue| executor.pacing.as_ref().is_none_or(|it| !it.is_busy(device.id, queue));
    let queue = device.queues.first_that(is_free)?;
    for &semaphore in &semaphores {
        call.device().stand_in_for(
            Operation::Signal(semaphore, 0),
            queue,
            (&executor.devices, executor.options.timeout),
        )?;
    }
    device.admit([&[], &semaphores], executor.options.timeout)?;
    synchronize(&call, queue, &[], &semaphores)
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
    for &semaphore in &semaphores {
        call.device().stand_in_for(
            Operation::Wait(semaphore, 0),
            queue,
            (&executor.devices, executor.options.timeout),
        )?;
    }
    call.device().admit([&semaphores, &[]], executor.options.timeout)?;
    for (position, (id, index)) in frames.into_iter().enumerate() {
        executor.findings.frames_ended += 1;
        // What kept capture from reading a frame would keep the replay from it too.
        let recorded = match call.facts().get(position) {
            Some(&Fact::Digest(Some(digest))) => Recorded::Digest(digest),
            Some(&Fact::Frame(number)) => Recorded::Later(number),
            _ => {
                executor.findings.uncompared(Uncompared::UnreadFrame);
                continue;
            }
        };
        let subject = (call.device().id, call.subject(ObjectType::SWAPCHAIN_KHR, id));
        let swapchain = swapchain_of(&mut call, id)?;
        if !swapchain.has_image(index) {
            return Err(Stop::nonsense(format!("swapchain {id} has no image {index}")));
        }
        let (shape, format_version) = (swapchain.shape(), executor.trace.format_version());
        // Each frame is waited for, since no window system paces the replay.
        // SAFETY: the handles are linked, and the application presented the image after these semaphores.
        let texels =
            unsafe { swapchain.read((queue, &semaphores), index, executor.options.timeout) }?;
        executor.findings.frame(
            subject,
            Frame { shape, texels, recorded, format_version },
            executor.options,
        )?;
    }
    synchronize(&call, queue, &semaphores, &[])?;
    frame_boundaries::submit_presented(call.device(), call.args())
}
