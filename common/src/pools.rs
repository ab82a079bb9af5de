//! Objects that end with another: command buffers, descriptor sets and swapchain images.

use std::hash::Hash;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};

use vkpin_format::CommandId;
use vkpin_format::command::*;
use vkpin_format::schema::{Arguments, Word};

/// A handle during capture, an id during replay.
pub type Key = (vk::ObjectType, u64);

/// The members, of type `M`, of each pool.
pub struct Pools<M>(FxHashMap<Key, FxHashSet<M>>);

impl<M> Default for Pools<M> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

/// What a call does to a pool.
#[derive(Clone, Copy)]
pub enum PoolEffect {
    /// The objects that it returns belong to the pool.
    Fills(Key),
    /// The objects that it frees belonged to the pool.
    FreesFrom(Key),
    /// All of the pool's objects end.
    Empties(Key),
}

impl PoolEffect {
    /// # Safety
    /// `arguments` are valid for `command`.
    #[inline]
    pub unsafe fn of(command: CommandId, arguments: &Arguments) -> Option<Self> {
        use vk::{Handle, ObjectType as Type};
        let second = arguments[1];
        Some(match command {
            ALLOCATE_COMMAND_BUFFERS => {
                // SAFETY: this is the type of its second parameter.
                let info =
                    unsafe { <*const vk::CommandBufferAllocateInfo>::from_word(second).as_ref() }?;
                Self::Fills((Type::COMMAND_POOL, info.command_pool.as_raw()))
            }
            ALLOCATE_DESCRIPTOR_SETS => {
                // SAFETY: this is the type of its second parameter.
                let info =
                    unsafe { <*const vk::DescriptorSetAllocateInfo>::from_word(second).as_ref() }?;
                Self::Fills((Type::DESCRIPTOR_POOL, info.descriptor_pool.as_raw()))
            }
            GET_SWAPCHAIN_IMAGES_KHR => Self::Fills((Type::SWAPCHAIN_KHR, second)),
            FREE_COMMAND_BUFFERS => Self::FreesFrom((Type::COMMAND_POOL, second)),
            FREE_DESCRIPTOR_SETS => Self::FreesFrom((Type::DESCRIPTOR_POOL, second)),
            DESTROY_COMMAND_POOL => Self::Empties((Type::COMMAND_POOL, second)),
            DESTROY_DESCRIPTOR_POOL | RESET_DESCRIPTOR_POOL => {
                Self::Empties((Type::DESCRIPTOR_POOL, second))
            }
            DESTROY_SWAPCHAIN_KHR => Self::Empties((Type::SWAPCHAIN_KHR, second)),
            _ => return None,
        })
    }
}

impl<M: Eq + Hash> Pools<M> {
    /// Applies `effect` to the objects that the call returned or freed. Returns those that end unnamed.
    pub fn apply(&mut self, effect: PoolEffect, objects: impl Iterator<Item = M>) -> FxHashSet<M> {
        match effect {
            PoolEffect::Fills(pool) => self.0.entry(pool).or_default().extend(objects),
            PoolEffect::FreesFrom(pool) => {
                if let Some(members) = self.0.get_mut(&pool) {
                    objects.for_each(|object| _ = members.remove(&object));
                }
            }
            PoolEffect::Empties(pool) => return self.0.remove(&pool).unwrap_or_default(),
        }
        FxHashSet::default()
    }
}
