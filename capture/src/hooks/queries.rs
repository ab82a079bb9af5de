//! Queries: digests the results that each run must repeat, and leaves the others out.

use ash::vk::{self, QueryResultFlags as Flags};
use vkpin_driver::{is_query_available, read_query_results};
use vkpin_format::{Fact, limits};
use vkpin_state::writes::Signal;
use vkpin_vulkan::Args;
use vkpin_vulkan::parameters::{CreateQueryPool, GetQueryPoolResults};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::Details;

fn is_deterministic(device: &Device, pool: vk::QueryPool) -> bool {
    matches!(device.table.details(pool), Details::QueryPool(it) if vkpin_state::writes::is_deterministic(it))
}

pub fn create_pool(_: &Device, _: &FullDepth, call: &mut Intercepted, args: Args<CreateQueryPool>) {
    call.details = Details::QueryPool(args.create_info().query_type);
    call.forward_and_record(args);
}

pub fn get_results(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<GetQueryPoolResults>,
) {
    let _waiter = full.memory.waiter();
    call.forward(args);
    let are_all_available = call.result() == vk::Result::SUCCESS;
    if are_all_available
        && !args.flags().contains(Flags::PARTIAL)
        && is_deterministic(device, args.query_pool())
    {
        // SAFETY: the application has just read these queries.
        call.facts.push(Fact::Digest(unsafe { read_query_results(&device.raw, args) }.ok()));
    }
    let (pool, queries) = (
        args.query_pool(),
        args.first_query()..args.first_query().saturating_add(args.query_count()),
    );
    let is_partial =
        call.result() == vk::Result::NOT_READY || args.flags().contains(Flags::PARTIAL);
    let mut seen = Vec::new();
    if is_partial && call.has_succeeded() && args.flags().contains(Flags::WITH_AVAILABILITY) {
        // SAFETY: the application has just read these queries.
        let available =
            queries.filter(|&it| unsafe { is_query_available(&device.raw, pool, it) } == Ok(true));
        let available = Vec::from_iter(available);
        let runs = available.chunk_by(|one, next| one + 1 == *next).take(limits::FACTS - 1);
        seen.extend(runs.map(|run| run[0]..run[0] + run.len() as u32));
        call.facts.extend(
            seen.iter().map(|run| Fact::Available { first: run.start, count: run.len() as u32 }),
        );
    } else if are_all_available {
        seen.push(queries);
    }
    call.record(args);
    let is_seen = |signal: &Signal| {
        matches!(signal, Signal::Queries(written_pool, written)
            if *written_pool == pool && seen.iter().any(|it| it.start < written.end && written.start < it.end))
    };
    if !seen.is_empty() {
        full.memory.collect_after(is_seen, call.thread);
    }
}
