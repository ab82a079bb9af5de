//! Counts the pages that the host reads from uncached mappings.
//!
//! The first touch of a page waits for a thread of ours, which the kernel tells whether it is a read. Each
//! submission and each wait takes the pages out of the page table again: see [`start_over`]. So:
//!
//! - A page counts once between two such calls, however often it is read.
//! - It does not count if it is first written and then read between them, since no page can be write-only.
//! - The kernel cannot also track writes to a counted mapping, as it cannot on a real card.
//! - Without the privilege for a full userfaultfd, a system call that is first to touch a page gets `EFAULT`.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::ops::Range;
use std::sync::Arc;
use std::{io, mem, process};

use parking_lot::Mutex;
use rustix::mm::{self, Advice};
use vkpin_system::memory::page_size;
use vkpin_system::thread::spawn_without_signals;

use crate::complaint::complain;
use crate::counts::Count;
use crate::pages::View;
use crate::userfault::Userfault;

static COUNTER: Mutex<Option<Arc<Counter>>> = Mutex::new(None);

struct Counter {
    faults: Userfault,
    /// A forked child has neither the thread nor the registrations.
    process: u32,
    /// By their first page.
    views: Mutex<BTreeMap<usize, Watched>>,
}

struct Watched {
    pages: Range<usize>,
    is_touched: bool,
}

impl Counter {
    fn of_this_process() -> io::Result<Arc<Self>> {
        let mut known = COUNTER.lock();
        if let Some(counter) = known.as_ref().filter(|it| it.is_ours()) {
            return Ok(Arc::clone(counter));
        }
        let (faults, process) = (Userfault::open()?, process::id());
        let counter = Arc::new(Self { faults, process, views: Mutex::default() });
        let served = Arc::clone(&counter);
        spawn_without_signals("discrete-reads", move || served.serve())?;
        Ok(Arc::clone(known.insert(counter)))
    }

    fn is_ours(&self) -> bool {
        self.process == process::id()
    }

    fn serve(&self) {
        loop {
            let fault = match self.faults.wait() {
                Ok(fault) => fault,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => {
                    _ = complain(format_args!("cannot count reads: {error}"));
                    return;
                }
            };
            // Held until the page is in, or `start_over` could clear the mark and miss the page.
            let mut views = self.views.lock();
            if let Some((_, view)) = views.range_mut(..=fault.page).next_back() {
                view.is_touched = true;
            }
            if !fault.is_write {
                Count::UncachedReads.add(page_size());
            }
            self.faults.resolve(&fault);
        }
    }
}

/// Counts the reads of a view until it is dropped.
pub struct Counted {
    view: View,
    counter: Arc<Counter>,
}

impl Counted {
    /// The view has not been touched yet.
    pub fn new(view: View) -> io::Result<Self> {
        let (counter, pages) = (Counter::of_this_process()?, view.pages());
        counter.faults.register(&pages)?;
        counter.views.lock().insert(pages.start, Watched { pages, is_touched: false });
        Ok(Self { view, counter })
    }

    pub fn view(&self) -> &View {
        &self.view
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        if self.counter.is_ours() {
            self.counter.views.lock().remove(&self.view.pages().start);
        }
    }
}

/// Makes the next read of each page count.
pub fn start_over() {
    let Some(counter) = COUNTER.lock().clone().filter(|it| it.is_ours()) else { return };
    for Watched { pages, is_touched } in counter.views.lock().values_mut() {
        if mem::take(is_touched) {
            let start = pages.start as *mut c_void;
            // SAFETY: a view is mapped while it is listed, and shared memory keeps its contents.
            _ = unsafe { mm::madvise(start, pages.len(), Advice::LinuxDontNeed) };
        }
    }
}
