//! A driver that has `VK_EXT_frame_boundary`, and one that tells what it sees of that extension.

use std::ffi::{CStr, c_void};

use ash::vk::{self, Handle};
use vkpin_layer::warn;
use vkpin_vulkan::frame_boundary::{Boundary, Features, NAME};
use vkpin_vulkan::{chain, slice};

use crate::dispatch::{hooks, next};
use crate::faults::Fault;

hooks! {
    "vkQueueSubmit2" => submit2 as PFN_vkQueueSubmit2,
    "vkQueueBindSparse" => bind_sparse as PFN_vkQueueBindSparse,
}

fn announce(what: impl std::fmt::Display) {
    if Fault::AnnounceFrameBoundaries.is_on() {
        warn(format_args!("the driver sees {what}"));
    }
}

pub fn offer(offered: &mut Vec<vk::ExtensionProperties>) {
    if Fault::FrameBoundary.is_on() && !vkpin_layer::offers_extension(offered, NAME) {
        offered.extend(vk::ExtensionProperties::default().spec_version(1).extension_name(NAME));
    }
}

/// # Safety
/// `head` is a valid chain of features, for writing.
pub unsafe fn answer(head: *mut c_void) {
    // SAFETY: the caller's promise.
    let Some(features) = (unsafe { chain::find_output::<Features>(head) }) else { return };
    announce("a query for frameBoundary");
    if Fault::FrameBoundary.is_on() {
        features.frame_boundary = vk::TRUE;
    }
}

/// # Safety
/// `info` is valid.
pub unsafe fn see_device(info: &vk::DeviceCreateInfo) {
    // SAFETY: the caller's promise.
    unsafe {
        let names = slice(info.pp_enabled_extension_names, info.enabled_extension_count);
        if names.iter().any(|&name| CStr::from_ptr(name) == NAME) {
            announce("VK_EXT_frame_boundary");
        }
        if chain::find::<Features>(info.p_next).is_some() {
            announce("the feature frameBoundary");
        }
    }
}

/// # Safety
/// Each of `chains` is valid.
pub unsafe fn see(command: &str, chains: impl IntoIterator<Item = *const c_void>) {
    // SAFETY: the caller's promise.
    for it in chains.into_iter().filter_map(|head| unsafe { chain::find::<Boundary>(head) }) {
        // SAFETY: the same.
        let (images, buffers) =
            unsafe { (slice(it.p_images, it.image_count), slice(it.p_buffers, it.buffer_count)) };
        let has_null =
            images.iter().any(|it| it.is_null()) || buffers.iter().any(|it| it.is_null());
        let ends = it.flags.contains(vk::FrameBoundaryFlagsEXT::FRAME_END);
        announce(format_args!(
            "{} of frame {} in {command}: images={} buffers={} null={has_null}",
            if ends { "the end" } else { "a part" },
            it.frame_id,
            images.len(),
            buffers.len(),
        ));
    }
}

unsafe extern "system" fn submit2(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::SubmitInfo2,
    fence: vk::Fence,
) -> vk::Result {
    const COMMAND: &str = "vkQueueSubmit2";
    // SAFETY: valid arguments.
    unsafe {
        see(COMMAND, slice(infos, count).iter().map(|it| it.p_next));
        next::<vk::PFN_vkQueueSubmit2>(queue, COMMAND)(queue, count, infos, fence)
    }
}

unsafe extern "system" fn bind_sparse(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::BindSparseInfo,
    fence: vk::Fence,
) -> vk::Result {
    const COMMAND: &str = "vkQueueBindSparse";
    // SAFETY: valid arguments.
    unsafe {
        see(COMMAND, slice(infos, count).iter().map(|it| it.p_next));
        next::<vk::PFN_vkQueueBindSparse>(queue, COMMAND)(queue, count, infos, fence)
    }
}
