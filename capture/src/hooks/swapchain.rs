//! Takes the digest of each presented frame.

use std::sync::Arc;
use std::time::Duration;

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use vkpin_common::{FrameReader, FrameShape};
use vkpin_format::command::GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR;
use vkpin_format::{Digest, Fact};
use vkpin_layer::slice;

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::{Entry, Note, key_of};

/// A frame that takes longer may be waiting for this very thread. It and its swapchain go without digests.
const LONGEST_FRAME: Duration = Duration::from_secs(10);

pub struct Swapchain {
    can_be_read: bool,
    shape: FrameShape,
    images: Vec<vk::Image>,
    reader: Option<FrameReader>,
}

fn can_be_read(device: &Device, info: &vk::SwapchainCreateInfoKHR) -> bool {
    let mut capabilities = vk::SurfaceCapabilitiesKHR::default();
    // SAFETY: the type is the command's, and the surface is alive.
    unsafe {
        let get = device.instance.next.typed::<vk::PFN_vkGetPhysicalDeviceSurfaceCapabilitiesKHR>(
            GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR,
        );
        _ = get.map(|get| get(device.gpu.handle, info.surface, &mut capabilities));
    }
    capabilities.supported_usage_flags.contains(vk::ImageUsageFlags::TRANSFER_SRC)
        && !info.flags.contains(vk::SwapchainCreateFlagsKHR::PROTECTED)
}

pub fn create(device: &Device, work: &Work, call: &mut Intercepted) {
    // SAFETY: the command's signature.
    let mut info = *unsafe { call.pointee::<vk::SwapchainCreateInfoKHR>(1) };
    let can_be_read = can_be_read(device, &info);
    if can_be_read {
        info.image_usage |= vk::ImageUsageFlags::TRANSFER_SRC;
    }
    // SAFETY: the copy outlives the call.
    unsafe { call.replace(1, &raw const info) };
    if call.forward_and_record() {
        let swapchain = Swapchain {
            can_be_read,
            shape: FrameShape::of(&info),
            images: Vec::new(),
            reader: None,
        };
        // SAFETY: the command's signature.
        work.swapchains.lock().insert(*unsafe { call.pointee(3) }, Arc::new(Mutex::new(swapchain)));
    }
}

pub fn note_images(device: &Device, work: &Work, call: &Intercepted) {
    // SAFETY: the command's signature.
    let images = unsafe { slice(call.argument(3), *call.pointee(2)) };
    let Some(swapchain) = work.swapchains.lock().get(&call.handle(1)).cloned() else { return };
    let known = &mut swapchain.lock().images;
    for &image in images.iter().skip(known.len()) {
        // A new id in any case: a retired swapchain may have given up an image that had this handle.
        device.table.insert(key_of(image), Entry { id: device.process.new_id(), note: Note::None });
        known.push(image);
    }
}

impl Swapchain {
    /// # Safety
    /// The arguments are those of a valid presentation that is about to be made.
    unsafe fn digest(
        &mut self,
        device: &Device,
        queue: vk::Queue,
        index: u32,
        semaphores: &[vk::Semaphore],
    ) -> Option<Digest> {
        let (Note::Queue(family), &image) = (
            device.table.note(queue),
            self.images.get(index as usize).filter(|_| self.can_be_read)?,
        ) else {
            return None;
        };
        // SAFETY: by the caller's word. The reader's command buffer bypassed the loader, and is initialised for it here.
        unsafe {
            let mut reader = match self.reader.take() {
                Some(reader) if reader.family == family => reader,
                _ => {
                    let needed = vk::QueueFlags::GRAPHICS
                        | vk::QueueFlags::COMPUTE
                        | vk::QueueFlags::TRANSFER;
                    let families = device
                        .instance
                        .raw
                        .get_physical_device_queue_family_properties(device.gpu.handle);
                    families.get(family as usize).filter(|it| it.queue_flags.intersects(needed))?;
                    let reader =
                        FrameReader::new(&device.raw, &device.gpu.memory, family, self.shape)
                            .ok()?;
                    device.set_loader_data?(device.raw.handle(), reader.commands.as_raw() as _)
                        .result()
                        .ok()?;
                    reader
                }
            };
            let digest = reader.read(queue, image, semaphores, LONGEST_FRAME).map(Digest::of);
            match digest {
                Err(vk::Result::TIMEOUT) => {
                    self.can_be_read = false;
                    std::mem::forget(reader);
                }
                _ => self.reader = Some(reader),
            }
            digest.ok()
        }
    }
}

pub fn present(device: &Device, work: &Work, call: &mut Intercepted) {
    // SAFETY: the command's signature. The application has the use of the queue and of each swapchain,
    // so nobody else wants a swapchain's lock while its frame is waited for.
    let digests: Vec<_> = unsafe {
        let info = call.pointee::<vk::PresentInfoKHR>(1);
        let semaphores = slice(info.p_wait_semaphores, info.wait_semaphore_count);
        let frames = slice(info.p_swapchains, info.swapchain_count)
            .iter()
            .zip(slice(info.p_image_indices, info.swapchain_count));
        let digest = |(handle, &index)| {
            let swapchain = work.swapchains.lock().get(handle).cloned()?;
            swapchain.lock().digest(device, call.handle(0), index, semaphores)
        };
        frames.map(digest).collect()
    };
    if digests.contains(&None) {
        call.thread
            .remark("some presented frames could not be read, and are not compared".to_owned());
    }
    call.facts.extend(digests.into_iter().map(Fact::Digest));
    call.record_and_forward();
}
