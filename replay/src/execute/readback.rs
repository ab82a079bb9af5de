//! Copies parts of buffers and images to the host.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;

use ash::prelude::VkResult;
use ash::vk::{self, AccessFlags as Access, ImageLayout as Layout, PipelineStageFlags as Stage};
use vkpin_baseline::LARGEST_REGION;
use vkpin_driver::{HostAccess, Marker, OwnBuffer, OwnCommands, OwnImage};
use vkpin_format::ObjectId;
use vkpin_state::outputs::Subresource;

use super::device::Device;

/// The device writes this at the start of the buffer. A driver that runs nothing does not.
const COPIED: [u8; 4] = *b"done";
const SMALLEST_BUFFER: u64 = 64 << 10;

/// Some bytes of one object.
pub struct Read {
    pub object: ObjectId,
    /// For an image, as [`Subresource::offset`] counts.
    pub bytes: Range<u64>,
    pub source: Source,
    /// The submission has a shader with atomic operations.
    pub is_after_atomics: bool,
}

pub enum Source {
    Buffer(vk::Buffer),
    Image(Box<Rows>),
}

/// Whole rows of texel blocks, in one depth slice.
pub struct Rows {
    pub image: vk::Image,
    pub format: vk::Format,
    pub is_multisampled: bool,
    pub subresource: Subresource,
    pub layout: Layout,
    /// Those that have this layout. A device may need depth and stencil to change theirs together.
    pub aspects: vk::ImageAspectFlags,
    pub slice: u32,
    pub rows: Range<u32>,
}

impl Read {
    pub fn size(&self) -> u64 {
        self.bytes.end - self.bytes.start
    }

    /// At most so much of a buffer is needed for it.
    pub fn room(&self) -> u64 {
        self.size() + self.alignment()
    }

    fn alignment(&self) -> u64 {
        match &self.source {
            Source::Buffer(_) => 64,
            Source::Image(rows) => 4 * rows.subresource.block.2,
        }
    }
}

/// A few at a time, so that the buffer for them stays small.
pub fn in_groups(reads: Vec<Read>) -> impl Iterator<Item = Vec<Read>> {
    let mut reads = reads.into_iter().peekable();
    std::iter::from_fn(move || {
        let first = reads.next()?;
        let (mut room, mut some) = (LARGEST_REGION.saturating_sub(first.room()), vec![first]);
        while let Some(next) = reads.next_if(|it| it.room() <= room) {
            room -= next.room();
            some.push(next);
        }
        Some(some)
    })
}

/// Whole `rows` of texel blocks in one depth slice, as a copy names them.
pub fn area_of(
    subresource: &Subresource,
    slice: u32,
    rows: &Range<u32>,
) -> (vk::ImageSubresourceLayers, vk::Offset3D, vk::Extent3D) {
    let Subresource {
        aspect: aspect_mask, level, layer, extent, block: (_, block_height, _), ..
    } = *subresource;
    let layers = vk::ImageSubresourceLayers {
        aspect_mask,
        mip_level: level,
        base_array_layer: layer,
        layer_count: 1,
    };
    let [top, bottom] =
        [rows.start, rows.end].map(|row| row.saturating_mul(block_height).min(extent.height));
    let offset = vk::Offset3D { x: 0, y: top as i32, z: slice as i32 };
    (layers, offset, vk::Extent3D { width: extent.width, height: bottom - top, depth: 1 })
}

impl Rows {
    fn area(&self) -> (vk::ImageSubresourceLayers, vk::Offset3D, vk::Extent3D) {
        area_of(&self.subresource, self.slice, &self.rows)
    }

    fn layout_for_copy(&self) -> Layout {
        match self.layout {
            Layout::GENERAL | Layout::SHARED_PRESENT_KHR => self.layout,
            _ => Layout::TRANSFER_SRC_OPTIMAL,
        }
    }

    /// Vulkan leaves the top byte of 24 bits of depth undefined.
    fn has_padding(&self) -> bool {
        self.subresource.aspect == vk::ImageAspectFlags::DEPTH
            && matches!(
                self.format,
                vk::Format::X8_D24_UNORM_PACK32 | vk::Format::D24_UNORM_S8_UINT
            )
    }
}

