//! Brings the device's writes into the references.

use std::sync::Arc;

use vkpin_format::LookNumber;

use super::looker::Looker;
use super::pending::{Pending, Sighting};
use super::plan::Plan;
use super::reference::Change;
use super::watched::WatchedById;
use crate::shared_bytes::{BLOCK, SharedBytes};
use crate::spans::{Span, Spans, blocks_of};

/// What a merge has found.
#[derive(Default)]
pub struct Sight {
    pub changes: Vec<Change>,
    /// Empty unless the work really ran.
    pub plan: Plan,
    /// Where the reference may now hold some of other work that is in flight.
    inexact: Spans,
    is_entangled: bool,
    has_not_run: bool,
}

impl Sight {
    /// Whether each run would find the same changes.
    pub fn is_exact(&self) -> bool {
        self.inexact.is_empty() && !self.is_entangled && !self.has_not_run
    }

    pub fn has_run(&self) -> bool {
        !self.has_not_run
    }

    /// Where the changes may have been made by work that is still in flight.
    pub fn changes_of_later_work(&self) -> impl Iterator<Item = Span> {
        let changes = self.changes.iter().take_while(|_| !self.inexact.is_empty());
        changes.map(|change| change.span).filter(|&span| self.inexact.overlaps(span))
    }

    /// Adds what a read has found just after this.
    pub fn extend(&mut self, later: Self) {
        self.changes.extend(later.changes);
        self.inexact.extend(later.inexact.iter());
    }
}

/// Takes in one block's part of what a look has brought, or else leaves it to be read from the mapping.
fn take_in(
    look: &Pending,
    (watched, addressed): (&mut WatchedById, &Spans),
    (span, bytes): (Span, Option<SharedBytes>),
    (changes, unread): (&mut Vec<Change>, &mut Spans),
) {
    let Some(reference) = watched.get_mut(&span.memory).map(|it| &mut it.reference) else { return };
    let mut parts = look.plan.inside(span, addressed);
    let Some(bytes) = bytes else { return unread.extend(parts) };
    let overwritten = look.overwritten.get(&(span.memory, span.start / BLOCK));
    if overwritten.is_some() || look.doubts.overlaps(span) {
        let stale = Spans::from_iter(
            overwritten.into_iter().flatten().copied().chain(look.doubts.inside(span)),
        );
        parts = parts.into_iter().flat_map(|part| stale.outside(part)).collect();
    }
    for part in parts {
        let bytes = bytes.part(part.start - span.start, part.size());
        if !look.is_entangled {
            changes.extend(reference.take(part, bytes));
        } else if reference.differs(part.bytes(), bytes) {
            // Another queue's look may have brought newer bytes.
            unread.insert(part);
        }
    }
}

impl Looker {
    /// For a look that has finished, as have all before it on its queue. `None` if it is not pending.
    pub fn merge(&mut self, number: LookNumber) -> Option<Sight> {
        let mut look = self.pending.remove(self.position(number)?)?;
        let (mut changes, mut unread, has_run) = (Vec::new(), look.doubts.clone(), look.has_run());
        let Self { watched, addressed, by_device, by_host, taken_blocks, .. } = self;
        match std::mem::replace(&mut look.sighting, Sighting::ByHost) {
            Sighting::ByDevice(layout) if has_run => {
                // The scan has hashes of these, which the other queue may have made untrue.
                let mut uncertain = Spans::default();
                by_device.deliver(&look.slot, &layout, |span, bytes| {
                    uncertain.extend(look.is_entangled.then_some(span));
                    take_in(&look, (watched, addressed), (span, bytes), (&mut changes, &mut unread))
                });
                let copied = layout.copies.iter().map(|&(span, _)| span);
                copied.chain(uncertain.iter()).for_each(|span| self.outdate(span, None));
                changes.iter().for_each(|change| self.outdate(change.span, Some(look.queue)));
            }
            Sighting::ByDevice(_) => {}
            Sighting::ByHost => {
                let (by_host, gate) = by_host.as_mut()?;
                for span in by_host.candidates(&look.plan, addressed, watched).iter() {
                    let Some(mapping) = watched.get(&span.memory).map(|it| Arc::clone(&it.mapping))
                    else {
                        continue;
                    };
                    mapping.invalidate(Some(span.bytes()));
                    for part in span.by_block() {
                        let real = mapping.bytes().part(part.start, part.size());
                        take_in(
                            &look,
                            (watched, addressed),
                            (part, Some(real)),
                            (&mut changes, &mut unread),
                        );
                    }
                }
                gate.open_to(number);
            }
            Sighting::Taken(mut snapshot) => {
                let (bytes, mut at) = (SharedBytes::from(&mut snapshot.bytes[..]), 0);
                for span in snapshot.spans {
                    let copy = bytes.part(at, span.size());
                    take_in(
                        &look,
                        (watched, addressed),
                        (span, Some(copy)),
                        (&mut changes, &mut unread),
                    );
                    at += span.size();
                    let key = (span.memory, span.start / BLOCK);
                    taken_blocks.entry(key).and_modify(|count| *count -= 1);
                    if taken_blocks.get(&key) == Some(&0) {
                        taken_blocks.remove(&key);
                    }
                }
            }
        }
        self.slots.finishing.push((number, look.slot));
        let plan = if has_run { look.plan } else { Plan::default() };
        let mut sight = Sight {
            changes,
            plan,
            is_entangled: look.is_entangled,
            has_not_run: !has_run,
            ..Sight::default()
        };
        if has_run {
            sight.extend(self.read(&unread));
        }
        Some(sight)
    }

