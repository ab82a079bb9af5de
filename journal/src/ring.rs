//! One thread's ring of records, in mapped pages of the journal. One writer, one reader.
//!
//! Positions count bytes and never wrap; an entry never straddles the end of the ring.

use std::fs::File;
use std::io;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::sync::atomic::{AtomicU16, AtomicU64};

use memmap2::{Advice, MmapOptions, MmapRaw};
use vkpin_format::Tag;

pub const CAPACITY: u64 = 2 << 20;
const CONTROL_SIZE: u64 = 4096;
pub const FILE_SIZE: u64 = CONTROL_SIZE + CAPACITY;
const HEADER_SIZE: u64 = size_of::<Header>() as u64;
/// The tag of an entry that only fills the ring up to its end.
const FILLER: Tag = Tag(0);

/// Keeps what two cores write off each other's cache lines.
#[derive(Default)]
#[repr(C, align(128))]
pub struct Padded<T>(pub T);

#[repr(C)]
pub struct Control {
    /// Entries before this are whole.
    head: AtomicU64,
    /// The end of the last entry, while that is a call which has not returned yet; otherwise 0.
    pub unreturned: AtomicU64,
    /// The id of the command that the thread is in, or 0.
    pub in_flight: AtomicU16,
    /// Entries before this are in the trace.
    tail: Padded<AtomicU64>,
}

#[derive(Clone, Copy)]
#[repr(C)]
struct Header {
    key: u64,
    length: u32,
    tag: u32,
}

pub struct Entry<'a> {
    /// Its place in the order of all threads' entries.
    pub key: u64,
    pub tag: Tag,
    pub body: &'a [u8],
    pub end: u64,
}

pub struct Ring(MmapRaw);

/// The room that an entry with `length` bytes of body takes.
#[inline(always)]
pub fn footprint(length: usize) -> u64 {
    HEADER_SIZE + (length as u64).next_multiple_of(HEADER_SIZE)
}

impl Ring {
    pub fn map(file: &File, offset: u64) -> io::Result<Self> {
        /// A short program needs no more, and the kernel would otherwise fill all of the ring at the first touch.
        const FAULTED_ONE_BY_ONE: usize = 32 << 10;
        let pages = MmapOptions::new().offset(offset).len(FILE_SIZE as usize).map_raw(file)?;
        _ = pages.advise_range(Advice::Random, 0, FAULTED_ONE_BY_ONE);
        Ok(Self(pages))
    }

    #[inline(always)]
    pub fn control(&self) -> &Control {
        // SAFETY: the mapping begins on a page, is larger than this, and any bits are valid atomics.
        unsafe { &*self.0.as_ptr().cast() }
    }

    #[inline(always)]
    pub fn head(&self) -> u64 {
        self.control().head.load(Acquire)
    }

    pub fn tail(&self) -> u64 {
        self.control().tail.0.load(Acquire)
    }

    /// Shows the reader the entries before `head`.
    ///
    /// # Safety
    /// The caller is the only writer, and is done with those entries. If the head moves back, nobody
    /// is reading the ring, and it stays at or after the tail.
    #[inline(always)]
    pub unsafe fn set_head(&self, head: u64) {
        self.control().head.store(head, Release);
    }

    /// Lets the writer overwrite the entries before `tail`.
    ///
    /// # Safety
    /// Nobody is reading those entries or will read them again, and `tail` is not beyond the head.
    pub unsafe fn set_tail(&self, tail: u64) {
        self.control().tail.0.store(tail, Release);
    }

    #[inline(always)]
    fn address(&self, position: u64) -> *mut u8 {
        self.0.as_mut_ptr().wrapping_add((CONTROL_SIZE + position % CAPACITY) as usize)
    }

    /// # Safety
    /// The caller is the only writer, and the entry fits between `position` and both the end of the
    /// ring and its tail.
    #[inline(always)]
    pub unsafe fn write(&self, position: u64, key: u64, tag: Tag, body: &[u8]) {
        // SAFETY: the caller has made sure of the room, which the reader does not look at yet.
        unsafe {
            self.write_header(
                position,
                Header { key, length: body.len() as u32, tag: tag.0.into() },
            );
            let start = self.address(position).add(HEADER_SIZE as usize);
            start.copy_from_nonoverlapping(body.as_ptr(), body.len());
        }
    }

    /// # Safety
    /// As for [`write`](Self::write), of an entry that reaches the end of the ring.
    pub unsafe fn fill_to_end(&self, position: u64) {
        let length = (CAPACITY - position % CAPACITY - HEADER_SIZE) as u32;
        // SAFETY: the caller has the room up to the end, which is at least a header.
        unsafe { self.write_header(position, Header { key: 0, length, tag: FILLER.0.into() }) }
    }

    /// # Safety
    /// As for [`write`](Self::write), of an entry with no body.
    #[inline(always)]
    unsafe fn write_header(&self, position: u64, header: Header) {
        // SAFETY: the callers have the room.
        unsafe { self.address(position).cast::<Header>().write_unaligned(header) }
    }

    /// The first entry from `position` on that is whole before `head`. A damaged journal just ends.
    ///
    /// # Safety
    /// Nothing writes between `position` and `head` while the entry is in use.
    #[inline(always)]
    pub unsafe fn read(&self, mut position: u64, head: u64) -> Option<Entry<'_>> {
        loop {
            let room = head.checked_sub(position)?.min(CAPACITY - position % CAPACITY);
            if room < HEADER_SIZE {
                return None;
            }
            let start = self.address(position);
            // SAFETY: the header lies inside the ring, in the part that the writer is done with.
            let header = unsafe { start.cast::<Header>().read_unaligned() };
            let size = footprint(header.length as usize);
            if size > room {
                return None;
            }
            position += size;
            let tag = Tag(header.tag as u16);
            if tag != FILLER {
                // SAFETY: so does the body, which the caller keeps from changing.
                let body = unsafe {
                    std::slice::from_raw_parts(
                        start.add(HEADER_SIZE as usize),
                        header.length as usize,
                    )
                };
                return Some(Entry { key: header.key, tag, body, end: position });
            }
        }
    }
}
