//! Gives a sampler the row that it had in another process.
//!
//! lavapipe numbers distinct sampler states in the order it meets them, and puts that *row* in
//! descriptors. It also writes rows into descriptor buffers by itself, for immutable samplers, so
//! the layer cannot translate them: the driver's own numbering has to come out the same.
//!
//! Code is compiled for a row only when a shader first samples with it, so the state of a row that
//! no sampler has had yet can be changed freely.

use super::internals::{Internals, SamplerState};
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;

/// Each row costs memory for every texture kind, so this bounds what an untrusted request can take.
const MAX_ROWS: usize = 8000;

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
