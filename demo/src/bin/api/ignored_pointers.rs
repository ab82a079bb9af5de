//! Puts garbage in pointers and handles that the specification says are ignored. Whoever follows one crashes.

use anyhow::Result;
use ash::ext;
use ash::vk::{self, DescriptorType as Kind, Handle};
use vkpin_demo::{
    COLOR_FORMAT, Context, Descriptor, DescriptorSet, Numbers, POINTER_USAGE, Pipeline, Resources,
    Stripes, check_eq, feature, shader,
};

use crate::common;
use crate::render_pass::{self, draw_stripe};

/// Aligned for any structure, and in the lowest pages, which are never mapped.
const GARBAGE: usize = 0xbad0;

fn garbage<T>() -> *const T {
    std::ptr::without_provenance(GARBAGE)
}

fn bogus<H: Handle>() -> H {
    H::from_raw(GARBAGE as u64)
}

/// Only the array that suits a write's type counts, and in an image-info only the handles that suit it.
fn descriptors(context: &Context) -> Result<()> {
    let resources = Resources::new(context, "resources", 0x0102_0300)?;
    let immutable = [*resources.clamping];
    let mut bindings = DescriptorSet::bindings(&Resources::KINDS);
    for binding in &mut bindings {
        binding.p_immutable_samplers = match binding.descriptor_type {
            Kind::COMBINED_IMAGE_SAMPLER => immutable.as_ptr(),
            Kind::SAMPLER => std::ptr::null(),
            _ => garbage(),
        };
    }
    let set = context.empty_set("set", &bindings)?;

    let descriptors = resources.descriptors().map(|descriptor| match descriptor {
        Descriptor::Image(Kind::SAMPLER, info) => {
            Descriptor::Image(Kind::SAMPLER, info.image_view(bogus()))
        }
        Descriptor::Image(kind, info) => Descriptor::Image(kind, info.sampler(bogus())),
        other => other,
    });
    fn or_garbage<T>(pointer: &mut *const T) {
        if pointer.is_null() {
            *pointer = garbage();
        }
    }
    let mut writes: Vec<_> =
        (0..).zip(&descriptors).map(|(binding, each)| each.write(binding).dst_set(*set)).collect();
    for write in &mut writes {
        or_garbage(&mut write.p_buffer_info);
        or_garbage(&mut write.p_image_info);
        or_garbage(&mut write.p_texel_buffer_view);
    }
    // SAFETY: whatever is not ignored is valid.
    unsafe { context.device.update_descriptor_sets(&writes, &[]) };

    let pipeline =
        context.compute_pipeline("descriptors", shader!("descriptors.comp"), &[*set.layout])?;
    context.run(|commands| {
        commands.bind_set(&pipeline, *set);
        resources.dispatch(commands, &pipeline);
    })?;
    resources.check()
}

