//! The device looks: it copies small and exact ranges into cached memory, and scans large ones for changed blocks.

use std::cell::OnceCell;
use std::collections::VecDeque;

use ash::prelude::VkResult;
use ash::vk;

use super::context::Context;
use super::pending::{Layout, Pending, Window};
use super::plan::Plan;
use super::scan::{Dispatch, MOST_BLOCKS, Pipeline, Route, VECTOR, WINDOW_RECORD};
use super::slots::{HEADER, Slot, Slots, Word};
use super::tables::{ENTRY, Table, Tables};
use super::watched::{Watched, WatchedById};
use crate::alias::Alias;
use crate::shared_bytes::{BLOCK, SharedBytes};
use crate::spans::{Span, Spans, blocks_of};

/// If a batch may write no more than this, copying it all is cheaper than a scan.
const MOST_COPIED: usize = 256 << 10;
/// Every device lets a descriptor have so many bytes.
const WINDOW: usize = 128 << 20;
/// No device asks more of a descriptor's offset, or flushes in larger units.
const ALIGNMENT: usize = 256;
/// For how many changed blocks a scan has room: the first one, and later ones at least.
const FIRST_CAPACITY: usize = 16384;
const LEAST_CAPACITY: usize = 1024;
/// When looks in flight hold this much, further ones get little room.
const MOST_BUSY_BYTES: usize = 1 << 30;

/// What a look is prepared among.
pub struct Surroundings<'a> {
    pub context: &'a Context,
    pub watched: &'a mut WatchedById,
    pub addressed: &'a Spans,
    pub pending: &'a VecDeque<Pending>,
    pub slots: &'a mut Slots,
}

impl Surroundings<'_> {
    fn alias_of(&self, span: Span) -> Option<&Alias> {
        self.watched.get(&span.memory)?.alias(self.context)
    }

    fn table_of(&self, span: Span, queue: vk::Queue) -> Option<&Table> {
        table_of(self.watched.get(&span.memory)?, queue)
    }
}

pub struct Prepared {
    pub slot: Slot,
    pub commands: vk::CommandBuffer,
    pub layout: Layout,
    /// What the device cannot bring.
    pub doubts: Spans,
}

/// A plan, by how the device gets at each part.
#[derive(Default)]
struct Parts {
    copied: Spans,
    /// Whole blocks, or the vectors of an allocation's last one.
    scanned: Spans,
    /// It cannot.
    doubts: Spans,
    /// The route to an allocation that has an address.
    uses_addresses: bool,
}

#[derive(Default)]
pub struct ByDevice {
    /// By route.
    pipelines: [OnceCell<Option<Pipeline>>; 2],
    pub tables: Tables,
    /// About the most blocks that a recent scan found changed.
    peak: Option<usize>,
}

fn table_of(watched: &Watched, queue: vk::Queue) -> Option<&Table> {
    watched.tables.iter().find(|table| table.queue == queue)
}

impl ByDevice {
    /// Records a look for a queue of this family.
    pub fn prepare(
        &mut self,
        mut around: Surroundings,
        (queue, family): (vk::Queue, u32),
        plan: &Plan,
    ) -> VkResult<Prepared> {
        let parts = self.divide(&mut around, (queue, family), plan);
        self.record(&mut around, (queue, family), parts).or_else(|_| {
            // Without room, the look only tells when the host can read.
            let parts =
                Parts { doubts: plan.spans(around.addressed).collect(), ..Parts::default() };
            self.record(&mut around, (queue, family), parts)
        })
    }

    fn pipeline(&self, context: &Context, route: Route) -> Option<&Pipeline> {
        // SAFETY: the looker drops it when no look is in flight.
        let create = || unsafe { Pipeline::new(&context.device, route) }.ok();
        let is_possible = route == Route::Descriptor || context.get_address.is_some();
        is_possible.then(|| self.pipelines[route as usize].get_or_init(create).as_ref()).flatten()
    }

