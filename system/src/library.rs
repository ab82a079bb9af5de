//! Shared libraries.

use std::ffi::{CStr, CString, OsStr, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;

/// Loads the C library's mathematical functions for good, among the process's global symbols. False if it cannot.
pub fn load_libm_globally() -> bool {
    const LIBM: &CStr = c"libm.so.6";
    // SAFETY: the name is a C string, and loading libm runs no code with requirements of its own.
    !unsafe { libc::dlopen(LIBM.as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL) }.is_null()
}

/// The file of the loaded library that holds this address of code.
pub fn containing(address: *const ()) -> Option<PathBuf> {
    // SAFETY: the struct is pointers, which `dladdr` leaves null or points into the library's description.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        libc::dladdr(address.cast(), &mut info);
        (!info.dli_fname.is_null()).then(|| path_of(CStr::from_ptr(info.dli_fname)))
    }
}

/// The files of the loaded libraries through which `symbol` can be found.
pub fn exporting(symbol: &CStr) -> Vec<PathBuf> {
    let exports = |name: &&CString| {
        // SAFETY: both are C strings. Nothing new is loaded, and the handle is closed after its only use.
        unsafe {
            let library = libc::dlopen(name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
            let is_found = !library.is_null() && !libc::dlsym(library, symbol.as_ptr()).is_null();
            if !library.is_null() {
                libc::dlclose(library);
            }
            is_found
        }
    };
    loaded().iter().filter(exports).map(|name| path_of(name)).collect()
}

/// The names of the loaded libraries.
fn loaded() -> Vec<CString> {
    unsafe extern "C" fn add(info: *mut libc::dl_phdr_info, _: usize, names: *mut c_void) -> c_int {
        // SAFETY: the C library describes one library, and passes on the pointer to the list.
        let (name, names) = unsafe { ((*info).dlpi_name, &mut *names.cast::<Vec<CString>>()) };
        // SAFETY: a name is a C string. The program's own is empty.
        let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) });
        names.extend(name.filter(|name| !name.is_empty()).map(CStr::to_owned));
        0
    }
    let mut names = Vec::<CString>::new();
    // SAFETY: the callback takes the pointer as what it is, and only during this call.
    unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut names).cast()) };
    names
}

fn path_of(name: &CStr) -> PathBuf {
    OsStr::from_bytes(name.to_bytes()).into()
}
