//! Gives a sampler the row that it had in another process.
//!
//! lavapipe numbers distinct sampler states in the order it meets them, and puts that *row* in
//! descriptors. It also writes rows into descriptor buffers by itself, for immutable samplers, so
//! the layer cannot translate them: the driver's own numbering has to come out the same.

use super::internals::{Internals, SamplerState};
use crate::vulkan::INVALID_OPAQUE_ADDRESS;
use ash::prelude::VkResult;
use ash::vk;

/// How many rows a device may have. Each costs memory for every texture kind, so this also bounds
/// what an untrusted request can take.
pub const MAX_ROWS: usize = 8000;

/// The state of a row that is being kept free. No sampler has it, so the driver never picks the row.
const VACANT: SamplerState = [0, 1 << 31];

/// The calls that [`create_in_row`] makes on the driver.
pub struct SamplerCalls<C, D> {
    /// Creates the sampler and tells its row.
    pub create: C,
    pub destroy: D,
}

/// Creates a sampler in the `wanted` row, or else in any.
///
/// The driver can only append a row. So the sampler is created and destroyed until the table is long
/// enough, and each row on the way is marked [`VACANT`]. For a row that exists and is vacant, the
/// sampler's state is written into it, and the driver then finds it there.
///
/// Code is compiled for a row only when a shader first samples with it, so the state of a row that
/// no sampler has had yet can be changed freely.
///
/// # Safety
/// As for [`Internals::sampler_states`], and `calls` do what they say on the same device.
pub unsafe fn create_in_row(
    internals: &Internals,
    wanted: Option<usize>,
    calls: SamplerCalls<impl Fn() -> VkResult<(vk::Sampler, usize)>, impl Fn(vk::Sampler)>,
) -> VkResult<vk::Sampler> {
    if wanted.is_some_and(|row| row >= MAX_ROWS) {
        return Err(INVALID_OPAQUE_ADDRESS);
    }
    loop {
        // SAFETY: no other call is changing the table.
        let old_count = unsafe { internals.sampler_states() }.len();
        let (sampler, row) = (calls.create)()?;
        if wanted.map_or(row < MAX_ROWS, |wanted| wanted == row) {
            return Ok(sampler);
        }
        (calls.destroy)(sampler);
        let wanted = wanted.ok_or(vk::Result::ERROR_OUT_OF_HOST_MEMORY)?;
        if row < old_count {
            // The state already has another row, which earlier samplers rely on.
            return Err(INVALID_OPAQUE_ADDRESS);
        }
        // SAFETY: no other call is changing the table. `row` is the last row, and no sampler has it or a vacant one.
        unsafe {
            let states = internals.sampler_states().cast::<SamplerState>();
            let state = states.add(row).replace(VACANT);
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
