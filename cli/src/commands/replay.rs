//! `vkpin replay`.

use std::path::PathBuf;

use super::values::{self, Manner};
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
    #[command(flatten)]
    manner: Manner,
    /// Write presented frames to this folder as PNG files
    #[arg(long, value_name = "DIR", conflicts_with = "addresses_only", value_hint = clap::ValueHint::DirPath)]
    frames: Option<PathBuf>,
    /// The frames to write, counting from 1
    #[arg(long, value_name = "A-B", requires = "frames", value_parser = values::range)]
    frame_range: Option<(u64, u64)>,
}

impl Replay {
    pub fn run(self) -> Result<Exit> {
        let frames = self.frames.map(Into::into);
        let job = Job { frames, frame_range: self.frame_range, ..self.manner.job(&self.input) };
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
