//! Turns the texels of any uncompressed format into a PNG file with 8 bits a channel.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspect};
use vkpin_driver::FrameShape;
use vkpin_vulkan::texels::texel_block;

#[derive(Clone, Copy)]
pub struct Picture {
    pub format: vk::Format,
    pub aspect: Aspect,
    pub width: u32,
    pub height: u32,
    /// Otherwise it is left out, as a window does.
    pub has_alpha: bool,
}

impl Picture {
    /// The first layer.
    pub fn of_frame(FrameShape { format, extent, .. }: FrameShape) -> Self {
        let vk::Extent2D { width, height } = extent;
        Self { format, aspect: Aspect::COLOR, width, height, has_alpha: false }
    }
}

/// How the bits of a channel are shown.
#[derive(Clone, Copy, PartialEq)]
enum Number {
    /// From 0 to 1.
    Unorm,
    /// From -1 to 1.
    Snorm,
    /// From 0 to 255.
    Uint,
    Sint,
    /// From 0 to 1.
    Float,
}

struct Channel {
    letter: char,
    bits: Range<u32>,
}

/// The format's name says all: `A2B10G10R10_UNORM_PACK32` lists the channels from the top bit, and one that is not
/// packed from the first byte.
fn channels_of(format: vk::Format, aspect: Aspect) -> Option<(Vec<Channel>, Number)> {
    let name = match (aspect, format) {
        (Aspect::STENCIL, _) => "R8_UINT".to_owned(),
        (Aspect::DEPTH, vk::Format::D16_UNORM | vk::Format::D16_UNORM_S8_UINT) => {
            "R16_UNORM".into()
        }
        (Aspect::DEPTH, vk::Format::D32_SFLOAT | vk::Format::D32_SFLOAT_S8_UINT) => {
            "R32_SFLOAT".into()
        }
        (Aspect::DEPTH, _) => "X8R24_UNORM_PACK32".into(),
        _ => format!("{format:?}"),
    };
    let mut words = name.split('_');
    let (layout, number) = (words.next()?, words.next()?);
    let number = match number {
        "UNORM" | "SRGB" => Number::Unorm,
        "SNORM" => Number::Snorm,
        "UINT" | "USCALED" => Number::Uint,
        "SINT" | "SSCALED" => Number::Sint,
        "SFLOAT" | "UFLOAT" => Number::Float,
        _ => return None,
    };
    let widths = layout.split(char::is_alphabetic).skip(1).map(|it| it.parse::<u32>().ok());
    let widths = widths.collect::<Option<Vec<_>>>()?;
    let mut parts = Vec::from_iter(layout.chars().filter(|it| it.is_alphabetic()).zip(widths));
    match words.next() {
        Some(word) if word.starts_with("PACK") => parts.reverse(),
        None | Some("KHR") => {}
        Some(_) => return None,
    }
    let mut end = 0;
    let channels = parts.into_iter().map(|(letter, width)| {
        end += width;
        Channel { letter, bits: end - width..end }
    });
    Some((channels.collect(), number))
}

impl Channel {
    fn bits_of(&self, texel: &[u8]) -> u64 {
        let bytes = &texel[self.bits.start as usize / 8..self.bits.end.div_ceil(8) as usize];
        let bits = bytes.iter().rfold(0u64, |bits, &byte| bits << 8 | u64::from(byte));
        bits >> (self.bits.start % 8) & u64::MAX >> (64 - self.bits.len())
    }

    /// `exponent` is the one that all channels of the format share, if they do.
    fn show(&self, texel: &[u8], number: Number, exponent: Option<&Self>) -> u8 {
        let (bits, width) = (self.bits_of(texel), self.bits.len() as u32);
        let signed = (bits << (64 - width)).cast_signed() >> (64 - width);
        let value = match (number, width) {
            (Number::Unorm, 8) => return bits as u8,
            (Number::Unorm, _) => return (u128::from(bits) * 255 / ((1 << width) - 1)) as u8,
            (Number::Uint, _) => return bits.min(255) as u8,
            (Number::Sint, _) => return signed.clamp(0, 255) as u8,
            (Number::Snorm, _) => signed as f64 / ((1u64 << width) - 2) as f64 + 0.5,
            (Number::Float, 64) => f64::from_bits(bits),
            (Number::Float, 32) => f32::from_bits(bits as u32).into(),
            (Number::Float, 16) if signed < 0 => 0.0,
            (Number::Float, _) => match exponent {
                Some(exponent) => bits as f64 * 2f64.powi(exponent.bits_of(texel) as i32 - 24),
                None => small_float(bits, (width - 5).min(10)),
            },
        };
        (value * 255.0).round() as u8
    }
}

/// One without a sign, that has five bits of exponent.
fn small_float(bits: u64, mantissa_bits: u32) -> f64 {
    let (exponent, mantissa) = (bits >> mantissa_bits, bits & ((1 << mantissa_bits) - 1));
    let whole = mantissa | u64::from(exponent > 0) << mantissa_bits;
    whole as f64 * 2f64.powi(exponent.max(1) as i32 - 15 - mantissa_bits as i32)
}

