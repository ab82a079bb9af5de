//! The images that are filled and read by copies, and how their texels lie in a buffer.

use ash::vk::{
    self, Format, ImageAspectFlags as Aspect, ImageLayout as Layout, ImageUsageFlags as Usage,
};
use vkpin_demo::COLOR_FORMAT;

use crate::bound::{aspects, flat};
use crate::common::noise;

pub struct Kind {
    pub name: &'static str,
    pub info: vk::ImageCreateInfo<'static>,
    /// The layouts that it rests in. Its levels and layers take them in turn.
    pub layouts: &'static [Layout],
    pub is_dedicated: bool,
}

pub fn all() -> Vec<Kind> {
    const READ: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;
    const SOURCE: Layout = Layout::TRANSFER_SRC_OPTIMAL;
    const TARGET: Layout = Layout::TRANSFER_DST_OPTIMAL;
    const GENERAL: Layout = Layout::GENERAL;
    const COLOR: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;
    const DEPTH: Layout = Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    const DEPTH_READ: Layout = Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL;

    let copies = Usage::TRANSFER_SRC | Usage::TRANSFER_DST;
    let sized = |format, width, height| {
        flat(format, vk::Extent2D { width, height }, copies | Usage::SAMPLED)
    };
    let plain = |format| sized(format, 36, 20);
    let depth = |format| plain(format).usage(copies | Usage::DEPTH_STENCIL_ATTACHMENT);
    let color = plain(COLOR_FORMAT);
    let drawable = color.usage(color.usage | Usage::COLOR_ATTACHMENT);
    let volume = color.image_type(vk::ImageType::TYPE_3D).extent(color.extent.depth(5));
    let line = sized(Format::R8_UNORM, 77, 1).image_type(vk::ImageType::TYPE_1D);
    let cube = sized(Format::R32G32B32A32_UINT, 8, 8).flags(vk::ImageCreateFlags::CUBE_COMPATIBLE);
    let kind = |name, info, layouts| Kind { name, info, layouts, is_dedicated: false };
    vec![
        kind("levels", drawable.mip_levels(6), &[READ, SOURCE, GENERAL, COLOR, TARGET]),
        kind("layers", drawable.mip_levels(2).array_layers(4), &[COLOR, READ, TARGET]),
        kind("volume", volume.mip_levels(3), &[GENERAL, READ]),
        kind("line", line.mip_levels(2).array_layers(3), &[SOURCE]),
        kind("cube", cube.mip_levels(2).array_layers(6), &[READ]),
        kind("blocks", sized(Format::BC1_RGBA_UNORM_BLOCK, 30, 13).mip_levels(5), &[READ]),
        kind("packed.16", sized(Format::R5G6B5_UNORM_PACK16, 35, 19), &[TARGET]),
        kind("packed.32", plain(Format::A2B10G10R10_UNORM_PACK32), &[GENERAL]),
        kind("depth.16", depth(Format::D16_UNORM).mip_levels(2), &[DEPTH_READ, DEPTH]),
        kind("depth.32", depth(Format::D32_SFLOAT), &[DEPTH]),
        kind("stencil", depth(Format::S8_UINT), &[DEPTH]),
        kind("depth-stencil.24", depth(Format::D24_UNORM_S8_UINT), &[DEPTH_READ]),
        kind(
            "depth-stencil.32",
            depth(Format::D32_SFLOAT_S8_UINT).array_layers(2),
            &[DEPTH, SOURCE],
        ),
        kind("planes.2", plain(Format::G8_B8R8_2PLANE_420_UNORM), &[READ]),
        kind("planes.3", plain(Format::G8_B8_R8_3PLANE_420_UNORM), &[GENERAL]),
        Kind { is_dedicated: true, ..kind("dedicated", color, &[READ]) },
    ]
}

/// What one copy can name of a format.
struct Part {
    aspect: Aspect,
    /// The bytes of a texel or a block.
    size: u32,
    /// The width and height of a block.
    block: u32,
    /// By how much a plane is narrower and lower than its image.
    divisor: u32,
}

fn parts(format: Format) -> Vec<Part> {
    let part = |aspect, size| Part { aspect, size, block: 1, divisor: 1 };
    let chroma = |aspect, size| Part { divisor: 2, ..part(aspect, size) };
    let whole = |size| vec![part(aspects(format), size)];
    match format {
        Format::R8_UNORM | Format::S8_UINT => whole(1),
        Format::R5G6B5_UNORM_PACK16 | Format::D16_UNORM => whole(2),
        Format::R32G32B32A32_UINT => whole(16),
        Format::BC1_RGBA_UNORM_BLOCK => vec![Part { block: 4, ..part(Aspect::COLOR, 8) }],
        Format::D24_UNORM_S8_UINT | Format::D32_SFLOAT_S8_UINT => {
            vec![part(Aspect::DEPTH, 4), part(Aspect::STENCIL, 1)]
        }
        Format::G8_B8R8_2PLANE_420_UNORM => {
            vec![part(Aspect::PLANE_0, 1), chroma(Aspect::PLANE_1, 2)]
        }
        Format::G8_B8_R8_3PLANE_420_UNORM => {
            vec![part(Aspect::PLANE_0, 1), chroma(Aspect::PLANE_1, 1), chroma(Aspect::PLANE_2, 1)]
        }
        _ => whole(4),
    }
}

/// Seeded texels for all of an image.
#[derive(Default)]
pub struct Contents {
    pub bytes: Vec<u8>,
    /// For each byte, the bits that a copy from the image defines.
    pub defined: Vec<u8>,
    pub regions: Vec<vk::BufferImageCopy>,
}

impl Contents {
    pub fn new(info: &vk::ImageCreateInfo, seed: u32) -> Self {
        let mut contents = Self::default();
        for part in parts(info.format) {
            (0..info.mip_levels).for_each(|level| contents.add(info, &part, level, seed));
        }
        contents
    }

    fn add(&mut self, info: &vk::ImageCreateInfo, part: &Part, level: u32, seed: u32) {
        let [width, height, depth] = [info.extent.width, info.extent.height, info.extent.depth]
            .map(|full| ((full / part.divisor) >> level).max(1));
        let blocks = width.div_ceil(part.block) * height.div_ceil(part.block) * depth;
        let size = (blocks * info.array_layers * part.size) as usize;
        let mut words = noise(100 * seed + self.regions.len() as u32, size as u64);
        let mut defined = u32::MAX;
        if part.aspect == Aspect::DEPTH && info.format == Format::D24_UNORM_S8_UINT {
            defined >>= 8;
        } else if part.aspect == Aspect::DEPTH && part.size == 4 {
            // A depth lies between 0 and 1.
            words.iter_mut().for_each(|word| *word = (*word as f32 / u32::MAX as f32).to_bits());
        }
        words.iter_mut().for_each(|word| *word &= defined);

        let layers = vk::ImageSubresourceLayers::default()
            .aspect_mask(part.aspect)
            .mip_level(level)
            .layer_count(info.array_layers);
        let region = vk::BufferImageCopy::default().buffer_offset(self.bytes.len() as u64);
        self.regions.push(region.image_subresource(layers).image_extent(vk::Extent3D {
            width,
            height,
            depth,
        }));
        self.bytes.extend(&bytemuck::cast_slice::<_, u8>(&words)[..size]);
        self.defined.extend(defined.to_ne_bytes().into_iter().cycle().take(size));
        // The next region starts at a multiple of any texel's size.
        for bytes in [&mut self.bytes, &mut self.defined] {
            bytes.resize(bytes.len().next_multiple_of(16), 0);
        }
    }
}
