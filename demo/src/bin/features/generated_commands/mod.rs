//! A shader writes command sequences, each of which picks a pipeline, pushes a pointer and dispatches. They run once
//! as they are and once after explicit preprocessing.

mod bindings;

use std::ptr::{from_ref, null};

use anyhow::Result;
use ash::{khr, vk};
use bindings::*;
use vkpin_demo::{
    Arguments, Buffer, Context, Numbers, Owned, POINTER_USAGE, PUSH_CONSTANTS, Pipeline, bytes,
    feature, shader,
};

use crate::common::setup;

const SEQUENCES: u32 = 4;
/// More than there are, so that the count in the buffer matters.
const MAX_SEQUENCES: u32 = 6;
// The layout of `Stream` in `sequences.comp`.
const HEADER: u64 = 16;
const STRIDE: u32 = 32;
const STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::COMPUTE;

fn bindable<'a>(context: &'a Context, name: &str, code: &[u8]) -> Result<Pipeline<'a>> {
    context.compute_pipeline_with(name, code, &[], |info| {
        let mut flags = vk::PipelineCreateFlags2CreateInfoKHR::default().flags(INDIRECT_BINDABLE);
        context.create_compute(vk::PipelineCache::null(), { info }.push_next(&mut flags))
    })
}

fn execution_set<'a>(
    context: &'a Context,
    [first, second]: [&Pipeline; 2],
) -> Result<Owned<'a, ExecutionSet>> {
    let (functions, device) = (Functions::new(context), context.device.handle());
    let pipelines =
        ExecutionSetPipelineInfo { initial: *first.handle, max_pipelines: 2, ..Default::default() };
    let info =
        ExecutionSetCreateInfo { kind: PIPELINES, pipelines: &pipelines, ..Default::default() };
    let write = WritePipeline { index: 1, pipeline: *second.handle, ..Default::default() };
    let mut set = ExecutionSet::default();
    // SAFETY: the create-info points to a local, and both pipelines are bindable and have the same layout.
    unsafe {
        (functions.create_set)(device, &info, null(), &mut set).result()?;
        (functions.update_set)(device, set, 1, &write);
    }
    context.own("pipelines", set)
}

fn commands_layout<'a>(
    context: &'a Context,
    pipeline: &Pipeline,
    flags: u32,
) -> Result<Owned<'a, CommandsLayout>> {
    let choice = ExecutionSetToken { kind: PIPELINES, stages: STAGES };
    let constants = PUSH_CONSTANTS.size(12);
    let tokens = [
        Token {
            kind: EXECUTION_SET_TOKEN,
            data: from_ref(&choice).cast(),
            offset: 0,
            ..Default::default()
        },
        Token {
            kind: PUSH_CONSTANT_TOKEN,
            data: from_ref(&constants).cast(),
            offset: 4,
            ..Default::default()
        },
        Token { kind: DISPATCH_TOKEN, offset: 16, ..Default::default() },
    ];
    let info = LayoutCreateInfo {
        flags,
        stages: STAGES,
        stride: STRIDE,
        pipeline_layout: *pipeline.layout,
        token_count: tokens.len() as u32,
        tokens: tokens.as_ptr(),
        ..Default::default()
    };
    let mut layout = CommandsLayout::default();
    // SAFETY: the create-info and its tokens point to locals.
    unsafe {
        (Functions::new(context).create_layout)(context.device.handle(), &info, null(), &mut layout)
    }
    .result()?;
    context.own("sequence", layout)
}

