//! Stands in for the i915 kernel driver, so that Mesa's ANV runs without a GPU. Debian has shims for the other
//! vendors, but none for Intel.
//!
//! Put it in `LD_PRELOAD`. It replaces libdrm's list of devices, and answers every DRM `ioctl`. Memory is real and
//! can be mapped. A submission runs nothing, and is complete at once.
//!
//! | `I915_ID` | the GPU |
//! |---|---|
//! | `56a0`, the default | Arc A770, with memory of its own |
//! | `7d55` | Meteor Lake, which has memory that is not coherent |

mod chip;
mod devices;
mod memory;
mod queries;
mod requests;
mod timelines;
mod uapi;

use std::ffi::{c_int, c_ulong, c_void};

/// Replaces the C library's function. That one is variadic, which on 64-bit Linux passes a pointer as this does.
///
/// # Safety
///
/// `argument` is what the kernel expects for `request`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ioctl(file: c_int, request: c_ulong, argument: *mut c_void) -> c_int {
    let [number, kind, ..] = request.to_le_bytes();
    if kind != uapi::DRM_IOCTL_BASE {
        // SAFETY: the caller's own call, passed on.
        return unsafe { libc::syscall(libc::SYS_ioctl, file, request, argument) } as c_int;
    }
    // SAFETY: the caller's promise.
    let Err(error) = (unsafe { requests::answer(number, argument) }) else { return 0 };
    // SAFETY: each thread has an `errno`.
    unsafe { *libc::__errno_location() = error.raw_os_error().unwrap_or(libc::EINVAL) };
    -1
}
