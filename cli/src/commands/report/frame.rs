//! The pictures of the first frame that differs.

use std::io::{Cursor, Read};
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use vkpin_baseline::Baseline;
use vkpin_format::Trace;

use crate::replayer::Scratch;

/// Of a picture's pixels, since a baseline is as untrusted as a trace.
const MOST_BYTES: usize = 256 << 20;

struct Picture {
    file: Vec<u8>,
    size: (u32, u32),
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    fn decode(file: Vec<u8>) -> Option<Self> {
        let mut reader = png::Decoder::new(Cursor::new(&file)).read_info().ok()?;
        let mut bytes = vec![0; reader.output_buffer_size().filter(|&size| size <= MOST_BYTES)?];
        let info = reader.next_frame(&mut bytes).ok()?;
        let pixels = match (info.color_type, info.bit_depth) {
            (png::ColorType::Rgb, png::BitDepth::Eight) => bytes.as_chunks().0.to_vec(),
            _ => return None,
        };
        Some(Self { size: (info.width, info.height), pixels, file })
    }
}

fn link(png: &[u8]) -> String {
    format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png))
}

/// What is the same is dim and grey. What differs is red, and the brighter the more it does.
fn difference(expected: &Picture, replayed: &Picture) -> Option<Value> {
    let (width, height) = Some(expected.size).filter(|&size| size == replayed.size)?;
    let (mut count, mut largest, mut pixels) = (0u64, 0, Vec::new());
    for (one, other) in expected.pixels.iter().zip(&replayed.pixels) {
        let gap = (0..3).map(|channel| one[channel].abs_diff(other[channel])).max().unwrap_or(0);
        (count, largest) = (count + u64::from(gap > 0), largest.max(gap));
        pixels.extend(match gap {
            0 => [one.iter().map(|channel| channel / 9).sum(); 3],
            _ => [255, 32 + gap / 4 * 3, 64],
        });
    }
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().ok()?;
    writer.write_image_data(&pixels).and_then(|()| writer.finish()).ok()?;
    Some(
        json!({"picture": link(&file), "pixels": count, "of": expected.pixels.len(), "largest": largest}),
    )
}

/// `replayed` holds the frame as the replay has written it.
pub fn describe(
    number: u64,
    replayed: Scratch,
    (trace, baseline): (&Trace, Option<&Path>),
) -> Value {
    let mut file = Vec::new();
    let replayed =
        replayed.into_file().read_to_end(&mut file).ok().and_then(|_| Picture::decode(file));
    let kept = |path| Baseline::open(path, trace.fingerprint()).ok()?.frame(number).ok()?;
    let expected = baseline.and_then(kept).and_then(Picture::decode);
    json!({
        "number": number,
        "hasBaseline": baseline.is_some(),
        "expected": expected.as_ref().map(|it| link(&it.file)),
        "replayed": replayed.as_ref().map(|it| link(&it.file)),
        "difference": expected.zip(replayed).and_then(|(expected, replayed)| difference(&expected, &replayed)),
    })
}
