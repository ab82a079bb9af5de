//! Dynamic rendering.

use ash::vk;

use crate::{Commands, Image, Target};

impl Commands<'_> {
    /// Sets the viewport and the scissor.
    pub fn cover(&self, extent: vk::Extent2D) {
        let viewport = vk::Viewport::default()
            .width(extent.width as f32)
            .height(extent.height as f32)
            .max_depth(1.0);
        // SAFETY: the command buffer is recording.
        unsafe {
            self.device.cmd_set_viewport(self.handle, 0, &[viewport]);
            self.device.cmd_set_scissor(self.handle, 0, &[extent.into()]);
        }
    }

    /// Clears the target to `background`, lets `draw` render to all of it, and reads it back.
    pub fn render(
        &self,
        target: &Target,
        depth: Option<&Image>,
        background: [f32; 4],
        draw: impl FnOnce(),
    ) {
        self.render_with(vk::RenderingFlags::empty(), target, depth, background, draw);
    }

    /// As [`Commands::render`], with flags.
    pub fn render_with(
        &self,
        flags: vk::RenderingFlags,
        target: &Target,
        depth: Option<&Image>,
        background: [f32; 4],
        draw: impl FnOnce(),
    ) {
        let cleared = |image: &Image, value| {
            self.discard(image);
            vk::RenderingAttachmentInfo::default()
                .image_view(*image.view)
                .image_layout(vk::ImageLayout::GENERAL)
                .load_op(vk::AttachmentLoadOp::CLEAR)
                .clear_value(value)
        };
        let color = [cleared(
            &target.image,
            vk::ClearValue { color: vk::ClearColorValue { float32: background } },
        )];
        let farthest =
            vk::ClearValue { depth_stencil: vk::ClearDepthStencilValue { depth: 1.0, stencil: 0 } };
        let depth = depth.map(|image| cleared(image, farthest));
        let mut info = vk::RenderingInfo::default().flags(flags).color_attachments(&color);
        if let Some(depth) = &depth {
            info = info.depth_attachment(depth);
        }
        self.render_to(info, target.image.extent, draw);
        self.read_back(target);
    }

    /// Lets `draw` render to one layer of the attachments in `info`.
    pub fn render_to(&self, info: vk::RenderingInfo, extent: vk::Extent2D, draw: impl FnOnce()) {
        let info = info.render_area(extent.into()).layer_count(1);
        self.cover(extent);
        // SAFETY: the command buffer is recording, and the info borrows all that it points to.
        unsafe { self.device.cmd_begin_rendering(self.handle, &info) };
        draw();
        // SAFETY: rendering began above.
        unsafe { self.device.cmd_end_rendering(self.handle) };
    }
}
