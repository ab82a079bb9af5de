//! Buffer objects. Each is a range of one sparse file, which is also the device's node, so the driver's `open`
//! and `mmap` need no help.

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, RawFd};
use std::sync::{Mutex, PoisonError};
use std::{fs, process};

const PAGE: u64 = 4096;
/// Ranges are never used twice, so this bounds all that a process ever allocates.
const FILE_SIZE: u64 = 1 << 46;

struct Memory {
    process: u32,
    file: File,
    end: u64,
    last_handle: u32,
    objects: BTreeMap<u32, Object>,
}

#[derive(Clone, Copy)]
struct Object {
    offset: u64,
    size: u64,
}

fn with<T>(action: impl FnOnce(&mut Memory) -> io::Result<T>) -> io::Result<T> {
    static MEMORY: Mutex<Option<Memory>> = Mutex::new(None);
    let mut slot = MEMORY.lock().unwrap_or_else(PoisonError::into_inner);
    let process = process::id();
    match &mut *slot {
        Some(memory) if memory.process == process => action(memory),
        // A forked child starts afresh, or it would hand out and erase its parent's ranges.
        other => {
            let (file, objects) = (sparse_file(FILE_SIZE)?, BTreeMap::new());
            action(other.insert(Memory { process, file, end: PAGE, last_handle: 0, objects }))
        }
    }
}

/// The path that the driver opens as the device.
pub fn node() -> io::Result<String> {
    with(|memory| Ok(path_of(memory.file.as_raw_fd())))
}

/// Returns the new object's handle.
pub fn create(size: u64) -> io::Result<u32> {
    with(|memory| {
        if size > FILE_SIZE - memory.end {
            return Err(io::Error::from_raw_os_error(libc::ENOMEM));
        }
        let object = Object { offset: memory.end, size: size.next_multiple_of(PAGE) };
        memory.end += object.size;
        memory.last_handle += 1;
        memory.objects.insert(memory.last_handle, object);
        Ok(memory.last_handle)
    })
}

/// Gives the object's pages back to the system.
pub fn close(handle: u32) -> io::Result<()> {
    with(|memory| {
        let Object { offset, size } = memory.objects.remove(&handle).ok_or_else(unknown)?;
        let punch = libc::FALLOC_FL_PUNCH_HOLE | libc::FALLOC_FL_KEEP_SIZE;
        let file = memory.file.as_raw_fd();
        // SAFETY: `fallocate` takes no pointer.
        unsafe { libc::fallocate(file, punch, offset.cast_signed(), size.cast_signed()) };
        Ok(())
    })
}

/// Where in the node the object is mapped from.
pub fn offset(handle: u32) -> io::Result<u64> {
    Ok(find(handle)?.offset)
}

/// A file that stands for the object. It has its size, but not its contents.
pub fn export(handle: u32) -> io::Result<RawFd> {
    Ok(sparse_file(find(handle)?.size)?.into_raw_fd())
}

/// A new object of an exported one's size.
pub fn import(file: RawFd) -> io::Result<u32> {
    create(fs::metadata(path_of(file))?.len())
}

fn find(handle: u32) -> io::Result<Object> {
    with(|memory| memory.objects.get(&handle).copied().ok_or_else(unknown))
}

fn unknown() -> io::Error {
    io::Error::from_raw_os_error(libc::ENOENT)
}

fn path_of(file: RawFd) -> String {
    format!("/proc/self/fd/{file}")
}

fn sparse_file(size: u64) -> io::Result<File> {
    // SAFETY: the name is a C string.
    let descriptor = unsafe { libc::memfd_create(c"intel-shim".as_ptr(), libc::MFD_CLOEXEC) };
    if descriptor < 0 {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: it was just opened, and nothing else owns it.
    let file = unsafe { File::from_raw_fd(descriptor) };
    file.set_len(size)?;
    Ok(file)
}
