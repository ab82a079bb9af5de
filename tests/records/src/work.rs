//! Makes up the records of images, commands and submissions.

use std::ptr::{from_ref, null};

use ash::vk::{self, Handle};
use vkpin_vulkan::{Args, Command, Word, parameters as p};

use crate::recording::Recording;

const NULL: *const u8 = null();

/// Adds a call with these arguments, each id as a number.
macro_rules! add {
    ($self:ident, $command:ident($($argument:expr),*)) => {{
        let parameters = p::$command::from_words([$(Word::to_word($argument)),*]);
        // SAFETY: each method points only to its own locals, and to as many as its counts say.
        $self.push(unsafe { Args::new(parameters) }, 0)
    }};
}

fn all_of_it() -> vk::ImageSubresourceRange {
    let range = vk::ImageSubresourceRange::default().aspect_mask(vk::ImageAspectFlags::COLOR);
    range.level_count(1).layer_count(vk::REMAINING_ARRAY_LAYERS)
}

impl Recording {
    /// Two layers of 8 by 8 texels, which take 512 bytes at this place. Its view has the next id.
    pub fn image(&mut self, id: u64, memory: u64, offset: u64) -> u64 {
        let info = (vk::ImageCreateInfo::default().format(vk::Format::R8G8B8A8_UNORM))
            .extent(vk::Extent3D { width: 8, height: 8, depth: 1 })
            .mip_levels(1)
            .array_layers(2)
            .samples(vk::SampleCountFlags::TYPE_1);
        add!(self, CreateImage(self.device, from_ref(&info), NULL, from_ref(&id)));
        add!(self, BindImageMemory(self.device, id, memory, offset));
        let second = all_of_it().base_array_layer(1);
        let view = vk::ImageViewCreateInfo::default()
            .image(Handle::from_raw(id))
            .subresource_range(second);
        add!(self, CreateImageView(self.device, from_ref(&view), NULL, from_ref(&(id + 1))))
    }

    pub fn begin(&mut self, command_buffer: u64) -> u64 {
        add!(
            self,
            BeginCommandBuffer(command_buffer, from_ref(&vk::CommandBufferBeginInfo::default()))
        )
    }

    /// With the old and the new layout, and the source and the destination queue family.
    pub fn barrier(
        &mut self,
        command_buffer: u64,
        image: u64,
        layouts: [vk::ImageLayout; 2],
        families: [u32; 2],
    ) -> u64 {
        let barrier = (vk::ImageMemoryBarrier::default().image(Handle::from_raw(image)))
            .subresource_range(all_of_it())
            .old_layout(layouts[0])
            .new_layout(layouts[1])
            .src_queue_family_index(families[0])
            .dst_queue_family_index(families[1]);
        add!(
            self,
            CmdPipelineBarrier(
                command_buffer,
                0u32,
                0u32,
                0u32,
                0u32,
                NULL,
                0u32,
                NULL,
                1u32,
                from_ref(&barrier)
            )
        )
    }

    pub fn render(&mut self, command_buffer: u64, view: u64, store: vk::AttachmentStoreOp) -> u64 {
        let color = [vk::RenderingAttachmentInfo::default()
            .image_view(Handle::from_raw(view))
            .store_op(store)];
        let info = vk::RenderingInfo::default().color_attachments(&color);
        add!(self, CmdBeginRendering(command_buffer, from_ref(&info)))
    }

    pub fn clear(&mut self, command_buffer: u64, image: u64) -> u64 {
        let (color, range) = (vk::ClearColorValue::default(), all_of_it());
        add!(
            self,
            CmdClearColorImage(
                command_buffer,
                image,
                0u32,
                from_ref(&color),
                1u32,
                from_ref(&range)
            )
        )
    }

    /// A command that can write through any address.
    pub fn copy_indirectly(&mut self, command_buffer: u64) -> u64 {
        add!(self, CmdCopyMemoryIndirectNV(command_buffer, 0u64, 0u32, 0u32))
    }

    pub fn timeline(&mut self, id: u64, value: u64) -> u64 {
        let mut kind = vk::SemaphoreTypeCreateInfo::default()
            .semaphore_type(vk::SemaphoreType::TIMELINE)
            .initial_value(value);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        add!(self, CreateSemaphore(self.device, from_ref(&info), NULL, from_ref(&id)))
    }

    pub fn binary_semaphore(&mut self, id: u64) -> u64 {
        let info = vk::SemaphoreCreateInfo::default();
        add!(self, CreateSemaphore(self.device, from_ref(&info), NULL, from_ref(&id)))
    }

    pub fn signal(&mut self, timeline: u64, value: u64) -> u64 {
        let info =
            vk::SemaphoreSignalInfo::default().semaphore(Handle::from_raw(timeline)).value(value);
        add!(self, SignalSemaphore(self.device, from_ref(&info)))
    }

    pub fn set_event(&mut self, event: u64) -> u64 {
        add!(self, SetEvent(self.device, event))
    }

    pub fn set_event_in(&mut self, command_buffer: u64, event: u64) -> u64 {
        add!(self, CmdSetEvent(command_buffer, event, 0u32))
    }

    pub fn wait_for_event(&mut self, command_buffer: u64, event: u64) -> u64 {
        add!(
            self,
            CmdWaitEvents(
                command_buffer,
                1u32,
                from_ref(&event),
                0u32,
                0u32,
                0u32,
                NULL,
                0u32,
                NULL,
                0u32,
                NULL
            )
        )
    }

    /// With the semaphores and values that it waits for, and those that it signals.
    pub fn submit(
        &mut self,
        queue: u64,
        command_buffers: &[u64],
        semaphores: [&[(u64, u64)]; 2],
    ) -> u64 {
        let semaphore = |&(id, value): &(u64, u64)| {
            vk::SemaphoreSubmitInfo::default().semaphore(Handle::from_raw(id)).value(value)
        };
        let [waits, signals] = semaphores.map(|list| Vec::from_iter(list.iter().map(semaphore)));
        let commands =
            |&id| vk::CommandBufferSubmitInfo::default().command_buffer(Handle::from_raw(id));
        let commands = Vec::from_iter(command_buffers.iter().map(commands));
        let info = (vk::SubmitInfo2::default().command_buffer_infos(&commands))
            .wait_semaphore_infos(&waits)
            .signal_semaphore_infos(&signals);
        add!(self, QueueSubmit2(queue, 1u32, from_ref(&info), 0u64))
    }

    /// An empty batch for each of `flags`, with a frame boundary that has them.
    pub fn submit_boundaries(&mut self, queue: u64, flags: &[vk::FrameBoundaryFlagsEXT]) -> u64 {
        let boundary = |&flags| vk::FrameBoundaryEXT::default().flags(flags);
        let mut boundaries = Vec::from_iter(flags.iter().map(boundary));
        let infos = boundaries.iter_mut().map(|it| vk::SubmitInfo2::default().push_next(it));
        let infos = Vec::from_iter(infos);
        add!(self, QueueSubmit2(queue, infos.len() as u32, infos.as_ptr(), 0u64))
    }
}
