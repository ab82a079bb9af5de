//! Pipelines whose modules, layouts and render pass are gone. Late commands use compatible twins.

use anyhow::Result;
use ash::vk::{self, DescriptorType as Kind};
use vkpin_demo::{
    Context, Descriptor, DescriptorSet, Job, Numbers, Owned, POINTER_USAGE, Pipeline, Stripes,
    shader, stage,
};

use crate::common::{Late, zeros};
use crate::render_pass;

/// Makes four pipelines in one call, and keeps the second and the fourth: `scale` and `offset`.
fn batch(context: &Context) -> Result<[Owned<'_, vk::Pipeline>; 2]> {
    let layout = context.pipeline_layout("batch.layout", &[])?;
    let scale = context.shader_module("scale.shader", shader!("scale.comp"))?;
    let offset = context.shader_module("offset.shader", shader!("offset.comp"))?;
    // Each survivor follows a pipeline of the other shader, so that a mix-up shows.
    let infos = [*offset, *scale, *scale, *offset].map(|module| {
        let stage = stage(vk::ShaderStageFlags::COMPUTE, module);
        vk::ComputePipelineCreateInfo::default().stage(stage).layout(*layout)
    });
    let cache = vk::PipelineCache::null();
    // SAFETY: the create-infos borrow all that they point to.
    let made = unsafe { context.device.create_compute_pipelines(cache, &infos, None) };
    let made = made.map_err(|(_, error)| error)?;
    let own = |index: usize| context.own(&format!("batch.{index}"), made[index]);
    drop([own(0)?, own(2)?]);
    Ok([own(1)?, own(3)?])
}

pub fn compute(context: &Context) -> Result<Late<'_>> {
    let bindings = DescriptorSet::bindings(&[Kind::STORAGE_BUFFER; 2]);
    let bound =
        Job::bound_pipeline(context, *context.empty_set("doomed", &bindings)?.layout)?.handle;
    let [scale, offset] = batch(context)?;
    context.name(*scale, "renamed")?;
    let (job, numbers) = (Job::small(1), Numbers::new(context, "batch.numbers", 1)?);
    let inputs = context.buffer_with("twin.inputs", POINTER_USAGE, &job.inputs())?;

    Ok(Box::new(move || {
        let answers = zeros(context, "twin.answers", job.size())?;
        let set = context.descriptor_set("twin", &[&inputs, &answers].map(Descriptor::storage))?;
        let with_twin = |handle, sets: &[_]| {
            let layout = context.pipeline_layout("twin.pipeline-layout", sets)?;
            anyhow::Ok(Pipeline { handle, layout, bind_point: vk::PipelineBindPoint::COMPUTE })
        };
        let bound = with_twin(bound, &[*set.layout])?;
        let (scale, offset) = (with_twin(scale, &[])?, with_twin(offset, &[])?);
        context.run(|commands| {
            commands.bind_set(&bound, *set);
            job.record_bound(commands, &bound);
            numbers.apply(commands, &scale, 3);
            numbers.apply(commands, &offset, 40);
        })?;
        job.check(&answers.read())?;
        numbers.check(|number| 3 * number + 40)
    }))
}

/// The framebuffer has outlived its render pass too.
pub fn graphics(context: &Context) -> Result<Late<'_>> {
    let stripes = Stripes::new(context, "stripes")?;
    let pass = render_pass::create(context)?;
    let views = [*stripes.target.image.view];
    let info = render_pass::framebuffer_info(*pass).attachments(&views);
    // SAFETY: the create-info borrows the view.
    let framebuffer = unsafe { context.device.create_framebuffer(&info, None) }?;
    let framebuffer = context.own("framebuffer", framebuffer)?;
    let Pipeline { handle, bind_point, .. } =
        context.graphics_pipeline_with("draw", Stripes::GRAPHICS, |info| {
            let info = vk::GraphicsPipelineCreateInfo { p_next: std::ptr::null(), ..info };
            context.create_graphics(vk::PipelineCache::null(), info.render_pass(*pass))
        })?;

    Ok(Box::new(move || {
        let (pass, layout) =
            (render_pass::create(context)?, context.pipeline_layout("draw.twin", &[])?);
        let pipeline = Pipeline { handle, layout, bind_point };
        let begin = vk::RenderPassBeginInfo::default().render_pass(*pass).framebuffer(*framebuffer);
        context.run(|commands| {
            render_pass::record(commands, &stripes, begin, vk::SubpassContents::INLINE, || {
                commands.cover(Stripes::EXTENT);
                commands.bind(&pipeline, &stripes.constants());
                [1, 4, 6].into_iter().for_each(|stripe| render_pass::draw_stripe(commands, stripe));
            })
        })?;
        stripes.check(0b0101_0010)
    }))
}
