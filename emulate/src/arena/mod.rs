//! The part of the address space, the same in every process, where pinned allocations live.
//!
//! There is one arena for all devices, as they share the process's addresses.

pub mod pages;
mod ranges;

use crate::REFUSED;
use ash::prelude::VkResult;
use ash::vk;
use pages::FixedMapping;
use parking_lot::Mutex;
use ranges::FreeRanges;
use rustc_hash::FxHashMap;
use std::ffi::c_void;
use std::io;
use std::ops::Range;
use std::sync::LazyLock;

/// Far from where Linux puts programs, heaps and libraries, and above AddressSanitizer's shadow.
/// Traces depend on this start and on [`OPAQUE_START`].
const ADDRESSES: Range<usize> = 0x2000_0000_0000..0x2100_0000_0000;
/// The opaque value of the arena's first byte. As a pointer it would fault.
const OPAQUE_START: u64 = 0x7670_0000_0000_0000;
/// The arena is mapped in pieces of this size as they are first needed. The kernel joins them, so
/// allocations do not count against `vm.max_map_count`.
const SEGMENT: usize = 64 << 20;

static ARENA: LazyLock<Mutex<Arena>> = LazyLock::new(|| {
    Mutex::new(Arena { free: FreeRanges::new(ADDRESSES), segments: FxHashMap::default() })
});

/// What `vkGetDeviceMemoryOpaqueCaptureAddress` gives for an allocation. A requested one is untrusted.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Opaque(pub u64);

impl Opaque {
    fn address(self) -> Option<usize> {
        let offset = usize::try_from(self.0.checked_sub(OPAQUE_START)?).ok()?;
        ADDRESSES.start.checked_add(offset).filter(|it| it.is_multiple_of(pages::page_size()))
    }
}

struct Arena {
    free: FreeRanges,
    /// By start.
    segments: FxHashMap<usize, FixedMapping>,
}

/// Why a free range could not be backed with memory.
enum Obstacle {
    /// Somebody else has a mapping in the segment that starts here.
    Occupied(usize),
    NoMemory,
}

impl Arena {
    fn take_any(&mut self, length: usize) -> VkResult<Range<usize>> {
        loop {
            let range = self.free.take_any(length).ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
            match self.back_or_give_back(range) {
                Ok(range) => return Ok(range),
                // Nothing of ours lives in an unmapped segment, so all of it can be set aside.
                Err(Obstacle::Occupied(start)) if self.free.take_at(start, SEGMENT).is_some() => {}
                Err(_) => return Err(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY),
            }
        }
    }

    fn take_at(&mut self, opaque: Opaque, length: usize) -> VkResult<Range<usize>> {
        let range = opaque.address().and_then(|start| self.free.take_at(start, length));
        self.back_or_give_back(range.ok_or(REFUSED)?).map_err(|obstacle| match obstacle {
            Obstacle::Occupied(_) => REFUSED,
            Obstacle::NoMemory => vk::Result::ERROR_OUT_OF_DEVICE_MEMORY,
        })
    }

    fn back_or_give_back(&mut self, range: Range<usize>) -> Result<Range<usize>, Obstacle> {
        let starts = (range.start - range.start % SEGMENT..range.end).step_by(SEGMENT);
        let missing = starts.filter(|start| !self.segments.contains_key(start));
        let mapped = missing.map(|start| match FixedMapping::new(start..start + SEGMENT) {
            Ok(segment) => Ok((start, segment)),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                Err(Obstacle::Occupied(start))
            }
            Err(_) => Err(Obstacle::NoMemory),
        });
        let mapped: Result<Vec<_>, _> = mapped.collect();
        self.segments.extend(mapped.inspect_err(|_| self.free.give_back(range.clone()))?);
        Ok(range)
    }
}

/// Whole pages of the arena, zero at first. Dropping it frees the memory and the addresses.
pub struct Block {
    range: Range<usize>,
    aliased: bool,
}

impl Block {
    /// Takes at least `size` bytes, at the requested place if there is one.
    pub fn new(size: vk::DeviceSize, request: Option<Opaque>) -> VkResult<Self> {
        let length = usize::try_from(size.max(1)).ok();
        let length = length.and_then(|it| it.checked_next_multiple_of(pages::page_size()));
        let length = length.ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
        let range = match request {
            Some(opaque) => ARENA.lock().take_at(opaque, length),
            None => ARENA.lock().take_any(length),
        }?;
        Ok(Self { range, aliased: false })
    }

    pub fn pointer(&self) -> *mut c_void {
        self.range.start as *mut c_void
    }

    pub fn size(&self) -> vk::DeviceSize {
        self.range.len() as vk::DeviceSize
    }

    pub fn opaque(&self) -> Opaque {
        Opaque(OPAQUE_START + (self.range.start - ADDRESSES.start) as u64)
    }

    /// Replaces the block's pages with a second view of a shared mapping.
    ///
    /// # Safety
    /// `source` is a mapping at least as long as the block.
    pub unsafe fn alias(&mut self, source: *mut c_void) -> io::Result<()> {
        // SAFETY: the range is ours; the rest is the caller's promise.
        unsafe { pages::alias(source as usize, &self.range) }?;
        self.aliased = true;
        Ok(())
    }

    /// Zeroes the shared pages behind an aliased block, in all their views, and frees them.
    pub fn discard_shared(&self) {
        // SAFETY: the range is ours, and no Rust value lives in it.
        unsafe { pages::discard(&self.range, libc::MADV_REMOVE) }
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: the range is ours until it is given back.
        unsafe {
            if !self.aliased {
                pages::discard(&self.range, libc::MADV_DONTNEED);
            } else if pages::map_zeroes(&self.range, libc::MAP_FIXED).is_err() {
                // Still a view of somebody's memory, so it must never be handed out again.
                return;
            }
        }
        ARENA.lock().free.give_back(self.range.clone());
    }
}