    fn divide(
        &mut self,
        around: &mut Surroundings,
        (queue, family): (vk::Queue, u32),
        plan: &Plan,
    ) -> Parts {
        let (context, addressed) = (around.context, around.addressed);
        let possible =
            || plan.possible.iter().chain(addressed.iter().take_while(|_| plan.through_pointers));
        let can_scan =
            |route| context.can_compute(family) && self.pipeline(context, route).is_some();
        // The batch uses few of the addressed buffers, so the application may free the others at any time.
        let uses_addresses =
            plan.through_pointers && !addressed.is_empty() && can_scan(Route::Address);
        let is_large = || possible().map(Span::size).sum::<usize>() > MOST_COPIED;
        let scans = (uses_addresses || is_large()) && can_scan(Route::Descriptor);

        let mut parts = Parts { uses_addresses, ..Parts::default() };
        let whole = plan.whole.iter().map(|span| (span, false));
        for (span, scans) in whole.chain(possible().map(|span| (span, scans))) {
            let Some(watched) = around.watched.get_mut(&span.memory) else { continue };
            let readable = watched.alias(context).map_or(0, |alias| alias.size);
            let mut scanned_end = 0;
            if scans
                && self.make_ready(context, (span, watched), queue, (around.pending, addressed))
            {
                scanned_end = readable / VECTOR * VECTOR;
                let blocks = blocks_of(&span.bytes());
                parts.scanned.insert(Span::new(
                    span.memory,
                    blocks.start * BLOCK..scanned_end.min(blocks.end * BLOCK),
                ));
            }
            parts.copied.insert(span.within(scanned_end..readable));
            parts.doubts.insert(span.within(readable..watched.size()));
        }
        for span in plan.whole.iter() {
            parts.scanned.remove(Span::new(
                span.memory,
                span.start.next_multiple_of(BLOCK)..span.end / BLOCK * BLOCK,
            ));
        }
        parts
    }

    /// Sees to it that an allocation has a true table for this queue. False if it can have none.
    fn make_ready(
        &mut self,
        context: &Context,
        (span, watched): (Span, &mut Watched),
        queue: vk::Queue,
        (pending, addressed): (&VecDeque<Pending>, &Spans),
    ) -> bool {
        let scanned_end = watched.alias(context).map_or(0, |alias| alias.size / VECTOR * VECTOR);
        let block_count = scanned_end.div_ceil(BLOCK);
        if block_count > 0
            && table_of(watched, queue).is_none()
            && let Some(mut table) = self.tables.allocate(context, queue, block_count)
        {
            let used = (0..block_count).filter(|&block| watched.reference.is_used(block));
            used.for_each(|block| table.outdate(block..block + 1));
            let all = Span::all_of(span.memory);
            for look in pending.iter().filter(|look| look.queue == queue) {
                look.plan
                    .inside(all, addressed)
                    .iter()
                    .for_each(|it| table.outdate(blocks_of(&it.bytes())));
            }
            watched.tables.push(table);
        }
        let Some(table) = watched.tables.iter_mut().find(|it| it.queue == queue) else {
            return false;
        };
        for block in std::mem::take(&mut table.outdated).into_iter().flatten() {
            let bytes = Span::new(span.memory, block * BLOCK..scanned_end.min((block + 1) * BLOCK));
            match pending.iter().any(|look| look.plan.overlaps(bytes, addressed)) {
                true => self.tables.spoil(table, block..block + 1),
                false => self.tables.renew(table, block, &watched.reference.bytes(bytes.bytes())),
            }
        }
        true
    }

