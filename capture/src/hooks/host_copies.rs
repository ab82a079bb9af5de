//! Copies that the host makes to, from and between images.

use ash::vk;
use vkpin_common::host_copy::{HostLayout, Region};
use vkpin_format::command::{COPY_IMAGE_TO_MEMORY, COPY_MEMORY_TO_IMAGE};
use vkpin_format::{Digest, Fact};
use vkpin_layer::slice;

use super::Work;
use crate::Intercepted;
use crate::device::Device;
use crate::handles::Note;

/// The texels that a region has in host memory, without the gaps.
///
/// # Safety
/// The arguments are those of a valid copy.
unsafe fn texels(
    device: &Device,
    image: vk::Image,
    flags: vk::HostImageCopyFlagsEXT,
    region: Region,
    host: *const u8,
) -> Option<Vec<u8>> {
    let Note::Image { shape, .. } = device.table.note(image) else { return None };
    // SAFETY: by the caller's word.
    unsafe {
        let layout = HostLayout::of_copy(
            (device.raw.handle(), &device.next),
            (image, shape),
            flags,
            region,
        )?;
        Some(layout.pack(std::slice::from_raw_parts(host, layout.size)))
    }
}

pub fn copy(device: &Device, work: &Work, call: &mut Intercepted) {
    // The driver works on an image's memory here just as a submission would.
    work.memory.publish(call.thread);
    if call.forward() {
        // SAFETY: the command's signature, and the copy was valid.
        unsafe {
            if call.command() == COPY_MEMORY_TO_IMAGE {
                let info = call.pointee::<vk::CopyMemoryToImageInfoEXT>(1);
                call.facts.extend(slice(info.p_regions, info.region_count).iter().map(|region| {
                    texels(
                        device,
                        info.dst_image,
                        info.flags,
                        region.into(),
                        region.p_host_pointer.cast(),
                    )
                    .map_or(Fact::Invalid, Fact::HostData)
                }));
            } else if call.command() == COPY_IMAGE_TO_MEMORY {
                let info = call.pointee::<vk::CopyImageToMemoryInfoEXT>(1);
                // A raw copy has the driver's own layout, padding and all.
                let is_comparable = !info.flags.contains(vk::HostImageCopyFlagsEXT::MEMCPY);
                call.facts.extend(
                    slice(info.p_regions, info.region_count).iter().filter(|_| is_comparable).map(
                        |region| {
                            Fact::Digest(
                                texels(
                                    device,
                                    info.src_image,
                                    info.flags,
                                    region.into(),
                                    region.p_host_pointer.cast(),
                                )
                                .map(|it| Digest::of(&it)),
                            )
                        },
                    ),
                );
            }
        }
    }
    call.record();
    work.memory.lock().note_driver_write();
    work.memory.collect_if_idle(call.thread);
}
