//! `vkpin replay`.

use std::path::PathBuf;

use super::values::{self, Timeout};
use crate::error::{Exit, Result};
use crate::input::Input;
use crate::output::{json_line, print, say};
use crate::replayer::Job;
use crate::verdict;

/// Re-create a trace and check that its addresses and results come back
///
/// Replaying a full trace runs its shaders, which on a CPU driver can reach the replayer's memory.
/// Use --addresses-only on a trace that you do not trust.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin replay game.vkpin
  vkpin replay game.vkpin --order reverse --json
  vkpin replay cube.vkpin --frames out --frame-range 10-20")]
pub struct Replay {
    #[command(flatten)]
    input: Input,
    /// Print the report as one JSON object, whatever the exit code
    #[arg(long)]
    json: bool,
    /// The order in which objects are re-created
    #[arg(long, default_value = "recorded")]
    order: Order,
    /// Skip the work of a full trace, so that no shader runs
    #[arg(long, conflicts_with = "frames")]
    addresses_only: bool,
    /// Withhold the opaque values from the driver, to show what they buy
    #[arg(long)]
    ignore_opaque: bool,
    /// Run the work but compare no result, for programs that are not deterministic
    #[arg(long)]
    no_results: bool,
    /// Run under the Khronos validation layer and list its errors
    #[arg(long)]
    validate: bool,
    /// Write presented frames to this folder as PNG files
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    frames: Option<PathBuf>,
    /// The frames to write, counting from 1
    #[arg(long, value_name = "A-B", requires = "frames", value_parser = values::range)]
    frame_range: Option<(u64, u64)>,
    /// Use this device, as `vkpin doctor` numbers them
    #[arg(long, value_name = "N")]
    device: Option<usize>,
    /// Replay on a GPU that is not the recorded one
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    timeout: Timeout,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Order {
    /// As the application did
    Recorded,
    /// The opposite, wherever lifetimes allow, so that a deterministic allocator cannot pass by luck
    Reverse,
}

impl Replay {
    pub fn run(self) -> Result<Exit> {
        let job = Job {
            reverse: self.order == Order::Reverse,
            addresses_only: self.addresses_only,
            ignore_opaque: self.ignore_opaque,
            no_results: self.no_results,
            validate: self.validate,
            frames: self.frames.map(Into::into),
            frame_range: self.frame_range,
            device: self.device,
            force: self.force,
            ..Job::new(&self.input, self.timeout.duration)
        };
        let report = job.run();
        if self.json {
            print(|out| json_line(out, &report))?;
        } else if report.error.is_none() || !verdict::findings(&report).is_empty() {
            print(|out| Ok(verdict::write(out, &report)?))?;
        }
        report.error.iter().for_each(say);
        Ok(report.exit_code())
    }
}
