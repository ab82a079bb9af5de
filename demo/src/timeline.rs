//! Timeline semaphores, and submissions that wait for the host.

use anyhow::{Context as _, Result};
use ash::vk;

use crate::{Context, Owned, Queue, Setup, feature};

pub struct Timeline<'a>(Owned<'a, vk::Semaphore>);

/// One command buffer, with the values that it waits for and signals.
#[derive(Clone, Copy, Default)]
pub struct Batch<'a> {
    pub commands: vk::CommandBuffer,
    pub after: Option<(&'a Timeline<'a>, u64)>,
    pub signals: Option<(&'a Timeline<'a>, u64)>,
}

impl Setup {
    /// Enables Vulkan 1.2's `timelineSemaphore`.
    pub fn timelines(self) -> Self {
        self.feature(feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore))
    }
}

impl<'a> Batch<'a> {
    pub fn of(commands: vk::CommandBuffer) -> Self {
        Self { commands, ..Self::default() }
    }

    pub fn after(self, timeline: &'a Timeline<'a>, value: u64) -> Self {
        Self { after: Some((timeline, value)), ..self }
    }

    pub fn signals(self, timeline: &'a Timeline<'a>, value: u64) -> Self {
        Self { signals: Some((timeline, value)), ..self }
    }
}

impl Context {
    pub fn timeline(&self, name: &str) -> Result<Timeline<'_>> {
        self.semaphore(name, vk::SemaphoreType::TIMELINE).map(Timeline)
    }

    /// Makes one `vkQueueSubmit` on the first queue. `fence` may be null.
    pub fn submit_batches(&self, batches: &[Batch], fence: vk::Fence) -> Result<()> {
        self.submit_batches_to(self.queue(), batches, fence)
    }

    pub fn submit_batches_to(
        &self,
        queue: &Queue,
        batches: &[Batch],
        fence: vk::Fence,
    ) -> Result<()> {
        let lists = |point: Option<(&Timeline, u64)>| -> (Vec<_>, Vec<_>) {
            point.into_iter().map(|(timeline, value)| (*timeline.0, value)).unzip()
        };
        let points = Vec::from_iter(batches.iter().map(|it| [it.after, it.signals].map(lists)));
        let mut values = Vec::from_iter(points.iter().map(|[waits, signals]| {
            vk::TimelineSemaphoreSubmitInfo::default()
                .wait_semaphore_values(&waits.1)
                .signal_semaphore_values(&signals.1)
        }));
        let stages = [vk::PipelineStageFlags::ALL_COMMANDS];
        let parts = batches.iter().zip(&points).zip(&mut values);
        let infos = Vec::from_iter(parts.map(|((batch, [waits, signals]), values)| {
            let info = vk::SubmitInfo::default()
                .command_buffers(std::slice::from_ref(&batch.commands))
                .wait_semaphores(&waits.0)
                .wait_dst_stage_mask(&stages[..waits.0.len()])
                .signal_semaphores(&signals.0);
            if batch.after.or(batch.signals).is_some() { info.push_next(values) } else { info }
        }));
        self.count_submission();
        // SAFETY: the queue is locked, and the submit-infos borrow all that they point to.
        unsafe { self.device.queue_submit(*queue.lock(), &infos, fence) }.context("vkQueueSubmit")
    }

    /// Waits for the first queue.
    pub fn wait_idle(&self) -> Result<()> {
        // SAFETY: the queue is locked.
        unsafe { self.device.queue_wait_idle(*self.queue().lock()) }.context("vkQueueWaitIdle")
    }
}

impl Timeline<'_> {
    pub fn signal(&self, value: u64) -> Result<()> {
        let info = vk::SemaphoreSignalInfo::default().semaphore(*self.0).value(value);
        // SAFETY: the semaphore is alive.
        Ok(unsafe { self.0.context.device.signal_semaphore(&info) }?)
    }

    pub fn value(&self) -> Result<u64> {
        // SAFETY: the semaphore is alive.
        Ok(unsafe { self.0.context.device.get_semaphore_counter_value(*self.0) }?)
    }

    pub fn wait(&self, value: u64) -> Result<()> {
        let (semaphores, values) = ([*self.0], [value]);
        let info = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values);
        // SAFETY: the wait-info borrows all that it points to.
        unsafe { self.0.context.device.wait_semaphores(&info, Context::PATIENCE) }
            .context("waiting for the device")
    }
}
