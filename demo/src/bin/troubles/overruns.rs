//! One overrun, by each kind of pipeline that a checker has to treat in a way of its own.

use anyhow::Result;
use vkpin_bindings::vk;
use vkpin_demo::{
    Arguments, Buffer, Context, Memory, POINTER_USAGE, Setup, Stripes, bytes, feature, function,
    shader, spirv_words,
};

type Way = fn(Setup) -> Result<()>;

/// `overrun vertex|descriptor-buffer|descriptor-heap|loop-header`
pub fn run(mut arguments: Arguments) -> Result<()> {
    let ways: [(_, Way); 4] = [
        ("vertex", vertex),
        ("descriptor-buffer", with_buffers),
        ("descriptor-heap", with_heaps),
        ("loop-header", in_loop_header),
    ];
    let way = arguments.scenario(&ways)?;
    arguments.finish()?;
    way(Setup::new("troubles", vk::API_VERSION_1_3)?.device_addresses())
}

/// Four words, in an allocation that has room for the overrun.
fn short(context: &Context) -> Result<(Buffer<'_>, Memory<'_>)> {
    let buffer = context.unbound_buffer("short", POINTER_USAGE, 16)?;
    let needs = buffer.requirements().size(4096);
    let memory = context.allocate("room", needs, vk::MemoryAllocateFlags::DEVICE_ADDRESS)?;
    buffer.bind(&memory, 0)?;
    memory.write(0, &[0u32; 16]);
    Ok((buffer, memory))
}

fn vertex(setup: Setup) -> Result<()> {
    let context = setup.dynamic_rendering().build()?;
    let (short, stripes) = (short(&context)?, Stripes::new(&context, "stripes")?);
    let pipeline = context.graphics_pipeline("stripes", Stripes::GRAPHICS)?;
    context.run(|commands| {
        stripes.render(commands, &pipeline, || {
            commands.push(*pipeline.layout, &bytes![short.0.address()]);
            commands.draw(5 * 6, 1)
        })
    })
}

fn with_buffers(setup: Setup) -> Result<()> {
    let context = (setup.extension(ash::ext::descriptor_buffer::NAME))
        .feature(feature!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer))
        .build()?;
    let short = short(&context)?;
    let scale = context.compute_pipeline_with("scale", shader!("scale.comp"), &[], |info| {
        let info = info.flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT);
        context.create_compute(vk::PipelineCache::null(), info)
    })?;
    context.run(|commands| commands.dispatch(&scale, &bytes![short.0.address(), 2u32], 5))
}

fn with_heaps(setup: Setup) -> Result<()> {
    let context = (setup.extension(ash::khr::maintenance5::NAME))
        .feature(feature!(vk::PhysicalDeviceMaintenance5FeaturesKHR, maintenance5))
        .extension(c"VK_EXT_descriptor_heap")
        .feature(feature!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap))
        .build()?;
    let short = short(&context)?;
    let scale = context.compute_pipeline_with("scale", shader!("scale.comp"), &[], |info| {
        let mut flags = vk::PipelineCreateFlags2CreateInfoKHR::default()
            .flags(vk::PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT);
        let info = vk::ComputePipelineCreateInfo::default().stage(info.stage).push_next(&mut flags);
        context.create_compute(vk::PipelineCache::null(), info)
    })?;
    let push = function!(context, vkCmdPushDataEXT: vk::PFN_vkCmdPushDataEXT)?;
    let constants = bytes![short.0.address(), 2u32];
    let (address, size) = (constants.as_ptr().cast(), constants.len());
    let data = vk::HostAddressRangeConstEXT { address, size, ..Default::default() };
    context.run(|commands| {
        // SAFETY: the command buffer is recording, and the constants are alive.
        unsafe { push(commands.handle, &vk::PushDataInfoEXT { data, ..Default::default() }) };
        commands.dispatch(&scale, &[], 5)
    })
}

/// Moves the body of the shader's one loop into the loop's header, as an optimiser does.
fn merge_into_header(code: &[u8]) -> Vec<u32> {
    const LOOP_MERGE: u32 = 246;
    const BRANCH: u32 = 249;
    let words = spirv_words(code);
    let next = |at: usize| at + (words[at] >> 16) as usize;
    let find = |from, opcode| {
        let mut starts = std::iter::successors(Some(from), |&at| Some(next(at)));
        starts.find(|&at| words[at] & 0xffff == opcode).expect("the starts never end")
    };
    let merge = find(5, LOOP_MERGE);
    // A branch to the body and the body's label lie between them.
    let body = next(next(next(merge)));
    let end = find(body, BRANCH);
    [&words[..merge], &words[body..end], &words[merge..next(merge)], &words[end..]].concat()
}

fn in_loop_header(setup: Setup) -> Result<()> {
    let context = setup.build()?;
    let (short, code) = (short(&context)?, merge_into_header(shader!("looped.comp")));
    let looped = context.compute_pipeline("looped", bytemuck::cast_slice(&code), &[])?;
    context.run(|commands| commands.dispatch(&looped, &bytes![short.0.address(), 5u32], 1))
}
