//! The allocator for pinned memory: hands out host pages at addresses that a later process can ask for.
//!
//! # Addresses
//!
//! The arena is the 1 TiB of address space in [`ADDRESSES`], where Linux puts nothing by itself. One
//! arena serves all devices, as they share the process's addresses, and one lock guards it.
//!
//! A [`Block`] is a run of whole pages in it, and is the memory of one `VkDeviceMemory`. Its
//! [`OpaqueAddress`] is its offset in the arena plus a constant. So no table is needed to honour a
//! request in another process, and requests may come in any order.
//!
//! # Choosing a range
//!
//! [`FreeRanges`] lists the free addresses. Without a request, a block takes the start of the smallest
//! free range that is long enough, and the lowest among equals. The same sequence of allocations and
//! frees thus gives the same addresses. With a request, it takes exactly that range. A request is
//! untrusted: one that is outside the arena, does not start a page or overlaps a live block gets
//! `VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS`.
//!
//! # Mapping it
//!
//! Nothing is mapped at first. The arena is divided into *segments* of 64 MiB, and a block maps those
//! that it touches and that are still missing: all of them, or none. They are private, anonymous and have
//! no swap reserved, so a page costs nothing until it is written. Segments are never unmapped, and the
//! kernel merges neighbouring ones, so blocks do not count against `vm.max_map_count`.
//!
//! A segment is never mapped over anything. If the application has a mapping of its own there, a request
//! is refused. An allocation without a request takes that whole segment off the free list, for good, and
//! tries again. Any other failure to map is `VK_ERROR_OUT_OF_DEVICE_MEMORY`.
//!
//! # Freeing it
//!
//! Free addresses always read as zero, so a new block needs no clearing. Dropping a block first gives its
//! pages back to the kernel, which zeroes them, and then returns its range to the free list, where it
//! merges with its neighbours.
//!
//! A block that has a [twin](crate::twin) is *aliased*: its range shows shared pages of the driver's.
//! Dropping it maps private pages there again. If that fails, the range is never handed out again.

mod ranges;

use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::Mutex;
use ranges::FreeRanges;
use rustc_hash::FxHashMap;
use std::ffi::c_void;
use std::io;
use std::ops::Range;
use std::sync::LazyLock;
use vkpin_system::mapping::{self, FixedMapping, Sharing};
use vkpin_system::memory::page_size;

/// Far from where Linux puts programs, heaps and libraries, and above AddressSanitizer's shadow.
/// Traces depend on this start and on [`OPAQUE_START`].
const ADDRESSES: Range<usize> = 0x2000_0000_0000..0x2100_0000_0000;
/// The opaque address of the arena's first byte. As a pointer it would fault.
const OPAQUE_START: u64 = 0x7670_0000_0000_0000;
/// The unit in which the arena is mapped.
const SEGMENT: usize = 64 << 20;

static ARENA: LazyLock<Mutex<Arena>> = LazyLock::new(|| {
    Mutex::new(Arena { free: FreeRanges::new(ADDRESSES), segments: FxHashMap::default() })
});

/// Whether a device address is one of pinned memory.
pub fn contains(address: vk::DeviceAddress) -> bool {
    ADDRESSES.contains(&(address as usize))
}

/// What `vkGetDeviceMemoryOpaqueCaptureAddress` gives for an allocation. A requested one is untrusted.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct OpaqueAddress(pub u64);

impl OpaqueAddress {
    fn address(self) -> Option<usize> {
        let offset = usize::try_from(self.0.checked_sub(OPAQUE_START)?).ok()?;
        ADDRESSES.start.checked_add(offset).filter(|it| it.is_multiple_of(page_size()))
    }
}

struct Arena {
    free: FreeRanges,
    /// By their start address.
    segments: FxHashMap<usize, FixedMapping>,
}

/// Why a free range's segments could not be mapped.
enum MapError {
    /// Somebody else has a mapping in the segment that starts here.
    Occupied(usize),
    NoMemory,
}

