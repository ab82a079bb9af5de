//! Asks the kernel which pages have been written: userfaultfd's asynchronous write protection, read
//! with `PAGEMAP_SCAN` (Linux 6.7). No signal and no thread is involved, and system calls can write too.

use std::fs::File;
use std::io;
use std::ops::Range;
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd, RawFd};
use std::sync::Arc;

use vkpin_common::pages::page_size;

const USER_MODE_ONLY: libc::c_int = 1;
const API: u64 = 0xaa;
const FEATURE_WP_UNPOPULATED: u64 = 1 << 13;
const FEATURE_WP_ASYNC: u64 = 1 << 15;
const REGISTER_MODE_WP: u64 = 1 << 1;
const WRITEPROTECT_MODE_WP: u64 = 1;
const SCAN_WP_MATCHING: u64 = 1;
const SCAN_CHECK_WPASYNC: u64 = 1 << 1;
const PAGE_IS_WRITTEN: u64 = 1 << 1;

/// Pages that are written time after time stay unprotected for so many scans, and count as written in
/// each: comparing a page costs less than its fault.
const SCANS_WITHOUT_PROTECTION: u32 = 7;

/// The direction bits, type and number of an ioctl. Each one's argument is some 64-bit words.
type Request = (u64, u64, u64);
const UFFDIO_API: Request = (3, API, 0x3f);
const UFFDIO_REGISTER: Request = (3, API, 0);
const UFFDIO_UNREGISTER: Request = (2, API, 1);
const UFFDIO_WRITEPROTECT: Request = (3, API, 6);
const PAGEMAP_SCAN: Request = (3, b'f' as u64, 16);

/// # Safety
/// `words` are a valid argument for the request.
unsafe fn ioctl<const N: usize>(
    descriptor: RawFd,
    (direction, kind, number): Request,
    words: &mut [u64; N],
) -> io::Result<usize> {
    let request = direction << 30 | (N as u64 * 8) << 16 | kind << 8 | number;
    // SAFETY: by the caller's word.
    usize::try_from(unsafe { libc::ioctl(descriptor, request as _, words.as_mut_ptr()) })
        .map_err(|_| io::Error::last_os_error())
}

pub struct Kernel {
    faults: OwnedFd,
    pagemap: File,
    /// Both descriptors go on referring to this process's memory, also in a forked child.
    process: u32,
}

impl Kernel {
    pub fn open() -> io::Result<Arc<Self>> {
        // SAFETY: the call takes only flags, and a descriptor that it returns is ours.
        let faults = unsafe {
            match libc::syscall(
                libc::SYS_userfaultfd,
                libc::O_CLOEXEC | libc::O_NONBLOCK | USER_MODE_ONLY,
            ) {
                -1 => return Err(io::Error::last_os_error()),
                descriptor => OwnedFd::from_raw_fd(descriptor as RawFd),
            }
        };
        // SAFETY: this is `struct uffdio_api`.
        unsafe {
            ioctl(
                faults.as_raw_fd(),
                UFFDIO_API,
                &mut [API, FEATURE_WP_ASYNC | FEATURE_WP_UNPOPULATED, 0],
            )
        }?;
        Ok(Arc::new(Self {
            faults,
            pagemap: File::open("/proc/self/pagemap")?,
            process: std::process::id(),
        }))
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
        let (faults, first, length) =
            (kernel.faults.as_raw_fd(), pages.start as u64, pages.len() as u64);
        if length == 0 || kernel.process != std::process::id() {
            return None;
        }
        // SAFETY: this is `struct uffdio_register`. The protection never blocks or changes a write.
        unsafe { ioctl(faults, UFFDIO_REGISTER, &mut [first, length, REGISTER_MODE_WP, 0]) }
            .ok()?;
        let watch = Self {
            kernel: Arc::clone(kernel),
            start,
            pages,
            last_written: Vec::new(),
            scans_until_protection: 0,
        };
        // SAFETY: this is `struct uffdio_writeprotect`.
        unsafe { ioctl(faults, UFFDIO_WRITEPROTECT, &mut [first, length, WRITEPROTECT_MODE_WP]) }
            .ok()?;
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

    fn scan(&self, mut pages: Range<usize>, written: &mut Vec<Range<usize>>) -> io::Result<()> {
        const WALK_END: usize = 4;
        if self.kernel.process != std::process::id() {
            return Err(io::ErrorKind::Unsupported.into());
        }
        let protection = if self.scans_until_protection == 0 { SCAN_WP_MATCHING } else { 0 };
        let mut regions = [[0u64; 3]; 512];
        while !pages.is_empty() {
            let (flags, output, room) = (
                protection | SCAN_CHECK_WPASYNC,
                regions.as_mut_ptr() as u64,
                regions.len() as u64,
            );
            let mut scan = [
                96,
                flags,
                pages.start as u64,
                pages.end as u64,
                0,
                output,
                room,
                0,
                0,
                PAGE_IS_WRITTEN,
                0,
                PAGE_IS_WRITTEN,
            ];
            // SAFETY: this is `struct pm_scan_arg`, pointing to so many `struct page_region`s.
            let found = unsafe { ioctl(self.kernel.pagemap.as_raw_fd(), PAGEMAP_SCAN, &mut scan) }?;
            written.extend(
                regions[..found].iter().map(|&[start, end, _]| start as usize..end as usize),
            );
            // The kernel can report an end of the walk that lies before the last region.
            pages.start = (scan[WALK_END] as usize).max(written.last().map_or(0, |last| last.end));
        }
        Ok(())
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if self.kernel.process == std::process::id() {
            // SAFETY: this is `struct uffdio_range`.
            _ = unsafe {
                ioctl(
                    self.kernel.faults.as_raw_fd(),
                    UFFDIO_UNREGISTER,
                    &mut [self.pages.start as u64, self.pages.len() as u64],
                )
            };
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
