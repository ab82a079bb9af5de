//! Buffers, images and acceleration structures. Their addresses follow from their memory's, so the
//! layer keeps nothing for them, and only hides from the driver what it would not understand.

use crate::device::Device;
use crate::lavapipe::{Kind, Token};
use crate::memory::HOST_ALLOCATION;
use crate::unpinnable::Reason;
use crate::{Allocator, REFUSED};
use ash::prelude::VkResult;
use ash::{RawPtr, vk};
use vkpin_layer::{Chain, chain, slice};

impl Device {
    /// # Safety
    /// The valid usage of `vkCreateBuffer`. The opaque values may be anything.
    #[inline]
    pub unsafe fn create_buffer(
        &self,
        info: &vk::BufferCreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::Buffer> {
        type Flags = vk::BufferCreateFlags;
        let mut external =
            vk::ExternalMemoryBufferCreateInfo::default().handle_types(HOST_ALLOCATION);
        // SAFETY: the caller's promise.
        let mut chain = unsafe { without_resource_token(info.p_next) }?;
        let request = chain.remove::<vk::BufferOpaqueCaptureAddressCreateInfo>();
        if request.is_some_and(|it| it.opaque_capture_address != 0) {
            return Err(REFUSED);
        }
        let sparse = info.flags.contains(Flags::SPARSE_BINDING);
        // Flagged or not, it may be bound to an imported block, and Vulkan wants that declared.
        if !sparse && chain.find::<vk::ExternalMemoryBufferCreateInfo>().is_none() {
            chain.push(&mut external);
        }
        let ours =
            Flags::DEVICE_ADDRESS_CAPTURE_REPLAY | Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        let info =
            vk::BufferCreateInfo { p_next: chain.head(), flags: info.flags & !ours, ..*info };
        // SAFETY: the caller's promise.
        let buffer = unsafe { self.next.create_buffer(&info, allocator) }?;
        self.unpinnable.set(buffer, sparse.then_some(Reason::Sparse));
        Ok(buffer)
    }

    /// # Safety
    /// The valid usage of `vkCreateImage`. The opaque data may be anything.
    pub unsafe fn create_image(
        &self,
        info: &vk::ImageCreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::Image> {
        let mut external =
            vk::ExternalMemoryImageCreateInfo::default().handle_types(HOST_ALLOCATION);
        // SAFETY: the caller's promise.
        let mut chain = unsafe { without_resource_token(info.p_next) }?;
        let sparse = info.flags.contains(vk::ImageCreateFlags::SPARSE_BINDING);
        // As for a buffer, except that a preinitialised image cannot be declared external.
        if !sparse
            && info.initial_layout == vk::ImageLayout::UNDEFINED
            && chain.find::<vk::ExternalMemoryImageCreateInfo>().is_none()
        {
            chain.push(&mut external);
        }
        let flags = info.flags & !vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        let info = vk::ImageCreateInfo { p_next: chain.head(), flags, ..*info };
        // SAFETY: the caller's promise.
        let image = unsafe { self.next.create_image(&info, allocator) }?;
        if self.descriptors.is_some() {
            self.unpinnable.set(image, sparse.then_some(Reason::Sparse));
        }
        Ok(image)
    }

    /// # Safety
    /// The valid usage of `vkCreateImageView`. The opaque data may be anything.
    pub unsafe fn create_image_view(
        &self,
        info: &vk::ImageViewCreateInfo,
        allocator: Allocator,
    ) -> VkResult<vk::ImageView> {
        let descriptors = self.descriptors()?;
        // SAFETY: the caller's promise.
        let view = unsafe {
            let mut chain = Chain::new(info.p_next);
            if Token::take(&mut chain).is_some_and(|token| token != descriptors.view_token()) {
                return Err(REFUSED);
            }
            let flags =
                info.flags & !vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
            let info = vk::ImageViewCreateInfo { p_next: chain.head(), flags, ..*info };
            descriptors.growing(|| self.next.create_image_view(&info, allocator))?
        };
        self.unpinnable.set(view, self.unpinnable.of(info.image));
        Ok(view)
    }

    /// The driver puts a structure at its buffer's address plus its offset, so a requested address
    /// can only be checked.
    ///
    /// # Safety
    /// The valid usage of `vkCreateAccelerationStructureKHR`. The address may be anything.
    pub unsafe fn create_structure(
        &self,
        info: &vk::AccelerationStructureCreateInfoKHR,
        allocator: Allocator,
    ) -> VkResult<vk::AccelerationStructureKHR> {
        type Flags = vk::AccelerationStructureCreateFlagsKHR;
        let (next, device) = (&self.next_structures, self.next.handle());
        let ours =
            Flags::DEVICE_ADDRESS_CAPTURE_REPLAY | Flags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        let mut structure = vk::AccelerationStructureKHR::null();
        // SAFETY: the caller's promise, which for a request includes that the buffer is bound.
        unsafe {
            let chain = without_resource_token(info.p_next)?;
            let plain = vk::AccelerationStructureCreateInfoKHR { p_next: chain.head(), ..*info };
            let plain = plain.create_flags(info.create_flags & !ours).device_address(0);
            let allocator = allocator.as_raw_ptr();
            (next.create_acceleration_structure_khr)(device, &plain, allocator, &mut structure)
                .result()?;
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default();
            let query = query.acceleration_structure(structure);
            if info.device_address != 0
                && info.device_address
                    != (next.get_acceleration_structure_device_address_khr)(device, &query)
            {
                (next.destroy_acceleration_structure_khr)(device, structure, allocator);
                return Err(REFUSED);
            }
        }
        self.unpinnable.set(structure, self.unpinnable.of(info.buffer));
        Ok(structure)
    }

    /// # Safety
    /// The valid usage of `vkBindBufferMemory2`.
    pub unsafe fn bind_buffers(&self, binds: &[vk::BindBufferMemoryInfo]) -> VkResult<()> {
        binds.iter().for_each(|bind| self.unpinnable.inherit(bind.buffer, bind.memory));
        // SAFETY: the caller's promise.
        unsafe { self.next.bind_buffer_memory2(binds) }
    }

    /// # Safety
    /// The valid usage of `vkBindImageMemory2`.
    pub unsafe fn bind_images(&self, binds: &[vk::BindImageMemoryInfo]) -> VkResult<()> {
        for bind in binds {
            // SAFETY: the caller's promise.
            match unsafe { chain::find::<vk::BindImageMemorySwapchainInfoKHR>(bind.p_next) } {
                Some(_) => self.unpinnable.set(bind.image, Some(Reason::Swapchain)),
                None => self.unpinnable.inherit(bind.image, bind.memory),
            }
        }
        // SAFETY: the caller's promise.
        unsafe { self.next.bind_image_memory2(binds) }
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
        // SAFETY: the caller's promise.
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

/// A resource's chain without its opaque descriptor data, which is refused unless it is ours.
///
/// # Safety
/// `head` is a valid chain that outlives `'a`.
#[inline]
unsafe fn without_resource_token<'a>(head: *const std::ffi::c_void) -> VkResult<Chain<'a>> {
    // SAFETY: the caller's promise.
    unsafe {
        let mut chain = Chain::new(head);
        Token::take(&mut chain).map(|token| token.value(Kind::Resource)).transpose()?;
        Ok(chain)
    }
}
