//! What the kernel says about the GPU.

use std::io;

use crate::chip::{CHIP, Chip, REVISION};
use crate::uapi::{context_parameter, parameter, query};

const MEMORY_SIZE: u64 = 16 << 30;
const TIMESTAMP_HERTZ: i32 = 19_200_000;
const UNITS_PER_SUBSLICE: u16 = 16;

/// Nearly all parameters ask whether the kernel has a feature, and a recent one has them all.
pub fn device_parameter(name: i32) -> io::Result<i32> {
    Ok(match name {
        parameter::CHIPSET_ID => CHIP.map_or(0, |chip| chip.pci_id.into()),
        parameter::REVISION => REVISION.into(),
        parameter::MMAP_GTT_VERSION => 4,
        parameter::CS_TIMESTAMP_FREQUENCY => TIMESTAMP_HERTZ,
        parameter::PXP_STATUS => return Err(io::Error::from_raw_os_error(libc::ENODEV)),
        _ => 1,
    })
}

pub fn context_parameter(name: u64) -> u64 {
    match name {
        context_parameter::GTT_SIZE => 1 << 48,
        context_parameter::VM => 1,
        _ => 0,
    }
}

/// The answer to an item of `DRM_I915_QUERY`, if it is one that the driver cannot do without.
pub fn item(id: u64) -> Option<Vec<u8>> {
    let chip = (*CHIP)?;
    match id {
        query::TOPOLOGY_INFO | query::GEOMETRY_SUBSLICES => Some(topology(chip)),
        query::ENGINE_INFO => Some(list(&[engine(query::RENDER), engine(query::COPY)])),
        query::MEMORY_REGIONS if chip.has_own_memory => {
            Some(list(&[region(query::SYSTEM), region(query::DEVICE)]))
        }
        query::MEMORY_REGIONS => Some(list(&[region(query::SYSTEM)])),
        _ => None,
    }
}

/// `drm_i915_query_topology_info` for one slice with nothing fused off: a header, then the masks of the slices, of
/// the subslices and of each one's execution units.
fn topology(chip: &Chip) -> Vec<u8> {
    let (subslice_bytes, unit_bytes) = (chip.subslices / 8, UNITS_PER_SUBSLICE / 8);
    let counts = [0, 1, chip.subslices, UNITS_PER_SUBSLICE];
    let offsets_and_strides = [1, subslice_bytes, 1 + subslice_bytes, unit_bytes];
    let header = counts.into_iter().chain(offsets_and_strides).flat_map(u16::to_ne_bytes);
    let masks = vec![u8::MAX; usize::from(subslice_bytes + chip.subslices * unit_bytes)];
    header.chain([1]).chain(masks).collect()
}

/// `drm_i915_engine_info`.
fn engine(class: u64) -> [u64; 7] {
    [class, 0, 0, 0, 0, 0, 0]
}

/// `drm_i915_memory_region_info`: all of it is free, and visible to the host.
fn region(class: u64) -> [u64; 11] {
    let mut words = [0; 11];
    words[0] = class;
    words[1..5].fill(MEMORY_SIZE);
    words
}

/// A count in a header of 16 bytes, then the entries. A narrow field is the low end of its word.
fn list<const WORDS: usize>(entries: &[[u64; WORDS]]) -> Vec<u8> {
    let header = [entries.len() as u64, 0];
    header.iter().chain(entries.as_flattened()).flat_map(|word| word.to_le_bytes()).collect()
}