/// Grey for a format with one channel.
fn to_pixels(picture: Picture, texels: &[u8]) -> Option<(png::ColorType, Vec<u8>)> {
    let (block, size) = texel_block(picture.format, picture.aspect)?;
    let (channels, number) =
        channels_of(picture.format, picture.aspect).filter(|_| block == [1; 3])?;
    channels.last().filter(|last| last.bits.end <= 8 * u32::from(size))?;
    let find = |letter| channels.iter().find(|it| it.letter == letter);
    let (kind, shown) = match ['R', 'G', 'B', 'A'].map(find) {
        [grey, None, None, None] | [None, None, None, grey] => {
            (png::ColorType::Grayscale, vec![grey])
        }
        all @ [.., Some(_)] if picture.has_alpha => (png::ColorType::Rgba, all.to_vec()),
        all => (png::ColorType::Rgb, all[..3].to_vec()),
    };
    let count = picture.width as usize * picture.height as usize;
    let (texels, exponent) = (texels.get(..count * usize::from(size))?, find('E'));
    let mut pixels = vec![0; count * shown.len()];
    for (index, channel) in shown.iter().enumerate().filter_map(|(index, it)| Some((index, (*it)?)))
    {
        let pairs = pixels.chunks_exact_mut(shown.len()).zip(texels.chunks_exact(size.into()));
        let byte = channel.bits.start as usize / 8;
        match (number, channel.bits.len()) {
            (Number::Unorm, 8) => pairs.for_each(|(pixel, texel)| pixel[index] = texel[byte]),
            _ => pairs
                .for_each(|(pixel, texel)| pixel[index] = channel.show(texel, number, exponent)),
        }
    }
    Some((kind, pixels))
}

/// `None` for a compressed or unknown format.
pub fn encode(picture: Picture, texels: &[u8]) -> Option<Vec<u8>> {
    let ((kind, pixels), mut file) = (to_pixels(picture, texels)?, Vec::new());
    let mut encoder = png::Encoder::new(&mut file, picture.width, picture.height);
    encoder.set_color(kind);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header().ok()?;
    writer.write_image_data(&pixels).and_then(|()| writer.finish()).ok()?;
    Some(file)
}

#[cfg(test)]
mod tests {
    use ash::vk::Format;

    use super::*;

    fn pixel(format: Format, aspect: Aspect, texel: &[u8]) -> Option<Vec<u8>> {
        let picture = Picture { format, aspect, width: 1, height: 1, has_alpha: true };
        to_pixels(picture, texel).map(|it| it.1)
    }

    #[test]
    fn each_kind_of_format_is_shown() {
        let halves = [0x3c00u16, 0x3800, 0xbc00, 0x4400].map(u16::to_le_bytes).concat();
        let floats = [0.2f32, f32::NAN].map(f32::to_le_bytes).concat();
        let packed = |bits: u32| bits.to_le_bytes().to_vec();
        let cases: [(_, _, &[u8]); 11] = [
            (Format::R8G8B8A8_UNORM, vec![255, 1, 2, 3], &[255, 1, 2, 3]),
            (Format::B8G8R8A8_SRGB, vec![2, 1, 255, 3], &[255, 1, 2, 3]),
            (Format::A2R10G10B10_UNORM_PACK32, packed(1023 << 20), &[255, 0, 0, 0]),
            (Format::R5G6B5_UNORM_PACK16, vec![0, 31 << 3], &[255, 0, 0]),
            (Format::R16G16B16A16_SFLOAT, halves, &[255, 128, 0, 255]),
            (Format::R32G32_SFLOAT, floats, &[51, 0, 0]),
            (Format::B10G11R11_UFLOAT_PACK32, packed(15 << 6 | 14 << 27), &[255, 0, 128]),
            (Format::E5B9G9R9_UFLOAT_PACK32, packed(15 << 27 | 256 << 9), &[0, 128, 0]),
            (Format::R8G8_SNORM, vec![127, 129], &[255, 0, 0]),
            (Format::R32_UINT, packed(300), &[255]),
            (Format::R16G16_SINT, packed(0xffff_0007), &[7, 0, 0]),
        ];
        for (format, texel, expected) in cases {
            assert_eq!(pixel(format, Aspect::COLOR, &texel).unwrap(), expected, "{format:?}");
        }
        let both = Format::D24_UNORM_S8_UINT;
        assert_eq!(pixel(both, Aspect::DEPTH, &[0, 0, 0x80, 9]).unwrap(), [127]);
        assert_eq!(pixel(both, Aspect::STENCIL, &[9]).unwrap(), [9]);
    }

    #[test]
    fn no_format_makes_it_panic_and_compressed_ones_are_refused() {
        let extensions =
            (0..700).flat_map(|number| (0..40).map(move |it| 1_000_000_000 + number * 1000 + it));
        let all = (0..200).chain(extensions).map(Format::from_raw);
        assert!(all.filter_map(|it| pixel(it, Aspect::COLOR, &[0xff; 32])).count() > 120);
        assert_eq!(pixel(Format::BC7_UNORM_BLOCK, Aspect::COLOR, &[0; 16]), None);
    }
}
