//! Gives a sparse resource its memory.

use std::slice::from_ref;

use ash::vk::{self, Handle};
use vkpin_format::{SparseBind, SparseRegion};
use vkpin_state::State;

use super::On;
use crate::execute::objects::Objects;
use crate::stop::{Step, Stop};

pub(super) fn bind(on: &On, binds: &[SparseBind], (objects, state): (&Objects, &State)) -> Step {
    let (mut bytes, mut texels) = (Vec::new(), Vec::new());
    for &SparseBind { region, memory, memory_offset, flags } in binds {
        let memory = state.get(memory).map(|it| objects.get(it.index)).transpose()?;
        let memory = vk::DeviceMemory::from_raw(memory.map_or(0, |it| it.handle()));
        let flags = vk::SparseMemoryBindFlags::from_raw(flags);
        match region {
            SparseRegion::Bytes { offset: resource_offset, size } => bytes
                .push(vk::SparseMemoryBind { resource_offset, size, memory, memory_offset, flags }),
            SparseRegion::Texels {
                aspects,
                level: mip_level,
                layer: array_layer,
                offset: [x, y, z],
                extent: [width, height, depth],
            } => {
                let aspect_mask = vk::ImageAspectFlags::from_raw(aspects);
                let subresource = vk::ImageSubresource { aspect_mask, mip_level, array_layer };
                let (offset, extent) =
                    (vk::Offset3D { x, y, z }, vk::Extent3D { width, height, depth });
                texels.push(vk::SparseImageMemoryBind {
                    subresource,
                    offset,
                    extent,
                    memory,
                    memory_offset,
                    flags,
                });
            }
        }
    }
    let (buffer, image) = (vk::Buffer::from_raw(on.handle), vk::Image::from_raw(on.handle));
    let of_buffer = vk::SparseBufferMemoryBindInfo::default().buffer(buffer).binds(&bytes);
    let opaque = vk::SparseImageOpaqueMemoryBindInfo::default().image(image).binds(&bytes);
    let mut batches = Vec::from_iter((!bytes.is_empty()).then(|| match on.object.is_sparse() {
        true => vk::BindSparseInfo::default().buffer_binds(from_ref(&of_buffer)),
        false => vk::BindSparseInfo::default().image_opaque_binds(from_ref(&opaque)),
    }));
    // A batch may bind no region twice.
    let each =
        texels.chunks(1).map(|it| vk::SparseImageMemoryBindInfo::default().image(image).binds(it));
    let each = Vec::from_iter(each);
    batches.extend(each.chunks(1).map(|it| vk::BindSparseInfo::default().image_binds(it)));

    let device = &on.device;
    let queue = device.queue_with(vk::QueueFlags::SPARSE_BINDING);
    let queue = queue
        .ok_or_else(|| Stop::machine("the device has no queue that can bind sparse memory"))??;
    // SAFETY: the handles are the device's. Like those of a recorded binding, the regions are the trace's word.
    unsafe { device.raw.queue_bind_sparse(queue, &batches, device.queues.add_fence(queue)?) }?;
    device.waited(device.queues.wait(Some(queue), on.timeout))
}
