//! Occlusion, statistics and timestamp queries, each read by the host and copied into a mapped buffer.

use anyhow::Result;
use ash::vk::{self, QueryResultFlags as Flags, QueryType};
use vkpin_demo::{Numbers, Stripes, check, check_eq, feature, shader};

use crate::common::setup;
use crate::query_pool::{Pool, SAMPLES_IN_STRIPE};

pub fn run() -> Result<()> {
    let mut setup = setup()?
        .feature(feature!(occlusion_query_precise))
        .feature(feature!(vk::PhysicalDeviceVulkan12Features, host_query_reset));
    let has_statistics = setup.supports(feature!(pipeline_statistics_query));
    match has_statistics {
        true => setup = setup.feature(feature!(pipeline_statistics_query)),
        false => eprintln!("note: leaving out what needs pipelineStatisticsQuery"),
    }
    let context = setup.build()?;
    let stripes = Stripes::new(&context, "stripes")?;
    let draw = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let samples = Pool::new(&context, "samples", QueryType::OCCLUSION, 3)?;
    let times = Pool::new(&context, "timestamps", QueryType::TIMESTAMP, 2)?;
    // SAFETY: nothing uses the pool yet.
    unsafe { context.device.reset_query_pool(*times.handle, 0, 2) };

    let drawn = [1, 5, 3];
    context.run(|commands| {
        // SAFETY: the host has reset both queries.
        let stamp = |stage, query| unsafe {
            context.device.cmd_write_timestamp(commands.handle, stage, *times.handle, query)
        };
        samples.reset(commands);
        stamp(vk::PipelineStageFlags::TOP_OF_PIPE, 0);
        stripes.render(commands, &draw, || {
            (0..).zip(drawn).for_each(|(query, count)| {
                samples.count(commands, query, || commands.draw(6 * count, 1))
            });
        });
        stamp(vk::PipelineStageFlags::BOTTOM_OF_PIPE, 1);
    })?;
    stripes.check(0b1_1111)?;

    let expected = drawn.map(|count| count * SAMPLES_IN_STRIPE);
    check_eq("32-bit samples", &samples.results(Flags::empty())?, &expected)?;
    // Any availability but zero means yes, and the stride leaves a third value alone.
    let expected = drawn.map(|count| (u64::from(count * SAMPLES_IN_STRIPE), true, 0));
    let unpack = |results: Vec<[u64; 3]>| {
        Vec::from_iter(results.into_iter().map(|[value, ready, gap]| (value, ready != 0, gap)))
    };
    check_eq(
        "64-bit samples",
        &unpack(samples.results(Flags::TYPE_64 | Flags::WITH_AVAILABILITY)?),
        &expected,
    )?;
    check_eq("copied samples", &unpack(samples.copied(Flags::WITH_AVAILABILITY)?), &expected)?;
    let stamps = times.results::<u64>(Flags::TYPE_64)?;
    check("time passes", stamps[0] > 0 && stamps[0] <= stamps[1])?;
    check_eq("copied timestamps", &times.copied(Flags::empty())?, &stamps)?;

    if has_statistics {
        let statistics = Pool::new(&context, "statistics", QueryType::PIPELINE_STATISTICS, 2)?;
        let numbers = Numbers::new(&context, "numbers", 1)?;
        let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
        context.run(|commands| {
            statistics.reset(commands);
            // Lavapipe crashes if a query for compute invocations begins with no compute pipeline bound.
            commands.bind(&scale, &[]);
            stripes
                .render(commands, &draw, || statistics.count(commands, 0, || commands.draw(24, 2)));
            statistics.count(commands, 1, || numbers.apply(commands, &scale, 2));
        })?;
        let expected = [[48, 0], [0, u64::from(Numbers::COUNT)]];
        check_eq("statistics", &statistics.results(Flags::TYPE_64)?, &expected)?;
        check_eq("copied statistics", &statistics.copied(Flags::empty())?, &expected)?;
    }
    Ok(())
}
