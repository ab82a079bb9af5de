//! Lets one submission count as compared, once.

use std::cell::Cell;
use std::rc::Rc;

/// Each clone stands for the same submission.
#[derive(Clone, Default)]
pub struct Credit {
    is_claimed: Rc<Cell<bool>>,
}

impl Credit {
    /// True the first time.
    pub(super) fn claim(&self) -> bool {
        !self.is_claimed.replace(true)
    }
}

/// The submission that computed a result.
#[derive(Clone)]
pub struct Cause {
    /// Counting from 1.
    pub submission: u64,
    pub credit: Option<Credit>,
}
