//! A cut's records in the terms in which calls are followed.

use ash::vk;
use vkpin_format::Layout;

/// The subresources of a restored barrier.
pub fn subresources_of(barrier: &Layout) -> vk::ImageSubresourceRange {
    let ([base_mip_level, level_count], [base_array_layer, layer_count]) =
        (barrier.levels, barrier.layers);
    let aspect_mask = vk::ImageAspectFlags::from_raw(barrier.aspects);
    vk::ImageSubresourceRange {
        aspect_mask,
        base_mip_level,
        level_count,
        base_array_layer,
        layer_count,
    }
}
