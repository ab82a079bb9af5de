//! A device that is lost. The real one carries on, and each wait lets it finish first.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use vkpin_layer::{DeviceKey, Dispatchable};

use crate::dispatch::{hooks, next, state};
use crate::faults::Fault;

hooks! {
    "vkWaitForFences" => wait_for_fences as PFN_vkWaitForFences,
    "vkGetFenceStatus" => get_fence_status as PFN_vkGetFenceStatus,
    "vkWaitSemaphores" => wait_semaphores as PFN_vkWaitSemaphores,
    "vkQueueWaitIdle" => queue_wait_idle as PFN_vkQueueWaitIdle,
    "vkDeviceWaitIdle" => device_wait_idle as PFN_vkDeviceWaitIdle,
    "vkGetDeviceFaultInfo" => get_fault_info as PFN_vkGetDeviceFaultInfoEXT,
}

/// How far from the pushed pointer the fault lies.
const FAULT_OFFSET: u64 = 24;

/// Counts a submission that the driver has taken, and returns what the application is to get for it.
///
/// # Safety
/// `queue` is alive, and was created through this layer.
pub unsafe fn submitted(queue: vk::Queue, batches: &[vk::SubmitInfo]) -> vk::Result {
    static SUBMISSIONS: AtomicUsize = AtomicUsize::new(0);
    if batches.iter().all(|batch| batch.command_buffer_count == 0) {
        return vk::Result::SUCCESS;
    }
    let ordinal = SUBMISSIONS.fetch_add(1, Relaxed) + 1;
    let ways = [
        Fault::LoseDevice,
        Fault::LoseDeviceAtOnce,
        Fault::LoseDeviceQuietly,
        Fault::LoseDeviceLate,
    ];
    // SAFETY: the caller's promise.
    unsafe { state(queue) }.is_lost.fetch_or(ways.iter().any(|way| way.hits(ordinal)), Relaxed);
    if Fault::LoseDeviceAtOnce.hits(ordinal) {
        vk::Result::ERROR_DEVICE_LOST
    } else {
        vk::Result::SUCCESS
    }
}

/// # Safety
/// `handle` is alive, and was created through this layer.
unsafe fn unless_lost(
    handle: impl Dispatchable<Key = DeviceKey>,
    tells: bool,
    result: vk::Result,
) -> vk::Result {
    // SAFETY: the caller's promise.
    let is_lost = unsafe { state(handle) }.is_lost.load(Relaxed);
    if is_lost && tells { vk::Result::ERROR_DEVICE_LOST } else { result }
}

macro_rules! waits {
    ($($name:ident($handle:ident: $owner:ty $(, $argument:ident: $type:ty)*) as $pfn:ident, $command:literal, $tells:expr;)*) => {$(
        unsafe extern "system" fn $name($handle: $owner $(, $argument: $type)*) -> vk::Result {
            // SAFETY: valid arguments.
            unsafe { unless_lost($handle, $tells, next::<vk::$pfn>($handle, $command)($handle $(, $argument)*)) }
        }
    )*};
}

fn is_loud() -> bool {
    !Fault::LoseDeviceQuietly.is_on()
}

waits! {
    get_fence_status(device: vk::Device, fence: vk::Fence) as PFN_vkGetFenceStatus, "vkGetFenceStatus", is_loud();
    wait_semaphores(device: vk::Device, info: *const vk::SemaphoreWaitInfo, timeout: u64)
        as PFN_vkWaitSemaphores, "vkWaitSemaphores", is_loud();
    queue_wait_idle(queue: vk::Queue) as PFN_vkQueueWaitIdle, "vkQueueWaitIdle", is_loud();
    device_wait_idle(device: vk::Device) as PFN_vkDeviceWaitIdle, "vkDeviceWaitIdle", true;
}

unsafe extern "system" fn wait_for_fences(
    device: vk::Device,
    count: u32,
    fences: *const vk::Fence,
    all: vk::Bool32,
    timeout: u64,
) -> vk::Result {
    const NANOSECONDS_TO_RESET: u64 = 10_000_000_000;
    // SAFETY: valid arguments.
    let result = unsafe {
        let wait: vk::PFN_vkWaitForFences = next(device, "vkWaitForFences");
        unless_lost(device, is_loud(), wait(device, count, fences, all, timeout))
    };
    let is_too_short = Fault::LoseDeviceLate.is_on() && timeout < NANOSECONDS_TO_RESET;
    if result == vk::Result::ERROR_DEVICE_LOST && is_too_short {
        vk::Result::TIMEOUT
    } else {
        result
    }
}

/// Blames the pointer that was pushed last, in the 48 bits that a kernel reports.
unsafe extern "system" fn get_fault_info(
    device: vk::Device,
    counts: *mut vk::DeviceFaultCountsEXT,
    info: *mut vk::DeviceFaultInfoEXT,
) -> vk::Result {
    // SAFETY: valid arguments.
    unsafe {
        let state = state(device);
        if !state.is_lost.load(Relaxed) {
            return vk::Result::ERROR_UNKNOWN;
        }
        let room = std::mem::replace(&mut (*counts).address_info_count, 1);
        let Some(info) = info.as_mut().filter(|_| room > 0) else { return vk::Result::SUCCESS };
        let offset = if Fault::BlameBeyondEnd.is_on() { 1000 } else { FAULT_OFFSET };
        *info = info.description(c"a page fault that a test made up").unwrap_or(*info);
        *info.p_address_infos = vk::DeviceFaultAddressInfoEXT {
            address_type: vk::DeviceFaultAddressTypeEXT::WRITE_INVALID,
            reported_address: (state.last_pointer.load(Relaxed) + offset) & (u64::MAX >> 16),
            address_precision: 8,
        };
        vk::Result::SUCCESS
    }
}
