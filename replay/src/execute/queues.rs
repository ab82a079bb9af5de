//! A device's queues. The replay waits for one with fences of its own, because those can time out.

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;

use crate::stop::{Step, Stop, required};

/// When so many more semaphores await their destruction, the device is given this long to become idle.
const RETIRED_BATCH: (usize, Duration) = (512, Duration::from_millis(10));

struct Queue {
    handle: vk::Queue,
    family: u32,
    /// Work was submitted after the last of the fences.
    has_unfenced_work: bool,
    fences: Vec<vk::Fence>,
}

/// The queues of one family that a device was created with.
#[derive(Clone, Copy)]
pub struct Family {
    pub index: u32,
    pub flags: vk::DeviceQueueCreateFlags,
    pub queue_count: u32,
}

pub struct Queues {
    device: Arc<ash::Device>,
    families: Vec<Family>,
    /// Those that have been asked for.
    known: RefCell<Vec<Queue>>,
    /// See [`destroy_when_idle`](Self::destroy_when_idle).
    retired: RefCell<Vec<vk::Semaphore>>,
    /// A driver may say so only once, and to a wait whose outcome is of no other interest.
    is_lost: Cell<bool>,
}

pub fn nanoseconds(timeout: Duration) -> u64 {
    timeout.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Queues {
    /// # Safety
    /// `device` was created with these `families`, and is alive while the result is used.
    pub unsafe fn new(device: &Arc<ash::Device>, families: Vec<Family>) -> Self {
        Self {
            device: Arc::clone(device),
            families,
            known: RefCell::default(),
            retired: RefCell::default(),
            is_lost: Cell::new(false),
        }
    }

    pub fn get(
        &self,
        family: u32,
        flags: vk::DeviceQueueCreateFlags,
        index: u32,
    ) -> Step<vk::Queue> {
        if !self
            .families
            .iter()
            .any(|it| (it.index, it.flags) == (family, flags) && index < it.queue_count)
        {
            return Err(Stop::nonsense("the device was not created with this queue"));
        }
        let info = vk::DeviceQueueInfo2::default()
            .flags(flags)
            .queue_family_index(family)
            .queue_index(index);
        // SAFETY: the device was created with this queue. Only Vulkan 1.1 has queues with flags.
        let handle = unsafe {
            if flags.is_empty() {
                self.device.get_device_queue(family, index)
            } else {
                self.device.get_device_queue2(&info)
            }
        };
        if handle == vk::Queue::null() {
            return Err(Stop::broke("the driver returned no queue"));
        }
        let mut known = self.known.borrow_mut();
        if known.iter().all(|queue| queue.handle != handle) {
            known.push(Queue { handle, family, has_unfenced_work: false, fences: Vec::new() });
        }
        Ok(handle)
    }

    /// A queue for the replay's own signals.
    pub fn first(&self) -> Step<vk::Queue> {
        if let Some(queue) = self.known.borrow().first() {
            return Ok(queue.handle);
        }
        let family = required(self.families.iter().find(|it| it.queue_count > 0))?;
        self.get(family.index, family.flags, 0)
    }

    /// The same, but one that `suits` if the application has asked for any such.
    pub fn first_that(&self, suits: impl Fn(vk::Queue) -> bool) -> Step<vk::Queue> {
        let found = self.known.borrow().iter().map(|queue| queue.handle).find(|&it| suits(it));
        found.map_or_else(|| self.first(), Ok)
    }

    /// A queue for the replay's own work, if the device has a family that `suits`.
    pub fn of_family(&self, suits: impl Fn(u32) -> bool) -> Option<Step<vk::Queue>> {
        let family = self.families.iter().find(|it| it.queue_count > 0 && suits(it.index))?;
        Some(self.get(family.index, family.flags, 0))
    }

    fn with<T>(&self, handle: vk::Queue, action: impl FnOnce(&mut Queue) -> T) -> Step<T> {
        required(
            self.known.borrow_mut().iter_mut().find(|queue| queue.handle == handle).map(action),
        )
    }

    pub fn family_of(&self, handle: vk::Queue) -> Step<u32> {
        self.with(handle, |queue| queue.family)
    }

    pub fn note_work(&self, handle: vk::Queue) -> Step {
        self.with(handle, |queue| queue.has_unfenced_work = true)
    }

    /// Submits a batch with no work in it.
    ///
    /// # Safety
    /// The semaphores and the fence, if there is one, are the device's.
    pub unsafe fn synchronize(
        &self,
        queue: vk::Queue,
        waits: &[vk::Semaphore],
        signals: &[vk::Semaphore],
        fence: vk::Fence,
    ) -> Step {
        self.note_work(queue)?;
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; waits.len()];
        let info = vk::SubmitInfo::default()
            .wait_semaphores(waits)
            .wait_dst_stage_mask(&stages)
            .signal_semaphores(signals);
        // SAFETY: the queue is a known one, and the caller vouches for the rest.
        Ok(unsafe { self.device.queue_submit(queue, &[info], fence) }?)
    }

    /// Two things may still use a semaphore that the application is done with: the replay's stand-ins for the
    /// window system, and the driver. lavapipe's thread touches a submission's timeline semaphores just after it
    /// has signalled the fence, and a replay lacks the pauses that hide this race from the application. Both are
    /// over once a fence of the replay's own, in a later submission, is signalled.
    ///
    /// # Safety
    /// It is the device's, and nothing more will be done with it.
    pub unsafe fn destroy_when_idle(&self, semaphore: vk::Semaphore) {
        self.retired.borrow_mut().push(semaphore);
        if self.retired.borrow().len().is_multiple_of(RETIRED_BATCH.0) {
            _ = self.wait(None, RETIRED_BATCH.1);
        }
    }

    /// # Safety
    /// The device is idle.
    pub unsafe fn destroy_retired(&self) {
        // SAFETY: by the promises made here and to `destroy_when_idle`.
        self.retired
            .take()
            .into_iter()
            .for_each(|it| unsafe { self.device.destroy_semaphore(it, None) });
    }

    /// A new fence that [`wait`](Self::wait) is going to wait for, and then destroy.
    pub fn add_fence(&self, handle: vk::Queue) -> Step<vk::Fence> {
        Ok(self.with(handle, |queue| self.add_fence_to(queue))??)
    }

    fn add_fence_to(&self, queue: &mut Queue) -> VkResult<vk::Fence> {
        // SAFETY: the device is alive.
        unsafe { self.device.create_fence(&Default::default(), None) }
            .inspect(|&fence| queue.fences.push(fence))
    }

    /// Waits for all work, and makes sure that the device has survived it. A driver may signal the fences of a
    /// lost device as if all were well.
    pub fn drain(&self, timeout: Duration) -> VkResult<()> {
        self.wait(None, timeout)?;
        if self.known.borrow().is_empty() {
            return Ok(());
        }
        // SAFETY: a replay has one thread.
        self.note_loss(unsafe { self.device.device_wait_idle() })
    }

    /// Waits for all that was submitted to one queue, or to all.
    pub fn wait(&self, only: Option<vk::Queue>, timeout: Duration) -> VkResult<()> {
        match self.is_lost.get() {
            true => Err(vk::Result::ERROR_DEVICE_LOST),
            false => self.note_loss(self.wait_for_fences(only, timeout)),
        }
    }

    pub fn note_loss<T>(&self, outcome: VkResult<T>) -> VkResult<T> {
        if matches!(outcome, Err(vk::Result::ERROR_DEVICE_LOST)) {
            self.is_lost.set(true);
        }
        outcome
    }

    fn wait_for_fences(&self, only: Option<vk::Queue>, timeout: Duration) -> VkResult<()> {
        for queue in self
            .known
            .borrow_mut()
            .iter_mut()
            .filter(|it| only.is_none_or(|only| only == it.handle))
        {
            let new = queue.has_unfenced_work.then(|| self.add_fence_to(queue)).transpose()?;
            // SAFETY: the fences are the replay's own, and are destroyed only once signalled.
            unsafe {
                if let Some(fence) = new {
                    self.device
                        .queue_submit(queue.handle, &[], fence)
                        .inspect_err(|_| _ = queue.fences.pop())?;
                    queue.has_unfenced_work = false;
                }
                if !queue.fences.is_empty() {
                    self.device.wait_for_fences(&queue.fences, true, nanoseconds(timeout))?;
                    queue.fences.drain(..).for_each(|fence| self.device.destroy_fence(fence, None));
                }
            }
        }
        if only.is_none() {
            // SAFETY: each queue has been waited for.
            unsafe { self.destroy_retired() };
        }
        Ok(())
    }
}