/// Queue families without sharing, a base without derivation, inheritance that does not apply, and empty arrays.
fn buffers_and_commands(context: &Context) -> Result<()> {
    let numbers = Numbers::new(context, "numbers", 1)?;
    let info = vk::BufferCreateInfo {
        queue_family_index_count: 5,
        p_queue_family_indices: garbage(),
        ..Default::default()
    };
    let copy = context.buffer_from("copy", &info.size(numbers.buffer.size).usage(POINTER_USAGE))?;
    let copy = copy.with_memory(vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    let image = vk::ImageCreateInfo {
        queue_family_index_count: 5,
        p_queue_family_indices: garbage(),
        ..Default::default()
    }
    .image_type(vk::ImageType::TYPE_2D)
    .format(COLOR_FORMAT)
    .extent(Stripes::EXTENT.into())
    .mip_levels(1)
    .array_layers(1)
    .samples(vk::SampleCountFlags::TYPE_1)
    .usage(vk::ImageUsageFlags::SAMPLED);
    // SAFETY: whatever is not ignored is valid.
    let _image = context.own("image", unsafe { context.device.create_image(&image, None) }?)?;
    let scale = context.compute_pipeline_with("scale", shader!("scale.comp"), &[], |info| {
        context.create_compute(
            vk::PipelineCache::null(),
            info.base_pipeline_handle(bogus()).base_pipeline_index(77),
        )
    })?;

    let pool = context.command_pool("pool", context.queue())?;
    let secondary = pool.allocate(vk::CommandBufferLevel::SECONDARY)?;
    let inheritance =
        vk::CommandBufferInheritanceInfo::default().render_pass(bogus()).framebuffer(bogus());
    let begin = vk::CommandBufferBeginInfo::default().inheritance_info(&inheritance);
    pool.record_into(secondary, &begin, |commands| numbers.apply(commands, &scale, 7))?;
    let primary = [pool.allocate(vk::CommandBufferLevel::PRIMARY)?];
    let begin = vk::CommandBufferBeginInfo { p_inheritance_info: garbage(), ..Default::default() };
    pool.record_into(primary[0], &begin, |commands| {
        // SAFETY: the secondary command buffer is recorded.
        unsafe { context.device.cmd_execute_commands(commands.handle, &[secondary]) };
        commands.copy(&numbers.buffer, &copy);
    })?;
    let submit = vk::SubmitInfo {
        p_wait_semaphores: garbage(),
        p_wait_dst_stage_mask: garbage(),
        p_signal_semaphores: garbage(),
        ..Default::default()
    };
    let done = context.fence("done")?;
    context.submit(context.queue(), submit.command_buffers(&primary), *done)?;
    context.wait(*done)?;
    check_eq("copy", &copy.read(), &Vec::from_iter((1..=Numbers::COUNT).map(|number| 7 * number)))
}

/// A pipeline with garbage for its tessellation and depth states, viewports and base, and whatever `spoil` adds.
fn spoiled_pipeline<'a>(
    context: &'a Context,
    name: &str,
    spoil: impl FnOnce(&mut vk::GraphicsPipelineCreateInfo),
) -> Result<Pipeline<'a>> {
    let viewport = vk::PipelineViewportStateCreateInfo {
        p_viewports: garbage(),
        p_scissors: garbage(),
        ..Default::default()
    };
    let viewport = viewport.viewport_count(1).scissor_count(1);
    context.graphics_pipeline_with(name, Stripes::GRAPHICS, |info| {
        let mut info = info.viewport_state(&viewport).base_pipeline_handle(bogus());
        info.p_tessellation_state = garbage();
        info.p_depth_stencil_state = garbage();
        spoil(&mut info);
        context.create_graphics(vk::PipelineCache::null(), info)
    })
}

