//! The host's copy of non-coherent memory: a cache that holds everything and never evicts.
//!
//! As in Vulkan, a flush writes back each whole atom that the host has written and leaves the others alone. An
//! invalidation fetches each atom, and so loses the writes that were not flushed. Mapping and unmapping do neither.
//!
//! Written atoms are found by comparing, which misses a write of what the copy already holds. The kernel sees that
//! write, but names only its page. So if a written page has no changed atom, all of its atoms count as written.

use std::ops::Range;
use std::sync::{Arc, Weak};
use std::{io, ptr, slice};

use parking_lot::Mutex;
use vkpin_system::memory::page_size;
use vkpin_system::write_tracking::WriteTracker;

use crate::pages::{View, around};
use crate::types::ATOM;

pub struct Cache {
    /// The address of the device's bytes.
    device: usize,
    /// The application's view of the copy.
    theirs: View,
    /// Our view of it, so that an invalidation does not look like a write of the host's.
    ours: View,
    /// What each atom of the copy held when it was last flushed or fetched.
    clean: Vec<u8>,
    tracker: Arc<WriteTracker>,
}

/// # Safety
/// The bytes are mapped, and nobody writes to them in a way that matters while the result is in use.
unsafe fn bytes<'a>(base: usize, range: &Range<usize>) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe { slice::from_raw_parts((base + range.start) as *const u8, range.len()) }
}

/// # Safety
/// As many bytes at `base + offset` are mapped, and they are not `source`.
unsafe fn store(source: &[u8], base: usize, offset: usize) {
    // SAFETY: the caller's promise.
    unsafe { ptr::copy_nonoverlapping(source.as_ptr(), (base + offset) as *mut u8, source.len()) }
}

/// One serves all caches, since it takes two file descriptors.
fn shared_tracker() -> io::Result<Arc<WriteTracker>> {
    static SHARED: Mutex<Weak<WriteTracker>> = Mutex::new(Weak::new());
    let mut shared = SHARED.lock();
    let tracker = shared.upgrade().map_or_else(|| WriteTracker::open().map(Arc::new), Ok)?;
    *shared = Arc::downgrade(&tracker);
    Ok(tracker)
}

/// Cuts a range at the multiples of `unit`.
fn pieces(range: Range<usize>, unit: usize) -> impl Iterator<Item = Range<usize>> {
    let starts = (range.start - range.start % unit..range.end).step_by(unit);
    starts.map(move |start| start.max(range.start)..(start + unit).min(range.end))
}

impl Cache {
    /// # Safety
    /// `device` stays mapped while the result is in use.
    pub unsafe fn new(device: &Range<usize>) -> io::Result<Self> {
        let ours = View::zeroed(device.len())?;
        let (theirs, tracker) = (View::of(ours.bytes())?, shared_tracker()?);
        tracker.register(&theirs.pages())?;
        tracker.protect(&theirs.pages(), true)?;
        let clean = vec![0; device.len()];
        let mut cache = Self { device: device.start, theirs, ours, clean, tracker };
        cache.invalidate(0..device.len())?;
        Ok(cache)
    }

    /// Where the application finds the copy.
    pub fn start(&self) -> usize {
        self.theirs.bytes().start
    }

    /// Panics if the range is not within the allocation.
    pub fn flush(&mut self, range: Range<usize>) -> io::Result<()> {
        let written = self.take_written(&range)?;
        for page in pieces(range, page_size()) {
            let has_changed = self.has_changed(&page);
            if !has_changed && !written.iter().any(|run| run.contains(&page.start)) {
                continue;
            }
            for atom in pieces(page, ATOM) {
                if !has_changed || self.has_changed(&atom) {
                    let clean = &mut self.clean[atom.clone()];
                    // SAFETY: both mappings are as long as `clean`.
                    unsafe {
                        clean.copy_from_slice(bytes(self.ours.bytes().start, &atom));
                        store(clean, self.device, atom.start);
                    }
                }
            }
        }
        Ok(())
    }

    /// Panics if the range is not within the allocation.
    pub fn invalidate(&mut self, range: Range<usize>) -> io::Result<()> {
        self.take_written(&range)?;
        let clean = &mut self.clean[range.clone()];
        // SAFETY: both mappings are as long as `self.clean`.
        unsafe {
            clean.copy_from_slice(bytes(self.device, &range));
            store(clean, self.ours.bytes().start, range.start);
        }
        Ok(())
    }

    fn has_changed(&self, range: &Range<usize>) -> bool {
        // SAFETY: the view is as long as `clean`, whose bounds are checked first.
        self.clean[range.clone()] != *unsafe { bytes(self.ours.bytes().start, range) }
    }

    /// The offsets of the pages around a range that the host has written since they were last asked about.
    fn take_written(&self, range: &Range<usize>) -> io::Result<Vec<Range<usize>>> {
        let (start, mut written) = (self.start(), Vec::new());
        self.tracker.scan(around(&(start + range.start..start + range.end)), true, &mut written)?;
        Ok(written.into_iter().map(|run| run.start - start..run.end - start).collect())
    }
}
