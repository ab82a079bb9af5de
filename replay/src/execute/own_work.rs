//! Work of the replay's own, which no report counts as a submission.

use std::time::Duration;

use ash::vk::{self, QueueFlags};
use vkpin_driver::{HostAccess, Marker, OwnBuffer, OwnCommands};
use vkpin_format::DeviceAddress;
use vkpin_vulkan::parameters::GetBufferDeviceAddress;

use super::device::Device;
use super::readback::barrier;
use crate::stop::{Step, required};

/// Work that has failed may still be running, so what it uses is then never destroyed.
pub fn keeping<T>(used: T, outcome: Step) -> Step<T> {
    match outcome {
        Ok(()) => Ok(used),
        Err(stop) => {
            std::mem::forget(used);
            Err(stop)
        }
    }
}

/// A mapped buffer for the serialised form of an acceleration structure, which is reached by its address.
pub struct SerialBuffer {
    pub buffer: OwnBuffer,
    /// Aligned as Vulkan asks, and with its offset in the buffer.
    pub start: (DeviceAddress, usize),
}

impl Device {
    pub fn abilities(&self, family: u32) -> QueueFlags {
        self.gpu
            .queue_families
            .get(family as usize)
            .map_or_else(QueueFlags::empty, |it| it.queue_flags)
    }

    /// A queue that has one of these abilities, if the application asked for any such.
    pub fn queue_with(&self, any: QueueFlags) -> Option<Step<vk::Queue>> {
        self.queues.of_family(|family| self.abilities(family).intersects(any))
    }

    /// The queue that can do most.
    pub fn ablest_queue(&self) -> Step<vk::Queue> {
        let found = [QueueFlags::GRAPHICS, QueueFlags::COMPUTE]
            .into_iter()
            .find_map(|it| self.queue_with(it));
        found.unwrap_or_else(|| self.queues.first())
    }

    /// For commands on acceleration structures, which only such a queue can have built.
    pub fn computing_queue(&self) -> Step<vk::Queue> {
        required(self.queue_with(QueueFlags::COMPUTE))?
    }

    /// Submits `commands` and waits for them.
    ///
    /// # Safety
    /// They are recorded for `queue`, and `marker` has been reset. After a failure they may still be running.
    pub unsafe fn submit_and_wait(
        &self,
        (queue, timeout): (vk::Queue, Duration),
        commands: vk::CommandBuffer,
        marker: &Marker,
    ) -> Step {
        let batch = vk::SubmitInfo::default().command_buffers(std::slice::from_ref(&commands));
        // SAFETY: by the caller's word.
        unsafe { self.raw.queue_submit(queue, &[batch], marker.fence()) }?;
        self.await_marker(marker, timeout)
    }

    /// Runs what `record` records, and shows its writes to all later work and to the host.
    ///
    /// # Safety
    /// The commands are valid for `queue`. After a failure they may still be running.
    pub unsafe fn run(
        &self,
        (queue, timeout): (vk::Queue, Duration),
        record: impl FnOnce(&ash::Device, vk::CommandBuffer),
    ) -> Step {
        // SAFETY: by the caller's word, and the command buffer is dropped only when it is done.
        unsafe {
            let mut own = OwnCommands::new(&self.raw, self.queues.family_of(queue)?, None)?;
            let commands = own.record(|device, commands| {
                record(device, commands);
                barrier(device, commands, &[]);
            })?;
            let outcome = self.submit_and_wait((queue, timeout), commands, own.marker());
            keeping(own, outcome).map(drop)
        }
    }

    /// # Safety
    /// The device has acceleration structures, and outlives the result, which is not dropped while work uses it.
    pub unsafe fn serial_buffer(&self, size: u64, access: HostAccess) -> Step<SerialBuffer> {
        const ALIGNMENT: u64 = 256;
        let usage = vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let info =
            vk::BufferCreateInfo::default().size(size.saturating_add(ALIGNMENT)).usage(usage);
        let get_address = self.function::<GetBufferDeviceAddress>()?;
        // SAFETY: by the caller's word, and acceleration structures need device addresses.
        unsafe {
            let buffer = OwnBuffer::new(&self.raw, &self.gpu.memory, info, access)?;
            let address = get_address(
                self.raw.handle(),
                &vk::BufferDeviceAddressInfo::default().buffer(buffer.handle()),
            );
            let aligned = address.next_multiple_of(ALIGNMENT);
            Ok(SerialBuffer {
                buffer,
                start: (DeviceAddress(aligned), (aligned - address) as usize),
            })
        }
    }
}
