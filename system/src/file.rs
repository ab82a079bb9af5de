//! Locks on files, their space on disk, and the file systems that hold them.

use std::ffi::CStr;
use std::fs::{File, OpenOptions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use rustix::fs::{self, FallocateFlags, FlockOperation, MemfdFlags, OFlags, StatVfsMountFlags};
use rustix::io::Errno;
use rustix::process::{FlockType, fcntl_getlk};

/// Opens a file, unless the last part of its path is a symbolic link.
pub fn open_no_follow(options: &mut OpenOptions, path: &Path) -> io::Result<File> {
    options.custom_flags(OFlags::NOFOLLOW.bits().cast_signed()).open(path)
}

/// Creates an empty file that lives in memory. `name` only shows in `/proc`.
pub fn create_in_memory(name: &CStr) -> io::Result<File> {
    Ok(fs::memfd_create(name, MemfdFlags::CLOEXEC)?.into())
}

/// Takes a POSIX record lock on the whole file. False if another process holds one.
///
/// Unlike `flock`, such a lock is not inherited by forked children. It does not exclude other threads,
/// and it ends when the process closes any descriptor of the file.
pub fn try_lock_for_process(file: &File) -> io::Result<bool> {
    match fs::fcntl_lock(file, FlockOperation::NonBlockingLockExclusive) {
        Ok(()) => Ok(true),
        Err(Errno::AGAIN | Errno::ACCESS) => Ok(false),
        Err(error) => Err(error.into()),
    }
}

/// Whether another process holds the lock of [`try_lock_for_process`]. Asking does not take it.
pub fn is_locked_by_another_process(file: &File) -> bool {
    fcntl_getlk(file, &FlockType::WriteLock.into()).is_ok_and(|holder| holder.is_some())
}

/// Renames a file, unless one exists at `to`.
pub fn rename_without_replacing(from: &Path, to: &Path) -> io::Result<()> {
    match fs::renameat_with(fs::CWD, from, fs::CWD, to, fs::RenameFlags::NOREPLACE) {
        // Some file systems, such as NFS, cannot do both in one step.
        Err(Errno::INVAL | Errno::NOSYS) if to.symlink_metadata().is_err() => {
            std::fs::rename(from, to)
        }
        result => Ok(result?),
    }
}

/// Allocates disk blocks for a range, and grows the file to hold it.
pub fn allocate(file: &File, offset: u64, size: u64) -> io::Result<()> {
    // Not rustix: on a file system without `fallocate`, glibc writes to each block instead.
    // SAFETY: the call takes no pointer, and the descriptor is open.
    match unsafe { libc::posix_fallocate(file.as_raw_fd(), offset as i64, size as i64) } {
        0 => Ok(()),
        code => Err(io::Error::from_raw_os_error(code)),
    }
}

/// Frees the disk blocks of a range, which then reads as zero. The file keeps its size.
pub fn punch_hole(file: &File, offset: u64, size: u64) -> io::Result<()> {
    Ok(fs::fallocate(file, FallocateFlags::PUNCH_HOLE | FallocateFlags::KEEP_SIZE, offset, size)?)
}

/// Fails with `EFBIG` if growing a file to this size would raise `SIGXFSZ`, which kills the process.
pub fn check_size_limit(file_size: u64) -> io::Result<()> {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
    // Not rustix: a sandbox may refuse the call, which then counts as no limit.
    // SAFETY: the pointer is to a live `rlimit`.
    unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) };
    if file_size > limit.rlim_cur { Err(Errno::FBIG.into()) } else { Ok(()) }
}

/// The free bytes of the file system that holds `file`. Some file systems state no size at all.
pub fn free_space(file: &File) -> Option<u64> {
    let disk = fs::fstatvfs(file).ok().filter(|disk| disk.f_blocks > 0)?;
    Some(disk.f_bfree.saturating_mul(disk.f_frsize))
}

/// Whether `path` is known to be on a file system that is mounted `noexec`.
pub fn is_mounted_noexec(path: &Path) -> bool {
    fs::statvfs(path).is_ok_and(|mount| mount.f_flag.contains(StatVfsMountFlags::NOEXEC))
}

/// Creates a file in `folder` that has no name until [`link`] gives it one.
pub fn create_unnamed(folder: &Path) -> io::Result<File> {
    let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
    Ok(fs::open(folder, flags, fs::Mode::from_raw_mode(0o666))?.into())
}

/// Gives another name to the file that `from` leads to, which may be one of `/proc/PID/fd`.
pub fn link(from: &Path, to: &Path) -> io::Result<()> {
    Ok(fs::linkat(fs::CWD, from, fs::CWD, to, fs::AtFlags::SYMLINK_FOLLOW)?)
}