fn transition(
    image: vk::Image,
    layers: vk::ImageSubresourceLayers,
    [from, to]: [Layout; 2],
) -> vk::ImageMemoryBarrier<'static> {
    let range = (vk::ImageSubresourceRange::default().aspect_mask(layers.aspect_mask))
        .base_mip_level(layers.mip_level)
        .level_count(1)
        .base_array_layer(layers.base_array_layer)
        .layer_count(1);
    (vk::ImageMemoryBarrier::default().image(image).subresource_range(range))
        .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
        .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
        .src_access_mask(Access::MEMORY_WRITE)
        .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
        .old_layout(from)
        .new_layout(to)
}

/// Orders all earlier work before all later work and the host's reads.
///
/// # Safety
/// `commands` is being recorded, and each image has the old layout of its transition.
pub unsafe fn barrier(
    device: &ash::Device,
    commands: vk::CommandBuffer,
    transitions: &[vk::ImageMemoryBarrier],
) {
    let all = (vk::MemoryBarrier::default().src_access_mask(Access::MEMORY_WRITE))
        .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE | Access::HOST_READ);
    let (before, after) = (Stage::ALL_COMMANDS, Stage::ALL_COMMANDS | Stage::HOST);
    // SAFETY: by the caller's word.
    unsafe {
        device.cmd_pipeline_barrier(
            commands,
            before,
            after,
            Default::default(),
            &[all],
            &[],
            transitions,
        )
    }
}

/// The transitions into the layouts for copying, and those back.
fn transitions(reads: &[Read]) -> [Vec<vk::ImageMemoryBarrier<'static>>; 2] {
    let (mut seen, mut there, mut back) = (BTreeSet::new(), Vec::new(), Vec::new());
    for read in reads {
        let Source::Image(rows) = &read.source else { continue };
        let (layers, for_copy) = (rows.area().0.aspect_mask(rows.aspects), rows.layout_for_copy());
        let key = (rows.image, rows.aspects, layers.mip_level, layers.base_array_layer);
        if for_copy != rows.layout && seen.insert(key) {
            there.push(transition(rows.image, layers, [rows.layout, for_copy]));
            back.push(transition(rows.image, layers, [for_copy, rows.layout]));
        }
    }
    [there, back]
}

/// A command buffer that copies, and the buffer that it copies to.
pub struct Readback {
    commands: OwnCommands,
    buffer: OwnBuffer,
    capacity: u64,
    /// Each with its offset in the buffer.
    reads: Vec<(Read, u64)>,
    /// No transfer can read several samples, so they are resolved into these.
    resolved: Vec<OwnImage>,
}

impl Readback {
    /// One of `spare` that can take `reads` on a queue of `family`, or else a new one.
    ///
    /// # Safety
    /// `device` has such a queue, and `spare` are its own. The result is dropped before the device is destroyed, and
    /// not while it is in flight.
    pub unsafe fn for_reads(
        device: &Device,
        family: u32,
        reads: &[Read],
        spare: &mut Vec<Self>,
    ) -> VkResult<Self> {
        let needed = reads.iter().map(Read::room).sum::<u64>() + COPIED.len() as u64;
        let is_usable = |it: &Self| it.commands.family() == family;
        let found = spare.iter().position(is_usable).map(|index| spare.swap_remove(index));
        if let Some(found) = found.filter(|it| it.capacity >= needed) {
            return Ok(found);
        }
        let capacity = (needed + needed / 4).max(SMALLEST_BUFFER);
        let info = vk::BufferCreateInfo::default().size(capacity);
        // SAFETY: by the caller's word.
        let (commands, buffer) = unsafe {
            (
                OwnCommands::new(&device.raw, family, None)?,
                OwnBuffer::new(&device.raw, &device.gpu.memory, info, HostAccess::Reads)?,
            )
        };
        Ok(Self { commands, buffer, capacity, reads: Vec::new(), resolved: Vec::new() })
    }

    pub fn capacity(&self) -> u64 {
        self.capacity
    }

    /// The submission of the command buffer must signal it.
    pub fn marker(&self) -> &Marker {
        self.commands.marker()
    }

