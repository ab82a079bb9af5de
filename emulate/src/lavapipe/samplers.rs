//! Gives a sampler the row that it had in another process.
//!
//! lavapipe numbers distinct sampler states in the order it meets them, and puts that *row* in
//! descriptors. It also writes rows into descriptor buffers by itself, for immutable samplers, so
//! the layer cannot translate them: the driver's own numbering has to come out the same.
//!
//! A sampler object carries its row as opaque data. A heap's sampler has none, so its row is a hash of its state.
//!
//! Code is compiled for a row only when a shader first samples with it, so the state of a row that
//! no sampler has had yet can be changed freely.

use super::internals::{Internals, SamplerState};
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;

/// Each row costs memory for every texture kind, so this bounds what an untrusted request can take.
const MAX_ROWS: usize = 8000;

/// On a device with descriptor heaps, the rows from zero that are given out by the hash of their state.
/// Traces depend on this count and on the hash.
const HASHED_ROWS: usize = 4096;

/// The state of a row that is being kept free. No sampler has it, so the driver never picks the row.
const VACANT: SamplerState = [0, 1 << 31];

/// The calls on the driver that make and drop a sampler, as an object or as a descriptor.
pub struct SamplerCalls<'a, T> {
    /// Creates the sampler and tells its row.
    pub create: &'a dyn Fn() -> VkResult<(T, usize)>,
    pub destroy: &'a dyn Fn(T),
}

/// Creates a sampler in the `wanted` row.
///
/// The driver can only append a row. So the sampler is created and destroyed until the table is long
/// enough, and each row on the way is marked [`VACANT`]. For a row that exists and is vacant, the
/// sampler's state is written into it, and the driver then finds it there.
///
/// # Safety
/// As for [`Internals::sampler_states`], and `calls` do what they say on the same device.
pub unsafe fn create_in_row<T>(
    internals: &Internals,
    wanted: usize,
    calls: &SamplerCalls<T>,
) -> VkResult<T> {
    if wanted >= MAX_ROWS {
        return Err(INVALID_OPAQUE_ADDRESS);
    }
    loop {
        // SAFETY: no other call is changing the table.
        let old_count = unsafe { internals.sampler_states() }.len();
        let (sampler, row) = (calls.create)()?;
        if row == wanted {
            return Ok(sampler);
        }
        (calls.destroy)(sampler);
        let is_new = row >= old_count;
        if !is_new && row < wanted {
            // The driver would always find the state in that earlier row, which other samplers rely on.
            return Err(INVALID_OPAQUE_ADDRESS);
        }
        // SAFETY: no other call is changing the table, and no sampler has a new row or a vacant one.
        unsafe {
            let states = internals.sampler_states().cast::<SamplerState>();
            let state = *states.add(row);
            if is_new {
                *states.add(row) = VACANT;
            }
            // Short of the wanted row, the next round adds another.
            if wanted < row {
                if *states.add(wanted) != VACANT {
                    return Err(INVALID_OPAQUE_ADDRESS);
                }
                *states.add(wanted) = state;
            }
        }
    }
}

/// Creates a sampler in the first vacant row from the hash of its state on, unless the state has such a row
/// already. So the order of creation matters only among states whose hashes collide.
///
/// # Safety
/// As for [`create_in_row`], and the table has at least [`HASHED_ROWS`] rows.
pub unsafe fn create_in_hashed_row<T>(
    internals: &Internals,
    calls: &SamplerCalls<T>,
) -> VkResult<T> {
    let (sampler, row) = (calls.create)()?;
    if row < HASHED_ROWS {
        return Ok(sampler);
    }
    // SAFETY: no other call is changing the table, which has these rows, and no sampler has a vacant one.
    unsafe {
        let states = internals.sampler_states().cast::<SamplerState>();
        // The later row keeps the state too, since a shader's embedded sampler may have it.
        let state = *states.add(row);
        let home = xxhash_rust::xxh3::xxh3_64(state.map(u32::to_le_bytes).as_flattened()) as usize;
        let mut rows = (0..HASHED_ROWS).map(|step| home.wrapping_add(step) % HASHED_ROWS);
        let Some(vacant) = rows.find(|&row| *states.add(row) == VACANT) else { return Ok(sampler) };
        *states.add(vacant) = state;
    }
    (calls.destroy)(sampler);
    (calls.create)().map(|(sampler, _)| sampler)
}

/// Lengthens a new device's table to [`HASHED_ROWS`] rows, of which the added ones but the last are vacant.
///
/// # Safety
/// As for [`Internals::sampler_states`]. `device` is the same device, and has made no sampler.
pub unsafe fn reserve_hashed_rows(internals: &Internals, device: &ash::Device) -> VkResult<()> {
    // Any state will do that the driver has no row for from the start.
    let info =
        vk::SamplerCreateInfo::default().address_mode_u(vk::SamplerAddressMode::CLAMP_TO_BORDER);
    // SAFETY: the create-info is valid. Its state is in no row, so each sampler gets a new one.
    unsafe {
        let with_row = |sampler| (sampler, internals.sampler_states().len() - 1);
        let calls = SamplerCalls {
            create: &|| device.create_sampler(&info, None).map(with_row),
            destroy: &|sampler| device.destroy_sampler(sampler, None),
        };
        create_in_row(internals, HASHED_ROWS - 1, &calls).map(calls.destroy)
    }
}
