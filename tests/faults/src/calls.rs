//! Faults that work on any command: it is dropped, announced, crashes, hangs, overruns or fails.

use std::ffi::CStr;
use std::hint::black_box;
use std::{ptr, thread};

use ash::vk;
use vkpin_layer::warn;

use crate::dispatch::without_suffix;
use crate::faults::{Action, Fault, call_faults};

pub fn is_dropped(name: &CStr) -> bool {
    let dropped = [
        (Fault::DropDispatches, "vkCmdDispatch"),
        (Fault::DropDispatches, "vkCmdExecuteGeneratedCommands"),
        (Fault::DropDraws, "vkCmdDraw"),
        (Fault::DropRenderPasses, "vkCmdBeginRenderPass"),
        (Fault::DropRenderPasses, "vkCmdEndRenderPass"),
        (Fault::DropRayTraces, "vkCmdTraceRays"),
        (Fault::DropDestruction, "vkDestroyBuffer"),
        (Fault::DropDestruction, "vkDestroyImage"),
        (Fault::DropDestruction, "vkDestroySampler"),
        (Fault::DropDestruction, "vkFreeMemory"),
        (Fault::DropFills, "vkCmdFillBuffer"),
        (Fault::DropUpdates, "vkCmdUpdateBuffer"),
        (Fault::DropImageReads, "vkCmdCopyImageToBuffer"),
    ];
    dropped.iter().any(|(fault, prefix)| fault.is_on() && without_suffix(name).starts_with(prefix))
}

/// Counts a use of a command and carries out the faults that are due. Returns the error that it is to fail with.
pub fn strike(name: &CStr) -> Option<vk::Result> {
    let mut failure = None;
    for fault in call_faults().iter().filter(|fault| fault.is_for(name)) {
        if !fault.count_use() {
            continue;
        }
        match fault.action {
            Action::Announce => warn(format_args!("reached {}", name.to_string_lossy())),
            Action::Crash => crash(),
            Action::Hang => loop {
                thread::park();
            },
            Action::Overrun => overrun(),
            Action::Fail(error) => failure = Some(error),
        }
    }
    failure
}

/// Writes the byte after a block of the heap. On the C library's heap that is padding.
fn overrun() {
    const BYTES: usize = 64;
    // SAFETY: glibc rounds this size up by 8 bytes. On a guarded heap the write faults, and changes nothing.
    unsafe { black_box(libc::malloc(BYTES)).cast::<u8>().wrapping_add(BYTES).write_volatile(0) };
}

/// A real fault, since a raised signal can be blocked or handled and then returns.
pub fn crash() {
    // SAFETY: the write goes to a new page without access, so it changes nothing.
    unsafe {
        let page = libc::mmap(
            ptr::null_mut(),
            1,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANONYMOUS,
            -1,
            0,
        );
        page.cast::<u8>().write_volatile(0);
    }
}
