//! With `--full`, stands in for `VK_EXT_frame_boundary` on a driver that lacks it.
//!
//! The trace has the extension, its feature and its boundaries as the application gave them. Only what goes to
//! the next layer is without them.

use std::ffi::c_void;

use ash::vk::{self, TaggedStructure};
use vkpin_driver::Gpu;
use vkpin_vulkan::chain::{find_output, output};
use vkpin_vulkan::frame_boundary::{self, Bounded, Features, NAME};
use vkpin_vulkan::{Args, Edit, ExtensionNames, Valid};

use crate::device::Device;

/// What the layer adds to the GPU's extensions.
pub fn added_extension(gpu: &Gpu) -> Option<vk::ExtensionProperties> {
    let properties =
        vk::ExtensionProperties::default().spec_version(ash::ext::frame_boundary::SPEC_VERSION);
    properties.extension_name(NAME).ok().filter(|_| !gpu.offers(NAME))
}

/// Runs a `query` for features, and answers for the extension's in the driver's place. The GPU is seldom needed.
///
/// # Safety
/// `features` is a struct with a valid chain, all of it writable and not borrowed.
pub unsafe fn query_features(features: *mut c_void, gpu: impl Fn() -> Gpu, query: impl FnOnce()) {
    // SAFETY: the caller's promise.
    unsafe {
        if find_output::<Features>(features).is_none() || gpu().offers(NAME) {
            return query();
        }
        output::without(features, |s_type| s_type == Features::STRUCTURE_TYPE, query);
        find_output::<Features>(features).into_iter().for_each(|it| it.frame_boundary = vk::TRUE);
    }
}

/// Gives `create` the same create-info without the extension and its feature.
pub fn create_without<T>(
    given: &Valid<vk::DeviceCreateInfo>,
    create: impl FnOnce(&Valid<vk::DeviceCreateInfo>) -> T,
) -> T {
    let mut extensions = ExtensionNames::from(given.enabled_extension_names());
    extensions.remove(NAME);
    let mut info = Edit::new(given);
    info.chain.remove_all::<Features>();
    info.set_extensions(&extensions);
    create(info.finish())
}

/// Gives `forward` the call as the next layer may see it.
#[inline]
pub fn for_driver<C: Bounded, T>(
    device: &Device,
    args: Args<C>,
    forward: impl FnOnce(Args<C>) -> T,
) -> T {
    match device.strips_frame_boundaries {
        true => frame_boundary::strip(args, forward),
        false => forward(args),
    }
}
