//! Query results, read so that two runs can be compared.

use ash::prelude::VkResult;
use ash::vk;
use vkpin_format::Digest;
use vkpin_vulkan::Args;
use vkpin_vulkan::parameters::GetQueryPoolResults;

/// More bytes than the values of any one query take.
const LARGEST_QUERY: u64 = 128;
/// A digest covers so many bytes from the start of the last query. Traces hold such digests, so this is
/// part of the format.
const DIGESTED_TAIL: u64 = 8 * LARGEST_QUERY;
const LARGEST_READ: u64 = 1 << 28;

const _: () = assert!(DIGESTED_TAIL == 1024, "old traces would no longer match");

/// Repeats a `vkGetQueryPoolResults` into zeroed memory, since drivers leave the gaps alone.
/// It does not wait; results that are not ready give `NOT_READY`.
///
/// # Safety
/// The pool is one of `device`, and has the queries that `args` name.
pub unsafe fn read_query_results(
    device: &ash::Device,
    args: Args<GetQueryPoolResults>,
) -> VkResult<Digest> {
    let (count, stride) = (args.query_count(), args.stride());
    let size =
        u64::from(count.saturating_sub(1)).saturating_mul(stride).saturating_add(DIGESTED_TAIL);
    if size > LARGEST_READ {
        return Err(vk::Result::ERROR_OUT_OF_HOST_MEMORY);
    }
    let size = size as usize;
    let mut words = vec![0u64; size.div_ceil(8)];
    let (get, data) = (device.fp_v1_0().get_query_pool_results, words.as_mut_ptr().cast());
    let (pool, first, flags) =
        (args.query_pool(), args.first_query(), args.flags() & !vk::QueryResultFlags::WAIT);
    // SAFETY: the memory has room for each query; the caller vouches for the rest.
    unsafe { get(device.handle(), pool, first, count, size, data, stride, flags) }.result()?;
    Ok(Digest::of(&bytemuck::cast_slice(&words)[..size]))
}

/// Whether a query is available now.
///
/// # Safety
/// The pool is one of `device`, and has this query.
pub unsafe fn is_query_available(
    device: &ash::Device,
    pool: vk::QueryPool,
    query: u32,
) -> VkResult<bool> {
    // SAFETY: by the caller's word.
    unsafe { query_value(device, (pool, query), vk::QueryResultFlags::TYPE_64) }
        .map(|it| it.is_some())
}

/// What a read with these flags gives for one query, and then zeros. `None` if it is not available now.
///
/// # Safety
/// The pool is one of `device`, and has this query.
pub unsafe fn query_value(
    device: &ash::Device,
    (pool, query): (vk::QueryPool, u32),
    flags: vk::QueryResultFlags,
) -> VkResult<Option<[u8; LARGEST_QUERY as usize]>> {
    let mut values = [[0_u64; LARGEST_QUERY as usize / 8]];
    let flags = flags & !(vk::QueryResultFlags::WAIT | vk::QueryResultFlags::PARTIAL);
    // SAFETY: the memory has room for any query; the caller vouches for the rest.
    match unsafe { device.get_query_pool_results(pool, query, &mut values, flags) } {
        Err(vk::Result::NOT_READY) => Ok(None),
        other => other.map(|()| Some(bytemuck::cast(values[0]))),
    }
}
