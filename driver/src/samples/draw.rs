//! The render pass, and the pipeline of a draw to one sample.

use ash::prelude::VkResult;
use ash::vk::{self, ImageAspectFlags as Aspect};

use super::rows::Texel;

/// Our images are in no other.
pub const LAYOUT: vk::ImageLayout = vk::ImageLayout::GENERAL;

/// What a draw does to its sample.
#[derive(Clone, Copy, PartialEq)]
pub enum Draw {
    Write,
    /// Writes a correction where the depth is equal.
    Match,
}

/// It loads the texel's image, and clears that of its corrections if it has any.
///
/// # Safety
/// `device` supports those images.
pub unsafe fn render_pass(device: &ash::Device, texel: Texel) -> VkResult<vk::RenderPass> {
    let describe = |texel: Texel, load| {
        (vk::AttachmentDescription::default().format(texel.format).samples(texel.samples))
            .load_op(load)
            .store_op(vk::AttachmentStoreOp::STORE)
            .stencil_load_op(load)
            .stencil_store_op(vk::AttachmentStoreOp::STORE)
            .initial_layout(LAYOUT)
            .final_layout(LAYOUT)
    };
    let mut attachments = vec![describe(texel, vk::AttachmentLoadOp::LOAD)];
    attachments.extend(texel.correction().map(|it| describe(it, vk::AttachmentLoadOp::CLEAR)));
    let used = [0, 1].map(|attachment| vk::AttachmentReference { attachment, layout: LAYOUT });
    let (used, subpass) = (&used[..attachments.len()], vk::SubpassDescription::default());
    let subpasses = [match texel.aspect {
        Aspect::COLOR => subpass.color_attachments(used),
        _ => subpass.depth_stencil_attachment(&used[0]).color_attachments(&used[1..]),
    }];
    let info = vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
    // SAFETY: by the caller's word.
    unsafe { device.create_render_pass(&info, None) }
}

/// Adds the fixed functions to `info`.
///
/// # Safety
/// `info` has the shaders of this draw, their layout and the texel's render pass, all of `device`.
pub unsafe fn pipeline(
    device: &ash::Device,
    info: vk::GraphicsPipelineCreateInfo,
    (texel, sample): (Texel, usize),
    draw: Draw,
) -> VkResult<vk::Pipeline> {
    use vk::{CompareOp as Compare, DynamicState as Dynamic};
    let (aspect, writes) = (texel.aspect, draw == Draw::Write);
    let input = vk::PipelineVertexInputStateCreateInfo::default();
    let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
        .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
    let viewport =
        vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
    let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
    let mut mask = [0; 2];
    mask[sample / 32] = 1 << (sample % 32);
    let multisample = (vk::PipelineMultisampleStateCreateInfo::default())
        .rasterization_samples(texel.samples)
        .sample_mask(&mask);
    let replace =
        vk::StencilOpState::default().compare_op(Compare::ALWAYS).pass_op(vk::StencilOp::REPLACE);
    let depth_stencil = (vk::PipelineDepthStencilStateCreateInfo::default())
        .depth_test_enable(aspect == Aspect::DEPTH)
        .depth_write_enable(aspect == Aspect::DEPTH && writes)
        .depth_compare_op(if writes { Compare::ALWAYS } else { Compare::EQUAL })
        .stencil_test_enable(aspect == Aspect::STENCIL)
        .front(replace)
        .back(replace);
    let mut colors = [vk::PipelineColorBlendAttachmentState::default()];
    if aspect == Aspect::COLOR || !writes {
        colors[0].color_write_mask = vk::ColorComponentFlags::RGBA;
    }
    let has_color = aspect == Aspect::COLOR || texel.correction().is_some();
    let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(if has_color {
        &colors
    } else {
        &[]
    });
    let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&[
        Dynamic::VIEWPORT,
        Dynamic::SCISSOR,
        Dynamic::STENCIL_WRITE_MASK,
        Dynamic::STENCIL_REFERENCE,
    ]);
    let info = (info.vertex_input_state(&input).input_assembly_state(&assembly))
        .viewport_state(&viewport)
        .rasterization_state(&rasterization)
        .multisample_state(&multisample)
        .depth_stencil_state(&depth_stencil)
        .color_blend_state(&blend)
        .dynamic_state(&dynamic);
    // SAFETY: by the caller's word.
    let made = unsafe { device.create_graphics_pipelines(Default::default(), &[info], None) };
    Ok(made.map_err(|(_, error)| error)?[0])
}
