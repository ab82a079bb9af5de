//! Copies between buffers and parts of images.

use ash::vk::{self, ImageLayout as Layout};

use crate::{Buffer, Commands};

impl Commands<'_> {
    /// Copies to regions of an image that have the layout `TRANSFER_DST_OPTIMAL`.
    pub fn copy_to_image(&self, from: &Buffer, to: vk::Image, regions: &[vk::BufferImageCopy]) {
        let layout = Layout::TRANSFER_DST_OPTIMAL;
        // SAFETY: the command buffer is recording.
        unsafe { self.device.cmd_copy_buffer_to_image(self.handle, **from, to, layout, regions) };
    }

    /// Copies from regions of an image that have the layout `TRANSFER_SRC_OPTIMAL`.
    pub fn copy_from_image(&self, from: vk::Image, to: &Buffer, regions: &[vk::BufferImageCopy]) {
        let layout = Layout::TRANSFER_SRC_OPTIMAL;
        // SAFETY: the command buffer is recording.
        unsafe { self.device.cmd_copy_image_to_buffer(self.handle, from, layout, **to, regions) };
    }
}
