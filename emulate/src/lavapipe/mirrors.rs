//! Copies of the driver's texture kinds, at addresses that are the same in every process.
//!
//! An image descriptor points to its [`TextureKind`] on the driver's heap. The layer's descriptors
//! point to a *mirror* instead, whose address is a hash of what the kind is. That needs no opaque
//! data, which null and texel buffer descriptors could not carry.

use super::internals::TextureKind;
use super::samplers::MAX_ROWS;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::io;
use vkpin_log::warn;
use vkpin_system::mapping::FixedMapping;

/// Traces depend on this start, on the slots and on the hash.
const START: usize = 0x3000_0000_0000;
/// Room for a kind and its rows. Only the pages that are touched take memory.
const SLOT_SIZE: usize = 64 << 10;
const SLOT_BITS: u32 = 29;

#[repr(C)]
struct Slot {
    kind: TextureKind,
    /// The driver's own array moves whenever a sampler is added, while shaders may be running.
    rows: [usize; MAX_ROWS],
}

const _: () = assert!(size_of::<Slot>() <= SLOT_SIZE);

/// Keeps the mirrors of devices that are alive at once apart: the lowest number not in use.
struct DeviceNumber(u32);

static DEVICE_NUMBERS: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());

impl DeviceNumber {
    fn new() -> Self {
        let mut in_use = DEVICE_NUMBERS.lock();
        Self((0..u32::MAX).find(|&number| in_use.insert(number)).unwrap_or(u32::MAX))
    }

    fn map_slot(&self, identity: &[u8]) -> io::Result<FixedMapping> {
        let bytes = [&self.0.to_le_bytes(), identity].concat();
        let slot = xxhash_rust::xxh3::xxh3_64(&bytes) >> (u64::BITS - SLOT_BITS);
        let start = START + slot as usize * SLOT_SIZE;
        FixedMapping::new(start..start + SLOT_SIZE)
    }
}

impl Drop for DeviceNumber {
    fn drop(&mut self) {
        DEVICE_NUMBERS.lock().remove(&self.0);
    }
}

pub struct Mirrors {
    /// By the address of the driver's kind. `None` where the slot was taken.
    slots: FxHashMap<usize, Option<FixedMapping>>,
    zeroes: FixedMapping,
    /// Last, so that the slots are unmapped before another device can have the number.
    device: DeviceNumber,
}

impl Mirrors {
    pub fn new() -> io::Result<Self> {
        let device = DeviceNumber::new();
        Ok(Self { slots: FxHashMap::default(), zeroes: device.map_slot(&[])?, device })
    }

    pub fn device_number(&self) -> u32 {
        self.device.0
    }

    /// The address of some zero bytes.
    pub fn zeroes(&self) -> usize {
        self.zeroes.start()
    }

    /// The address that stands for the driver's kind in a descriptor.
    pub fn stable_address(&self, kind: usize) -> usize {
        self.slots.get(&kind).and_then(Option::as_ref).map_or(kind, FixedMapping::start)
    }

    /// Brings each mirror up to date.
    ///
    /// # Safety
    /// The kinds are alive and no call is changing them.
    pub unsafe fn update(&mut self, kinds: &[*const TextureKind]) {
        for &original in kinds {
            // SAFETY: the kind is alive, and no call is changing it.
            let kind = unsafe { *original };
            let mapping = self.slots.entry(original as usize).or_insert_with(|| {
                let mapping = self.device.map_slot(&kind.identity).inspect_err(|error| {
                    warn(format_args!(
                        "some image descriptors will differ in a replay, because their fixed \
                         address could not be mapped: {error}"
                    ));
                });
                mapping.ok()
            });
            if let Some(mapping) = mapping {
                // SAFETY: the mapping is this kind's slot, and no call is changing the kind.
                unsafe { copy_changes(kind, mapping.start() as *mut Slot) };
            }
        }
    }
}

/// Shaders may be reading the slot, but never a part that changes: a member is set once, before the
/// first descriptor that needs it exists, and rows are only added.
///
/// # Safety
/// `slot` is zeroed or mirrors this kind, whose rows stay in place during the call.
unsafe fn copy_changes(mut kind: TextureKind, slot: *mut Slot) {
    // SAFETY: both sides are alive, and no more rows are copied than either side has.
    unsafe {
        kind.row_count = kind.row_count.min(MAX_ROWS as u32);
        let (known_rows, known_uses) = ((*slot).kind.row_count, (*slot).kind.uses);
        if (known_rows, known_uses) == (kind.row_count, kind.uses) {
            return;
        }
        let rows = (&raw mut (*slot).rows).cast::<usize>();
        for row in known_rows as usize..kind.row_count as usize {
            rows.add(row).write(*(kind.rows as *const usize).add(row));
        }
        kind.rows = rows as usize;
        (&raw mut (*slot).kind).write(kind);
    }
}
