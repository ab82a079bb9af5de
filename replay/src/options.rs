//! How to replay.

use std::num::NonZeroU32;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use vkpin_format::ObjectId;

use crate::task::Task;

/// The order in which objects are re-created.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// As the application did.
    #[default]
    Recorded,
    /// The opposite, wherever lifetimes allow, so that a deterministic allocator cannot pass by luck.
    /// The work of a full trace then runs in a second pass, in the recorded order.
    Reverse,
}

/// How to replay. Begin from [`Options::default`] and set the fields that matter.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The order in which objects are re-created.
    pub order: Order,
    /// Skip the work of a full trace. No shader runs.
    pub addresses_only: bool,
    /// Withhold the opaque values, to show what they buy.
    pub ignore_opaque: bool,
    /// Run the work but compare no result, for programs that are not deterministic.
    pub no_results: bool,
    /// Fail if anything that ran was not compared, or if there was nothing to check.
    pub strict: bool,
    /// Run under the Khronos validation layer and report its errors. They do not change the verdict.
    pub validate: bool,
    /// Have the validation layer check each access through a device address. A bad one is a mismatch.
    pub pointers: bool,
    /// The folder to write presented frames to, as `frame-000001.png` and so on.
    pub frames: Option<PathBuf>,
    /// The frames to write, counting from 1.
    pub frame_range: RangeInclusive<u64>,
    /// The index of the physical device to use, instead of the one that matches the trace.
    pub device: Option<usize>,
    /// Replay on a GPU that is not the recorded one.
    pub force: bool,
    /// The longest that one wait for the device may take.
    pub timeout: Duration,
    /// The file that `vkpin baseline` has made for the trace. With it, all that each submission can write is compared.
    pub baseline: Option<PathBuf>,
    /// The objects whose contents are not compared. [`objects_named`](crate::objects_named) finds their ids.
    pub ignore: Vec<ObjectId>,
    /// Replay this many times, and time each round. The report is that of the first round that differs, or else of the last.
    /// An error ends the rounds.
    pub rounds: Option<NonZeroU32>,
    /// Where to write the first frame that differs, as a PNG file.
    #[doc(hidden)]
    pub differing_frame: Option<PathBuf>,
    #[doc(hidden)]
    pub task: Option<Task>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            order: Order::Recorded,
            addresses_only: false,
            ignore_opaque: false,
            no_results: false,
            strict: false,
            validate: false,
            pointers: false,
            frames: None,
            frame_range: 1..=u64::MAX,
            device: None,
            force: false,
            timeout: Duration::from_secs(60),
            baseline: None,
            ignore: Vec::new(),
            rounds: None,
            differing_frame: None,
            task: None,
        }
    }
}
