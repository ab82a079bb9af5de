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

/// Comparing fewer bytes is quicker than asking the kernel about them.
pub const SMALLEST_ASKED: usize = 64 << 10;

pub struct Kernel {
    tracker: WriteTracker,
}

impl Kernel {
    pub fn open() -> io::Result<Arc<Self>> {
        Ok(Arc::new(Self { tracker: WriteTracker::open()? }))
    }

    /// `None` in a forked child.
    pub fn tracker(&self) -> Option<&WriteTracker> {
        Some(&self.tracker).filter(|tracker| tracker.userfault().is_own())
    }
}

/// While this lives, the kernel tracks the writes to some pages.
pub struct Watch {
    kernel: Arc<Kernel>,
    pages: Range<usize>,
}

impl Watch {
    /// Takes only the whole pages among `addresses`, since another owner may share those at the ends.
    /// `None` if there are none, and for memory that the kernel cannot watch, such as a GPU's.
    pub fn new(kernel: &Arc<Kernel>, addresses: Range<usize>) -> Option<Self> {
        let page = page_size();
        let pages = addresses.start.next_multiple_of(page)..addresses.end / page * page;
        kernel.tracker().filter(|_| !pages.is_empty())?.register(&pages).ok()?;
        Some(Self { kernel: Arc::clone(kernel), pages })
    }

    pub fn pages(&self) -> Range<usize> {
        self.pages.clone()
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        _ = self.kernel.tracker().map(|tracker| tracker.unregister(&self.pages));
    }
}

/// Asks about the same pages again and again, and learns when protecting them does not pay.
#[derive(Default)]
pub struct Scanner {
    /// What the last scan that protected pages found.
    last_written: Vec<Range<usize>>,
    scans_until_protection: u32,
}

impl Scanner {
    /// Those of the watched pages in `runs` that may have been written since anyone last asked, in the same order.
    pub fn take_written(&mut self, kernel: &Kernel, runs: &[Range<usize>]) -> Vec<Range<usize>> {
        let (mut written, protects) = (Vec::new(), self.scans_until_protection == 0);
        let tracker = kernel.tracker();
        for run in runs.iter().filter(|run| !run.is_empty()) {
            let before = written.len();
            if tracker.is_none_or(|it| it.scan(run.clone(), protects, &mut written).is_err()) {
                written.truncate(before);
                written.push(run.clone());
            }
        }
        if !protects {
            self.scans_until_protection -= 1;
        } else if is_mostly_among(&written, &self.last_written) {
            self.scans_until_protection = SCANS_WITHOUT_PROTECTION;
        } else {
            written.clone_into(&mut self.last_written);
        }
        written
    }
}

/// Whether more than three quarters of `runs` lie in `others`. Both rise.
fn is_mostly_among(runs: &[Range<usize>], others: &[Range<usize>]) -> bool {
    let shared_by = |run: &Range<usize>| -> usize {
        let near = others[others.partition_point(|it| it.end <= run.start)..].iter();
        near.take_while(|it| it.start < run.end)
            .map(|it| it.end.min(run.end).saturating_sub(it.start.max(run.start)))
            .sum()
    };
    4 * runs.iter().map(shared_by).sum::<usize>() > 3 * runs.iter().map(Range::len).sum::<usize>()
}

#[cfg(test)]
mod tests {
    use memmap2::MmapMut;

    use super::*;

    struct Watched {
        watch: Watch,
        memory: MmapMut,
        scanner: Scanner,
    }

    impl Watched {
        fn new(pages: usize) -> Self {
            let memory = MmapMut::map_anon(pages * page_size()).unwrap();
            // Where all memory has huge pages, a first write would count for 2 MiB.
            _ = memory.advise(memmap2::Advice::NoHugePage);
            let kernel = Kernel::open().expect("kernel write tracking needs Linux 6.7");
            let start = memory.as_ptr().addr();
            let watch = Watch::new(&kernel, start..start + memory.len()).unwrap();
            Self { watch, memory, scanner: Scanner::default() }
        }

        fn take_written(&mut self) -> Vec<Range<usize>> {
            let pages = self.watch.pages();
            let written =
                self.scanner.take_written(&self.watch.kernel, std::slice::from_ref(&pages));
            written.iter().map(|run| run.start - pages.start..run.end - pages.start).collect()
        }
    }

    #[test]
    fn each_written_page_is_reported_once() {
        let (page, mut watched) = (page_size(), Watched::new(4000));
        let pages: Vec<_> =
            (1..4000).step_by(3).map(|index| index * page..(index + 1) * page).collect();
        pages.iter().for_each(|page| watched.memory[page.start + 5] = 1);
        assert_eq!(watched.take_written(), pages);
        assert_eq!(watched.take_written(), []);
    }

    #[test]
    fn no_write_is_missed_while_busy_pages_go_unprotected() {
        let (mut watched, mut random) = (Watched::new(64), fastrand::Rng::with_seed(1));
        let mut reported_again = 0;
        for _ in 0..40 {
            let offsets = [(); 3].map(|()| random.usize(..watched.memory.len()));
            for _ in 0..random.u32(1..12) {
                offsets.iter().for_each(|&at| watched.memory[at] = 1);
                let written = watched.take_written();
                assert!(offsets.iter().all(|at| written.iter().any(|range| range.contains(at))));
            }
            reported_again += watched.take_written().len();
        }
        assert!(reported_again > 0, "no page was left unprotected");
        for _ in 0..=SCANS_WITHOUT_PROTECTION {
            watched.take_written();
        }
        assert_eq!(watched.take_written(), []);
    }

    #[test]
    fn partial_pages_are_left_to_others() {
        let (page, memory) = (page_size(), MmapMut::map_anon(4 * page_size()).unwrap());
        let (kernel, start) = (Kernel::open().unwrap(), memory.as_ptr().addr());
        let watch = Watch::new(&kernel, start + 100..start + 100 + 3 * page).unwrap();
        assert_eq!(watch.pages(), start + page..start + 3 * page);
        assert!(Watch::new(&kernel, start + 1..start + page).is_none());
    }
}