fn preprocess_buffer<'a>(
    context: &'a Context,
    name: &str,
    set: ExecutionSet,
    layout: CommandsLayout,
) -> Result<(Buffer<'a>, vkpin_demo::Memory<'a>)> {
    let info =
        MemoryRequirementsInfo { set, layout, max_sequences: MAX_SEQUENCES, ..Default::default() };
    let mut needs = vk::MemoryRequirements2::default();
    // SAFETY: the set and the layout are alive.
    unsafe {
        (Functions::new(context).memory_requirements)(context.device.handle(), &info, &mut needs)
    };
    let needs = needs.memory_requirements;
    let mut usage = vk::BufferUsageFlags2CreateInfoKHR::default()
        .usage(PREPROCESS_BUFFER | vk::BufferUsageFlags2KHR::SHADER_DEVICE_ADDRESS);
    let buffer = context.buffer_from(
        name,
        &vk::BufferCreateInfo::default().size(needs.size).push_next(&mut usage),
    )?;
    let mut requirements = buffer.requirements();
    requirements.memory_type_bits &= needs.memory_type_bits;
    let memory = context.allocate(
        &format!("{name}.memory"),
        requirements,
        vk::MemoryAllocateFlags::DEVICE_ADDRESS,
    )?;
    buffer.bind(&memory, 0)?;
    Ok((buffer, memory))
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .extension(NAME)
        .extension(khr::maintenance5::NAME)
        .feature(feature!(Features, device_generated_commands))
        .feature(feature!(vk::PhysicalDeviceMaintenance5FeaturesKHR, maintenance5))
        .build()?;
    let functions = Functions::new(&context);
    let scale = bindable(&context, "scale", shader!("scale.comp"))?;
    let offset = bindable(&context, "offset", shader!("offset.comp"))?;
    let set = execution_set(&context, [&scale, &offset])?;
    let generate = context.compute_pipeline("generate", shader!("sequences.comp"), &[])?;

    for (name, explicit) in [("implicit", false), ("explicit", true)] {
        let numbers = (0..SEQUENCES)
            .map(|index| Numbers::new(&context, &format!("{name}.numbers.{index}"), 100 * index));
        let numbers = numbers.collect::<Result<Vec<_>>>()?;
        let addresses: Vec<_> = numbers.iter().map(|each| each.buffer.address()).collect();
        let table = context.buffer_with(&format!("{name}.table"), POINTER_USAGE, &addresses)?;
        let stream_size = u64::from(MAX_SEQUENCES * STRIDE);
        let usage = POINTER_USAGE | vk::BufferUsageFlags::INDIRECT_BUFFER;
        let stream = context.buffer(&format!("{name}.stream"), usage, HEADER + stream_size)?;
        let constants = bytes![table.address(), stream.address(), Numbers::COUNT];
        context.run(|commands| commands.dispatch(&generate, &constants, SEQUENCES))?;

        let layout =
            commands_layout(&context, &scale, if explicit { EXPLICIT_PREPROCESS } else { 0 })?;
        let preprocess = preprocess_buffer(&context, &format!("{name}.preprocess"), *set, *layout)?;
        let info = CommandsInfo {
            stages: STAGES,
            set: *set,
            layout: *layout,
            stream: stream.address() + HEADER,
            stream_size,
            preprocess: preprocess.0.address(),
            preprocess_size: preprocess.0.size,
            max_sequences: MAX_SEQUENCES,
            sequence_count: stream.address(),
            ..Default::default()
        };
        let pool = context.command_pool("state", context.queue())?;
        let state = pool.allocate(vk::CommandBufferLevel::PRIMARY)?;
        let mut outcome = Ok(());
        // Preprocessing reads the state of a second command buffer, which must be recording.
        pool.record_into(state, &Default::default(), |state| {
            state.bind(&scale, &[]);
            // SAFETY: the set's initial pipeline is bound in both, and the info's ranges lie within their buffers.
            outcome = context.run(|commands| unsafe {
                if explicit {
                    (functions.preprocess)(commands.handle, &info, state.handle);
                    commands.barrier();
                }
                commands.bind(&scale, &[]);
                (functions.execute)(commands.handle, explicit.into(), &info);
            });
        })?;
        outcome?;
        for (index, each) in (0..).zip(&numbers) {
            each.check(
                |number| if index % 2 == 0 { number * (10 + index) } else { number + 10 + index },
            )?;
        }
    }
    Ok(())
}
