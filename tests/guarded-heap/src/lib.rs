//! Preloaded, this replaces `malloc`, so that code which runs past a block faults at once.
//! On the C library's heap, it would damage another block, and some other code would die of that later.
//!
//! Each block has a mapping of its own: `[padding] [Header] [block] [gap without access]`. While more
//! blocks are alive than there can be mappings, new ones come from the C library, unguarded.

#![allow(clippy::missing_safety_doc, reason = "these are the C library's functions")]

use std::ffi::{c_int, c_void};
use std::ptr::{self, null_mut};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};

// Not the C library's functions: a driver's shim replaces `mmap`, and allocates in it.
use rustix::mm::{MapFlags, MprotectFlags, ProtFlags, mmap_anonymous, mprotect, munmap};

/// Wide, since an index that nobody checked can lead far beyond its array.
const GAP_BYTES: usize = 256 << 20;
const MALLOC_ALIGNMENT: usize = 16;
/// A guarded block takes two of the 65,530 mappings that Linux allows a process by default.
const MOST_GUARDED: usize = 28_000;

static GUARDED: AtomicUsize = AtomicUsize::new(0);

/// The first of the freed rooms of one page. Each holds the address of the next. A shader compiler allocates a
/// million small blocks, and a new mapping for each would take longer than a test allows.
fn spare_rooms() -> MutexGuard<'static, usize> {
    static FIRST: Mutex<usize> = Mutex::new(0);
    FIRST.lock().unwrap_or_else(PoisonError::into_inner)
}

fn page_size() -> usize {
    // SAFETY: the call takes no pointer.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

unsafe extern "C" {
    safe fn __libc_calloc(count: usize, size: usize) -> *mut c_void;
    fn __libc_free(block: *mut c_void);
}

/// Zeroed memory for one block and its header.
#[derive(Clone, Copy)]
struct Room {
    start: *mut c_void,
    bytes: usize,
    is_guarded: bool,
}

impl Room {
    fn new(bytes: usize) -> Option<Self> {
        if let Some(spare) = (bytes <= page_size()).then(Self::spare).flatten() {
            return Some(spare);
        }
        if GUARDED.load(Relaxed) >= MOST_GUARDED {
            let start = __libc_calloc(1, bytes);
            return (!start.is_null()).then_some(Self { start, bytes, is_guarded: false });
        }
        let bytes = bytes.checked_next_multiple_of(page_size())?;
        let length = bytes.checked_add(GAP_BYTES)?;
        // SAFETY: the calls touch only a new mapping.
        unsafe {
            let start =
                mmap_anonymous(null_mut(), length, ProtFlags::empty(), MapFlags::PRIVATE).ok()?;
            if mprotect(start, bytes, MprotectFlags::READ | MprotectFlags::WRITE).is_err() {
                _ = munmap(start, length);
                return None;
            }
            GUARDED.fetch_add(1, Relaxed);
            Some(Self { start, bytes, is_guarded: true })
        }
    }

    fn spare() -> Option<Self> {
        let (mut first, bytes) = (spare_rooms(), page_size());
        let start = ptr::NonNull::new(ptr::with_exposed_provenance_mut::<c_void>(*first))?.as_ptr();
        // SAFETY: it is a page that `release` has kept, and nothing else uses it.
        unsafe {
            *first = start.cast::<usize>().read();
            start.write_bytes(0, bytes);
        }
        Some(Self { start, bytes, is_guarded: true })
    }

    /// # Safety
    /// Nothing uses it afterwards.
    unsafe fn release(self) {
        // SAFETY: the caller's promise. It goes back to where `new` took it from.
        unsafe {
            if !self.is_guarded {
                return __libc_free(self.start);
            }
            if self.bytes == page_size() {
                let mut first = spare_rooms();
                self.start.cast::<usize>().write(*first);
                *first = self.start.expose_provenance();
                return;
            }
            _ = munmap(self.start, self.bytes + GAP_BYTES);
        }
        GUARDED.fetch_sub(1, Relaxed);
    }
}

#[derive(Clone, Copy)]
struct Header {
    room: Room,
    size: usize,
}

/// A block that ends as close to the end of its room as `alignment` allows.
fn allocate(size: usize, alignment: usize) -> Option<*mut c_void> {
    let alignment = alignment.max(MALLOC_ALIGNMENT).checked_next_power_of_two()?;
    let room = Room::new(size.checked_add(alignment + size_of::<Header>())?)?;
    let block =
        room.start.wrapping_byte_add(room.bytes - size).map_addr(|at| at & !(alignment - 1));
    // SAFETY: the room has space for the header before the aligned block.
    unsafe { header_of(block).write(Header { room, size }) };
    Some(block)
}

fn header_of(block: *mut c_void) -> *mut Header {
    block.cast::<Header>().wrapping_sub(1)
}

#[unsafe(no_mangle)]
pub extern "C" fn aligned_alloc(alignment: usize, size: usize) -> *mut c_void {
    allocate(size, alignment).unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub extern "C" fn memalign(alignment: usize, size: usize) -> *mut c_void {
    aligned_alloc(alignment, size)
}

#[unsafe(no_mangle)]
pub extern "C" fn posix_memalign(block: &mut *mut c_void, alignment: usize, size: usize) -> c_int {
    allocate(size, alignment).map(|new| *block = new).map_or(libc::ENOMEM, |()| 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn malloc(size: usize) -> *mut c_void {
    aligned_alloc(MALLOC_ALIGNMENT, size)
}

#[unsafe(no_mangle)]
pub extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
    count.checked_mul(size).map_or(null_mut(), |size| malloc(size))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn malloc_usable_size(block: *mut c_void) -> usize {
    // SAFETY: the caller's block is alive, so it has a header.
    if block.is_null() { 0 } else { unsafe { header_of(block).read().size } }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn realloc(old: *mut c_void, size: usize) -> *mut c_void {
    let new = malloc(size);
    if !old.is_null() && !new.is_null() {
        // SAFETY: both blocks are alive, and neither is smaller than what is copied.
        unsafe {
            ptr::copy_nonoverlapping(
                old.cast::<u8>(),
                new.cast(),
                malloc_usable_size(old).min(size),
            );
            free(old);
        }
    }
    new
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn free(block: *mut c_void) {
    if !block.is_null() {
        // SAFETY: the caller gives up a live block, whose room holds nothing else.
        unsafe { header_of(block).read().room.release() }
    }
}