    fn lay_out(&mut self, around: &Surroundings, parts: &Parts) -> (Layout, usize) {
        let (mut layout, mut block_count) = (Layout::default(), 0);
        for span in parts.scanned.iter() {
            let has_address = around.alias_of(span).is_some_and(|alias| alias.address.is_some());
            let route = if parts.uses_addresses && has_address {
                Route::Address
            } else {
                Route::Descriptor
            };
            for span in span.bytes().step_by(WINDOW).map(|start| span.within(start..start + WINDOW))
            {
                layout.scanned.push(Window { span, ordinal: block_count, route });
                block_count += span.size().div_ceil(BLOCK);
            }
        }
        if block_count > 0 {
            let expected = self.peak.map_or(FIRST_CAPACITY, |peak| LEAST_CAPACITY.max(2 * peak));
            let room = MOST_BUSY_BYTES
                .saturating_sub(around.slots.busy_bytes)
                .min(around.context.largest_descriptor);
            let wanted = expected + std::mem::take(&mut self.tables.spoilt);
            layout.capacity = wanted.min(block_count).min(room / BLOCK).max(1);
        }
        layout.windows_at = (HEADER + 4 * block_count).next_multiple_of(ALIGNMENT);
        layout.blocks_at =
            (layout.windows_at + WINDOW_RECORD * layout.scanned.len()).next_multiple_of(ALIGNMENT);
        let mut size = layout.blocks_at + layout.capacity * BLOCK;
        for span in parts.copied.iter() {
            layout.copies.push((span, size));
            size += span.size().next_multiple_of(16);
        }
        (layout, size)
    }

    fn record(
        &mut self,
        around: &mut Surroundings,
        (queue, family): (vk::Queue, u32),
        parts: Parts,
    ) -> VkResult<Prepared> {
        let (layout, size) = self.lay_out(around, &parts);
        let mut slot = around.slots.take(around.context, family, size)?;
        let described =
            layout.scanned.iter().filter(|it| it.route == Route::Descriptor).map(|it| it.span);
        slot.reads.extend(described.chain(parts.copied.iter()).map(|span| span.memory));
        slot.reads.sort_unstable();
        slot.reads.dedup();
        match self.record_in(&mut slot, around, queue, &layout) {
            Ok(commands) => Ok(Prepared { slot, commands, layout, doubts: parts.doubts }),
            Err(error) => {
                around.slots.give_back(slot);
                Err(error)
            }
        }
    }

    /// Also puts the record of each window in the slot's buffer.
    fn dispatches(
        &self,
        slot: &Slot,
        around: &Surroundings,
        queue: vk::Queue,
        layout: &Layout,
    ) -> Vec<Dispatch> {
        let describe = |buffer, offset: usize, size: usize| vk::DescriptorBufferInfo {
            buffer,
            offset: offset as u64,
            range: size as u64,
        };
        let (staging, mut dispatches) = (slot.buffer(), Vec::<Dispatch>::new());
        let mut records = vec![[0_u32; WINDOW_RECORD / 4]; layout.scanned.len()];
        for (index, &Window { span, ordinal, route }) in layout.scanned.iter().enumerate() {
            let Some((alias, table)) = around.alias_of(span).zip(around.table_of(span, queue))
            else {
                continue;
            };
            let (table_buffer, blocks) =
                (self.tables.buffer_of(table), span.size().div_ceil(BLOCK));
            let (vectors, entry) = (span.size() / VECTOR, table.entry_of(span.start / BLOCK));
            let address = alias.address.map_or(0, |address| address.0 as usize + span.start);
            records[index] =
                [address, address >> 32, ordinal, vectors, entry, 0].map(|it| it as u32);
            if let Some(last) = dispatches.last_mut()
                && (last.route, route, last.buffers[1].buffer)
                    == (Route::Address, Route::Address, table_buffer)
                && last.pass[4] as usize == index
                && last.pass[0] as usize + blocks <= MOST_BLOCKS
            {
                last.pass[0] += blocks as u32;
                last.pass[4] += 1;
                continue;
            }
            let (source, [first, second]) = match route {
                Route::Descriptor => {
                    (describe(alias.buffer, span.start, span.size()), [vectors, entry])
                }
                Route::Address => (
                    describe(staging, layout.windows_at, layout.blocks_at - layout.windows_at),
                    [index, index + 1],
                ),
            };
            let buffers = [
                source,
                describe(table_buffer, 0, 0).range(vk::WHOLE_SIZE),
                describe(staging, 0, layout.windows_at),
                describe(staging, layout.blocks_at, layout.capacity * BLOCK),
            ];
            let pass = [blocks, ordinal, layout.capacity, first, second].map(|it| it as u32);
            dispatches.push(Dispatch { route, buffers, pass });
        }
        slot.mapping().write(std::iter::once((layout.windows_at, bytemuck::cast_slice(&records))));
        dispatches
    }

