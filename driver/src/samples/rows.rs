//! What is copied, and what an image of our own must be like to hold it.

use std::ops::Range;

use ash::vk::{self, Format, ImageAspectFlags as Aspect};
use vkpin_vulkan::texels::texel_block;

/// Whole rows of one aspect and one layer of a multisampled image.
#[derive(Clone, Debug)]
pub struct SampleRows {
    pub image: vk::Image,
    pub format: Format,
    pub samples: vk::SampleCountFlags,
    pub width: u32,
    pub aspect: Aspect,
    pub layer: u32,
    pub rows: Range<u32>,
}

impl SampleRows {
    /// The bytes of all their samples. `None` if the format is unknown, or nothing can be that large.
    pub fn size(&self) -> Option<usize> {
        let (_, texel) = texel_block(self.format, self.aspect)?;
        [self.width, self.height(), self.samples.as_raw()]
            .into_iter()
            .try_fold(usize::from(texel), |size, factor| size.checked_mul(factor as usize))
    }

    pub(super) fn height(&self) -> u32 {
        self.rows.end.saturating_sub(self.rows.start)
    }

    /// The same rows, at most `height` at a time.
    pub(super) fn bands(&self, height: u32) -> impl Iterator<Item = Self> {
        self.rows.clone().step_by(height as usize).map(move |top| Self {
            rows: top..top.saturating_add(height).min(self.rows.end),
            ..self.clone()
        })
    }
}

/// All that a pipeline depends on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Texel {
    /// That of our image.
    pub format: Format,
    pub samples: vk::SampleCountFlags,
    pub aspect: Aspect,
    pub component_count: u32,
    pub component_bytes: u32,
}

impl Texel {
    /// `None` if no image of ours can hold the rows.
    pub fn of(rows: &SampleRows) -> Option<Self> {
        let SampleRows { format, samples, aspect, .. } = *rows;
        let (extent, bytes) = texel_block(format, aspect)?;
        let is_valid = extent == [1; 3]
            && matches!(samples.as_raw(), 2 | 4 | 8 | 16 | 32 | 64)
            && aspect.as_raw().is_power_of_two()
            && aspects_of(format).contains(aspect);
        // Vulkan copies an alpha format to no other.
        if !is_valid || format == Format::A8_UNORM_KHR {
            return None;
        }
        let (format, component_count) = match bytes {
            _ if aspect != Aspect::COLOR => (format, 1),
            1 => (Format::R8_UINT, 1),
            2 => (Format::R16_UINT, 1),
            3 => (Format::R8G8B8_UINT, 3),
            4 => (Format::R32_UINT, 1),
            6 => (Format::R16G16B16_UINT, 3),
            8 => (Format::R32G32_UINT, 2),
            12 => (Format::R32G32B32_UINT, 3),
            16 => (Format::R32G32B32A32_UINT, 4),
            _ => return None,
        };
        let component_bytes = u32::from(bytes) / component_count;
        Some(Self { format, samples, aspect, component_count, component_bytes })
    }

    pub fn bytes(self) -> usize {
        (self.component_count * self.component_bytes) as usize
    }

    /// All those of the format.
    pub fn aspects(self) -> Aspect {
        aspects_of(self.format)
    }

    /// The bits of a normalised depth, and otherwise 0.
    pub fn unorm_bits(self) -> u32 {
        match self.format {
            _ if self.aspect != Aspect::DEPTH => 0,
            Format::D16_UNORM | Format::D16_UNORM_S8_UINT => 16,
            Format::X8_D24_UNORM_PACK32 | Format::D24_UNORM_S8_UINT => 24,
            _ => 0,
        }
    }

    /// That of the image of its corrections, if what a shader reads may need them.
    pub fn correction(self) -> Option<Self> {
        let (format, aspect) = (Format::R8_SINT, Aspect::COLOR);
        (self.unorm_bits() == 24).then_some(Self { format, aspect, component_bytes: 1, ..self })
    }

    /// The same for reading and writing, so that a device can write whatever it can read.
    pub fn usage(self) -> vk::ImageUsageFlags {
        use vk::ImageUsageFlags as Usage;
        let attachment = match self.aspect {
            Aspect::COLOR => Usage::COLOR_ATTACHMENT,
            _ => Usage::DEPTH_STENCIL_ATTACHMENT,
        };
        attachment | Usage::SAMPLED | Usage::TRANSFER_SRC | Usage::TRANSFER_DST
    }
}

fn aspects_of(format: Format) -> Aspect {
    match format {
        Format::D16_UNORM | Format::X8_D24_UNORM_PACK32 | Format::D32_SFLOAT => Aspect::DEPTH,
        Format::S8_UINT => Aspect::STENCIL,
        Format::D16_UNORM_S8_UINT | Format::D24_UNORM_S8_UINT | Format::D32_SFLOAT_S8_UINT => {
            Aspect::DEPTH | Aspect::STENCIL
        }
        _ => Aspect::COLOR,
    }
}
