//! Finds the ranges of buffers that the device fills with something that is no result.

use ash::vk;
use vkpin_format::command::*;
use vkpin_layer::slice;

use super::Work;
use super::queues::is_deterministic;
use crate::Intercepted;
use crate::device::Device;
use crate::memory::Exclusion;

/// More than the values of any one query take.
const LARGEST_QUERY: u64 = 128;

pub fn scratch(device: &Device, work: &Work, call: &Intercepted) {
    // SAFETY: the command's signature, and the type is that of the size query.
    unsafe {
        let Some(get_sizes) = device.next.typed::<vk::PFN_vkGetAccelerationStructureBuildSizesKHR>(
            GET_ACCELERATION_STRUCTURE_BUILD_SIZES_KHR,
        ) else {
            return;
        };
        for (index, info) in
            call.array::<vk::AccelerationStructureBuildGeometryInfoKHR>(2).iter().enumerate()
        {
            let counts: Vec<u32> = if call.command() == CMD_BUILD_ACCELERATION_STRUCTURES_KHR {
                let ranges = *call
                    .argument::<*const *const vk::AccelerationStructureBuildRangeInfoKHR>(3)
                    .add(index);
                slice(ranges, info.geometry_count)
                    .iter()
                    .map(|range| range.primitive_count)
                    .collect()
            } else {
                slice(*call.argument::<*const *const u32>(5).add(index), info.geometry_count)
                    .to_vec()
            };
            let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
            get_sizes(
                device.raw.handle(),
                vk::AccelerationStructureBuildTypeKHR::DEVICE,
                info,
                counts.as_ptr(),
                &mut sizes,
            );
            let is_update = info.mode == vk::BuildAccelerationStructureModeKHR::UPDATE;
            let size = if is_update { sizes.update_scratch_size } else { sizes.build_scratch_size };
            work.memory.lock().exclude_at(info.scratch_data.device_address, size);
        }
    }
}

/// Only the device knows how long a serialised structure is, so the rest of its buffer is left out.
pub fn serialised(work: &Work, call: &Intercepted) {
    // SAFETY: the command's signature; on the device, the destination is a device address.
    let address = unsafe {
        call.pointee::<vk::CopyAccelerationStructureToMemoryInfoKHR>(1).dst.device_address
    };
    work.memory.lock().exclude_at(address, u64::MAX);
}

pub fn query_copy(device: &Device, work: &Work, call: &Intercepted) {
    let &[_, _, _, count, _, offset, stride, flags, ..] = call.arguments();
    let flags = vk::QueryResultFlags::from_raw(flags as u32);
    // Without waiting, what is copied depends on timing.
    if count > 0
        && !(is_deterministic(device, call.handle(1)) && flags.contains(vk::QueryResultFlags::WAIT))
    {
        let last =
            if count > 1 || stride > 0 { stride.clamp(8, LARGEST_QUERY) } else { LARGEST_QUERY };
        let end = offset.saturating_add((count - 1).saturating_mul(stride)).saturating_add(last);
        work.memory.lock().exclude(call.handle(4), offset..end, Exclusion::Volatile);
    }
}

/// Engines often resolve timestamps into one buffer and copy them to another that they can map.
pub fn buffer_copy(work: &Work, call: &Intercepted) {
    if !work.memory.has_exclusions() {
        return;
    }
    let mut state = work.memory.lock();
    // SAFETY: the command's signature.
    unsafe {
        if call.command() == CMD_COPY_BUFFER {
            call.array::<vk::BufferCopy>(4)
                .iter()
                .for_each(|&region| state.copy_exclusions(call.handle(1), call.handle(2), region));
        } else {
            let info = call.pointee::<vk::CopyBufferInfo2>(1);
            for &vk::BufferCopy2 { src_offset, dst_offset, size, .. } in
                slice(info.p_regions, info.region_count)
            {
                state.copy_exclusions(
                    info.src_buffer,
                    info.dst_buffer,
                    vk::BufferCopy { src_offset, dst_offset, size },
                );
            }
        }
    }
}
