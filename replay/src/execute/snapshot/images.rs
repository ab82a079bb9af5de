//! Saves the layouts and the texels of images.

use std::collections::BTreeMap;

use ash::vk::{self, ImageLayout, ObjectType, QueueFlags};
use vkpin_driver::{SampleCopier, SampleRows, Span};
use vkpin_format::limits::RESTORED_BYTES;
use vkpin_format::{Layout, Restore, Target, Texels};
use vkpin_state::Object;
use vkpin_state::outputs::{Condition, Image, Owner, Subresource};

use super::{Saved, Saver};
use crate::execute::objects::Extra;
use crate::execute::readback::{Read, Source, barrier};
use crate::execute::reads::{self, Reader, cut};
use crate::execute::restore::barrier_of;
use crate::stop::{Step, required};

const NO_TRANSFER: [u32; 2] = [vk::QUEUE_FAMILY_IGNORED; 2];

/// The barrier between two layouts, for the subresources and the queue family of `model`.
fn change(model: Layout, layouts: [ImageLayout; 2]) -> Layout {
    Layout { layouts: layouts.map(ImageLayout::as_raw), ..model }
}

impl<'a> Saver<'a, '_> {
    fn image(&self, object: &Object) -> Step<&Image> {
        required(self.inspection.outputs.image(object.id))
    }

    /// The images that have a layout: those that are kept as bytes, and those whose texels are copied. Both by id.
    pub(super) fn sort_images(&mut self) -> Step<(Vec<&'a Object>, Vec<&'a Object>)> {
        // Several can stand for one of a swapchain's, and the one that was used last has its layout.
        let mut by_handle = BTreeMap::new();
        for &object in self.own.iter().filter(|it| it.object_type == ObjectType::IMAGE) {
            let (image, handle) = (self.image(object)?, self.objects.get(object.index)?.handle());
            if !image.conditions().is_empty() && (object.binding.is_none() || object.has_memory()) {
                let last = by_handle.entry(handle).or_insert((image.last_barrier, object));
                *last = std::cmp::max_by_key(*last, (image.last_barrier, object), |it| it.0);
            }
        }
        let mut all = Vec::from_iter(by_handle.into_values().map(|it| it.1));
        all.sort_unstable_by_key(|it| it.id);
        let (mut as_bytes, mut by_transfer) = (Vec::new(), Vec::new());
        let contested = self.contested_bytes();
        let can_draw = self.device.queue_with(QueueFlags::GRAPHICS).is_some();
        for object in all {
            let memory = object.binding.as_ref().and_then(|it| self.state.get(it.memory));
            let (is_mappable, is_dedicated) =
                match memory.map(|it| self.objects.get(it.index)).transpose()?.map(|it| it.extra())
                {
                    Some(Extra::Memory(it)) => (it.mappable.is_some(), it.origin.is_dedicated),
                    _ => (false, true),
                };
            let image = self.image(object)?;
            let is_plain =
                image.aspects() == [vk::ImageAspectFlags::COLOR] && !image.is_multisampled();
            let can_be_copied = self.inspection.is_readable(object)
                && (is_plain || can_draw)
                && image
                    .subresources_and_planes()
                    .next()
                    .is_some_and(|it| it.row_bytes() <= RESTORED_BYTES as u64);
            let place = self.inspection.outputs.place_of_image(object.id);
            let is_contested = place.is_some_and(|(memory, it)| {
                contested.overlaps(Span::of(memory, it.start, it.end - it.start))
            });
            // The host's writes to a linear image are those of its bytes.
            if self.executes && can_be_copied && !(is_contested || image.is_linear && is_mappable) {
                by_transfer.push(object);
            } else {
                self.saved
                    .lost
                    .extend((self.executes && is_dedicated && !is_mappable).then_some(object.id));
                as_bytes.push(object);
            }
        }
        Ok((as_bytes, by_transfer))
    }

    /// The queue family that copies and changes a subresource: its owner, if that is able to.
    fn family_for(&self, owner: Owner, has_texels: bool) -> Step<u32> {
        let needed = if has_texels { QueueFlags::GRAPHICS } else { QueueFlags::empty() };
        match owner {
            Owner::Family(family) if self.device.abilities(family).contains(needed) => Ok(family),
            Owner::Nobody(release) if self.device.abilities(release.family).contains(needed) => {
                Ok(release.family)
            }
            _ => self.device.queues.family_of(self.queue),
        }
    }

    pub(super) fn save_image(&mut self, object: &Object, has_texels: bool) -> Step {
        if has_texels && self.objects.get(object.index)?.is_stand_in() {
            let swapchains =
                self.own.iter().filter(|it| it.object_type == ObjectType::SWAPCHAIN_KHR);
            self.saved.restored.extend(swapchains.map(|it| it.id));
        } else if has_texels {
            self.saved.restored.insert(object.id);
        }
        for (range, Condition { layout, owner, .. }) in self.image(object)?.conditions() {
            let model = Layout {
                image: object.id,
                family: self.family_for(owner, has_texels)?,
                aspects: range.aspect_mask.as_raw(),
                levels: [range.base_mip_level, range.level_count],
                layers: [range.base_array_layer, range.layer_count],
                layouts: [layout.as_raw(); 2],
                transfer: NO_TRANSFER,
            };
            // A release is done again, so that the range's acquisition finds it.
            let (settled, release) = match owner {
                Owner::Nobody(it) => (
                    it.old_layout,
                    Some(Layout {
                        family: it.family,
                        transfer: it.transfer,
                        ..change(model, [it.old_layout, layout])
                    }),
                ),
                _ => (layout, None),
            };
            let mut steps = vec![ImageLayout::UNDEFINED];
            if !matches!(settled, ImageLayout::UNDEFINED | ImageLayout::PREINITIALIZED) {
                steps.extend(
                    has_texels
                        .then_some(ImageLayout::TRANSFER_DST_OPTIMAL)
                        .into_iter()
                        .chain([settled]),
                );
            }
            for (index, layouts) in steps.windows(2).enumerate() {
                self.saved.spool.add(&Restore::Layout(change(model, [layouts[0], layouts[1]])));
                if has_texels && index == 0 {
                    release.map_or(Ok(()), |it| self.acquire(object, it, model.family))?;
                    self.save_texels(
                        object,
                        change(model, [layout, ImageLayout::TRANSFER_SRC_OPTIMAL]),
                    )?;
                }
            }
            release.into_iter().for_each(|it| self.saved.spool.add(&Restore::Layout(it)));
        }
        Ok(())
    }

    /// Takes what has been released, for `family` unless it went to another of the device's.
    fn acquire(&mut self, object: &Object, release: Layout, family: u32) -> Step {
        let [_, destination] = release.transfer;
        let acquisition = match self.device.queues.of_family(|it| it == destination) {
            Some(_) => Layout { family: destination, ..release },
            None => Layout {
                family,
                layouts: [release.layouts[1]; 2],
                transfer: [destination, family],
                ..release
            },
        };
        self.run_barrier(object, acquisition)
    }

    fn run_barrier(&mut self, object: &Object, layout: Layout) -> Step {
        let transition = barrier_of(self.handle(object)?, &layout);
        let queue = required(self.device.queues.of_family(|it| it == layout.family))??;
        // SAFETY: the image is the device's, and has the old layout.
        unsafe {
            self.device.run((queue, self.timeout), |device, commands| {
                barrier(device, commands, &[transition])
            })
        }?;
        self.inspection.outputs.restore(&Restore::Layout(layout));
        Ok(())
    }

    /// For the subresources of a barrier that makes them a transfer's source. The replay ends here, so they stay that.
    fn save_texels(&mut self, object: &Object, for_copy: Layout) -> Step {
        self.run_barrier(object, for_copy)?;
        let (image, family) = (self.image(object)?, for_copy.family);
        let within = |[first, count]: [u32; 2], index| (first..first + count).contains(&index);
        let chosen = image.subresources_and_planes().filter(|it| {
            let has_aspect =
                for_copy.aspects & (it.aspect | vk::ImageAspectFlags::COLOR).as_raw() != 0;
            has_aspect && within(for_copy.levels, it.level) && within(for_copy.layers, it.layer)
        });
        let queue = required(self.device.queues.of_family(|it| it == family))??;
        if image.is_multisampled() {
            return self.save_samples(object, Vec::from_iter(chosen), (queue, family));
        }
        let (found, mut all) =
            ((object, self.objects.get(object.index)?.handle(), image), Vec::new());
        // Only a queue that draws can copy every part of an image, but a device that has none has no depth either.
        let reader = Reader { family, abilities: QueueFlags::GRAPHICS };
        for subresource in chosen {
            all.extend(required(
                reads::of_subresource(found, subresource, 0..subresource.extent.depth, reader).ok(),
            )?);
        }
        let save = |saved: &mut Saved, read: &Read, bytes: &[u8]| {
            let Source::Image(rows) = &read.source else { return required(None) };
            let target = texels(
                object,
                (family, &rows.subresource),
                rows.slice,
                [rows.rows.start, rows.rows.end],
            );
            Ok(saved.spool.add_contents(target, bytes, false)?)
        };
        self.read(queue, all, save).map(drop)
    }

    fn save_samples(
        &mut self,
        object: &Object,
        chosen: Vec<Subresource>,
        queue: (vk::Queue, u32),
    ) -> Step {
        let (device, image, handle) = (self.device, self.image(object)?, self.handle(object)?);
        let (format, samples, width) = (image.format, image.samples, image.extent.width);
        // SAFETY: the queue can draw, and the copier does not outlive this call.
        let mut copier = unsafe {
            SampleCopier::new(&device.instance.raw, &device.gpu, &device.raw, queue, self.timeout)
        }?;
        for subresource @ Subresource { aspect, layer, .. } in chosen {
            let band = (RESTORED_BYTES as u64
                / (subresource.row_bytes() * u64::from(samples.as_raw())))
            .max(1);
            for [top, bottom] in
                cut(0..subresource.rows().into(), band).map(|it| [it.start as u32, it.end as u32])
            {
                let rows = SampleRows {
                    image: handle,
                    format,
                    samples,
                    width,
                    aspect,
                    layer,
                    rows: top..bottom,
                };
                // SAFETY: the image has these rows, and is a transfer's source.
                match device.waited(unsafe { copier.read(&rows) })? {
                    Some(bytes) => {
                        let target = texels(object, (queue.1, &subresource), 0, [top, bottom]);
                        self.saved.spool.add_contents(target, &bytes, false)?
                    }
                    None => _ = self.saved.lost.insert(object.id),
                }
            }
        }
        Ok(())
    }
}

fn texels(
    image: &Object,
    (family, subresource): (u32, &Subresource),
    slice: u32,
    rows: [u32; 2],
) -> Target {
    let Subresource { aspect, level, layer, .. } = *subresource;
    Target::Texels(Texels {
        image: image.id,
        family,
        aspect: aspect.as_raw(),
        level,
        layer,
        slice,
        rows,
    })
}
