//! Takes what the validation layer's GPU-assisted checks say of each submission.

use vkpin_state::State;

use crate::execute::executor::Executor;
use crate::execute::pacing::Submitted;
use crate::stop::Step;

/// For a submission that has finished, and after which no other has begun, unless it was held.
pub fn collect(_: &mut Executor, _: &State, finished: &Submitted) -> Step {
    log::debug!("submission {} at {:?} has finished", finished.cause.submission, finished.at);
    Ok(())
}
