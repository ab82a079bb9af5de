//! Splits rows into bands, and submits the commands of each.

use std::collections::hash_map::Entry;
use std::mem;
use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use rustc_hash::FxHashMap;

use super::commands::Recorder;
use super::pipelines::{Direction, Pipelines};
use super::rows::{SampleRows, Texel};
use super::staging::Staging;
use crate::gpu::Gpu;
use crate::own_buffer::HostAccess;
use crate::own_commands::OwnCommands;

/// Bounds our memory. Every device takes so many bytes in one storage buffer and one dispatch.
const LARGEST_BAND: usize = 8 << 20;

/// Copies the samples of multisampled images to and from the host. It keeps its pipelines between calls.
///
/// Its bytes are the rows of sample 0, then those of sample 1, and so on. Each sample's are laid out as
/// `vkCmdCopyImageToBuffer` would, and the top byte of 24 bits of depth is zero.
///
/// After `TIMEOUT` the work may still be in flight. Its objects are leaked, and the image is still in use.
pub struct SampleCopier {
    instance: ash::Instance,
    gpu: vk::PhysicalDevice,
    limits: vk::PhysicalDeviceLimits,
    memory: vk::PhysicalDeviceMemoryProperties,
    device: Arc<ash::Device>,
    queue: vk::Queue,
    family: u32,
    can_draw_and_compute: bool,
    copies_both_aspects: bool,
    timeout: Duration,
    pipelines: FxHashMap<(Texel, Direction), Pipelines>,
}

impl SampleCopier {
    /// `timeout` is for each submission.
    ///
    /// # Safety
    /// `device` is of `gpu` and `instance`, and they outlive the result. `queue` is its own, and of `family`.
    pub unsafe fn new(
        instance: &ash::Instance,
        gpu: &Gpu,
        device: &Arc<ash::Device>,
        (queue, family): (vk::Queue, u32),
        timeout: Duration,
    ) -> VkResult<Self> {
        let needed = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
        let found = gpu.queue_families.get(family as usize);
        let found = found.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?;
        Ok(Self {
            instance: instance.clone(),
            gpu: gpu.handle(),
            limits: gpu.properties.limits,
            memory: gpu.memory,
            device: Arc::clone(device),
            queue,
            family,
            can_draw_and_compute: found.queue_flags.contains(needed),
            copies_both_aspects: gpu.copies_depth_with_stencil(),
            timeout,
            pipelines: Default::default(),
        })
    }

    /// Submits and waits. `None` if this device cannot read such an image, or executed nothing.
    ///
    /// # Safety
    /// The image is this device's, is as `rows` says, and has those rows. It has `TRANSFER_SRC` usage, and the layer
    /// is in `TRANSFER_SRC_OPTIMAL` and open to the queue's family. No other thread uses the queue.
    pub unsafe fn read(&mut self, rows: &SampleRows) -> VkResult<Option<Vec<u8>>> {
        let (Some((texel, height)), Some(size)) = (self.plan(rows), rows.size()) else {
            return Ok(None);
        };
        let mut bytes = vec![0; size];
        for band in rows.bands(height) {
            // SAFETY: by the caller's word, and the plan is for these rows.
            let staging = unsafe { self.run(texel, &band, None) }?;
            // SAFETY: its work has finished.
            let Some(copied) = (unsafe { staging.copied() }) else { return Ok(None) };
            for (in_band, in_all, size) in runs(texel, rows, &band) {
                bytes[in_all..][..size].copy_from_slice(&copied[in_band..][..size]);
            }
        }
        Ok(Some(bytes))
    }

    /// Submits and waits. Other rows, layers and aspects stay as they are. False if this device cannot write such an
    /// image, and `ERROR_VALIDATION_FAILED_EXT` unless there are [`SampleRows::size`] bytes.
    ///
    /// # Safety
    /// As for [`read`](Self::read), but with `TRANSFER_DST` usage and in `TRANSFER_DST_OPTIMAL`. An image of depth
    /// and stencil has both aspects in that layout, and `TRANSFER_SRC` usage too.
    pub unsafe fn write(&mut self, rows: &SampleRows, bytes: &[u8]) -> VkResult<bool> {
        if rows.size() != Some(bytes.len()) {
            return Err(vk::Result::ERROR_VALIDATION_FAILED_EXT);
        }
        let Some((texel, height)) = self.plan(rows) else { return Ok(false) };
        for band in rows.bands(height) {
            let runs = runs(texel, rows, &band);
            let runs = Vec::from_iter(runs.map(|(to, from, size)| (to, &bytes[from..][..size])));
            // SAFETY: by the caller's word, and the plan is for these rows.
            unsafe { self.run(texel, &band, Some(&runs)) }?;
        }
        Ok(true)
    }