    /// Reads bytes from the driver's mappings, however far the queues have come. That can be slow.
    pub fn read(&mut self, spans: &Spans) -> Sight {
        let mut sight = Sight::default();
        for span in spans.iter() {
            let span = self.clip(span);
            let Some(watched) = self.watched.get_mut(&span.memory) else { continue };
            let (mapping, first) = (Arc::clone(&watched.mapping), sight.changes.len());
            mapping.invalidate(Some(span.bytes()));
            // Each byte is read just once, since that may cross the bus.
            let mut copy = [0; BLOCK];
            for part in span.by_block() {
                mapping.bytes().read(part.start, &mut copy[..part.size()]);
                sight
                    .changes
                    .extend(watched.reference.take(part, (&mut copy[..part.size()]).into()));
            }
            sight.changes[first..].iter().for_each(|change| self.outdate(change.span, None));
            for look in &mut self.pending {
                let shared = look.plan.inside(span, &self.addressed);
                sight.inexact.extend(shared.iter().copied().chain(look.doubts.inside(span)));
                if !shared.is_empty() && look.has_started() {
                    look.doubts.extend(shared);
                }
            }
        }
        sight
    }

    /// The same for bytes that work in flight may write although its looks do not cover them.
    pub fn read_unplanned(&mut self, spans: &Spans) -> Sight {
        self.pending.iter_mut().for_each(|look| look.doubts.extend(spans.iter()));
        self.read(spans)
    }

    /// Whether work in flight may be writing some of these bytes.
    #[inline]
    pub fn is_in_flight(&self, span: Span) -> bool {
        self.in_flight_looks(span).next().is_some()
    }

    /// The looks behind that work.
    #[inline]
    pub fn in_flight_looks(&self, span: Span) -> impl Iterator<Item = LookNumber> {
        let may_write = move |look: &&Pending| {
            look.plan.overlaps(span, &self.addressed) || look.doubts.overlaps(span)
        };
        self.pending.iter().filter(may_write).map(|look| look.number)
    }

    /// The parts of `span` that work in flight may be writing.
    pub fn in_flight(&self, span: Span) -> Spans {
        let parts_of = |look: &Pending| {
            [look.plan.inside(span, &self.addressed), look.doubts.inside(span).collect()]
        };
        self.pending.iter().flat_map(parts_of).flatten().collect()
    }

    /// Whether the reference holds the same in these bytes in every run, just after the merge that gave `sight`.
    pub fn is_settled(&self, sight: &Sight, span: Span) -> bool {
        let is_own = || !sight.is_entangled && sight.plan.inside(span, &self.addressed) == [span];
        !sight.inexact.overlaps(span)
            && !self.pending.iter().any(|look| look.doubts.overlaps(span))
            && (self.covering(span).next().is_none() || is_own())
    }

    /// The reference has changed here, and no scan knows of it but that of `except`.
    pub(super) fn outdate(&mut self, span: Span, except: Option<ash::vk::Queue>) {
        let Some(watched) = self.watched.get_mut(&span.memory) else { return };
        for table in watched.tables.iter_mut().filter(|table| Some(table.queue) != except) {
            let blocks = blocks_of(&span.bytes());
            match self
                .pending
                .iter()
                .any(|look| look.queue == table.queue && look.scans(span.memory))
            {
                true => self.by_device.tables.spoil(table, blocks),
                false => table.outdate(blocks),
            }
        }
    }
}
