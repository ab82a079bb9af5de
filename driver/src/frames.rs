//! Copies an image that is about to be presented to the host.

use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::texels::texel_block;

use crate::mapping::{Mappable, Mapping};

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

/// The first of the `allowed` memory types that has the first of `wishes` that any of them has.
pub fn memory_type(
    memory: &vk::PhysicalDeviceMemoryProperties,
    allowed: u32,
    wishes: &[vk::MemoryPropertyFlags],
) -> VkResult<u32> {
    let has = |index: u32, wish| {
        allowed >> index & 1 == 1
            && memory.memory_types[index as usize].property_flags.contains(wish)
    };
    (wishes.iter().find_map(|&wish| (0..memory.memory_type_count).find(|&index| has(index, wish))))
        .ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)
}

/// Reads the frames of one swapchain on one queue family. Its memory never has the capture-replay flag.
pub struct FrameReader {
    device: Arc<ash::Device>,
    shape: FrameShape,
    family: u32,
    pool: vk::CommandPool,
    commands: vk::CommandBuffer,
    fence: vk::Fence,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    mapping: Option<Mapping>,
}

impl FrameReader {
    /// # Safety
    /// `device` has a queue of `family` and these memory types, and outlives the reader. The reader is
    /// not dropped after a [`read`](Self::read) that timed out.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        types: &vk::PhysicalDeviceMemoryProperties,
        family: u32,
        shape: FrameShape,
    ) -> VkResult<Self> {
        use vk::MemoryPropertyFlags as Memory;
        let size = shape.bytes().ok_or(vk::Result::ERROR_FORMAT_NOT_SUPPORTED)?;
        let (pool, commands, fence, buffer, memory) = Default::default();
        let mut reader = Self {
            device: Arc::clone(device),
            shape,
            family,
            pool,
            commands,
            fence,
            buffer,
            memory,
            mapping: None,
        };
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            reader.pool = device.create_command_pool(
                &vk::CommandPoolCreateInfo::default().queue_family_index(family),
                None,
            )?;
            let commands = vk::CommandBufferAllocateInfo::default()
                .command_pool(reader.pool)
                .command_buffer_count(1);
            reader.commands = device.allocate_command_buffers(&commands)?[0];
            reader.fence = device.create_fence(&Default::default(), None)?;
            let buffer = vk::BufferCreateInfo::default()
                .size(size)
                .usage(vk::BufferUsageFlags::TRANSFER_DST);
            reader.buffer = device.create_buffer(&buffer, None)?;
            let needs = device.get_buffer_memory_requirements(reader.buffer);
            let index = memory_type(
                types,
                needs.memory_type_bits,
                &[Memory::HOST_VISIBLE | Memory::HOST_CACHED, Memory::HOST_VISIBLE],
            )?;
            let memory = vk::MemoryAllocateInfo::default()
                .allocation_size(needs.size)
                .memory_type_index(index);
            reader.memory = device.allocate_memory(&memory, None)?;
            device.bind_buffer_memory(reader.buffer, reader.memory, 0)?;
            let flags = types.memory_types[index as usize].property_flags;
            reader.mapping = Some(Mappable::new(device, reader.memory, size, flags).map()?);
        }
        Ok(reader)
    }

    pub fn family(&self) -> u32 {
        self.family
    }

    /// A layer must have the loader initialise this before the first read.
    pub fn command_buffer(&self) -> vk::CommandBuffer {
        self.commands
    }

    /// The texels of `image`, or `None` if the driver did not copy them. It waits for `semaphores`, and
    /// signals them again for the presentation.
    ///
    /// # Safety
    /// The caller has the use of `queue`, which is of the reader's family. `image` has the reader's
    /// shape and, once the semaphores are signalled, the layout for presenting.
    pub unsafe fn read(
        &mut self,
        queue: vk::Queue,
        image: vk::Image,
        semaphores: &[vk::Semaphore],
        timeout: Duration,
    ) -> VkResult<Option<&[u8]>> {
        let (device, commands) = (&self.device, [self.commands]);
        let mapping = self.mapping.as_ref().ok_or(vk::Result::ERROR_MEMORY_MAP_FAILED)?;
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; semaphores.len()];
        let submit = (vk::SubmitInfo::default().command_buffers(&commands))
            .wait_semaphores(semaphores)
            .wait_dst_stage_mask(&stages)
            .signal_semaphores(semaphores);
        let untouched = &UNTOUCHED[..UNTOUCHED.len().min(mapping.bytes().size())];
        mapping.bytes().write(0, untouched);
        mapping.flush();
        // SAFETY: the last read was waited for, so the reader's objects are free; the caller vouches for the rest.
        unsafe {
            device.reset_command_pool(self.pool, Default::default())?;
            device.reset_fences(&[self.fence])?;
            self.record(image)?;
            device.queue_submit(queue, &[submit], self.fence)?;
            device.wait_for_fences(
                &[self.fence],
                true,
                timeout.as_nanos().try_into().unwrap_or(u64::MAX),
            )?;
            mapping.invalidate();
            Ok(Some(mapping.bytes().at_rest()).filter(|texels| !texels.starts_with(untouched)))
        }
    }

    unsafe fn record(&self, image: vk::Image) -> VkResult<()> {
        use vk::{AccessFlags as Access, ImageLayout as Layout, PipelineStageFlags as Stage};
        let (device, commands, color) = (&self.device, self.commands, vk::ImageAspectFlags::COLOR);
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
        let once = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
        let none = vk::DependencyFlags::empty();
        // SAFETY: `read` has reset the command buffer, and its caller vouches for the image.
        unsafe {
            device.begin_command_buffer(commands, &once)?;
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
                self.buffer,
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
            device.end_command_buffer(commands)
        }
    }
}

impl Drop for FrameReader {
    fn drop(&mut self) {
        // SAFETY: nothing is in flight, by the promise made to `new`, and null handles are ignored.
        unsafe {
            self.device.destroy_command_pool(self.pool, None);
            self.device.destroy_fence(self.fence, None);
            self.device.destroy_buffer(self.buffer, None);
            self.device.free_memory(self.memory, None);
        }
    }
}
