//! Which bytes of the followed allocations are results, and which cannot be.

use rustc_hash::FxHashSet;
use vkpin_driver::{Span, Spans};
use vkpin_format::{Look, Mark, ObjectId};

use crate::thread::ThreadState;

#[derive(Default)]
pub struct Ledger {
    /// They may be other bytes in a replay. The replay keeps the same set, from the marks.
    pub unsteady: Spans,
    /// They lie under a live optimally tiled image, whose writes no look follows.
    pub tiled: Spans,
    /// The device has written them, and they have no digest yet.
    pub owed: Spans,
    /// The allocations that the replay has been told to watch.
    announced: FxHashSet<ObjectId>,
}

impl Ledger {
    /// To be done early, or else the replay has to read back what the host wrote before.
    pub fn announce(&mut self, thread: &mut ThreadState, memory: ObjectId) {
        if self.announced.insert(memory) {
            thread.record(&Look::Marked {
                range: Span::new(memory, 0..0).into(),
                mark: Mark::Watched,
            });
        }
    }

    pub fn mark(&mut self, thread: &mut ThreadState, span: Span, mark: Mark) {
        self.announce(thread, span.memory);
        thread.record(&Look::Marked { range: span.into(), mark });
    }

    pub fn mark_unsteady(&mut self, thread: &mut ThreadState, span: Span) {
        if !self.unsteady.contains(span) {
            self.unsteady.insert(span);
            self.mark(thread, span, Mark::Unsteady);
        }
    }

    pub fn forget(&mut self, memory: ObjectId) {
        for spans in [&mut self.unsteady, &mut self.tiled, &mut self.owed] {
            spans.remove(Span::all_of(memory));
        }
        self.announced.remove(&memory);
    }
}
