//! Merges finished looks, records what they saw as digests, and passes it on to the application.

use std::collections::{BTreeMap, BTreeSet};

use vkpin_driver::looks::{Change, Sight};
use vkpin_driver::{Span, Spans};
use vkpin_format::{Look, LookNumber, ObjectId, Omission, Output, Piece, Results, limits};
use vkpin_state::writes::WriteKind;
use vkpin_vulkan::command::GET_FENCE_STATUS;

use super::allocations::Allocations;
use super::omissions::omit;
use super::publish::{self, Update};
use super::recorder::{Recorder, record_shared};
use crate::thread::ThreadState;

/// A shader seldom stores less.
const WORD: usize = 4;

impl Allocations {
    /// Merges and records each look that has finished. The application has yet to be shown the changes.
    pub(super) fn merge_finished(
        &mut self,
        may_be_watching: bool,
        thread: &mut ThreadState,
    ) -> Vec<Change> {
        let (mut changes, mut premature) = (Vec::new(), Spans::default());
        while let Some(number) = self.looker.next_finished() {
            let (sight, batch) =
                (self.looker.merge(number).unwrap_or_default(), self.batches.remove(&number));
            self.is_pretending = !sight.has_run();
            self.record(Some(number), &sight, &batch.unwrap_or_default().unsteady, thread);
            premature.extend(sight.changes_of_later_work());
            changes.extend(sight.changes);
        }
        if may_be_watching || self.has_watcher {
            // One of those may be a flag, whose data must come with it.
            let later = BTreeSet::from_iter(
                premature.iter().flat_map(|it| self.looker.in_flight_looks(it)),
            );
            let spans =
                later.into_iter().flat_map(|it| Vec::from_iter(self.looker.spans_of(it).iter()));
            let spans = spans.filter(|&it| self.has_watcher || self.is_cheap_to_read(it)).collect();
            changes.extend(self.read_until_still(&spans, thread));
        }
        if self.looker.is_device_lost {
            thread.note_device_lost(GET_FENCE_STATUS);
        }
        self.looker.free_lingering();
        changes
    }

    /// For a thread of the application's that may now know some work to be done.
    pub(super) fn collect(&mut self, thread: &mut ThreadState) {
        let changes = self.merge_finished(false, thread);
        self.publish(&changes, false);
    }

    /// For a call that needs the finished looks out of the way, and tells the application nothing.
    pub(super) fn collect_unawaited(&mut self, thread: &mut ThreadState) {
        let changes = self.merge_finished(true, thread);
        self.publish(&changes, true);
    }

    /// If the application `may_be_watching`, or has been seen to, it gets all changes in one step. Returns whether
    /// a thread came for them meanwhile, if that can be told.
    pub(super) fn publish(&mut self, changes: &[Change], may_be_watching: bool) -> Option<bool> {
        let updates = Vec::from_iter(changes.iter().filter_map(|change| {
            let shadow = self.by_id.get(&change.span.memory)?.mirror.as_ref()?.shadow.as_ref()?;
            Some(Update { change, shadow: shadow.bytes() })
        }));
        if !may_be_watching && !self.has_watcher {
            publish::in_turn(updates, &self.looker);
            return None;
        }
        let was_wanted = publish::at_once(updates, &self.looker, &self.shadows);
        self.has_watcher |= was_wanted == Some(true);
        was_wanted
    }

    /// Notes that these changes need digests. Those in shared memory may be the host's, so the trace gets their bytes.
    pub(super) fn owe(&mut self, sight: &Sight, thread: &mut ThreadState) {
        for change in &sight.changes {
            self.ledger.owed.insert(change.span);
            if let Some(outsiders) = self.shared.get(&change.span.memory)
                && outsiders.are_there()
                && let Some(reference) = self.looker.reference(change.span.memory)
                && !sight.plan.whole.contains(change.span)
            {
                record_shared(thread, change, reference);
                outsiders.note(thread);
            }
        }
    }

