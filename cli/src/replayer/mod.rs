//! Replays in a child process, so that a driver's crash or hang still gets a report.

mod exchange;
mod job;
mod progress_line;
mod scratch;
mod stand_in;
mod watch;
pub mod worker;

pub use job::Job;
pub use scratch::Scratch;
use vkpin_replay::{Failure, FailureKind, Report};

use crate::layers::Cache;

impl Job {
    /// Does the replay in a worker process. Any failure is in the report.
    pub fn run(&self) -> Report {
        let watched = Cache::prepare().and_then(|cache| {
            watch::run(self, &cache).map_err(|error| {
                let message =
                    format!("cannot run the replay's process: {error}; check this user's limits");
                Failure::new(FailureKind::Machine, message)
            })
        });
        watched.unwrap_or_else(Report::failed)
    }
}