    /// Our image's texel and greatest height, if the device supports one for the rows.
    fn plan(&self, rows: &SampleRows) -> Option<(Texel, u32)> {
        let texel = Texel::of(rows).filter(|_| self.can_draw_and_compute)?;
        let mut most = self.largest_extent(texel)?;
        if let Some(correction) = texel.correction() {
            let [width, height] = self.largest_extent(correction)?;
            most = [most[0].min(width), most[1].min(height)];
        }
        let row = rows.width as usize * texel.bytes() * texel.samples.as_raw() as usize;
        let height = most[1].min(LARGEST_BAND.checked_div(row)? as u32);
        (rows.width <= most[0] && height > 0).then_some((texel, height))
    }

    fn largest_extent(&self, texel: Texel) -> Option<[u32; 2]> {
        // SAFETY: by the promise made to `new`, and the format is one of Vulkan 1.0.
        let supported = unsafe {
            self.instance.get_physical_device_image_format_properties(
                self.gpu,
                texel.format,
                vk::ImageType::TYPE_2D,
                vk::ImageTiling::OPTIMAL,
                texel.usage(),
                Default::default(),
            )
        };
        let supported = supported.ok().filter(|it| it.sample_counts.contains(texel.samples))?;
        let width = supported.max_extent.width.min(self.limits.max_framebuffer_width);
        let height = supported.max_extent.height.min(self.limits.max_framebuffer_height);
        Some([width, height])
    }

    /// Writes these runs of bytes to the band, or reads it if there are none.
    ///
    /// # Safety
    /// As for `write` or `read`, and the band is as planned.
    unsafe fn run(
        &mut self,
        texel: Texel,
        rows: &SampleRows,
        written: Option<&[(usize, &[u8])]>,
    ) -> VkResult<Staging> {
        let device = &self.device;
        let (direction, access) = match written {
            Some(_) => (Direction::Write, HostAccess::Writes),
            None => (Direction::Read, HostAccess::Reads),
        };
        let pipelines = match self.pipelines.entry((texel, direction)) {
            Entry::Occupied(kept) => kept.into_mut(),
            Entry::Vacant(place) => {
                // SAFETY: by the plan, and the promise made to `new`.
                place.insert(unsafe { Pipelines::new(device, texel, direction) }?)
            }
        };
        let extent = vk::Extent2D { width: rows.width, height: rows.height() };
        // SAFETY: as above, and they are leaked if their work may be in flight.
        let (staging, mut own) = unsafe {
            (
                Staging::new(device, &self.memory, pipelines, extent, access)?,
                OwnCommands::new(device, self.family, None)?,
            )
        };
        if let Some(runs) = written {
            staging.buffer.mapping().write(runs.iter().copied());
        }
        // SAFETY: by the caller's word, and all else was just made for the band.
        unsafe {
            let commands = [own.record(|device, commands| {
                let recorder = Recorder { device, commands, pipelines, staging: &staging, rows };
                match direction {
                    Direction::Read => recorder.read(),
                    Direction::Write => recorder.write(self.copies_both_aspects),
                }
            })?];
            let submit = vk::SubmitInfo::default().command_buffers(&commands);
            device.queue_submit(self.queue, &[submit], own.marker().fence())?;
        }
        match own.marker().wait(self.timeout) {
            Ok(true) => Ok(staging),
            unfinished => {
                mem::forget((staging, own, self.pipelines.remove(&(texel, direction))));
                Err(unfinished.err().unwrap_or(vk::Result::TIMEOUT))
            }
        }
    }
}

/// For each sample of `band`: its offset in the band's bytes, its offset in those of `all`, and its size.
fn runs(
    texel: Texel,
    all: &SampleRows,
    band: &SampleRows,
) -> impl Iterator<Item = (usize, usize, usize)> {
    let [size, stride, above] = [band.height(), all.height(), band.rows.start - all.rows.start]
        .map(|rows| rows as usize * all.width as usize * texel.bytes());
    (0..texel.samples.as_raw() as usize)
        .map(move |sample| (sample * size, sample * stride + above, size))
}
