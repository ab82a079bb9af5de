//! A swapchain without a window: offscreen images, as many as the application got.

use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::time::Duration;

use ash::vk;
use vkpin_driver::{FrameReader, FrameShape, OwnImage};
use vkpin_vulkan::Valid;

use super::device::Device;
use crate::stop::{Step, Stop, required};
use crate::validate::MOST_SWAPCHAIN_IMAGES;

/// An offscreen image with its memory. The application's own images can share it, and outlive the swapchain.
pub struct StandIn(ManuallyDrop<OwnImage>);

impl StandIn {
    pub fn image(&self) -> vk::Image {
        self.0.handle()
    }

    /// Destroys it, if this is its last owner.
    ///
    /// # Safety
    /// No work uses it on behalf of this owner or of one that has let go, and none will.
    pub unsafe fn release(self: Rc<Self>) {
        Rc::into_inner(self).into_iter().for_each(|it| drop(ManuallyDrop::into_inner(it.0)));
    }
}

pub struct Swapchain {
    device: Rc<Device>,
    shape: FrameShape,
    usage: vk::ImageUsageFlags,
    is_mutable: bool,
    view_formats: Vec<vk::Format>,
    /// Empty if its images are exclusive to one family.
    families: Vec<u32>,
    images: Vec<Rc<StandIn>>,
    /// How many of them the application has asked for.
    fetched_count: u32,
    reader: Option<FrameReader>,
}

impl Swapchain {
    pub fn new(
        device: &Rc<Device>,
        info: &Valid<vk::SwapchainCreateInfoKHR>,
        usage: vk::ImageUsageFlags,
    ) -> Self {
        let formats = info.chained::<vk::ImageFormatListCreateInfo>();
        Self {
            device: Rc::clone(device),
            shape: FrameShape::of(info),
            usage,
            is_mutable: info.flags.contains(vk::SwapchainCreateFlagsKHR::MUTABLE_FORMAT),
            view_formats: formats.map(|list| list.view_formats().to_vec()).unwrap_or_default(),
            families: info.queue_family_indices().to_vec(),
            images: Vec::new(),
            fetched_count: 0,
            reader: None,
        }
    }

    pub fn shape(&self) -> FrameShape {
        self.shape
    }

    /// The first image that the application has not asked for yet.
    pub fn fetch_image(&mut self) -> Step<Rc<StandIn>> {
        self.fetched_count += 1;
        self.image(self.fetched_count - 1)
    }

    /// Images are made when they are first needed, since the trace need not say how many there are.
    pub fn image(&mut self, index: u32) -> Step<Rc<StandIn>> {
        if index as usize >= MOST_SWAPCHAIN_IMAGES {
            return Err(Stop::nonsense("a swapchain has too many images"));
        }
        while self.images.len() <= index as usize {
            self.add_image()?;
        }
        Ok(Rc::clone(&self.images[index as usize]))
    }

    fn add_image(&mut self) -> Step {
        let mut formats = vk::ImageFormatListCreateInfo::default().view_formats(&self.view_formats);
        let mut info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(self.shape.format)
            .extent(self.shape.extent.into())
            .mip_levels(1)
            .array_layers(self.shape.layers)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(self.usage);
        if !self.families.is_empty() {
            info =
                info.sharing_mode(vk::SharingMode::CONCURRENT).queue_family_indices(&self.families);
        }
        if self.is_mutable {
            let flags = vk::ImageCreateFlags::MUTABLE_FORMAT | vk::ImageCreateFlags::EXTENDED_USAGE;
            info = info.flags(flags).push_next(&mut formats);
        }
        // SAFETY: only `release` drops it.
        let image = unsafe { OwnImage::new(&self.device.raw, &self.device.gpu.memory, &info) }?;
        self.images.push(Rc::new(StandIn(ManuallyDrop::new(image))));
        Ok(())
    }

    pub fn has_image(&self, index: u32) -> bool {
        (index as usize) < self.images.len()
    }

    /// Waits for `semaphores`, and returns the texels of image `index` unless the driver did not copy them.
    ///
    /// # Safety
    /// `queue` and `semaphores` are the device's, and the image is about to be presented after them.
    pub unsafe fn read(
        &mut self,
        (queue, semaphores): (vk::Queue, &[vk::Semaphore]),
        index: u32,
        timeout: Duration,
    ) -> Step<Option<&[u8]>> {
        let image = required(self.images.get(index as usize))?.image();
        let (device, family) = (&self.device, self.device.queues.family_of(queue)?);
        // SAFETY: the family is the queue's, the image has the shape, and a device that is stuck keeps all
        // its objects. The caller vouches for the rest.
        unsafe {
            let reader = match self.reader.take().filter(|reader| reader.is_free_for(family)) {
                Some(reader) => reader,
                None => {
                    FrameReader::new((&device.raw, None), &device.gpu.memory, family, self.shape)?
                }
            };
            let reader = self.reader.insert(reader);
            device.waited(reader.submit(queue, image, [semaphores; 2]))?;
            device.await_marker(reader.marker(), timeout)?;
            Ok(reader.texels())
        }
    }

    /// # Safety
    /// No work uses its images, and none will.
    pub unsafe fn destroy(self) {
        // SAFETY: the caller's promise.
        self.images.into_iter().for_each(|image| unsafe { image.release() });
    }
}
