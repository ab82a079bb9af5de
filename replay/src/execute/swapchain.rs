//! A swapchain without a window: offscreen images, as many as the application got.

use std::rc::Rc;
use std::time::Duration;

use ash::vk;
use vkpin_driver::{FrameReader, FrameShape, memory_type};
use vkpin_vulkan::Valid;

use super::device::Device;
use crate::stop::Step;

pub struct Swapchain {
    device: Rc<Device>,
    shape: FrameShape,
    usage: vk::ImageUsageFlags,
    is_mutable: bool,
    view_formats: Vec<vk::Format>,
    /// Empty if its images are exclusive to one family.
    families: Vec<u32>,
    images: Vec<(vk::Image, vk::DeviceMemory)>,
    reader: Option<FrameReader>,
}

impl Swapchain {
    pub fn new(device: &Rc<Device>, info: &Valid<vk::SwapchainCreateInfoKHR>) -> Self {
        let formats = info.chained::<vk::ImageFormatListCreateInfo>();
        Self {
            device: Rc::clone(device),
            shape: FrameShape::of(info),
            usage: info.image_usage,
            is_mutable: info.flags.contains(vk::SwapchainCreateFlagsKHR::MUTABLE_FORMAT),
            view_formats: formats.map(|list| list.view_formats().to_vec()).unwrap_or_default(),
            families: info.queue_family_indices().to_vec(),
            images: Vec::new(),
            reader: None,
        }
    }

    pub fn shape(&self) -> FrameShape {
        self.shape
    }

    pub fn add_image(&mut self) -> Step<vk::Image> {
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
            let flags = vk::ImageCreateFlags::MUTABLE_FORMAT | vk::ImageCreateFlags::EXTENDED_USAGE;
            info = info.flags(flags).push_next(&mut formats);
        }
        let (device, wishes) =
            (&self.device.raw, [vk::MemoryPropertyFlags::DEVICE_LOCAL, Default::default()]);
        // SAFETY: each call gets the objects that were just made.
        unsafe {
            let image = device.create_image(&info, None)?;
            let needs = device.get_image_memory_requirements(image);
            let index = memory_type(&self.device.gpu.memory, needs.memory_type_bits, &wishes)?;
            let allocation = vk::MemoryAllocateInfo::default()
                .allocation_size(needs.size)
                .memory_type_index(index);
            let memory = device.allocate_memory(&allocation, None)?;
            self.images.push((image, memory));
            device.bind_image_memory(image, memory, 0)?;
            Ok(image)
        }
    }

    /// Waits for `semaphores`, and returns the texels of image `index` if there is one.
    ///
    /// # Safety
    /// `queue` and `semaphores` are the device's, and the image is about to be presented after them.
    pub unsafe fn read(
        &mut self,
        (queue, semaphores): (vk::Queue, &[vk::Semaphore]),
        index: u32,
        timeout: Duration,
    ) -> Step<Option<&[u8]>> {
        let Some(&(image, _)) = self.images.get(index as usize) else { return Ok(None) };
        let (device, family) = (&self.device, self.device.queues.family_of(queue)?);
        // SAFETY: the family is the queue's, the image has the shape, and a device that is stuck keeps all
        // its objects. The caller vouches for the rest.
        unsafe {
            let reader = match self.reader.take().filter(|reader| reader.family() == family) {
                Some(reader) => reader,
                None => FrameReader::new(&device.raw, &device.gpu.memory, family, self.shape)?,
            };
            device
                .waited(self.reader.insert(reader).read(queue, image, semaphores, timeout))
                .map(Some)
        }
    }

    /// # Safety
    /// No work uses its images, and none will.
    pub unsafe fn destroy(self) {
        for (image, memory) in self.images {
            // SAFETY: they are its own, and the caller vouches that they are idle.
            unsafe {
                self.device.raw.destroy_image(image, None);
                self.device.raw.free_memory(memory, None);
            }
        }
    }
}
