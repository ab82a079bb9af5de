//! Gives a sparse resource its memory.

use std::slice::from_ref;

use ash::vk::{self, Handle};
use vkpin_format::{SparseBind, SparseRegion};
use vkpin_state::State;

use super::restorer::On;
use crate::execute::objects::Objects;
use crate::stop::{Step, Stop};

const LARGEST_BATCH: usize = 256;

pub fn bind(on: &On, binds: &[SparseBind], (objects, state): (&Objects, &State)) -> Step {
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
    let (batch, of_buffer, opaque) = (
        vk::BindSparseInfo::default(),
        vk::SparseBufferMemoryBindInfo::default().buffer(buffer).binds(&bytes),
        vk::SparseImageOpaqueMemoryBindInfo::default().image(image).binds(&bytes),
    );
    match on.object.is_sparse() {
        _ if bytes.is_empty() => {}
        true => run(on, batch.buffer_binds(from_ref(&of_buffer)))?,
        false => run(on, batch.image_opaque_binds(from_ref(&opaque)))?,
    }
    // Only waiting orders two bindings of the same texels.
    let mut rest = &texels[..];
    while !rest.is_empty() {
        let is_apart = |&index: &usize| !rest[..index].iter().any(|it| overlap(it, &rest[index]));
        let (some, others) =
            rest.split_at((0..rest.len().min(LARGEST_BATCH)).take_while(is_apart).count());
        run(
            on,
            batch.image_binds(&[vk::SparseImageMemoryBindInfo::default().image(image).binds(some)]),
        )?;
        rest = others;
    }
    Ok(())
}

fn overlap(one: &vk::SparseImageMemoryBind, other: &vk::SparseImageMemoryBind) -> bool {
    let sides = |&vk::SparseImageMemoryBind { offset, extent, .. }| {
        [(offset.x, extent.width), (offset.y, extent.height), (offset.z, extent.depth)]
            .map(|(start, length)| i64::from(start)..i64::from(start) + i64::from(length))
    };
    let [first, second] =
        [one, other].map(|it| (it.subresource.mip_level, it.subresource.array_layer));
    first == second
        && sides(one)
            .iter()
            .zip(sides(other))
            .all(|(one, other)| one.start < other.end && other.start < one.end)
}

fn run(on: &On, batch: vk::BindSparseInfo) -> Step {
    let device = &on.device;
    let queue = device.queue_with(vk::QueueFlags::SPARSE_BINDING);
    let queue = queue
        .ok_or_else(|| Stop::machine("the device has no queue that can bind sparse memory"))??;
    // SAFETY: the handles are the device's. Like those of a recorded binding, the regions are the trace's word.
    unsafe { device.raw.queue_bind_sparse(queue, &[batch], device.queues.add_fence(queue)?) }?;
    device.waited(device.queues.wait(Some(queue), on.timeout))
}
