//! Writes a frame as a PNG file.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

use ash::vk::Format;
use vkpin_driver::FrameShape;

/// The bytes of a texel, and the first bit and the width of its red, green and blue.
type Packing = (usize, [(u32, u32); 3]);

fn packing(format: Format) -> Option<Packing> {
    Some(match format {
        Format::R8G8B8A8_UNORM
        | Format::R8G8B8A8_SRGB
        | Format::A8B8G8R8_UNORM_PACK32
        | Format::A8B8G8R8_SRGB_PACK32 => (4, [(0, 8), (8, 8), (16, 8)]),
        Format::B8G8R8A8_UNORM | Format::B8G8R8A8_SRGB => (4, [(16, 8), (8, 8), (0, 8)]),
        Format::A2B10G10R10_UNORM_PACK32 => (4, [(0, 10), (10, 10), (20, 10)]),
        Format::A2R10G10B10_UNORM_PACK32 => (4, [(20, 10), (10, 10), (0, 10)]),
        Format::R5G6B5_UNORM_PACK16 => (2, [(11, 5), (5, 6), (0, 5)]),
        Format::R16G16B16A16_UNORM => (8, [(0, 16), (16, 16), (32, 16)]),
        _ => return None,
    })
}

fn to_rgb(texels: &[u8], (size, channels): Packing) -> Vec<u8> {
    let colour = |texel: &[u8]| {
        let bits = texel.iter().rev().fold(0u64, |bits, &byte| bits << 8 | u64::from(byte));
        channels.map(|(first, width)| {
            ((bits >> first & ((1 << width) - 1)) * 255 / ((1 << width) - 1)) as u8
        })
    };
    texels.chunks_exact(size).flat_map(colour).collect()
}

/// Writes the first layer, without alpha, as a window would show it. False if the format is not one of those above.
pub fn write(path: &Path, shape: FrameShape, texels: &[u8]) -> io::Result<bool> {
    let Some(packing) = packing(shape.format) else { return Ok(false) };
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut encoder = png::Encoder::new(
        BufWriter::new(File::create(path)?),
        shape.extent.width,
        shape.extent.height,
    );
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&to_rgb(&texels[..texels.len() / shape.layers as usize], packing))?;
    writer.finish()?;
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_packing_finds_red() {
        let rgb = |format, texel: &[u8]| to_rgb(texel, packing(format).unwrap());
        assert_eq!(rgb(Format::R8G8B8A8_UNORM, &[255, 1, 2, 3]), [255, 1, 2]);
        assert_eq!(rgb(Format::B8G8R8A8_SRGB, &[2, 1, 255, 3]), [255, 1, 2]);
        assert_eq!(
            rgb(Format::A2R10G10B10_UNORM_PACK32, &(1023u32 << 20).to_le_bytes()),
            [255, 0, 0]
        );
        assert_eq!(rgb(Format::R5G6B5_UNORM_PACK16, &(31u16 << 11).to_le_bytes()), [255, 0, 0]);
    }
}
