//! The pinned allocations of one device. Each keeps its block of the arena for as long as the driver uses it.

use crate::arena::{Block, OpaqueAddress};
use crate::import::import_block;
use crate::twin::{Contents, Twin};
use crate::vulkan::Allocator;
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::sync::Arc;

enum Allocation {
    Ordinary(Ordinary),
    External(External),
}

/// Memory that can be exported, or an import of such memory: see [`crate::external`].
#[derive(Clone)]
pub struct External {
    /// The exporter and its importers share it.
    pub block: Arc<Block>,
    /// The allocation that the application asked for, made with its allocator.
    pub twin: vk::DeviceMemory,
    pub is_import: bool,
}

struct Ordinary {
    block: Block,
    memory_type: u32,
    flags: vk::MemoryAllocateFlags,
    twin: Option<Twin>,
}

impl Ordinary {
    /// # Safety
    /// `device` is the allocation's, and the allocation has no twin yet.
    unsafe fn add_twin(
        &mut self,
        device: &ash::Device,
        contents: Contents,
    ) -> VkResult<vk::DeviceMemory> {
        // SAFETY: the type and the flags are those of a valid allocation on this CPU device.
        let twin =
            unsafe { Twin::new(device, &mut self.block, self.memory_type, self.flags, contents) }?;
        Ok(self.twin.insert(twin).handle())
    }

    /// Frees the block and its twin.
    ///
    /// # Safety
    /// `device` is the allocation's, and has no import of the block.
    unsafe fn release(mut self, device: &ash::Device) {
        if let Some(twin) = &self.twin {
            self.block.discard_shared();
            // SAFETY: the twin was in use only in place of the import, which is gone.
            unsafe { device.free_memory(twin.handle(), None) };
        }
    }
}

/// Each unsafe method must be given the same device, which is destroyed before this is dropped.
#[derive(Default)]
pub struct Allocations(Mutex<FxHashMap<vk::DeviceMemory, Allocation>>);

impl Allocations {
    /// Allocates as `info` says, with `block` as the memory. `flags` are those in `info`'s chain.
    ///
    /// # Safety
    /// `info` is valid for an import on `device`, which is a CPU device.
    pub unsafe fn allocate(
        &self,
        device: &ash::Device,
        block: Block,
        info: &vk::MemoryAllocateInfo,
        flags: vk::MemoryAllocateFlags,
        may_be_bound_sparsely: bool,
        allocator: Allocator,
    ) -> VkResult<vk::DeviceMemory> {
        let mut allocation =
            Ordinary { block, memory_type: info.memory_type_index, flags, twin: None };
        // SAFETY: `info` is valid, and the block is either kept until the free or never imported.
        unsafe {
            // Best done now, while nobody can be writing to the block. A failure matters only to a
            // sparse binding, which tries again and reports it.
            if may_be_bound_sparsely && Twin::is_affordable() {
                _ = allocation.add_twin(device, Contents::Zero);
            }
            let imported = import_block(device, &allocation.block, info, allocator);
            match imported {
                Ok(memory) => _ = self.0.lock().insert(memory, Allocation::Ordinary(allocation)),
                Err(_) => allocation.release(device),
            }
            imported
        }
    }

    /// Records that `memory` is an import of the block.
    pub fn add_external(&self, memory: vk::DeviceMemory, external: External) {
        self.0.lock().insert(memory, Allocation::External(external));
    }

    pub fn external(&self, memory: vk::DeviceMemory) -> Option<External> {
        match self.0.lock().get(&memory)? {
            Allocation::External(external) => Some(external.clone()),
            Allocation::Ordinary(_) => None,
        }
    }

    /// Frees any allocation, pinned or not.
    ///
    /// # Safety
    /// The valid usage of `vkFreeMemory`.
    pub unsafe fn free(
        &self,
        device: &ash::Device,
        memory: vk::DeviceMemory,
        allocator: Allocator,
    ) {
        // First, because another thread may get the same handle as soon as the driver has freed it.
        let allocation = self.0.lock().remove(&memory);
        // SAFETY: the application may free the memory, and the block goes only after its import.
        unsafe {
            device.free_memory(memory, allocator);
            match allocation {
                Some(Allocation::Ordinary(ordinary)) => ordinary.release(device),
                Some(Allocation::External(External { block, twin, .. })) => {
                    // In this order, so that a live block's file is always open.
                    drop(block);
                    device.free_memory(twin, allocator);
                }
                None => {}
            }
        }
    }

    /// An import has none, since it could not request it.
    pub fn opaque_address(&self, memory: vk::DeviceMemory) -> Option<OpaqueAddress> {
        match self.0.lock().get(&memory)? {
            Allocation::Ordinary(it) => Some(it.block.opaque_address()),
            Allocation::External(it) => (!it.is_import).then(|| it.block.opaque_address()),
        }
    }

    /// What `vkQueueBindSparse` must be given for `memory`: its twin if it is pinned, or else itself.
    ///
    /// # Safety
    /// The device is alive.
    pub unsafe fn for_sparse_binding(
        &self,
        device: &ash::Device,
        memory: vk::DeviceMemory,
    ) -> VkResult<vk::DeviceMemory> {
        match self.0.lock().get_mut(&memory) {
            None => Ok(memory),
            Some(Allocation::External(external)) => Ok(external.twin),
            Some(Allocation::Ordinary(Ordinary { twin: Some(twin), .. })) => Ok(twin.handle()),
            // SAFETY: the allocation is this device's, and has no twin.
            Some(Allocation::Ordinary(it)) => unsafe { it.add_twin(device, Contents::Kept) },
        }
    }
}
