//! What `--full` keeps for a device, beyond the ids of its objects.

use std::sync::Arc;

use ash::vk;
use parking_lot::{Mutex, RwLock};
use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_driver::{FrameReader, FrameShape, ReplaySizes};
use vkpin_format::ObjectId;
use vkpin_state::{Key, Pools};

use crate::memory::Tracker;

pub struct FullDepth {
    pub memory: Arc<Tracker>,
    pub sizes: ReplaySizes,
    pub pools: Mutex<Pools<(Key, ObjectId)>>,
    pub templates: RwLock<FxHashMap<vk::DescriptorUpdateTemplate, Arc<Template>>>,
    /// For each subpass.
    pub render_passes: RwLock<FxHashMap<vk::RenderPass, Vec<Attachments>>>,
    pub swapchains: Mutex<FxHashMap<vk::SwapchainKHR, Arc<Mutex<Swapchain>>>>,
    /// The addresses of buffers whose descriptors cannot come back, and why.
    pub unpinnable: Mutex<RangeMap<u64, &'static str>>,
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
    pub can_be_read: bool,
    pub shape: FrameShape,
    pub images: Vec<vk::Image>,
    pub reader: Option<FrameReader>,
}

impl FullDepth {
    pub fn new(memory: Arc<Tracker>, sizes: ReplaySizes) -> Self {
        let (pools, templates, render_passes, swapchains, unpinnable) = Default::default();
        Self { memory, sizes, pools, templates, render_passes, swapchains, unpinnable }
    }

    /// Destroys the layer's own objects, before the device is destroyed.
    pub fn close(&self) {
        self.memory.close();
        self.swapchains.lock().clear();
    }
}
