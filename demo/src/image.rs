//! Two-dimensional images, and pictures that the host reads back.

use std::fs::File;
use std::io::BufWriter;
use std::ops::Deref;
use std::path::Path;

use anyhow::{Context as _, Result};
use ash::vk;

use crate::{Buffer, Context, Memory, Owned};

pub const COLOR_FORMAT: vk::Format = vk::Format::R8G8B8A8_UNORM;
pub const DEPTH_FORMAT: vk::Format = vk::Format::D32_SFLOAT;

/// One level and one layer, with a view. Dereferences to its handle.
pub struct Image<'a> {
    pub view: Owned<'a, vk::ImageView>,
    handle: Owned<'a, vk::Image>,
    pub memory: Memory<'a>,
    pub extent: vk::Extent2D,
    pub range: vk::ImageSubresourceRange,
}

impl Image<'_> {
    pub const COLOR_RANGE: vk::ImageSubresourceRange = vk::ImageSubresourceRange {
        aspect_mask: vk::ImageAspectFlags::COLOR,
        base_mip_level: 0,
        level_count: 1,
        base_array_layer: 0,
        layer_count: 1,
    };
    pub const COLOR_LAYERS: vk::ImageSubresourceLayers = vk::ImageSubresourceLayers {
        aspect_mask: vk::ImageAspectFlags::COLOR,
        mip_level: 0,
        base_array_layer: 0,
        layer_count: 1,
    };

    /// The image in the general layout, for a descriptor. `sampler` may be null.
    pub fn info(&self, sampler: vk::Sampler) -> vk::DescriptorImageInfo {
        vk::DescriptorImageInfo {
            sampler,
            image_view: *self.view,
            image_layout: vk::ImageLayout::GENERAL,
        }
    }
}

impl Deref for Image<'_> {
    type Target = vk::Image;

    fn deref(&self) -> &vk::Image {
        &self.handle
    }
}

/// A colour image and a buffer to copy it to, with [`Commands::read_back`](crate::Commands::read_back).
pub struct Target<'a> {
    pub image: Image<'a>,
    pub pixels: Buffer<'a>,
}

impl Context {
    /// An image in the undefined layout.
    pub fn image(
        &self,
        name: &str,
        format: vk::Format,
        extent: vk::Extent2D,
        usage: vk::ImageUsageFlags,
    ) -> Result<Image<'_>> {
        self.tiled_image(name, (format, vk::ImageTiling::OPTIMAL), extent, usage)
    }

    /// As [`Context::image`], with a choice of tiling.
    pub fn tiled_image(
        &self,
        name: &str,
        (format, tiling): (vk::Format, vk::ImageTiling),
        extent: vk::Extent2D,
        usage: vk::ImageUsageFlags,
    ) -> Result<Image<'_>> {
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(format)
            .extent(extent.into())
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .tiling(tiling)
            .usage(usage);
        let mut range = Image::COLOR_RANGE;
        if format == DEPTH_FORMAT {
            range.aspect_mask = vk::ImageAspectFlags::DEPTH;
        }
        // SAFETY: the image is bound to memory that meets its requirements before its view is made.
        unsafe {
            let handle = self.own(name, self.device.create_image(&info, None)?)?;
            let requirements = self.device.get_image_memory_requirements(*handle);
            let memory =
                self.allocate(&format!("{name}.memory"), requirements, Default::default())?;
            self.device.bind_image_memory(*handle, *memory, 0)?;
            let view = vk::ImageViewCreateInfo::default()
                .image(*handle)
                .view_type(vk::ImageViewType::TYPE_2D)
                .format(format)
                .subresource_range(range);
            let view =
                self.own(&format!("{name}.view"), self.device.create_image_view(&view, None)?)?;
            Ok(Image { view, handle, memory, extent, range })
        }
    }

    /// A target in [`COLOR_FORMAT`], usable as an attachment and as a storage image.
    pub fn target(&self, name: &str, extent: vk::Extent2D) -> Result<Target<'_>> {
        use vk::ImageUsageFlags as Usage;
        let usage = Usage::COLOR_ATTACHMENT | Usage::STORAGE | Usage::TRANSFER_SRC;
        let size = u64::from(extent.width * extent.height * 4);
        Ok(Target {
            image: self.image(name, COLOR_FORMAT, extent, usage)?,
            pixels: self.buffer(
                &format!("{name}.pixels"),
                vk::BufferUsageFlags::TRANSFER_DST,
                size,
            )?,
        })
    }

    /// A nearest-texel sampler.
    pub fn sampler(
        &self,
        name: &str,
        mode: vk::SamplerAddressMode,
    ) -> Result<Owned<'_, vk::Sampler>> {
        let info = vk::SamplerCreateInfo::default().address_mode_u(mode).address_mode_v(mode);
        // SAFETY: the create-info points to nothing.
        self.own(name, unsafe { self.device.create_sampler(&info, None) }?)
    }
}

pub fn write_png(path: &Path, extent: vk::Extent2D, rgba: &[u8]) -> Result<()> {
    let file = File::create(path).with_context(|| format!("cannot create {}", path.display()))?;
    let mut encoder = png::Encoder::new(BufWriter::new(file), extent.width, extent.height);
    encoder.set_color(png::ColorType::Rgba);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(rgba)?;
    Ok(writer.finish()?)
}
