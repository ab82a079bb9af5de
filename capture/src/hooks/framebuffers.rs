//! Imageless framebuffers, which must state the very flags that their images were created with.

use ash::vk;
use vkpin_vulkan::parameters::CreateFramebuffer;
use vkpin_vulkan::{Args, Batch, Edit, Valid};

use super::images::CAPTURE_REPLAY;
use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;

/// The layer has flagged every image but a swapchain's. No image is named, so its description must tell.
fn fits_a_swapchain(full: &FullDepth, info: &Valid<vk::FramebufferAttachmentImageInfo>) -> bool {
    let swapchains: Vec<_> = full.swapchains.lock().values().cloned().collect();
    swapchains.iter().map(|swapchain| swapchain.lock()).any(|it| {
        (it.shape.extent.width, it.shape.extent.height) == (info.width, info.height)
            && it.given_usage == info.usage_in_force()
            && info.view_formats().contains(&it.shape.format)
    })
}

pub fn create(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateFramebuffer>,
) {
    let given = args.create_info().chained::<vk::FramebufferAttachmentsCreateInfo>();
    let Some(given) = given.filter(|_| device.pins.flags_images()) else {
        call.forward_and_record(args);
        return;
    };
    let flagged = given.attachment_image_infos().iter().map(|attachment| {
        let mut edit = Edit::new(attachment);
        if !fits_a_swapchain(full, attachment) {
            edit.add_flags(CAPTURE_REPLAY);
        }
        edit
    });
    let mut edits: Vec<_> = flagged.collect();
    let attachments = Batch::of(&mut edits);
    let mut info = Edit::new(args.create_info());
    if let Some(list) = info.chain.find_mut::<vk::FramebufferAttachmentsCreateInfo>() {
        // SAFETY: they are as many as before, and outlive the call.
        unsafe { list.unguarded() }.p_attachment_image_infos = attachments.as_ptr().cast();
    }
    call.forward_and_record(args.with_create_info(info.finish()));
}
