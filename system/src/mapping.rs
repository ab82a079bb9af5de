//! Memory at an address of the caller's choice.

use std::ffi::c_void;
use std::io;
use std::ops::Range;

use rustix::mm::{self, Advice, MapFlags, MremapFlags, ProtFlags};

/// Private, zeroed memory at a chosen address, unmapped when dropped.
pub struct FixedMapping(Range<usize>);

impl FixedMapping {
    /// Fails with [`io::ErrorKind::AlreadyExists`] rather than replace anything.
    pub fn new(range: Range<usize>) -> io::Result<Self> {
        // SAFETY: with this flag, no existing mapping is affected.
        let start = unsafe { map_zeroes(&range, MapFlags::FIXED_NOREPLACE) }?;
        let mapping = Self(start..start + range.len());
        // Valgrind, and Linux before 4.17, take the address as a mere hint.
        if start == range.start { Ok(mapping) } else { Err(io::ErrorKind::AlreadyExists.into()) }
    }

    /// The address of its first byte.
    pub fn start(&self) -> usize {
        self.0.start
    }
}

impl Drop for FixedMapping {
    fn drop(&mut self) {
        // SAFETY: this value owns the mapping, and lends out no reference into it.
        _ = unsafe { mm::munmap(self.0.start as *mut c_void, self.0.len()) };
    }
}

/// # Safety
/// With `FIXED`, as for [`replace_with_zeroes`].
unsafe fn map_zeroes(range: &Range<usize>, placement: MapFlags) -> io::Result<usize> {
    let flags = MapFlags::PRIVATE | MapFlags::NORESERVE | placement;
    let (start, access) = (range.start as *mut c_void, ProtFlags::READ | ProtFlags::WRITE);
    // SAFETY: only `FIXED` replaces anything, and then the caller owns the range.
    Ok(unsafe { mm::mmap_anonymous(start, range.len(), access, flags) }? as usize)
}

/// Replaces whatever is mapped in a range with private, zeroed pages.
///
/// # Safety
/// The caller owns the pages of the range, and nothing uses their contents any more.
pub unsafe fn replace_with_zeroes(range: &Range<usize>) -> io::Result<()> {
    // SAFETY: the caller owns the range.
    unsafe { map_zeroes(range, MapFlags::FIXED) }.map(drop)
}

/// How a range is mapped.
#[derive(Clone, Copy)]
pub enum Sharing {
    /// `MAP_PRIVATE`.
    Private,
    /// `MAP_SHARED`: other mappings may show the same pages.
    Shared,
}

/// Makes a range read as zero and gives its pages back to the kernel.
///
/// # Safety
/// The caller owns the pages of the range, which are writable, and nothing uses their contents any more.
pub unsafe fn discard(range: &Range<usize>, sharing: Sharing) {
    let advice = match sharing {
        Sharing::Private => Advice::LinuxDontNeed,
        Sharing::Shared => Advice::LinuxRemove,
    };
    // SAFETY: the caller owns the range and may write to it.
    unsafe {
        // The kernel declines for a process that has locked its memory.
        if mm::madvise(range.start as *mut c_void, range.len(), advice).is_err() {
            (range.start as *mut u8).write_bytes(0, range.len());
        }
    }
}

/// Makes `range` a second view of the shared mapping at `source`. Fails, changing nothing, if that
/// is private or does not start a page.
///
/// # Safety
/// As for [`replace_with_zeroes`], and `source` is a mapping at least as long as the range.
pub unsafe fn alias(source: usize, range: &Range<usize>) -> io::Result<()> {
    let (length, movable) = (range.len(), MremapFlags::MAYMOVE);
    // In two steps, because a failing `MREMAP_FIXED` may already have unmapped its target.
    // SAFETY: an old length of zero duplicates the source and leaves it in place. Nothing else knows
    // of the duplicate, and the caller owns the range that it is moved over.
    unsafe {
        let view = mm::mremap(source as *mut c_void, 0, length, movable)?;
        mm::mremap_fixed(view, length, length, movable, range.start as *mut c_void)
            .inspect_err(|_| _ = mm::munmap(view, length))?;
    }
    Ok(())
}