/// Draws in an imageless framebuffer, whose own attachments are ignored.
fn graphics(context: &Context, dynamic_input: bool) -> Result<()> {
    let stripes = Stripes::new(context, "stripes")?;
    let pass = render_pass::create(context)?;
    let images = [vk::FramebufferAttachmentImageInfo::default()
        .usage(
            vk::ImageUsageFlags::COLOR_ATTACHMENT
                | vk::ImageUsageFlags::STORAGE
                | vk::ImageUsageFlags::TRANSFER_SRC,
        )
        .width(Stripes::EXTENT.width)
        .height(Stripes::EXTENT.height)
        .layer_count(1)
        .view_formats(&[COLOR_FORMAT])];
    let mut images =
        vk::FramebufferAttachmentsCreateInfo::default().attachment_image_infos(&images);
    let info = render_pass::framebuffer_info(*pass)
        .flags(vk::FramebufferCreateFlags::IMAGELESS)
        .push_next(&mut images);
    let info = vk::FramebufferCreateInfo { attachment_count: 1, p_attachments: garbage(), ..info };
    // SAFETY: whatever is not ignored is valid.
    let framebuffer =
        context.own("imageless", unsafe { context.device.create_framebuffer(&info, None) }?)?;

    let in_pass = |info: &mut vk::GraphicsPipelineCreateInfo| {
        info.render_pass = *pass;
        info.p_next = std::ptr::null();
    };
    let plain = spoiled_pipeline(context, "plain", in_pass)?;
    let discard = vk::PipelineRasterizationStateCreateInfo::default()
        .rasterizer_discard_enable(true)
        .line_width(1.0);
    let discarding = spoiled_pipeline(context, "discarding", |info| {
        in_pass(info);
        info.stage_count = 1;
        info.p_rasterization_state = &discard;
        info.p_viewport_state = garbage();
        info.p_multisample_state = garbage();
        info.p_color_blend_state = garbage();
    })?;
    let states = &[
        vk::DynamicState::VIEWPORT,
        vk::DynamicState::SCISSOR,
        vk::DynamicState::VERTEX_INPUT_EXT,
    ];
    let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(states);
    let inputless = spoiled_pipeline(context, "inputless", |info| {
        in_pass(info);
        if dynamic_input {
            info.p_dynamic_state = &dynamic;
            info.p_vertex_input_state = garbage();
        }
    })?;

    let views = [*stripes.target.image.view];
    let mut views = vk::RenderPassAttachmentBeginInfo::default().attachments(&views);
    let begin = vk::RenderPassBeginInfo::default()
        .render_pass(*pass)
        .framebuffer(*framebuffer)
        .push_next(&mut views);
    context.run(|commands| {
        render_pass::record(commands, &stripes, begin, vk::SubpassContents::INLINE, || {
            commands.cover(Stripes::EXTENT);
            for (stripe, pipeline) in (0..).zip([&plain, &discarding, &inputless]) {
                commands.bind(pipeline, &stripes.constants());
                if dynamic_input && stripe == 2 {
                    let functions = ext::vertex_input_dynamic_state::Device::new(
                        &context.instance,
                        &context.device,
                    );
                    // SAFETY: the extension is enabled, and both arrays are empty.
                    unsafe {
                        (functions.fp().cmd_set_vertex_input_ext)(
                            commands.handle,
                            0,
                            garbage(),
                            0,
                            garbage(),
                        )
                    };
                }
                draw_stripe(commands, stripe);
            }
        });
    })?;
    stripes.check(0b101)
}

/// With no attachment the blend state is ignored too. An occlusion query shows that something was drawn.
fn no_attachments(context: &Context) -> Result<()> {
    let stripes = Stripes::new(context, "unseen")?;
    let formats = vk::PipelineRenderingCreateInfo {
        p_color_attachment_formats: garbage(),
        ..Default::default()
    };
    let pipeline = spoiled_pipeline(context, "no-attachments", |info| {
        info.stage_count = 1;
        info.p_next = (&raw const formats).cast();
        info.p_color_blend_state = garbage();
    })?;
    let samples = crate::query_pool::Pool::new(context, "samples", vk::QueryType::OCCLUSION, 1)?;
    let rendering = vk::RenderingInfo { p_color_attachments: garbage(), ..Default::default() };
    // SAFETY: whatever is not ignored is valid.
    context.run(|commands| unsafe {
        samples.reset(commands);
        context.device.cmd_begin_rendering(
            commands.handle,
            &rendering.render_area(Stripes::EXTENT.into()).layer_count(1),
        );
        commands.cover(Stripes::EXTENT);
        commands.bind(&pipeline, &stripes.constants());
        samples.count(commands, 0, || commands.draw(18, 1));
        context.device.cmd_end_rendering(commands.handle);
    })?;
    check_eq(
        "samples",
        &samples.results(vk::QueryResultFlags::empty())?,
        &[3 * crate::query_pool::SAMPLES_IN_STRIPE],
    )
}

fn setup() -> Result<vkpin_demo::Setup> {
    Ok(common::setup()?
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, imageless_framebuffer)))
}

pub fn run() -> Result<()> {
    let context = setup()?.feature(feature!(occlusion_query_precise)).build()?;
    descriptors(&context)?;
    buffers_and_commands(&context)?;
    graphics(&context, false)?;
    no_attachments(&context)
}

/// Garbage for a vertex input state that is dynamic. It stands apart because SwiftShader and the validation layer
/// follow this pointer.
pub fn vertex_input() -> Result<()> {
    let context = setup()?
        .extension(ext::vertex_input_dynamic_state::NAME)
        .feature(feature!(
            vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT,
            vertex_input_dynamic_state
        ))
        .build()?;
    graphics(&context, true)
}
