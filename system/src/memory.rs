//! What the kernel and the C library know about this process's memory.

use std::ffi::c_void;
use std::ops::Range;

use rustix::mm::{Advice, madvise};

/// The size of a page in bytes.
#[inline]
pub fn page_size() -> usize {
    rustix::param::page_size()
}

/// A byte for each page of a range, whose lowest bit is set if the page is in RAM.
///
/// `None` for device memory, such as a GPU's, and on kernels before 5.14, which cannot tell that from
/// ordinary memory. The first page is faulted in to find out, as for a write, so that nothing is read.
pub fn residency(pages: Range<usize>) -> Option<Vec<u8>> {
    let (start, page) = (pages.start as *mut c_void, page_size());
    let mut resident = vec![0; pages.len().div_ceil(page)];
    // SAFETY: the kernel checks the range, neither call changes its contents, and `resident` has a
    // byte for each page.
    let is_known = unsafe {
        madvise(start, page, Advice::LinuxPopulateWrite).is_ok()
            && libc::mincore(start, pages.len(), resident.as_mut_ptr()) == 0
    };
    is_known.then_some(resident)
}

/// Asks the kernel to hold these pages as huge ones. Their contents stay as they are.
pub fn collapse(pages: &Range<usize>) {
    // SAFETY: the kernel checks the range. `rustix` lacks this advice.
    unsafe {
        libc::madvise(pages.start as _, pages.len(), linux_raw_sys::general::MADV_COLLAPSE as _)
    };
}

/// Whether any page of any process may be in swap.
pub fn is_swap_in_use() -> bool {
    // Not rustix: a sandbox may refuse the call.
    // SAFETY: all zeros is a valid `sysinfo`, and the pointer is to a live one.
    unsafe {
        let mut system: libc::sysinfo = std::mem::zeroed();
        libc::sysinfo(&mut system) != 0 || system.freeswap != system.totalswap
    }
}

/// Turns off the fast bins of glibc's `malloc`, so that small blocks are merged when they are freed.
pub fn disable_malloc_fast_bins() {
    #[cfg(target_env = "gnu")]
    // SAFETY: the call takes no pointer, and glibc empties the bins under its own lock.
    unsafe {
        libc::mallopt(libc::M_MXFAST, 0);
    }
}
