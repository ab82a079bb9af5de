//! Options and kinds of value that several commands share.

use std::time::Duration;

use vkpin_replay::{Excerpt, Unit};

use crate::input::Input;
use crate::replayer::Job;

/// That of `--timeout`.
pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);

/// The part of a session to keep.
#[derive(clap::Args)]
pub struct Range {
    /// Keep only these frames, counting from 1: A, A-B or A-
    #[arg(long, value_name = "A-B", value_parser = range)]
    frames: Option<(u64, u64)>,
    /// Keep only these submissions, counting from 1
    #[arg(long, value_name = "A-B", value_parser = range, conflicts_with = "frames")]
    submissions: Option<(u64, u64)>,
}

impl Range {
    pub fn excerpt(&self) -> Option<Excerpt> {
        let given = [(Unit::Frames, self.frames), (Unit::Submissions, self.submissions)];
        given
            .into_iter()
            .find_map(|(unit, range)| range.map(|(first, last)| Excerpt { unit, first, last }))
    }
}

/// Where to replay, for each command that replays.
#[derive(clap::Args)]
pub struct DeviceOptions {
    /// Use this device, as `vkpin doctor` numbers them
    #[arg(long, value_name = "N")]
    device: Option<usize>,
    /// Replay on a GPU that is not the recorded one
    #[arg(long)]
    force: bool,
    /// Give up when one call or wait takes longer than this
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
}

impl DeviceOptions {
    pub fn job(&self, input: &Input) -> Job {
        Job { device: self.device, force: self.force, ..Job::new(input, self.timeout) }
    }
}

#[derive(clap::Args)]
pub struct Ignore {
    /// Do not compare the contents of this object, given by its id or its debug name. May be repeated
    #[arg(long = "ignore", value_name = "OBJECT")]
    pub objects: Vec<String>,
}

/// What to compare, for each command that gives a verdict.
#[derive(clap::Args)]
pub struct ReplayOptions {
    /// Skip the work of a full trace, so that no shader runs
    #[arg(long)]
    addresses_only: bool,
    /// Run the work but compare no result, for programs that are not deterministic
    #[arg(long)]
    no_results: bool,
    /// Find accesses through the address of a destroyed buffer, of freed memory, or past a buffer's end
    #[arg(long, conflicts_with = "addresses_only")]
    pointers: bool,
    /// Do not use TRACE.baseline
    #[arg(long)]
    no_baseline: bool,
    #[command(flatten)]
    ignore: Ignore,
    #[command(flatten)]
    options: DeviceOptions,
}

impl ReplayOptions {
    pub fn job(&self, input: &Input) -> Job {
        let Self { addresses_only, no_results, pointers, no_baseline, ref ignore, ref options } =
            *self;
        let baseline = input.baseline().filter(|_| !no_baseline).map(Into::into);
        let ignore = ignore.objects.clone();
        Job { addresses_only, no_results, pointers, baseline, ignore, ..options.job(input) }
    }
}

/// How to do a single replay.
#[derive(clap::Args)]
pub struct SingleReplayOptions {
    /// The order in which objects are re-created
    #[arg(long, default_value = "recorded")]
    order: Order,
    /// Withhold the opaque values from the driver, to show what they buy
    #[arg(long)]
    ignore_opaque: bool,
    /// Exit with 4 if anything that ran was not compared
    #[arg(long)]
    strict: bool,
    /// Run under the Khronos validation layer and list its errors
    #[arg(long)]
    validate: bool,
    #[command(flatten)]
    options: ReplayOptions,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Order {
    /// As the application did
    Recorded,
    /// The opposite, wherever lifetimes allow, so that a deterministic allocator cannot pass by luck
    Reverse,
}

impl SingleReplayOptions {
    pub fn job(&self, input: &Input) -> Job {
        let Self { order, ignore_opaque, strict, validate, ref options } = *self;
        Job {
            reverse: order == Order::Reverse,
            ignore_opaque,
            strict,
            validate,
            ..options.job(input)
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    /// Short enough to be counted in nanoseconds, as Vulkan's waits are.
    const LONGEST: f64 = 1e9;
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::from_secs_f64(seconds.min(LONGEST))),
        _ => Err("give a number of seconds above 0, such as 90 or 0.5"),
    }
}

/// The first and the last of `A-B`, `A-` or `A`.
pub fn range(text: &str) -> Result<(u64, u64), &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let last = if last.is_empty() { Ok(u64::MAX) } else { last.trim().parse() };
    match (first.trim().parse(), last) {
        (Ok(first), Ok(last)) if first <= last => Ok((first, last)),
        _ => Err("give a number or a rising range, such as 7, 10-20 or 10-"),
    }
}
