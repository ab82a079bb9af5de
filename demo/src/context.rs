//! A device and its queues.

use std::ffi::CString;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Context as _, Result};
use ash::{ext, vk};

use crate::{Instance, Setup};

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
    pub(crate) debug_utils: ext::debug_utils::Device,
    submissions: AtomicU32,
}

impl Setup {
    pub fn build(&self) -> Result<Context> {
        let (device, families) = self.create_device()?;
        Ok(Context::new(self, device, &families))
    }
}

impl Context {
    /// The time-out of a wait, in nanoseconds.
    pub(crate) const PATIENCE: u64 = 60_000_000_000;

    fn new(
        setup: &Setup,
        device: ash::Device,
        families: &[(u32, vk::QueueFamilyProperties)],
    ) -> Self {
        let mut queues = Vec::new();
        for &(family, properties) in families {
            queues.extend((0..properties.queue_count).map(|index| {
                let info =
                    vk::DeviceQueueInfo2::default().queue_family_index(family).queue_index(index);
                // SAFETY: the device was created with these queues.
                let handle = Mutex::new(unsafe {
                    match setup.queue_flags.is_empty() {
                        true => device.get_device_queue(family, index),
                        false => device.get_device_queue2(&info.flags(setup.queue_flags)),
                    }
                });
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
            submissions: AtomicU32::new(0),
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

    /// See [`function!`](crate::function).
    pub fn function(&self, name: &str) -> Result<unsafe extern "system" fn()> {
        // SAFETY: the device is alive.
        unsafe {
            self.instance.get_device_proc_addr(self.device.handle(), CString::new(name)?.as_ptr())
        }
        .with_context(|| format!("the device lacks {name}"))
    }

    pub fn name(&self, object: impl vk::Handle, name: &str) -> Result<()> {
        let name = CString::new(name)?;
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(object).object_name(&name);
        // SAFETY: the object belongs to this device.
        Ok(unsafe { self.debug_utils.set_debug_utils_object_name(&info) }?)
    }

    /// Waits for a fence, and resets it.
    pub fn wait(&self, fence: vk::Fence) -> Result<()> {
        // SAFETY: the fence belongs to this device, and once it is signalled no queue uses it.
        unsafe {
            self.device
                .wait_for_fences(&[fence], true, Self::PATIENCE)
                .context("waiting for the device")?;
            Ok(self.device.reset_fences(&[fence])?)
        }
    }

    /// How many submissions and sparse bindings have been made through this library.
    pub fn submissions(&self) -> u32 {
        self.submissions.load(Ordering::Relaxed)
    }

    pub(crate) fn count_submission(&self) {
        self.submissions.fetch_add(1, Ordering::Relaxed);
    }

    /// `fence` may be null.
    pub fn submit(&self, queue: &Queue, info: vk::SubmitInfo, fence: vk::Fence) -> Result<()> {
        self.count_submission();
        // SAFETY: the queue is locked, and the submit-info borrows all that it points to.
        unsafe { self.device.queue_submit(*queue.lock(), &[info], fence) }.context("vkQueueSubmit")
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
