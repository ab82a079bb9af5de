//! A render pass that clears a picture of stripes to zero, for the scenarios that dynamic rendering cannot serve.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{COLOR_FORMAT, Commands, Context, Owned, Stripes};

pub fn create(context: &Context) -> Result<Owned<'_, vk::RenderPass>> {
    let layout = vk::ImageLayout::GENERAL;
    let attachments = [vk::AttachmentDescription::default()
        .format(COLOR_FORMAT)
        .samples(vk::SampleCountFlags::TYPE_1)
        .load_op(vk::AttachmentLoadOp::CLEAR)
        .stencil_load_op(vk::AttachmentLoadOp::DONT_CARE)
        .initial_layout(layout)
        .final_layout(layout)];
    let color = [vk::AttachmentReference { attachment: 0, layout }];
    let subpasses = [vk::SubpassDescription::default().color_attachments(&color)];
    let info = vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
    // SAFETY: the create-info borrows all that it points to.
    context.own("pass", unsafe { context.device.create_render_pass(&info, None) }?)
}

/// Still without attachments.
pub fn framebuffer_info<'a>(pass: vk::RenderPass) -> vk::FramebufferCreateInfo<'a> {
    vk::FramebufferCreateInfo::default()
        .render_pass(pass)
        .width(Stripes::EXTENT.width)
        .height(Stripes::EXTENT.height)
        .layers(1)
}

/// Runs the pass that `begin` names around `draw`, and reads the picture back.
pub fn record(
    commands: &Commands,
    stripes: &Stripes,
    begin: vk::RenderPassBeginInfo,
    contents: vk::SubpassContents,
    draw: impl FnOnce(),
) {
    let zero = [vk::ClearValue::default()];
    let begin = begin.render_area(Stripes::EXTENT.into()).clear_values(&zero);
    commands.discard(&stripes.target.image);
    // SAFETY: the command buffer is recording, and the info borrows all that it points to.
    unsafe { commands.device.cmd_begin_render_pass(commands.handle, &begin, contents) };
    draw();
    // SAFETY: the pass began above.
    unsafe { commands.device.cmd_end_render_pass(commands.handle) };
    commands.read_back(&stripes.target);
}

/// Draws one stripe with the pipeline that is bound.
pub fn draw_stripe(commands: &Commands, stripe: u32) {
    // SAFETY: the command buffer is recording.
    unsafe { commands.device.cmd_draw(commands.handle, 6, 1, 6 * stripe, 0) };
}
