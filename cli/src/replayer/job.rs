//! What a replay is asked to do.

use std::ffi::OsString;
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use vkpin_replay::Task;

use crate::input::Input;

/// One replay: the flags of `vkpin replay`, as they travel to the child.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Job {
    pub trace: OsString,
    pub allow_truncated: bool,
    pub reverse: bool,
    pub addresses_only: bool,
    pub ignore_opaque: bool,
    pub no_results: bool,
    pub strict: bool,
    pub validate: bool,
    pub pointers: bool,
    pub frames: Option<OsString>,
    pub frame_range: Option<(u64, u64)>,
    pub device: Option<usize>,
    pub force: bool,
    pub timeout: Duration,
    pub baseline: Option<OsString>,
    pub ignore: Vec<String>,
    /// It is one of several traces, which need not all have the objects to ignore.
    pub is_one_of_many: bool,
    pub rounds: Option<NonZeroU32>,
    pub differing_frame: Option<PathBuf>,
    pub task: Option<Task>,
    /// What the line of progress begins with.
    pub stage: String,
}

impl Job {
    pub fn new(input: &Input, timeout: Duration) -> Self {
        let (trace, allow_truncated) = (input.path.clone().into(), input.allow_truncated);
        Self { trace, allow_truncated, timeout, ..Self::default() }
    }

    pub fn input(&self) -> Input {
        Input { path: PathBuf::from(&self.trace), allow_truncated: self.allow_truncated }
    }
}
