//! Pins sparse buffers.
//!
//! lavapipe reserves a range of addresses for a sparse buffer, and binds memory by mapping it into that
//! range. The layer changes the driver's pointers to the range, so that it uses a block of the arena instead.

use super::buffer_shape::{AddressPlaces, BufferShape};
use super::object_memory::ObjectMemory;
use crate::arena::{Block, OpaqueAddress, Zone};
use crate::vulkan::{Allocator, INVALID_OPAQUE_ADDRESS};
use ash::prelude::VkResult;
use ash::vk;
use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

struct PinnedBuffer {
    handle: vk::Buffer,
    memory: ObjectMemory,
    places: AddressPlaces,
    block: Block,
}

impl PinnedBuffer {
    /// `take_block` is given the size that the buffer needs, and returns a block of at least that.
    ///
    /// # Safety
    /// `info` is a valid sparse buffer for the device, and `shape` is that of its driver.
    unsafe fn new(
        device: &ash::Device,
        shape: BufferShape,
        info: &vk::BufferCreateInfo,
        take_block: impl FnOnce(vk::DeviceSize) -> VkResult<Block>,
    ) -> VkResult<Self> {
        let memory = ObjectMemory::default();
        // SAFETY: the create-info is valid, and nobody else has seen the buffer. The block is large enough,
        // and is kept until the buffer is destroyed.
        unsafe {
            let handle = device.create_buffer(info, Some(&memory.callbacks()))?;
            let size = device.get_buffer_memory_requirements(handle).size;
            let places = shape.locate(&memory).ok_or(INVALID_OPAQUE_ADDRESS);
            let (places, mut block) = places
                .and_then(|places| Ok((places, take_block(size)?)))
                .inspect_err(|_| device.destroy_buffer(handle, Some(&memory.callbacks())))?;
            block.expect_aliases();
            places.redirect(block.pointer() as usize);
            Ok(Self { handle, memory, places, block })
        }
    }

    /// # Safety
    /// The device is the buffer's, and has finished with it.
    unsafe fn destroy(self, device: &ash::Device) {
        // SAFETY: the buffer is alive and unused, and was created with these callbacks.
        unsafe {
            self.places.restore_resource();
            device.destroy_buffer(self.handle, Some(&self.memory.callbacks()));
        }
    }
}

/// Learns the shape of the driver's buffers from one, and checks it by pinning another.
///
/// # Safety
/// The device is of a known release, and has `sparseBinding` and `bufferDeviceAddress`.
pub unsafe fn discover_buffer_shape(device: &ash::Device) -> Option<BufferShape> {
    let info = vk::BufferCreateInfo::default().flags(vk::BufferCreateFlags::SPARSE_BINDING);
    let info = info.usage(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS).size(3 << 16);
    // SAFETY: the device has the features, and each buffer is alive until its one destruction.
    unsafe {
        let address_of = |buffer| {
            let query = vk::BufferDeviceAddressInfo::default().buffer(buffer);
            device.get_buffer_device_address(&query) as usize
        };
        let memory = ObjectMemory::default();
        let first = device.create_buffer(&info, Some(&memory.callbacks())).ok()?;
        let length = device.get_buffer_memory_requirements(first).size as usize;
        let shape = BufferShape::discover(&memory, address_of(first), length);
        device.destroy_buffer(first, Some(&memory.callbacks()));

        // The rest of the probe has mapped a piece of this zone already.
        let take_block = |size| Block::new(Zone::Memory, size, None);
        let second = PinnedBuffer::new(device, shape?, &info, take_block).ok()?;
        let has_moved = address_of(second.handle) == second.block.pointer() as usize;
        second.destroy(device);
        shape.filter(|_| has_moved)
    }
}

/// The pinned sparse buffers of one device. Each unsafe method must be given that device, which is
/// destroyed before this is dropped.
pub struct SparseBuffers {
    shape: BufferShape,
    pinned: RwLock<FxHashMap<vk::Buffer, PinnedBuffer>>,
    /// Spares other buffers the lock while there is none. The application orders a buffer's creation
    /// before its uses.
    count: AtomicUsize,
}

impl SparseBuffers {
    pub fn new(shape: BufferShape) -> Self {
        Self { shape, pinned: RwLock::default(), count: AtomicUsize::new(0) }
    }

    /// # Safety
    /// `info` is a valid sparse buffer, with nothing of capture-replay. The shape is that of the driver.
    #[cold]
    pub unsafe fn create(
        &self,
        device: &ash::Device,
        info: &vk::BufferCreateInfo,
        request: Option<OpaqueAddress>,
    ) -> VkResult<vk::Buffer> {
        let take_block = |size| Block::new(Zone::SparseBuffers, size, request);
        // SAFETY: the create-info is valid, and the shape is the driver's.
        let buffer = unsafe { PinnedBuffer::new(device, self.shape, info, take_block) }?;
        let handle = buffer.handle;
        self.pinned.write().insert(handle, buffer);
        self.count.fetch_add(1, Relaxed);
        Ok(handle)
    }

    #[inline]
    pub fn opaque_address(&self, buffer: vk::Buffer) -> Option<OpaqueAddress> {
        if self.count.load(Relaxed) == 0 {
            return None;
        }
        self.pinned.read().get(&buffer).map(|it| it.block.opaque_address())
    }

    /// Destroys any buffer, pinned or not.
    ///
    /// # Safety
    /// The valid usage of `vkDestroyBuffer`.
    #[inline]
    pub unsafe fn destroy(&self, device: &ash::Device, buffer: vk::Buffer, allocator: Allocator) {
        // First, because another thread may get the same handle as soon as the driver has destroyed it.
        let pinned = self.opaque_address(buffer).and_then(|_| self.pinned.write().remove(&buffer));
        match pinned {
            // SAFETY: the arguments are the application's, unchanged.
            None => unsafe { device.destroy_buffer(buffer, allocator) },
            Some(pinned) => {
                self.count.fetch_sub(1, Relaxed);
                // SAFETY: the application may destroy the buffer.
                unsafe { pinned.destroy(device) }
            }
        }
    }
}
