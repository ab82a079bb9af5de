//! Puts a command buffer of the replay's own at the end of one batch.

use ash::vk;
use vkpin_driver::looks::Batches;
use vkpin_vulkan::{Args, Valid};

/// Submits `args` through `forward`, with `commands` behind those of batch `index`.
///
/// # Safety
/// That batch has command buffers, and `commands` are recorded for its queue. `forward` submits what it is given.
pub unsafe fn submit_with_tail<C: Batches>(
    args: Args<C>,
    (index, commands): (usize, vk::CommandBuffer),
    forward: impl Fn(Args<C>) -> vk::Result,
) -> vk::Result {
    let (given, batches) = (args.raw(), C::batches(args));
    let part = |batches: &[C::Batch<'_>], is_last: bool| {
        let fence = if is_last { given.fence() } else { vk::Fence::null() };
        // SAFETY: these are some of the given batches, and the fence comes once.
        let args = unsafe { Args::new(given.with_batches(batches).with_fence(fence)) };
        if batches.is_empty() { Ok(()) } else { forward(args).result() }
    };
    let plain = |batches: &[Valid<_>]| Vec::from_iter(batches.iter().map(|batch| **batch));
    let (before, after) = (plain(&batches[..index]), plain(&batches[index + 1..]));
    let outcome = part(&before, false)
        .and_then(|()| {
            C::with_commands(&batches[index], commands, |it| part(&[it], after.is_empty()))
        })
        .and_then(|()| part(&after, true));
    outcome.err().unwrap_or(vk::Result::SUCCESS)
}
