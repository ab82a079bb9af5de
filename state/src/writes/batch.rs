//! Walks the logs of a batch, in the order of their commands.

use std::ops::{Deref, Range};

use ash::vk::{self, Handle};
use rustc_hash::FxHashSet;

use super::bound::{Bound, Seen};
use super::descriptors::Descriptors;
use super::log::{Commands, Entry, ImageCopy, Point, QueryCopy};
use super::resources::{Place, Resources};
use super::set::{Signal, WriteSet};
use super::shaders::{Shaders, UNKNOWN};
use super::taint::{Taint, Taints};
use super::written::Written;

pub struct Batch<'a> {
    resources: &'a Resources,
    shaders: &'a Shaders,
    descriptors: &'a Descriptors,
    written: Written<'a>,
    seen: Seen,
    /// The command buffers that are being walked, the primary first.
    open: Vec<vk::CommandBuffer>,
    set_events: FxHashSet<vk::Event>,
    most_views: u32,
}

fn part<'a, T>(all: &'a [T], range: &Range<u32>) -> &'a [T] {
    &all[range.start as usize..range.end as usize]
}

impl<'a> Batch<'a> {
    pub fn new(
        resources: &'a Resources,
        shaders: &'a Shaders,
        descriptors: &'a Descriptors,
        taints: &'a mut Taints,
    ) -> Self {
        taints.begin_batch();
        let (written, most_views) = (Written::new(resources, taints), resources.most_views.max(1));
        let (seen, open, set_events) = Default::default();
        Self { resources, shaders, descriptors, written, seen, open, set_events, most_views }
    }

    pub fn finish(self) -> WriteSet {
        self.written.finish()
    }

    pub fn execute<L: Deref<Target = Commands>>(
        &mut self,
        command_buffer: vk::CommandBuffer,
        log_of: &impl Fn(vk::CommandBuffer) -> Option<L>,
    ) {
        // Only an invalid command buffer executes itself.
        if self.open.contains(&command_buffer) {
            return;
        }
        let Some(log) = log_of(command_buffer) else {
            self.written.set.through_sparse = true;
            return self.written.through_descriptors_in_memory();
        };
        self.open.push(command_buffer);
        // No command buffer inherits what another has bound.
        let mut bound: [Bound; 3] = Default::default();
        for entry in &log.entries {
            match entry {
                Entry::Execute(secondary) => self.execute(*secondary, log_of),
                _ => self.apply(entry, &log, &mut bound),
            }
        }
        self.open.pop();
    }

