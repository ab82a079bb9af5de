//! A userfaultfd: the descriptor through which a process has a say in its own page faults.

use std::ffi::c_void;
use std::io;
use std::ops::Range;
use std::os::fd::{AsFd, OwnedFd};

use linux_raw_sys::general::{
    UFFD_API, UFFD_USER_MODE_ONLY, UFFDIO_REGISTER_MODE_MISSING, UFFDIO_REGISTER_MODE_WP,
    uffdio_api, uffdio_range, uffdio_register, uffdio_writeprotect,
};
use linux_raw_sys::ioctl::{
    UFFDIO_API, UFFDIO_REGISTER, UFFDIO_UNREGISTER, UFFDIO_WAKE, UFFDIO_WRITEPROTECT,
};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::ioctl::{Ioctl, IoctlOutput, Opcode, ioctl};
use rustix::mm::{UserfaultfdFlags, userfaultfd};

/// A `userfaultfd` of this process.
pub struct Userfault {
    descriptor: OwnedFd,
    /// The descriptor goes on referring to this process's memory, also in a forked child.
    process: u32,
}

impl Userfault {
    /// One that can only [hide](crate::hiding) pages. Fails in a sandbox that forbids `userfaultfd`.
    pub fn plain() -> io::Result<Self> {
        Self::open(0)
    }

    pub(crate) fn open(features: u32) -> io::Result<Self> {
        let flags = UserfaultfdFlags::CLOEXEC | UserfaultfdFlags::NONBLOCK;
        // This needs no privilege, but then a system call cannot wait for a hidden page.
        let user_mode_only = UserfaultfdFlags::from_bits_retain(UFFD_USER_MODE_ONLY);
        // SAFETY: the descriptor stays private, and is never asked to supply or move a page.
        let descriptor =
            unsafe { userfaultfd(flags).or_else(|_| userfaultfd(flags | user_mode_only)) }?;
        let mut api = uffdio_api { api: UFFD_API.into(), features: features.into(), ioctls: 0 };
        // SAFETY: the struct is that of the opcode.
        unsafe { send(&descriptor, UFFDIO_API as _, &mut api) }?;
        Ok(Self { descriptor, process: std::process::id() })
    }

    /// False in a forked child, which must not use it.
    pub fn is_own(&self) -> bool {
        self.process == std::process::id()
    }

    pub(crate) fn register_for_writes(&self, pages: &Range<usize>) -> io::Result<()> {
        self.register(pages, UFFDIO_REGISTER_MODE_WP)
    }

    /// Whoever touches one of these pages while it is not there waits for [`wake`](Self::wake).
    ///
    /// The kernel lets a mode be added to a registration, but not replace it.
    pub(crate) fn register_for_missing(
        &self,
        pages: &Range<usize>,
        and_writes: bool,
    ) -> io::Result<()> {
        let kept = if and_writes { UFFDIO_REGISTER_MODE_WP } else { 0 };
        self.register(pages, UFFDIO_REGISTER_MODE_MISSING | kept)
    }

    fn register(&self, pages: &Range<usize>, mode: u32) -> io::Result<()> {
        let mut request =
            uffdio_register { range: kernel_range(pages), mode: mode.into(), ioctls: 0 };
        // SAFETY: the struct is that of the opcode.
        unsafe { send(&self.descriptor, UFFDIO_REGISTER as _, &mut request) }.map(drop)
    }

    pub(crate) fn unregister(&self, pages: &Range<usize>) -> io::Result<()> {
        // SAFETY: the struct is that of the opcode.
        unsafe { send(&self.descriptor, UFFDIO_UNREGISTER as _, &mut kernel_range(pages)) }
            .map(drop)
    }

    pub(crate) fn protect(&self, pages: &Range<usize>, is_protected: bool) -> io::Result<()> {
        // `UFFDIO_WRITEPROTECT_MODE_WP` is 1.
        let mut request =
            uffdio_writeprotect { range: kernel_range(pages), mode: is_protected.into() };
        // SAFETY: the struct is that of the opcode.
        unsafe { send(&self.descriptor, UFFDIO_WRITEPROTECT as _, &mut request) }.map(drop)
    }

    pub(crate) fn wake(&self, pages: &Range<usize>) -> io::Result<()> {
        // SAFETY: the struct is that of the opcode.
        unsafe { send(&self.descriptor, UFFDIO_WAKE as _, &mut kernel_range(pages)) }.map(drop)
    }

    /// Whether some thread is waiting for a page.
    pub(crate) fn has_waiters(&self) -> bool {
        poll(&mut [PollFd::new(&self.descriptor, PollFlags::IN)], Some(&Timespec::default()))
            == Ok(1)
    }
}

fn kernel_range(pages: &Range<usize>) -> uffdio_range {
    uffdio_range { start: pages.start as u64, len: pages.len() as u64 }
}

/// Makes an ioctl, and returns what that returns.
///
/// # Safety
/// `T` is the struct that the kernel defines for `opcode`, and the request changes no memory but its argument's.
pub(crate) unsafe fn send<T>(to: impl AsFd, opcode: Opcode, argument: &mut T) -> io::Result<usize> {
    // SAFETY: by the caller's word.
    Ok(unsafe { ioctl(to, Request { opcode, argument }) }?)
}

struct Request<'a, T> {
    opcode: Opcode,
    argument: &'a mut T,
}

// SAFETY: only `send` makes one, and its caller vouches for the pair.
unsafe impl<T> Ioctl for Request<'_, T> {
    type Output = usize;
    const IS_MUTATING: bool = true;

    fn opcode(&self) -> Opcode {
        self.opcode
    }

    fn as_ptr(&mut self) -> *mut c_void {
        std::ptr::from_mut(self.argument).cast()
    }

    unsafe fn output_from_ptr(count: IoctlOutput, _: *mut c_void) -> rustix::io::Result<usize> {
        Ok(count as usize)
    }
}
