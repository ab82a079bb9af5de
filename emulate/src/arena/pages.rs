//! The system calls that put memory at a chosen address.

use std::ffi::{c_int, c_void};
use std::io;
use std::ops::Range;

pub fn page_size() -> usize {
    // SAFETY: the call has no preconditions.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

fn checked(address: *mut c_void) -> io::Result<usize> {
    if address == libc::MAP_FAILED { Err(io::Error::last_os_error()) } else { Ok(address as usize) }
}

/// Private, zeroed memory at an address of our choice, unmapped when dropped.
pub struct FixedMapping(Range<usize>);

impl FixedMapping {
    /// Fails with [`io::ErrorKind::AlreadyExists`] rather than replace anything.
    pub fn new(range: Range<usize>) -> io::Result<Self> {
        // SAFETY: with this flag, no existing mapping is affected.
        let start = unsafe { map_zeroes(&range, libc::MAP_FIXED_NOREPLACE) }?;
        let mapping = Self(start..start + range.len());
        // Valgrind, and Linux before 4.17, take the address as a mere hint.
        if start == range.start { Ok(mapping) } else { Err(io::ErrorKind::AlreadyExists.into()) }
    }

    pub fn start(&self) -> usize {
        self.0.start
    }
}

impl Drop for FixedMapping {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours.
        unsafe { libc::munmap(self.0.start as *mut c_void, self.0.len()) };
    }
}

/// # Safety
/// With `MAP_FIXED`, the range is the caller's and its contents are no longer needed.
pub unsafe fn map_zeroes(range: &Range<usize>, placement: c_int) -> io::Result<usize> {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE | placement;
    let access = libc::PROT_READ | libc::PROT_WRITE;
    // SAFETY: the caller's promise.
    checked(unsafe { libc::mmap(range.start as *mut c_void, range.len(), access, flags, -1, 0) })
}

/// Makes a range read as zero and gives its pages back. `advice` is `MADV_DONTNEED` for private
/// memory and `MADV_REMOVE` for shared memory.
///
/// # Safety
/// The range is mapped, the caller's, and its contents are no longer needed.
pub unsafe fn discard(range: &Range<usize>, advice: c_int) {
    // SAFETY: the caller's promise.
    unsafe {
        // The kernel declines for a process that has locked its memory.
        if libc::madvise(range.start as *mut c_void, range.len(), advice) != 0 {
            (range.start as *mut u8).write_bytes(0, range.len());
        }
    }
}

/// Makes `range` a second view of the shared mapping at `source`. Fails, changing nothing, if that
/// is private or does not start a page.
///
/// # Safety
/// The range is the caller's, and `source` is a mapping at least as long.
pub unsafe fn alias(source: usize, range: &Range<usize>) -> io::Result<()> {
    let (length, movable) = (range.len(), libc::MREMAP_MAYMOVE);
    // In two steps, because a failing `MREMAP_FIXED` may already have unmapped its target.
    // SAFETY: an old length of zero duplicates the mapping and leaves it in place.
    let view = checked(unsafe { libc::mremap(source as *mut c_void, 0, length, movable) })?;
    let (view, target) = (view as *mut c_void, range.start as *mut c_void);
    // SAFETY: the view is ours, and the target is the caller's.
    unsafe {
        let moved =
            checked(libc::mremap(view, length, length, movable | libc::MREMAP_FIXED, target));
        if moved.is_err() {
            libc::munmap(view, length);
        }
        moved.map(drop)
    }
}
