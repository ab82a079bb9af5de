//! The device looks: it copies small and exact ranges into cached memory, and scans large ones for changed blocks.

use std::cell::OnceCell;
use std::collections::VecDeque;

use ash::prelude::VkResult;
use ash::vk;

use super::context::Context;
use super::pending::{Layout, Pending};
use super::plan::Plan;
use super::scan::{Dispatch, Pipeline};
use super::slots::{HEADER, Slot, Slots, Word};
use super::tables::{ENTRY, Table, Tables};
use super::watched::{Watched, WatchedById};
use crate::shared_bytes::{BLOCK, SharedBytes};
use crate::spans::{Span, Spans, blocks_of};

/// If a batch may write no more than this, copying it all is cheaper than a scan.
const MOST_COPIED: usize = 256 << 10;
/// Every device lets a descriptor have so many bytes.
const WINDOW: usize = 128 << 20;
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

pub struct Prepared {
    pub slot: Slot,
    pub commands: vk::CommandBuffer,
    pub layout: Layout,
    /// What the device cannot bring.
    pub doubts: Spans,
}

#[derive(Default)]
pub struct ByDevice {
    pipeline: OnceCell<Option<Pipeline>>,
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
        let (copied, scanned, doubts) = self.divide(&mut around, (queue, family), plan);
        self.record(&mut around, (queue, family), [&copied, &scanned], doubts).or_else(|_| {
            // Without room, the look only tells when the host can read.
            let (nothing, all) = (Spans::default(), plan.spans(around.addressed).collect());
            self.record(&mut around, (queue, family), [&nothing; 2], all)
        })
    }

    /// What is to be copied, the blocks that are to be scanned, and what can be neither.
    fn divide(
        &mut self,
        around: &mut Surroundings,
        (queue, family): (vk::Queue, u32),
        plan: &Plan,
    ) -> (Spans, Spans, Spans) {
        let (context, addressed) = (around.context, around.addressed);
        let possible =
            || plan.possible.iter().chain(addressed.iter().take_while(|_| plan.through_pointers));
        // SAFETY: the looker drops it when no look is in flight.
        let create = || unsafe { Pipeline::new(&context.device) }.ok();
        let scans = possible().map(Span::size).sum::<usize>() > MOST_COPIED
            && context.can_compute(family)
            && self.pipeline.get_or_init(create).is_some();

        let (mut copied, mut scanned, mut doubts) = <(Spans, Spans, Spans)>::default();
        let whole = plan.whole.iter().map(|span| (span, false));
        for (span, scans) in whole.chain(possible().map(|span| (span, scans))) {
            let Some(watched) = around.watched.get_mut(&span.memory) else { continue };
            let readable = watched.alias(context).map_or(0, |alias| alias.size);
            let mut scanned_end = 0;
            if scans
                && self.make_ready(context, (span, watched), queue, (around.pending, addressed))
            {
                scanned_end = readable / BLOCK * BLOCK;
                let blocks = blocks_of(&span.bytes());
                scanned.insert(Span::new(
                    span.memory,
                    blocks.start * BLOCK..scanned_end.min(blocks.end * BLOCK),
                ));
            }
            copied.insert(span.within(scanned_end..readable));
            doubts.insert(span.within(readable..watched.size()));
        }
        for span in plan.whole.iter() {
            scanned.remove(Span::new(
                span.memory,
                span.start.next_multiple_of(BLOCK)..span.end / BLOCK * BLOCK,
            ));
        }
        (copied, scanned, doubts)
    }

    /// Sees to it that an allocation has a true table for this queue. False if it can have none.
    fn make_ready(
        &mut self,
        context: &Context,
        (span, watched): (Span, &mut Watched),
        queue: vk::Queue,
        (pending, addressed): (&VecDeque<Pending>, &Spans),
    ) -> bool {
        let block_count = watched.alias(context).map_or(0, |alias| alias.size / BLOCK);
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
            let bytes = Span::new(span.memory, block * BLOCK..(block + 1) * BLOCK);
            match pending.iter().any(|look| look.plan.overlaps(bytes, addressed)) {
                true => self.tables.spoil(table, block..block + 1),
                false => self.tables.renew(table, block, watched.reference.bytes()),
            }
        }
        true
    }

    fn lay_out(
        &mut self,
        around: &Surroundings,
        [copied, scanned]: [&Spans; 2],
    ) -> (Layout, usize) {
        let (mut layout, mut block_count) = (Layout::default(), 0);
        for span in scanned.iter() {
            for start in span.bytes().step_by(WINDOW) {
                let window = span.within(start..start + WINDOW);
                layout.scanned.push((window, block_count));
                block_count += window.size() / BLOCK;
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
        layout.blocks_at = (HEADER + 4 * block_count).next_multiple_of(256);
        let mut size = layout.blocks_at + layout.capacity * BLOCK;
        for span in copied.iter() {
            layout.copies.push((span, size));
            size += span.size().next_multiple_of(16);
        }
        (layout, size)
    }

    fn record(
        &mut self,
        around: &mut Surroundings,
        (queue, family): (vk::Queue, u32),
        spans: [&Spans; 2],
        doubts: Spans,
    ) -> VkResult<Prepared> {
        let (layout, size) = self.lay_out(around, spans);
        let mut slot = around.slots.take(around.context, family, size)?;
        slot.reads.extend(spans.into_iter().flat_map(Spans::iter).map(|span| span.memory));
        slot.reads.sort_unstable();
        slot.reads.dedup();
        match self.record_in(&mut slot, around, queue, &layout) {
            Ok(commands) => Ok(Prepared { slot, commands, layout, doubts }),
            Err(error) => {
                around.slots.give_back(slot);
                Err(error)
            }
        }
    }

    fn record_in(
        &self,
        slot: &mut Slot,
        around: &Surroundings,
        queue: vk::Queue,
        layout: &Layout,
    ) -> VkResult<vk::CommandBuffer> {
        let staging = slot.buffer();
        let parts_of = |span: Span| {
            let watched = around.watched.get(&span.memory)?;
            Some((watched.alias(around.context)?.buffer, table_of(watched, queue)))
        };
        let describe = |buffer, offset: usize, size: usize| vk::DescriptorBufferInfo {
            buffer,
            offset: offset as u64,
            range: size as u64,
        };
        let dispatches = Vec::from_iter(layout.scanned.iter().filter_map(|&(span, ordinal)| {
            let (alias, Some(table)) = parts_of(span)? else { return None };
            let buffers = [
                describe(alias, span.start, span.size()),
                describe(self.tables.buffer_of(table), 0, 0).range(vk::WHOLE_SIZE),
                describe(staging, 0, layout.blocks_at),
                describe(staging, layout.blocks_at, layout.capacity * BLOCK),
            ];
            let region =
                [span.size() / BLOCK, table.entry_of(span.start / BLOCK), ordinal, layout.capacity];
            Some(Dispatch { buffers, region: region.map(|number| number as u32) })
        }));
        let pipeline =
            self.pipeline.get().and_then(Option::as_ref).filter(|_| !dispatches.is_empty());
        // SAFETY: the slot is not in flight, and each range was cut to its buffer.
        unsafe {
            let sets =
                pipeline.map(|it| it.describe(&mut slot.descriptors, &dispatches)).transpose()?;
            slot.commands.record(|device, commands| {
                // A copy changes the reference behind the table's back, and the next scan may run before the host knows.
                for (span, _) in &layout.copies {
                    let Some((_, Some(table))) = parts_of(*span) else { continue };
                    let blocks = table.clip(blocks_of(&span.bytes()));
                    let (offset, size) =
                        (table.entry_of(blocks.start) * ENTRY, blocks.len() * ENTRY);
                    if size > 0 {
                        device.cmd_fill_buffer(
                            commands,
                            self.tables.buffer_of(table),
                            offset as u64,
                            size as u64,
                            u32::MAX,
                        );
                    }
                }
                Slot::record_word(device, commands, staging, Word::Started);
                for &(span, at) in &layout.copies {
                    let [src_offset, dst_offset, size] =
                        [span.start, at, span.size()].map(|it| it as u64);
                    if let Some((alias, _)) = parts_of(span) {
                        device.cmd_copy_buffer(
                            commands,
                            alias,
                            staging,
                            &[vk::BufferCopy { src_offset, dst_offset, size }],
                        );
                    }
                }
                pipeline
                    .zip(sets)
                    .into_iter()
                    .for_each(|(it, sets)| it.record(commands, &dispatches, &sets));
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
        let Some(&(last, last_ordinal)) = layout.scanned.last() else { return };
        let count = (slot.word(Word::Count) as usize).min(last_ordinal + last.size() / BLOCK);
        self.peak = Some(count.max(self.peak.unwrap_or(0) * 63 / 64));
        mapping.invalidate(Some(0..layout.blocks_at + count.min(layout.capacity) * BLOCK));
        let mut ordinals = vec![0_u32; count];
        staging.read(HEADER, bytemuck::cast_slice_mut(&mut ordinals));
        let mut listed = Vec::from_iter(ordinals.into_iter().map(|it| it as usize).zip(0..));
        listed.sort_unstable();
        for (ordinal, position) in listed {
            let (window, first) =
                layout.scanned[layout.scanned.partition_point(|it| it.1 <= ordinal) - 1];
            let start = window.start + (ordinal - first) * BLOCK;
            let block = window.within(start..start + BLOCK);
            let copy = (position < layout.capacity)
                .then(|| staging.part(layout.blocks_at + position * BLOCK, block.size()));
            each(block, copy);
        }
    }
}
