//! Takes pages away from all threads for a moment, so that a change to many bytes appears at once (Linux 5.7).
//!
//! The pages move to another address and back. A thread that touches their place meanwhile sleeps in the kernel
//! until they are back, so no read sees half of the change and no write is lost. In a process without the privilege
//! for a full userfaultfd, a system call that touches it fails with `EFAULT` instead.

use std::ffi::c_void;
use std::io;
use std::ops::Range;

use rustix::mm::{MremapFlags, mremap_fixed, munmap};

use crate::userfault::Userfault;

/// Pages that lie elsewhere until this is dropped.
pub struct Hidden<'a> {
    userfault: &'a Userfault,
    pages: Range<usize>,
    aside: *mut c_void,
    is_tracked: bool,
}

impl<'a> Hidden<'a> {
    /// If the writes to these pages are tracked, which `is_tracked` must tell, they come back as written.
    ///
    /// # Safety
    /// `pages` are whole pages of one private anonymous mapping that outlives the result. The calling thread
    /// reaches them only through [`start`](Self::start) until it drops the result.
    pub unsafe fn new(
        userfault: &'a Userfault,
        pages: Range<usize>,
        is_tracked: bool,
    ) -> io::Result<Self> {
        if !userfault.is_own() {
            return Err(io::ErrorKind::Unsupported.into());
        }
        userfault.register_for_missing(&pages, is_tracked)?;
        let mut hidden = Self { userfault, pages, aside: std::ptr::null_mut(), is_tracked };
        let (start, size) = (hidden.pages.start as *mut c_void, hidden.pages.len());
        let flags = libc::MREMAP_MAYMOVE | libc::MREMAP_DONTUNMAP;
        // SAFETY: the place stays mapped, and whoever touches it waits. `rustix` gives no null fifth argument.
        match unsafe { libc::mremap(start, size, size, flags, std::ptr::null_mut::<c_void>()) } {
            libc::MAP_FAILED => return Err(io::Error::last_os_error()),
            aside => hidden.aside = aside,
        }
        Ok(hidden)
    }

    /// The addresses that the pages belong at.
    pub fn pages(&self) -> &Range<usize> {
        &self.pages
    }

    /// Where they are now.
    pub fn start(&self) -> *mut u8 {
        self.aside.cast()
    }

    /// Whether some thread is waiting for these pages, or for others that the same descriptor hides.
    pub fn is_wanted(&self) -> bool {
        self.userfault.has_waiters()
    }
}

impl Drop for Hidden<'_> {
    fn drop(&mut self) {
        let (home, size) = (self.pages.start as *mut c_void, self.pages.len());
        // Moving keeps the very pages, which a device may have pinned.
        // SAFETY: they take the place that they came from, in one step.
        let is_back = self.aside.is_null()
            || unsafe { mremap_fixed(self.aside, size, size, MremapFlags::MAYMOVE, home) }.is_ok();
        _ = self.userfault.unregister(&self.pages);
        if !is_back {
            // SAFETY: both places are mapped, and the other one is ours alone.
            unsafe {
                home.cast::<u8>().copy_from_nonoverlapping(self.start(), size);
                _ = munmap(self.aside, size);
            }
        }
        _ = self.userfault.wake(&self.pages);
        if self.is_tracked {
            _ = self.userfault.register_for_writes(&self.pages);
            // Some kernels leave the old marks on moved pages, although these have been written since.
            _ = self.userfault.protect(&self.pages, false);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::Ordering::SeqCst;
    use std::sync::atomic::{AtomicBool, AtomicU32};

    use super::*;
    use crate::memory::page_size;
    use crate::write_tracking::WriteTracker;

    const PAGES: usize = 16;

    fn map_pages() -> Range<usize> {
        use rustix::mm::{MapFlags, ProtFlags, mmap_anonymous};
        let (size, rights) = (PAGES * page_size(), ProtFlags::READ | ProtFlags::WRITE);
        // SAFETY: the kernel chooses the place.
        let start =
            unsafe { mmap_anonymous(std::ptr::null_mut(), size, rights, MapFlags::PRIVATE) };
        let start = start.unwrap().expose_provenance();
        start..start + size
    }

    fn word(address: usize) -> &'static AtomicU32 {
        // SAFETY: the tests' pages are never unmapped, and are reached only like this.
        unsafe { AtomicU32::from_ptr(address as _) }
    }

    #[test]
    fn another_thread_sees_no_half_change_and_loses_no_write() {
        let (userfault, pages, is_over) =
            (Userfault::plain().unwrap(), map_pages(), AtomicBool::new(false));
        let (first, last, own) = (pages.start, pages.end - 4, pages.start + 4);
        std::thread::scope(|scope| {
            let watcher = scope.spawn(|| {
                let mut count = 0;
                while !is_over.load(SeqCst) {
                    let flag = word(first).load(SeqCst);
                    assert!(word(last).load(SeqCst) >= flag);
                    assert_eq!(word(own).fetch_add(1, SeqCst), count);
                    count += 1;
                }
            });
            for round in 1..=20 {
                // SAFETY: this thread keeps to the new place.
                let hidden = unsafe { Hidden::new(&userfault, pages.clone(), false) }.unwrap();
                let aside = hidden.start().expose_provenance();
                word(aside).store(round, SeqCst);
                while !hidden.is_wanted() && !watcher.is_finished() {
                    std::thread::yield_now();
                }
                word(aside + pages.len() - 4).store(round, SeqCst);
            }
            is_over.store(true, SeqCst);
        });
        assert_eq!([first, last].map(|at| word(at).load(SeqCst)), [20, 20]);
    }

    #[test]
    fn tracking_goes_on_afterwards() {
        let (tracker, pages, page) = (WriteTracker::open().unwrap(), map_pages(), page_size());
        let written = || {
            let mut written = Vec::new();
            tracker.scan(pages.clone(), true, &mut written).unwrap();
            written.into_iter().flat_map(|run| run.step_by(page)).collect::<Vec<_>>()
        };
        tracker.register(&pages).unwrap();
        pages.clone().step_by(page).for_each(|at| word(at).store(1, SeqCst));
        assert_eq!(written().len(), PAGES);
        for middle in [3, 2, 4].map(|index| pages.start + index * page) {
            // SAFETY: nothing touches the pages meanwhile.
            drop(
                unsafe { Hidden::new(tracker.userfault(), middle..middle + 2 * page, true) }
                    .unwrap(),
            );
            assert_eq!(written(), [middle, middle + page]);
            word(middle).store(2, SeqCst);
            assert_eq!(written(), [middle]);
        }
    }
}
