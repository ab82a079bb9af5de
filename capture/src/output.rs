//! Which file this process records to: the one that the user named, or one of its own beside that.
//!
//! The first process begins at the named file. A later one takes that over as soon as it does work, if
//! the first has done none. This needs no launcher, which may be gone by then.

use std::io;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use vkpin_format::{Ending, Start};
use vkpin_journal::{Output, Place, Recording};
use vkpin_log::warn;
use vkpin_session::{Begun, Session, stamp_of};

use crate::program::PROGRAM;
use crate::settings::Settings;

const MOST_COMMAND_LINE_BYTES: usize = 32 << 10;

/// `is_forked` says that this process was forked from one that records.
pub fn begin(settings: &Settings, is_forked: bool) -> Result<Arc<Recording>, (PathBuf, io::Error)> {
    let (output, start) = (Output(&settings.output), start_record(settings));
    let attempt = |path: PathBuf, may_replace: &dyn Fn(&Place) -> bool| {
        let begun = Recording::begin_if(&path, may_replace, &start, warn_of_stop);
        let recording = begun.map_err(|error| (path.clone(), error))?;
        Ok(recording.inspect(|recording| announce(settings, recording, path)))
    };
    let claim = settings.session.as_ref().map(Session::claim_output);
    let is_from_earlier_run = |found: &Place| match claim {
        Some(Some(is_first)) => is_first,
        Some(None) => stamp_of(found.path()) == settings.older_trace,
        None => !is_work_of_this_run(output, found),
    };
    let is_known_to_be_later = claim == Some(Some(false)) || (claim.is_none() && is_forked);
    if !is_known_to_be_later
        && let Some(recording) = attempt(settings.output.clone(), &is_from_earlier_run)?
    {
        return Ok(recording);
    }
    attempt(output.path_for_process(start.process_id), &|_| false)?.ok_or_else(|| {
        (settings.output.clone(), io::Error::other("another process is recording there"))
    })
}

/// With no launcher to say when the run began, it counts as going on while any of its processes records.
fn is_work_of_this_run(output: Output, found: &Place) -> bool {
    let is_ours = output.is_from_before_exec();
    let is_work = (is_ours || output.is_being_recorded())
        && found.contents().is_some_and(|contents| contents.has_work);
    if is_work && is_ours {
        // If this fails, the first command that opens the trace does it.
        _ = found.finish(Ending::Unknown);
    }
    is_work
}

/// Moves this process's trace to the named file, unless that holds work already.
pub fn take_over(settings: &Settings, recording: &Recording) {
    let (output, mut place) = (Output(&settings.output), recording.place());
    if place.path() == output.0 {
        return;
    }
    if let Err(error) = output.give_to(&mut place, |holder| !holder.has_work) {
        log::debug!("cannot move the trace to {}: {error}", output.0.display());
    } else if place.path() == output.0 && !is_supervised(settings) {
        warn(format_args!(
            "this process is the first to do work, so its trace is now {}",
            output.0.display()
        ));
    }
}

fn is_supervised(settings: &Settings) -> bool {
    settings.session.as_ref().is_some_and(Session::is_supervised)
}

fn announce(settings: &Settings, recording: &Recording, path: PathBuf) {
    log::debug!("recording to {} at depth {:?}", path.display(), settings.depth);
    if !is_supervised(settings) {
        warn(format_args!("recording to {}", path.display()));
    }
    if let Some(session) = &settings.session {
        let (process, program) = (std::process::id(), PROGRAM.name.clone());
        session.note_trace(&Begun { process, program, path, inode: recording.inode() });
    }
}

fn start_record(settings: &Settings) -> Start {
    let mut bytes = 0;
    let arguments = std::env::args_os().map(OsStringExt::into_vec).take_while(|argument| {
        bytes += argument.len() + 1;
        bytes <= MOST_COMMAND_LINE_BYTES
    });
    Start {
        depth: settings.depth,
        tool_version: env!("CARGO_PKG_VERSION").to_owned(),
        process_id: std::process::id(),
        unix_time: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs(),
        command_line: arguments.collect(),
    }
}

fn warn_of_stop(reason: &str) {
    warn(format_args!(
        "recording has stopped: {reason}; the application runs on, and what was recorded is kept"
    ));
}
