//! Turns what a batch can write into a look.

use ash::prelude::VkResult;
use ash::vk;
use vkpin_driver::looks::{Begun, Plan};
use vkpin_driver::{Span, Spans};
use vkpin_format::{Look, LookNumber, ObjectId};
use vkpin_state::writes::{WriteKind, WriteSet};

use super::allocations::{Allocations, Batch};
use super::layout::Access;
use crate::thread::ThreadState;

/// A plan with more is made coarser, so that its record stays within the format's limit.
const MOST_SPANS: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Queue {
    pub handle: vk::Queue,
    pub id: ObjectId,
    pub family: u32,
}

impl Allocations {
    /// The writes of `set` to followed allocations. Those to others that the host could map are noted with these,
    /// and the flag says that there were some.
    pub(super) fn followed_writes(&mut self, set: &WriteSet) -> (Vec<(Span, WriteKind)>, bool) {
        let listed = set.writes.iter().filter_map(|write| {
            Some((
                Span::new(
                    *self.ids.get(&write.memory)?,
                    write.range.start as usize..write.range.end as usize,
                ),
                write.kind,
            ))
        });
        let sparse = self.sparse.iter().filter(|_| set.through_sparse || set.through_pointers);
        let (mut followed, mut has_others) = (Vec::new(), false);
        for (span, kind) in listed.chain(sparse.map(|&id| (Span::all_of(id), WriteKind::Possible)))
        {
            let Some(allocation) = self.by_id.get_mut(&span.memory) else { continue };
            let span = span.within(0..allocation.size());
            match (allocation.is_followed, kind) {
                (true, WriteKind::Tiled) => {
                    // An image matters only where the host can see it through something else.
                    let others = allocation
                        .resources
                        .overlapping(span.bytes())
                        .filter(|it| it.access != Access::Tiled);
                    followed.extend(others.map(|it| (span.within(it.range()), kind)));
                }
                (true, _) => followed.push((span, kind)),
                (false, WriteKind::Tiled) => {}
                (false, _) => {
                    allocation.note_unseen(span.bytes(), kind);
                    has_others = true;
                }
            }
        }
        (followed, has_others)
    }

    /// Begins and records the look for the batch of this index, unless it can write no host-visible memory.
    ///
    /// # Safety
    /// `queue` is one of the device's.
    pub(super) unsafe fn plan(
        &mut self,
        queue: Queue,
        (index, set): (usize, WriteSet),
        thread: &mut ThreadState,
    ) -> VkResult<Option<Begun>> {
        self.pointer_stores += u64::from(set.through_pointers);
        let (written, has_others) = self.followed_writes(&set);
        // A look with nothing to see still tells a later first mapping whether the batch is done.
        if written.is_empty() && !has_others && (!set.through_pointers || self.by_id.is_empty()) {
            return Ok(None);
        }
        let mut plan = Plan { through_pointers: set.through_pointers, ..Plan::default() };
        let mut batch =
            Batch { signals: set.signals, waits_for_host: set.waits_for_host, ..Batch::default() };
        let is_fixed = !self.looker.is_by_host() || self.looker.addressed().is_empty();
        batch.newly_addressed = (set.through_pointers && is_fixed).then(Spans::default);
        for &(span, kind) in &written {
            self.ledger.announce(thread, span.memory);
            match kind {
                _ if written.len() > MOST_SPANS => {
                    plan.possible.insert(self.looker.clip(Span::all_of(span.memory)))
                }
                WriteKind::Whole => plan.whole.insert(span),
                _ => plan.possible.insert(span),
            }
            batch.unsteady.extend(
                (!matches!(kind, WriteKind::Whole | WriteKind::Possible)).then_some((span, kind)),
            );
        }
        let number = LookNumber(self.last_look.0 + 1);
        let ranges = |spans: &Spans| spans.iter().map(Into::into).collect();
        let (whole, possible, through_pointers) =
            (ranges(&plan.whole), ranges(&plan.possible), plan.through_pointers);
        // SAFETY: by the caller's word.
        let begun = unsafe { self.looker.begin(number, (queue.handle, queue.family), plan) }?;
        thread.record(&Look::Planned {
            queue: queue.id,
            batch: index as u32,
            number,
            whole,
            possible,
            through_pointers,
        });
        self.last_look = number;
        self.batches.insert(number, batch);
        Ok(Some(begun))
    }
}
