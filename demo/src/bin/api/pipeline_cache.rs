//! Fills a pipeline cache on one device, and loads its bytes on a second. Graphics pipelines come from libraries.

use anyhow::{Result, ensure};
use ash::vk::{self, GraphicsPipelineLibraryFlagsEXT as Part};
use ash::{ext, khr};
use vkpin_demo::{COLOR_FORMAT, Context, Numbers, Owned, Stripes, feature, shader};

use crate::common::setup;

fn cache<'a>(
    context: &'a Context,
    name: &str,
    data: &[u8],
) -> Result<Owned<'a, vk::PipelineCache>> {
    let info = vk::PipelineCacheCreateInfo::default().initial_data(data);
    // SAFETY: the data is empty, or came from this driver.
    context.own(name, unsafe { context.device.create_pipeline_cache(&info, None) }?)
}

/// Asks for creation feedback, which the driver writes through pointers in the create-info.
fn compute(context: &Context, name: &str, cache: vk::PipelineCache) -> Result<()> {
    let unwritten = vk::PipelineCreationFeedback::default()
        .flags(vk::PipelineCreationFeedbackFlags::from_raw(!0));
    let (mut whole, mut stages) = (unwritten, [unwritten]);
    let pipeline = context.compute_pipeline_with(
        &format!("{name}.scale"),
        shader!("scale.comp"),
        &[],
        |info| {
            let mut feedback = vk::PipelineCreationFeedbackCreateInfo::default()
                .pipeline_creation_feedback(&mut whole)
                .pipeline_stage_creation_feedbacks(&mut stages);
            context.create_compute(cache, { info }.push_next(&mut feedback))
        },
    )?;
    ensure!(whole.flags != unwritten.flags, "the creation feedback was not written");
    let numbers = Numbers::new(context, &format!("{name}.numbers"), 1)?;
    context.run(|commands| numbers.apply(commands, &pipeline, 9))?;
    numbers.check(|number| 9 * number)
}

/// Makes a library of each part of a whole pipeline's create-info, and links them.
fn graphics(context: &Context, name: &str, cache: vk::PipelineCache) -> Result<()> {
    let mut libraries = Vec::new();
    let pipeline =
        context.graphics_pipeline_with(&format!("{name}.linked"), Stripes::GRAPHICS, |whole| {
            for (part, first_stage, stage_count) in [
                (Part::VERTEX_INPUT_INTERFACE, 0, 0),
                (Part::PRE_RASTERIZATION_SHADERS, 0, 1),
                (Part::FRAGMENT_SHADER, 1, 1),
                (Part::FRAGMENT_OUTPUT_INTERFACE, 0, 0),
            ] {
                let mut rendering = vk::PipelineRenderingCreateInfo::default()
                    .color_attachment_formats(&[COLOR_FORMAT]);
                let mut library = vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(part);
                let p_stages = whole.p_stages.wrapping_add(first_stage);
                let info = vk::GraphicsPipelineCreateInfo {
                    p_next: std::ptr::null(),
                    p_stages,
                    stage_count,
                    ..whole
                }
                .flags(vk::PipelineCreateFlags::LIBRARY_KHR)
                .push_next(&mut rendering)
                .push_next(&mut library);
                libraries.push(
                    context
                        .own(&format!("{name}.{part:?}"), context.create_graphics(cache, info)?)?,
                );
            }
            let handles: Vec<_> = libraries.iter().map(|library| **library).collect();
            let mut link = vk::PipelineLibraryCreateInfoKHR::default().libraries(&handles);
            context.create_graphics(
                cache,
                vk::GraphicsPipelineCreateInfo::default().layout(whole.layout).push_next(&mut link),
            )
        })?;
    let stripes = Stripes::new(context, &format!("{name}.stripes"))?;
    context.run(|commands| stripes.render(commands, &pipeline, || commands.draw(36, 1)))?;
    stripes.check(0b11_1111)
}

pub fn run() -> Result<()> {
    let setup = setup()?
        .extension(khr::pipeline_library::NAME)
        .extension(ext::graphics_pipeline_library::NAME)
        .feature(feature!(
            vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT,
            graphics_pipeline_library
        ));
    let mut saved = Vec::new();
    for name in ["cold", "warm"] {
        let context = setup.build()?;
        let [all, drawing] = [cache(&context, "all", &saved)?, cache(&context, "drawing", &saved)?];
        compute(&context, name, *all)?;
        graphics(&context, name, *drawing)?;
        // SAFETY: both caches are alive, and no other thread uses them.
        saved = unsafe {
            context.device.merge_pipeline_caches(*all, &[*drawing])?;
            context.device.get_pipeline_cache_data(*all)?
        };
        ensure!(
            saved.get(16..32) == Some(&context.properties.pipeline_cache_uuid),
            "the cache has a wrong header"
        );
    }
    Ok(())
}
