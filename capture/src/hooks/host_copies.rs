//! Copies that the host makes to, from and between images.

use ash::vk;
use vkpin_driver::host_copy::{HostLayout, Region};
use vkpin_format::{Digest, Fact};
use vkpin_vulkan::parameters::{CopyImageToImage, CopyImageToMemory, CopyMemoryToImage};
use vkpin_vulkan::{Args, LinkedArguments};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::FullDepth;
use crate::handles::Details;

/// The texels that a region has in host memory, without the gaps.
///
/// # Safety
/// The arguments are those of a valid copy.
unsafe fn texels(
    device: &Device,
    (image, flags): (vk::Image, vk::HostImageCopyFlagsEXT),
    region: Region,
    host: *const u8,
) -> Option<Vec<u8>> {
    let Details::Image { shape, .. } = device.table.details(image) else { return None };
    // SAFETY: by the caller's word.
    unsafe {
        let layout = HostLayout::of_copy(
            (device.raw.handle(), &device.next),
            (image, shape),
            flags,
            region,
        )?;
        Some(layout.pack(std::slice::from_raw_parts(host, layout.size())))
    }
}

/// The driver works on an image's memory here just as a submission would.
fn copy(
    full: &FullDepth,
    call: &mut Intercepted,
    (args, written): (impl LinkedArguments, Option<vk::Image>),
    facts: impl Iterator<Item = Fact>,
) {
    full.memory.lock().push(call.thread);
    if call.forward(args) {
        call.facts.extend(facts);
    }
    call.record(args);
    written.into_iter().for_each(|image| full.memory.collect_host_copy(image, call.thread));
}

pub fn to_image(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CopyMemoryToImage>,
) {
    let info = args.copy_memory_to_image_info();
    let facts = info.regions().iter().map(|region| {
        let (region, host) = (Region::from(&**region), region.p_host_pointer.cast());
        // SAFETY: the application has just made this copy.
        unsafe { texels(device, (info.dst_image, info.flags), region, host) }
            .map_or(Fact::Invalid, Fact::HostData)
    });
    copy(full, call, (args, Some(info.dst_image)), facts);
}

pub fn to_memory(
    device: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CopyImageToMemory>,
) {
    let info = args.copy_image_to_memory_info();
    // A raw copy has the driver's own layout, padding and all.
    let is_comparable = !info.flags.contains(vk::HostImageCopyFlagsEXT::MEMCPY);
    let facts = info.regions().iter().filter(|_| is_comparable).map(|region| {
        let (region, host) = (Region::from(&**region), region.p_host_pointer.cast());
        // SAFETY: the application has just made this copy.
        Fact::Digest(
            unsafe { texels(device, (info.src_image, info.flags), region, host) }
                .map(|it| Digest::of(&it)),
        )
    });
    copy(full, call, (args, None), facts);
}

pub fn between_images(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CopyImageToImage>,
) {
    copy(full, call, (args, Some(args.copy_image_to_image_info().dst_image)), std::iter::empty());
}
