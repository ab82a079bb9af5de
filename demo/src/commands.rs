//! Command pools and recording. Images stay in the general layout, and barriers are as wide as can be.

use std::ffi::CString;

use anyhow::Result;
use ash::vk;

use crate::{Buffer, Context, Image, Owned, PUSH_CONSTANTS, Pipeline, Queue, Target};

/// Its command buffers live as long as it does, and can be recorded again.
pub struct CommandPool<'a> {
    pub handle: Owned<'a, vk::CommandPool>,
}

/// A command buffer that is being recorded.
pub struct Commands<'a> {
    pub device: &'a ash::Device,
    pub handle: vk::CommandBuffer,
}

impl Context {
    pub fn command_pool(&self, name: &str, queue: &Queue) -> Result<CommandPool<'_>> {
        let info = vk::CommandPoolCreateInfo::default()
            .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
            .queue_family_index(queue.family);
        // SAFETY: the family is one of the device's.
        let handle = self.own(name, unsafe { self.device.create_command_pool(&info, None) }?)?;
        Ok(CommandPool { handle })
    }

    /// Records commands, submits them to the first queue and waits until the host can read what they wrote.
    pub fn run(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        let pool = self.command_pool("once", self.queue())?;
        let commands = pool.record(record)?;
        let done = self.fence("once.done")?;
        self.submit(self.queue(), vk::SubmitInfo::default().command_buffers(&[commands]), *done)?;
        self.wait(*done)
    }

    /// Inserts the label `job NUMBER`, by which a test's fault tells the next command from all others.
    pub fn label_job(&self, commands: &Commands, number: u32) {
        self.label(commands, &format!("job {number}"));
    }

    pub fn label(&self, commands: &Commands, name: &str) {
        let name = CString::new(name).expect("a label has no zero byte");
        let label = vk::DebugUtilsLabelEXT::default().label_name(&name);
        // SAFETY: the command buffer is recording.
        unsafe { self.debug_utils.cmd_insert_debug_utils_label(commands.handle, &label) };
    }
}

impl CommandPool<'_> {
    pub fn allocate(&self, level: vk::CommandBufferLevel) -> Result<vk::CommandBuffer> {
        let info = vk::CommandBufferAllocateInfo::default().command_pool(*self.handle).level(level);
        // SAFETY: the pool is alive.
        Ok(unsafe {
            self.handle.context.device.allocate_command_buffers(&info.command_buffer_count(1))
        }?[0])
    }

    /// Records a new primary command buffer, which ends with a barrier.
    pub fn record(&self, record: impl FnOnce(&Commands)) -> Result<vk::CommandBuffer> {
        let handle = self.allocate(vk::CommandBufferLevel::PRIMARY)?;
        self.record_into(handle, &Default::default(), |commands| {
            record(commands);
            commands.barrier();
        })?;
        Ok(handle)
    }

    /// Records just what `record` does into a command buffer of this pool that is not pending.
    pub fn record_into(
        &self,
        handle: vk::CommandBuffer,
        begin: &vk::CommandBufferBeginInfo,
        record: impl FnOnce(&Commands),
    ) -> Result<()> {
        let device = &self.handle.context.device;
        // SAFETY: the pool lets a command buffer begin again.
        unsafe { device.begin_command_buffer(handle, begin) }?;
        record(&Commands { device, handle });
        // SAFETY: recording began above.
        Ok(unsafe { device.end_command_buffer(handle) }?)
    }
}

