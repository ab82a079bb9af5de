//! A device of the replay's.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_driver::{Functions, Gpu, ReplaySizes};
use vkpin_vulkan::parameters::{GetSemaphoreCounterValue, SignalSemaphore, WaitSemaphores};
use vkpin_vulkan::{Command, CommandId};

use super::instance::Instance;
use super::queues::{Queues, nanoseconds};
use super::shared_semaphores::{Operation, SharedSemaphores, StandIn};
use crate::stop::{Step, Stop};

/// A killed application may have left work that waits for ever.
const LONGEST_FINAL_WAIT: Duration = Duration::from_secs(3);

pub struct Device {
    pub raw: Arc<ash::Device>,
    pub functions: Functions,
    pub gpu: Gpu,
    pub sizes: ReplaySizes,
    /// Whether buffers are pinned by `VK_EXT_buffer_device_address`.
    pub uses_ext_addresses: bool,
    /// Whether it has `descriptorBufferCaptureReplay`.
    pub pins_descriptors: bool,
    pub queues: Queues,
    pub shared_semaphores: SharedSemaphores,
    /// A wait has timed out, so that no other is worth trying.
    pub is_stuck: Cell<bool>,
    pub instance: Rc<Instance>,
}

impl Device {
    pub fn function<C: Command>(&self) -> Step<C::Function> {
        self.functions.get::<C>().ok_or_else(|| missing(C::ID))
    }

    /// Waits a short while for all work. False if some is still running, or waiting for ever.
    pub fn settle(&self, timeout: Duration) -> bool {
        !self.is_stuck.get() && self.queues.wait(None, timeout.min(LONGEST_FINAL_WAIT)).is_ok()
    }

    /// Does what another process did for the application's `operations` on `queue`, before they are replayed.
    /// Their semaphores are linked.
    #[inline]
    pub fn prepare(
        &self,
        queue: vk::Queue,
        timeout: Duration,
        operations: impl FnOnce() -> Vec<Operation>,
    ) -> Step {
        if self.shared_semaphores.is_empty() {
            return Ok(());
        }
        let mut stand_ins =
            operations().into_iter().filter_map(|it| self.shared_semaphores.follow(it));
        // SAFETY: only the device's live semaphores are among the shared ones.
        stand_ins.try_for_each(|stand_in| unsafe {
            match stand_in {
                StandIn::Signal(semaphore) => {
                    self.queues.synchronize(queue, &[], &[semaphore], vk::Fence::null())
                }
                StandIn::Wait(semaphore) => {
                    self.queues.synchronize(queue, &[semaphore], &[], vk::Fence::null())
                }
                StandIn::Advance { semaphore, after, value } => {
                    self.advance(semaphore, (after, value), timeout)
                }
            }
        })
    }

    /// # Safety
    /// `semaphore` is one of the device's timelines.
    unsafe fn advance(
        &self,
        semaphore: vk::Semaphore,
        (after, value): (u64, u64),
        timeout: Duration,
    ) -> Step {
        let (get, signal) =
            (self.function::<GetSemaphoreCounterValue>()?, self.function::<SignalSemaphore>()?);
        let mut current = 0;
        // SAFETY: the caller's promise.
        unsafe {
            self.wait_for_timelines(
                &vk::SemaphoreWaitInfo::default().semaphores(&[semaphore]).values(&[after]),
                timeout,
            )?;
            // The application may have got it there from the host, or created it so.
            get(self.raw.handle(), semaphore, &mut current).result()?;
            if current < value {
                signal(
                    self.raw.handle(),
                    &vk::SemaphoreSignalInfo::default().semaphore(semaphore).value(value),
                )
                .result()?;
            }
        }
        Ok(())
    }

    /// # Safety
    /// The semaphores are the device's, and each has a value.
    pub unsafe fn wait_for_timelines(
        &self,
        info: &vk::SemaphoreWaitInfo,
        timeout: Duration,
    ) -> Step {
        let wait = self.function::<WaitSemaphores>()?;
        // SAFETY: the caller's promise.
        self.waited(
            unsafe {
                wait(self.raw.handle(), std::ptr::from_ref(info).cast(), nanoseconds(timeout))
            }
            .result(),
        )
    }

    /// The outcome of a wait that the recording saw succeed.
    pub fn waited<T>(&self, outcome: VkResult<T>) -> Step<T> {
        outcome.map_err(|result| {
            self.is_stuck.set(true);
            result.into()
        })
    }
}

#[cold]
pub fn missing(command: CommandId) -> Stop {
    Stop::machine(format!(
        "the driver has no {}; replay with the driver that recorded the trace",
        command.name()
    ))
}
