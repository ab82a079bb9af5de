//! Sparse binding of pinned memory.
//!
//! lavapipe binds sparsely by mapping an allocation's file descriptor, which an imported block
//! lacks. So the driver makes an ordinary allocation too, the *twin*, and the block becomes a second
//! view of the twin's pages. The twin stands in for the allocation in `vkQueueBindSparse`.

use crate::device::Device;
use crate::memory::Allocation;
use ash::prelude::VkResult;
use ash::vk;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use vkpin_layer::slice;

/// Each twin costs up to three of the process's 65,530 mappings. Past this many, an allocation gets
/// its twin only when it is first bound sparsely.
const TWINS_IN_ADVANCE: usize = 8192;
static TWINS: AtomicUsize = AtomicUsize::new(0);

pub struct Twin(vk::DeviceMemory);

impl Drop for Twin {
    fn drop(&mut self) {
        TWINS.fetch_sub(1, Relaxed);
    }
}

#[derive(Clone, Copy)]
enum Contents {
    Zero,
    Kept,
}

impl Device {
    fn add_twin(
        &self,
        allocation: &mut Allocation,
        contents: Contents,
    ) -> VkResult<vk::DeviceMemory> {
        let block = &mut allocation.block;
        let flags = allocation.flags & vk::MemoryAllocateFlags::DEVICE_ADDRESS;
        let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(flags);
        let info = vk::MemoryAllocateInfo::default().allocation_size(block.size());
        let info = info.memory_type_index(allocation.memory_type).push_next(&mut flags);
        // SAFETY: the type and the flag are those of a valid allocation, all of a CPU driver's
        // memory can be mapped, and the twin is as long as the block.
        let memory = unsafe {
            let memory = self.next.allocate_memory(&info, None)?;
            let pages = self.next.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default());
            let aliased = pages.and_then(|pages| {
                if let Contents::Kept = contents {
                    pages.copy_from_nonoverlapping(block.pointer(), block.size() as usize);
                }
                block.alias(pages).map_err(|_| vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)
            });
            aliased.inspect_err(|_| self.next.free_memory(memory, None))?;
            memory
        };
        // lavapipe hands out the pages of freed allocations as they are.
        if let Contents::Zero = contents {
            block.discard_shared();
        }
        TWINS.fetch_add(1, Relaxed);
        allocation.twin = Some(Twin(memory));
        Ok(memory)
    }

    /// Gives a new allocation its twin now, while nobody can be writing to it.
    pub fn prepare_for_sparse_binding(&self, allocation: &mut Allocation) {
        if self.sparse_binding && TWINS.load(Relaxed) < TWINS_IN_ADVANCE {
            // A failure matters only to a sparse binding, which tries again and reports it.
            let _ = self.add_twin(allocation, Contents::Zero);
        }
    }

    /// Frees the block and its twin, once the driver has let go of the import.
    pub fn release(&self, allocation: Allocation) {
        if let Some(twin) = &allocation.twin {
            allocation.block.discard_shared();
            // SAFETY: the twin was in use only on behalf of the allocation, which is gone.
            unsafe { self.next.free_memory(twin.0, None) };
        }
    }

    /// The twin of a pinned allocation; any other stands for itself.
    fn stand_in(&self, memory: vk::DeviceMemory) -> VkResult<vk::DeviceMemory> {
        match self.allocations.lock().get_mut(&memory) {
            None => Ok(memory),
            Some(Allocation { twin: Some(twin), .. }) => Ok(twin.0),
            Some(allocation) => self.add_twin(allocation, Contents::Kept),
        }
    }

    /// # Safety
    /// The valid usage of `vkQueueBindSparse`.
    pub unsafe fn bind_sparse(
        &self,
        queue: vk::Queue,
        batches: &[vk::BindSparseInfo],
        fence: vk::Fence,
    ) -> VkResult<()> {
        let copies = Copies::default();
        let mut batches = batches.to_vec();
        // The three kinds of binding differ in type but not in the names of these members.
        macro_rules! substitute {
            ($resources:expr, $count:expr) => {
                for resource in copies.redirect(&mut $resources, $count) {
                    for bind in copies.redirect(&mut resource.p_binds, resource.bind_count) {
                        bind.memory = self.stand_in(bind.memory)?;
                    }
                }
            };
        }
        // SAFETY: the caller's promise covers each array, and the copies outlive the call.
        unsafe {
            for batch in &mut batches {
                substitute!(batch.p_buffer_binds, batch.buffer_bind_count);
                substitute!(batch.p_image_opaque_binds, batch.image_opaque_bind_count);
                substitute!(batch.p_image_binds, batch.image_bind_count);
            }
            self.next.queue_bind_sparse(queue, &batches, fence)
        }
    }
}

/// Keeps writable copies of the caller's arrays alive.
#[derive(Default)]
struct Copies(bumpalo::Bump);

impl Copies {
    /// Points `array` at a copy of itself, and returns the copy.
    ///
    /// # Safety
    /// `array` has `count` elements.
    #[allow(clippy::mut_from_ref, reason = "each call returns a new allocation")]
    unsafe fn redirect<T: Copy>(&self, array: &mut *const T, count: u32) -> &mut [T] {
        // SAFETY: the caller's promise.
        let copy = self.0.alloc_slice_copy(unsafe { slice(*array, count) });
        *array = copy.as_ptr();
        copy
    }
}
