//! Puts looks into a submission.

use ash::vk::{self, Handle};
use vkpin_format::LookNumber;
use vkpin_vulkan::parameters::{QueueSubmit, QueueSubmit2};
use vkpin_vulkan::{Args, Edit, Submit, Valid};

use super::gated_signals::GatedSignals;
use super::looker::Begun;
use super::slots::Progress;

/// `vkQueueSubmit` or `vkQueueSubmit2`.
pub trait Batches: Submit {
    type Batch<'a>: Copy;

    fn batches<'a>(args: Args<'a, Self>) -> &'a [Valid<Self::Batch<'a>>];

    /// None for a protected batch, which can write no mapped memory and takes no commands of ours.
    fn command_buffers(batch: &Valid<Self::Batch<'_>>) -> Vec<vk::CommandBuffer>;

    /// Gives `submit` the batch with one more command buffer.
    fn with_commands<T>(
        batch: &Valid<Self::Batch<'_>>,
        commands: vk::CommandBuffer,
        submit: impl FnOnce(Self::Batch<'_>) -> T,
    ) -> T;

    fn with_batches(self, batches: &[Self::Batch<'_>]) -> Self;
}

impl Batches for QueueSubmit {
    type Batch<'a> = vk::SubmitInfo<'a>;

    fn batches<'a>(args: Args<'a, Self>) -> &'a [Valid<Self::Batch<'a>>] {
        args.submits()
    }

    fn command_buffers(batch: &Valid<Self::Batch<'_>>) -> Vec<vk::CommandBuffer> {
        let is_protected =
            batch.chained::<vk::ProtectedSubmitInfo>().is_some_and(|it| it.protected_submit != 0);
        if is_protected { Vec::new() } else { batch.command_buffers().to_vec() }
    }

    fn with_commands<T>(
        batch: &Valid<Self::Batch<'_>>,
        commands: vk::CommandBuffer,
        submit: impl FnOnce(Self::Batch<'_>) -> T,
    ) -> T {
        let all = [batch.command_buffers(), &[commands]].concat();
        let Some(given) = batch.chained::<vk::DeviceGroupSubmitInfo>() else {
            return submit((**batch).command_buffers(&all));
        };
        let masks = [given.command_buffer_device_masks(), &[1]].concat();
        let mut edit = Edit::new(batch);
        edit.chain.remove_all::<vk::DeviceGroupSubmitInfo>();
        let mut group = (**given).command_buffer_device_masks(&masks);
        group.p_next = std::ptr::null();
        submit((**edit.finish()).command_buffers(&all).push_next(&mut group))
    }

    fn with_batches(self, batches: &[Self::Batch<'_>]) -> Self {
        Self { submit_count: batches.len() as u32, p_submits: batches.as_ptr().cast(), ..self }
    }
}

impl Batches for QueueSubmit2 {
    type Batch<'a> = vk::SubmitInfo2<'a>;

    fn batches<'a>(args: Args<'a, Self>) -> &'a [Valid<Self::Batch<'a>>] {
        args.submits()
    }

    fn command_buffers(batch: &Valid<Self::Batch<'_>>) -> Vec<vk::CommandBuffer> {
        let infos = batch.command_buffer_infos().iter();
        infos
            .filter(|_| !batch.flags.contains(vk::SubmitFlags::PROTECTED))
            .map(|it| it.command_buffer)
            .collect()
    }

    fn with_commands<T>(
        batch: &Valid<Self::Batch<'_>>,
        commands: vk::CommandBuffer,
        submit: impl FnOnce(Self::Batch<'_>) -> T,
    ) -> T {
        let own = vk::CommandBufferSubmitInfo::default().command_buffer(commands);
        let all = Vec::from_iter(batch.command_buffer_infos().iter().map(|it| **it).chain([own]));
        submit((**batch).command_buffer_infos(&all))
    }

    fn with_batches(self, batches: &[Self::Batch<'_>]) -> Self {
        Self { submit_count: batches.len() as u32, p_submits: batches.as_ptr().cast(), ..self }
    }
}

/// Submits `args` through `forward`, with each look in the batch of its index, and returns how far each has come.
///
/// A look ends a call of its own, so that it has a fence even if a later batch waits for the host. `forward`
/// should have each call [admitted](GatedSignals::admit_call).
///
/// # Safety
/// The caller has the use of the queue, which is of `device` and the one that the looks were begun for. Their
/// indices rise, and are those of batches that have command buffers. `forward` submits what it is given.
pub unsafe fn submit_with_looks<C: Batches>(
    (device, signals): (&ash::Device, &GatedSignals),
    args: Args<C>,
    looks: &[(usize, Begun)],
    mut forward: impl FnMut(Args<C>) -> vk::Result,
) -> (vk::Result, Vec<Progress>) {
    let (given, batches, mut progress) =
        (args.raw(), C::batches(args), vec![Progress::Refused; looks.len()]);
    let mut next = 0;
    // SAFETY: each call has some of the given batches, and a fence that is null or unsignalled and unused.
    let outcome = unsafe {
        let mut part = |batches: &[C::Batch<'_>], fence| {
            forward(Args::new(given.with_batches(batches).with_fence(fence))).result()
        };
        let plain = |batches: &[Valid<_>]| Vec::from_iter(batches.iter().map(|batch| **batch));
        let mut submit_all = || {
            for (&(index, look), progress) in looks.iter().zip(&mut progress) {
                if next < index {
                    part(&plain(&batches[next..index]), vk::Fence::null())?;
                }
                next = index + 1;
                if let Some(gate) = look.gate {
                    wait_at(device, given.queue(), gate)?;
                    signals.note_awaited(LookNumber(gate.1));
                }
                let has_given_fence = next == batches.len() && !given.fence().is_null();
                let fence = if has_given_fence { given.fence() } else { look.fence };
                C::with_commands(&batches[index], look.commands, |batch| part(&[batch], fence))?;
                let is_fenced =
                    !has_given_fence || device.queue_submit(given.queue(), &[], look.fence).is_ok();
                *progress = if is_fenced { Progress::Submitted } else { Progress::Unfenced };
            }
            if next < batches.len() || looks.is_empty() {
                part(&plain(&batches[next..]), given.fence())?;
            }
            Ok(())
        };
        submit_all()
    };
    (outcome.err().unwrap_or(vk::Result::SUCCESS), progress)
}

/// # Safety
/// The caller has the use of the queue, and the semaphore is a timeline of its device.
unsafe fn wait_at(
    device: &ash::Device,
    queue: vk::Queue,
    (semaphore, value): (vk::Semaphore, u64),
) -> Result<(), vk::Result> {
    let (semaphores, values) = ([semaphore], [value]);
    let mut timeline = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&values);
    let wait = (vk::SubmitInfo::default().wait_semaphores(&semaphores))
        .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS])
        .push_next(&mut timeline);
    // SAFETY: by the caller's word.
    unsafe { device.queue_submit(queue, &[wait], vk::Fence::null()) }
}
