//! The samples of multisampled images, through the real loader on real drivers.

mod child;
mod image;

use std::time::Duration;

use ash::vk::{self, Format, ImageAspectFlags as Aspect, SampleCountFlags as Samples};
use fastrand::Rng;
use vkpin_driver::SampleRows;
use vkpin_tests::Driver;

use crate::child::{Context, finish, run_on};
use crate::image::{Image, LAYERS, aspects_of};

const CPU: [Driver; 4] =
    [Driver::Lavapipe22, Driver::Lavapipe25, Driver::Lavapipe26, Driver::SwiftShader];
/// Odd, so that rows and samples begin inside words.
const EXTENT: [u32; 2] = [37, 11];
const DEPTH_STENCIL: [Format; 7] = [
    Format::D16_UNORM,
    Format::X8_D24_UNORM_PACK32,
    Format::D32_SFLOAT,
    Format::S8_UINT,
    Format::D16_UNORM_S8_UINT,
    Format::D24_UNORM_S8_UINT,
    Format::D32_SFLOAT_S8_UINT,
];

fn is_d24(format: Format) -> bool {
    matches!(format, Format::X8_D24_UNORM_PACK32 | Format::D24_UNORM_S8_UINT)
}

/// Any bytes, but for depth only those that a draw can leave, and often those at the ends of its range.
fn random(rng: &mut Rng, rows: &SampleRows) -> Vec<u8> {
    let mut bytes = vec![0; rows.size().unwrap()];
    rng.fill(&mut bytes);
    let (least, greatest) = match rows.format {
        _ if rows.aspect != Aspect::DEPTH => return bytes,
        Format::D32_SFLOAT | Format::D32_SFLOAT_S8_UINT => {
            (f32::MIN_POSITIVE.to_bits(), 1f32.to_bits())
        }
        format if is_d24(format) => (1, 0xff_ffff),
        _ => return bytes,
    };
    for texel in bytes.as_chunks_mut().0 {
        let choices = [0, least + rng.u32(..4), greatest - rng.u32(..4), rng.u32(least..=greatest)];
        *texel = choices[rng.usize(..12).min(3)].to_le_bytes();
    }
    bytes
}

#[track_caller]
fn assert_same(rows: &SampleRows, read: Option<Vec<u8>>, expected: &[u8]) {
    let read = read.unwrap_or_else(|| panic!("cannot read {rows:?}"));
    assert_eq!(read.len(), expected.len());
    let words = read.chunks(4).zip(expected.chunks(4)).enumerate();
    let wrong = Vec::from_iter(words.filter(|(_, (read, expected))| read != expected));
    let first = &wrong[..wrong.len().min(4)];
    assert!(wrong.is_empty(), "{} words of {rows:?} differ: {first:02x?}", wrong.len());
}

/// Fills each aspect of each layer, writes some rows anew, and reads it all. Returns how many kinds the device has.
fn round_trips(context: &Context, formats: &[Format], samples: Samples) -> usize {
    let (mut copier, mut rng) = (context.copier(), Rng::with_seed(1));
    let images =
        formats.iter().filter_map(|&it| Some((it, Image::new(context, it, samples, EXTENT)?)));
    let mut count = 0;
    for (format, mut image) in images {
        let mut expected = Vec::new();
        for layer in 0..LAYERS {
            for &aspect in aspects_of(format) {
                let rows = image.rows(aspect, layer);
                let bytes = random(&mut rng, &rows);
                assert_eq!(image.write(&mut copier, &rows, &bytes), Ok(true), "{rows:?}");
                expected.push((rows, bytes));
            }
        }
        for (all, bytes) in expected.iter_mut().filter(|(all, _)| all.layer == 1) {
            let part = SampleRows { rows: 3..8, ..all.clone() };
            let new = random(&mut rng, &part);
            assert_eq!(image.write(&mut copier, &part, &new), Ok(true));
            assert_same(&part, image.read(&mut copier, &part), &new);
            let row = bytes.len() / (samples.as_raw() * EXTENT[1]) as usize;
            for (old, new) in bytes.chunks_mut(row * EXTENT[1] as usize).zip(new.chunks(row * 5)) {
                old[row * 3..row * 8].copy_from_slice(new);
            }
        }
        for (rows, bytes) in &expected {
            assert_same(rows, image.read(&mut copier, rows), bytes);
        }
        count += 1;
    }
    count
}

