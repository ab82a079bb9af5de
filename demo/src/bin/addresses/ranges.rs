//! Addresses that come from commands newer than `vkGetBufferDeviceAddress` and `vkCreateAccelerationStructureKHR`.

use anyhow::Result;
use ash::nvx;
use vkpin_bindings::vk::{self, AccelerationStructureTypeKHR as Kind};
use vkpin_demo::{Buffer, COLOR_FORMAT, STRUCTURE_USAGE, Setup, function};

/// Acceleration structures that are created from ranges of addresses, and never built.
pub fn structures() -> Result<()> {
    let context =
        Setup::new("addresses", vk::API_VERSION_1_3)?.structures().address_commands().build()?;
    let create = function!(context, vkCreateAccelerationStructure2KHR: vk::PFN_vkCreateAccelerationStructure2KHR)?;
    let unaddressed = |ty, buffer: &Buffer, offset, size| {
        let address_range = vk::DeviceAddressRangeKHR { address: buffer.address() + offset, size };
        let address_flags = vk::ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR;
        let info = vk::AccelerationStructureCreateInfo2KHR {
            address_range,
            address_flags,
            ty,
            ..Default::default()
        };
        let mut handle = vk::AccelerationStructureKHR::null();
        // SAFETY: the range lies in a buffer that has storage usage.
        unsafe { create(context.device.handle(), &info, std::ptr::null(), &mut handle) }
            .result_with_success(handle)
    };
    let structure = |name, ty, buffer: &Buffer, offset, size| {
        context.own_structure(name, unaddressed(ty, buffer, offset, size)?)
    };

    let gone = context.buffer("gone", STRUCTURE_USAGE, 1 << 20)?;
    drop(structure("in-gone", Kind::TOP_LEVEL, &gone, 0x200, 4096)?);
    drop(gone);
    let pool = context.buffer("pool", STRUCTURE_USAGE, 1 << 20)?;
    let single = context.buffer("single", STRUCTURE_USAGE, 300_000)?;
    let _structures = [
        structure("pool.top", Kind::TOP_LEVEL, &pool, 0x200, 2048)?,
        structure("bottom", Kind::BOTTOM_LEVEL, &single, 0, 300_000)?,
        structure("pool.generic", Kind::GENERIC, &pool, 0x8_0100, 1024)?,
    ];

    // Two buffers have the addresses of this one, and the one that it did not get them from ends first.
    let alias = context.unbound_buffer("alias", STRUCTURE_USAGE, 8192)?;
    alias.bind(pool.memory(), 0x1_0000)?;
    alias.address();
    let handle = unaddressed(Kind::BOTTOM_LEVEL, &pool, 0x1_0000, 4096)?;
    drop(alias);
    context.own_structure("aliased", handle).map(drop)
}

/// The address of a buffer, and that of an image view, which Vulkan gives no way to request.
pub fn image_view() -> Result<()> {
    let context = crate::common::setup()?.extension(nvx::image_view_handle::NAME).build()?;
    context.buffer("buffer", vkpin_demo::POINTER_USAGE, 256)?.address();
    let extent = vk::Extent2D { width: 8, height: 8 };
    let image = context.image("image", COLOR_FORMAT, extent, vk::ImageUsageFlags::STORAGE)?;
    let get = function!(context, vkGetImageViewAddressNVX: vk::PFN_vkGetImageViewAddressNVX)?;
    // SAFETY: the view is alive.
    Ok(unsafe { get(context.device.handle(), *image.view, &mut Default::default()) }.result()?)
}
