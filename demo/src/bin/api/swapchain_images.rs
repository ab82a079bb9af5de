//! Draws to a swapchain through images of its own, which share the swapchain's memory, and through an imageless
//! framebuffer. Where the device has them, it also enables descriptor buffers and an internally synchronised queue.

use std::collections::btree_map::{BTreeMap, Entry};

use anyhow::Result;
use ash::{ext, khr};
use vkpin_bindings::vk;
use vkpin_demo::{Commands, Context, Image, Owned, Setup, Surface, feature};

const EXTENT: vk::Extent2D = vk::Extent2D { width: 32, height: 32 };
const FRAMES: u32 = 6;

/// A render pass that only clears, and an imageless framebuffer for it.
struct Clearing<'a> {
    pass: Owned<'a, vk::RenderPass>,
    framebuffer: Owned<'a, vk::Framebuffer>,
}

impl<'a> Clearing<'a> {
    fn new(
        context: &'a Context,
        format: vk::Format,
        usage: vk::ImageUsageFlags,
        layout: vk::ImageLayout,
    ) -> Result<Self> {
        let attachment = vk::AttachmentDescription::default()
            .format(format)
            .samples(vk::SampleCountFlags::TYPE_1);
        let attachments = [attachment.load_op(vk::AttachmentLoadOp::CLEAR).final_layout(layout)];
        let colors = [vk::AttachmentReference {
            attachment: 0,
            layout: vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL,
        }];
        let subpasses = [vk::SubpassDescription::default().color_attachments(&colors)];
        let info =
            vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
        // SAFETY: the create-info borrows all that it points to.
        let pass =
            context.own("pass", unsafe { context.device.create_render_pass(&info, None) }?)?;

        let formats = [format];
        let image =
            vk::FramebufferAttachmentImageInfo::default().usage(usage).view_formats(&formats);
        let images = [image.width(EXTENT.width).height(EXTENT.height).layer_count(1)];
        let mut images =
            vk::FramebufferAttachmentsCreateInfo::default().attachment_image_infos(&images);
        let info = vk::FramebufferCreateInfo::default()
            .flags(vk::FramebufferCreateFlags::IMAGELESS)
            .render_pass(*pass);
        let info = info
            .attachment_count(1)
            .width(EXTENT.width)
            .height(EXTENT.height)
            .layers(1)
            .push_next(&mut images);
        // SAFETY: likewise.
        let framebuffer = context
            .own("framebuffer", unsafe { context.device.create_framebuffer(&info, None) }?)?;
        Ok(Self { pass, framebuffer })
    }

    fn clear(&self, commands: &Commands, view: vk::ImageView, red: f32) {
        let (views, values) = (
            [view],
            [vk::ClearValue { color: vk::ClearColorValue { float32: [red, 0.0, 1.0, 1.0] } }],
        );
        let mut attachments = vk::RenderPassAttachmentBeginInfo::default().attachments(&views);
        let info = vk::RenderPassBeginInfo::default()
            .render_pass(*self.pass)
            .framebuffer(*self.framebuffer);
        let info =
            info.render_area(EXTENT.into()).clear_values(&values).push_next(&mut attachments);
        // SAFETY: the command buffer is recording, and the view is as the framebuffer describes.
        unsafe {
            commands.device.cmd_begin_render_pass(
                commands.handle,
                &info,
                vk::SubpassContents::INLINE,
            );
            commands.device.cmd_end_render_pass(commands.handle);
        }
    }
}

/// An image on the memory of the swapchain's image `index`, and a view of it.
fn bound_image<'a>(
    context: &'a Context,
    (swapchain, info): (vk::SwapchainKHR, &vk::SwapchainCreateInfoKHR),
    index: u32,
) -> Result<(Owned<'a, vk::ImageView>, Owned<'a, vk::Image>)> {
    let mut made_for = vk::ImageSwapchainCreateInfoKHR::default().swapchain(swapchain);
    let image = vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(info.image_format)
        .extent(EXTENT.into());
    let image = image
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(info.image_usage);
    let mut bound_to =
        vk::BindImageMemorySwapchainInfoKHR::default().swapchain(swapchain).image_index(index);
    let view = vk::ImageViewCreateInfo::default()
        .view_type(vk::ImageViewType::TYPE_2D)
        .format(info.image_format);
    // SAFETY: the image is made as the swapchain's are, and is bound before its view is made.
    unsafe {
        let image = context
            .own("own", context.device.create_image(&image.push_next(&mut made_for), None)?)?;
        context.device.bind_image_memory2(&[vk::BindImageMemoryInfo::default()
            .image(*image)
            .push_next(&mut bound_to)])?;
        let view = context
            .device
            .create_image_view(&view.image(*image).subresource_range(Image::COLOR_RANGE), None)?;
        Ok((context.own("own.view", view)?, image))
    }
}

pub fn run() -> Result<()> {
    let context = Setup::presenting("api", vk::API_VERSION_1_3, true)?
        .device_addresses()
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, imageless_framebuffer))
        .optional(
            ext::descriptor_buffer::NAME,
            Some(feature!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer)),
        )
        .internally_synchronized_queues()
        .build()?;
    let (surface, functions) =
        (Surface::new(&context)?, khr::swapchain::Device::new(&context.instance, &context.device));
    let info = surface.swapchain_info(EXTENT)?;
    // These end after the swapchain, and no wait for the queue comes between.
    let (mut semaphores, mut images) = (Vec::new(), BTreeMap::new());
    // SAFETY: the create-info asks for what the surface supports.
    let swapchain =
        context.own("swapchain", unsafe { functions.create_swapchain(&info, None) }?)?;
    let on_screen = Clearing::new(
        &context,
        info.image_format,
        info.image_usage,
        vk::ImageLayout::PRESENT_SRC_KHR,
    )?;
    let usage = vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::SAMPLED;
    let texture = context.image("texture", info.image_format, EXTENT, usage)?;
    let off_screen = Clearing::new(&context, info.image_format, usage, vk::ImageLayout::GENERAL)?;
    let (pool, done) = (context.command_pool("frames", context.queue())?, context.fence("done")?);

    for frame in 0..FRAMES {
        // SAFETY: the swapchain is alive, and the fence is not signalled.
        let (index, _) = unsafe {
            functions.acquire_next_image(*swapchain, u64::MAX, vk::Semaphore::null(), *done)
        }?;
        context.wait(*done)?;
        if let Entry::Vacant(entry) = images.entry(index) {
            entry.insert(bound_image(&context, (*swapchain, &info), index)?);
        }
        let commands = [pool.record(|commands| {
            off_screen.clear(commands, *texture.view, 0.5);
            on_screen.clear(commands, *images[&index].0, frame as f32 / FRAMES as f32);
        })?];
        semaphores.push(context.semaphore("drawn", vk::SemaphoreType::BINARY)?);
        let (drawn, swapchains, indices) = ([*semaphores[frame as usize]], [*swapchain], [index]);
        context.submit(
            context.queue(),
            vk::SubmitInfo::default().command_buffers(&commands).signal_semaphores(&drawn),
            *done,
        )?;
        let present = vk::PresentInfoKHR::default()
            .wait_semaphores(&drawn)
            .swapchains(&swapchains)
            .image_indices(&indices);
        // SAFETY: the queue is locked, and the image was acquired.
        unsafe { functions.queue_present(*context.queue().lock(), &present) }?;
        context.wait(*done)?;
    }
    Ok(())
}
