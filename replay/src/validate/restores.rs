//! The records of a cut's prologue must name living objects of the right types.

use ash::vk::ObjectType as Type;
use vkpin_format::{ObjectId, Restore, SparseBind, SparseRegion, Target};
use vkpin_state::{Kind, Object, State};

use super::links::{find, find_on};
use super::ranges::in_memory;
use crate::stop::{Step, Stop, required};

/// Returns the object that the record at `number` is about. What depends on an image's shape is checked where it is copied.
pub fn check<'a>(state: &'a State, number: u64, restore: &Restore) -> Step<Option<&'a Object>> {
    let either = |id, [first, second]: [Type; 2]| {
        find(state, first, id).or_else(|_| find(state, second, id))
    };
    let object = match *restore {
        Restore::Begin(_) if number != 1 => {
            return Err(Stop::nonsense("a cut begins in the middle of the trace"));
        }
        Restore::Begin(_) | Restore::End => return Ok(None),
        Restore::Contents { target: Target::Bytes { object, .. }, .. } => {
            either(object, [Type::BUFFER, Type::DEVICE_MEMORY])?
        }
        Restore::Contents { target: Target::Structure { structure, .. }, .. } => {
            let object = find(state, Type::ACCELERATION_STRUCTURE_KHR, structure)?;
            with_memory(required(state.storage_of(object))?).map(|_| object)?
        }
        Restore::Contents { target, .. } => find(state, Type::IMAGE, target.object())?,
        Restore::Layout(barrier) => find(state, Type::IMAGE, barrier.image)?,
        Restore::Sparse { resource, ref binds } => {
            let object = either(resource, [Type::IMAGE, Type::BUFFER])?;
            binds.iter().try_for_each(|bind| check_bind(state, object, bind)).map(|()| object)?
        }
        Restore::Semaphore(id) => find(state, Type::SEMAPHORE, id)?,
        Restore::Event { event, .. } => find(state, Type::EVENT, event)?,
        Restore::Queries { pool, ref available, .. } => {
            match find(state, Type::QUERY_POOL, pool)? {
                object @ &Object { kind: Kind::QueryPool { query_count }, .. }
                    if available.iter().all(|&it| it < query_count) =>
                {
                    object
                }
                _ => return Err(Stop::nonsense("it reaches beyond its query pool")),
            }
        }
        _ => return required(None),
    };
    // A sparse image has no binding, and neither has one of a swapchain's.
    if object.object_type == Type::BUFFER || object.binding.is_some() {
        with_memory(object).map(Some)
    } else {
        Ok(Some(object))
    }
}

fn with_memory(object: &Object) -> Step<&Object> {
    if object.has_memory() {
        Ok(object)
    } else {
        Err(Stop::nonsense(format!("{object} has no memory")))
    }
}

fn check_bind(state: &State, resource: &Object, bind: &SparseBind) -> Step {
    let size = match (bind.region, &resource.kind) {
        (SparseRegion::Bytes { size, .. }, _) if resource.is_sparse() => size,
        (SparseRegion::Bytes { size, .. }, Kind::Image(_)) if resource.binding.is_none() => size,
        (SparseRegion::Texels { .. }, Kind::Image(_)) if resource.binding.is_none() => 1,
        _ => return Err(Stop::nonsense(format!("{resource} cannot be bound like this"))),
    };
    if bind.memory == ObjectId(0) {
        return Ok(());
    }
    in_memory(
        find_on(state, resource.device, Type::DEVICE_MEMORY, bind.memory)?,
        Some(bind.memory_offset),
        size,
    )
}
