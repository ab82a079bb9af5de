//! Swapchains, as offscreen images: as many as the application got, acquired in its order.

use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType};
use vkpin_common::host_copy::ImageShape;
use vkpin_common::{FrameReader, FrameShape, memory_type};
use vkpin_format::{Call, Digest, Fact, ObjectId, slice};

use crate::device::Device;
use crate::objects::{Detail, Object, id_in};
use crate::pass::Pass;
use crate::stop::{Step, Stop, required};
use crate::{MismatchKind, png_file};

const MOST_IMAGES: usize = 64;
const LONGEST_SIDE: u32 = 1 << 16;

pub struct Swapchain {
    shape: FrameShape,
    usage: vk::ImageUsageFlags,
    is_mutable: bool,
    view_formats: Vec<vk::Format>,
    /// Empty if its images are exclusive to one family.
    families: Vec<u32>,
    images: Vec<(ObjectId, vk::Image, vk::DeviceMemory)>,
    reader: Option<FrameReader>,
}

impl Swapchain {
    fn add_image(&mut self, device: &Device, id: ObjectId) -> Step<vk::Image> {
        let mut formats = vk::ImageFormatListCreateInfo::default().view_formats(&self.view_formats);
        let mut info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(self.shape.format)
            .extent(self.shape.extent.into())
            .mip_levels(1)
            .array_layers(self.shape.layers)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(self.usage | vk::ImageUsageFlags::TRANSFER_SRC);
        if !self.families.is_empty() {
            info =
                info.sharing_mode(vk::SharingMode::CONCURRENT).queue_family_indices(&self.families);
        }
        if self.is_mutable {
            info = info
                .flags(vk::ImageCreateFlags::MUTABLE_FORMAT | vk::ImageCreateFlags::EXTENDED_USAGE)
                .push_next(&mut formats);
        }
        // SAFETY: each call gets the objects that were just made.
        unsafe {
            let image = device.raw.create_image(&info, None)?;
            let needs = device.raw.get_image_memory_requirements(image);
            let index = memory_type(
                &device.gpu.memory,
                needs.memory_type_bits,
                &[vk::MemoryPropertyFlags::DEVICE_LOCAL, Default::default()],
            )?;
            let memory = device.raw.allocate_memory(
                &vk::MemoryAllocateInfo::default()
                    .allocation_size(needs.size)
                    .memory_type_index(index),
                None,
            )?;
            self.images.push((id, image, memory));
            device.raw.bind_image_memory(image, memory, 0)?;
            Ok(image)
        }
    }

    pub fn destroy(self, device: &Device) {
        for (_, image, memory) in self.images {
            // SAFETY: the application was done with the swapchain, and each frame was waited for.
            unsafe {
                device.raw.destroy_image(image, None);
                device.raw.free_memory(memory, None);
            }
        }
    }
}

