//! Asks the kernel which pages have been written (Linux 6.7).
//!
//! Pages are write-protected through a userfaultfd in asynchronous mode: the first write to one lifts
//! its protection inside the kernel and goes on. `PAGEMAP_SCAN` lists the pages that are unprotected.
//! No write is ever blocked or changed, so all of this is safe for any range of addresses.

use std::ffi::c_void;
use std::fs::File;
use std::io;
use std::marker::PhantomData;
use std::ops::Range;
use std::os::fd::{AsFd, OwnedFd};

use linux_raw_sys::general::{
    PAGE_IS_WRITTEN, PM_SCAN_CHECK_WPASYNC, PM_SCAN_WP_MATCHING, PROCFS_IOCTL_MAGIC, UFFD_API,
    UFFD_FEATURE_WP_ASYNC, UFFD_FEATURE_WP_UNPOPULATED, UFFD_USER_MODE_ONLY,
    UFFDIO_REGISTER_MODE_WP, page_region, pm_scan_arg, uffdio_api, uffdio_range, uffdio_register,
    uffdio_writeprotect,
};
use linux_raw_sys::ioctl::{UFFDIO_API, UFFDIO_REGISTER, UFFDIO_UNREGISTER, UFFDIO_WRITEPROTECT};
use rustix::ioctl::{Ioctl, IoctlOutput, Opcode, ioctl, opcode};
use rustix::mm::{UserfaultfdFlags, userfaultfd};

// `linux-raw-sys` lacks these two.
const UFFDIO_WRITEPROTECT_MODE_WP: u64 = 1;
const PAGEMAP_SCAN: Opcode = opcode::read_write::<pm_scan_arg>(PROCFS_IOCTL_MAGIC, 16);

/// Tracks writes in the process that opened it, even when a forked child uses it.
///
/// Each range that it is given is one of addresses, and consists of whole pages.
pub struct WriteTracker {
    userfaultfd: OwnedFd,
    pagemap: File,
}

impl WriteTracker {
    /// Fails on a kernel that is too old, and in a sandbox that forbids `userfaultfd`.
    pub fn open() -> io::Result<Self> {
        // This flag needs no privilege. In asynchronous mode, writes by system calls count all the same.
        let user_mode_only = UserfaultfdFlags::from_bits_retain(UFFD_USER_MODE_ONLY);
        let flags = UserfaultfdFlags::CLOEXEC | UserfaultfdFlags::NONBLOCK | user_mode_only;
        // SAFETY: the descriptor stays private, and is never asked to supply or move a page.
        let userfaultfd = unsafe { userfaultfd(flags) }?;
        let features = (UFFD_FEATURE_WP_ASYNC | UFFD_FEATURE_WP_UNPOPULATED).into();
        Request::Api(uffdio_api { api: UFFD_API.into(), features, ioctls: 0 })
            .send(&userfaultfd)?;
        Ok(Self { userfaultfd, pagemap: File::open("/proc/self/pagemap")? })
    }

    /// Allows pages to be protected. Fails for memory that the kernel cannot track, such as a GPU's.
    pub fn register(&self, pages: &Range<usize>) -> io::Result<()> {
        let (range, mode) = (kernel_range(pages), UFFDIO_REGISTER_MODE_WP.into());
        Request::Register(uffdio_register { range, mode, ioctls: 0 })
            .send(&self.userfaultfd)
            .map(drop)
    }

    /// Marks registered pages as not written.
    pub fn protect(&self, pages: &Range<usize>) -> io::Result<()> {
        let (range, mode) = (kernel_range(pages), UFFDIO_WRITEPROTECT_MODE_WP);
        Request::WriteProtect(uffdio_writeprotect { range, mode }).send(&self.userfaultfd).map(drop)
    }

    /// Stops tracking pages.
    pub fn unregister(&self, pages: &Range<usize>) -> io::Result<()> {
        Request::Unregister(kernel_range(pages)).send(&self.userfaultfd).map(drop)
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
            let count = Request::Scan(&mut scan).send(&self.pagemap)?;
            let walk_end = scan.arguments.walk_end;
            let found = &regions[..count];
            written.extend(found.iter().map(|region| region.start as usize..region.end as usize));
            // The kernel can report an end of the walk that lies before the last region.
            pages.start = walk_end.max(found.last().map_or(0, |last| last.end)) as usize;
        }
        Ok(())
    }
}

fn kernel_range(pages: &Range<usize>) -> uffdio_range {
    uffdio_range { start: pages.start as u64, len: pages.len() as u64 }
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
            category_anyof_mask: 0,
            return_mask: PAGE_IS_WRITTEN.into(),
        };
        Self { arguments, regions: PhantomData }
    }
}

/// An ioctl with its argument.
enum Request<'a, 'b> {
    Api(uffdio_api),
    Register(uffdio_register),
    WriteProtect(uffdio_writeprotect),
    Unregister(uffdio_range),
    Scan(&'a mut Scan<'b>),
}

impl Request<'_, '_> {
    fn send(self, descriptor: impl AsFd) -> io::Result<usize> {
        // SAFETY: each of these requests writes only to its argument, or to the array that it borrows.
        Ok(unsafe { ioctl(descriptor, self) }?)
    }
}

// SAFETY: each opcode is paired with the struct that the kernel defines for it.
unsafe impl Ioctl for Request<'_, '_> {
    type Output = usize;
    const IS_MUTATING: bool = true;

    fn opcode(&self) -> Opcode {
        match self {
            Self::Api(_) => UFFDIO_API as _,
            Self::Register(_) => UFFDIO_REGISTER as _,
            Self::WriteProtect(_) => UFFDIO_WRITEPROTECT as _,
            Self::Unregister(_) => UFFDIO_UNREGISTER as _,
            Self::Scan(_) => PAGEMAP_SCAN,
        }
    }

    fn as_ptr(&mut self) -> *mut c_void {
        match self {
            Self::Api(argument) => (&raw mut *argument).cast(),
            Self::Register(argument) => (&raw mut *argument).cast(),
            Self::WriteProtect(argument) => (&raw mut *argument).cast(),
            Self::Unregister(argument) => (&raw mut *argument).cast(),
            Self::Scan(scan) => (&raw mut scan.arguments).cast(),
        }
    }

    unsafe fn output_from_ptr(count: IoctlOutput, _: *mut c_void) -> rustix::io::Result<usize> {
        Ok(count as usize)
    }
}
