//! What `--full` keeps for a device, beyond the ids of its objects.

use std::ops::Range;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};

use ash::vk;
use parking_lot::{Mutex, RwLock};
use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_driver::{FrameShape, ReplaySizes};
use vkpin_format::ObjectId;
use vkpin_state::{Key, Pools};
use vkpin_vulkan::AnyArgs;

use crate::call::Intercepted;
use crate::memory::Tracker;
use crate::thread::ThreadState;
use crate::write_sets::WriteSets;

pub struct FullDepth {
    pub memory: Arc<Tracker>,
    pub writes: Arc<WriteSets>,
    pub sizes: ReplaySizes,
    pub pools: Mutex<Pools<(Key, ObjectId)>>,
    pub templates: RwLock<FxHashMap<vk::DescriptorUpdateTemplate, Arc<Template>>>,
    /// For each subpass.
    pub render_passes: RwLock<FxHashMap<vk::RenderPass, Vec<Attachments>>>,
    pub swapchains: Mutex<FxHashMap<vk::SwapchainKHR, Arc<Mutex<Swapchain>>>>,
    pub unpinnable: UnpinnableAddresses,
    /// Some memory has been exported.
    pub has_exports: AtomicBool,
}

/// The addresses of buffers whose descriptors cannot come back, and why. Until there is one, it takes no lock.
#[derive(Default)]
pub struct UnpinnableAddresses(OnceLock<Mutex<RangeMap<u64, &'static str>>>);

impl UnpinnableAddresses {
    pub fn set(&self, addresses: Range<u64>, reason: Option<&'static str>) {
        match reason {
            Some(reason) => self.0.get_or_init(Mutex::default).lock().insert(addresses, reason),
            None => self.0.get().into_iter().for_each(|it| it.lock().remove(addresses.clone())),
        }
    }

    pub fn reason_at(&self, address: u64) -> Option<&'static str> {
        self.0.get()?.lock().get(&address).copied()
    }
}

pub struct Template {
    pub entries: Vec<vk::DescriptorUpdateTemplateEntry>,
    pub bind_point: vk::PipelineBindPoint,
}

/// The kinds of attachment that a subpass uses.
#[derive(Clone, Copy, Default)]
pub struct Attachments {
    pub color: bool,
    pub depth_or_stencil: bool,
}

pub struct Swapchain {
    /// The layer has given its images that usage.
    pub is_transfer_source: bool,
    pub shape: FrameShape,
    /// What the application asked for. The layer adds what it needs to read the frames.
    pub given_usage: vk::ImageUsageFlags,
    pub images: Vec<vk::Image>,
    /// How many of them the application has asked for.
    pub fetched_count: usize,
    /// By image, for presentations that would otherwise not wait for the layer's copy.
    pub semaphores: FxHashMap<u32, vk::Semaphore>,
}

impl Swapchain {
    /// Its last wait is over, since the application has acquired the image again.
    pub fn semaphore_for(&mut self, device: &ash::Device, image: u32) -> Option<vk::Semaphore> {
        // SAFETY: the device is alive.
        let create = || unsafe { device.create_semaphore(&Default::default(), None) }.ok();
        let semaphore = self.semaphores.get(&image).copied().or_else(create)?;
        self.semaphores.insert(image, semaphore);
        Some(semaphore)
    }

    /// # Safety
    /// They are of this device, and nothing waits for them.
    pub unsafe fn destroy_semaphores(&mut self, device: &ash::Device) {
        // SAFETY: by the caller's word.
        self.semaphores.drain().for_each(|(_, it)| unsafe { device.destroy_semaphore(it, None) });
    }
}

impl FullDepth {
    pub fn new(memory: Arc<Tracker>, writes: Arc<WriteSets>, sizes: ReplaySizes) -> Self {
        let (pools, templates, render_passes, swapchains, unpinnable, has_exports) =
            Default::default();
        Self {
            memory,
            writes,
            sizes,
            pools,
            templates,
            render_passes,
            swapchains,
            unpinnable,
            has_exports,
        }
    }

    /// Shows the write sets a call that has been forwarded.
    #[inline]
    pub fn follow(&self, call: &mut Intercepted, args: AnyArgs) {
        let (returned, has_succeeded) = (call.returned(), call.has_succeeded());
        self.writes.after(&mut call.thread.logs, args, returned, has_succeeded);
    }

    pub fn swapchain(&self, handle: vk::SwapchainKHR) -> Option<Arc<Mutex<Swapchain>>> {
        self.swapchains.lock().get(&handle).cloned()
    }

    /// Destroys the layer's own objects, before the device is destroyed.
    pub fn close(&self, thread: &mut ThreadState) {
        self.memory.close(thread);
        self.swapchains.lock().clear();
    }
}
