//! Moves the driver's texture kinds to addresses that are the same in every process.
//!
//! The driver makes a kind on its heap when a view first needs it. The layer copies it to an address that
//! is a hash of its identity, and puts that address in the driver's list. From then on the driver uses the
//! copy alone, keeps it up to date, and writes its address into descriptors. That needs no opaque data,
//! which null and texel buffer descriptors could not carry.

use super::internals::{Internals, KindShape};
use parking_lot::Mutex;
use std::collections::BTreeSet;
use std::io;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use vkpin_log::warn;
use vkpin_system::mapping::FixedMapping;

/// Traces depend on this range and on the hash.
const ADDRESSES: Range<usize> = 0x3000_0000_0000..0x5000_0000_0000;
/// Each moved kind costs one of the process's 65,530 mappings.
const MAX_MOVED: usize = 16384;

/// Keeps the kinds of devices that are alive at once apart: the lowest number not in use.
struct DeviceNumber(u32);

static DEVICE_NUMBERS: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());

impl DeviceNumber {
    fn new() -> Self {
        let mut in_use = DEVICE_NUMBERS.lock();
        Self((0..u32::MAX).find(|&number| in_use.insert(number)).unwrap_or(u32::MAX))
    }

    fn map_slot(&self, identity: &[u8], spacing: usize) -> io::Result<FixedMapping> {
        let bytes = [&self.0.to_le_bytes(), identity].concat();
        let slot_bits = (ADDRESSES.len() / spacing).ilog2();
        let slot = xxhash_rust::xxh3::xxh3_64(&bytes) >> (u64::BITS - slot_bits);
        let start = ADDRESSES.start + slot as usize * spacing;
        FixedMapping::new(start..start + KindShape::MAX_SIZE)
    }
}

impl Drop for DeviceNumber {
    fn drop(&mut self) {
        DEVICE_NUMBERS.lock().remove(&self.0);
    }
}

struct Moved {
    /// Its place in the driver's list.
    index: usize,
    original: usize,
    copy: FixedMapping,
}

/// The moved kinds of one device. Drop it only after the device.
pub struct Kinds {
    internals: Internals,
    spacing: usize,
    moved: Vec<Moved>,
    zeroes: FixedMapping,
    has_warned: bool,
    /// Last, so that the copies are unmapped before another device can have the number.
    device: DeviceNumber,
}

impl Kinds {
    /// Moves the kinds of null descriptors, which the driver made with the device.
    ///
    /// # Safety
    /// `internals` are those of a new device of a known release.
    pub unsafe fn new(internals: Internals, spacing: usize) -> io::Result<Self> {
        let device = DeviceNumber::new();
        let zeroes = device.map_slot(&[], spacing)?;
        let mut kinds =
            Self { internals, spacing, moved: Vec::new(), zeroes, has_warned: false, device };
        // SAFETY: nothing uses the device yet, and only its two null handles refer to these kinds.
        unsafe {
            kinds.move_from(0);
            for place in internals.null_kinds() {
                let moved = kinds.moved.iter().find(|it| it.original == *place);
                *place = moved.map_or(*place, |it| it.copy.start());
            }
        }
        Ok(kinds)
    }

    pub fn device_number(&self) -> u32 {
        self.device.0
    }

    /// The address of some zero bytes.
    pub fn zeroes(&self) -> usize {
        self.zeroes.start()
    }

    /// Moves the kinds from index `first` on, and tells whether any moved. Whatever refers to their
    /// originals must not be used again.
    ///
    /// # Safety
    /// As for [`Internals::kinds`]. These kinds are new: no shader has used them.
    pub unsafe fn move_from(&mut self, first: usize) -> bool {
        let before = self.moved.len();
        // SAFETY: no call is adding a kind.
        for index in first..unsafe { self.internals.kinds() }.len() {
            // SAFETY: the kind is in the list, and is new.
            if let Err(error) = unsafe { self.move_one(index) }
                && !std::mem::replace(&mut self.has_warned, true)
            {
                warn(format_args!(
                    "some image descriptors will differ in a replay, because their fixed address \
                     could not be mapped: {error}"
                ));
            }
        }
        self.moved.len() > before
    }

    /// # Safety
    /// As for [`Self::move_from`], and the list has this index.
    unsafe fn move_one(&mut self, index: usize) -> io::Result<()> {
        if self.moved.len() == MAX_MOVED {
            return Err(io::Error::other(format!("the device has over {MAX_MOVED} kinds of view")));
        }
        let shape = self.internals.kind_shape;
        // SAFETY: the list has this index.
        let original = unsafe { entry(&self.internals, index) }.load(Ordering::Relaxed);
        // SAFETY: a kind has this size. A pipeline that is being compiled changes only what it points to.
        let bytes = unsafe { std::slice::from_raw_parts(original as *const u8, shape.size) };
        let copy = self.device.map_slot(shape.identity(bytes), self.spacing)?;
        // SAFETY: the mapping has room for any kind, and stays for as long as the list names it.
        unsafe {
            (copy.start() as *mut u8).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            entry(&self.internals, index).store(copy.start(), Ordering::Release);
        }
        self.moved.push(Moved { index, original, copy });
        Ok(())
    }

    /// Moves each kind back to the heap, where the driver will free it.
    ///
    /// # Safety
    /// The device is idle, and its next call is `vkDestroyDevice`.
    pub unsafe fn give_back(&self) {
        for Moved { index, original, copy } in &self.moved {
            let size = self.internals.kind_shape.size;
            // SAFETY: the driver has not seen the original since the move, so it is still allocated.
            unsafe {
                (*original as *mut u8).copy_from_nonoverlapping(copy.start() as *const u8, size);
                entry(&self.internals, *index).store(*original, Ordering::Release);
            }
        }
    }
}

/// An element of the driver's list. The compilation of a pipeline may be reading it.
///
/// # Safety
/// As for [`Internals::kinds`], and the list has this index.
unsafe fn entry(internals: &Internals, index: usize) -> &AtomicUsize {
    // SAFETY: the element exists, and the list stays in place.
    unsafe { AtomicUsize::from_ptr(internals.kinds().cast::<usize>().add(index)) }
}
