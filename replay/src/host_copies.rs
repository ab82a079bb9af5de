//! Copies between host memory and images. The trace holds the texels, or their digests.

use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType};
use memmap2::MmapMut;
use vkpin_common::host_copy::{HostLayout, Region};
use vkpin_format::{Call, Digest, Fact, ObjectId, slice};

use crate::MismatchKind;
use crate::device::Device;
use crate::objects::{Detail, id_in};
use crate::pass::Pass;
use crate::stop::{Step, Stop, required};

impl Pass<'_> {
    /// Zeroed memory for the host side of each region, which costs nothing where it is not touched.
    fn host_sides(
        &self,
        device: &Rc<Device>,
        image: ObjectId,
        flags: vk::HostImageCopyFlagsEXT,
        regions: impl Iterator<Item = Region>,
    ) -> Step<Vec<(HostLayout, MmapMut)>> {
        let object = self.objects.of_device(device, ObjectType::IMAGE, image)?;
        let (Detail::Image(shape) | Detail::SwapchainImage(shape)) = object.detail else {
            return required(None);
        };
        let side = |region| {
            // SAFETY: the image is the device's.
            let layout = unsafe {
                HostLayout::of_copy(
                    (device.raw.handle(), &device.functions),
                    (vk::Image::from_raw(object.handle), shape),
                    flags,
                    region,
                )
            };
            let layout = layout.ok_or_else(|| Stop::nonsense("a region has an impossible size"))?;
            Ok((
                layout,
                MmapMut::map_anon(layout.size).map_err(|_| {
                    Stop::nonsense("a region is too large for this machine's memory")
                })?,
            ))
        };
        regions.map(side).collect()
    }

    pub fn copy_memory_to_image(&mut self, call: &mut Call) -> Step {
        let info = *required(call.structure::<vk::CopyMemoryToImageInfoEXT>())?;
        // SAFETY: the decoder built the structure.
        let regions = unsafe { slice(info.p_regions, info.region_count) };
        let mut sides = self.host_sides(
            &self.objects.device_of(call)?,
            id_in(info.dst_image),
            info.flags,
            regions.iter().map(Region::from),
        )?;
        for (index, (layout, memory)) in sides.iter_mut().enumerate() {
            let mut texels = match call.facts().get(index) {
                Some(Fact::HostData(texels)) if texels.len() == layout.packed_size() => {
                    texels.as_slice()
                }
                _ => return Err(Stop::nonsense("a region's texels do not match its size")),
            };
            for row in layout.rows() {
                let source = required(texels.split_off(..row.len()))?;
                memory[row].copy_from_slice(source);
            }
            // SAFETY: the decoded region is ours to change, and the memory outlives the call.
            unsafe {
                (*info.p_regions.cast_mut().add(index)).p_host_pointer = memory.as_ptr().cast()
            };
        }
        self.objects.link(call, None)?.invoke_ok(call)
    }

    pub fn copy_image_to_memory(&mut self, call: &mut Call) -> Step {
        let info = *required(call.structure::<vk::CopyImageToMemoryInfoEXT>())?;
        let image = id_in(info.src_image);
        // SAFETY: the decoder built the structure.
        let regions = unsafe { slice(info.p_regions, info.region_count) };
        let mut sides = self.host_sides(
            &self.objects.device_of(call)?,
            image,
            info.flags,
            regions.iter().map(Region::from),
        )?;
        for (index, (_, memory)) in sides.iter_mut().enumerate() {
            // SAFETY: the decoded region is ours to change, and the memory outlives the call.
            unsafe {
                (*info.p_regions.cast_mut().add(index)).p_host_pointer = memory.as_mut_ptr().cast()
            };
        }
        self.objects.link(call, None)?.invoke_ok(call)?;
        for ((layout, memory), fact) in
            sides.iter().zip(call.facts()).filter(|_| !self.options.no_results)
        {
            if let Fact::Digest(Some(recorded)) = *fact {
                let digests = [recorded, Digest::of(&layout.pack(memory))];
                self.findings.compare_result(
                    MismatchKind::Result,
                    (ObjectType::IMAGE, image),
                    "the texels copied to the host differ",
                    None,
                    digests,
                );
            }
        }
        Ok(())
    }
}
