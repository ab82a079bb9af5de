//! Secondary command buffers: outside rendering, within a render pass, and within dynamic rendering.

use anyhow::Result;
use ash::vk::{self, CommandBufferUsageFlags as Usage};
use vkpin_demo::{
    COLOR_FORMAT, CommandPool, Commands, Context, Numbers, Pipeline, Stripes, shader,
};

use crate::common::setup;
use crate::render_pass::{self, draw_stripe};

fn execute(commands: &Commands, secondaries: &[vk::CommandBuffer]) {
    // SAFETY: the command buffer is recording, and the secondary ones are recorded for this place.
    unsafe { commands.device.cmd_execute_commands(commands.handle, secondaries) };
}

/// One secondary runs twice in a submission, and the other is recorded anew for the next.
fn compute(context: &Context, pool: &CommandPool) -> Result<()> {
    let numbers = Numbers::new(context, "numbers", 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    let inheritance = vk::CommandBufferInheritanceInfo::default();
    let begin = vk::CommandBufferBeginInfo::default()
        .flags(Usage::SIMULTANEOUS_USE)
        .inheritance_info(&inheritance);
    let triple = pool.allocate(vk::CommandBufferLevel::SECONDARY)?;
    let add = pool.allocate(vk::CommandBufferLevel::SECONDARY)?;
    pool.record_into(triple, &begin, |commands| numbers.apply(commands, &scale, 3))?;
    for term in [5, 70] {
        pool.record_into(add, &begin, |commands| numbers.apply(commands, &offset, term))?;
        context.run(|commands| execute(commands, &[triple, add, triple]))?;
    }
    numbers.check(|number| ((number * 3 + 5) * 9 + 70) * 3)
}

/// A secondary for each stripe in `which`.
fn record_stripes(
    pool: &CommandPool,
    inheritance: &vk::CommandBufferInheritanceInfo,
    stripes: &Stripes,
    pipeline: &Pipeline,
    which: &[u32],
) -> Result<Vec<vk::CommandBuffer>> {
    let begin = vk::CommandBufferBeginInfo::default()
        .flags(Usage::RENDER_PASS_CONTINUE)
        .inheritance_info(inheritance);
    let record = |&stripe| {
        let secondary = pool.allocate(vk::CommandBufferLevel::SECONDARY)?;
        pool.record_into(secondary, &begin, |commands| {
            commands.cover(Stripes::EXTENT);
            commands.bind(pipeline, &stripes.constants());
            draw_stripe(commands, stripe);
        })?;
        Ok(secondary)
    };
    which.iter().map(record).collect()
}

fn in_render_pass(context: &Context, pool: &CommandPool) -> Result<()> {
    let stripes = Stripes::new(context, "pass")?;
    let pass = render_pass::create(context)?;
    let views = [*stripes.target.image.view];
    let info = render_pass::framebuffer_info(*pass).attachments(&views);
    // SAFETY: the create-info borrows the view.
    let framebuffer =
        context.own("framebuffer", unsafe { context.device.create_framebuffer(&info, None) }?)?;
    let pipeline = context.graphics_pipeline_with("pass.draw", Stripes::GRAPHICS, |info| {
        context.create_graphics(
            vk::PipelineCache::null(),
            vk::GraphicsPipelineCreateInfo { p_next: std::ptr::null(), render_pass: *pass, ..info },
        )
    })?;
    let inheritance =
        vk::CommandBufferInheritanceInfo::default().render_pass(*pass).framebuffer(*framebuffer);
    let secondaries = record_stripes(pool, &inheritance, &stripes, &pipeline, &[0, 3, 6])?;
    let begin = vk::RenderPassBeginInfo::default().render_pass(*pass).framebuffer(*framebuffer);
    let contents = vk::SubpassContents::SECONDARY_COMMAND_BUFFERS;
    context.run(|commands| {
        render_pass::record(commands, &stripes, begin, contents, || execute(commands, &secondaries))
    })?;
    stripes.check(0b0100_1001)
}

fn in_dynamic_rendering(context: &Context, pool: &CommandPool) -> Result<()> {
    let stripes = Stripes::new(context, "dynamic")?;
    let pipeline = context.graphics_pipeline("dynamic.draw", Stripes::GRAPHICS)?;
    let mut rendering = vk::CommandBufferInheritanceRenderingInfo::default()
        .color_attachment_formats(&[COLOR_FORMAT])
        .rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let inheritance = vk::CommandBufferInheritanceInfo::default().push_next(&mut rendering);
    let secondaries = record_stripes(pool, &inheritance, &stripes, &pipeline, &[7, 1])?;
    let flags = vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS;
    context.run(|commands| {
        commands
            .render_with(flags, &stripes.target, None, [0.0; 4], || execute(commands, &secondaries))
    })?;
    stripes.check(0b1000_0010)
}

pub fn run() -> Result<()> {
    let context = setup()?.build()?;
    let pool = context.command_pool("secondaries", context.queue())?;
    compute(&context, &pool)?;
    in_render_pass(&context, &pool)?;
    in_dynamic_rendering(&context, &pool)
}
