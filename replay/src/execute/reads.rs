//! Decides what to read back of a buffer or an image, and in which parts.

use std::ops::Range;

use ash::vk::{self, Handle, ImageAspectFlags as Aspect, QueueFlags};
use vkpin_baseline::LARGEST_REGION;
use vkpin_state::Object;
use vkpin_state::outputs::{Image, Owner, Subresource};

use super::readback::{Read, Rows, Source};

/// A queue family, and what it can do.
#[derive(Clone, Copy)]
pub struct Reader {
    pub family: u32,
    pub abilities: QueueFlags,
}

impl Reader {
    pub fn can_copy(self) -> bool {
        self.abilities.intersects(QueueFlags::GRAPHICS | QueueFlags::COMPUTE | QueueFlags::TRANSFER)
    }
}

/// The parts of `range` between the multiples of `step`.
pub fn cut(range: Range<u64>, step: u64) -> impl Iterator<Item = Range<u64>> {
    let steps = range.start / step..range.end.div_ceil(step);
    steps.map(move |it| (it * step).max(range.start)..(it + 1).saturating_mul(step).min(range.end))
}

pub fn of_buffer(buffer: &Object, handle: u64, bytes: Range<u64>) -> impl Iterator<Item = Read> {
    let source = move || Source::Buffer(vk::Buffer::from_raw(handle));
    cut(bytes, LARGEST_REGION).map(move |bytes| Read {
        object: buffer.id,
        bytes,
        source: source(),
        is_after_atomics: false,
    })
}

/// Why a subresource is not read.
#[derive(PartialEq)]
pub enum Obstacle {
    /// It has no contents.
    Undefined,
    /// It has been released to another queue family, or belongs to one.
    OtherOwner,
    Impossible,
}

/// These depth `slices` of one subresource.
pub fn of_subresource(
    (object, handle, image): (&Object, u64, &Image),
    subresource: Subresource,
    slices: Range<u32>,
    reader: Reader,
) -> Result<Vec<Read>, Obstacle> {
    let Subresource { aspect, level, layer, .. } = subresource;
    let condition = image.condition(aspect, level, layer).ok_or(Obstacle::Undefined)?;
    if ![Owner::Any, Owner::Family(reader.family)].contains(&condition.owner) {
        return Err(Obstacle::OtherOwner);
    }
    let (row_bytes, rows) = (subresource.row_bytes(), u64::from(subresource.rows()));
    let rows_per_read = (LARGEST_REGION / row_bytes).max(1);
    // A family that can only transfer may be unable to copy less than a whole level.
    let is_whole = rows <= rows_per_read && subresource.extent.depth == 1;
    let is_possible = match (aspect, image.is_multisampled()) {
        _ if row_bytes > LARGEST_REGION || subresource.size() == u64::MAX => false,
        (Aspect::COLOR, false) if is_whole => reader.can_copy(),
        (Aspect::COLOR, false) => {
            reader.abilities.intersects(QueueFlags::GRAPHICS | QueueFlags::COMPUTE)
        }
        (Aspect::COLOR, true) | (_, false) => reader.abilities.contains(QueueFlags::GRAPHICS),
        (_, true) => false,
    };
    if !is_possible {
        return Err(Obstacle::Impossible);
    }
    let has_layout = |&&other: &&Aspect| {
        image.condition(other, level, layer).is_some_and(|it| it.layout == condition.layout)
    };
    let aspects =
        image.aspects().iter().filter(has_layout).fold(Aspect::empty(), |all, &it| all | it);
    let parts = slices.flat_map(|slice| cut(0..rows, rows_per_read).map(move |part| (slice, part)));
    let reads = parts.map(|(slice, part)| {
        let at =
            |row| subresource.offset.saturating_add((u64::from(slice) * rows + row) * row_bytes);
        let rows = Rows {
            image: vk::Image::from_raw(handle),
            format: image.format,
            is_multisampled: image.is_multisampled(),
            subresource,
            layout: condition.layout,
            aspects,
            slice,
            rows: part.start as u32..part.end as u32,
        };
        Read {
            object: object.id,
            bytes: at(part.start)..at(part.end),
            source: Source::Image(rows.into()),
            is_after_atomics: false,
        }
    });
    Ok(reads.collect())
}

/// Each subresource that has contents. `None` if some of those cannot be read.
pub fn of_image(found: (&Object, u64, &Image), reader: Reader) -> Option<Vec<Read>> {
    let (image, mut reads) = (found.2, Vec::new());
    image.subresources().next()?;
    for subresource in image.subresources() {
        let Subresource { aspect, level, layer, extent, .. } = subresource;
        let condition = image.condition(aspect, level, layer);
        if condition.is_some_and(|it| !it.is_discarded) {
            reads.extend(of_subresource(found, subresource, 0..extent.depth, reader).ok()?);
        }
    }
    Some(reads)
}
