//! Programs whose course depends on what the driver happens to answer.

use std::thread;
use std::time::Duration;

use anyhow::Result;
use ash::vk;
use vkpin_demo::{
    Arguments, POINTER_USAGE, Presenter, Setup, Stripes, bytes, check_eq, checks_results, feature,
    shader,
};

use crate::common::{TIMELINES, setup};

#[derive(Clone, Copy)]
enum Polled {
    Fence,
    Event,
    Query,
    Semaphore,
    Memory,
}

/// `polls fence|event|query|semaphore|memory`: never blocks, and overwrites a slow shader's inputs as soon as it has seen
/// that the shader is done.
pub fn polls(mut arguments: Arguments) -> Result<()> {
    const ROUNDS: u32 = 5;
    const GROUPS: u32 = 16;
    const TURNS: u32 = 32_000;
    let polled = arguments.scenario(&[
        ("fence", Polled::Fence),
        ("event", Polled::Event),
        ("query", Polled::Query),
        ("semaphore", Polled::Semaphore),
        ("memory", Polled::Memory),
    ])?;
    let context = setup(arguments)?
        .feature(TIMELINES)
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, host_query_reset))
        .build()?;
    let device = &context.device;
    let slow = context.compute_pipeline("slow", shader!("case_slow.comp"), &[])?;
    let pool = context.command_pool("pool", context.queue())?;
    let inputs = context.buffer_with("inputs", POINTER_USAGE, &[1u32; 16])?;
    let timeline = context.semaphore("timeline", vk::SemaphoreType::TIMELINE)?;
    let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP);
    // SAFETY: the create-info is valid, and nothing uses the new queries.
    let queries = unsafe {
        let queries = device.create_query_pool(&info.query_count(ROUNDS), None)?;
        device.reset_query_pool(queries, 0, ROUNDS);
        context.own("queries", queries)?
    };

    let mut rounds = Vec::new();
    for round in 0..ROUNDS {
        let sums =
            context.buffer(&format!("sums.{round}"), POINTER_USAGE, 4 * u64::from(GROUPS))?;
        let fence = context.fence("fence")?;
        // SAFETY: the default create-info is valid.
        let event =
            context.own("event", unsafe { device.create_event(&Default::default(), None) }?)?;
        let commands = [pool.record(|commands| {
            commands.dispatch(&slow, &bytes![inputs.address(), sums.address(), TURNS], GROUPS);
            let end = vk::PipelineStageFlags::BOTTOM_OF_PIPE;
            // SAFETY: the command buffer is recording, and the query has been reset.
            unsafe {
                device.cmd_set_event(commands.handle, *event, end);
                device.cmd_write_timestamp(commands.handle, end, *queries, round);
            }
        })?];
        let (semaphores, value) = ([*timeline], [u64::from(round) + 1]);
        let mut values = vk::TimelineSemaphoreSubmitInfo::default().signal_semaphore_values(&value);
        let submit = vk::SubmitInfo::default()
            .command_buffers(&commands)
            .signal_semaphores(&semaphores)
            .push_next(&mut values);
        context.submit(context.queue(), submit, *fence)?;

        // SAFETY: the objects are alive, and there is room for one result.
        poll(|| unsafe {
            Ok(match polled {
                Polled::Fence => device.get_fence_status(*fence)?,
                Polled::Event => device.get_event_status(*event)?,
                Polled::Semaphore => device.get_semaphore_counter_value(*timeline)? >= value[0],
                Polled::Memory => sums.read::<u32>().iter().all(|&sum| sum != 0),
                Polled::Query => {
                    let wide = vk::QueryResultFlags::TYPE_64;
                    device.get_query_pool_results(*queries, round, &mut [0u64], wide).is_ok()
                }
            })
        })?;
        inputs.write(0, &[round + 2; 16]);
        rounds.push((sums, fence, event));
    }
    for (input, (sums, fence, _)) in (1..).zip(&rounds) {
        context.wait(**fence)?;
        check_eq(&sums.name, &sums.read(), &[input * TURNS; GROUPS as usize])?;
    }
    Ok(())
}

/// Gives up at once on a driver that runs nothing, where no event or query ever changes.
fn poll(is_done: impl Fn() -> Result<bool>) -> Result<()> {
    while !is_done()? && checks_results() {
        thread::sleep(Duration::from_micros(100));
    }
    Ok(())
}

/// Presents eight frames, no two alike, in whichever images it is given.
pub fn frames(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    let setup = Setup::presenting("cases", vk::API_VERSION_1_3, true)?;
    let context = setup.device_addresses().dynamic_rendering().build()?;
    let stripes = Stripes::new(&context, "stripes")?;
    let pipeline = context.graphics_pipeline("stripes", Stripes::GRAPHICS)?;
    let presenter = Presenter::new(&context, Stripes::EXTENT)?;
    for frame in 0..8 {
        stripes.recolor(frame);
        presenter.frame(&stripes.target.image, |commands| {
            stripes.render(commands, &pipeline, || commands.draw(6 * Stripes::COUNT, 1));
        })?;
        stripes.check(0xff)?;
    }
    Ok(())
}
