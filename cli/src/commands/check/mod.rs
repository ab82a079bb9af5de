//! `vkpin check`.

mod junit;
mod outcome;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use outcome::{Outcome, Status};
use serde_json::json;

use super::options::ReplayOptions;
use crate::error::{DIFFERENT, Exit, Result, SUCCESS, UNFIT_MACHINE, bad_trace};
use crate::input::Input;
use crate::output::{Tone, create_file, json_line, print, say};
use crate::replayer::Job;
use crate::text::plain;

/// Replay files and folders of traces as a regression check
///
/// Each trace is replayed in the recorded and in the reverse order, in a process of its own. Traces
/// for another GPU are skipped. A run that checked nothing fails.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin check traces/
  vkpin check traces/ --repeat 3 --strict --junit results.xml")]
pub struct Check {
    /// Traces, and folders to search for *.vkpin and *.vkpin.gz files, in any case
    #[arg(value_name = "PATH", required = true, value_hint = clap::ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    /// Also write the results to this file as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Print one JSON object instead of the table
    #[arg(long)]
    json: bool,
    /// Replay each trace this many times in each order
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u32).range(1..))]
    repeat: u32,
    /// Also fail on skipped traces, and if anything that ran was not compared
    #[arg(long)]
    strict: bool,
    /// Use the whole chunks of files that were cut short
    #[arg(long)]
    allow_truncated: bool,
    #[command(flatten)]
    options: ReplayOptions,
}

impl Check {
    pub fn run(self) -> Result<Exit> {
        let junit = self.junit.as_deref().map(create_file).transpose()?;
        let mut outcomes = Vec::new();
        for found in self.paths.iter().flat_map(|path| traces_in(path)) {
            let outcome = match found {
                Ok(path) => {
                    let input = Input { path, allow_truncated: self.allow_truncated };
                    let job = Job { is_one_of_many: true, ..self.options.job(&input) };
                    Outcome::of(&job, self.repeat, self.strict)
                }
                Err((folder, problem)) => Outcome::unreadable(&folder, bad_trace(&folder, problem)),
            };
            if !self.json {
                print(|out| Ok(write_row(out, &outcome, outcomes.is_empty())?))?;
            }
            outcomes.push(outcome);
        }

        let exit = exit_code(&outcomes);
        let [passed, failed, errors, skipped] =
            Status::ALL.map(|status| status.count_in(&outcomes));
        print(|out| {
            if self.json {
                let totals = json!({"schema": 1, "exit_code": exit, "passed": passed, "failed": failed,
                    "errors": errors, "skipped": skipped, "traces": outcomes});
                return json_line(out, &totals);
            }
            let totals =
                format!("{passed} passed, {failed} failed, {errors} in error, {skipped} skipped");
            Ok(writeln!(
                out,
                "\n{}",
                if exit == SUCCESS { Tone::Good } else { Tone::Bad }.paint(totals)
            )?)
        })?;
        if let Some(mut file) = junit {
            junit::write(&mut file, &outcomes).and_then(|()| file.flush())?;
        }
        if skipped == outcomes.len() {
            say(
                "nothing was checked, which counts as a failure; capture traces on this GPU, or see `vkpin doctor`",
            );
        }
        Ok(exit)
    }
}

/// A trace, or a folder and why it gives none.
type Found = Result<PathBuf, (PathBuf, String)>;

/// A path that is no folder is taken for a trace, so that a missing file is reported as one.
fn traces_in(path: &Path) -> Vec<Found> {
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let mut found = Vec::new();
    search(path, &mut found);
    if found.is_empty() {
        found.push(Err((
            path.to_owned(),
            "this folder holds no *.vkpin file; check the path".into(),
        )));
    }
    found
}

/// Links to folders are not followed, since they can form a loop.
fn search(folder: &Path, found: &mut Vec<Found>) {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Ok(entries) => entries,
        Err(error) => {
            return found
                .push(Err((folder.to_owned(), vkpin_format::Error::from(error).to_string())));
        }
    };
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&entry.path(), found);
        } else if is_named_like_a_trace(&entry.path()) {
            found.push(Ok(entry.path()));
        }
    }
}

/// In any case, since some file systems and archivers change it.
fn is_named_like_a_trace(path: &Path) -> bool {
    let ends_in =
        |path: &Path, wanted| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(wanted));
    ends_in(path, "vkpin") || (ends_in(path, "gz") && ends_in(&path.with_extension(""), "vkpin"))
}

/// A difference outranks an error, since it is what the check is for.
fn exit_code(outcomes: &[Outcome]) -> Exit {
    let failures = outcomes.iter().filter(|it| matches!(it.status, Status::Failed | Status::Error));
    match failures.map(|it| it.exit_code).max_by_key(|&code| (code == DIFFERENT, code)) {
        Some(code) => code,
        None if Status::Passed.count_in(outcomes) == 0 => UNFIT_MACHINE,
        None => SUCCESS,
    }
}

fn write_row(out: &mut impl Write, outcome: &Outcome, is_first: bool) -> io::Result<()> {
    if is_first {
        let titles =
            format!("RESULT   {:>13}  {:>13}  {:>7}  TRACE", "ADDRESSES", "RESULTS", "SECONDS");
        writeln!(out, "{}", Tone::Strong.paint(titles))?;
    }
    let word = match outcome.status {
        Status::Passed => Tone::Good.paint("passed "),
        Status::Failed => Tone::Bad.paint("FAILED "),
        Status::Error => Tone::Bad.paint("ERROR  "),
        Status::Skipped => Tone::Warning.paint("skipped"),
    };
    let share = |identical, checked| {
        if checked == 0 { "-".into() } else { format!("{identical}/{checked}") }
    };
    let report = &outcome.report;
    let addresses = share(report.addresses.identical, report.addresses.checked);
    let results = share(report.results.identical, report.results.checked);
    writeln!(
        out,
        "{word}  {addresses:>13}  {results:>13}  {:>7.2}  {}",
        outcome.seconds,
        plain(&outcome.path)
    )?;
    outcome.reason.iter().try_for_each(|reason| writeln!(out, "         {}", plain(reason)))
}
