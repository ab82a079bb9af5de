//! An application's image, and what Vulkan's own commands can do with it.

use ash::vk::{
    self, AccessFlags as Access, Format, ImageAspectFlags as Aspect, ImageLayout as Layout,
    ImageUsageFlags as Usage, SampleCountFlags as Samples,
};
use vkpin_driver::{HostAccess, OwnBuffer, OwnImage, SampleCopier, SampleRows};

use crate::child::Context;

pub const LAYERS: u32 = 3;

pub struct Image<'a> {
    context: &'a Context,
    own: OwnImage,
    layout: Layout,
    format: Format,
    samples: Samples,
    extent: vk::Extent2D,
}

impl<'a> Image<'a> {
    /// `None` if the device cannot draw to such an image. It can only be transferred.
    pub fn new(
        context: &'a Context,
        format: Format,
        samples: Samples,
        [width, height]: [u32; 2],
    ) -> Option<Self> {
        let (extent, usage) =
            (vk::Extent2D { width, height }, Usage::TRANSFER_SRC | Usage::TRANSFER_DST);
        let info = (vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D))
            .format(format)
            .extent(extent.into())
            .mip_levels(1)
            .array_layers(LAYERS)
            .samples(samples)
            .usage(usage);
        let attachment = match aspects_of(format) {
            [Aspect::COLOR] => Usage::COLOR_ATTACHMENT,
            _ => Usage::DEPTH_STENCIL_ATTACHMENT,
        };
        // SAFETY: the device is alive.
        let supported = unsafe {
            context.instance.get_physical_device_image_format_properties(
                context.gpu.handle(),
                format,
                info.image_type,
                info.tiling,
                usage | attachment,
                info.flags,
            )
        };
        if !supported.is_ok_and(|it| it.sample_counts.contains(samples)) {
            return None;
        }
        // SAFETY: the device supports it, and all work is waited for.
        let own = unsafe { OwnImage::new(&context.device, &context.gpu.memory, &info) }.unwrap();
        Some(Self { context, own, layout: Layout::UNDEFINED, format, samples, extent })
    }

    /// All the rows of a layer.
    pub fn rows(&self, aspect: Aspect, layer: u32) -> SampleRows {
        let Self { format, samples, extent: vk::Extent2D { width, height }, .. } = *self;
        let image = self.own.handle();
        SampleRows { image, format, samples, width, aspect, layer, rows: 0..height }
    }

    pub fn read(&mut self, copier: &mut SampleCopier, rows: &SampleRows) -> Option<Vec<u8>> {
        self.transition(Layout::TRANSFER_SRC_OPTIMAL);
        // SAFETY: the tests pass rows of this image.
        unsafe { copier.read(rows) }.unwrap()
    }

    pub fn write(
        &mut self,
        copier: &mut SampleCopier,
        rows: &SampleRows,
        bytes: &[u8],
    ) -> Result<bool, vk::Result> {
        self.transition(Layout::TRANSFER_DST_OPTIMAL);
        // SAFETY: the tests pass rows of this image.
        unsafe { copier.write(rows, bytes) }
    }

    pub fn clear(&mut self, depth: f32, stencil: u32) {
        self.transition(Layout::TRANSFER_DST_OPTIMAL);
        let (image, value) = (self.own.handle(), vk::ClearDepthStencilValue { depth, stencil });
        let all = [self.range()];
        // SAFETY: the tests call this for depth and stencil.
        unsafe {
            self.context.run(|device, commands| {
                device.cmd_clear_depth_stencil_image(commands, image, self.layout, &value, &all)
            })
        }
    }

    /// The first layer of a colour image of four bytes a texel.
    pub fn resolve(&mut self) -> Vec<u8> {
        let (context, vk::Extent2D { width, height }) = (self.context, self.extent);
        let mut flat = Self::new(context, self.format, Samples::TYPE_1, [width, height]).unwrap();
        let [read, written] = [Layout::TRANSFER_SRC_OPTIMAL, Layout::TRANSFER_DST_OPTIMAL];
        let (from, to) = (self.own.handle(), flat.own.handle());
        let first = vk::ImageSubresourceLayers::default().aspect_mask(Aspect::COLOR).layer_count(1);
        let resolve = [(vk::ImageResolve::default().src_subresource(first).dst_subresource(first))
            .extent(self.extent.into())];
        let copy = [(vk::BufferImageCopy::default().image_subresource(first))
            .image_extent(self.extent.into())];
        let mut bytes = vec![0; (4 * width * height) as usize];
        let info = vk::BufferCreateInfo::default().size(bytes.len() as u64);
        self.transition(read);
        flat.transition(written);
        // SAFETY: the images are in these layouts, the buffer has room, and all work is waited for.
        let buffer = unsafe {
            let (device, memory) = (&context.device, &context.gpu.memory);
            let buffer = OwnBuffer::new(device, memory, info, HostAccess::Reads).unwrap();
            context.run(|it, commands| {
                it.cmd_resolve_image(commands, from, read, to, written, &resolve)
            });
            flat.transition(read);
            context.run(|it, commands| {
                it.cmd_copy_image_to_buffer(commands, to, read, buffer.handle(), &copy)
            });
            buffer
        };
        buffer.mapping().invalidate(buffer.mapping().whole());
        buffer.mapping().bytes().read(0, &mut bytes);
        bytes
    }

    fn range(&self) -> vk::ImageSubresourceRange {
        let aspects = aspects_of(self.format).iter().fold(Aspect::empty(), |all, &it| all | it);
        vk::ImageSubresourceRange::default().aspect_mask(aspects).level_count(1).layer_count(LAYERS)
    }

    pub fn transition(&mut self, layout: Layout) {
        let barrier = [(vk::ImageMemoryBarrier::default().image(self.own.handle()))
            .subresource_range(self.range())
            .src_access_mask(Access::MEMORY_WRITE)
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
            .old_layout(std::mem::replace(&mut self.layout, layout))
            .new_layout(layout)];
        let (all, flags) = (vk::PipelineStageFlags::ALL_COMMANDS, Default::default());
        // SAFETY: the image was in the old layout.
        unsafe {
            self.context.run(|device, commands| {
                device.cmd_pipeline_barrier(commands, all, all, flags, &[], &[], &barrier)
            })
        }
    }
}

pub fn aspects_of(format: Format) -> &'static [Aspect] {
    match format {
        Format::D16_UNORM | Format::X8_D24_UNORM_PACK32 | Format::D32_SFLOAT => &[Aspect::DEPTH],
        Format::S8_UINT => &[Aspect::STENCIL],
        Format::D16_UNORM_S8_UINT | Format::D24_UNORM_S8_UINT | Format::D32_SFLOAT_S8_UINT => {
            &[Aspect::DEPTH, Aspect::STENCIL]
        }
        _ => &[Aspect::COLOR],
    }
}
