//! The looks of one device, from their beginning until they have finished.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use ash::prelude::VkResult;
use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{LookNumber, ObjectId};

use super::by_device::{ByDevice, Prepared, Surroundings};
use super::by_host::ByHost;
use super::context::Context;
use super::gate::Gate;
use super::gated_signals::GatedSignals;
use super::pending::{BlockKey, Pending, Sighting, Snapshot};
use super::plan::Plan;
use super::reference::Reference;
use super::slots::{HEADER, Progress, Slot, Slots, Word};
use super::watched::{Watched, WatchedById};
use crate::alias::Origin;
use crate::mapping::Mapping;
use crate::own_commands::Marker;
use crate::shared_bytes::BLOCK;
use crate::spans::{Span, Spans};
use crate::watch::Kernel;

/// What is to be submitted with a batch, for its look.
#[derive(Clone, Copy)]
pub struct Begun {
    pub number: LookNumber,
    /// A timeline semaphore and its value, to be waited for before the batch.
    pub gate: Option<(vk::Semaphore, u64)>,
    /// To be the last of the batch.
    pub commands: vk::CommandBuffer,
    /// To be signalled after it.
    pub fence: vk::Fence,
}

/// An allocation that was freed while a look in flight was still to read it.
struct Lingering {
    memory: ObjectId,
    watched: Watched,
    free: Box<dyn FnOnce() + Send>,
}

pub struct Looker {
    pub(super) pending: VecDeque<Pending>,
    pub(super) slots: Slots,
    pub(super) by_device: ByDevice,
    // This comes before the mappings, since it watches their pages.
    pub(super) by_host: Option<(ByHost, Gate)>,
    pub(super) watched: WatchedById,
    /// What a store through a pointer can reach.
    pub(super) addressed: Spans,
    /// How many snapshots that have not been merged hold a part of each block.
    pub(super) taken_blocks: FxHashMap<BlockKey, u32>,
    lingering: Vec<Lingering>,
    /// Some thread calls [`take_finished`](Self::take_finished) for as long as the gate is closed.
    has_gatekeeper: bool,
    /// A fence has reported `VK_ERROR_DEVICE_LOST`, perhaps to nobody else.
    pub is_device_lost: bool,
    context: Context,
}

impl Looker {
    /// With a gate the host looks, and asks `kernel` about all but so few bytes.
    ///
    /// The result must be given to [`close`](Self::close) or forgotten, unless no look was ever begun.
    pub fn new(
        context: Context,
        gate: Option<Gate>,
        (kernel, smallest_asked): (Option<Arc<Kernel>>, usize),
    ) -> Self {
        let (pending, slots, by_device, watched, addressed, taken_blocks, lingering) =
            Default::default();
        Self {
            pending,
            slots,
            by_device,
            by_host: gate.map(|gate| (ByHost::new(kernel, smallest_asked), gate)),
            watched,
            addressed,
            taken_blocks,
            lingering,
            has_gatekeeper: false,
            is_device_lost: false,
            context,
        }
    }

    pub fn is_by_host(&self) -> bool {
        self.by_host.is_some()
    }

    /// Begins to keep a reference of an allocation, as zeros. False if there is no room for that.
    ///
    /// # Safety
    /// The mapping is of such an allocation of this device, which is freed only through [`forget`](Self::forget).
    pub unsafe fn watch(
        &mut self,
        memory: ObjectId,
        mapping: Arc<Mapping>,
        origin: Origin,
    ) -> bool {
        self.watched.contains_key(&memory)
            || Watched::new(mapping, origin).map(|it| self.watched.insert(memory, it)).is_some()
    }

    pub fn reference(&self, memory: ObjectId) -> Option<&Reference> {
        self.watched.get(&memory).map(|watched| &watched.reference)
    }

    /// From now on each change in this allocation has the old bytes.
    pub fn keep_old_bytes(&mut self, memory: ObjectId) {
        self.watched.get_mut(&memory).into_iter().for_each(|it| it.reference.keeps_old = true);
    }

    /// From now on the device may write the allocation through other pages than those of its mapping.
    pub fn note_other_mapping(&mut self, memory: ObjectId) {
        self.watched.get_mut(&memory).into_iter().for_each(|it| it.has_other_mappings = true);
        self.by_host.iter_mut().for_each(|(by_host, _)| by_host.forget(memory));
    }

    pub fn addressed(&self) -> &Spans {
        &self.addressed
    }

    /// The part of `span` that lies in a watched allocation.
    pub fn clip(&self, span: Span) -> Span {
        span.within(0..self.watched.get(&span.memory).map_or(0, Watched::size))
    }

