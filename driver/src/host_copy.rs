//! Which host bytes a copy between an image and host memory touches. `vk.xml` gives no length.

use std::ops::Range;

use ash::vk;
use vkpin_vulkan::parameters::GetImageSubresourceLayout2;
use vkpin_vulkan::texels::{ImageShape, texel_block};

use crate::functions::Functions;

/// The host side of one region: rows of texels, perhaps with gaps between them.
#[derive(Clone, Copy)]
pub struct HostLayout {
    row_bytes: usize,
    row_pitch: usize,
    rows: usize,
    slice_pitch: usize,
    slices: usize,
    size: usize,
}

/// What the regions of both directions have in common.
#[derive(Clone, Copy)]
pub struct Region {
    pub row_length: u32,
    pub image_height: u32,
    pub subresource: vk::ImageSubresourceLayers,
    pub extent: vk::Extent3D,
}

macro_rules! region_from {
    ($($copy:ty),*) => {$(
        impl From<&$copy> for Region {
            fn from(copy: &$copy) -> Self {
                Self {
                    row_length: copy.memory_row_length,
                    image_height: copy.memory_image_height,
                    subresource: copy.image_subresource,
                    extent: copy.image_extent,
                }
            }
        }
    )*};
}
region_from!(vk::MemoryToImageCopyEXT<'_>, vk::ImageToMemoryCopyEXT<'_>);

impl Region {
    fn layers(&self, image: ImageShape) -> u32 {
        match self.subresource.layer_count {
            vk::REMAINING_ARRAY_LAYERS => {
                image.layers.saturating_sub(self.subresource.base_array_layer)
            }
            count => count,
        }
    }
}

impl HostLayout {
    /// The layout of a region that is copied with `flags`.
    ///
    /// # Safety
    /// `image` is an image of `device`, and has the region's subresource.
    pub unsafe fn of_copy(
        (device, functions): (vk::Device, &Functions),
        (image, shape): (vk::Image, ImageShape),
        flags: vk::HostImageCopyFlagsEXT,
        region: Region,
    ) -> Option<Self> {
        if !flags.contains(vk::HostImageCopyFlagsEXT::MEMCPY) {
            return Self::of(shape, region);
        }
        let vk::ImageSubresourceLayers { aspect_mask, mip_level, base_array_layer, .. } =
            region.subresource;
        let subresource =
            vk::ImageSubresource2KHR::default().image_subresource(vk::ImageSubresource {
                aspect_mask,
                mip_level,
                array_layer: base_array_layer,
            });
        let mut size = vk::SubresourceHostMemcpySizeEXT::default();
        let mut layout = vk::SubresourceLayout2KHR::default().push_next(&mut size);
        let get = functions.get::<GetImageSubresourceLayout2>()?;
        // SAFETY: the caller vouches for the arguments.
        unsafe { get(device, image, &subresource, (&raw mut layout).cast()) };
        let size = (size.size as usize).checked_mul(region.layers(shape) as usize)?;
        Some(Self { row_bytes: size, row_pitch: size, rows: 1, slice_pitch: size, slices: 1, size })
    }

    /// `None` for an unknown format, or for sizes that are zero or overflow.
    fn of(image: ImageShape, region: Region) -> Option<Self> {
        let (block, bytes) = texel_block(image.format, region.subresource.aspect_mask)?;
        let blocks = |texels: u32, axis: usize| texels.div_ceil(block[axis].into()) as usize;
        let extent = region.extent;
        let row_bytes = blocks(extent.width, 0) * usize::from(bytes);
        let row_pitch = blocks(region.row_length.max(extent.width), 0) * usize::from(bytes);
        let rows = blocks(extent.height, 1);
        let slice_pitch =
            row_pitch.checked_mul(blocks(region.image_height.max(extent.height), 1))?;
        let slices = blocks(extent.depth, 2).checked_mul(region.layers(image) as usize)?;
        let size = (slice_pitch.checked_mul(slices.checked_sub(1)?)?)
            .checked_add(row_pitch * rows.checked_sub(1)? + row_bytes)?;
        (row_bytes > 0).then_some(Self { row_bytes, row_pitch, rows, slice_pitch, slices, size })
    }

    /// From the first byte to the last.
    pub fn size(self) -> usize {
        self.size
    }

    pub fn rows(self) -> impl Iterator<Item = Range<usize>> {
        let starts = (0..self.slices).flat_map(move |slice| {
            (0..self.rows).map(move |row| slice * self.slice_pitch + row * self.row_pitch)
        });
        starts.map(move |start| start..start + self.row_bytes)
    }

    /// The rows of `memory`, without the gaps.
    pub fn pack(self, memory: &[u8]) -> Vec<u8> {
        self.rows().map(|row| &memory[row]).collect::<Vec<_>>().concat()
    }

    pub fn packed_size(self) -> usize {
        self.row_bytes * self.rows * self.slices
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn layout(format: vk::Format, row_length: u32, width: u32, height: u32) -> Option<HostLayout> {
        let subresource = vk::ImageSubresourceLayers::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .layer_count(1);
        let extent = vk::Extent3D { width, height, depth: 1 };
        HostLayout::of(
            ImageShape { format, layers: 1 },
            Region { row_length, image_height: 0, subresource, extent },
        )
    }

    #[test]
    fn the_last_row_has_no_padding() {
        let padded = layout(vk::Format::R8G8B8A8_UNORM, 4, 3, 2).unwrap();
        assert_eq!(padded.size, 28);
        assert_eq!(padded.rows().collect::<Vec<_>>(), [0..12, 16..28]);
    }

    #[test]
    fn compressed_formats_count_blocks() {
        assert_eq!(layout(vk::Format::BC1_RGB_UNORM_BLOCK, 0, 6, 6).unwrap().size, 32);
    }

    #[test]
    fn wild_extents_have_no_layout() {
        assert!(layout(vk::Format::R32G32B32A32_UINT, 0, u32::MAX, u32::MAX).is_none());
        assert!(layout(vk::Format::R8_UNORM, 0, 0, 1).is_none());
    }
}
