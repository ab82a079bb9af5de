//! Where a look is to look.

use crate::spans::{Span, Spans};

/// What one batch can write in the memory that is watched.
#[derive(Clone, Default)]
pub struct Plan {
    /// It writes every byte of these.
    pub whole: Spans,
    pub possible: Spans,
    /// It may write all that is addressed, too.
    pub through_pointers: bool,
}

impl Plan {
    pub fn is_empty(&self, addressed: &Spans) -> bool {
        self.sets(addressed).all(Spans::is_empty)
    }

    fn sets<'a>(&'a self, addressed: &'a Spans) -> impl Iterator<Item = &'a Spans> {
        [&self.whole, &self.possible].into_iter().chain(self.through_pointers.then_some(addressed))
    }

    /// They can overlap.
    pub fn spans<'a>(&'a self, addressed: &'a Spans) -> impl Iterator<Item = Span> {
        self.sets(addressed).flat_map(Spans::iter)
    }

    #[inline]
    pub fn overlaps(&self, span: Span, addressed: &Spans) -> bool {
        self.sets(addressed).any(|set| set.overlaps(span))
    }

    /// The parts of `span` that it has, in rising order.
    pub fn inside(&self, span: Span, addressed: &Spans) -> Vec<Span> {
        if self.sets(addressed).any(|set| set.contains(span)) {
            return vec![span];
        }
        Spans::from_iter(self.sets(addressed).flat_map(|set| set.inside(span))).iter().collect()
    }

    pub fn meets(&self, other: &Self, addressed: &Spans) -> bool {
        let reaches = |one: &Self, other: &Self| {
            one.whole.iter().chain(one.possible.iter()).any(|it| other.overlaps(it, addressed))
        };
        (self.through_pointers && other.through_pointers && !addressed.is_empty())
            || reaches(self, other)
            || reaches(other, self)
    }
}
