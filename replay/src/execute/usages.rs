//! Gives images the usage that the replay's own transfers need.

use ash::vk::{self, ImageUsageFlags as Usage};
use vkpin_format::ObjectId;
use vkpin_vulkan::Edit;

use super::device::Device;

/// What an image has both while a cut is made and while it is restored. Writing samples can take a read too.
pub const BOTH_WAYS: Usage =
    Usage::from_raw(Usage::TRANSFER_SRC.as_raw() | Usage::TRANSFER_DST.as_raw());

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
