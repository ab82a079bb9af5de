//! Gives images the usage that the replay's own transfers need.

use std::cell::RefCell;

use ash::vk::{self, ImageUsageFlags as Usage};
use rustc_hash::FxHashMap;
use vkpin_format::ObjectId;
use vkpin_state::Object;
use vkpin_vulkan::{Edit, Valid};

use super::device::Device;

/// What an image has both while a cut is made and while it is restored. Writing samples can take a read too.
pub const BOTH_WAYS: Usage =
    Usage::from_raw(Usage::TRANSFER_SRC.as_raw() | Usage::TRANSFER_DST.as_raw());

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

/// Lets transfers read or write a new image, unless that could change what another process or Vulkan expects of it.
/// Returns whether they can.
pub fn allow_transfers(
    device: &Device,
    id: ObjectId,
    info: &mut Edit<vk::ImageCreateInfo>,
    wanted: Usage,
) -> bool {
    use vk::{FormatFeatureFlags as Feature, ImageCreateFlags as Flags};
    let given = info.finish();
    if given.flags_in_force().intersects(Flags::PROTECTED | Flags::SUBSAMPLED_EXT) {
        return false;
    }
    let usage = given.usage_in_force();
    let stencil = given.chained::<vk::ImageStencilUsageCreateInfo>().map(|it| it.stencil_usage);
    if usage.contains(wanted) && stencil.is_none_or(|it| it.contains(wanted)) {
        return true;
    }
    // SAFETY: the GPU is the instance's.
    let format = unsafe {
        device.instance.raw.get_physical_device_format_properties(device.gpu.handle(), given.format)
    };
    let features = match given.tiling {
        vk::ImageTiling::OPTIMAL => format.optimal_tiling_features,
        vk::ImageTiling::LINEAR => format.linear_tiling_features,
        _ => Default::default(),
    };
    let needs = [
        (Usage::TRANSFER_SRC, Feature::TRANSFER_SRC),
        (Usage::TRANSFER_DST, Feature::TRANSFER_DST),
    ];
    let is_possible = needs
        .into_iter()
        .all(|(usage, feature)| !wanted.contains(usage) || features.contains(feature))
        && !usage.contains(Usage::TRANSIENT_ATTACHMENT)
        && stencil.is_none()
        && given
            .chained::<vk::ExternalMemoryImageCreateInfo>()
            .is_none_or(|it| it.handle_types.is_empty());
    if is_possible {
        info.add_usage(wanted);
        device.view_usages.keep(id, usage);
    }
    is_possible
}
