//! The way to make a call that can add a texture kind or a sampler row.

use super::internals::{BufferDescriptor, Internals};
use super::kinds::Kinds;
use super::layout::{DescriptorBytes, Layout};
use super::opaque_data::{OpaqueData, OpaqueKind};
use super::samplers::{self, SamplerCalls};
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::Mutex;

/// The driver's tables for one device. Drop it only after the device.
pub struct Tables {
    internals: Internals,
    pub layout: Layout,
    /// Held during each call that can move the driver's tables. The driver serialises them anyway.
    kinds: Mutex<Kinds>,
    zeroes: usize,
    device_number: u32,
    hashes_rows: bool,
}

impl Tables {
    /// With `hashes_rows`, a sampler's row follows from its state.
    ///
    /// # Safety
    /// `internals` are those of `device`, a new one with this layout, which is alive whenever a method is called.
    /// Each call on it that can change its tables goes through a method, and [`Self::give_back`] comes last.
    pub unsafe fn new(
        device: &ash::Device,
        internals: Internals,
        layout: Layout,
        hashes_rows: bool,
    ) -> VkResult<Self> {
        if hashes_rows {
            // SAFETY: the device is new, and of a known release.
            unsafe { samplers::reserve_hashed_rows(&internals, device) }?;
        }
        // SAFETY: the device is new, and of a known release.
        let kinds = unsafe { Kinds::new(internals, layout.release.kind_spacing) };
        let kinds = kinds.map_err(|_| vk::Result::ERROR_OUT_OF_HOST_MEMORY)?;
        let (zeroes, device_number) = (kinds.zeroes(), kinds.device_number());
        Ok(Self { internals, layout, kinds: Mutex::new(kinds), zeroes, device_number, hashes_rows })
    }

    /// Makes a call that may add sampler rows whose numbers do not matter.
    pub fn alone<T>(&self, call: impl FnOnce() -> T) -> T {
        let _alone = self.kinds.lock();
        call()
    }

    /// Makes a view or a descriptor that refers to the fixed address of its texture kind. If the kind is
    /// new, the first result refers to the heap, so it is discarded and made again.
    pub fn with_fixed_kind<T>(
        &self,
        make: impl Fn() -> VkResult<T>,
        discard: impl FnOnce(T),
    ) -> VkResult<T> {
        let mut kinds = self.kinds.lock();
        // SAFETY: by the promise made to `new`, the device is alive, and the lock keeps its tables still.
        let known = unsafe { self.internals.kinds() }.len();
        let first = make();
        // SAFETY: likewise, and only `first` refers to the kinds that have been added.
        if !unsafe { kinds.move_from(known) } {
            return first;
        }
        discard(first?);
        make()
    }

    /// Makes a sampler in the `wanted` row, or else in the one that is due to it.
    ///
    /// # Safety
    /// `calls` do what they say on this device.
    pub unsafe fn in_row<T>(&self, wanted: Option<usize>, calls: SamplerCalls<T>) -> VkResult<T> {
        let _alone = self.kinds.lock();
        match wanted {
            // SAFETY: the device is alive, and the lock keeps its tables still.
            Some(row) => unsafe { samplers::create_in_row(&self.internals, row, &calls) },
            // SAFETY: likewise, and `new` has reserved the rows.
            None if self.hashes_rows => unsafe {
                samplers::create_in_hashed_row(&self.internals, &calls)
            },
            None => (calls.create)().map(|(sampler, _)| sampler),
        }
    }

    /// lavapipe points an empty uniform buffer at zeroes in its own library, which moves.
    pub fn fix_empty_uniform_buffer(&self, descriptor: &mut DescriptorBytes) {
        // SAFETY: the bytes are enough and aligned for the struct, which is made of integers.
        let buffer = unsafe { &mut *descriptor.0.as_mut_ptr().cast::<BufferDescriptor>() };
        if buffer.length == 0 {
            buffer.base = self.zeroes;
        }
    }

    /// What must be the same in a replay for an image's descriptors to be.
    pub fn view_opaque_data(&self) -> OpaqueData {
        OpaqueData::new(OpaqueKind::View, self.device_number)
    }

    /// Leaves the tables as the driver expects to find them when it frees them.
    ///
    /// # Safety
    /// The device is idle, and its next call is `vkDestroyDevice`.
    pub unsafe fn give_back(&self) {
        // SAFETY: the caller promises the same.
        unsafe { self.kinds.lock().give_back() }
    }
}
