//! Remembers which attachments each subpass has, since that decides what a pipeline's create-info holds.

use ash::vk;
use vkpin_vulkan::Args;
use vkpin_vulkan::parameters::{CreateRenderPass, CreateRenderPass2, DestroyRenderPass};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::{Attachments, FullDepth};

/// The two versions of the create-info have the same members.
macro_rules! create {
    ($name:ident, $command:ty) => {
        pub fn $name(_: &Device, full: &FullDepth, call: &mut Intercepted, args: Args<$command>) {
            if call.forward_and_record(args) {
                let subpasses = args.create_info().subpasses().iter().map(|subpass| Attachments {
                    color: subpass
                        .color_attachments()
                        .iter()
                        .any(|it| it.attachment != vk::ATTACHMENT_UNUSED),
                    depth_or_stencil: (subpass.depth_stencil_attachment())
                        .is_some_and(|it| it.attachment != vk::ATTACHMENT_UNUSED),
                });
                full.render_passes.write().insert(args.render_pass(), subpasses.collect());
            }
        }
    };
}

create!(create, CreateRenderPass);
create!(create2, CreateRenderPass2);

pub fn destroy(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<DestroyRenderPass>,
) {
    full.render_passes.write().remove(&args.render_pass());
    call.record_and_forward(args);
}
