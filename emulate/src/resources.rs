//! Buffers, images and acceleration structures. Their addresses follow from their memory's, so the
//! layer keeps nothing for them, and only hides from the driver what it would not understand. Sparse
//! buffers are the exception: they have addresses of their own.

use crate::arena::{self, OpaqueAddress};
use crate::device::Device;
use crate::flags::{clear_buffer_flags, clear_image_flag};
use crate::import::HOST_ALLOCATION;
use crate::lavapipe::{OpaqueData, OpaqueKind};
use crate::unpinnable::Reason;
use crate::vulkan::{Allocator, HandleTypes, INVALID_OPAQUE_ADDRESS};
use ash::RawPtr;
use ash::prelude::VkResult;
use vkpin_bindings::vk;
use vkpin_vulkan::{Chain, Edit, Valid, slice};

/// The capture-replay flags of an acceleration structure.
const STRUCTURE_FLAGS: vk::AccelerationStructureCreateFlagsKHR = {
    type Flags = vk::AccelerationStructureCreateFlagsKHR;
    Flags::from_raw(
        Flags::DEVICE_ADDRESS_CAPTURE_REPLAY.as_raw()
            | Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT.as_raw(),
    )
};

impl Device {
    /// The handle types to declare for a resource in place of the application's, if any. Ours is not
    /// compatible with others, so it joins them only where binding would fail without it.
    #[inline]
    fn with_host_allocation(&self, declared: Option<HandleTypes>) -> Option<HandleTypes> {
        let declared = declared.unwrap_or_default();
        (declared.is_empty() || self.support.enforces_handle_types)
            .then_some(declared | HOST_ALLOCATION)
    }

    /// # Safety
    /// The valid usage of `vkCreateBuffer`. The opaque values may be anything.
    #[inline]
    pub unsafe fn create_buffer(
        &self,
        info: &Valid<vk::BufferCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::Buffer> {
        let sparse = info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING);
        let pins = self.sparse_buffers.as_ref().filter(|_| sparse && wants_pinned_address(info));
        let mut external = vk::ExternalMemoryBufferCreateInfo::default();
        let mut info = Edit::new(info);
        // SAFETY: the opaque data has the size that the layer reports.
        unsafe { remove_opaque_data(&mut info.chain) }?;
        let request = info.chain.remove::<vk::BufferOpaqueCaptureAddressCreateInfo>();
        let request =
            request.map(|it| OpaqueAddress(it.opaque_capture_address)).filter(|it| it.0 != 0);
        if request.is_some() && pins.is_none() {
            return Err(INVALID_OPAQUE_ADDRESS);
        }
        // Any buffer may be bound to pinned memory. That is an import, which Vulkan wants declared here.
        let declared = info.chain.find::<vk::ExternalMemoryBufferCreateInfo>();
        if !sparse
            && let Some(types) = self.with_host_allocation(declared.map(|it| it.handle_types))
        {
            external.handle_types = types;
            info.chain.remove::<vk::ExternalMemoryBufferCreateInfo>();
            info.chain.push(&mut external);
        }
        clear_buffer_flags(&mut info);
        let info = info.finish();
        if let Some(pins) = pins {
            // SAFETY: the create-info is valid and sparse, and our edits keep it so.
            let pinned = unsafe { pins.create(&self.next, info, request) };
            // Without a request, an unpinnable buffer is better than none.
            if pinned.is_ok() || request.is_some() {
                return pinned.inspect(|&buffer| self.unpinnable.set(buffer, None));
            }
        }
        // SAFETY: the create-info is valid, and our edits keep it so.
        let buffer = unsafe { self.next.create_buffer(info, allocator) }?;
        self.unpinnable.set(buffer, sparse.then_some(Reason::Sparse));
        Ok(buffer)
    }

    /// Only a sparse buffer has one. Any other's address follows from its memory's.
    #[inline]
    pub fn buffer_opaque_address(&self, buffer: vk::Buffer) -> Option<OpaqueAddress> {
        self.sparse_buffers.as_ref()?.opaque_address(buffer)
    }

