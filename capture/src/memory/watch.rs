//! Asks the kernel which pages have been written: userfaultfd's asynchronous write protection, read
//! with `PAGEMAP_SCAN` (Linux 6.7). No signal and no thread is involved, and system calls can write too.

use std::io;
use std::ops::Range;
use std::sync::Arc;

use vkpin_system::memory::page_size;
use vkpin_system::write_tracking::WriteTracker;

/// Pages that are written time after time stay unprotected for so many scans, and count as written in
/// each: comparing a page costs less than its fault.
const SCANS_WITHOUT_PROTECTION: u32 = 7;

pub struct Kernel {
    tracker: WriteTracker,
    /// The tracker goes on referring to this process's memory, also in a forked child.
    process: u32,
}

impl Kernel {
    pub fn open() -> io::Result<Arc<Self>> {
        Ok(Arc::new(Self { tracker: WriteTracker::open()?, process: std::process::id() }))
    }
}

/// Watches the whole pages of a range. A partial page at either end may be shared with another owner,
/// so it is left alone and always counts as written.
pub struct Watch {
    kernel: Arc<Kernel>,
    start: usize,
    pages: Range<usize>,
    /// What the last scan that protected pages found.
    last_written: Vec<Range<usize>>,
    scans_until_protection: u32,
}

impl Watch {
    /// `None` for memory that the kernel cannot watch, such as a GPU's.
    pub fn new(kernel: &Arc<Kernel>, start: *const u8, size: usize) -> Option<Self> {
        let (start, page) = (start.addr(), page_size());
        let pages = start.next_multiple_of(page)..(start + size) / page * page;
        if pages.is_empty() || kernel.process != std::process::id() {
            return None;
        }
        kernel.tracker.register(&pages).ok()?;
        let watch = Self {
            kernel: Arc::clone(kernel),
            start,
            pages,
            last_written: Vec::new(),
            scans_until_protection: 0,
        };
        kernel.tracker.protect(&watch.pages).ok()?;
        Some(watch)
    }

    /// The offsets `within` a range that may have been written since they were last asked about, in
    /// rising order. They reach to the ends of their pages.
    pub fn take_written(&mut self, within: Range<usize>) -> Vec<Range<usize>> {
        let page = page_size();
        let (from, to) = (self.start + within.start, self.start + within.end);
        let watched = (from / page * page).max(self.pages.start)
            ..to.next_multiple_of(page).min(self.pages.end);
        let mut written = Vec::new();
        if from < self.pages.start {
            written.push(from..self.pages.start.min(to));
        }
        let before = written.len();
        if !watched.is_empty() && self.scan(watched.clone(), &mut written).is_err() {
            written.truncate(before);
            written.push(watched);
        }
        self.plan_protection(&written[before..]);
        if to > self.pages.end {
            written.push(self.pages.end.max(from)..to);
        }
        written
            .iter_mut()
            .for_each(|range| *range = range.start - self.start..range.end - self.start);
        written
    }

    fn plan_protection(&mut self, written: &[Range<usize>]) {
        if self.scans_until_protection > 0 {
            self.scans_until_protection -= 1;
        } else if !written.is_empty() && written == self.last_written {
            self.scans_until_protection = SCANS_WITHOUT_PROTECTION;
        } else {
            written.clone_into(&mut self.last_written);
        }
    }

    fn scan(&self, pages: Range<usize>, written: &mut Vec<Range<usize>>) -> io::Result<()> {
        if self.kernel.process != std::process::id() {
            return Err(io::ErrorKind::Unsupported.into());
        }
        self.kernel.tracker.scan(pages, self.scans_until_protection == 0, written)
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if self.kernel.process == std::process::id() {
            _ = self.kernel.tracker.unregister(&self.pages);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_written_page_is_reported_once() {
        let page = page_size();
        let mut memory = memmap2::MmapMut::map_anon(4000 * page).unwrap();
        let kernel = Kernel::open().expect("kernel write tracking needs Linux 6.7");
        let mut watch = Watch::new(&kernel, memory.as_ptr(), memory.len()).unwrap();
        let pages: Vec<_> =
            (1..4000).step_by(3).map(|index| index * page..(index + 1) * page).collect();
        pages.iter().for_each(|page| memory[page.start + 5] = 1);
        assert_eq!(watch.take_written(0..memory.len()), pages);
        assert_eq!(watch.take_written(0..memory.len()), []);
    }

    #[test]
    fn no_write_is_missed_while_busy_pages_go_unprotected() {
        let (page, mut random) = (page_size(), fastrand::Rng::with_seed(1));
        let mut memory = memmap2::MmapMut::map_anon(64 * page).unwrap();
        let mut watch = Watch::new(&Kernel::open().unwrap(), memory.as_ptr(), 64 * page).unwrap();
        let mut reported_again = 0;
        for _ in 0..40 {
            let offsets = [(); 3].map(|()| random.usize(..memory.len()));
            for _ in 0..random.u32(1..12) {
                offsets.iter().for_each(|&at| memory[at] = 1);
                let written = watch.take_written(0..memory.len());
                assert!(offsets.iter().all(|at| written.iter().any(|range| range.contains(at))));
            }
            reported_again += watch.take_written(0..memory.len()).len();
        }
        assert!(reported_again > 0, "no page was left unprotected");
        for _ in 0..=SCANS_WITHOUT_PROTECTION {
            watch.take_written(0..memory.len());
        }
        assert_eq!(watch.take_written(0..memory.len()), []);
    }

    #[test]
    fn partial_pages_always_count_as_written() {
        let page = page_size();
        let memory = memmap2::MmapMut::map_anon(4 * page).unwrap();
        let mut watch =
            Watch::new(&Kernel::open().unwrap(), memory[100..].as_ptr(), 3 * page).unwrap();
        assert_eq!(watch.take_written(0..3 * page), [0..page - 100, 3 * page - 100..3 * page]);
    }
}
