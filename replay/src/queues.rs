//! Queues and submissions. The replay waits for a queue with fences of its own, which can time out.

use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk::{self, Handle};
use vkpin_format::Call;
use vkpin_format::command::{GET_DEVICE_QUEUE, QUEUE_BIND_SPARSE, QUEUE_WAIT_IDLE};

use crate::device::Device;
use crate::objects::Detail;
use crate::pass::Pass;
use crate::stop::{Step, Stop, required};

pub struct Queue {
    handle: vk::Queue,
    family: u32,
    /// Work was submitted after the last of the fences.
    has_unfenced_work: bool,
    fences: Vec<vk::Fence>,
}

pub fn nanoseconds(timeout: Duration) -> u64 {
    timeout.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Device {
    fn add_queue(&self, handle: vk::Queue, family: u32) {
        let mut queues = self.queues.borrow_mut();
        if queues.iter().all(|queue| queue.handle != handle) {
            queues.push(Queue { handle, family, has_unfenced_work: false, fences: Vec::new() });
        }
    }

    pub fn family_of(&self, handle: vk::Queue) -> Step<u32> {
        required(
            self.queues
                .borrow()
                .iter()
                .find(|queue| queue.handle == handle)
                .map(|queue| queue.family),
        )
    }

    /// A queue for the replay's own signals.
    pub fn first_queue(&self) -> Step<vk::Queue> {
        if self.queues.borrow().is_empty() {
            let &(family, ..) = required(
                self.families.iter().find(|&&(_, flags, count)| flags.is_empty() && count > 0),
            )?;
            // SAFETY: the device was created with this queue.
            self.add_queue(unsafe { self.raw.get_device_queue(family, 0) }, family);
        }
        Ok(self.queues.borrow()[0].handle)
    }

    fn note_work(&self, handle: vk::Queue) {
        self.queues
            .borrow_mut()
            .iter_mut()
            .filter(|queue| queue.handle == handle)
            .for_each(|queue| queue.has_unfenced_work = true);
    }

    /// Submits no work: only waits and signals, as a window system would.
    pub fn submit_empty(
        &self,
        queue: vk::Queue,
        waits: &[vk::Semaphore],
        signals: &[vk::Semaphore],
        fence: vk::Fence,
    ) -> Step {
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; waits.len()];
        let info = vk::SubmitInfo::default()
            .wait_semaphores(waits)
            .wait_dst_stage_mask(&stages)
            .signal_semaphores(signals);
        self.note_work(queue);
        // SAFETY: the callers pass linked handles of this device.
        Ok(unsafe { self.raw.queue_submit(queue, &[info], fence) }?)
    }

    /// Waits for all that was submitted to one queue, or to all.
    pub fn wait_for_queues(&self, only: Option<vk::Queue>, timeout: Duration) -> VkResult<()> {
        for queue in self
            .queues
            .borrow_mut()
            .iter_mut()
            .filter(|queue| only.is_none_or(|only| only == queue.handle))
        {
            // SAFETY: the fences are the replay's own, and are destroyed only once signalled.
            unsafe {
                if queue.has_unfenced_work {
                    let fence = self.raw.create_fence(&Default::default(), None)?;
                    self.raw.queue_submit(queue.handle, &[], fence)?;
                    queue.fences.push(fence);
                    queue.has_unfenced_work = false;
                }
                if !queue.fences.is_empty() {
                    self.raw.wait_for_fences(&queue.fences, true, nanoseconds(timeout))?;
                    queue.fences.drain(..).for_each(|fence| self.raw.destroy_fence(fence, None));
                }
            }
        }
        Ok(())
    }

    /// The outcome of a wait that the recording saw succeed.
    pub fn waited<T>(&self, outcome: VkResult<T>) -> Step<T> {
        outcome.map_err(|result| {
            self.is_stuck.set(true);
            result.into()
        })
    }
}

impl Pass<'_> {
    pub fn get_queue(&mut self, call: &mut Call) -> Step {
        let (family, flags, index) = match call.command() {
            GET_DEVICE_QUEUE => {
                (call.argument(1) as u32, Default::default(), call.argument(2) as u32)
            }
            _ => required(call.structure::<vk::DeviceQueueInfo2>())
                .map(|info| (info.queue_family_index, info.flags, info.queue_index))?,
        };
        // A queue that does not exist is returned as null by `vkGetDeviceQueue2`.
        let Some(&slot) = call.handles().get(1) else { return Ok(()) };
        let device = self.objects.link(call, None)?;
        if self.objects.contains(slot.id) {
            return self.objects.of_device(&device, slot.object_type, slot.id).map(|_| ());
        }
        if !device
            .families
            .iter()
            .any(|&(made, with, count)| (made, with) == (family, flags) && index < count)
        {
            return Err(Stop::nonsense("the device was not created with this queue"));
        }
        device.invoke(call)?;
        device.add_queue(vk::Queue::from_raw(call.handle(1)), family);
        self.objects.adopt(call, device, Detail::None)
    }

    pub fn submit(&mut self, call: &mut Call) -> Step {
        self.set_fences(call, true)?;
        let device = self.objects.link(call, None)?;
        self.findings.submissions += 1;
        let queue = vk::Queue::from_raw(call.argument(0));
        device.note_work(queue);
        // A fence that is submitted later does not wait for sparse bindings.
        if call.command() == QUEUE_BIND_SPARSE && call.argument(3) == 0 {
            // SAFETY: the fence is new, and stands where the command takes one.
            unsafe {
                let fence = device.raw.create_fence(&Default::default(), None)?;
                call.arguments_mut()[3] = fence.as_raw();
                device
                    .queues
                    .borrow_mut()
                    .iter_mut()
                    .filter(|it| it.handle == queue)
                    .for_each(|it| it.fences.push(fence));
            }
        }
        device.invoke_ok(call)
    }

    /// Notes whether the fences that `call` names are going to be signalled.
    pub fn set_fences(&mut self, call: &Call, is_due: bool) -> Step {
        for (_, id) in
            call.objects().filter(|&(object_type, _)| object_type == vk::ObjectType::FENCE)
        {
            *self.objects.fence(id)? = is_due;
        }
        Ok(())
    }

    pub fn wait_idle(&mut self, call: &mut Call) -> Step {
        let device = self.objects.link(call, None)?;
        let only =
            (call.command() == QUEUE_WAIT_IDLE).then(|| vk::Queue::from_raw(call.argument(0)));
        device.waited(device.wait_for_queues(only, self.options.timeout))
    }
}
