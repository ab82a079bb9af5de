//! Reads the buffers and acceleration structures whose addresses an application took.

use vkpin_format::Trace;
use vkpin_state::{AddressedObject, History};

use crate::error::Result;
use crate::input::Input;

/// Hands the objects to `take` in batches, each in the order of creation. Memory follows the live ones.
pub fn stream(
    input: &Input,
    trace: &Trace,
    mut take: impl FnMut(Vec<AddressedObject>) -> Result<()>,
) -> Result<()> {
    History::of(trace).try_for_each(|batch| take(batch.map_err(|error| input.failure(error))?))
}

/// All the objects, in the order of creation.
pub fn all(input: &Input, trace: &Trace) -> Result<Vec<AddressedObject>> {
    let mut objects = Vec::new();
    stream(input, trace, |batch| {
        objects.extend(batch);
        Ok(())
    })?;
    objects.sort_by_key(|object| object.created);
    Ok(objects)
}
