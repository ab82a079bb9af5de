//! Shared memory, and further views of it.

use std::ffi::c_void;
use std::ops::Range;
use std::{io, ptr};

use rustix::mm::{self, MapFlags, MremapFlags, ProtFlags};
use vkpin_system::mapping::replace_with_zeroes;
use vkpin_system::memory::page_size;

/// The whole pages that a range of addresses touches.
pub fn around(bytes: &Range<usize>) -> Range<usize> {
    bytes.start - bytes.start % page_size()..bytes.end.next_multiple_of(page_size())
}

/// # Safety
/// With `FIXED`, the caller owns the pages, and nothing uses their contents.
unsafe fn map_shared(start: usize, length: usize, placement: MapFlags) -> io::Result<usize> {
    let flags = MapFlags::SHARED | MapFlags::NORESERVE | placement;
    let access = ProtFlags::READ | ProtFlags::WRITE;
    // SAFETY: only `FIXED` replaces anything, and then the caller owns it.
    Ok(unsafe { mm::mmap_anonymous(start as *mut c_void, length, access, flags) }? as usize)
}

/// A mapping of shared memory, unmapped when dropped.
pub struct View {
    bytes: Range<usize>,
}

impl View {
    /// Of new, zeroed memory.
    pub fn zeroed(size: usize) -> io::Result<Self> {
        // SAFETY: the kernel chooses the place.
        let start = unsafe { map_shared(0, size, MapFlags::empty()) }?;
        Ok(Self { bytes: start..start + size })
    }

    /// Of what is mapped at `source`. Fails if that is private.
    pub fn of(source: &Range<usize>) -> io::Result<Self> {
        let pages = around(source);
        let first = ptr::with_exposed_provenance_mut(pages.start);
        // SAFETY: an old length of zero duplicates the mapping and leaves it in place.
        let view = unsafe { mm::mremap(first, 0, pages.len(), MremapFlags::MAYMOVE) }?;
        let start = view as usize + (source.start - pages.start);
        Ok(Self { bytes: start..start + source.len() })
    }

    pub fn bytes(&self) -> &Range<usize> {
        &self.bytes
    }

    pub fn pages(&self) -> Range<usize> {
        around(&self.bytes)
    }
}

impl Drop for View {
    fn drop(&mut self) {
        let pages = self.pages();
        // SAFETY: this value owns the mapping.
        _ = unsafe { mm::munmap(pages.start as *mut c_void, pages.len()) };
    }
}

/// Shared pages in the place of the emulation's private ones, of which there can be no second view.
///
/// Dropping it puts private pages back, since the emulation could not clear shared ones for their next use.
pub struct Substitute(Range<usize>);

impl Substitute {
    /// # Safety
    /// The pages around `bytes` are private, hold only zeros, and belong to one allocation, which outlives the
    /// result. The device does not use it when the result is made or dropped.
    pub unsafe fn new(bytes: &Range<usize>) -> io::Result<Self> {
        let pages = around(bytes);
        // SAFETY: the caller's promise.
        unsafe { map_shared(pages.start, pages.len(), MapFlags::FIXED) }?;
        Ok(Self(pages))
    }
}

impl Drop for Substitute {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`.
        _ = unsafe { replace_with_zeroes(&self.0) };
    }
}
