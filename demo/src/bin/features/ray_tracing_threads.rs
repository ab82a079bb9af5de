//! Compiles ray tracing pipelines on several threads at once, then uses them all. The order in which they get their
//! shader group handles is left to chance.

use std::sync::Barrier;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Context, Numbers, Pipeline, bytes, shader, stage};

use crate::binding_table::{BindingTable, compile, enable_ray_tracing, general_group};
use crate::common::setup;

/// For each thread's pipeline, what its callable shaders multiply by.
const FACTORS: [&[u32]; 4] = [&[2, 3, 5], &[7], &[11, 13, 17, 19], &[23, 29]];

fn pipeline<'a>(context: &'a Context, name: &str, factors: &[u32]) -> Result<Pipeline<'a>> {
    let layout = context.pipeline_layout(&format!("{name}.layout"), &[])?;
    let generation = context.shader_module(&format!("{name}.generation"), shader!("calls.rgen"))?;
    let callable = context.shader_module(&format!("{name}.callable"), shader!("calls.rcall"))?;
    let entry = [vk::SpecializationMapEntry { constant_id: 0, offset: 0, size: 4 }];
    let constants = vk::SpecializationInfo::default().map_entries(&entry);
    let constants: Vec<_> =
        factors.iter().map(|factor| constants.data(bytemuck::bytes_of(factor))).collect();
    let mut stages = vec![stage(vk::ShaderStageFlags::RAYGEN_KHR, *generation)];
    stages.extend(constants.iter().map(|each| {
        stage(vk::ShaderStageFlags::CALLABLE_KHR, *callable).specialization_info(each)
    }));
    let groups: Vec<_> = (0..stages.len() as u32).map(general_group).collect();
    let info = vk::RayTracingPipelineCreateInfoKHR::default()
        .stages(&stages)
        .groups(&groups)
        .layout(*layout);
    let handle = context.own(name, compile(context, info.max_pipeline_ray_recursion_depth(1))?)?;
    Ok(Pipeline { handle, layout, bind_point: vk::PipelineBindPoint::RAY_TRACING_KHR })
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = &enable_ray_tracing(setup(arguments)?).build()?;
    let start = &Barrier::new(FACTORS.len());
    let pipelines = std::thread::scope(|scope| {
        let spawn = |(index, factors)| {
            scope.spawn(move || {
                start.wait();
                pipeline(context, &format!("pipeline.{index}"), factors)
            })
        };
        let threads: Vec<_> = FACTORS.into_iter().enumerate().map(spawn).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().expect("a thread panicked"))
            .collect::<Result<Vec<_>>>()
    })?;

    for (index, (pipeline, factors)) in pipelines.iter().zip(FACTORS).enumerate() {
        let callables: Vec<_> = (1..=factors.len()).map(|group| (group, 0)).collect();
        let table = BindingTable::new(
            context,
            &format!("table.{index}"),
            pipeline,
            [&[(0, 0)], &[], &[], &callables],
        )?;
        let numbers = Numbers::new(context, &format!("numbers.{index}"), 1)?;
        context.run(|commands| {
            commands.bind(pipeline, &bytes![numbers.buffer.address(), factors.len() as u32]);
            table.trace(commands, Numbers::COUNT, 1);
        })?;
        numbers.check(|number| number * factors[number as usize % factors.len()])?;
    }
    Ok(())
}
