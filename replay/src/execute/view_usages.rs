//! The usage that the views of an image keep although the replay gives the image more.

use std::cell::RefCell;

use ash::vk::{self, ImageUsageFlags as Usage};
use rustc_hash::FxHashMap;
use vkpin_format::ObjectId;
use vkpin_state::Object;
use vkpin_vulkan::Valid;

/// An imageless framebuffer states the usage of its views. So on a device that has those, a view keeps the usage that the
/// application gave its image or swapchain.
pub struct ViewUsages(Option<RefCell<FxHashMap<ObjectId, Usage>>>);

impl ViewUsages {
    pub fn new(info: &Valid<vk::DeviceCreateInfo>) -> Self {
        let core = info.chained::<vk::PhysicalDeviceVulkan12Features>();
        let own = info.chained::<vk::PhysicalDeviceImagelessFramebufferFeatures>();
        let imageless =
            core.map(|it| it.imageless_framebuffer).or(own.map(|it| it.imageless_framebuffer));
        Self(imageless.is_some_and(|it| it != 0).then(RefCell::default))
    }

    /// For an image or swapchain that is getting more than this usage.
    pub fn keep(&self, id: ObjectId, usage: Usage) {
        self.0.iter().for_each(|all| _ = all.borrow_mut().entry(id).or_insert(usage));
    }

    pub fn of(&self, image: &Object) -> Option<Usage> {
        let all = self.0.as_ref()?.borrow();
        [Some(image.id), image.parent].iter().flatten().find_map(|id| all.get(id)).copied()
    }

    pub fn forget(&self, id: ObjectId) {
        self.0.iter().for_each(|all| _ = all.borrow_mut().remove(&id));
    }
}
