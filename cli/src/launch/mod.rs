//! Starts the user's application, and stands in for it towards the shell.

pub mod helper;
mod signals;
pub mod witness;

use std::ffi::OsString;
use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::{env, io};

use signals::SignalSet;
use tempfile::TempDir;
use vkpin_format::Ending;
use witness::Witness;

use crate::error::{Error, Exit};

/// The signals that people send to a program by its process id.
const RELAYED: [libc::c_int; 6] =
    [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGUSR1, libc::SIGUSR2];

#[derive(clap::Args)]
pub struct Application {
    /// The program and its arguments
    #[arg(value_name = "APP", required = true, trailing_var_arg = true)]
    #[arg(value_hint = clap::ValueHint::CommandWithArguments)]
    words: Vec<OsString>,
}

impl Application {
    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        command
    }
}

/// A temporary folder that only this user can enter.
pub fn private_folder() -> io::Result<TempDir> {
    let mut builder = tempfile::Builder::new();
    builder.prefix("vkpin-").permissions(Permissions::from_mode(0o700));
    builder
        .tempdir_in(env::temp_dir())
        .or_else(|error| builder.tempdir_in("/tmp").map_err(|_| error))
}

/// vkpin's own failure before the launch, with the code that `env` and `timeout` use for theirs.
pub fn not_launched(message: impl ToString) -> Error {
    Error::NotStarted { code: 125, message: message.to_string() }
}

/// The error for a program that did not start, with the code that a shell would give.
pub fn cannot_start(command: &Command, error: &io::Error) -> Error {
    let (code, advice) = match error.kind() {
        io::ErrorKind::NotFound => (127, "check its name, or give its path, as in ./app"),
        _ => (126, "check that it is a program and that you may run it"),
    };
    let message = format!("cannot start {}: {error}; {advice}", command.get_program().display());
    Error::NotStarted { code, message }
}

/// Runs `command` to its end, and returns its process id too.
///
/// Signals for vkpin go to the application instead. They stay blocked afterwards, so that a second
/// Ctrl-C cannot cut the finishing of the traces short.
pub fn supervise(command: &mut Command) -> io::Result<(u32, ExitStatus)> {
    let awaited = SignalSet::of(RELAYED.into_iter().chain([libc::SIGCHLD]));
    let (mask, on_child) = (awaited.block(), keep_children());
    // SAFETY: the closure makes only calls that are safe after a fork.
    unsafe {
        command.pre_exec(move || {
            libc::signal(libc::SIGCHLD, on_child);
            mask.become_mask();
            Ok(())
        })
    };
    let mut child = command.spawn()?;
    let (process, mut witness) = (child.id().cast_signed(), Witness::start());
    loop {
        if let Some(status) = child.try_wait()? {
            return Ok((child.id(), status));
        }
        let Some(signal) = awaited.take(None).filter(|&signal| signal != libc::SIGCHLD) else {
            continue;
        };
        let went_to_group = witness.as_mut().is_ok_and(|witness| witness.also_got(signal));
        // SAFETY: neither takes a pointer.
        if went_to_group && unsafe { libc::getpgid(process) == libc::getpgrp() } {
            // `timeout` signals its child and then the whole group.
            SignalSet::of([signal]).take(Some(std::time::Duration::ZERO));
        } else {
            // SAFETY: the child is not reaped, so the id is still its own.
            unsafe { libc::kill(process, signal) };
        }
    }
}

/// Undoes an inherited order to discard children's exit statuses, and returns what was there.
pub fn keep_children() -> libc::sighandler_t {
    // SAFETY: the default action runs no code of ours.
    unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) }
}

pub fn ending_of(status: ExitStatus) -> Ending {
    let exited = status.code().map(Ending::Exited);
    exited.or(status.signal().map(Ending::Signalled)).unwrap_or_default()
}

/// Dies of the signal that killed the application, or else returns the code to exit with.
pub fn end_like(status: ExitStatus) -> Exit {
    let Some(signal) = status.signal() else { return status.code().unwrap_or(1) as Exit };
    // SAFETY: none of these takes a pointer, and nothing is left to clean up.
    unsafe {
        // A core file of vkpin would replace the application's.
        libc::prctl(libc::PR_SET_DUMPABLE, 0 as libc::c_ulong);
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
    SignalSet::of([signal]).unblock();
    128 + signal as Exit
}
