//! A second queue, with `VKPIN_DISCRETE_SECOND_QUEUE=1`.
//!
//! It is another handle for lavapipe's only queue. So work runs in the order of submission, and must not wait for what
//! is submitted later. These hooks take the place of those in `waits`.

use std::ffi::c_void;
use std::sync::LazyLock;

use ash::vk::{self, Handle};
use parking_lot::Mutex;

use crate::dispatch::{device_of, hooks, instance_of};

/// What the second handle points to.
#[repr(C)]
struct Second {
    /// The loader's, as in any dispatchable object.
    dispatch: usize,
    first: vk::Queue,
}

/// Held during each call on a queue. They are never freed.
static SECONDS: Mutex<Vec<&Second>> = Mutex::new(Vec::new());

pub fn are_two() -> bool {
    static IS_SET: LazyLock<bool> =
        LazyLock::new(|| std::env::var_os("VKPIN_DISCRETE_SECOND_QUEUE").is_some());
    *IS_SET
}

fn handle_of(second: &Second) -> vk::Queue {
    vk::Queue::from_raw(std::ptr::from_ref(second).expose_provenance() as u64)
}

/// What to ask lavapipe for, in place of the queues of `info`.
///
/// # Safety
/// `info` is valid.
pub unsafe fn single_queues<'a>(
    info: &vk::DeviceCreateInfo<'a>,
) -> Vec<vk::DeviceQueueCreateInfo<'a>> {
    // SAFETY: the caller's promise.
    let given = |index| unsafe { *info.p_queue_create_infos.add(index) };
    let single = |index| vk::DeviceQueueCreateInfo { queue_count: 1, ..given(index) };
    (0..info.queue_create_info_count as usize).map(single).collect()
}

pub mod of_instance {
    use super::*;

    hooks! {
        "vkGetPhysicalDeviceQueueFamilyProperties" =>
            families as vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties,
    }

    unsafe extern "system" fn families(
        gpu: vk::PhysicalDevice,
        count: *mut u32,
        out: *mut vk::QueueFamilyProperties,
    ) {
        // SAFETY: valid arguments.
        unsafe {
            let next: vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties =
                instance_of(gpu).next.get(HOOKED[0]);
            next(gpu, count, out);
            out.as_mut().filter(|_| *count > 0).into_iter().for_each(|it| it.queue_count = 2);
        }
    }
}

unsafe extern "system" fn get(device: vk::Device, family: u32, index: u32, out: *mut vk::Queue) {
    // SAFETY: valid arguments, and a dispatchable handle points to the loader's word.
    unsafe {
        let next: vk::PFN_vkGetDeviceQueue = device_of(device).next.get("vkGetDeviceQueue");
        next(device, family, 0, out);
        if index > 0 {
            let (dispatch, first) = (*(device.as_raw() as *const usize), *out);
            let mut seconds = SECONDS.lock();
            let known = seconds.iter().find(|it| (it.dispatch, it.first) == (dispatch, first));
            let second =
                known.copied().unwrap_or_else(|| Box::leak(Box::new(Second { dispatch, first })));
            seconds.push(second);
            *out = handle_of(second);
        }
    }
}

/// A pointer that is passed on unread.
type Any = *const c_void;

macro_rules! on_the_first_queue {
    ($($name:literal => $function:ident($($argument:ident: $type:ty),*);)+) => {
        hooks! {
            "vkGetDeviceQueue" => get as vk::PFN_vkGetDeviceQueue,
            $($name => $function as unsafe extern "system" fn(vk::Queue $(, $type)*) -> vk::Result,)+
        }

        $(unsafe extern "system" fn $function(queue: vk::Queue $(, $argument: $type)*) -> vk::Result {
            let seconds = SECONDS.lock();
            let first = seconds.iter().find(|it| handle_of(it) == queue).map_or(queue, |it| it.first);
            // SAFETY: valid arguments, and the row has the command's parameters.
            unsafe {
                let next: unsafe extern "system" fn(vk::Queue $(, $type)*) -> vk::Result =
                    device_of(queue).next.get($name);
                next(first $(, $argument)*)
            }
        })+
    };
}

on_the_first_queue! {
    "vkQueueSubmit" => submit(count: u32, infos: Any, fence: vk::Fence);
    "vkQueueSubmit2" => submit2(count: u32, infos: Any, fence: vk::Fence);
    "vkQueueWaitIdle" => wait();
}
