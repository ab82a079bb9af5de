//! `vkQueueBindSparse`, in which each pinned allocation is replaced by its [twin](crate::twin).

use crate::device::Device;
use ash::prelude::VkResult;
use ash::vk;
use vkpin_vulkan::slice;

impl Device {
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
                        bind.memory =
                            self.allocations.for_sparse_binding(&self.next, bind.memory)?;
                    }
                }
            };
        }
        // SAFETY: each array has its stated length, each allocation is alive, and the copies outlive the call.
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
        // SAFETY: `array` has `count` elements.
        let copy = self.0.alloc_slice_copy(unsafe { slice(*array, count) });
        *array = copy.as_ptr();
        copy
    }
}
