//! Host writes to a large mapping, which a shader then reads.

use anyhow::{Context as _, Result};
use vkpin_demo::{Arguments, Buffer, POINTER_USAGE, bytes, check_eq, shader};

use crate::common::{Frames, address, context};

const PAGE: u32 = 4096;
const SPOTS: u32 = 500;
const SPOT_WORDS: usize = 16;

/// The offset of the nth spot: a random place in a random page. `load_stream.comp` finds the same one, so the
/// device needs no list of what has changed.
fn spot(n: u32, pages: u32) -> u64 {
    fn scatter(n: u32) -> u32 {
        let n = (n ^ (n >> 15)).wrapping_mul(0x9e37_79b1);
        let n = (n ^ (n >> 13)).wrapping_mul(0x85eb_ca77);
        n ^ (n >> 16)
    }
    let places = PAGE / 4 - SPOT_WORDS as u32 + 1;
    u64::from(scatter(2 * n) % pages * PAGE + scatter(2 * n + 1) % places * 4)
}

/// Lets `change` write before each submission, given the offsets of the spots that the device will read.
fn stream(
    arguments: Arguments,
    size: u32,
    submissions: u32,
    mut change: impl FnMut(&Buffer, &[u64]),
) -> Result<()> {
    let context = context(arguments)?;
    let data = context.buffer("data", POINTER_USAGE, size.into())?;
    let sums = context.buffer("sums", POINTER_USAGE, 4 * SPOT_WORDS as u64)?;
    let addresses = [address(&context, *data), address(&context, *sums)];
    let pipeline = context.compute_pipeline("stream", shader!("load_stream.comp"), &[])?;
    let frames = Frames::new(&context)?;
    let pages = size / PAGE;
    for first in (0..submissions).map(|submission| submission * SPOTS) {
        let spots: Vec<_> = (first..first + SPOTS).map(|n| spot(n, pages)).collect();
        change(&data, &spots);
        let constants = bytes![addresses, first, SPOTS, pages];
        frames.run(|commands| commands.dispatch(&pipeline, &constants, 1))?;
        // One of the sums is enough to show that the device read every spot.
        let words = spots.iter().map(|&offset| data.memory().read::<u32>(offset, 1)[0]);
        check_eq("sums", &sums.read()[..1], &[words.fold(0, u32::wrapping_add)])?;
    }
    Ok(())
}

pub fn scattered(mut arguments: Arguments) -> Result<()> {
    let count = arguments.number("--count", 500)?;
    let mut random = fastrand::Rng::with_seed(1);
    stream(arguments, 256 << 20, count, |data, spots| {
        let mut noise = [0; 4 * SPOT_WORDS];
        for &offset in spots {
            random.fill(&mut noise);
            data.write(offset, &noise);
        }
    })
}

pub fn whole(mut arguments: Arguments) -> Result<()> {
    const SIZE: u32 = 64 << 20;
    let gib = arguments.value("--gib")?.unwrap_or("4.5".into());
    let gib: f64 = gib.to_string_lossy().parse().context("--gib needs a number")?;
    let submissions = (gib * f64::from((1 << 30) / SIZE)).ceil() as u32;
    let mut random = fastrand::Rng::with_seed(1);
    stream(arguments, SIZE, submissions, |data, _| {
        let mut noise = [0; PAGE as usize];
        for offset in (0..data.size).step_by(noise.len()) {
            random.fill(&mut noise);
            data.write(offset, &noise);
        }
    })
}
