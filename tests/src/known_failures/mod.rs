//! Steps that are known to fail on a driver, and must keep failing in that way.

mod list;

use std::panic::{self, AssertUnwindSafe};

pub use list::{KNOWN_FAILURES, KnownFailure, Step};

use crate::Test;

impl Test {
    /// Runs the assertions of one step of `program`'s test, and gives their value.
    ///
    /// If the step is among the [`KNOWN_FAILURES`] of this driver, they must fail with the symptom that is listed,
    /// and the answer is `None`.
    #[track_caller]
    pub fn step<T>(&self, program: &str, step: Step, assertions: impl FnOnce() -> T) -> Option<T> {
        let driver = self.driver();
        let Some(known) = KNOWN_FAILURES.iter().find(|known| known.covers(driver, program, step))
        else {
            return Some(assertions());
        };
        let Err(failure) = panic::catch_unwind(AssertUnwindSafe(assertions)) else {
            panic!(
                "{step:?} of `{program}` passed on {driver:?}, but is a known failure: {}; take it off the list",
                known.reason
            )
        };
        let message = failure.downcast_ref::<String>().map_or("", String::as_str);
        assert!(
            message.contains(known.symptom),
            "{step:?} of `{program}` is known to fail on {driver:?} with {:?}, but failed otherwise",
            known.symptom
        );
        None
    }
}