    fn record_in(
        &self,
        slot: &mut Slot,
        around: &Surroundings,
        queue: vk::Queue,
        layout: &Layout,
    ) -> VkResult<vk::CommandBuffer> {
        let (staging, dispatches) = (slot.buffer(), self.dispatches(slot, around, queue, layout));
        let pipeline = |route| self.pipeline(around.context, route);
        // SAFETY: the slot is not in flight, and each range was cut to its buffer.
        unsafe {
            let sets = dispatches.first().and_then(|first| pipeline(first.route));
            let sets = sets
                .map(|it| it.describe(&mut slot.descriptors, &dispatches))
                .transpose()?
                .unwrap_or_default();
            slot.commands.record(|device, commands| {
                // A copy changes the reference behind the table's back, and the next scan may run before the host knows.
                for &(span, _) in &layout.copies {
                    let Some(table) = around.table_of(span, queue) else { continue };
                    let blocks = table.clip(blocks_of(&span.bytes()));
                    let [offset, size] =
                        [table.entry_of(blocks.start), blocks.len()].map(|it| (it * ENTRY) as u64);
                    if size > 0 {
                        device.cmd_fill_buffer(
                            commands,
                            self.tables.buffer_of(table),
                            offset,
                            size,
                            u32::MAX,
                        );
                    }
                }
                Slot::record_word(device, commands, staging, Word::Started);
                for &(span, at) in &layout.copies {
                    let [src_offset, dst_offset, size] =
                        [span.start, at, span.size()].map(|it| it as u64);
                    if let Some(alias) = around.alias_of(span) {
                        device.cmd_copy_buffer(
                            commands,
                            alias.buffer,
                            staging,
                            &[vk::BufferCopy { src_offset, dst_offset, size }],
                        );
                    }
                }
                for route in [Route::Descriptor, Route::Address] {
                    let mut own = dispatches
                        .iter()
                        .zip(sets.iter().copied())
                        .filter(|it| it.0.route == route)
                        .peekable();
                    own.peek()
                        .and_then(|_| pipeline(route))
                        .into_iter()
                        .for_each(|it| it.record(commands, &mut own));
                }
                Slot::record_word(device, commands, staging, Word::Done);
            })
        }
    }

    /// Gives `each` what a finished look has brought, block by block, with no bytes for a block that found no room.
    pub fn deliver(
        &mut self,
        slot: &Slot,
        layout: &Layout,
        mut each: impl FnMut(Span, Option<SharedBytes>),
    ) {
        let (mapping, staging) = (slot.mapping(), slot.mapping().bytes());
        mapping.invalidate(layout.copies.iter().map(|&(span, at)| at..at + span.size()));
        for &(span, at) in &layout.copies {
            span.by_block()
                .for_each(|it| each(it, Some(staging.part(at + it.start - span.start, it.size()))));
        }
        let Some(last) = layout.scanned.last() else { return };
        let count =
            (slot.word(Word::Count) as usize).min(last.ordinal + last.span.size().div_ceil(BLOCK));
        self.peak = Some(count.max(self.peak.unwrap_or(0) * 63 / 64));
        mapping.invalidate(Some(0..layout.blocks_at + count.min(layout.capacity) * BLOCK));
        let mut ordinals = vec![0_u32; count];
        staging.read(HEADER, bytemuck::cast_slice_mut(&mut ordinals));
        let mut listed = Vec::from_iter(ordinals.into_iter().map(|it| it as usize).zip(0..));
        listed.sort_unstable();
        for (ordinal, position) in listed {
            let window =
                layout.scanned[layout.scanned.partition_point(|it| it.ordinal <= ordinal) - 1];
            let start = window.span.start + (ordinal - window.ordinal) * BLOCK;
            let block = window.span.within(start..start + BLOCK);
            let copy = (position < layout.capacity)
                .then(|| staging.part(layout.blocks_at + position * BLOCK, block.size()));
            each(block, copy);
        }
    }
}
