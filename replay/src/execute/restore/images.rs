//! Gives images their texels and their layouts.

use std::rc::Rc;

use ash::vk::{self, AccessFlags as Access, Handle, ImageAspectFlags as Aspect, ImageLayout};
use vkpin_driver::{SampleCopier, SampleRows};
use vkpin_format::{Layout, Texels};
use vkpin_state::outputs::subresources_of;

use super::restorer::{On, Restorer};
use crate::execute::readback::{area_of, barrier};
use crate::stop::{Step, Stop, required};

pub fn barrier_of(image: vk::Image, layout: &Layout) -> vk::ImageMemoryBarrier<'static> {
    let ([old, new], [source, destination]) =
        (layout.layouts.map(ImageLayout::from_raw), layout.transfer);
    (vk::ImageMemoryBarrier::default().image(image).subresource_range(subresources_of(layout)))
        .src_queue_family_index(source)
        .dst_queue_family_index(destination)
        .src_access_mask(Access::MEMORY_WRITE)
        .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
        .old_layout(old)
        .new_layout(new)
}

fn outside(on: &On) -> Stop {
    Stop::nonsense(format!("{} has no such texels", on.object))
}

impl Restorer {
    pub fn layout(&mut self, on: &On, layout: Layout) -> Step {
        let image = required(self.images.get(on.object.id))?;
        let fits = |[first, count]: [u32; 2], all| {
            count > 0 && first.checked_add(count).is_some_and(|it| it <= all)
        };
        let aspects = image.aspects().iter().fold(Aspect::empty(), |all, &it| all | it);
        let has_aspects = layout.aspects != 0 && aspects.contains(Aspect::from_raw(layout.aspects));
        if !(fits(layout.levels, image.levels) && fits(layout.layers, image.layers) && has_aspects)
        {
            return Err(outside(on));
        }
        let transition = barrier_of(vk::Image::from_raw(on.handle), &layout);
        let upload = self.upload(on, on.queue_of(layout.family)?)?;
        // SAFETY: the image has these subresources. Like those of a recorded barrier, the layouts are the trace's word.
        upload.add(move |device, commands| unsafe { barrier(device, commands, &[transition]) });
        Ok(())
    }

    pub fn texels(&mut self, on: &On, texels: Texels, bytes: &[u8]) -> Step {
        let Texels { family, aspect, level, layer, slice, rows: [top, bottom], .. } = texels;
        let (image, aspect) = (required(self.images.get(on.object.id))?, Aspect::from_raw(aspect));
        let size_of = |row_bytes: u64| {
            u128::from(row_bytes) * u128::from(bottom - top) * u128::from(image.samples.as_raw())
        };
        let subresource = (image.subresource(aspect, level, layer))
            .filter(|it| slice < it.extent.depth && top < bottom && bottom <= it.rows())
            .filter(|it| size_of(it.row_bytes()) == bytes.len() as u128)
            .ok_or_else(|| outside(on))?;
        let (handle, queue) = (vk::Image::from_raw(on.handle), on.queue_of(family)?);
        if image.is_multisampled() {
            let (format, samples, width) = (image.format, image.samples, image.extent.width);
            let rows = SampleRows {
                image: handle,
                format,
                samples,
                width,
                aspect,
                layer,
                rows: top..bottom,
            };
            return self.samples(on, (queue, family), &rows, bytes);
        }
        let upload = self.upload(on, queue)?;
        let (buffer, offset) = upload.stage(bytes, 4 * subresource.block.2 as usize)?;
        let (layers, corner, extent) = area_of(&subresource, slice, &(top..bottom));
        let region =
            (vk::BufferImageCopy::default().buffer_offset(offset).image_subresource(layers))
                .image_offset(corner)
                .image_extent(extent);
        // SAFETY: the image and the buffer have these texels.
        upload.add(move |device, commands| unsafe {
            device.cmd_copy_buffer_to_image(
                commands,
                buffer,
                handle,
                ImageLayout::TRANSFER_DST_OPTIMAL,
                &[region],
            )
        });
        Ok(())
    }

    fn samples(
        &mut self,
        on: &On,
        queue: (vk::Queue, u32),
        rows: &SampleRows,
        bytes: &[u8],
    ) -> Step {
        self.flush()?;
        let device = &on.device;
        if !device.abilities(queue.1).contains(vk::QueueFlags::GRAPHICS) {
            return Err(Stop::nonsense("only a queue that can draw writes samples"));
        }
        // SAFETY: the queue can draw, the image has these rows, and `follow` drops the copier before the device can end.
        let is_written = unsafe {
            let copier = match self.samples.take().filter(|it| Rc::ptr_eq(&it.0, device)) {
                Some((_, copier)) => copier,
                None => SampleCopier::new(
                    &device.instance.raw,
                    &device.gpu,
                    &device.raw,
                    queue,
                    on.timeout,
                )?,
            };
            device.waited(self.samples.insert((Rc::clone(device), copier)).1.write(rows, bytes))?
        };
        is_written.then_some(()).ok_or_else(|| {
            Stop::machine(format!(
                "this driver cannot write the samples of {}; cut the trace again with it",
                on.object
            ))
        })
    }
}
