//! A userfaultfd that holds up each touch of a shared page that is not in the page table.

use std::io;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::os::fd::{AsRawFd, OwnedFd};

use linux_raw_sys::general::{
    UFFD_API, UFFD_FEATURE_MINOR_SHMEM, UFFD_FEATURE_MISSING_SHMEM, UFFD_PAGEFAULT_FLAG_MINOR,
    UFFD_PAGEFAULT_FLAG_WRITE, UFFD_USER_MODE_ONLY, UFFDIO_REGISTER_MODE_MINOR,
    UFFDIO_REGISTER_MODE_MISSING, uffd_msg, uffdio_api, uffdio_continue, uffdio_range,
    uffdio_register, uffdio_zeropage,
};
use linux_raw_sys::ioctl::{
    UFFDIO_API, UFFDIO_CONTINUE, UFFDIO_REGISTER, UFFDIO_WAKE, UFFDIO_ZEROPAGE,
};
use rustix::mm::{UserfaultfdFlags, userfaultfd};
use vkpin_system::memory::page_size;

pub struct Userfault(OwnedFd);

/// A touch whose thread is waiting.
pub struct Fault {
    pub page: usize,
    pub is_write: bool,
    /// The memory has this page already, and only the view lacks it.
    is_minor: bool,
}

impl Userfault {
    pub fn open() -> io::Result<Self> {
        // SAFETY: the descriptor supplies a page only where shared memory has none, and would read as zero anyway.
        let open = |flags| unsafe { userfaultfd(UserfaultfdFlags::CLOEXEC | flags) };
        // Only a privileged process may hold up the touches of a system call.
        let unprivileged = UserfaultfdFlags::from_bits_retain(UFFD_USER_MODE_ONLY);
        let this = Self(open(UserfaultfdFlags::empty()).or_else(|_| open(unprivileged))?);
        let features = (UFFD_FEATURE_MISSING_SHMEM | UFFD_FEATURE_MINOR_SHMEM).into();
        // SAFETY: the struct is the request's.
        unsafe { this.ask(UFFDIO_API, uffdio_api { api: UFFD_API.into(), features, ioctls: 0 }) }?;
        Ok(this)
    }

    /// It lasts until the pages are unmapped.
    pub fn register(&self, pages: &Range<usize>) -> io::Result<()> {
        let range = uffdio_range { start: pages.start as u64, len: pages.len() as u64 };
        let mode = (UFFDIO_REGISTER_MODE_MISSING | UFFDIO_REGISTER_MODE_MINOR).into();
        // SAFETY: the struct is the request's.
        unsafe { self.ask(UFFDIO_REGISTER, uffdio_register { range, mode, ioctls: 0 }) }
    }

    pub fn wait(&self) -> io::Result<Fault> {
        let mut message = MaybeUninit::<uffd_msg>::zeroed();
        // SAFETY: the buffer has that size. No other kind of event was asked for.
        let fault = unsafe {
            let buffer = message.as_mut_ptr().cast();
            if libc::read(self.0.as_raw_fd(), buffer, size_of::<uffd_msg>()) < 0 {
                return Err(io::Error::last_os_error());
            }
            message.assume_init().arg.pagefault
        };
        let has = |flag: u32| fault.flags & u64::from(flag) != 0;
        Ok(Fault {
            page: fault.address as usize,
            is_write: has(UFFD_PAGEFAULT_FLAG_WRITE),
            is_minor: has(UFFD_PAGEFAULT_FLAG_MINOR),
        })
    }

    /// Puts the page in the page table, and lets the thread go on.
    pub fn resolve(&self, fault: &Fault) {
        let range = uffdio_range { start: fault.page as u64, len: page_size() as u64 };
        // SAFETY: each struct is its request's.
        unsafe {
            let create =
                || self.ask(UFFDIO_ZEROPAGE, uffdio_zeropage { range, mode: 0, zeropage: 0 });
            let show = || self.ask(UFFDIO_CONTINUE, uffdio_continue { range, mode: 0, mapped: 0 });
            // The device may have created the page since, and another thread's fault may have shown it.
            let resolved = if fault.is_minor { show() } else { create().or_else(|_| show()) };
            _ = resolved.or_else(|_| self.ask(UFFDIO_WAKE, range));
        }
    }

    /// # Safety
    /// `T` is the struct that the kernel defines for the request.
    unsafe fn ask<T>(&self, request: u32, mut argument: T) -> io::Result<()> {
        // SAFETY: the kernel writes only to the argument.
        let result = unsafe { libc::ioctl(self.0.as_raw_fd(), request as _, &raw mut argument) };
        if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
    }
}
