//! The book-keeping of which addresses are free.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The free parts of an address range, with neighbours joined. Each operation is logarithmic.
pub struct FreeRanges {
    end_by_start: BTreeMap<usize, usize>,
    /// Length, then start.
    by_length: BTreeSet<(usize, usize)>,
}

impl FreeRanges {
    pub fn new(all: Range<usize>) -> Self {
        let mut free = Self { end_by_start: BTreeMap::new(), by_length: BTreeSet::new() };
        free.insert(all);
        free
    }

    /// Takes the start of the smallest free range that is long enough, the lowest among equals.
    pub fn take_any(&mut self, length: usize) -> Option<Range<usize>> {
        let &(_, start) = self.by_length.range((length, 0)..).next()?;
        self.take_at(start, length)
    }

    /// Takes exactly this range, if all of it is free.
    pub fn take_at(&mut self, start: usize, length: usize) -> Option<Range<usize>> {
        let end = start.checked_add(length)?;
        let around = self.at_or_before(start).filter(|free| end <= free.end)?;
        self.remove(&around);
        self.insert(around.start..start);
        self.insert(end..around.end);
        Some(start..end)
    }

    pub fn give_back(&mut self, mut range: Range<usize>) {
        if let Some(before) = self.at_or_before(range.start).filter(|it| it.end == range.start) {
            self.remove(&before);
            range.start = before.start;
        }
        if let Some(&end) = self.end_by_start.get(&range.end) {
            self.remove(&(range.end..end));
            range.end = end;
        }
        self.insert(range);
    }

    fn at_or_before(&self, address: usize) -> Option<Range<usize>> {
        self.end_by_start.range(..=address).next_back().map(|(&start, &end)| start..end)
    }

    fn insert(&mut self, range: Range<usize>) {
        if !range.is_empty() {
            self.end_by_start.insert(range.start, range.end);
            self.by_length.insert((range.len(), range.start));
        }
    }

    fn remove(&mut self, range: &Range<usize>) {
        self.end_by_start.remove(&range.start);
        self.by_length.remove(&(range.len(), range.start));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A flag for each address, true where it is free.
    struct Model(Vec<bool>);

    impl Model {
        fn any(&self, length: usize) -> Option<Range<usize>> {
            let mut start = 0;
            let runs = self.0.chunk_by(|a, b| a == b).filter_map(|run| {
                start += run.len();
                (run[0] && run.len() >= length).then_some((run.len(), start - run.len()))
            });
            runs.min().map(|(_, start)| start..start + length)
        }

        fn at(&self, start: usize, length: usize) -> Option<Range<usize>> {
            let range = start..start + length;
            self.0.get(range.clone())?.iter().all(|&free| free).then_some(range)
        }
    }

    #[test]
    fn it_agrees_with_a_flag_for_each_address() {
        const ALL: Range<usize> = 16..256;
        for seed in 0..40 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut free = FreeRanges::new(ALL);
            let mut model = Model((0..ALL.end).map(|at| ALL.contains(&at)).collect());
            let mut taken: Vec<Range<usize>> = Vec::new();
            for step in 0..500 {
                let (start, length) = (random.usize(..ALL.end + 16), random.usize(1..24));
                let (got, expected) = match random.u8(..3) {
                    0 => (free.take_any(length), model.any(length)),
                    1 if !taken.is_empty() => {
                        let range = taken.swap_remove(random.usize(..taken.len()));
                        model.0[range.clone()].fill(true);
                        free.give_back(range);
                        continue;
                    }
                    _ => (free.take_at(start, length), model.at(start, length)),
                };
                assert_eq!(got, expected, "seed {seed}, step {step}");
                if let Some(range) = got {
                    model.0[range.clone()].fill(false);
                    taken.push(range);
                }
            }
            taken.into_iter().for_each(|range| free.give_back(range));
            assert_eq!(free.take_any(ALL.len()), Some(ALL), "seed {seed}");
        }
    }

    #[test]
    fn a_range_that_wraps_around_is_refused() {
        assert_eq!(FreeRanges::new(0..100).take_at(50, usize::MAX), None);
    }
}
