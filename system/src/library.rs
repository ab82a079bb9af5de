//! Shared libraries.

use std::ffi::CStr;

/// Loads the C library's mathematical functions for good, among the process's global symbols. False if it cannot.
pub fn load_libm_globally() -> bool {
    const LIBM: &CStr = c"libm.so.6";
    // SAFETY: the name is a C string, and loading libm runs no code with requirements of its own.
    !unsafe { libc::dlopen(LIBM.as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL) }.is_null()
}
