//! Copies one structure of a chain, even one of a type newer than our registry.

use super::Header;
use crate::generated::structure_sizes::structure_size;
use crate::loader;

/// Every page size is a multiple of this, so an aligned block is readable wholly or not at all.
const BLOCK: usize = 4096;
/// How much of an unknown structure is copied: far more than any input structure so far.
const GENEROUS: usize = BLOCK;

/// Words, because no member of a Vulkan structure needs more alignment.
pub(super) struct StructureCopy(Vec<u64>);

impl StructureCopy {
    /// # Safety
    /// `original` is a valid structure, of `size` bytes if that is given.
    pub(super) unsafe fn new(original: *const Header, size: Option<usize>) -> Self {
        // SAFETY: the caller's promise.
        let s_type = unsafe { (*original).s_type };
        let size = size.or_else(|| loader::structure_size(s_type));
        let size = size.or_else(|| structure_size(s_type.as_raw()));
        let mut words = vec![0_u64; size.unwrap_or(GENEROUS).div_ceil(size_of::<u64>())];
        let (from, to) = (original.cast::<u8>(), words.as_mut_ptr().cast::<u8>());
        // SAFETY: `words` has room for either size, and the original is readable.
        unsafe {
            match size {
                Some(size) => to.copy_from_nonoverlapping(from, size),
                None => copy_readable(from, to),
            }
        }
        Self(words)
    }

    pub(super) fn header(&mut self) -> *mut Header {
        self.0.as_mut_ptr().cast()
    }
}

/// Copies [`GENEROUS`] bytes, or as many as come before unreadable memory. The kernel does the
/// reading, because it reports a fault where we would crash.
///
/// # Safety
/// A structure starts at `from`, and `to` has room for [`GENEROUS`] bytes.
unsafe fn copy_readable(from: *const u8, to: *mut u8) {
    let in_first_block = BLOCK - from.addr() % BLOCK;
    let span = |at: *const u8, iov_len| libc::iovec { iov_base: at.cast_mut().cast(), iov_len };
    // A transfer stops only between spans, so there is one for each block.
    let sources = [
        span(from, in_first_block),
        span(from.wrapping_add(in_first_block), GENEROUS - in_first_block),
    ];
    let target = span(to, GENEROUS);
    // SAFETY: the kernel checks the sources, and the target has room.
    if unsafe { libc::process_vm_readv(libc::getpid(), &target, 1, sources.as_ptr(), 2, 0) } > 0 {
        return;
    }
    // Some sandboxes refuse that call. Writing to a pipe fails as harmlessly on a bad address.
    let mut pipe = [0; 2];
    // SAFETY: as above; the pipe is ours, and holds a block without blocking.
    unsafe {
        if libc::pipe2(pipe.as_mut_ptr(), libc::O_CLOEXEC | libc::O_NONBLOCK) != 0 {
            libc::memcpy(to.cast(), from.cast(), in_first_block.max(size_of::<Header>()));
            return;
        }
        for source in sources {
            libc::write(pipe[1], source.iov_base, source.iov_len);
        }
        libc::read(pipe[0], to.cast(), GENEROUS);
        libc::close(pipe[0]);
        libc::close(pipe[1]);
    }
}
