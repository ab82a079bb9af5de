//! Tells the user what a run has recorded, or why it has not.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::{env, fs};

use vkpin_format::{Depth, Ending, Error, Summary};
use vkpin_session::Session;

use super::traces::Written;
use crate::output::say;
use crate::text::{byte_size, counted, shell_path, shell_word};

fn shown(path: &Path) -> String {
    shell_path(path.strip_prefix(env::current_dir().unwrap_or_default()).unwrap_or(path))
}

pub fn of_no_trace(session: &Session, wanted: Option<&OsStr>, output: &Path, has_older: bool) {
    let programs = Vec::from_iter(session.programs().iter().map(|it| shell_word(it.as_bytes())));
    let reason = match wanted {
        _ if session.saw_failure() => "recording could not begin, for the reason above".into(),
        _ if programs.is_empty() => {
            "the program never used Vulkan. If it does so in a sandbox, or through a launcher that is \
             already running, see `vkpin layers --help`"
                .into()
        }
        Some(wanted) if !session.saw_chosen_program() => format!(
            "no program named {} used Vulkan; give --process one of those that did: {}",
            shell_word(wanted.as_bytes()),
            programs.join(", ")
        ),
        _ => "the program used Vulkan but never created a device; `vkpin doctor` shows the devices here"
            .into(),
    };
    say(format_args!("no trace was written: {reason}"));
    if has_older {
        say(format_args!("{} is an older file, which this run has not changed", shown(output)));
    }
}

/// The trace at `output` comes first.
pub fn of_traces(traces: &[Written], output: &Path) {
    let mut listed = Vec::from_iter(traces.iter().map(|trace| (trace.path(), trace)));
    listed.sort_by_key(|(path, _)| path != output);
    for (path, trace) in &listed {
        let (name, process) = (shown(path), trace.begun.process);
        let program = shell_word(trace.begun.program.as_bytes());
        match &trace.summary {
            Ok(Some(summary)) => {
                let size = byte_size(fs::metadata(path).map_or(0, |it| it.len()));
                let wrote =
                    format!("wrote {name} ({}, {size})", counted(summary.records, "record"));
                let whose = format!("for {program}, process {process}");
                if traces.len() == 1 {
                    say(wrote);
                } else if trace.has_work {
                    say(format_args!("{wrote} {whose}"));
                } else {
                    say(format_args!("{wrote} {whose}, which gives a replay nothing to check"));
                }
                describe(summary, trace.has_work || path == output || traces.len() == 1);
            }
            Ok(None) => say(format_args!(
                "process {process} is still recording {name} for {program}; the trace is whole once that ends"
            )),
            Err(Error::Io(error)) => say(format_args!(
                "cannot finish {name}: {error}; once that is put right, `vkpin info {name}` finishes it"
            )),
            Err(error) => say(format_args!("cannot finish {name}: {error}")),
        }
    }
    let mut workers = traces.iter().filter(|it| it.has_work).map(|it| &it.begun.program);
    if workers.next().is_some_and(|first| workers.any(|other| other != first)) {
        say("several programs did work; to record only one of them, give its name to --process");
    }
}

/// For a trace that is not `of_interest`, it says only what went wrong.
fn describe(summary: &Summary, of_interest: bool) {
    for device in summary.devices.iter().filter(|device| device.emulated && of_interest) {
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
    if summary.never_took_an_address() && of_interest {
        say(match summary.start.depth {
            Depth::Addresses => {
                "the program never took an address, so a replay has none to check; --full records its work too"
            }
            Depth::Full => "the program never took an address, so a replay checks only its results",
        });
    }
}