impl Arena {
    fn take_any(&mut self, length: usize) -> VkResult<Range<usize>> {
        loop {
            let range = self.free.take_any(length).ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
            match self.map_or_give_back(range) {
                Ok(range) => return Ok(range),
                // Nothing of ours lives in an unmapped segment, so all of it can be set aside.
                Err(MapError::Occupied(start)) if self.free.take_at(start, SEGMENT).is_some() => {}
                Err(_) => return Err(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY),
            }
        }
    }

    fn take_at(&mut self, opaque: OpaqueAddress, length: usize) -> VkResult<Range<usize>> {
        let range = opaque.address().and_then(|start| self.free.take_at(start, length));
        if range.is_none() {
            log::debug!(
                "opaque address {:#x} is not in the arena, or its pages are in use",
                opaque.0
            );
        }
        self.map_or_give_back(range.ok_or(INVALID_OPAQUE_ADDRESS)?).map_err(|error| match error {
            MapError::Occupied(_) => INVALID_OPAQUE_ADDRESS,
            MapError::NoMemory => vk::Result::ERROR_OUT_OF_DEVICE_MEMORY,
        })
    }

    /// Maps the missing segments of a range that has just been taken, or else frees it again.
    fn map_or_give_back(&mut self, range: Range<usize>) -> Result<Range<usize>, MapError> {
        let starts = (range.start - range.start % SEGMENT..range.end).step_by(SEGMENT);
        let missing = starts.filter(|start| !self.segments.contains_key(start));
        let map = |start: usize| {
            FixedMapping::new(start..start + SEGMENT)
                .inspect_err(|error| log::debug!("cannot map the segment at {start:#x}: {error}"))
        };
        let mapped = missing.map(|start| match map(start) {
            Ok(segment) => Ok((start, segment)),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                Err(MapError::Occupied(start))
            }
            Err(_) => Err(MapError::NoMemory),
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
    pub fn new(size: vk::DeviceSize, request: Option<OpaqueAddress>) -> VkResult<Self> {
        let length = usize::try_from(size.max(1)).ok();
        let length = length.and_then(|it| it.checked_next_multiple_of(page_size()));
        let length = length.ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
        let range = match request {
            Some(opaque) => ARENA.lock().take_at(opaque, length),
            None => ARENA.lock().take_any(length),
        };
        let range = range.inspect_err(|error| log::debug!("refused {size} bytes: {error:?}"))?;
        let origin = if request.is_some() { ", as requested" } else { "" };
        log::debug!("allocated {length} bytes at {:#x}{origin}", range.start);
        Ok(Self { range, aliased: false })
    }

    pub fn pointer(&self) -> *mut c_void {
        self.range.start as *mut c_void
    }

    pub fn size(&self) -> vk::DeviceSize {
        self.range.len() as vk::DeviceSize
    }

    pub fn opaque_address(&self) -> OpaqueAddress {
        OpaqueAddress(OPAQUE_START + (self.range.start - ADDRESSES.start) as u64)
    }

    /// Replaces the block's pages with a second view of a shared mapping.
    ///
    /// # Safety
    /// `source` is a mapping at least as long as the block.
    pub unsafe fn alias(&mut self, source: *mut c_void) -> io::Result<()> {
        // SAFETY: the range is the block's own, and the source is long enough.
        unsafe { mapping::alias(source as usize, &self.range) }?;
        self.aliased = true;
        Ok(())
    }

    /// Zeroes the shared pages behind an aliased block, in all their views, and frees them.
    pub fn discard_shared(&mut self) {
        // SAFETY: the range is ours, and no Rust value lives in it.
        unsafe { mapping::discard(&self.range, Sharing::Shared) }
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: the range is ours until it is given back.
        unsafe {
            if !self.aliased {
                mapping::discard(&self.range, Sharing::Private);
            } else if mapping::replace_with_zeroes(&self.range).is_err() {
                // Still a view of somebody's memory, so it must never be handed out again.
                return;
            }
        }
        log::debug!("freed {} bytes at {:#x}", self.range.len(), self.range.start);
        ARENA.lock().free.give_back(self.range.clone());
    }
}
