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

/// What the dynamic linker knows of an address.
pub(crate) struct Place<'a> {
    /// Where its program or shared library is loaded. Zero if it belongs to none.
    pub base: usize,
    pub file: Option<&'a CStr>,
    /// Only an exported function has a name.
    pub function: Option<&'a CStr>,
}

impl Place<'_> {
    /// This allocates nothing, so a crash handler may use it.
    ///
    /// # Safety
    /// A library that holds the address stays loaded while the result is in use.
    pub unsafe fn of(address: usize) -> Self {
        // SAFETY: `dladdr` only compares the address. It leaves the names null, or points them into the library.
        unsafe {
            let mut info: libc::Dl_info = std::mem::zeroed();
            libc::dladdr(std::ptr::without_provenance(address), &mut info);
            let [file, function] = [info.dli_fname, info.dli_sname]
                .map(|name| (!name.is_null()).then(|| CStr::from_ptr(name)));
            Self { base: info.dli_fbase.addr(), file, function }
        }
    }
}

/// The file of the loaded library that holds this address of code.
pub fn containing(address: *const ()) -> Option<PathBuf> {
    // SAFETY: the name is copied at once, and the caller is about to use this code.
    unsafe { Place::of(address.addr()) }.file.map(path_of)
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
