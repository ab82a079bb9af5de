//! Decides when the layer's thread shows the application what it has not waited for.
//!
//! Doing so at once serves an application that watches memory. But it costs time, and hides pages from system calls for
//! a moment. So an application that is found to wait for its work, and never to come for it before, is left to do that.

use std::time::Duration;

/// How long such an application is given.
const LONG_GRACE: Duration = Duration::from_millis(50);
/// After so many times in a row, at first.
const FIRST_PATIENCE: u32 = 8;

pub struct Pace {
    /// How often nobody came for what was shown, and a wait followed.
    needless: u32,
    patience: u32,
    is_unclaimed: bool,
}

impl Default for Pace {
    fn default() -> Self {
        Self { needless: 0, patience: FIRST_PATIENCE, is_unclaimed: false }
    }
}

impl Pace {
    /// How long finished work is left for the application to wait for.
    pub fn grace(&self) -> Duration {
        if self.needless >= self.patience { LONG_GRACE } else { Duration::ZERO }
    }

    /// The layer's thread has shown changes, and a thread came for them or none did.
    pub fn note_shown(&mut self, was_wanted: bool) {
        if was_wanted {
            self.patience = u32::MAX;
        } else if self.needless >= self.patience {
            // It may have been looking now and then, all through the long grace.
            (self.needless, self.patience) = (0, self.patience.saturating_mul(4));
        }
        self.is_unclaimed = !was_wanted;
    }

    pub fn note_wait(&mut self) {
        self.needless += u32::from(std::mem::take(&mut self.is_unclaimed));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(rounds: u32, round: impl Fn(&mut Pace)) -> Pace {
        let mut pace = Pace::default();
        (0..rounds).for_each(|_| round(&mut pace));
        pace
    }

    fn show_and_wait(pace: &mut Pace) {
        pace.note_shown(false);
        pace.note_wait();
    }

    #[test]
    fn only_an_application_that_waits_and_never_watches_is_left_alone() {
        assert_eq!(after(FIRST_PATIENCE, show_and_wait).grace(), LONG_GRACE);
        assert_eq!(after(100, |pace| pace.note_shown(false)).grace(), Duration::ZERO);
        assert_eq!(after(100, Pace::note_wait).grace(), Duration::ZERO);
        let mut watcher = after(1, |pace| pace.note_shown(true));
        (0..100).for_each(|_| show_and_wait(&mut watcher));
        assert_eq!(watcher.grace(), Duration::ZERO);
    }

    #[test]
    fn a_grace_that_runs_out_is_not_given_again_so_soon() {
        let mut pace = after(FIRST_PATIENCE, show_and_wait);
        (0..2 * FIRST_PATIENCE).for_each(|_| show_and_wait(&mut pace));
        assert_eq!(pace.grace(), Duration::ZERO);
    }
}
