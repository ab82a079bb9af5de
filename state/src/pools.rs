//! Objects that end with another: command buffers, descriptor sets and swapchain images.

use std::hash::Hash;

use ash::vk::{self, Handle, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};

use vkpin_vulkan::command::*;
use vkpin_vulkan::{AnyArgs, Stage, parameters as p};

/// An object's type, with its handle during capture and its id in a trace.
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
    pub fn pool(self) -> Key {
        let (Self::Fills(pool) | Self::FreesFrom(pool) | Self::Empties(pool)) = self;
        pool
    }

    /// `None` for a call that concerns no pool.
    #[inline]
    pub fn of<S: Stage>(args: AnyArgs<S>) -> Option<Self> {
        let commands = |pool| (ObjectType::COMMAND_POOL, S::raw::<vk::CommandPool>(pool));
        let descriptors = |pool| (ObjectType::DESCRIPTOR_POOL, S::raw::<vk::DescriptorPool>(pool));
        let swapchain = |it| (ObjectType::SWAPCHAIN_KHR, S::raw::<vk::SwapchainKHR>(it));
        Some(match args.command() {
            ALLOCATE_COMMAND_BUFFERS => {
                let pool = args.typed::<p::AllocateCommandBuffers>().allocate_info().command_pool;
                Self::Fills((ObjectType::COMMAND_POOL, pool.as_raw()))
            }
            ALLOCATE_DESCRIPTOR_SETS => {
                let pool =
                    args.typed::<p::AllocateDescriptorSets>().allocate_info().descriptor_pool;
                Self::Fills((ObjectType::DESCRIPTOR_POOL, pool.as_raw()))
            }
            GET_SWAPCHAIN_IMAGES_KHR => {
                Self::Fills(swapchain(args.typed::<p::GetSwapchainImagesKHR>().swapchain()))
            }
            FREE_COMMAND_BUFFERS => {
                Self::FreesFrom(commands(args.typed::<p::FreeCommandBuffers>().command_pool()))
            }
            FREE_DESCRIPTOR_SETS => Self::FreesFrom(descriptors(
                args.typed::<p::FreeDescriptorSets>().descriptor_pool(),
            )),
            DESTROY_COMMAND_POOL => {
                Self::Empties(commands(args.typed::<p::DestroyCommandPool>().command_pool()))
            }
            DESTROY_DESCRIPTOR_POOL => Self::Empties(descriptors(
                args.typed::<p::DestroyDescriptorPool>().descriptor_pool(),
            )),
            RESET_DESCRIPTOR_POOL => {
                Self::Empties(descriptors(args.typed::<p::ResetDescriptorPool>().descriptor_pool()))
            }
            DESTROY_SWAPCHAIN_KHR => {
                Self::Empties(swapchain(args.typed::<p::DestroySwapchainKHR>().swapchain()))
            }
            _ => return None,
        })
    }
}

impl<M: Eq + Hash> Pools<M> {
    /// Applies `effect` to the objects that the call returned or freed. Returns the members that
    /// end with the pool.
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
