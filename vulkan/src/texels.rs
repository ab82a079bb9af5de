//! How texels lie in memory.

use ash::vk;

use crate::generated::texel_blocks::TEXEL_BLOCKS;

/// What a copy on the host needs to know of its image.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageShape {
    pub format: vk::Format,
    pub layers: u32,
}

/// The extent of a texel block, and its bytes in one aspect as a copy lays it out.
pub fn texel_block(format: vk::Format, aspect: vk::ImageAspectFlags) -> Option<([u8; 3], u8)> {
    use vk::{Format, ImageAspectFlags as Aspect};
    let index = TEXEL_BLOCKS.binary_search_by_key(&format.as_raw(), |row| row.0).ok()?;
    let (_, extent, planes) = TEXEL_BLOCKS[index];
    let bytes = match (aspect, format) {
        (Aspect::STENCIL, _) => 1,
        (Aspect::DEPTH, Format::D16_UNORM | Format::D16_UNORM_S8_UINT) => 2,
        (Aspect::DEPTH, _) => 4,
        (Aspect::PLANE_1, _) => *planes.get(1)?,
        (Aspect::PLANE_2, _) => *planes.get(2)?,
        _ => planes[0],
    };
    Some((extent, bytes))
}

/// By how much the second and third planes of a format are narrower and lower than the first.
pub fn chroma_divisors(format: vk::Format) -> [u32; 2] {
    match crate::generated::enums::id::VkFormat.name_of(format.as_raw().into()).unwrap_or_default()
    {
        name if name.contains("PLANE_420") => [2, 2],
        name if name.contains("PLANE_422") => [2, 1],
        _ => [1, 1],
    }
}