    fn apply<'b>(&mut self, entry: &Entry, log: &'b Commands, bound: &mut [Bound<'b>; 3])
    where
        'a: 'b,
    {
        let (shaders, descriptors, written) = (self.shaders, self.descriptors, &mut self.written);
        match *entry {
            Entry::Pipeline(point, handle) => {
                let program = shaders.pipelines.get(&handle).unwrap_or(&UNKNOWN);
                bound[point as usize].bind_pipeline((!handle.is_null()).then_some(program));
            }
            Entry::Shader(point, stage, handle) => {
                let program = shaders.objects.get(&handle).unwrap_or(&UNKNOWN);
                bound[point as usize].bind_shader(stage, (!handle.is_null()).then_some(program));
            }
            Entry::Sets { point, first, ref sets, ref offsets } => {
                let (sets, offsets) = (part(&log.sets, sets), part(&log.offsets, offsets));
                bound[point as usize].bind_sets(descriptors, first, sets, offsets);
            }
            Entry::Push(point, index) => bound[point as usize].push(&log.pushed[index as usize]),
            Entry::Dispatch(point) => {
                bound[point as usize].run(descriptors, &mut self.seen, written)
            }
            // The device chooses the shaders.
            Entry::Generated(point) => {
                bound[point as usize].run_program(&UNKNOWN, descriptors, &mut self.seen, written)
            }
            Entry::Whole(place, size) => written.whole(place, size),
            Entry::Possible(place, size) => written.possible(place, size),
            Entry::Opaque(place, size) => written.tainted(place, size, Taint::Lasting),
            Entry::Scratch(place, size) => written.scratch(place, size),
            Entry::Copy(index) => {
                let (from, to, size) = log.copies[index as usize];
                written.copy(from, to, size);
            }
            Entry::QueryCopy(ref copy) => self.copy_queries(copy),
            Entry::ImageCopy(ref copy) => self.copy_image(copy),
            Entry::ThroughPointers => written.through_pointers(),
            Entry::Structure(structure) => written.structure(structure),
            Entry::Image(image) => written.image(image),
            Entry::Transition(image) => written.memory_of_image(image),
            Entry::View(view) => written.view(view),
            Entry::Framebuffer(framebuffer) => {
                let views = self.resources.framebuffers.get(&framebuffer);
                views.into_iter().flatten().for_each(|&view| written.view(view));
            }
            Entry::Views(count) => self.most_views = self.most_views.max(count),
            Entry::Queries(pool, ref queries) => self.signal_queries(pool, queries.clone()),
            Entry::SetEvent(event) => {
                if self.set_events.insert(event) {
                    written.set.signals.push(Signal::Event(event));
                }
            }
            Entry::ResetEvent(event) => _ = self.set_events.remove(&event),
            Entry::WaitForEvent(event) => {
                written.set.waits_for_host |= !self.set_events.contains(&event)
            }
            Entry::WaitForHost => written.set.waits_for_host = true,
            Entry::Execute(_) => {}
        }
        // Draws are not logged, so one may follow each bind.
        if let Entry::Pipeline(point @ Point::Graphics, _)
        | Entry::Shader(point @ Point::Graphics, ..)
        | Entry::Sets { point: point @ Point::Graphics, .. }
        | Entry::Push(point @ Point::Graphics, _) = *entry
        {
            bound[point as usize].run(descriptors, &mut self.seen, &mut self.written);
        }
    }

    fn signal_queries(&mut self, pool: vk::QueryPool, Range { start, end }: Range<u32>) {
        let count = self.resources.query_pools.get(&pool).map_or(u32::MAX, |it| it.count);
        let end = end.saturating_add(self.most_views - 1).min(count);
        match self.written.set.signals.last_mut() {
            Some(Signal::Queries(last, range))
                if *last == pool && (range.start..=range.end).contains(&start) =>
            {
                range.end = range.end.max(end)
            }
            _ => self.written.set.signals.push(Signal::Queries(pool, start..end)),
        }
    }

    fn copy_queries(&mut self, &QueryCopy { pool, count, to, stride, flags }: &QueryCopy) {
        let Some(pool) = self.resources.query_pools.get(&pool) else {
            return self.written.tainted(to, vk::WHOLE_SIZE, Taint::Volatile);
        };
        let Some(last) = count.min(pool.count).checked_sub(1).map(u64::from) else { return };
        let each = pool.bytes_of_each(flags);
        let size = last.saturating_mul(stride).saturating_add(each);
        match (pool.is_volatile(flags), last > 0 && stride > each) {
            (false, false) => self.written.whole(to, size),
            (false, true) => self.written.possible(to, size),
            (true, false) => self.written.tainted(to, size, Taint::Volatile),
            // The gaps may hold results.
            (true, true) => {
                for skipped in (0..=last).map(|index| index.saturating_mul(stride)) {
                    let place = match to {
                        Place::Buffer(it, at) => Place::Buffer(it, at.saturating_add(skipped)),
                        Place::Address(at) => Place::Address(at.saturating_add(skipped)),
                    };
                    self.written.tainted(place, each, Taint::Volatile);
                }
            }
        }
    }

    fn copy_image(&mut self, copy: &ImageCopy) {
        let image = self.resources.image(copy.image).filter(|_| !copy.is_rotated);
        match image.and_then(|image| copy.texels.size(image.shape)) {
            Some((size, true)) => self.written.whole(copy.to, size),
            Some((size, false)) => self.written.possible(copy.to, size),
            None => self.written.possible(copy.to, vk::WHOLE_SIZE),
        }
    }
}