#[test]
fn colour_comes_back_bit_for_bit() {
    let required = [
        Format::R8_UNORM,
        Format::R8_SINT,
        Format::R5G6B5_UNORM_PACK16,
        Format::R16_SFLOAT,
        Format::B8G8R8A8_SRGB,
        Format::A2B10G10R10_UNORM_PACK32,
        Format::R32_SFLOAT,
        Format::R16G16B16A16_SFLOAT,
        Format::R32G32_SINT,
        Format::R32G32B32A32_SFLOAT,
    ];
    let optional = [
        Format::R8G8B8_UNORM,
        Format::R8G8B8A8_SNORM,
        Format::B10G11R11_UFLOAT_PACK32,
        Format::R16G16B16_SFLOAT,
        Format::R32G32B32_SFLOAT,
    ];
    run_on(&CPU, |context| {
        assert!(round_trips(context, &[&required[..], &optional].concat(), Samples::TYPE_4) >= 10);
        round_trips(context, &[Format::R8G8B8A8_UNORM], Samples::TYPE_8);
    });
}

#[test]
fn depth_and_stencil_come_back_bit_for_bit() {
    run_on(&CPU, |context| {
        assert!(round_trips(context, &DEPTH_STENCIL, Samples::TYPE_4) >= 3);
        round_trips(context, &[Format::D24_UNORM_S8_UINT], Samples::TYPE_8);
    });
}

#[test]
fn a_resolve_averages_what_was_written() {
    run_on(&CPU, |context| {
        let image = Image::new(context, Format::R8G8B8A8_UNORM, Samples::TYPE_4, EXTENT);
        let (mut image, mut copier) = (image.unwrap(), context.copier());
        let rows = image.rows(Aspect::COLOR, 0);
        let bytes = random(&mut Rng::with_seed(2), &rows);
        assert_eq!(image.write(&mut copier, &rows, &bytes), Ok(true));
        let resolved = image.resolve();
        for (at, &found) in resolved.iter().enumerate() {
            let sum: u32 = bytes[at..].iter().step_by(resolved.len()).map(|&it| it as u32).sum();
            assert!(sum.abs_diff(4 * found as u32) <= 4, "byte {at}: {found} from a sum of {sum}");
        }
    });
}

#[test]
fn a_read_gives_what_a_clear_left() {
    run_on(&CPU, |context| {
        let mut copier = context.copier();
        for format in DEPTH_STENCIL {
            let Some(mut image) = Image::new(context, format, Samples::TYPE_4, EXTENT) else {
                continue;
            };
            for (depth, unorm) in [(1.0, 0xff), (2.0f32 / 3.0, 0xaa)] {
                image.clear(depth, 0xc5);
                for &aspect in aspects_of(format) {
                    let texel = match format {
                        _ if aspect == Aspect::STENCIL => vec![0xc5],
                        Format::D16_UNORM | Format::D16_UNORM_S8_UINT => vec![unorm; 2],
                        _ if is_d24(format) => vec![unorm, unorm, unorm, 0],
                        _ => depth.to_le_bytes().to_vec(),
                    };
                    let rows = image.rows(aspect, 2);
                    let expected = texel.repeat(rows.size().unwrap() / texel.len());
                    assert_same(&rows, image.read(&mut copier, &rows), &expected);
                }
            }
        }
    });
}