    /// Records what a look, or a read outside any queue, has seen. Its work wrote the bytes of `unsteady`.
    pub(super) fn record(
        &mut self,
        number: Option<LookNumber>,
        sight: &Sight,
        unsteady: &[(Span, WriteKind)],
        thread: &mut ThreadState,
    ) {
        let unsteady = if sight.has_run() { unsteady } else { &[] };
        self.owe(sight, thread);
        self.ledger.owed.extend(sight.plan.whole.iter());
        let mut steady = sight.plan.whole.clone();
        if sight.is_exact() && number.is_some() {
            // Whatever was there before, this batch has computed these words.
            let changes = sight.changes.iter().filter(|it| self.ledger.unsteady.overlaps(it.span));
            let words = |run: Span| Span {
                start: run.start / WORD * WORD,
                end: run.end.next_multiple_of(WORD),
                ..run
            };
            let own = Spans::from_iter(unsteady.iter().map(|it| it.0));
            let changes =
                changes.filter(|it| !own.contains(it.span) && !self.ledger.tiled.contains(it.span));
            steady.extend(changes.flat_map(Change::runs).flat_map(|run| own.outside(words(run))));
        }
        steady.iter().for_each(|span| self.ledger.unsteady.remove(span));
        for &(span, _) in unsteady {
            let span = self.looker.clip(span);
            self.ledger.mark_unsteady(thread, span);
        }

        let due = self.take_due(sight);
        let records = self.digests(&due, thread);
        let (device, is_complete) =
            (self.device_id, sight.is_exact() && self.ledger.owed.is_empty());
        thread.record(&Look::Seen { device, number, results: records.len() as u32, is_complete });
        records.into_iter().for_each(|outputs| thread.record(&Results { device, outputs }));
        let volatile = unsteady.iter().filter(|it| it.1 == WriteKind::Volatile);
        if volatile.map(|it| self.give_to_replay(it.0, thread)).count() > 0 {
            omit(thread, Omission::Volatile);
        }
    }

    /// The owed bytes that are the same in every run by now.
    fn take_due(&mut self, sight: &Sight) -> Vec<Span> {
        let mut due = Vec::new();
        for span in self.ledger.owed.iter() {
            match self.looker.is_settled(sight, span) {
                true => due.push(span),
                false => {
                    due.extend(span.by_block().filter(|&it| self.looker.is_settled(sight, it)))
                }
            }
        }
        due.iter().for_each(|&span| self.ledger.owed.remove(span));
        due
    }

    /// The outputs of each record of results. Bytes that belong to no buffer or linear image get none.
    fn digests(&mut self, due: &[Span], thread: &mut ThreadState) -> Vec<Vec<Output>> {
        let (mut outputs, mut homeless) = (BTreeMap::<ObjectId, Output>::new(), Spans::default());
        for span in
            due.iter().flat_map(|&span| self.ledger.unsteady.outside(self.looker.clip(span)))
        {
            let Some((allocation, reference)) =
                self.by_id.get(&span.memory).zip(self.looker.reference(span.memory))
            else {
                continue;
            };
            homeless.insert(span);
            for resource in
                allocation.resources.overlapping(span.bytes()).filter(|it| it.holds_results())
            {
                for part in self.ledger.tiled.outside(span.within(resource.range())) {
                    homeless.remove(part);
                    let (object, memory_offset) = (resource.id, resource.offset);
                    let new = || Output {
                        object,
                        memory: span.memory,
                        memory_offset,
                        pieces: Vec::new(),
                    };
                    outputs.entry(object).or_insert_with(new).pieces.extend(part.by_block().map(
                        |piece| Piece {
                            offset: piece.start as u64 - memory_offset,
                            size: piece.size() as u32,
                            digest: reference.digest(piece.bytes()),
                        },
                    ));
                }
            }
        }
        homeless.iter().for_each(|span| self.ledger.mark_unsteady(thread, span));
        in_records(outputs.into_values())
    }

    /// Later work may compute with a timestamp, so the replay is given its bytes if nothing can be writing there.
    fn give_to_replay(&mut self, span: Span, thread: &mut ThreadState) {
        let span = self.looker.clip(span);
        if let Some(reference) = self.looker.reference(span.memory)
            && !self.looker.is_in_flight(span)
        {
            let mut recorder = Recorder::new(span.memory);
            span.by_block()
                .for_each(|part| recorder.add(thread, part.start, &reference.bytes(part.bytes())));
            recorder.finish(thread);
            self.ledger.unsteady.remove(span);
        }
    }
}

/// Shares outputs out among records that a reader accepts.
fn in_records(outputs: impl Iterator<Item = Output>) -> Vec<Vec<Output>> {
    const MOST_PIECES: usize = limits::RESULT_PARTS / 4;
    let (mut records, mut room) = (Vec::<Vec<Output>>::new(), 0);
    for Output { object, memory, memory_offset, pieces } in outputs {
        for pieces in pieces.chunks(MOST_PIECES) {
            if pieces.len() > room {
                records.push(Vec::new());
                room = MOST_PIECES;
            }
            room -= pieces.len();
            let output = Output { object, memory, memory_offset, pieces: pieces.to_vec() };
            if let Some(record) = records.last_mut() {
                record.push(output);
            }
        }
    }
    records
}
