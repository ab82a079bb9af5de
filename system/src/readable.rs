//! Reads memory of unknown extent. The kernel does it, as it reports a fault where we would crash.

use std::os::fd::AsRawFd;

use rustix::pipe::{PipeFlags, pipe_with};

/// Every page size is a multiple of this, so an aligned block is readable wholly or not at all.
const BLOCK: usize = 4096;

/// Fills `to` from `address` onward, stopping before unreadable memory. Returns the count of bytes.
pub fn copy_readable(address: usize, to: &mut [u8]) -> usize {
    let mut done = 0;
    while done < to.len() {
        let from = address.wrapping_add(done);
        let end = to.len().min(done + BLOCK - from % BLOCK);
        if !read_directly(from, &mut to[done..end]) && !read_by_pipe(from, &mut to[done..end]) {
            break;
        }
        done = end;
    }
    done
}

fn read_directly(address: usize, to: &mut [u8]) -> bool {
    let source = libc::iovec { iov_base: address as *mut _, iov_len: to.len() };
    let target = libc::iovec { iov_base: to.as_mut_ptr().cast(), iov_len: to.len() };
    // SAFETY: the kernel checks the source, and the target is ours.
    unsafe {
        libc::process_vm_readv(libc::getpid(), &target, 1, &source, 1, 0) == to.len() as isize
    }
}

/// For sandboxes that refuse `process_vm_readv`.
fn read_by_pipe(address: usize, to: &mut [u8]) -> bool {
    let Ok((reader, writer)) = pipe_with(PipeFlags::CLOEXEC | PipeFlags::NONBLOCK) else {
        return false;
    };
    // Not rustix, which wants a slice: the source may not be readable.
    // SAFETY: the kernel checks the source, and only reads it.
    unsafe { libc::write(writer.as_raw_fd(), address as *const _, to.len()) };
    rustix::io::read(&reader, &mut *to) == Ok(to.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_read_what_is_mapped_and_survive_what_is_not() {
        for read in [read_directly, read_by_pipe] {
            let mut copy = [0; 5];
            assert!(read(b"bytes".as_ptr().addr(), &mut copy));
            assert_eq!(&copy, b"bytes");
            assert!(!read(8, &mut copy));
        }
    }
}