    /// # Safety
    /// It was made for `reads`, and is not in flight. Each is of a live object of `device` that the queue family can
    /// copy, and each image will have the layout that its rows state.
    pub unsafe fn record(
        &mut self,
        device: &Device,
        reads: Vec<Read>,
    ) -> VkResult<vk::CommandBuffer> {
        self.buffer.mapping().write(std::iter::once((0, &[0; COPIED.len()][..])));
        self.resolved.clear();
        for read in &reads {
            if let Source::Image(rows) = &read.source
                && rows.is_multisampled
            {
                let info = (vk::ImageCreateInfo::default().image_type(vk::ImageType::TYPE_2D))
                    .format(rows.format)
                    .extent(rows.area().2)
                    .mip_levels(1)
                    .array_layers(1)
                    .samples(vk::SampleCountFlags::TYPE_1)
                    .usage(vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST);
                // SAFETY: it is dropped with this, or when that is no longer in flight.
                self.resolved
                    .push(unsafe { OwnImage::new(&device.raw, &device.gpu.memory, &info) }?);
            }
        }
        let ([there, back], mut end) = (transitions(&reads), COPIED.len() as u64);
        self.reads = Vec::from_iter(reads.into_iter().map(|read| {
            let offset = end.next_multiple_of(read.alignment());
            end = offset + read.size();
            (read, offset)
        }));
        let (buffer, mut resolved) = (self.buffer.handle(), self.resolved.iter());
        // SAFETY: by the caller's word, and the buffer has room.
        unsafe {
            self.commands.record(|device, commands| {
                barrier(device, commands, &there);
                device.cmd_update_buffer(commands, buffer, 0, &COPIED);
                for &(ref read, dst_offset) in &self.reads {
                    match &read.source {
                        &Source::Buffer(source) => {
                            let (src_offset, size) = (read.bytes.start, read.size());
                            let region = vk::BufferCopy { src_offset, dst_offset, size };
                            device.cmd_copy_buffer(commands, source, buffer, &[region])
                        }
                        Source::Image(rows) => {
                            let through = rows.is_multisampled.then(|| resolved.next()).flatten();
                            copy_rows((device, commands), rows, through, (buffer, dst_offset))
                        }
                    }
                }
                barrier(device, commands, &back);
            })
        }
    }

    /// Whether the driver did the copying, once the marker has been reached.
    pub fn has_run(&self) -> bool {
        let (mapping, mut word) = (self.buffer.mapping(), [0; COPIED.len()]);
        mapping.invalidate(Some(0..word.len()));
        mapping.bytes().read(0, &mut word);
        word == COPIED
    }

    /// Each read with its bytes, unless the driver did not copy them.
    ///
    /// # Safety
    /// The marker has been reached.
    pub unsafe fn results(&self) -> impl Iterator<Item = (&Read, Option<Cow<'_, [u8]>>)> {
        let end = self.reads.last().map_or(0, |(read, offset)| offset + read.size()) as usize;
        let (mapping, has_run) = (self.buffer.mapping(), self.has_run());
        mapping.invalidate(Some(0..end));
        // SAFETY: by the caller's word, and the next copy takes `&mut self`.
        let all = unsafe { mapping.bytes().part(0, end).at_rest() };
        self.reads.iter().map(move |(read, offset)| {
            let mut bytes = Cow::from(&all[*offset as usize..][..read.size() as usize]);
            if matches!(&read.source, Source::Image(rows) if rows.has_padding()) {
                bytes.to_mut().as_chunks_mut::<4>().0.iter_mut().for_each(|texel| texel[3] = 0);
            }
            (read, has_run.then_some(bytes))
        })
    }
}

/// # Safety
/// `commands` is being recorded, and the image has its layout for copying. `resolved` is new and as large as the
/// rows, and the buffer has room for them.
unsafe fn copy_rows(
    (device, commands): (&ash::Device, vk::CommandBuffer),
    rows: &Rows,
    resolved: Option<&OwnImage>,
    (buffer, offset): (vk::Buffer, u64),
) {
    let (mut image, mut layout) = (rows.image, rows.layout_for_copy());
    let (mut layers, mut corner, extent) = rows.area();
    // SAFETY: by the caller's word.
    unsafe {
        if let Some(own) = resolved.map(OwnImage::handle) {
            let (first, written) =
                (layers.mip_level(0).base_array_layer(0), Layout::TRANSFER_DST_OPTIMAL);
            let region = (vk::ImageResolve::default().src_subresource(layers).src_offset(corner))
                .dst_subresource(first)
                .extent(extent);
            barrier(device, commands, &[transition(own, first, [Layout::UNDEFINED, written])]);
            device.cmd_resolve_image(commands, image, layout, own, written, &[region]);
            (image, layout, layers, corner) =
                (own, Layout::TRANSFER_SRC_OPTIMAL, first, Default::default());
            barrier(device, commands, &[transition(own, first, [written, layout])]);
        }
        let region =
            (vk::BufferImageCopy::default().buffer_offset(offset).image_subresource(layers))
                .image_offset(corner)
                .image_extent(extent);
        device.cmd_copy_image_to_buffer(commands, image, layout, buffer, &[region]);
    }
}
