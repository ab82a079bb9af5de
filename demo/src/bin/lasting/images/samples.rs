//! Multisampled colour, depth and stencil whose samples differ along slanted edges. The late submission draws on top,
//! testing each sample, and resolves.

use std::iter::zip;

use anyhow::Result;
use ash::vk::{
    self, AttachmentLoadOp as Load, Format, ImageLayout as Layout, ImageUsageFlags as Usage,
};
use vkpin_demo::{COLOR_FORMAT, Commands, Context, Graphics, Owned, Pipeline, check, shader};

use super::wedges::{self, EARLY, EXTENT, LATE, Wedge};
use crate::bound::{Bound, flat, is_supported};
use crate::common::Late;

const SAMPLES: vk::SampleCountFlags = vk::SampleCountFlags::TYPE_4;
const COLOR_LAYOUT: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;
const DEPTH_LAYOUT: Layout = Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL;

struct Attachment<'a> {
    view: Owned<'a, vk::ImageView>,
    image: Bound<'a>,
    layout: Layout,
}

impl<'a> Attachment<'a> {
    fn new(
        context: &'a Context,
        name: &str,
        info: &vk::ImageCreateInfo,
        layout: Layout,
    ) -> Result<Self> {
        let image = Bound::new(context, name, info, false)?;
        let view = vk::ImageViewCreateInfo::default()
            .image(*image.handle)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(info.format)
            .subresource_range(image.range);
        // SAFETY: the image is bound.
        let view = unsafe { context.device.create_image_view(&view, None) }?;
        Ok(Self { view: context.own(&format!("{name}.view"), view)?, image, layout })
    }

    fn info(&self, load: Load) -> vk::RenderingAttachmentInfo<'static> {
        let info = vk::RenderingAttachmentInfo::default();
        info.image_view(*self.view).image_layout(self.layout).load_op(load)
    }
}

/// A sample is drawn where it is nearer than the one before, and its stencil value is no less.
fn pipeline(context: &Context, depth_format: Format) -> Result<Pipeline<'_>> {
    let shaders = &[
        (vk::ShaderStageFlags::VERTEX, shader!("wedge.vert")),
        (vk::ShaderStageFlags::FRAGMENT, shader!("stripes.frag")),
    ];
    context.graphics_pipeline_with("wedge", Graphics { shaders, ..Default::default() }, |info| {
        use vk::DynamicState as State;
        let samples =
            vk::PipelineMultisampleStateCreateInfo::default().rasterization_samples(SAMPLES);
        let stencil = vk::StencilOpState::default()
            .compare_op(vk::CompareOp::GREATER_OR_EQUAL)
            .pass_op(vk::StencilOp::REPLACE)
            .compare_mask(0xff)
            .write_mask(0xff);
        let tests = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_test_enable(true)
            .depth_write_enable(true)
            .depth_compare_op(vk::CompareOp::LESS)
            .stencil_test_enable(true)
            .front(stencil)
            .back(stencil);
        let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&[
            State::VIEWPORT,
            State::SCISSOR,
            State::STENCIL_REFERENCE,
        ]);
        let mut formats = vk::PipelineRenderingCreateInfo::default()
            .color_attachment_formats(&[COLOR_FORMAT])
            .depth_attachment_format(depth_format)
            .stencil_attachment_format(depth_format);
        let info = vk::GraphicsPipelineCreateInfo { p_next: std::ptr::null(), ..info }
            .multisample_state(&samples)
            .depth_stencil_state(&tests)
            .dynamic_state(&dynamic);
        context.create_graphics(vk::PipelineCache::null(), info.push_next(&mut formats))
    })
}

fn draw(
    commands: &Commands,
    pipeline: &Pipeline,
    [color, depth]: [vk::RenderingAttachmentInfo; 2],
    wedges: &[Wedge],
) {
    let colors = [color];
    let info = vk::RenderingInfo::default().color_attachments(&colors);
    commands.render_to(info.depth_attachment(&depth).stencil_attachment(&depth), EXTENT, || {
        for wedge in wedges {
            let faces = vk::StencilFaceFlags::FRONT_AND_BACK;
            commands.bind(pipeline, &wedge.constants());
            // SAFETY: the command buffer is recording.
            unsafe {
                commands.device.cmd_set_stencil_reference(commands.handle, faces, wedge.stencil)
            };
            commands.draw(3, 1);
        }
    });
}

pub fn early(context: &Context) -> Result<Late<'_>> {
    let info = |format, usage| flat(format, EXTENT, usage).samples(SAMPLES);
    let depth_info = [Format::D32_SFLOAT_S8_UINT, Format::D24_UNORM_S8_UINT]
        .map(|format| info(format, Usage::DEPTH_STENCIL_ATTACHMENT))
        .into_iter()
        .find(|info| is_supported(context, "samples.depth", info));
    let Some(depth_info) = depth_info else { return Ok(Box::new(|| Ok(()))) };
    let color_info = info(COLOR_FORMAT, Usage::COLOR_ATTACHMENT);
    let attachments = [
        Attachment::new(context, "samples.color", &color_info, COLOR_LAYOUT)?,
        Attachment::new(context, "samples.depth", &depth_info, DEPTH_LAYOUT)?,
    ];
    let pipeline = pipeline(context, depth_info.format)?;
    context.run(|commands| {
        for Attachment { image, layout, .. } in &attachments {
            commands.transition(*image.handle, image.range, [Layout::UNDEFINED, *layout]);
        }
        let [color, depth] = attachments.each_ref().map(|it| it.info(Load::CLEAR));
        let depth_stencil = vk::ClearDepthStencilValue { depth: 1.0, stencil: 0 };
        draw(
            commands,
            &pipeline,
            [color, depth.clear_value(vk::ClearValue { depth_stencil })],
            EARLY,
        );
    })?;

    Ok(Box::new(move || {
        let resolved = context.target("resolved", EXTENT)?;
        context.run(|commands| {
            commands.discard(&resolved.image);
            let [color, depth] = attachments.each_ref().map(|it| it.info(Load::LOAD));
            let color = color
                .resolve_mode(vk::ResolveModeFlags::AVERAGE)
                .resolve_image_view(*resolved.image.view)
                .resolve_image_layout(Layout::GENERAL);
            draw(commands, &pipeline, [color, depth], LATE);
            commands.read_back(&resolved);
        })?;
        if context.properties.limits.standard_sample_locations == vk::FALSE {
            return Ok(());
        }
        // Drivers round an average in their own ways.
        let mut channels = zip(resolved.pixels.read::<u8>(), wedges::resolved());
        let wrong = channels.position(|(actual, expected)| actual.abs_diff(expected) > 2);
        check(
            &format!("byte {} of the resolved picture is right", wrong.unwrap_or(0)),
            wrong.is_none(),
        )
    }))
}
