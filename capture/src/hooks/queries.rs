//! Queries: digests the results that each run must repeat, and leaves the others out.

use ash::vk::{self, QueryResultFlags as Flags};
use vkpin_driver::{LARGEST_QUERY, read_query_results};
use vkpin_format::Fact;
use vkpin_vulkan::Args;
use vkpin_vulkan::parameters::{
    CmdCopyQueryPoolResults, CmdCopyQueryPoolResultsToMemoryKHR, CreateQueryPool,
    GetQueryPoolResults,
};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::Details;
use crate::memory::Exclusion;

/// Timestamps are not, nor are pipeline statistics, which Vulkan lets a GPU count differently each time.
fn is_deterministic(device: &Device, pool: vk::QueryPool) -> bool {
    use vk::QueryType as Type;
    let Details::QueryPool(query_type) = device.table.details(pool) else { return false };
    !matches!(query_type, Type::TIMESTAMP | Type::PIPELINE_STATISTICS)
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
    call.forward(args);
    let are_all_available = call.result() == vk::Result::SUCCESS;
    if are_all_available
        && !args.flags().contains(Flags::PARTIAL)
        && is_deterministic(device, args.query_pool())
    {
        // SAFETY: the application has just read these queries.
        call.facts.push(Fact::Digest(unsafe { read_query_results(&device.raw, args) }.ok()));
    }
    call.record(args);
    if are_all_available {
        full.memory.collect(call.thread);
    } else if args.flags().contains(Flags::WITH_AVAILABILITY) {
        // The application may see that some are.
        full.memory.collect_if_idle(call.thread);
    }
}

/// How many bytes a copy of queries writes, if they can differ in each run.
fn volatile_bytes(
    device: &Device,
    pool: vk::QueryPool,
    count: u32,
    stride: u64,
    flags: Flags,
) -> Option<u64> {
    // Without waiting, what is copied depends on timing.
    if count == 0 || (is_deterministic(device, pool) && flags.contains(Flags::WAIT)) {
        return None;
    }
    let last = if count > 1 || stride > 0 { stride.clamp(8, LARGEST_QUERY) } else { LARGEST_QUERY };
    Some(u64::from(count - 1).saturating_mul(stride).saturating_add(last))
}

pub fn copy_results(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyQueryPoolResults>,
) {
    call.forward(args);
    if let Some(size) =
        volatile_bytes(device, args.query_pool(), args.query_count(), args.stride(), args.flags())
    {
        let range = args.dst_offset()..args.dst_offset().saturating_add(size);
        full.memory.lock().exclusions.add(args.dst_buffer(), range, Exclusion::Volatile);
    }
    call.record(args);
}

pub fn copy_results_to_memory(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdCopyQueryPoolResultsToMemoryKHR>,
) {
    call.forward(args);
    let (range, flags) = (args.dst_range(), args.query_result_flags());
    if let Some(size) =
        volatile_bytes(device, args.query_pool(), args.query_count(), range.stride, flags)
    {
        full.memory.lock().exclusions.add_at(
            range.address,
            size.min(range.size),
            Exclusion::Volatile,
        );
    }
    call.record(args);
}
