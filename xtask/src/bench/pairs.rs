//! Measurements of this tree's vkpin and another revision's, made side by side.

use anyhow::Result;

use super::measure::{Sample, median};

/// One round's measurements of the same step.
#[derive(Clone, Copy)]
pub struct Pair {
    pub ours: Sample,
    pub theirs: Sample,
}

/// Each round's pairs.
#[derive(Default)]
pub struct Comparison {
    pub captures: Vec<Pair>,
    pub replays: Vec<Pair>,
}

impl Pair {
    /// Who goes first changes with each round, since the second finds the machine's caches warm.
    pub fn measure(
        round: u32,
        ours: impl FnOnce() -> Result<Sample>,
        theirs: impl FnOnce() -> Result<Sample>,
    ) -> Result<Self> {
        Ok(match round % 2 {
            1 => Self { ours: ours()?, theirs: theirs()? },
            _ => Self { theirs: theirs()?, ours: ours()? },
        })
    }
}

/// The median, the least and the most of a figure of each round, if there is a round.
pub fn spread<T>(rounds: &[T], figure: impl Fn(&T) -> f64) -> Option<[f64; 3]> {
    let values = || rounds.iter().map(&figure);
    Some([median(values())?, values().reduce(f64::min)?, values().reduce(f64::max)?])
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn the_two_take_turns_at_going_first() {
        let clock = Cell::new(0.0);
        let tick = || Ok(Sample { seconds: clock.replace(clock.get() + 1.0), ..Sample::default() });
        let pairs = [1, 2, 3].map(|round| Pair::measure(round, tick, tick).unwrap());
        assert_eq!(pairs.map(|pair| pair.ours.seconds), [0.0, 3.0, 4.0]);
        assert_eq!(pairs.map(|pair| pair.theirs.seconds), [1.0, 2.0, 5.0]);
    }
}
