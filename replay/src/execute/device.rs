//! A device of the replay's.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use vkpin_driver::looks::GatedSignals;
use vkpin_driver::{Functions, Gpu, Marker, ReplaySizes};
use vkpin_format::ObjectId;
use vkpin_vulkan::{Command, CommandId};

use super::instance::Instance;
use super::looks::Looks;
use super::queues::Queues;
use super::shared_semaphores::{Operation, SharedSemaphores, StandIn};
use super::view_usages::ViewUsages;
use crate::stop::{Step, Stop};

/// A killed application may have left work that waits for ever.
pub const LONGEST_FINAL_WAIT: Duration = Duration::from_secs(3);

pub struct Device {
    pub id: ObjectId,
    pub raw: Arc<ash::Device>,
    pub functions: Functions,
    pub gpu: Gpu,
    pub sizes: ReplaySizes,
    /// Whether buffers are pinned by `VK_EXT_buffer_device_address`.
    pub uses_ext_addresses: bool,
    /// Whether it has `descriptorBufferCaptureReplay`.
    pub pins_descriptors: bool,
    /// Whether it has `nullDescriptor`.
    pub has_null_descriptors: bool,
    /// Some layout has had them, so a combined image sampler may need no sampler.
    pub has_immutable_samplers: Cell<bool>,
    /// One of the application's, which may have been destroyed since.
    pub some_sampler: Cell<ObjectId>,
    /// Whether it has `deviceFault`.
    pub reports_faults: bool,
    /// Whether it has `VK_EXT_frame_boundary`.
    pub takes_frame_boundaries: bool,
    /// Whether the emulation layer gives it capture-replay.
    pub is_emulated: bool,
    pub queues: Queues,
    pub looks: RefCell<Looks>,
    pub gated_signals: Arc<GatedSignals>,
    pub shared_semaphores: SharedSemaphores,
    pub view_usages: ViewUsages,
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

    pub fn is_lost(&self) -> bool {
        self.queues.drain(Duration::ZERO) == Err(vk::Result::ERROR_DEVICE_LOST)
    }

    /// Does for the application's next `operation` on `queue` what another process did. If it waits for a timeline,
    /// this may give a lower value to wait for. Any of `devices` can have done work that the other process awaited.
    pub fn stand_in_for(
        &self,
        operation: Operation,
        queue: vk::Queue,
        (devices, timeout): (&[Rc<Self>], Duration),
    ) -> Step<Option<u64>> {
        let Some(stand_in) = self.shared_semaphores.follow(operation) else { return Ok(None) };
        if matches!(operation, Operation::Wait(..)) {
            devices.iter().for_each(|device| _ = device.settle(timeout));
        }
        let (waits, signals): (&[_], &[_]) = match &stand_in {
            &StandIn::Lower(value) => return Ok(Some(value)),
            StandIn::Wait(semaphore) => (std::slice::from_ref(semaphore), &[]),
            StandIn::Signal(semaphore) => (&[], std::slice::from_ref(semaphore)),
        };
        self.admit([waits, signals], timeout)?;
        // SAFETY: only the device's live semaphores are among the shared ones.
        unsafe { self.queues.synchronize(queue, waits, signals, vk::Fence::null()) }.map(|()| None)
    }

    /// For work that the recording saw finish.
    pub fn await_marker(&self, marker: &Marker, timeout: Duration) -> Step {
        self.waited(marker.wait(timeout).and_then(|it| it.then_some(()).ok_or(vk::Result::TIMEOUT)))
    }

    /// For before a batch with these waits and signals goes to the driver.
    pub fn admit(&self, semaphores: [&[vk::Semaphore]; 2], timeout: Duration) -> Step {
        self.waited(self.gated_signals.admit(semaphores, timeout))
    }

    /// The outcome of a wait that the recording saw succeed.
    pub fn waited<T>(&self, outcome: VkResult<T>) -> Step<T> {
        self.queues.note_loss(outcome).map_err(|result| {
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
