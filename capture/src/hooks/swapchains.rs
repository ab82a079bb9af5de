//! Swapchains: takes the digest of each presented frame.

use std::sync::Arc;
use std::time::Duration;

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use vkpin_driver::{FrameReader, FrameShape};
use vkpin_format::{Digest, Fact};
use vkpin_layer::count_then_fill;
use vkpin_vulkan::command::WAIT_FOR_FENCES;
use vkpin_vulkan::parameters::{
    CreateSwapchainKHR, DestroySwapchainKHR, GetPhysicalDeviceSurfaceCapabilitiesKHR,
    GetSwapchainImagesKHR, QueuePresentKHR,
};
use vkpin_vulkan::{Args, Edit};

use super::pools;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::{FullDepth, Swapchain};
use crate::handles::{Details, Entry, key_of};

/// A frame that takes longer may be waiting for this very thread. It and its swapchain go without digests.
const LONGEST_FRAME: Duration = Duration::from_secs(10);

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
            can_be_read,
            shape,
            given_usage,
            images,
            fetched_count: 0,
            reader: None,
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
    full.swapchains.lock().remove(&args.swapchain());
    pools::release(device, full, call, args);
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
    // SAFETY: the application has a queue of this family, and `FullDepth::close` drops the reader before the
    // device is destroyed. Its command buffer bypassed the loader, and is initialised for it here.
    unsafe {
        let reader = FrameReader::new(&device.raw, &device.gpu.memory, family, shape).ok()?;
        device.set_loader_data?(device.raw.handle(), reader.command_buffer().as_raw() as _)
            .result()
            .ok()?;
        Some(reader)
    }
}

pub fn present(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<QueuePresentKHR>,
) {
    let (queue, info) = (args.queue(), args.present_info());
    let mut is_lost = false;
    let digest = |(handle, &index): (&vk::SwapchainKHR, &u32)| {
        let swapchain = full.swapchain(*handle)?;
        // The application has the use of the swapchain, so this lock is seldom wanted meanwhile.
        let swapchain = &mut *swapchain.lock();
        let Details::Queue { family } = device.table.details(queue) else { return None };
        let &image = swapchain.images.get(index as usize).filter(|_| swapchain.can_be_read)?;
        let kept = swapchain.reader.take().filter(|reader| reader.family() == family);
        let mut reader = kept.or_else(|| new_reader(device, family, swapchain.shape))?;
        // SAFETY: the application is about to present this image on this queue, after these semaphores.
        let digest = unsafe { reader.read(queue, image, info.wait_semaphores(), LONGEST_FRAME) }
            .map(|texels| texels.map(Digest::of));
        if digest == Err(vk::Result::TIMEOUT) {
            swapchain.can_be_read = false;
            std::mem::forget(reader);
        } else {
            swapchain.reader = Some(reader);
        }
        digest.unwrap_or_else(|error| {
            is_lost |= error == vk::Result::ERROR_DEVICE_LOST;
            None
        })
    };
    let digests: Vec<_> = info.swapchains().iter().zip(info.image_indices()).map(digest).collect();
    if is_lost {
        call.thread.note_device_lost(WAIT_FOR_FENCES);
    }
    if digests.contains(&None) {
        call.thread
            .remark("some presented frames could not be read, and are not compared".to_owned());
    }
    call.facts.extend(digests.into_iter().map(Fact::Digest));
    call.record_and_forward(args);
}
