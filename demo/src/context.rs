//! A device, its queues, and the small objects that need no module of their own.

use std::ffi::CString;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Context as _, Result};
use ash::{ext, vk};

use crate::{Commands, Destroy, Instance, Owned, Setup};

pub struct Queue {
    pub family: u32,
    pub flags: vk::QueueFlags,
    handle: Mutex<vk::Queue>,
}

impl Queue {
    /// The handle, for one thread at a time.
    pub fn lock(&self) -> MutexGuard<'_, vk::Queue> {
        self.handle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A device. It can be shared between threads, and every object made from it borrows it.
pub struct Context {
    pub instance: Arc<Instance>,
    pub physical: vk::PhysicalDevice,
    pub properties: vk::PhysicalDeviceProperties,
    pub memory_properties: vk::PhysicalDeviceMemoryProperties,
    pub device: ash::Device,
    /// The first one does graphics and compute.
    pub queues: Vec<Queue>,
    debug_utils: ext::debug_utils::Device,
}

impl Context {
    pub(crate) fn new(
        setup: &Setup,
        device: ash::Device,
        families: &[(u32, vk::QueueFamilyProperties)],
    ) -> Self {
        let mut queues = Vec::new();
        for &(family, properties) in families {
            queues.extend((0..properties.queue_count).map(|index| {
                // SAFETY: the device was created with these queues.
                let handle = Mutex::new(unsafe { device.get_device_queue(family, index) });
                Queue { family, flags: properties.queue_flags, handle }
            }));
        }
        Self {
            instance: setup.instance.clone(),
            physical: setup.physical,
            properties: setup.properties,
            // SAFETY: the physical device belongs to the instance.
            memory_properties: unsafe {
                setup.instance.get_physical_device_memory_properties(setup.physical)
            },
            debug_utils: ext::debug_utils::Device::new(&setup.instance, &device),
            device,
            queues,
        }
    }

    pub fn queue(&self) -> &Queue {
        &self.queues[0]
    }

    /// The physical device's properties of one extension.
    pub fn properties_of<T: vk::ExtendsPhysicalDeviceProperties2 + Default>(&self) -> T {
        let mut wanted = T::default();
        let mut all = vk::PhysicalDeviceProperties2::default().push_next(&mut wanted);
        // SAFETY: the chain holds two tagged structures.
        unsafe { self.instance.get_physical_device_properties2(self.physical, &mut all) };
        wanted
    }

    pub fn name(&self, object: impl vk::Handle, name: &str) -> Result<()> {
        let name = CString::new(name)?;
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(object).object_name(&name);
        // SAFETY: the object belongs to this device.
        Ok(unsafe { self.debug_utils.set_debug_utils_object_name(&info) }?)
    }

    /// Names an object that was made with `self.device`, and takes over its destruction.
    pub fn own<H: Destroy>(&self, name: &str, handle: H) -> Result<Owned<'_, H>> {
        let owned = Owned { context: self, handle };
        self.name(handle, name)?;
        Ok(owned)
    }

    pub fn fence(&self, name: &str) -> Result<Owned<'_, vk::Fence>> {
        // SAFETY: the default create-info is valid.
        self.own(name, unsafe { self.device.create_fence(&Default::default(), None) }?)
    }

    pub fn semaphore(
        &self,
        name: &str,
        kind: vk::SemaphoreType,
    ) -> Result<Owned<'_, vk::Semaphore>> {
        let mut timeline = vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind);
        let mut info = vk::SemaphoreCreateInfo::default();
        if kind != vk::SemaphoreType::BINARY {
            info = info.push_next(&mut timeline);
        }
        // SAFETY: the create-info borrows all that it points to.
        self.own(name, unsafe { self.device.create_semaphore(&info, None) }?)
    }

    /// Waits for a fence, and resets it.
    pub fn wait(&self, fence: vk::Fence) -> Result<()> {
        const MINUTE: u64 = 60_000_000_000;
        // SAFETY: the fence belongs to this device, and once it is signalled no queue uses it.
        unsafe {
            self.device
                .wait_for_fences(&[fence], true, MINUTE)
                .context("waiting for the device")?;
            Ok(self.device.reset_fences(&[fence])?)
        }
    }

    /// `fence` may be null.
    pub fn submit(&self, queue: &Queue, info: vk::SubmitInfo, fence: vk::Fence) -> Result<()> {
        // SAFETY: the queue is locked, and the submit-info borrows all that it points to.
        unsafe { self.device.queue_submit(*queue.lock(), &[info], fence) }.context("vkQueueSubmit")
    }

    /// Records commands, submits them to the first queue and waits until the host can read what they wrote.
    pub fn run(&self, record: impl FnOnce(&Commands)) -> Result<()> {
        let pool = self.command_pool("once", self.queue())?;
        let commands = pool.record(record)?;
        let done = self.fence("once.done")?;
        self.submit(self.queue(), vk::SubmitInfo::default().command_buffers(&[commands]), *done)?;
        self.wait(*done)
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: nothing borrows the context any more, so its objects are gone and no thread uses its queues.
        unsafe {
            let _ = self.device.device_wait_idle();
            self.device.destroy_device(None);
        }
    }
}
