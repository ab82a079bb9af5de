//! Swapchains with another number or order of images, or in a window that is covered.

use std::ptr;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use vkpin_layer::{count_then_fill, fill};
use vkpin_vulkan::slice;

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;
use crate::frame_boundaries;
use crate::state::DeviceState;

hooks! {
    "vkCreateSwapchain" => create_swapchain as PFN_vkCreateSwapchainKHR,
    "vkGetSwapchainImages" => get_images as PFN_vkGetSwapchainImagesKHR,
    "vkAcquireNextImage" => acquire as PFN_vkAcquireNextImageKHR,
    "vkAcquireNextImage2" => acquire2 as PFN_vkAcquireNextImage2KHR,
    "vkQueuePresent" => present as PFN_vkQueuePresentKHR,
    "vkCmdBlitImage" => blit as PFN_vkCmdBlitImage,
}

/// Turns the driver's index of an image into the application's, and back.
fn renumber(state: &DeviceState, swapchain: vk::SwapchainKHR, index: u32) -> u32 {
    state.image_counts.lock().get(&swapchain).map_or(index, |count| count - 1 - index)
}

unsafe extern "system" fn create_swapchain(
    device: vk::Device,
    info: *const vk::SwapchainCreateInfoKHR,
    allocator: *const vk::AllocationCallbacks,
    swapchain: *mut vk::SwapchainKHR,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let mut info = *info;
        state(device).has_clipped_swapchain.fetch_or(info.clipped != 0, Relaxed);
        if Fault::MoreSwapchainImages.is_on() {
            info.min_image_count += 2;
        }
        let result = next::<vk::PFN_vkCreateSwapchainKHR>(device, "vkCreateSwapchain")(
            device, &info, allocator, swapchain,
        );
        if result == vk::Result::SUCCESS && Fault::ReverseSwapchainImages.is_on() {
            let get: vk::PFN_vkGetSwapchainImagesKHR = next(device, "vkGetSwapchainImages");
            let mut counts = state(device).image_counts.lock();
            return get(device, *swapchain, counts.entry(*swapchain).or_default(), ptr::null_mut());
        }
        result
    }
}

unsafe extern "system" fn get_images(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    count: *mut u32,
    images: *mut vk::Image,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let get: vk::PFN_vkGetSwapchainImagesKHR = next(device, "vkGetSwapchainImages");
        let mut all = match count_then_fill(|count, images| get(device, swapchain, count, images)) {
            Ok(all) => all,
            Err(error) => return error,
        };
        if Fault::ReverseSwapchainImages.is_on() {
            all.reverse();
        }
        fill(&all, &mut *count, images)
    }
}

fn has_image(result: vk::Result) -> bool {
    matches!(result, vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR)
}

unsafe extern "system" fn acquire(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    time_out: u64,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    index: *mut u32,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let acquire: vk::PFN_vkAcquireNextImageKHR = next(device, "vkAcquireNextImage");
        let result = acquire(device, swapchain, time_out, semaphore, fence, index);
        if has_image(result) {
            *index = renumber(state(device), swapchain, *index);
        }
        result
    }
}

unsafe extern "system" fn acquire2(
    device: vk::Device,
    info: *const vk::AcquireNextImageInfoKHR,
    index: *mut u32,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let result = next::<vk::PFN_vkAcquireNextImage2KHR>(device, "vkAcquireNextImage2")(
            device, info, index,
        );
        if has_image(result) {
            *index = renumber(state(device), (*info).swapchain, *index);
        }
        result
    }
}

unsafe extern "system" fn present(queue: vk::Queue, info: *const vk::PresentInfoKHR) -> vk::Result {
    // SAFETY: valid arguments; the indices outlive the call.
    unsafe {
        let mut info = *info;
        frame_boundaries::see("vkQueuePresentKHR", [info.p_next]);
        let images = slice(info.p_swapchains, info.swapchain_count)
            .iter()
            .zip(slice(info.p_image_indices, info.swapchain_count));
        let indices: Vec<u32> =
            images.map(|(&swapchain, &index)| renumber(state(queue), swapchain, index)).collect();
        info.p_image_indices = indices.as_ptr();
        next::<vk::PFN_vkQueuePresentKHR>(queue, "vkQueuePresent")(queue, &info)
    }
}

/// A driver need not write the pixels of a clipped swapchain that nobody sees.
unsafe extern "system" fn blit(
    commands: vk::CommandBuffer,
    source: vk::Image,
    source_layout: vk::ImageLayout,
    destination: vk::Image,
    destination_layout: vk::ImageLayout,
    count: u32,
    regions: *const vk::ImageBlit,
    filter: vk::Filter,
) {
    // SAFETY: valid arguments.
    unsafe {
        if !(Fault::CoveredWindow.is_on() && state(commands).has_clipped_swapchain.load(Relaxed)) {
            let blit: vk::PFN_vkCmdBlitImage = next(commands, "vkCmdBlitImage");
            blit(
                commands,
                source,
                source_layout,
                destination,
                destination_layout,
                count,
                regions,
                filter,
            );
        }
    }
}
