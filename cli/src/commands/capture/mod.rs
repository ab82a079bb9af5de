//! `vkpin capture`.

mod account;
mod cutting;
mod destination;
mod traces;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};

use clap::builder::{OsStringValueParser, TypedValueParser};
use destination::usable_output;
use traces::Written;
use vkpin_format::Ending;
use vkpin_session::{self as session, Session, stamp_of};

use super::options::Range;
use crate::error::{Exit, Result};
use crate::launch::{self, Application, not_launched};
use crate::layers::Cache;
use crate::output::say;

/// Record an application
///
/// --frames and --submissions imply --full. The whole session is recorded, and cut when it has ended.
///
/// vkpin exits as the application did, and its own words go to standard error. Its own codes are 125
/// when it cannot begin, 126 when the program cannot be run and 127 when that is not found.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin capture -o game.vkpin -- ./game --level 1
  vkpin capture -o cube.vkpin --full -- vkcube --c 100
  vkpin capture -o late.vkpin --frames 900-902 -- ./game
  vkpin capture -o game.vkpin --process Game.exe -- wine Launcher.exe")]
pub struct Capture {
    /// The trace to write. An existing one is replaced once the application creates a device
    #[arg(short, long, value_name = "FILE", default_value = "capture.vkpin")]
    output: PathBuf,
    /// Record every call, host writes and results, and not only what decides an address
    #[arg(long)]
    full: bool,
    #[command(flatten)]
    range: Range,
    /// How --full finds the application's writes to mapped memory
    #[arg(long, value_name = "HOW")]
    write_tracking: Option<WriteTracking>,
    /// Record only the program of this name, among all that the application starts
    #[arg(long, value_name = "NAME", value_parser = OsStringValueParser::new().try_map(program_name))]
    process: Option<OsString>,
    #[command(flatten)]
    application: Application,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum WriteTracking {
    /// The kernel where it can, and comparing elsewhere (the default)
    Auto,
    /// Ask the kernel which pages were written (Linux 6.7)
    Kernel,
    /// Compare each mapping with a copy
    Compare,
}

fn program_name(name: OsString) -> Result<OsString, &'static str> {
    if name.is_empty() { Err("give the name of a program, such as Game.exe") } else { Ok(name) }
}

impl Capture {
    pub fn run(self) -> Result<Exit> {
        let (status, trace) = self.record()?;
        if let Some((trace, range)) = trace.zip(self.range.excerpt()) {
            cutting::replace(&trace, &self.output, range);
        }
        Ok(launch::end_like(status))
    }

    /// With the path of the output, if this run has written that.
    fn record(&self) -> Result<(ExitStatus, Option<PathBuf>)> {
        let output = usable_output(&self.output).map_err(|problem| {
            not_launched(format_args!(
                "cannot write the trace {}: {problem}",
                self.output.display()
            ))
        })?;
        let cache = Cache::prepare().map_err(not_launched)?;
        let folder = launch::private_folder().map_err(not_launched)?;
        let session = Session(folder.path().to_owned());
        let supervisor =
            session.supervise().map_err(launch::no_temporary_folder).map_err(not_launched)?;

        let mut command = self.application.command();
        cache.enable_capture_through_scripts(&mut command);
        self.configure(&mut command, &output, &session);
        let older = stamp_of(&output);
        command.env(session::OLDER_TRACE_VARIABLE, &older);
        let (child, status) = launch::supervise(&mut command)
            .map_err(|error| launch::cannot_start(&command, &error))?;
        // From here on, a process that outlives the application finishes its own trace.
        drop(supervisor);

        let begun = session.traces();
        // A process that called `exec` has several traces, and only the last one ended with this status.
        let own = begun.iter().rposition(|trace| trace.process == child);
        let traces = Vec::from_iter(begun.into_iter().enumerate().map(|(index, trace)| {
            let ending =
                if own == Some(index) { launch::ending_of(status) } else { Ending::Unknown };
            Written::finish(trace, ending)
        }));
        if traces.is_empty() {
            let has_older = !older.is_empty() && stamp_of(&output) == older;
            account::of_no_trace(&session, self.process.as_deref(), &output, has_older);
        } else {
            traces::put_best_at(&output, &traces);
            account::of_traces(&traces, &output);
        }
        // An application that looks for an extension and gives up leaves no sign of which one it missed.
        let hidden = Vec::from_iter(session.hidden());
        if !hidden.is_empty() && (traces.is_empty() || status.code().is_some_and(|code| code != 0))
        {
            say(format_args!(
                "--full hid these extensions from it: {}; if it needs one of them, capture without --full",
                hidden.join(", ")
            ));
        }
        Ok((status, traces.iter().map(Written::path).find(|it| *it == output)))
    }

    fn configure(&self, command: &mut Command, output: &Path, session: &Session) {
        command.env(session::OUTPUT_VARIABLE, output).env(session::SESSION_VARIABLE, &session.0);
        match self.full || self.range.excerpt().is_some() {
            true => command.env(session::FULL_VARIABLE, "1"),
            false => command.env_remove(session::FULL_VARIABLE),
        };
        match &self.process {
            Some(name) => command.env(session::PROCESS_VARIABLE, name),
            None => command.env_remove(session::PROCESS_VARIABLE),
        };
        if let Some(value) =
            self.write_tracking.as_ref().and_then(clap::ValueEnum::to_possible_value)
        {
            command.env(session::TRACKING_VARIABLE, value.get_name());
        }
    }
}
