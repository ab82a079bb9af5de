//! The allocator for pinned memory: hands out host pages at addresses that a later process can ask for.
//!
//! # Addresses
//!
//! The arena is the 10 TiB of address space in [`ADDRESSES`], where Linux puts nothing by itself. One
//! arena serves all devices, as they share the process's addresses. It has a [`Zone`] for each kind of
//! object, with a lock and a free list of its own.
//!
//! A [`Block`] is a run of whole pages in a zone. It is the memory of a `VkDeviceMemory`, or the addresses
//! of a sparse buffer. Its [`OpaqueAddress`] is its offset in the arena plus a constant. So no table is
//! needed to honour a request in another process, and requests may come in any order.
//!
//! # Choosing a range
//!
//! [`FreeRanges`] lists the free addresses. Without a request, a block takes the start of the smallest
//! free range that is long enough, and the lowest among equals. The same sequence of allocations and
//! frees thus gives the same addresses. With a request, it takes exactly that range. A request is
//! untrusted: one that is outside the zone, does not start a page or overlaps a live block gets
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
//! A block that has a [twin](crate::twin), or belongs to a sparse buffer, is *aliased*: its range shows
//! shared pages of the driver's. Dropping it maps private pages there again, and leaves the shared ones as
//! they are. If that fails, the range is never handed out again.

mod ranges;

use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::{Mutex, MutexGuard};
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
const ADDRESSES: Range<usize> = 0x2000_0000_0000..0x2a00_0000_0000;
/// The opaque address of the arena's first byte. As a pointer it would fault.
const OPAQUE_START: u64 = 0x7670_0000_0000_0000;
/// The unit in which the arena is mapped.
const SEGMENT: usize = 64 << 20;

/// A part of the arena. A recording may have opaque addresses for one kind of object and none for another.
/// Keeping the kinds apart stops an object without a request from taking what a later request needs.
#[derive(Clone, Copy)]
pub enum Zone {
    Memory,
    ExportableMemory,
    SparseBuffers,
}

impl Zone {
    /// Traces depend on these bounds, which are multiples of [`SEGMENT`].
    fn addresses(self) -> Range<usize> {
        const TIB: usize = 1 << 40;
        match self {
            Self::Memory => ADDRESSES.start..ADDRESSES.start + TIB,
            Self::ExportableMemory => ADDRESSES.start + TIB..ADDRESSES.start + 2 * TIB,
            Self::SparseBuffers => ADDRESSES.start + 2 * TIB..ADDRESSES.end,
        }
    }

    fn pages(self) -> MutexGuard<'static, Pages> {
        static ALL: LazyLock<[Mutex<Pages>; 3]> = LazyLock::new(|| {
            [Zone::Memory, Zone::ExportableMemory, Zone::SparseBuffers].map(|zone| {
                let free = FreeRanges::new(zone.addresses());
                Mutex::new(Pages { free, segments: FxHashMap::default() })
            })
        });
        ALL[self as usize].lock()
    }
}

/// Whether a device address is one of pinned memory or of a pinned sparse buffer.
pub fn contains(address: vk::DeviceAddress) -> bool {
    ADDRESSES.contains(&(address as usize))
}

/// The opaque capture address of an allocation or a sparse buffer. A requested one is untrusted.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct OpaqueAddress(pub u64);

impl OpaqueAddress {
    fn address(self) -> Option<usize> {
        let offset = usize::try_from(self.0.checked_sub(OPAQUE_START)?).ok()?;
        ADDRESSES.start.checked_add(offset).filter(|it| it.is_multiple_of(page_size()))
    }
}

/// The state of one zone.
struct Pages {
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

impl Pages {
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
                "opaque address {:#x} is not in the arena's zone for this object, or its pages are in use",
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
    zone: Zone,
    range: Range<usize>,
    aliased: bool,
}

impl Block {
    /// Takes at least `size` bytes, at the requested place if there is one.
    pub fn new(zone: Zone, size: vk::DeviceSize, request: Option<OpaqueAddress>) -> VkResult<Self> {
        let length = usize::try_from(size.max(1)).ok();
        let length = length.and_then(|it| it.checked_next_multiple_of(page_size()));
        let length = length.ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
        let range = match request {
            Some(opaque) => zone.pages().take_at(opaque, length),
            None => zone.pages().take_any(length),
        };
        let range = range.inspect_err(|error| log::debug!("refused {size} bytes: {error:?}"))?;
        let origin = if request.is_some() { ", as requested" } else { "" };
        log::debug!("allocated {length} bytes at {:#x}{origin}", range.start);
        Ok(Self { zone, range, aliased: false })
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

    /// Notes that the driver may map pages of its own anywhere in the block.
    pub fn expect_aliases(&mut self) {
        self.aliased = true;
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
        self.zone.pages().free.give_back(self.range.clone());
    }
}
