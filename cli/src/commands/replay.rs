//! `vkpin replay`.

use std::env;
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use vkpin_replay::{Failure, FailureKind, Report};

use super::options::{self, SingleReplayOptions};
use crate::error::{Exit, Result};
use crate::input::Input;
use crate::output::{json_line, print, say};
use crate::replayer::Job;
use crate::text::shell_path;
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
  vkpin replay cube.vkpin --frames out --frame-range 10-20
  vkpin replay cut.vkpin --loop 100")]
pub struct Replay {
    #[command(flatten)]
    input: Input,
    /// Print the report as one JSON object, whatever the exit code
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: SingleReplayOptions,
    /// Write presented frames to this folder as PNG files
    #[arg(long, value_name = "DIR", conflicts_with = "addresses_only", value_hint = clap::ValueHint::DirPath)]
    frames: Option<PathBuf>,
    /// The frames to write, counting from 1
    #[arg(long, value_name = "A-B", requires = "frames", value_parser = options::range)]
    frame_range: Option<(u64, u64)>,
    /// Replay this many times, check each round and print its time. For a cut, that is the time of its range alone
    #[arg(long = "loop", value_name = "N")]
    rounds: Option<NonZeroU32>,
}

impl Replay {
    pub fn run(self) -> Result<Exit> {
        if self.frame_range.is_none() {
            self.frames.as_deref().into_iter().for_each(hint_if_range);
        }
        let frames = self.frames.map(Into::into);
        let job = Job {
            frames,
            frame_range: self.frame_range,
            rounds: self.rounds,
            ..self.options.job(&self.input)
        };
        let report = job.run();
        if self.json {
            print(|out| json_line(out, &report))?;
        } else if report.error.is_none() || !verdict::findings(&report).is_empty() {
            print(|out| Ok(verdict::write(out, &report)?))?;
            next_step(&report, &self.input.path).into_iter().for_each(say);
        }
        report.error.iter().for_each(say);
        Ok(report.exit_code())
    }
}

/// How to look into the first mismatch, if it is in what the device computed.
fn next_step(report: &Report, trace: &Path) -> Option<String> {
    let (first, trace) =
        (report.mismatches.first().filter(|it| it.kind.is_result())?, shell_path(trace));
    let (id, submission) = (first.id, first.submission.filter(|&it| it > 0)?);
    match &*first.object {
        "swapchain" => Some(format!("to see the frame: vkpin report {trace}")),
        "buffer" | "image" => Some(format!(
            "to get its contents: vkpin extract {trace} --object {id} --submission {submission} -o FILE"
        )),
        _ => None,
    }
}

fn hint_if_range(folder: &Path) {
    if let Some(range) = folder.to_str().filter(|text| options::range(text).is_ok()) {
        say(format_args!(
            "--frames takes a folder, so every frame goes to ./{range}; to select frames, use --frames DIR --frame-range {range}"
        ));
    }
}

/// `replay --json` prints a report even when its other arguments are refused.
pub fn report_wrong_usage(error: &clap::Error) {
    let mut words = env::args_os().skip(1);
    if words.next().is_some_and(|word| word == "replay") && words.any(|word| word == "--json") {
        let text = error.to_string();
        let cause = text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
        let cause = cause.split_whitespace().collect::<Vec<_>>().join(" ");
        let failure =
            Failure::new(FailureKind::Usage, format!("{cause}; see `vkpin replay --help`"));
        _ = print(|out| json_line(out, &Report::failed(failure)));
    }
}