impl Pass<'_> {
    pub fn create_swapchain(&mut self, call: &mut Call) -> Step {
        let id = self.objects.unused(required(call.created())?)?;
        let info = required(call.structure::<vk::SwapchainCreateInfoKHR>())?;
        let sides = [info.image_extent.width, info.image_extent.height, info.image_array_layers];
        if !sides.iter().all(|side| (1..=LONGEST_SIDE).contains(side)) {
            return Err(Stop::nonsense("the size of its images is zero or beyond the limit"));
        }
        let formats = call.chained::<vk::SwapchainCreateInfoKHR, vk::ImageFormatListCreateInfo>();
        let swapchain = Swapchain {
            shape: FrameShape::of(info),
            usage: info.image_usage,
            is_mutable: info.flags.contains(vk::SwapchainCreateFlagsKHR::MUTABLE_FORMAT),
            // SAFETY: the decoder built the structure.
            view_formats: formats
                .map_or(&[][..], |list| unsafe {
                    slice(list.p_view_formats, list.view_format_count)
                })
                .to_vec(),
            // SAFETY: likewise, and it leaves the pointer null unless the images are shared.
            families: unsafe { slice(info.p_queue_family_indices, info.queue_family_index_count) }
                .to_vec(),
            images: Vec::new(),
            reader: None,
        };
        let (device, detail) =
            (self.objects.device_of(call)?, Detail::Swapchain(Box::new(swapchain)));
        self.objects.insert(
            id,
            Object { object_type: ObjectType::SWAPCHAIN_KHR, handle: 0, device, detail },
        );
        Ok(())
    }

    pub fn get_swapchain_images(&mut self, call: &mut Call) -> Step {
        let swapchain = ObjectId(call.argument(1));
        let device = Rc::clone(&self.objects.get(ObjectType::SWAPCHAIN_KHR, swapchain)?.device);
        let known = self.objects.swapchain(swapchain)?.images.len();
        for (index, (object_type, id)) in call.objects().skip(2).enumerate().skip(known) {
            if index >= MOST_IMAGES || self.objects.contains(id) {
                return Err(Stop::nonsense(
                    "a swapchain has too many images, or one whose id is in use",
                ));
            }
            let swapchain = self.objects.swapchain(swapchain)?;
            let detail = Detail::SwapchainImage(ImageShape {
                format: swapchain.shape.format,
                layers: swapchain.shape.layers,
            });
            let handle = swapchain.add_image(&device, id)?.as_raw();
            self.objects
                .insert(id, Object { object_type, handle, device: Rc::clone(&device), detail });
        }
        Ok(())
    }

    pub fn destroy_swapchain(&mut self, call: &mut Call) -> Step {
        let Some(id) = call.destroyed() else { return Ok(()) };
        self.objects.swapchain(id)?;
        if let Some(Object { detail: Detail::Swapchain(swapchain), device, .. }) =
            self.objects.remove(id)
        {
            for id in swapchain.images.iter().map(|&(id, ..)| id).chain([id]) {
                self.objects.remove(id);
                self.findings.forget(id);
            }
            swapchain.destroy(&device);
        }
        Ok(())
    }

    pub fn acquire(&mut self, call: &mut Call) -> Step {
        if !matches!(call.result(), vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR) {
            return Ok(());
        }
        self.set_fences(call, true)?;
        let device = self.objects.link(call, Some(ObjectType::SWAPCHAIN_KHR))?;
        let (semaphore, fence) = match call.structure::<vk::AcquireNextImageInfoKHR>() {
            Some(info) => (info.semaphore, info.fence),
            None => {
                (vk::Semaphore::from_raw(call.argument(3)), vk::Fence::from_raw(call.argument(4)))
            }
        };
        device.submit_empty(
            device.first_queue()?,
            &[],
            Some(semaphore).filter(|it| !it.is_null()).as_slice(),
            fence,
        )
    }

    pub fn present(&mut self, call: &mut Call) -> Step {
        let info = *required(call.structure::<vk::PresentInfoKHR>())?;
        // SAFETY: the decoder built the structure.
        let (swapchains, indices) = unsafe {
            (
                slice(info.p_swapchains, info.swapchain_count),
                slice(info.p_image_indices, info.swapchain_count),
            )
        };
        let frames: Vec<_> = swapchains
            .iter()
            .zip(indices)
            .map(|(&swapchain, &index)| (id_in(swapchain), index))
            .collect();
        self.set_fences(call, true)?;
        let device = self.objects.link(call, Some(ObjectType::SWAPCHAIN_KHR))?;
        let queue = vk::Queue::from_raw(call.argument(0));
        // SAFETY: likewise, and the array now holds linked handles.
        let semaphores = unsafe { slice(info.p_wait_semaphores, info.wait_semaphore_count) };

        for (position, frame) in frames.into_iter().enumerate() {
            self.frames_presented += 1;
            // What kept capture from reading a frame would keep the replay from it too.
            if let Some(&Fact::Digest(Some(recorded))) = call.facts().get(position) {
                self.show_frame(&device, queue, semaphores, frame, recorded)?;
            }
        }
        device.submit_empty(queue, semaphores, &[], vk::Fence::null())?;
        if let Some(list) = call.chained::<vk::PresentInfoKHR, vk::SwapchainPresentFenceInfoEXT>() {
            // SAFETY: likewise.
            for &fence in unsafe { slice(list.p_fences, list.swapchain_count) }
                .iter()
                .filter(|fence| !fence.is_null())
            {
                device.submit_empty(queue, &[], &[], fence)?;
            }
        }
        Ok(())
    }

    fn show_frame(
        &mut self,
        device: &Rc<Device>,
        queue: vk::Queue,
        semaphores: &[vk::Semaphore],
        (id, index): (ObjectId, u32),
        recorded: Digest,
    ) -> Step {
        let number = self.frames_presented;
        let folder =
            self.options.frames.as_ref().filter(|_| self.options.frame_range.contains(&number));
        self.objects.of_device(device, ObjectType::SWAPCHAIN_KHR, id)?;
        let swapchain = self.objects.swapchain(id)?;
        let &(_, image, _) = (swapchain.images.get(index as usize))
            .ok_or_else(|| Stop::nonsense(format!("swapchain {id} has no image {index}")))?;

        // Each frame is waited for, as in the recording, where that paced the application.
        let family = device.family_of(queue)?;
        let reader = match &mut swapchain.reader {
            Some(reader) if reader.family == family => reader,
            // SAFETY: the family is the queue's, and a device that is stuck keeps all its objects.
            slot => slot.insert(unsafe {
                FrameReader::new(&device.raw, &device.gpu.memory, family, swapchain.shape)
            }?),
        };
        // SAFETY: the image has the shape, and the application brought it into the layout for presenting.
        let texels = device
            .waited(unsafe { reader.read(queue, image, semaphores, self.options.timeout) })?;
        if !self.options.no_results {
            let digests = [recorded, Digest::of(texels)];
            self.findings.compare_result(
                MismatchKind::Frame,
                (ObjectType::SWAPCHAIN_KHR, id),
                &format!("frame {number} differs"),
                None,
                digests,
            );
        }
        if let Some(folder) = folder {
            let path = folder.join(format!("frame-{number:06}.png"));
            match png_file::write(&path, swapchain.shape, texels) {
                Ok(true) => self.findings.report.frames_written += 1,
                Ok(false) => self.findings.note(format!(
                    "frames of format {:?} cannot be written as PNG",
                    swapchain.shape.format
                )),
                Err(error) => {
                    return Err(Stop::broke(format!(
                        "cannot write {}: {error}; give --frames another folder",
                        path.display()
                    )));
                }
            }
        }
        Ok(())
    }
}
