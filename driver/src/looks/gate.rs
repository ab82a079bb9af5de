//! Holds a queue back until the host has looked.

use std::sync::Arc;

use ash::vk;
use vkpin_format::LookNumber;
use vkpin_vulkan::parameters::SignalSemaphore;
use vkpin_vulkan::{Command, Valid};

use super::gated_signals::GatedSignals;
use crate::functions::Functions;
use crate::gpu::Gpu;

/// A timeline semaphore whose value is the number of the last look that the host has taken, if any work waits for that.
pub struct Gate {
    device: Arc<ash::Device>,
    signal: <SignalSemaphore as Command>::Function,
    semaphore: vk::Semaphore,
    awaited: LookNumber,
    passed: LookNumber,
    pub(super) signals: Arc<GatedSignals>,
}

impl Gate {
    /// Whether the host could look on a device like this, given timeline semaphores. It must be able to read
    /// memory as cheaply as the device, and one gate must hold back all work.
    pub fn suits(gpu: &Gpu, info: &Valid<vk::DeviceCreateInfo>) -> bool {
        let queue_count: u32 = info.queue_create_infos().iter().map(|it| it.queue_count).sum();
        gpu.properties.device_type == vk::PhysicalDeviceType::CPU && queue_count == 1
    }

    /// `None` if the device has to do the looking.
    ///
    /// # Safety
    /// `device` was created on `gpu` with `info`, has these `functions`, and outlives the result.
    pub unsafe fn new(
        (device, functions): (&Arc<ash::Device>, &Functions),
        gpu: &Gpu,
        info: &Valid<vk::DeviceCreateInfo>,
    ) -> Option<Self> {
        let core =
            info.chained::<vk::PhysicalDeviceVulkan12Features>().map(|it| it.timeline_semaphore);
        let own = info
            .chained::<vk::PhysicalDeviceTimelineSemaphoreFeatures>()
            .map(|it| it.timeline_semaphore);
        let is_possible = Self::suits(gpu, info) && core.or(own).is_some_and(|it| it != 0);
        let signal = functions.get::<SignalSemaphore>().filter(|_| is_possible)?;
        let mut timeline =
            vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut timeline);
        // SAFETY: the device has the feature.
        let semaphore = unsafe { device.create_semaphore(&info, None) }.ok()?;
        let (awaited, passed, signals) = Default::default();
        Some(Self { device: Arc::clone(device), signal, semaphore, awaited, passed, signals })
    }

    /// What the next work must wait for, so that look `number` is taken before it.
    pub(super) fn close_behind(&mut self, number: LookNumber) -> (vk::Semaphore, u64) {
        self.awaited = number;
        (self.semaphore, number.0)
    }

    pub(super) fn is_closed(&self) -> bool {
        self.awaited > self.passed
    }

    /// Lets the work go on that waits for looks up to this one.
    pub(super) fn open_to(&mut self, number: LookNumber) {
        let number = number.min(self.awaited);
        if number > self.passed {
            self.passed = number;
            let info = vk::SemaphoreSignalInfo::default().semaphore(self.semaphore).value(number.0);
            // SAFETY: only this signals the semaphore, with rising values.
            _ = unsafe { (self.signal)(self.device.handle(), std::ptr::from_ref(&info).cast()) };
            self.signals.note_passed(number);
        }
    }
}

impl Drop for Gate {
    fn drop(&mut self) {
        // SAFETY: the looker drops it when no look is in flight, and each wait comes before a look.
        unsafe { self.device.destroy_semaphore(self.semaphore, None) };
    }
}