#[test]
fn many_rows_go_in_several_bands() {
    run_on(&[Driver::Lavapipe25], |context| {
        let image = Image::new(context, Format::R32G32B32A32_UINT, Samples::TYPE_4, [1000, 140]);
        let (mut image, mut copier) = (image.unwrap(), context.copier());
        let rows = SampleRows { rows: 2..140, ..image.rows(Aspect::COLOR, 1) };
        let bytes = random(&mut Rng::with_seed(3), &rows);
        assert_eq!(image.write(&mut copier, &rows, &bytes), Ok(true));
        assert!(image.read(&mut copier, &rows).unwrap() == bytes);
        let last = SampleRows { rows: 139..140, ..rows };
        let expected = bytes.chunks(16_000).skip(137).step_by(138).flatten().copied();
        assert_same(&last, image.read(&mut copier, &last), &Vec::from_iter(expected));
    });
}

#[test]
fn what_cannot_be_copied_is_refused() {
    run_on(&[Driver::Lavapipe25], |context| {
        let image = Image::new(context, Format::R8_UNORM, Samples::TYPE_4, EXTENT);
        let (mut image, mut copier) = (image.unwrap(), context.copier());
        let rows = image.rows(Aspect::COLOR, 0);
        let (size, invalid) = (rows.size().unwrap(), Err(vk::Result::ERROR_VALIDATION_FAILED_EXT));
        for length in [0, size - 1, size + 1] {
            assert_eq!(image.write(&mut copier, &rows, &vec![0; length]), invalid);
        }
        let huge = SampleRows { width: u32::MAX, rows: 0..u32::MAX, ..rows.clone() };
        assert_eq!(image.write(&mut copier, &huge, &[]), invalid);
        for other in [
            SampleRows { samples: Samples::TYPE_64, ..rows.clone() },
            SampleRows { aspect: Aspect::STENCIL, ..rows.clone() },
            SampleRows { format: Format::BC1_RGB_UNORM_BLOCK, ..rows.clone() },
            SampleRows { width: 0, ..rows.clone() },
        ] {
            let bytes = vec![0; other.size().unwrap()];
            assert_eq!(image.write(&mut copier, &other, &bytes), Ok(false));
            assert_eq!(image.read(&mut copier, &other), None);
        }
    });
}

#[test]
fn a_driver_that_executes_nothing_gives_nothing() {
    run_on(&[Driver::Radv], |context| {
        let mut copier = context.copier();
        for format in [Format::R8G8B8A8_SRGB, Format::D16_UNORM, Format::D32_SFLOAT_S8_UINT] {
            let mut image = Image::new(context, format, Samples::TYPE_8, EXTENT).unwrap();
            for &aspect in aspects_of(format) {
                let rows = image.rows(aspect, 1);
                let bytes = vec![0; rows.size().unwrap()];
                assert_eq!(image.write(&mut copier, &rows, &bytes), Ok(true));
                assert_eq!(image.read(&mut copier, &rows), None);
            }
        }
    });
}

#[test]
fn a_time_out_destroys_nothing_that_is_in_flight() {
    run_on(&[Driver::Lavapipe25], |context| {
        let mut image = Image::new(context, Format::R8_UNORM, Samples::TYPE_4, [512; 2]).unwrap();
        let rows = image.rows(Aspect::COLOR, 0);
        image.transition(vk::ImageLayout::TRANSFER_SRC_OPTIMAL);
        // SAFETY: the image is in that layout, and is never destroyed.
        let read = || unsafe { context.copier_with(Duration::ZERO).read(&rows) };
        // On a busy machine the device can be done before the host asks.
        assert_eq!((0..100).find_map(|_| read().err()), Some(vk::Result::TIMEOUT));
        // SAFETY: no other thread uses the queue.
        unsafe { context.device.queue_wait_idle(context.queue) }.unwrap();
        // What was leaked keeps the device from being destroyed validly.
        finish()
    });
}
