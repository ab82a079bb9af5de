//! The images and the buffer that one band of rows passes through.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;

use super::draw::LAYOUT;
use super::pipelines::{DESCRIPTORS, Pipelines};
use super::rows::Texel;
use crate::own_buffer::{HostAccess, OwnBuffer};
use crate::own_image::OwnImage;

/// The device writes this after the rows that it has read. A driver that runs nothing does not.
pub const COPIED: [u8; 4] = *b"done";

pub struct Staging {
    device: Arc<ash::Device>,
    pub image: OwnImage,
    pub corrections: Option<OwnImage>,
    pub buffer: OwnBuffer,
    pub extent: vk::Extent2D,
    /// The bytes of the rows.
    size: usize,
    views: Vec<vk::ImageView>,
    pub framebuffer: vk::Framebuffer,
    pool: vk::DescriptorPool,
    pub set: vk::DescriptorSet,
}

impl Staging {
    /// # Safety
    /// `device` has these memory types and the pipelines, and supports their images at this extent. It outlives the
    /// result, which is not dropped while work uses it.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        types: &vk::PhysicalDeviceMemoryProperties,
        pipelines: &Pipelines,
        extent: vk::Extent2D,
        access: HostAccess,
    ) -> VkResult<Self> {
        let (texel, vk::Extent2D { width, height }) = (pipelines.texel, extent);
        let size = (width * height * texel.samples.as_raw()) as usize * texel.bytes();
        let new_image = |texel: Texel| {
            let info = (vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D))
                .format(texel.format)
                .extent(extent.into())
                .mip_levels(1)
                .array_layers(1)
                .samples(texel.samples)
                .usage(texel.usage());
            // SAFETY: by the caller's word.
            unsafe { OwnImage::new(device, types, &info) }
        };
        let info =
            vk::BufferCreateInfo::default().size((size.next_multiple_of(4) + COPIED.len()) as u64);
        let mut own = Self {
            device: Arc::clone(device),
            image: new_image(texel)?,
            corrections: texel.correction().map(new_image).transpose()?,
            // SAFETY: by the caller's word.
            buffer: unsafe { OwnBuffer::new(device, types, info, access) }?,
            extent,
            size,
            views: Vec::new(),
            framebuffer: Default::default(),
            pool: Default::default(),
            set: Default::default(),
        };
        own.buffer.mapping().write(std::iter::once((own.end() as usize, &[0; COPIED.len()][..])));
        let sampled = own.view(own.image.handle(), texel.format, texel.aspect)?;
        let mut attachments = vec![own.view(own.image.handle(), texel.format, texel.aspects())?];
        if let Some((image, texel)) = own.corrections.as_ref().zip(texel.correction()) {
            attachments.push(own.view(image.handle(), texel.format, texel.aspect)?);
        }
        let info = (vk::FramebufferCreateInfo::default().render_pass(pipelines.render_pass))
            .attachments(&attachments)
            .width(width)
            .height(height)
            .layers(1);
        // SAFETY: the views are what the render pass describes.
        own.framebuffer = unsafe { own.device.create_framebuffer(&info, None) }?;
        own.describe(pipelines.set_layout, sampled, attachments.get(1).copied()).map(|()| own)
    }

    /// The offset of the word after the rows.
    pub fn end(&self) -> u64 {
        self.size.next_multiple_of(4) as u64
    }

    /// The rows, unless the driver did not copy them.
    ///
    /// # Safety
    /// No work uses the buffer while the result lives.
    pub unsafe fn copied(&self) -> Option<&[u8]> {
        let mapping = self.buffer.mapping();
        mapping.invalidate(mapping.whole());
        // SAFETY: by the caller's word.
        let all = unsafe { mapping.bytes().at_rest() };
        all[self.end() as usize..].starts_with(&COPIED).then(|| &all[..self.size])
    }

    fn view(
        &mut self,
        image: vk::Image,
        format: vk::Format,
        aspects: vk::ImageAspectFlags,
    ) -> VkResult<vk::ImageView> {
        let range = vk::ImageSubresourceRange::default().aspect_mask(aspects);
        let info = (vk::ImageViewCreateInfo::default().image(image).format(format))
            .view_type(vk::ImageViewType::TYPE_2D)
            .subresource_range(range.level_count(1).layer_count(1));
        // SAFETY: by the promise made to `new`, which passes our images with their own formats and aspects.
        unsafe { self.device.create_image_view(&info, None) }.inspect(|&view| self.views.push(view))
    }

    fn describe(
        &mut self,
        layout: vk::DescriptorSetLayout,
        sampled: vk::ImageView,
        corrections: Option<vk::ImageView>,
    ) -> VkResult<()> {
        let images = [sampled, corrections.unwrap_or_default()]
            .map(|view| [vk::DescriptorImageInfo::default().image_view(view).image_layout(LAYOUT)]);
        let buffers =
            [vk::DescriptorBufferInfo::default().buffer(self.buffer.handle()).range(self.end())];
        let sizes = DESCRIPTORS.map(|ty| vk::DescriptorPoolSize { ty, descriptor_count: 1 });
        let (device, layouts) = (&self.device, [layout]);
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            self.pool = device.create_descriptor_pool(&info, None)?;
            let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(self.pool);
            self.set = device.allocate_descriptor_sets(&info.set_layouts(&layouts))?[0];
            let [first, second, third] = [0, 1, 2].map(|binding| {
                (vk::WriteDescriptorSet::default().dst_set(self.set).dst_binding(binding))
                    .descriptor_type(DESCRIPTORS[binding as usize])
            });
            let mut writes = vec![first.image_info(&images[0]), second.buffer_info(&buffers)];
            writes.extend(corrections.map(|_| third.image_info(&images[1])));
            device.update_descriptor_sets(&writes, &[]);
        }
        Ok(())
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`, and null handles are ignored.
        unsafe {
            self.device.destroy_descriptor_pool(self.pool, None);
            self.device.destroy_framebuffer(self.framebuffer, None);
            self.views.iter().for_each(|&view| self.device.destroy_image_view(view, None));
        }
    }
}
