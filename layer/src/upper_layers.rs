//! Keeps the loader out of the layers above, while a layer creates a device for itself.
//!
//! Only the layers below are part of such a device. But the loader then looks up the commands of
//! `VK_EXT_debug_utils` with the *topmost* layer's `vkGetInstanceProcAddr`. That layer may be in the middle
//! of the call that led here, holding a lock that its `vkGetInstanceProcAddr` takes too, as vkBasalt does. The
//! loader has no way to ask for less, so that entry of its dispatch table is diverted for the moment.

use crate::dispatch::{Dispatchable, InstanceKey};
use ash::vk;
use parking_lot::Mutex;
use std::cell::Cell;
use std::ffi::c_char;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// Which entries are set in the start of `VkLayerInstanceDispatchTable`, from `vkCreateInstance` on. It
/// lists the commands of Vulkan 1.0 in the registry's order, and the loader leaves out those it never calls.
const EXPECTED: [bool; 13] =
    [false, true, true, true, true, true, true, true, true, true, false, false, true];
const GET_INSTANCE_PROC_ADDR: usize = 10;

/// One element for each call of [`without_upper_layers`] in progress, with the topmost layer's function.
static DIVERTED: Mutex<Vec<(InstanceKey, usize)>> = Mutex::new(Vec::new());

thread_local! {
    static IS_EXCLUDING: Cell<bool> = const { Cell::new(false) };
}

/// # Safety
/// The instance is alive while the result is in use, and `index` is within the commands of Vulkan 1.0.
unsafe fn entry<'a>(instance: InstanceKey, index: usize) -> &'a AtomicUsize {
    // SAFETY: a dispatch key is the address of the table, which is writable and lasts as the instance does.
    unsafe { AtomicUsize::from_ptr((usize::from(instance) as *mut usize).add(index)) }
}

/// Runs `body`, during which the loader finds no command when it asks the topmost layer on this thread.
/// Other threads notice nothing. With a loader whose table is not as expected, it only runs `body`.
///
/// # Safety
/// The instance is alive, and its `vkCreateInstance` has returned.
pub unsafe fn without_upper_layers<T>(instance: vk::Instance, body: impl FnOnce() -> T) -> T {
    // SAFETY: the instance is alive until the diversion ends.
    let _diversion = unsafe { Diversion::begin(instance.key()) };
    body()
}

struct Diversion(InstanceKey);

impl Diversion {
    /// # Safety
    /// The instance is complete, and outlives the result.
    unsafe fn begin(instance: InstanceKey) -> Option<Self> {
        // SAFETY: the instance is alive, and the indices are those of Vulkan 1.0's commands.
        let at = |index| unsafe { entry(instance, index) };
        if !(1..).zip(EXPECTED).all(|(index, is_set)| (at(index).load(SeqCst) != 0) == is_set) {
            return None;
        }
        let mut diverted = DIVERTED.lock();
        let ours: vk::PFN_vkGetInstanceProcAddr = get_instance_proc_addr;
        let previous = at(GET_INSTANCE_PROC_ADDR).swap(ours as usize, SeqCst);
        let topmost = find(&diverted, instance).unwrap_or(previous);
        diverted.push((instance, topmost));
        IS_EXCLUDING.set(true);
        Some(Self(instance))
    }
}

impl Drop for Diversion {
    fn drop(&mut self) {
        IS_EXCLUDING.set(false);
        let mut diverted = DIVERTED.lock();
        let Some(index) = diverted.iter().position(|it| it.0 == self.0) else { return };
        let (instance, topmost) = diverted.swap_remove(index);
        if find(&diverted, instance).is_none() {
            // SAFETY: by the promise made to `begin`, the instance is alive.
            unsafe { entry(instance, GET_INSTANCE_PROC_ADDR) }.store(topmost, SeqCst);
        }
    }
}

fn find(diverted: &[(InstanceKey, usize)], instance: InstanceKey) -> Option<usize> {
    diverted.iter().find(|it| it.0 == instance).map(|it| it.1)
}

/// # Safety
/// The loader calls this through the dispatch table of `instance`.
unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    if IS_EXCLUDING.get() {
        return None;
    }
    // SAFETY: the instance is alive. If its diversion has just ended, the table has the function again.
    unsafe {
        let key = instance.key();
        let diverted = DIVERTED.lock();
        let restored = || entry(key, GET_INSTANCE_PROC_ADDR).load(SeqCst);
        let topmost = find(&diverted, key).unwrap_or_else(restored);
        drop(diverted);
        std::mem::transmute::<usize, vk::PFN_vkGetInstanceProcAddr>(topmost)(instance, name)
    }
}
