//! Query results, read so that two runs can be compared.

use ash::prelude::VkResult;
use ash::vk::{self, Handle};
use vkpin_format::Digest;
use vkpin_format::schema::Arguments;

/// More than the values of any one query take.
const LARGEST_QUERY: usize = 1024;
const LARGEST_READ: usize = 1 << 28;

/// Repeats a `vkGetQueryPoolResults` into zeroed memory, since drivers leave the gaps alone.
/// It does not wait; results that are not ready give `NOT_READY`.
///
/// # Safety
/// The pool in `arguments` is one of `device`, and has the queries that they name.
pub unsafe fn read_query_results(device: &ash::Device, arguments: &Arguments) -> VkResult<Digest> {
    let &[_, pool, first, count, _, _, stride, flags, ..] = arguments;
    let size =
        (count.saturating_sub(1).saturating_mul(stride) as usize).saturating_add(LARGEST_QUERY);
    if size > LARGEST_READ {
        return Err(vk::Result::ERROR_OUT_OF_HOST_MEMORY);
    }
    let mut words = vec![0u64; size.div_ceil(8)];
    let flags = vk::QueryResultFlags::from_raw(flags as u32) & !vk::QueryResultFlags::WAIT;
    let (pool, data) = (vk::QueryPool::from_raw(pool), words.as_mut_ptr().cast());
    // SAFETY: the memory has room for each query, and is then viewed as the bytes that it is.
    unsafe {
        (device.fp_v1_0().get_query_pool_results)(
            device.handle(),
            pool,
            first as u32,
            count as u32,
            size,
            data,
            stride,
            flags,
        )
        .result_with_success(Digest::of(std::slice::from_raw_parts(data.cast(), size)))
    }
}
