//! Asks the kernel which pages have been written (Linux 6.7).
//!
//! Pages are write-protected through a userfaultfd in asynchronous mode: the first write to one lifts
//! its protection inside the kernel and goes on. `PAGEMAP_SCAN` lists the pages that are unprotected.
//! No write is ever blocked or changed, so all of this is safe for any range of addresses.
//!
//! A page that nobody has touched is neither protected nor listed. So it needs no page table, and a scan
//! passes over gigabytes of such pages at once.

use std::fs::File;
use std::io;
use std::marker::PhantomData;
use std::ops::Range;

use linux_raw_sys::general::{
    PAGE_IS_PRESENT, PAGE_IS_SWAPPED, PAGE_IS_WRITTEN, PM_SCAN_CHECK_WPASYNC, PM_SCAN_WP_MATCHING,
    PROCFS_IOCTL_MAGIC, UFFD_FEATURE_WP_ASYNC, UFFD_FEATURE_WP_UNPOPULATED, page_region,
    pm_scan_arg,
};
use rustix::ioctl::{Opcode, opcode};

use crate::userfault::{Userfault, send};

// `linux-raw-sys` lacks this.
const PAGEMAP_SCAN: Opcode = opcode::read_write::<pm_scan_arg>(PROCFS_IOCTL_MAGIC, 16);

/// Tracks writes in the process that opened it, even when a forked child uses it.
///
/// Each range that it is given is one of addresses, and consists of whole pages.
pub struct WriteTracker {
    userfault: Userfault,
    pagemap: File,
}

impl WriteTracker {
    /// Fails on a kernel that is too old, and in a sandbox that forbids `userfaultfd`.
    pub fn open() -> io::Result<Self> {
        let userfault = Userfault::open(UFFD_FEATURE_WP_ASYNC | UFFD_FEATURE_WP_UNPOPULATED)?;
        Ok(Self { userfault, pagemap: File::open("/proc/self/pagemap")? })
    }

    /// A page can be registered with one descriptor only, so [hiding](crate::hiding) it takes this one.
    pub fn userfault(&self) -> &Userfault {
        &self.userfault
    }

    /// Begins to track pages. Those that are in use count as written.
    ///
    /// Fails for memory that the kernel cannot track, such as a GPU's.
    pub fn register(&self, pages: &Range<usize>) -> io::Result<()> {
        self.userfault.register_for_writes(pages)
    }

    /// Marks registered pages as not written, or as written.
    pub fn protect(&self, pages: &Range<usize>, is_protected: bool) -> io::Result<()> {
        self.userfault.protect(pages, is_protected)
    }

    /// Stops tracking pages.
    pub fn unregister(&self, pages: &Range<usize>) -> io::Result<()> {
        self.userfault.unregister(pages)
    }

    /// Appends the runs of `pages` that were written since they were last protected, in rising order.
    /// With `protect_again`, each is protected in the same step, so that no write can be missed.
    pub fn scan(
        &self,
        mut pages: Range<usize>,
        protect_again: bool,
        written: &mut Vec<Range<usize>>,
    ) -> io::Result<()> {
        let flags = PM_SCAN_CHECK_WPASYNC | if protect_again { PM_SCAN_WP_MATCHING } else { 0 };
        let mut regions = [page_region { start: 0, end: 0, categories: 0 }; 512];
        while !pages.is_empty() {
            let mut scan = Scan::new(&pages, flags, &mut regions);
            // SAFETY: the struct is that of the opcode, and the kernel writes only to it and to its array.
            let count = unsafe { send(&self.pagemap, PAGEMAP_SCAN, &mut scan.arguments) }?;
            let walk_end = scan.arguments.walk_end;
            let found = &regions[..count];
            written.extend(found.iter().map(|region| region.start as usize..region.end as usize));
            // The kernel can report an end of the walk that lies before the last region.
            pages.start = walk_end.max(found.last().map_or(0, |last| last.end)) as usize;
        }
        Ok(())
    }
}

/// The argument of `PAGEMAP_SCAN`, which borrows the array that the kernel fills.
struct Scan<'a> {
    arguments: pm_scan_arg,
    regions: PhantomData<&'a mut [page_region]>,
}

impl<'a> Scan<'a> {
    fn new(pages: &Range<usize>, flags: u32, regions: &'a mut [page_region]) -> Self {
        let arguments = pm_scan_arg {
            size: size_of::<pm_scan_arg>() as u64,
            flags: flags.into(),
            start: pages.start as u64,
            end: pages.end as u64,
            walk_end: 0,
            vec: regions.as_mut_ptr() as u64,
            vec_len: regions.len() as u64,
            max_pages: 0,
            category_inverted: 0,
            category_mask: PAGE_IS_WRITTEN.into(),
            category_anyof_mask: (PAGE_IS_PRESENT | PAGE_IS_SWAPPED).into(),
            return_mask: PAGE_IS_WRITTEN.into(),
        };
        Self { arguments, regions: PhantomData }
    }
}
