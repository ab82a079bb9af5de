//! The marks that the looks of a range take for granted.

use vkpin_driver::{Span, Spans};
use vkpin_format::{Look, Mark};
use vkpin_state::Object;

#[derive(Default)]
pub struct Marks {
    /// Whole allocations.
    watched: Spans,
    addressed: Spans,
}

impl Marks {
    /// For these bytes of `memory`.
    pub fn follow(&mut self, memory: &Object, bytes: Span, mark: Mark) {
        self.watched.insert(Span::of(memory.id, 0, memory.size()));
        match mark {
            Mark::Addressed => self.addressed.insert(bytes),
            Mark::Unaddressed => self.addressed.remove(bytes),
            _ => {}
        }
    }

    pub fn forget(&mut self, memory: &Object) {
        [&mut self.watched, &mut self.addressed]
            .into_iter()
            .for_each(|it| it.remove(Span::all_of(memory.id)));
    }

    /// Those of one allocation. The replay itself follows what is `unsteady`.
    pub fn of(&self, memory: &Object, unsteady: &Spans) -> Vec<Look> {
        let all = [
            (&self.watched, Mark::Watched),
            (&self.addressed, Mark::Addressed),
            (unsteady, Mark::Unsteady),
        ];
        let marked = |(spans, mark): (&Spans, _)| {
            Vec::from_iter(
                spans
                    .inside(Span::all_of(memory.id))
                    .map(|it| Look::Marked { range: it.into(), mark }),
            )
        };
        all.into_iter().flat_map(marked).collect()
    }
}