    pub fn set_addressed(&mut self, span: Span, is_addressed: bool) {
        let span = self.clip(span);
        if is_addressed {
            self.addressed.insert(span)
        } else {
            self.addressed.remove(span)
        }
        self.by_host.iter_mut().for_each(|(by_host, _)| by_host.note_addressed_changed());
    }

    fn slots(&mut self) -> impl Iterator<Item = &mut Slot> {
        let finishing = self.slots.finishing.iter_mut().map(|(_, slot)| slot);
        self.pending.iter_mut().map(|look| &mut look.slot).chain(finishing)
    }

    fn slots_reading(&mut self, memory: ObjectId) -> impl Iterator<Item = &mut Slot> {
        self.slots()
            .filter(move |slot| slot.reads.binary_search(&memory).is_ok() && slot.is_in_flight())
    }

    /// What to wait for before freeing an allocation, so that its addresses are free at once, as they are without us.
    pub fn readers_of(&mut self, memory: ObjectId) -> Readers {
        self.pending.iter_mut().for_each(|look| look.call_off(memory));
        let slots = Vec::from_iter(self.slots_reading(memory));
        let is_hopeless = slots.iter().any(|slot| slot.is_stuck);
        Readers(slots.iter().filter(|_| !is_hopeless).filter_map(|it| it.marker()).collect())
    }

    /// What to wait for until all that the device has been given is in the mappings, unless that was tried in vain.
    pub fn writers(&self) -> Readers {
        let writers = self.pending.iter().filter(|look| !look.plan.is_empty(&self.addressed));
        Readers(writers.filter(|it| !it.slot.is_stuck).filter_map(|it| it.slot.marker()).collect())
    }

    /// None of the pending looks is to be waited for again: its work may be waiting for the host.
    pub fn give_up_on_all(&mut self) {
        self.pending.iter_mut().for_each(|look| look.slot.is_stuck = true);
    }

    /// Stops watching an allocation that is to be freed. If a look in flight is still to read it, this returns
    /// false, and what `free_later` gives is called once that is over.
    pub fn forget(
        &mut self,
        memory: ObjectId,
        free_later: impl FnOnce() -> Box<dyn FnOnce() + Send>,
    ) -> bool {
        if self.addressed.overlaps(Span::all_of(memory)) {
            self.set_addressed(Span::all_of(memory), false);
        }
        self.by_host.iter_mut().for_each(|(by_host, _)| by_host.forget(memory));
        let Some(watched) = self.watched.remove(&memory) else { return true };
        self.pending.iter_mut().for_each(|look| look.call_off(memory));
        let is_read = self.slots_reading(memory).map(|slot| slot.is_stuck = true).count() > 0;
        match is_read {
            true => self.lingering.push(Lingering { memory, watched, free: free_later() }),
            false => self.release(watched),
        }
        !is_read
    }

    fn release(&mut self, watched: Watched) {
        watched.tables.into_iter().for_each(|table| self.by_device.tables.free(table));
    }

    /// Frees the allocations whose last look has been merged. So a replay has their addresses back in time.
    pub fn free_lingering(&mut self) {
        for lingering in std::mem::take(&mut self.lingering) {
            let is_unmerged =
                self.pending.iter().any(|it| it.slot.reads.contains(&lingering.memory));
            if is_unmerged || self.slots_reading(lingering.memory).next().is_some() {
                self.lingering.push(lingering);
            } else {
                self.release(lingering.watched);
                (lingering.free)();
            }
        }
    }

    /// Without one the gate stays open, and the host may see later work in a look.
    pub fn set_gatekeeper(&mut self, has_gatekeeper: bool) {
        self.has_gatekeeper = has_gatekeeper;
        if let Some((_, gate)) =
            self.by_host.as_mut().filter(|it| !has_gatekeeper && it.1.is_closed())
        {
            gate.open_to(LookNumber(u64::MAX));
            self.pending.iter_mut().for_each(|look| look.is_entangled = true);
        }
    }

    pub fn is_gate_closed(&self) -> bool {
        self.by_host.as_ref().is_some_and(|(_, gate)| gate.is_closed())
    }

    /// Without a gate it delays nothing.
    pub fn gated_signals(&self) -> Arc<GatedSignals> {
        self.by_host.as_ref().map(|(_, gate)| Arc::clone(&gate.signals)).unwrap_or_default()
    }

