//! Offsets and sizes must lie inside their objects, and an address needs memory behind it.

use ash::vk::ObjectType;
use rustc_hash::FxHashSet;
use vkpin_format::command::*;
use vkpin_format::{Call, ObjectId};
use vkpin_state::{Kind, Object, Placement, State};
use vkpin_vulkan::{LARGEST_DESCRIPTOR, parameters as p};

use super::links::{find, find_on, no_such};
use crate::stop::{Step, Stop, required};

const LONGEST_SWAPCHAIN_SIDE: u32 = 1 << 16;

#[inline]
fn fits(offset: u64, size: u64, room: u64) -> bool {
    offset.checked_add(size).is_some_and(|end| end <= room)
}

fn ensure(is_true: bool, otherwise: &str) -> Step {
    if is_true { Ok(()) } else { Err(Stop::nonsense(otherwise)) }
}

#[inline]
pub fn in_memory(memory: &Object, offset: Option<u64>, size: u64) -> Step {
    match offset {
        Some(offset) if fits(offset, size, memory.size()) => Ok(()),
        _ => Err(Stop::nonsense(format!("a range lies outside memory {}", memory.id))),
    }
}

/// For a call whose links have been resolved, against the state before it.
#[inline(always)]
pub fn check(state: &State, call: &Call) -> Step {
    match call.command() {
        CREATE_BUFFER | DESTROY_BUFFER => Ok(()),
        BIND_BUFFER_MEMORY => {
            let args = call.args::<p::BindBufferMemory>();
            binding(state, args.buffer(), args.memory(), args.memory_offset())
        }
        GET_BUFFER_DEVICE_ADDRESS => {
            let buffer = ObjectId::of(call.args::<p::GetBufferDeviceAddress>().info().buffer);
            has_address(find(state, ObjectType::BUFFER, buffer)?, call)
        }
        _ => check_rarer(state, call),
    }
}

/// Apart, so that the route of a frequent command holds only its own check.
#[inline(never)]
fn check_rarer(state: &State, call: &Call) -> Step {
    match call.command() {
        BIND_BUFFER_MEMORY2 => {
            let mut bound = FxHashSet::default();
            call.args::<p::BindBufferMemory2>().bind_infos().iter().try_for_each(|info| {
                let buffer = ObjectId::of(info.buffer);
                binding(state, buffer, ObjectId::of(info.memory), info.memory_offset)?;
                if bound.insert(buffer) { Ok(()) } else { Err(bound_already(buffer)) }
            })
        }
        CREATE_ACCELERATION_STRUCTURE_KHR | CREATE_ACCELERATION_STRUCTURE2_KHR => {
            let (placement, (_, device)) =
                required(Placement::of(call).zip(call.objects().next()))?;
            let buffer = find_on(state, Some(device), ObjectType::BUFFER, placement.buffer)?;
            match fits(placement.offset, placement.size, buffer.size()) {
                true => Ok(()),
                false => Err(Stop::nonsense(format!(
                    "the structure lies beyond the end of buffer {}",
                    buffer.id
                ))),
            }
        }
        GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => {
            let id = call
                .args::<p::GetAccelerationStructureDeviceAddressKHR>()
                .info()
                .acceleration_structure;
            let object = find(state, ObjectType::ACCELERATION_STRUCTURE_KHR, ObjectId::of(id))?;
            let Kind::AccelerationStructure(structure) = &object.kind else {
                return required(None);
            };
            has_address(
                state
                    .storage_of(object)
                    .ok_or_else(|| no_such(ObjectType::BUFFER, structure.buffer))?,
                call,
            )
        }
        GET_QUERY_POOL_RESULTS => {
            let args = call.args::<p::GetQueryPoolResults>();
            queries(state, args.query_pool(), args.first_query(), args.query_count())
        }
        RESET_QUERY_POOL => {
            let args = call.args::<p::ResetQueryPool>();
            queries(state, args.query_pool(), args.first_query(), args.query_count())
        }
        GET_DESCRIPTOR_EXT => {
            let size = call.args::<p::GetDescriptorEXT>().data_size();
            ensure(size <= LARGEST_DESCRIPTOR, "the descriptor's size is beyond the limit")
        }
        CREATE_SWAPCHAIN_KHR => {
            let info = call.args::<p::CreateSwapchainKHR>().create_info();
            let sides =
                [info.image_extent.width, info.image_extent.height, info.image_array_layers];
            let is_possible = sides.iter().all(|side| (1..=LONGEST_SWAPCHAIN_SIDE).contains(side));
            ensure(is_possible, "the size of its images is zero or beyond the limit")
        }
        _ => Ok(()),
    }
}

#[cold]
fn bound_already(buffer: ObjectId) -> Stop {
    Stop::nonsense(format!("buffer {buffer} is sparse, or bound already"))
}

#[inline(always)]
fn binding(state: &State, buffer: ObjectId, memory: ObjectId, offset: u64) -> Step {
    let room = find(state, ObjectType::DEVICE_MEMORY, memory)?.size();
    match find(state, ObjectType::BUFFER, buffer)? {
        object if !fits(offset, object.size(), room) => Err(Stop::nonsense(format!(
            "buffer {buffer} is bound beyond the end of memory {memory}"
        ))),
        object if object.is_sparse() || object.binding.is_some() => Err(bound_already(buffer)),
        _ => Ok(()),
    }
}

/// Capture marks an address as unpinnable if its buffer had no memory.
#[inline]
fn has_address(buffer: &Object, call: &Call) -> Step {
    match buffer.has_memory() || call.unpinnable_reason().is_some() {
        true => Ok(()),
        false => Err(Stop::nonsense(format!("buffer {} has no memory", buffer.id))),
    }
}

fn queries(state: &State, pool: ObjectId, first: u32, count: u32) -> Step {
    let Kind::QueryPool { query_count } = find(state, ObjectType::QUERY_POOL, pool)?.kind else {
        return required(None);
    };
    ensure(fits(first.into(), count.into(), query_count.into()), "it reaches beyond its query pool")
}
