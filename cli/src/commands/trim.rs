//! `vkpin trim`.

use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use serde_json::json;
use vkpin_format::Depth;
use vkpin_replay::{Excerpt, Failure, FailureKind, Report, Task, Trimming, Unit};

use super::options::{DeviceOptions, Ignore, Range};
use crate::error::{Error, Exit, Result, SUCCESS};
use crate::input::Input;
use crate::output::{field, json_line, print, say};
use crate::replayer::{Job, Scratch};
use crate::text::{byte_size, shell_path};
use crate::verdict;

/// Cut some frames or submissions out of a full trace
///
/// It replays up to the range, and writes a trace of the state there and of the range. It then replays that, and
/// writes the file only if it is identical.
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("wanted").args(["frames", "submissions"]).required(true),
    after_help = "\
Examples:
  vkpin trim game.vkpin --frames 40000-40002 -o fault.vkpin
  vkpin trim solver.vkpin --submissions 900- -o end.vkpin"
)]
pub struct Trim {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    range: Range,
    /// The trace to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Write the cut even if its replay differs or breaks, as when the range holds a fault. The exit code still tells
    #[arg(long)]
    keep_failing: bool,
    /// Check the cut without comparing results, for programs that are not deterministic
    #[arg(long)]
    no_results: bool,
    #[command(flatten)]
    ignore: Ignore,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: DeviceOptions,
}

/// A cut that has no name yet.
pub struct Made {
    /// Of its replay, or else of the one that did not get as far as the range.
    pub report: Report,
    pub file: Option<Scratch>,
}

/// Cuts the trace of `job` onto the disk of `output`, and replays the cut as `job` says.
pub fn make(job: &Job, range: Excerpt, output: &Path) -> Result<Made> {
    let (file, spool) = (Scratch::beside(output)?, Scratch::beside(output)?);
    let task = Some(Task::Trim(Trimming { range, output: file.path(), spool: spool.path() }));
    // What differs before the range matters only if it changes the range.
    let report = Job { no_results: true, task, stage: "cutting: ".into(), ..job.clone() }.run();
    drop(spool);
    if report.exit_code() != SUCCESS {
        return Ok(Made { report, file: None });
    }
    let (trace, stage) = (file.path().into(), "checking the cut: ".into());
    let mut report = Job { trace, stage, is_one_of_many: true, ..job.clone() }.run();
    if let Some(error) = report.error.as_mut().filter(|it| it.kind == FailureKind::Trace) {
        let cause = error.message.trim_start_matches(&format!("{}: ", file.path().display()));
        *error = Failure::new(FailureKind::Replay, format!("the cut cannot be replayed: {cause}"));
    }
    Ok(Made { report, file: Some(file) })
}

/// Says so if the cut that `report` is of has more than `range`, which counts as `whole` does.
pub fn tell_if_wider(report: &Report, range: Excerpt, whole: Option<vkpin_format::Cut>) {
    let span = |it: vkpin_format::Cut| match range.unit {
        Unit::Frames => (it.first_frame, it.frames),
        Unit::Submissions => (it.first_submission, it.submissions),
    };
    let Some((first, count)) = report.cut.map(span) else { return };
    let first = first.saturating_sub(whole.map_or(1, |it| span(it).0)).saturating_add(1);
    let held = Excerpt { first, last: first.saturating_add(count) - 1, ..range };
    if held.first < range.first || held.last > range.last {
        say(format_args!(
            "the cut has {} {held}, since it can begin and end only where the device can be at rest between two \
             submissions",
            range.unit
        ));
    }
}

impl Trim {
    pub fn run(self) -> Result<Exit> {
        let range = self.range.excerpt().expect("clap requires one");
        let whole = self.input.peek()?.1;
        if whole.start.depth != Depth::Full {
            let path = self.input.path.display();
            return Err(Error::usage(format!(
                "{path} holds no work, so it has no range to cut; capture with --full"
            )));
        }
        self.check_output()?;
        let job = Job {
            no_results: self.no_results,
            ignore: self.ignore.objects.clone(),
            ..self.options.job(&self.input)
        };
        let Made { report, file } = make(&job, range, &self.output)?;
        let (is_made, exit_code) = (file.is_some(), report.exit_code());
        let kept = file.filter(|_| exit_code == SUCCESS || self.keep_failing);
        let size = kept.map(|it| it.persist(&self.output)).transpose()?;

        if self.json {
            let written = size.map(|_| self.output.display().to_string());
            let all = json!({"schema": 1, "exit_code": exit_code, "written": written, "file_bytes": size,
                "cut": report.cut.filter(|_| is_made), "report": report});
            print(|out| json_line(out, &all))?;
        } else if report.error.is_none() || report.breakdown.is_some() {
            print(|out| Ok(self.describe(out, &report, size)?))?;
        }
        report.error.iter().for_each(say);
        match size {
            Some(_) => tell_if_wider(&report, range, whole.cut),
            None if is_made => say(
                "no cut was written, since its replay is not identical; if the whole trace fails there too, \
                 --keep-failing writes it all the same",
            ),
            None if report.error.is_none() => {
                say("no cut was written, since the replay differs before the range")
            }
            None => {}
        }
        Ok(exit_code)
    }

    fn check_output(&self) -> Result<()> {
        let identity = |path: &Path| fs::metadata(path).ok().map(|it| (it.dev(), it.ino()));
        let problem = match fs::metadata(&self.output) {
            Ok(_) if identity(&self.output) == identity(&self.input.path) => {
                "it is the trace that is to be cut"
            }
            Ok(found) if !found.is_file() => "it is no ordinary file",
            _ if vkpin_journal::path_of(&self.output).exists() => "a capture has not finished it",
            _ => return Ok(()),
        };
        Err(Error::usage(format!(
            "cannot write {}: {problem}; choose another path",
            self.output.display()
        )))
    }

    fn describe(&self, out: &mut impl Write, report: &Report, size: Option<u64>) -> io::Result<()> {
        verdict::write(out, report)?;
        let Some(size) = size else { return Ok(()) };
        let whole = fs::metadata(&self.input.path).map_or(0, |it| it.len());
        field(
            out,
            "written",
            format!("{} ({} of {})", shell_path(&self.output), byte_size(size), byte_size(whole)),
        )
    }
}