    /// Prepares a look, which [`end_submission`](Self::end_submission) must be told of. Its `number` is higher
    /// than all before.
    ///
    /// # Safety
    /// `queue` is one of this device's, of that family.
    pub unsafe fn begin(
        &mut self,
        number: LookNumber,
        (queue, family): (vk::Queue, u32),
        mut plan: Plan,
    ) -> VkResult<Begun> {
        for spans in [&mut plan.whole, &mut plan.possible] {
            if spans.iter().any(|span| self.clip(span) != span) {
                *spans = spans.iter().map(|span| self.clip(span)).collect();
            }
        }
        self.free_lingering();
        let is_empty = plan.is_empty(&self.addressed);
        let (mut gate, mut is_entangled) = (None, false);
        let (slot, commands, sighting, doubts) = if self.is_by_host() || is_empty {
            let (slot, commands) = self.mark_only(family)?;
            (gate, is_entangled) = self.hold_back(is_empty);
            let sighting =
                if is_empty { Sighting::Taken(Snapshot::default()) } else { Sighting::ByHost };
            (slot, commands, sighting, Spans::default())
        } else {
            let Self { context, watched, addressed, pending, slots, by_device, .. } = self;
            let around = Surroundings { context, watched, addressed, pending, slots };
            let Prepared { slot, commands, layout, doubts } =
                by_device.prepare(around, (queue, family), &plan)?;
            (slot, commands, Sighting::ByDevice(layout), doubts)
        };
        for other in self
            .pending
            .iter_mut()
            .filter(|it| it.queue != queue && it.plan.meets(&plan, &self.addressed))
        {
            (other.is_entangled, is_entangled) = (true, true);
        }
        let (fence, overwritten) = (slot.commands.marker().fence(), Default::default());
        self.pending.push_back(Pending {
            number,
            queue,
            plan,
            slot,
            sighting,
            overwritten,
            doubts,
            is_entangled,
            called_off: Vec::new(),
        });
        Ok(Begun { number, gate, commands, fence })
    }

    /// Commands that only tell when the batch is done.
    fn mark_only(&mut self, family: u32) -> VkResult<(Slot, vk::CommandBuffer)> {
        let mut slot = self.slots.take(&self.context, family, HEADER)?;
        let buffer = slot.buffer();
        // SAFETY: the slot is not in flight.
        match unsafe {
            slot.commands.record(|device, it| Slot::record_word(device, it, buffer, Word::Done))
        } {
            Ok(commands) => Ok((slot, commands)),
            Err(error) => {
                self.slots.give_back(slot);
                Err(error)
            }
        }
    }

    /// What a batch must wait for, unless it `is_harmless`, so that the host sees none of it in an earlier look.
    /// Also returns whether it has to go ahead without.
    fn hold_back(&mut self, is_harmless: bool) -> (Option<(vk::Semaphore, u64)>, bool) {
        if is_harmless {
            return (None, false);
        }
        self.take_finished();
        let mut untaken =
            self.pending.iter_mut().filter(|look| matches!(look.sighting, Sighting::ByHost));
        match &mut self.by_host {
            Some((_, gate)) if self.has_gatekeeper => {
                (untaken.next_back().map(|it| gate.close_behind(it.number)), false)
            }
            _ => (None, untaken.map(|look| look.is_entangled = true).count() > 0),
        }
    }

    pub fn end_submission(&mut self, number: LookNumber, progress: Progress) {
        let pending = self.pending.iter_mut().rev().map(|look| (look.number, &mut look.slot));
        // It may have run, and been merged, already.
        let merged = self.slots.finishing.iter_mut().map(|(number, slot)| (*number, slot));
        if let Some((_, slot)) = pending.chain(merged).find(|it| it.0 == number) {
            slot.progress = progress;
        }
    }

    /// Whether a finished look's own submission has yet to return.
    pub fn is_submitting(&self) -> bool {
        self.pending.iter().any(|look| look.slot.progress == Progress::Begun && look.has_run())
    }

    pub fn has_pending(&self) -> bool {
        !self.pending.is_empty()
    }

    pub(super) fn position(&self, number: LookNumber) -> Option<usize> {
        self.pending.binary_search_by_key(&number, |look| look.number).ok()
    }

    fn is_finished(&mut self, index: usize) -> bool {
        let is_finished = self.pending[index].is_finished();
        self.is_device_lost |= is_finished == Err(vk::Result::ERROR_DEVICE_LOST);
        is_finished != Ok(false)
    }

    /// The oldest look of each queue, in the order of submission.
    pub fn oldest(&self) -> Vec<LookNumber> {
        let mut oldest: Vec<&Pending> = Vec::new();
        for look in &self.pending {
            if oldest.iter().all(|it| it.queue != look.queue) {
                oldest.push(look);
            }
        }
        oldest.iter().map(|look| look.number).collect()
    }

