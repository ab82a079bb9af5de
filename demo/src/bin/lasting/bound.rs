//! An image of any kind, with memory of its own.

use anyhow::Result;
use ash::vk::{self, Format, ImageAspectFlags as Aspect, ImageUsageFlags as Usage};
use vkpin_demo::{Context, Memory, Owned};

use crate::common::private_memory;

/// One level, one layer and one sample, with optimal tiling.
pub fn flat(format: Format, extent: vk::Extent2D, usage: Usage) -> vk::ImageCreateInfo<'static> {
    (vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D).format(format))
        .extent(extent.into())
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(usage)
}

/// Whether the device can make such an image. If not, it says so.
pub fn is_supported(context: &Context, name: &str, info: &vk::ImageCreateInfo) -> bool {
    // SAFETY: the physical device belongs to the instance.
    let limits = unsafe {
        context.instance.get_physical_device_image_format_properties(
            context.physical,
            info.format,
            info.image_type,
            info.tiling,
            info.usage,
            info.flags,
        )
    };
    let is_supported = limits.is_ok_and(|limits| {
        limits.sample_counts.contains(info.samples)
            && limits.max_mip_levels >= info.mip_levels
            && limits.max_array_layers >= info.array_layers
    });
    if !is_supported {
        eprintln!("note: leaving out the image {name}");
    }
    is_supported
}

/// The aspects that a barrier or a view names.
pub fn aspects(format: Format) -> Aspect {
    match format {
        Format::D16_UNORM | Format::D32_SFLOAT => Aspect::DEPTH,
        Format::D24_UNORM_S8_UINT | Format::D32_SFLOAT_S8_UINT => Aspect::DEPTH | Aspect::STENCIL,
        Format::S8_UINT => Aspect::STENCIL,
        _ => Aspect::COLOR,
    }
}

pub struct Bound<'a> {
    pub handle: Owned<'a, vk::Image>,
    pub memory: Memory<'a>,
    /// All of it.
    pub range: vk::ImageSubresourceRange,
}

impl<'a> Bound<'a> {
    /// A linear image gets mappable memory, and any other gets private memory.
    pub fn new(
        context: &'a Context,
        name: &str,
        info: &vk::ImageCreateInfo,
        is_dedicated: bool,
    ) -> Result<Self> {
        // SAFETY: the create-info points to nothing.
        let handle = context.own(name, unsafe { context.device.create_image(info, None) }?)?;
        // SAFETY: the image is alive.
        let needs = unsafe { context.device.get_image_memory_requirements(*handle) };
        let owner = is_dedicated.then(|| vk::MemoryDedicatedAllocateInfo::default().image(*handle));
        let memory = match info.tiling {
            vk::ImageTiling::LINEAR => {
                context.allocate(&format!("{name}.memory"), needs, Default::default())?
            }
            _ => private_memory(context, name, needs, owner)?,
        };
        // SAFETY: the memory meets the image's requirements.
        unsafe { context.device.bind_image_memory(*handle, *memory, 0) }?;
        let range = vk::ImageSubresourceRange::default()
            .aspect_mask(aspects(info.format))
            .level_count(info.mip_levels)
            .layer_count(info.array_layers);
        Ok(Self { handle, memory, range })
    }
}