impl Commands<'_> {
    const ALL: vk::PipelineStageFlags = vk::PipelineStageFlags::ALL_COMMANDS;

    /// Makes everything written so far visible to later commands and to the host.
    pub fn barrier(&self) {
        let barrier = vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::MEMORY_WRITE)
            .dst_access_mask(
                vk::AccessFlags::MEMORY_READ
                    | vk::AccessFlags::MEMORY_WRITE
                    | vk::AccessFlags::HOST_READ,
            );
        let later = Self::ALL | vk::PipelineStageFlags::HOST;
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_pipeline_barrier(
                self.handle,
                Self::ALL,
                later,
                Default::default(),
                &[barrier],
                &[],
                &[],
            )
        };
    }

    pub fn transition(
        &self,
        image: vk::Image,
        range: vk::ImageSubresourceRange,
        [from, to]: [vk::ImageLayout; 2],
    ) {
        let barrier = vk::ImageMemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::MEMORY_WRITE)
            .dst_access_mask(vk::AccessFlags::MEMORY_READ | vk::AccessFlags::MEMORY_WRITE)
            .old_layout(from)
            .new_layout(to)
            .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .image(image)
            .subresource_range(range);
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_pipeline_barrier(
                self.handle,
                Self::ALL,
                Self::ALL,
                Default::default(),
                &[],
                &[],
                &[barrier],
            );
        }
    }

    /// Puts an image in the general layout, at the cost of its contents.
    pub fn discard(&self, image: &Image) {
        self.transition(
            **image,
            image.range,
            [vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL],
        );
    }

    /// Binds a pipeline and pushes `constants`, if there are any.
    pub fn bind(&self, pipeline: &Pipeline, constants: &[u8]) {
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_bind_pipeline(self.handle, pipeline.bind_point, *pipeline.handle)
        };
        if !constants.is_empty() {
            self.push(*pipeline.layout, constants);
        }
    }

    pub fn push(&self, layout: vk::PipelineLayout, constants: &[u8]) {
        // SAFETY: the command buffer is recording, and every layout has this range.
        unsafe {
            self.device.cmd_push_constants(
                self.handle,
                layout,
                PUSH_CONSTANTS.stage_flags,
                0,
                constants,
            )
        };
    }

    /// Binds set 0.
    pub fn bind_set(&self, pipeline: &Pipeline, set: vk::DescriptorSet) {
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_bind_descriptor_sets(
                self.handle,
                pipeline.bind_point,
                *pipeline.layout,
                0,
                &[set],
                &[],
            )
        };
    }

    /// Binds, pushes, dispatches a row of workgroups, and ends with a barrier.
    pub fn dispatch(&self, pipeline: &Pipeline, constants: &[u8], groups: u32) {
        self.bind(pipeline, constants);
        // SAFETY: the command buffer is recording, with a pipeline bound.
        unsafe { self.device.cmd_dispatch(self.handle, groups, 1, 1) };
        self.barrier();
    }

    pub fn draw(&self, vertices: u32, instances: u32) {
        // SAFETY: the command buffer is recording.
        unsafe { self.device.cmd_draw(self.handle, vertices, instances, 0, 0) };
    }

    /// Copies as much as both buffers hold, and ends with a barrier.
    pub fn copy(&self, from: &Buffer, to: &Buffer) {
        let region = vk::BufferCopy::default().size(from.size.min(to.size));
        // SAFETY: the command buffer is recording, and the region lies within both buffers.
        unsafe { self.device.cmd_copy_buffer(self.handle, **from, **to, &[region]) };
        self.barrier();
    }

    /// Fills `size` bytes, and ends with a barrier.
    pub fn fill(&self, buffer: &Buffer, offset: u64, size: u64, value: u32) {
        // SAFETY: the command buffer is recording.
        unsafe { self.device.cmd_fill_buffer(self.handle, **buffer, offset, size, value) };
        self.barrier();
    }

    /// Replaces a colour image's contents, and ends with a barrier.
    pub fn upload(&self, from: &Buffer, to: &Image) {
        self.discard(to);
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_copy_buffer_to_image(
                self.handle,
                **from,
                **to,
                vk::ImageLayout::GENERAL,
                &whole(to),
            )
        };
        self.barrier();
    }

    /// Waits for what was drawn so far, and copies it to the target's buffer.
    pub fn read_back(&self, Target { image, pixels }: &Target) {
        self.barrier();
        // SAFETY: the command buffer is recording, and a target's buffer is as large as its image.
        unsafe {
            self.device.cmd_copy_image_to_buffer(
                self.handle,
                **image,
                vk::ImageLayout::GENERAL,
                **pixels,
                &whole(image),
            );
        }
    }
}

fn whole(image: &Image) -> [vk::BufferImageCopy; 1] {
    [vk::BufferImageCopy::default()
        .image_subresource(Image::COLOR_LAYERS)
        .image_extent(image.extent.into())]
}
