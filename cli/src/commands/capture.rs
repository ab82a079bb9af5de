//! `vkpin capture`.

use std::os::unix::ffi::OsStrExt;
use std::path::{self, Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::{env, fs, io};

use vkpin_format::{Depth, Ending, Summary, Trace};
use vkpin_journal::{self as journal, Finish};
use vkpin_session::{self as session, Session};

use crate::error::{Exit, Result};
use crate::launch::{self, Application, not_launched};
use crate::layers::Cache;
use crate::output::say;
use crate::text::{byte_size, counted, shell_path};

/// Record an application
///
/// vkpin exits as the application did, and its own words go to standard error. Its own codes are 125
/// when it cannot begin, 126 when the program cannot be run and 127 when that is not found.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin capture -o game.vkpin -- ./game --level 1
  vkpin capture -o cube.vkpin --full -- vkcube --c 100")]
pub struct Capture {
    /// The trace to write. An existing one is replaced once the application creates a device
    #[arg(short, long, value_name = "FILE", default_value = "capture.vkpin")]
    output: PathBuf,
    /// Record every call, host writes and results, and not only what decides an address
    #[arg(long)]
    full: bool,
    /// How --full finds the application's writes to mapped memory
    #[arg(long, value_name = "HOW")]
    write_tracking: Option<WriteTracking>,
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

impl Capture {
    pub fn run(self) -> Result<Exit> {
        self.record().map(launch::end_like)
    }

    fn record(&self) -> Result<ExitStatus> {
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
        cache.enable_capture(&mut command);
        self.configure(&mut command, &output, &session);
        let (child, status) = launch::supervise(&mut command)
            .map_err(|error| launch::cannot_start(&command, &error))?;
        // From here on, a process that outlives the application finishes its own trace.
        drop(supervisor);

        let traces = session.traces();
        // A process that called `exec` has several traces, and only the last one ended with this status.
        let own = traces.iter().rposition(|(process, _)| *process == child);
        for (index, (process, path)) in traces.iter().enumerate() {
            let ending =
                if own == Some(index) { launch::ending_of(status) } else { Ending::Unknown };
            finish(*process, path, ending);
        }
        if traces.is_empty() {
            say(format_args!("no trace was written: {}", why_no_trace(&session)));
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
        Ok(status)
    }

    fn configure(&self, command: &mut Command, output: &Path, session: &Session) {
        command.env(session::OUTPUT_VARIABLE, output).env(session::SESSION_VARIABLE, &session.0);
        match self.full {
            true => command.env(session::FULL_VARIABLE, "1"),
            false => command.env_remove(session::FULL_VARIABLE),
        };
        if let Some(value) =
            self.write_tracking.as_ref().and_then(clap::ValueEnum::to_possible_value)
        {
            command.env(session::TRACKING_VARIABLE, value.get_name());
        }
    }
}

/// The absolute path of the output, once it is known that a trace can be written there.
fn usable_output(given: &Path) -> Result<PathBuf, String> {
    let output = path::absolute(given).map_err(|error| format!("{error}; give -o a full path"))?;
    let folder = output.parent().unwrap_or(&output);
    match fs::metadata(&output) {
        Ok(found) if found.is_dir() => {
            return Err("it is a folder; give -o the name of a file".into());
        }
        Ok(found) if !found.is_file() => {
            return Err("it is a pipe or a device; give -o the name of an ordinary file".into());
        }
        _ if output.as_os_str().as_bytes().ends_with(b"/") => {
            return Err("that names a folder; give -o the name of a file".into());
        }
        _ if !folder.is_dir() => {
            return Err(format!("the folder {} does not exist; create it first", folder.display()));
        }
        _ => {}
    }
    let probe = tempfile::tempfile_in(folder).map_err(|error| {
        format!("the folder {} is not writable: {error}; choose another with -o", folder.display())
    })?;
    check_room(&probe, journal::LEAST_ROOM)?;
    match fs::symlink_metadata(journal::path_of(&output)) {
        Err(error) if error.kind() == io::ErrorKind::InvalidFilename => {
            Err("its name is too long; choose a shorter one".into())
        }
        _ => Ok(output),
    }
}

/// Fails if the file system that holds `file` is known to have less than `needed` bytes free.
fn check_room(file: &fs::File, needed: u64) -> Result<(), String> {
    match vkpin_system::file::free_space(file) {
        Some(free) if free < needed => Err(format!(
            "its disk has {} KiB free, and recording needs {} KiB to begin; make room, or choose another with -o",
            free >> 10,
            needed >> 10
        )),
        _ => Ok(()),
    }
}

fn why_no_trace(session: &Session) -> &'static str {
    if session.saw_failure() {
        "recording could not begin, for the reason above"
    } else if session.saw_instance() {
        "the program used Vulkan but never created a device; `vkpin doctor` shows the devices here"
    } else {
        "the program never used Vulkan. If it does so in a sandbox, or through a launcher that is \
         already running, see `vkpin layers --help`"
    }
}

/// Finishes one process's trace, and tells the user about it.
fn finish(process: u32, path: &Path, ending: Ending) {
    let current = env::current_dir().unwrap_or_default();
    let shown = shell_path(path.strip_prefix(current).unwrap_or(path));
    log::debug!("finishing {shown} for process {process}");
    let summary = journal::finish(path, ending).and_then(|finish| match finish {
        Finish::Finished(summary) => Ok(Some(*summary)),
        Finish::NothingToDo => Trace::peek(path).map(|(_, summary)| Some(summary)),
        Finish::StillRecording => Ok(None),
    });
    match summary {
        Ok(Some(summary)) => {
            describe(&shown, fs::metadata(path).map_or(0, |it| it.len()), &summary)
        }
        Ok(None) => say(format_args!(
            "process {process} is still recording {shown}, which is whole once that ends"
        )),
        Err(vkpin_format::Error::Io(error)) => say(format_args!(
            "cannot finish {shown}: {error}; once that is put right, `vkpin info {shown}` finishes it"
        )),
        Err(error) => say(format_args!("cannot finish {shown}: {error}")),
    }
}

fn describe(shown: &str, size: u64, summary: &Summary) {
    say(format_args!(
        "wrote {shown} ({}, {})",
        counted(summary.records, "record"),
        byte_size(size)
    ));
    for device in summary.devices.iter().filter(|device| device.emulated) {
        say(format_args!(
            "emulation was in use, since {} has no capture-replay of its own",
            device.name
        ));
    }
    if let Ending::Signalled(_) = summary.ending {
        let calls = summary.in_flight.join(", ");
        let during = if calls.is_empty() { "" } else { " during " };
        say(format_args!(
            "the program {}{during}{calls}; the trace holds every call that had returned",
            summary.ending
        ));
    }
    if let Some(reason) = &summary.stopped {
        say(format_args!(
            "recording stopped early, and the trace holds what came before: {reason}"
        ));
    }
    if summary.never_took_an_address() {
        say(match summary.start.depth {
            Depth::Addresses => {
                "the program never took an address, so a replay has none to check; --full records its work too"
            }
            Depth::Full => "the program never took an address, so a replay checks only its results",
        });
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_disk_without_room_is_refused() {
        let file = tempfile::tempfile().unwrap();
        assert_eq!(super::check_room(&file, 1), Ok(()));
        assert!(super::check_room(&file, u64::MAX).unwrap_err().contains("KiB free"));
    }
}
