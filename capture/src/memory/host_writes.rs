//! Finds the host's writes, records them, and passes them on to the device.

use std::ops::Range;

use ash::vk;
use vkpin_driver::{BLOCK, Span, Spans, diff};
use vkpin_format::ObjectId;

use super::allocations::Allocations;
use super::layout::{Access, Resources};
use super::ledger::Ledger;
use super::recorder::Recorder;
use crate::thread::ThreadState;

/// Where that is safe, so many unchanged bytes are stored in place of starting a new run.
const JOINED_GAP: usize = 8;
/// That of a timestamp.
const WORD: usize = 8;

/// Bytes that the host seems to have left alone may be other bytes in a replay, or under an image in the driver.
/// So there it is taken to have written whole words, or the whole block if all is like that, except for what
/// the work in flight may be writing.
fn widen(
    runs: &mut Vec<Range<usize>>,
    block: Span,
    (ledger, resources): (&Ledger, &Resources),
    in_flight: &Spans,
) {
    // In a block that images share, only the one that was written has lost its contents.
    let mut images = resources.overlapping(block.bytes()).filter(|it| it.access == Access::Tiled);
    let is_all_alike = (ledger.tiled.contains(block)
        && images.all(|it| block.within(it.range()) == block))
        || (ledger.unsteady.contains(block) && !ledger.tiled.overlaps(block));
    if in_flight.is_empty() && block.size() == BLOCK && is_all_alike {
        return runs.splice(.., [block.bytes()]).for_each(drop);
    }
    let mut widened = Spans::default();
    for run in runs.drain(..) {
        let words = block.within(run.start / WORD * WORD..run.end.next_multiple_of(WORD));
        widened.extend(ledger.unsteady.inside(words).flat_map(|it| in_flight.outside(it)));
        widened.insert(block.within(run));
    }
    runs.extend(widened.iter().map(Span::bytes));
}

impl Allocations {
    /// The pointer for the application; `None` if the driver is to answer.
    pub fn map(
        &mut self,
        memory: vk::DeviceMemory,
        range: Range<usize>,
        thread: &mut ThreadState,
    ) -> Option<*mut u8> {
        let id = *self.ids.get(&memory)?;
        self.follow(id, thread)?;
        if let Some(outsiders) = self.shared.get(&id) {
            outsiders.add();
        }
        let mirror = self.by_id.get(&id)?.mirror.as_ref()?;
        mirror.shadow.iter().for_each(|shadow| self.shadows.set_mapped(shadow, range.clone()));
        Some(mirror.host().as_ptr().wrapping_add(range.start))
    }

    /// False if the mapping was the driver's own. The mirror stays, so that mapping again costs nothing.
    pub fn unmap(&mut self, memory: vk::DeviceMemory, thread: &mut ThreadState) -> bool {
        let Some(&id) = self.ids.get(&memory) else { return false };
        self.push_one(id, thread);
        let mirror = self.by_id.get(&id).and_then(|it| it.mirror.as_ref());
        mirror.iter().flat_map(|it| &it.shadow).for_each(|it| self.shadows.set_mapped(it, 0..0));
        mirror.is_some()
    }

    /// Passes on what the host has written to one shadow.
    pub(super) fn push_one(&mut self, id: ObjectId, thread: &mut ThreadState) {
        if let Some(shadow) = self.by_id.get(&id).and_then(|it| it.mirror.as_ref()?.shadow.as_ref())
        {
            let written = self.shadows.take_written(Some(shadow));
            self.push_spans(&written, thread);
        }
    }

    /// For when the device may be about to read memory.
    pub fn push(&mut self, thread: &mut ThreadState) {
        for (id, outsiders) in Vec::from_iter(self.shared.iter().map(|(&id, it)| (id, it.clone())))
        {
            if !outsiders.are_there() {
                self.by_id.entry(id).and_modify(|allocation| allocation.is_followed = false);
                self.set_addressed(self.looker.clip(Span::all_of(id)), false, thread);
            } else if self.follow(id, thread).is_some() {
                self.push_shared(id, thread);
            } else {
                outsiders.note(thread);
            }
        }
        let written = self.shadows.take_written(None);
        self.push_spans(&written, thread);
    }

    /// Without a shadow, a change is the host's for certain only where no work in flight can write.
    fn push_shared(&mut self, id: ObjectId, thread: &mut ThreadState) {
        let all = self.looker.clip(Span::all_of(id));
        let mut in_flight = self.looker.in_flight(all);
        let quiet = Vec::from_iter(in_flight.outside(all));
        self.looker
            .covering(all)
            .flat_map(|plan| plan.whole.inside(all))
            .for_each(|it| in_flight.remove(it));
        let sight = self.looker.read(&in_flight);
        self.owe(&sight, thread);
        self.push_spans(&quiet, thread);
    }

    /// `spans` are in rising order.
    fn push_spans(&mut self, spans: &[Span], thread: &mut ThreadState) {
        let mut runs = Vec::new();
        for spans in spans.chunk_by(|one, next| one.memory == next.memory) {
            let id = spans[0].memory;
            let Some(allocation) = self.by_id.get(&id) else { continue };
            let Some(mirror) = &allocation.mirror else { continue };
            let (host, mut recorder, has_taint) =
                (mirror.host(), Recorder::new(id), self.writes.has_taint());
            if mirror.shadow.is_none() {
                mirror.real.invalidate(spans.iter().map(|span| span.bytes()));
            }
            let is_busy = self.looker.is_in_flight(Span::all_of(id));
            let mut blocks = spans.iter().flat_map(|span| span.by_block()).peekable();
            while let Some(block) = blocks.next() {
                let is_quiet = !is_busy || !self.looker.is_in_flight(block);
                let is_plain =
                    !self.ledger.unsteady.overlaps(block) && !self.ledger.tiled.overlaps(block);
                let in_flight = if is_quiet || is_plain {
                    Spans::default()
                } else {
                    self.looker.in_flight(block)
                };
                let gap = if is_quiet && is_plain { JOINED_GAP } else { 0 };
                let Some(reference) = self.looker.reference_mut(id) else { break };
                runs.clear();
                reference.catch_up(
                    block.bytes(),
                    host.part(block.start, block.size()),
                    |at, mask| diff::add_runs(&mut runs, at, mask, gap),
                );
                if runs.is_empty() {
                    continue;
                }
                // In time for the next block: this one's write to the driver's mapping is going to fault.
                if let Some(next) = blocks.peek().filter(|next| next.start != block.end) {
                    diff::prefetch(host.as_ptr().wrapping_add(next.start), next.size());
                    reference.prefetch(next.start / BLOCK);
                }
                if !is_plain {
                    widen(&mut runs, block, (&self.ledger, &allocation.resources), &in_flight);
                    runs.iter()
                        .for_each(|run| self.ledger.unsteady.remove(block.within(run.clone())));
                }
                let start = runs[0].start;
                let hull = reference.bytes(start..runs[runs.len() - 1].end);
                let written =
                    runs.iter().map(|run| (run.start, &hull[run.start - start..run.end - start]));
                written.clone().for_each(|(offset, bytes)| recorder.add(thread, offset, bytes));
                if mirror.shadow.is_some() {
                    mirror.real.write(written);
                }
                for run in runs.iter().filter(|_| has_taint) {
                    self.writes
                        .note_host_write(allocation.handle, run.start as u64..run.end as u64);
                }
                self.looker.note_host_wrote(id, &runs);
            }
            recorder.finish(thread);
        }
    }
}
