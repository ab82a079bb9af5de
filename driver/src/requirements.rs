//! What a buffer or image needs of its memory.

use ash::vk;
use vkpin_format::Requirements;
use vkpin_vulkan::Valid;
use vkpin_vulkan::parameters::GetImageMemoryRequirements2;

use crate::functions::Functions;

fn convert(needs: vk::MemoryRequirements) -> Requirements {
    let vk::MemoryRequirements { size, alignment, memory_type_bits } = needs;
    Requirements { size, alignment, memory_type_bits }
}

/// # Safety
/// `buffer` is one of `device`.
#[inline]
pub unsafe fn of_buffer(device: &ash::Device, buffer: vk::Buffer) -> Requirements {
    // SAFETY: the caller's promise.
    convert(unsafe { device.get_buffer_memory_requirements(buffer) })
}

/// # Safety
/// `image` is one of `device`, and is not disjoint.
pub unsafe fn of_image(device: &ash::Device, image: vk::Image) -> Requirements {
    // SAFETY: the caller's promise.
    convert(unsafe { device.get_image_memory_requirements(image) })
}

/// Of the image that `info` binds, or of that one plane of it.
///
/// # Safety
/// The image is one of `device`, whose `functions` these are. `info` names a plane of it if it is disjoint.
pub unsafe fn of_image_binding(
    (device, functions): (&ash::Device, &Functions),
    info: &Valid<vk::BindImageMemoryInfo>,
) -> Requirements {
    let plane = info.chained::<vk::BindImagePlaneMemoryInfo>();
    let Some((plane, get)) = plane.zip(functions.get::<GetImageMemoryRequirements2>()) else {
        // SAFETY: the caller's promise. Without that command there are no disjoint images.
        return unsafe { of_image(device, info.image) };
    };
    let mut plane =
        vk::ImagePlaneMemoryRequirementsInfo::default().plane_aspect(plane.plane_aspect);
    let query = vk::ImageMemoryRequirementsInfo2::default().image(info.image).push_next(&mut plane);
    let mut needs = vk::MemoryRequirements2::default();
    // SAFETY: the caller's promise.
    unsafe { get(device.handle(), (&raw const query).cast(), (&raw mut needs).cast()) };
    convert(needs.memory_requirements)
}
