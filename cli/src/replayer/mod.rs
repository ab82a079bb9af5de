//! Replays in a child process, so that a driver's crash or hang still gets a report.

mod exchange;
mod progress_line;
mod watch;
pub mod worker;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use vkpin_replay::{Failure, FailureKind, Report};

use crate::input::Input;
use crate::layers::Cache;

/// One replay: the flags of `vkpin replay`, as they travel to the child.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Job {
    pub trace: OsString,
    pub allow_truncated: bool,
    pub reverse: bool,
    pub addresses_only: bool,
    pub ignore_opaque: bool,
    pub no_results: bool,
    pub validate: bool,
    pub frames: Option<OsString>,
    pub frame_range: Option<(u64, u64)>,
    pub device: Option<usize>,
    pub force: bool,
    pub timeout: Duration,
}

impl Job {
    pub fn new(input: &Input, timeout: Duration) -> Self {
        let (trace, allow_truncated) = (input.path.clone().into(), input.allow_truncated);
        Self { trace, allow_truncated, timeout, ..Self::default() }
    }

    fn input(&self) -> Input {
        Input { path: PathBuf::from(&self.trace), allow_truncated: self.allow_truncated }
    }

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