    /// # Safety
    /// The valid usage of `vkCreateImage`. The opaque data may be anything.
    pub unsafe fn create_image(
        &self,
        info: &Valid<vk::ImageCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::Image> {
        let mut external = vk::ExternalMemoryImageCreateInfo::default();
        let mut info = Edit::new(info);
        // SAFETY: the opaque data has the size that the layer reports.
        unsafe { remove_opaque_data(&mut info.chain) }?;
        if let Some(heaps) = &self.heaps {
            heaps.check_image_data(&mut info.chain)?;
        }
        let sparse = clear_image_flag(&mut info).contains(vk::ImageCreateFlags::SPARSE_BINDING);
        // As for a buffer, except that an image with initial contents cannot be declared external.
        let declared = info.chain.find::<vk::ExternalMemoryImageCreateInfo>();
        if !sparse
            && info.initial_layout == vk::ImageLayout::UNDEFINED
            && let Some(types) = self.with_host_allocation(declared.map(|it| it.handle_types))
        {
            external.handle_types = types;
            info.chain.remove::<vk::ExternalMemoryImageCreateInfo>();
            info.chain.push(&mut external);
        }
        // SAFETY: the create-info is valid, and our edits keep it so.
        let image = unsafe { self.next.create_image(info.finish(), allocator) }?;
        if self.tables.is_some() {
            self.unpinnable.set(image, sparse.then_some(Reason::Sparse));
        }
        Ok(image)
    }

    /// # Safety
    /// The valid usage of `vkCreateImageView`. The opaque data may be anything.
    pub unsafe fn create_image_view(
        &self,
        info: &Valid<vk::ImageViewCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::ImageView> {
        let tables = self.tables()?;
        let mut info = Edit::new(info);
        *info.members().flags_mut() &=
            !vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        // SAFETY: the opaque data has the size that the layer reports, and our edits keep the create-info valid.
        let view = unsafe {
            let request = OpaqueData::take(&mut info.chain);
            if request.is_some_and(|data| data != tables.view_opaque_data()) {
                return Err(INVALID_OPAQUE_ADDRESS);
            }
            let info = info.finish();
            tables.with_fixed_kind(
                || self.next.create_image_view(info, allocator),
                |view| self.next.destroy_image_view(view, allocator),
            )?
        };
        self.unpinnable.set(view, self.unpinnable.of(info.image));
        Ok(view)
    }

    /// # Safety
    /// The valid usage of `vkCreateBufferView`.
    pub unsafe fn create_buffer_view(
        &self,
        info: &vk::BufferViewCreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::BufferView> {
        // SAFETY: the arguments are the application's, and it never sees the view that is destroyed.
        unsafe {
            self.tables()?.with_fixed_kind(
                || self.next.create_buffer_view(info, allocator),
                |view| self.next.destroy_buffer_view(view, allocator),
            )
        }
    }

    /// The driver puts an acceleration structure at its buffer's address plus its offset, so a requested address
    /// can only be checked.
    ///
    /// # Safety
    /// The valid usage of `vkCreateAccelerationStructureKHR`. The address may be anything.
    pub unsafe fn create_acceleration_structure(
        &self,
        info: &Valid<vk::AccelerationStructureCreateInfoKHR>,
        allocator: Allocator,
    ) -> VkResult<vk::AccelerationStructureKHR> {
        let (next, device) = (&self.next_acceleration_structure, self.next.handle());
        let mut handle = vk::AccelerationStructureKHR::null();
        // SAFETY: the create-info is valid, and if it requests an address, its buffer is bound.
        unsafe {
            let mut plain = Edit::new(info);
            remove_opaque_data(&mut plain.chain)?;
            *plain.members().create_flags_mut() &= !STRUCTURE_FLAGS;
            *plain.members().device_address_mut() = 0;
            let plain = &**plain.finish();
            let allocator = allocator.as_raw_ptr();
            (next.create_acceleration_structure_khr)(device, plain, allocator, &mut handle)
                .result()?;
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default();
            let query = query.acceleration_structure(handle);
            if info.device_address != 0
                && info.device_address
                    != (next.get_acceleration_structure_device_address_khr)(device, &query)
            {
                (next.destroy_acceleration_structure_khr)(device, handle, allocator);
                return Err(INVALID_OPAQUE_ADDRESS);
            }
        }
        self.unpinnable.set(handle, self.unpinnable.of(info.buffer));
        Ok(handle)
    }

    /// The structure lies at the address that the application gives, which is pinned if its memory is.
    ///
    /// # Safety
    /// The valid usage of `vkCreateAccelerationStructure2KHR`. The opaque data may be anything.
    pub unsafe fn create_acceleration_structure2(
        &self,
        info: &Valid<vk::AccelerationStructureCreateInfo2KHR>,
        allocator: Allocator,
    ) -> VkResult<vk::AccelerationStructureKHR> {
        let create = self.next_create_structure2.ok_or(vk::Result::ERROR_FEATURE_NOT_PRESENT)?;
        let (mut plain, mut handle) = (Edit::new(info), vk::AccelerationStructureKHR::null());
        *plain.members().create_flags_mut() &= !STRUCTURE_FLAGS;
        // SAFETY: the opaque data has the size that the layer reports, and our edits keep the create-info valid.
        unsafe {
            remove_opaque_data(&mut plain.chain)?;
            create(self.next.handle(), &**plain.finish(), allocator.as_raw_ptr(), &mut handle)
                .result()?;
        }
        let is_pinned = arena::contains(info.address_range.address);
        self.unpinnable.set(handle, (!is_pinned).then_some(Reason::OutsideArena));
        Ok(handle)
    }

    /// # Safety
    /// The valid usage of `vkCreateSampler`. The opaque data may be anything.
    pub unsafe fn create_sampler(
        &self,
        info: &Valid<vk::SamplerCreateInfo>,
        allocator: Allocator,
    ) -> VkResult<vk::Sampler> {
        // SAFETY: the arguments are the application's.
        unsafe {
            match &self.descriptors {
                Some(descriptors) => descriptors.create_sampler(&self.next, info, allocator),
                None => self.tables()?.alone(|| self.next.create_sampler(info, allocator)),
            }
        }
    }

    /// # Safety
    /// The valid usage of `vkBindBufferMemory2`.
    pub unsafe fn bind_buffers(&self, binds: &[vk::BindBufferMemoryInfo]) -> VkResult<()> {
        binds.iter().for_each(|bind| self.unpinnable.inherit(bind.buffer, bind.memory));
        // SAFETY: the arguments are the application's, unchanged.
        unsafe { self.next.bind_buffer_memory2(binds) }
    }

    /// # Safety
    /// The valid usage of `vkBindImageMemory2`.
    pub unsafe fn bind_images(&self, binds: &[Valid<vk::BindImageMemoryInfo>]) -> VkResult<()> {
        for bind in binds {
            match bind.chained::<vk::BindImageMemorySwapchainInfoKHR>() {
                Some(_) => self.unpinnable.set(bind.image, Some(Reason::Swapchain)),
                None => self.unpinnable.inherit(bind.image, bind.memory),
            }
        }
        // SAFETY: the arguments are the application's, unchanged.
        unsafe { self.next.bind_image_memory2(Valid::plain_slice(binds)) }
    }

    /// # Safety
    /// The valid usage of `vkGetSwapchainImagesKHR`.
    pub unsafe fn get_swapchain_images(
        &self,
        swapchain: vk::SwapchainKHR,
        count: &mut u32,
        out: *mut vk::Image,
    ) -> VkResult<()> {
        let get = self.next_swapchain.get_swapchain_images_khr;
        // SAFETY: the arguments are the application's, unchanged.
        let result = unsafe { get(self.next.handle(), swapchain, count, out) };
        if matches!(result, vk::Result::SUCCESS | vk::Result::INCOMPLETE) {
            // SAFETY: the driver has written this many, unless `out` is null.
            for &image in unsafe { slice(out, *count) } {
                self.unpinnable.set(image, Some(Reason::Swapchain));
            }
        }
        result.result()
    }
}

fn wants_pinned_address(info: &Valid<vk::BufferCreateInfo>) -> bool {
    info.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        && info.usage_in_force().contains(vk::BufferUsageFlags2KHR::SHADER_DEVICE_ADDRESS)
}

/// Takes a resource's opaque descriptor data out of its chain. The data is refused unless it is ours.
///
/// # Safety
/// As for [`OpaqueData::take`].
#[inline]
unsafe fn remove_opaque_data(chain: &mut Chain) -> VkResult<()> {
    // SAFETY: the opaque data has the size that the layer reports.
    let request = unsafe { OpaqueData::take(chain) };
    request.map_or(Ok(()), |data| data.value(OpaqueKind::Resource).map(drop))
}
