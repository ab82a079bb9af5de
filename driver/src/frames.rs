//! Copies an image that is about to be presented to the host.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::texels::texel_block;

use crate::own_buffer::{HostAccess, OwnBuffer};
use crate::own_commands::{Marker, OwnCommands, SetLoaderData};

/// The start of the reader's buffer holds this until the device has copied a frame over it.
const UNTOUCHED: &[u8] = b"\x93\x1c\xe7\x5a no frame was copied here \xb1\x06";

/// What a swapchain's images are like.
#[derive(Clone, Copy)]
pub struct FrameShape {
    pub format: vk::Format,
    pub extent: vk::Extent2D,
    pub layers: u32,
}

impl FrameShape {
    pub fn of(info: &vk::SwapchainCreateInfoKHR) -> Self {
        Self {
            format: info.image_format,
            extent: info.image_extent,
            layers: info.image_array_layers,
        }
    }

    /// `None` for an unknown format, an empty image or an absurd one.
    pub fn bytes(&self) -> Option<u64> {
        let (_, texel) = texel_block(self.format, vk::ImageAspectFlags::COLOR)?;
        let factors = [self.extent.width, self.extent.height, self.layers];
        factors
            .into_iter()
            .try_fold(u64::from(texel), |size, factor| size.checked_mul(factor.into()))
            .filter(|&size| size > 0)
    }
}

/// Reads one frame at a time, of one shape and on one queue family.
pub struct FrameReader {
    device: Arc<ash::Device>,
    shape: FrameShape,
    size: usize,
    commands: OwnCommands,
    buffer: OwnBuffer,
}

impl FrameReader {
    /// # Safety
    /// `device` has a queue of `family` and these memory types, and outlives the reader. The reader is
    /// not dropped while a copy is unfinished.
    pub unsafe fn new(
        (device, set_loader_data): (&Arc<ash::Device>, Option<SetLoaderData>),
        types: &vk::PhysicalDeviceMemoryProperties,
        family: u32,
        shape: FrameShape,
    ) -> VkResult<Self> {
        let size = shape.bytes().ok_or(vk::Result::ERROR_FORMAT_NOT_SUPPORTED)?;
        let info = vk::BufferCreateInfo::default().size(size);
        // SAFETY: by the caller's word.
        let (commands, buffer) = unsafe {
            (
                OwnCommands::new(device, family, set_loader_data)?,
                OwnBuffer::new(device, types, info, HostAccess::Reads)?,
            )
        };
        Ok(Self { device: Arc::clone(device), shape, size: size as usize, commands, buffer })
    }

    /// Whether it can be used on this family, once its last copy has finished.
    pub fn is_free_for(&self, family: u32) -> bool {
        self.commands.family() == family && !self.commands.is_awaited()
    }

    /// It is reached when the last copy has finished.
    pub fn marker(&self) -> &Marker {
        self.commands.marker()
    }

    fn untouched(&self) -> &'static [u8] {
        &UNTOUCHED[..UNTOUCHED.len().min(self.size)]
    }

    /// Has the device copy `image` after `waits`, and then signal `signals` for the presentation.
    ///
    /// # Safety
    /// The caller has the use of `queue`, for whose family the reader is free, and its last copy has finished.
    /// `image` has the reader's shape and, once `waits` are signalled, the layout for presenting.
    pub unsafe fn submit(
        &mut self,
        queue: vk::Queue,
        image: vk::Image,
        [waits, signals]: [&[vk::Semaphore]; 2],
    ) -> VkResult<()> {
        self.buffer.mapping().write(std::iter::once((0, self.untouched())));
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; waits.len()];
        // SAFETY: by the caller's word.
        unsafe {
            let commands = [self.record(image)?];
            let submit = (vk::SubmitInfo::default().command_buffers(&commands))
                .wait_semaphores(waits)
                .wait_dst_stage_mask(&stages)
                .signal_semaphores(signals);
            self.device.queue_submit(queue, &[submit], self.marker().fence())
        }
    }

    /// `None` if the driver did not copy them.
    ///
    /// # Safety
    /// The marker has been reached.
    pub unsafe fn texels(&self) -> Option<&[u8]> {
        let mapping = self.buffer.mapping();
        mapping.invalidate(mapping.whole());
        // SAFETY: by the caller's word, and the next copy takes `&mut self`.
        let texels = unsafe { mapping.bytes().part(0, self.size).at_rest() };
        Some(texels).filter(|texels| !texels.starts_with(self.untouched()))
    }

    unsafe fn record(&mut self, image: vk::Image) -> VkResult<vk::CommandBuffer> {
        use vk::{AccessFlags as Access, ImageLayout as Layout, PipelineStageFlags as Stage};
        let (buffer, color) = (self.buffer.handle(), vk::ImageAspectFlags::COLOR);
        let range = vk::ImageSubresourceRange::default()
            .aspect_mask(color)
            .level_count(1)
            .layer_count(self.shape.layers);
        let transition = |from, to| {
            (vk::ImageMemoryBarrier::default().image(image).subresource_range(range))
                .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
                .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
                .old_layout(from)
                .new_layout(to)
        };
        let before = (transition(Layout::PRESENT_SRC_KHR, Layout::TRANSFER_SRC_OPTIMAL))
            .src_access_mask(Access::MEMORY_WRITE)
            .dst_access_mask(Access::TRANSFER_READ);
        let after = transition(Layout::TRANSFER_SRC_OPTIMAL, Layout::PRESENT_SRC_KHR);
        let to_host = vk::MemoryBarrier::default()
            .src_access_mask(Access::TRANSFER_WRITE)
            .dst_access_mask(Access::HOST_READ);
        let region = (vk::BufferImageCopy::default().image_extent(self.shape.extent.into()))
            .image_subresource(
                vk::ImageSubresourceLayers::default()
                    .aspect_mask(color)
                    .layer_count(self.shape.layers),
            );
        let none = vk::DependencyFlags::empty();
        // SAFETY: the caller of `submit` vouches for the reader and the image.
        unsafe {
            self.commands.record(|device, commands| {
                device.cmd_pipeline_barrier(
                    commands,
                    Stage::ALL_COMMANDS,
                    Stage::TRANSFER,
                    none,
                    &[],
                    &[],
                    &[before],
                );
                device.cmd_copy_image_to_buffer(
                    commands,
                    image,
                    Layout::TRANSFER_SRC_OPTIMAL,
                    buffer,
                    &[region],
                );
                device.cmd_pipeline_barrier(
                    commands,
                    Stage::TRANSFER,
                    Stage::ALL_COMMANDS | Stage::HOST,
                    none,
                    &[to_host],
                    &[],
                    &[after],
                );
            })
        }
    }
}