    /// A look that can be merged now.
    pub fn next_finished(&mut self) -> Option<LookNumber> {
        let oldest = self.oldest();
        oldest
            .into_iter()
            .find(|&number| self.position(number).is_some_and(|it| self.is_finished(it)))
    }

    /// `None` unless the look is pending, and its fence has been submitted.
    pub fn marker(&self, number: LookNumber) -> Option<Marker> {
        self.pending[self.position(number)?].slot.marker()
    }

    /// The look that the closed gate waits for next.
    pub fn next_at_gate(&self) -> Option<LookNumber> {
        let mut untaken =
            self.pending.iter().filter(|look| matches!(look.sighting, Sighting::ByHost));
        untaken.next().filter(|_| self.is_gate_closed()).map(|look| look.number)
    }

    /// The plans of the pending looks that can write some of these bytes.
    pub fn covering(&self, span: Span) -> impl Iterator<Item = &Plan> {
        let plans = self.pending.iter().map(|look| &look.plan);
        plans.filter(move |plan| plan.overlaps(span, &self.addressed))
    }

    /// All that a pending look can write.
    pub fn spans_of(&self, number: LookNumber) -> Spans {
        let look = self.position(number).map(|index| &self.pending[index]);
        look.into_iter()
            .flat_map(|look| look.plan.spans(&self.addressed).chain(look.doubts.iter()))
            .collect()
    }

    /// Whether reading these bytes from the mapping is cheap.
    pub fn is_cached(&self, memory: ObjectId) -> bool {
        self.watched.get(&memory).is_some_and(|watched| watched.mapping.is_cached())
    }

    /// Has the host copy what finished batches have changed, so that the work behind them can go on.
    pub fn take_finished(&mut self) {
        for index in 0..self.pending.len() {
            if !matches!(self.pending[index].sighting, Sighting::ByHost) {
                continue;
            }
            if !self.is_finished(index) {
                break;
            }
            let Self {
                pending,
                by_host: Some((by_host, gate)),
                watched,
                addressed,
                taken_blocks,
                ..
            } = self
            else {
                break;
            };
            let (look, mut snapshot) = (&mut pending[index], Snapshot::default());
            for span in by_host.candidates(&look.plan, addressed, watched).iter() {
                let Some(watched) = watched.get(&span.memory) else { continue };
                watched.mapping.invalidate(Some(span.bytes()));
                for part in span.by_block() {
                    // An earlier snapshot may be going to change the reference here.
                    let (real, key) = (watched.real(part), (part.memory, part.start / BLOCK));
                    if taken_blocks.contains_key(&key)
                        || watched.reference.differs(part.bytes(), real)
                    {
                        let at = snapshot.bytes.len();
                        snapshot.bytes.resize(at + part.size(), 0);
                        real.read(0, &mut snapshot.bytes[at..]);
                        snapshot.spans.push(part);
                        *taken_blocks.entry(key).or_default() += 1;
                    }
                }
            }
            look.sighting = Sighting::Taken(snapshot);
            gate.open_to(look.number);
        }
    }

    /// Destroys its objects, before the device is destroyed. The application has waited for its own work, so the
    /// looks behind it are at most a moment away. Returns whether the device was found lost.
    pub fn close(mut self) -> bool {
        const LONGEST_WAIT: Duration = Duration::from_secs(2);
        self.set_gatekeeper(false);
        let outcome =
            Readers(self.slots().filter_map(|it| it.marker()).collect()).wait(LONGEST_WAIT);
        let is_device_lost = self.is_device_lost || outcome == Err(vk::Result::ERROR_DEVICE_LOST);
        if !is_device_lost && self.slots().any(|slot| slot.is_in_flight()) {
            std::mem::forget(self);
        } else {
            self.lingering.drain(..).for_each(|lingering| (lingering.free)());
        }
        is_device_lost
    }
}

/// Looks in flight, which can be waited for without the looker.
pub struct Readers(Vec<Marker>);

impl Readers {
    /// The work before them may be waiting for this very thread.
    pub const PATIENCE: Duration = Duration::from_millis(500);

    /// False if the time ran out.
    pub fn wait(self, timeout: Duration) -> VkResult<bool> {
        let began = Instant::now();
        self.0
            .iter()
            .try_fold(true, |all, it| Ok(all && it.wait(timeout.saturating_sub(began.elapsed()))?))
    }
}
