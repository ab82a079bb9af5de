//! Pools in which all queries are reset early, and all but the last are written early.

use anyhow::Result;
use ash::vk::{self, QueryResultFlags as Flags, QueryType};
use vkpin_demo::{Commands, Context, Stripes, check, check_eq};

use crate::common::Late;
use crate::query_pool::{Pool, SAMPLES_IN_STRIPE};

pub fn occlusion(context: &Context) -> Result<Late<'_>> {
    const DRAWN: [u32; 4] = [1, 5, 3, 7];
    let stripes = Stripes::new(context, "stripes")?;
    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let pool = Pool::new(context, "samples", QueryType::OCCLUSION, 4)?;
    let draw = |commands: &Commands, pool: &Pool, query: u32| {
        pool.count(commands, query, || commands.draw(6 * DRAWN[query as usize], 1))
    };
    context.run(|commands| pool.reset(commands))?;
    context.run(|commands| {
        stripes
            .render(commands, &pipeline, || (0..3).for_each(|query| draw(commands, &pool, query)))
    })?;

    Ok(Box::new(move || {
        let expected = DRAWN.map(|count| u64::from(count * SAMPLES_IN_STRIPE));
        check_eq("early samples, copied", &pool.first_copied(3, Flags::empty())?, &expected[..3])?;
        check_eq("early samples", &pool.first_results(3, Flags::TYPE_64)?, &expected[..3])?;
        context.run(|commands| stripes.render(commands, &pipeline, || draw(commands, &pool, 3)))?;
        check_eq("all samples", &pool.results(Flags::TYPE_64)?, &expected)?;
        let copied = pool.copied::<[u64; 2]>(Flags::WITH_AVAILABILITY)?;
        let copied = Vec::from_iter(copied.into_iter().map(|[value, ready]| (value, ready != 0)));
        check_eq("all samples, copied", &copied, &expected.map(|value| (value, true)))
    }))
}

pub fn timestamps(context: &Context) -> Result<Late<'_>> {
    let pool = Pool::new(context, "timestamps", QueryType::TIMESTAMP, 3)?;
    let handle = *pool.handle;
    // SAFETY: nothing uses the pool yet.
    unsafe { context.device.reset_query_pool(handle, 0, 3) };
    let stamp = move |query| {
        let stage = vk::PipelineStageFlags::BOTTOM_OF_PIPE;
        // SAFETY: the command buffer is recording, and the host has reset the query.
        context.run(|commands| unsafe {
            commands.device.cmd_write_timestamp(commands.handle, stage, handle, query)
        })
    };
    stamp(0)?;
    stamp(1)?;

    Ok(Box::new(move || {
        let copied = pool.first_copied::<u64>(2, Flags::empty())?;
        check_eq("early timestamps", &pool.first_results(2, Flags::TYPE_64)?, &copied)?;
        stamp(2)?;
        let stamps = pool.results::<u64>(Flags::TYPE_64)?;
        check("time passes", stamps[0] > 0 && stamps.is_sorted())?;
        check_eq("all timestamps, copied", &pool.copied(Flags::empty())?, &stamps)
    }))
}
