//! What the device wrote where no look could see it is read from the driver's mapping.

use vkpin_driver::looks::Change;
use vkpin_driver::{Span, Spans};
use vkpin_format::{Look, LookNumber, Mark, ObjectId};
use vkpin_state::writes::{WriteKind, WriteSet};

use super::allocations::Allocations;
use super::layout::Access;
use crate::thread::ThreadState;

impl Allocations {
    /// Has looks cover an allocation from now on, and takes in what the device wrote before. `None` if there is no
    /// room for its mirror.
    pub(super) fn follow(&mut self, id: ObjectId, thread: &mut ThreadState) -> Option<()> {
        if self.by_id.get(&id)?.is_followed {
            return Some(());
        }
        self.mirror(id)?;
        let allocation = self.by_id.get_mut(&id)?;
        let resources =
            Vec::from_iter(allocation.resources.iter().map(|(key, resource)| (key, *resource)));
        for (key, resource) in &resources {
            let is_reached =
                self.bindings.get(key).is_some_and(|it| it.pointer_stores < self.pointer_stores);
            if resource.access == Access::Addressed && is_reached {
                allocation.note_unseen(resource.range(), WriteKind::Possible);
            }
        }
        allocation.is_followed = true;
        let unseen = std::mem::take(&mut allocation.unseen);
        if !unseen.is_empty() {
            self.collect_unawaited(thread);
        }
        resources.iter().for_each(|(_, resource)| self.follow_resource(id, resource, thread));
        self.read_written(
            unseen.into_iter().map(|(range, kind)| (Span::new(id, range), kind)),
            thread,
        );
        Some(())
    }

    /// For a copy that the driver has made on the host.
    pub(super) fn read_host_copy(&mut self, set: &WriteSet, thread: &mut ThreadState) {
        let written = self.followed_writes(set).0;
        self.read_written(written.into_iter(), thread);
    }

    /// For when the host lets waiting work go on, to which it may have given new addresses.
    pub fn read_newly_addressed(&mut self, thread: &mut ThreadState) {
        let mut spans = Spans::default();
        for newly in self.batches.values_mut().flat_map(|it| &mut it.newly_addressed) {
            spans.extend(
                std::mem::take(newly).iter().flat_map(|it| self.looker.addressed().inside(it)),
            );
        }
        if !spans.is_empty() {
            self.read_written(spans.iter().map(|span| (span, WriteKind::Possible)), thread);
        }
    }

    fn read_written(
        &mut self,
        written: impl Iterator<Item = (Span, WriteKind)>,
        thread: &mut ThreadState,
    ) {
        let (mut spans, mut unsteady) = (Spans::default(), Vec::new());
        for (span, kind) in written {
            for part in Vec::from_iter(self.ledger.tiled.outside(span)) {
                spans.extend(self.possibly_used(part));
                match kind {
                    WriteKind::Whole if !self.is_pretending => self.ledger.owed.insert(part),
                    WriteKind::Whole | WriteKind::Possible => {}
                    _ => unsteady.push((part, kind)),
                }
            }
        }
        if spans.is_empty() && unsteady.is_empty() && self.ledger.owed.is_empty() {
            return;
        }
        // It may be a batch in flight that writes them.
        self.batches.values_mut().for_each(|batch| batch.unsteady.extend(&unsteady));
        spans.iter().for_each(|span| self.ledger.mark(thread, span, Mark::Read));
        let sight = self.looker.read_unplanned(&spans);
        self.record(None, &sight, &unsteady, thread);
        self.publish(&sight.changes, false);
    }

    /// Leaves out what the kernel knows to be zeros, unless work in flight may yet write there.
    fn possibly_used(&self, span: Span) -> Vec<Span> {
        const SMALLEST_SIFTED: usize = 1 << 20;
        let real = self
            .by_id
            .get(&span.memory)
            .and_then(|it| it.mirror.as_ref())
            .map(|it| it.real.bytes());
        let real = real.filter(|_| span.size() >= SMALLEST_SIFTED && !self.looker.has_pending());
        match real.and_then(|real| real.get(span.start, span.size())?.possibly_used()) {
            Some(runs) => runs
                .iter()
                .map(|run| span.within(span.start + run.start..span.start + run.end))
                .collect(),
            None => vec![span],
        }
    }

    /// What a destroyed image has left is no result, but the host's next writes must be told from it.
    pub(super) fn read_leftovers(&mut self, span: Span, thread: &mut ThreadState) {
        self.ledger.mark_unsteady(thread, span);
        let uncovered =
            self.ledger.tiled.outside(span).flat_map(|part| self.possibly_used(part)).collect();
        let sight = self.looker.read(&uncovered);
        self.publish(&sight.changes, false);
    }

    /// Shows the application what an unfinished batch has written so far, because it may not end before the
    /// application acts. A replay waits for the same bytes before it repeats that.
    pub(super) fn peek(
        &mut self,
        (number, spans): (LookNumber, &Spans),
        may_be_watching: bool,
        thread: &mut ThreadState,
    ) {
        let changes = self.read_until_still(spans, thread);
        for change in &changes {
            let is_steady = !self.ledger.unsteady.overlaps(change.span);
            let Some(reference) = self.looker.reference(change.span.memory).filter(|_| is_steady)
            else {
                continue;
            };
            let digest = reference.digest(change.span.bytes());
            self.ledger.announce(thread, change.span.memory);
            thread.record(&Look::Peeked { number, range: change.span.into(), digest });
        }
        self.publish(&changes, may_be_watching);
    }

    /// Data may have been read before it was written and its flag after, so the last pass should find nothing.
    pub(super) fn read_until_still(
        &mut self,
        spans: &Spans,
        thread: &mut ThreadState,
    ) -> Vec<Change> {
        const MOST_PASSES: usize = 4;
        let mut changes = Vec::new();
        for _ in 0..MOST_PASSES {
            let sight = self.looker.read(spans);
            if sight.changes.is_empty() {
                break;
            }
            self.owe(&sight, thread);
            changes.extend(sight.changes);
        }
        changes
    }

    /// Whether reading these bytes from the driver's mapping takes next to no time.
    pub(super) fn is_cheap_to_read(&self, span: Span) -> bool {
        const LARGEST_UNCACHED: usize = 64 << 10;
        span.size() <= LARGEST_UNCACHED || self.looker.is_cached(span.memory)
    }
}
