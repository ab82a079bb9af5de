//! Swapchains: has the device copy each presented frame, for its digest.

use std::sync::Arc;

use ash::vk;
use parking_lot::Mutex;
use vkpin_driver::{FrameReader, FrameShape};
use vkpin_format::Fact;
use vkpin_layer::count_then_fill;
use vkpin_vulkan::command::QUEUE_SUBMIT;
use vkpin_vulkan::parameters::{
    CreateSwapchainKHR, DestroySwapchainKHR, GetPhysicalDeviceSurfaceCapabilitiesKHR,
    GetSwapchainImagesKHR, QueuePresentKHR,
};
use vkpin_vulkan::{Args, Edit};

use super::pools;
use crate::call::Intercepted;
use crate::device::Device;
use crate::frame_boundaries::for_driver;
use crate::full_depth::{FullDepth, Swapchain};
use crate::handles::{Details, Entry, key_of};
use crate::memory::{UNREAD_FRAMES, new_frame_number};
use crate::thread::ThreadState;

pub fn create(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateSwapchainKHR>,
) {
    let mut info = Edit::new(args.create_info());
    let mut capabilities = vk::SurfaceCapabilitiesKHR::default();
    if let Some(get) = device.instance.next.get::<GetPhysicalDeviceSurfaceCapabilitiesKHR>() {
        // SAFETY: the surface is alive.
        _ = unsafe { get(device.gpu.handle(), info.surface, &mut capabilities) };
    }
    let can_be_read =
        capabilities.supported_usage_flags.contains(vk::ImageUsageFlags::TRANSFER_SRC)
            && !info.flags.contains(vk::SwapchainCreateFlagsKHR::PROTECTED);
    if can_be_read {
        info.add_usage(vk::ImageUsageFlags::TRANSFER_SRC);
        // Otherwise the pixels that another window covers would be undefined.
        *info.members().clipped_mut() = vk::FALSE;
    }
    let (shape, given_usage) = (FrameShape::of(&info), args.create_info().usage_in_force());
    if call.forward_and_record(args.with_create_info(info.finish())) {
        // An application that binds its own images to the swapchain need never ask for these.
        let images = images_of(device, args.swapchain()).unwrap_or_default();
        let swapchain = Swapchain {
            is_transfer_source: can_be_read,
            shape,
            given_usage,
            images,
            fetched_count: 0,
            semaphores: Default::default(),
        };
        full.swapchains.lock().insert(args.swapchain(), Arc::new(Mutex::new(swapchain)));
    }
}

/// For a swapchain that has just been made.
fn images_of(device: &Device, swapchain: vk::SwapchainKHR) -> Option<Vec<vk::Image>> {
    let get = device.next.get::<GetSwapchainImagesKHR>()?;
    // SAFETY: the swapchain is alive, and there is room for as many images as the count says.
    count_then_fill(|count, images| unsafe { get(device.raw.handle(), swapchain, count, images) })
        .ok()
}

pub fn destroy(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<DestroySwapchainKHR>,
) {
    full.memory.finish_frames(args.swapchain(), call.thread);
    let swapchain = full.swapchains.lock().remove(&args.swapchain());
    pools::release(device, full, call, args);
    // SAFETY: the presentations that waited for them have ended with the swapchain.
    swapchain.into_iter().for_each(|it| unsafe { it.lock().destroy_semaphores(&device.raw) });
}

pub fn get_images(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetSwapchainImagesKHR>,
) {
    if !call.forward(args) {
        return call.record(args);
    }
    if let Some(swapchain) = full.swapchain(args.swapchain()) {
        let Swapchain { fetched_count, given_usage, .. } = &mut *swapchain.lock();
        let details = Details::PresentableImage { given_usage: *given_usage };
        for image in args.swapchain_images().into_iter().skip(*fetched_count) {
            // A new id in any case: a retired swapchain may have given up an image that had this handle.
            device.table.insert(key_of(image), Entry { id: device.process.new_id(), details });
            *fetched_count += 1;
        }
    }
    call.record(args);
    pools::update(device, full, call, args);
}

/// `None` if queues of this family cannot copy.
fn new_reader(device: &Device, family: u32, shape: FrameShape) -> Option<FrameReader> {
    let copying = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE | vk::QueueFlags::TRANSFER;
    device
        .gpu
        .queue_families
        .get(family as usize)
        .filter(|it| it.queue_flags.intersects(copying))?;
    // SAFETY: the application has a queue of this family, and the tracker drops the reader before the device is
    // destroyed, unless its copy never finishes.
    unsafe {
        FrameReader::new((&device.raw, device.set_loader_data), &device.gpu.memory, family, shape)
    }
    .ok()
}

/// Submits the copy of an image that is about to be presented on `queue` after `waits`, and sees to it that those are
/// signalled again after the copy. If there are none, it adds a semaphore of the layer's.
fn copy_frame(
    (device, full): (&Device, &FullDepth),
    (queue, waits): (vk::Queue, &mut Vec<vk::Semaphore>),
    (handle, index): (vk::SwapchainKHR, u32),
    thread: &mut ThreadState,
) -> Option<FrameReader> {
    let swapchain = full.swapchain(handle)?;
    // The application has the use of the swapchain, so this lock is seldom wanted meanwhile.
    let swapchain = &mut *swapchain.lock();
    let Details::Queue { family } = device.table.details(queue) else { return None };
    let &image = swapchain.images.get(index as usize).filter(|_| swapchain.is_transfer_source)?;
    let kept = full.memory.take_frame_reader(handle, family, thread);
    let mut reader = kept.or_else(|| new_reader(device, family, swapchain.shape))?;
    let signals = match waits.is_empty() {
        true => vec![swapchain.semaphore_for(&device.raw, index)?],
        false => waits.clone(),
    };
    full.memory.admit([waits, &signals]);
    // SAFETY: the application is about to present this image on this queue, after these semaphores.
    let outcome = unsafe { reader.submit(queue, image, [waits, &signals]) };
    if outcome == Err(vk::Result::ERROR_DEVICE_LOST) {
        thread.note_device_lost(QUEUE_SUBMIT);
    }
    outcome.ok()?;
    *waits = signals;
    Some(reader)
}

pub fn present(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<QueuePresentKHR>,
) {
    let (queue, info) = (args.queue(), args.present_info());
    let (mut waits, mut copies) = (info.wait_semaphores().to_vec(), Vec::new());
    for (&swapchain, &index) in info.swapchains().iter().zip(info.image_indices()) {
        match copy_frame((device, full), (queue, &mut waits), (swapchain, index), call.thread) {
            Some(reader) => {
                let number = new_frame_number();
                call.facts.push(Fact::Frame(number));
                copies.push((number, swapchain, reader));
            }
            None => {
                call.thread.remark(UNREAD_FRAMES.to_owned());
                call.facts.push(Fact::Digest(None));
            }
        }
    }
    full.memory.admit([&waits, &[]]);
    let info = (**info).wait_semaphores(&waits);
    let parameters =
        QueuePresentKHR { p_present_info: std::ptr::from_ref(&info).cast(), ..args.raw() };
    // SAFETY: only the semaphores can differ, and the copies signal those.
    let edited = unsafe { Args::new(parameters) };
    call.record_before(args, |call| for_driver(device, edited, |args| call.forward(args)));
    copies
        .into_iter()
        .for_each(|(number, swapchain, reader)| full.memory.add_frame(number, swapchain, reader));
}
