//! Starts the user's application, and makes vkpin look like it to the shell: signals are passed on,
//! and the exit status is the same.

pub mod helper;
pub mod witness;

use std::ffi::OsString;
use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus};
use std::{env, io};

use tempfile::TempDir;
use vkpin_format::Ending;
use vkpin_system::child;
use vkpin_system::signal::{
    self, SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SignalSet,
};
use witness::Witness;

use crate::error::{Error, Exit};

/// The signals that people send to a program by its process id.
const RELAYED: [i32; 6] = [SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2];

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
pub fn private_folder() -> Result<TempDir, String> {
    let mut builder = tempfile::Builder::new();
    builder.prefix("vkpin-").permissions(Permissions::from_mode(0o700));
    builder
        .tempdir_in(env::temp_dir())
        .or_else(|error| builder.tempdir_in("/tmp").map_err(|_| error))
        .map_err(no_temporary_folder)
}

/// The message for a temporary folder that cannot be made or used.
pub fn no_temporary_folder(error: io::Error) -> String {
    format!("cannot make a temporary folder: {error}; set TMPDIR to a writable one")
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
    let awaited = SignalSet::of(RELAYED.into_iter().chain([SIGCHLD]));
    child::restore_signals(command, awaited.block(), child::keep_exit_statuses());
    log::debug!("launching {command:?}");
    let mut child = command.spawn()?;
    let mut witness = Witness::start();
    loop {
        if let Some(status) = child.try_wait()? {
            log::debug!("process {} ended: {status}", child.id());
            return Ok((child.id(), status));
        }
        let Some(signal) = awaited.take(None).filter(|&signal| signal != SIGCHLD) else {
            continue;
        };
        let went_to_group = witness.as_mut().is_ok_and(|witness| witness.also_got(signal));
        if went_to_group && child::is_in_our_group(&child) {
            // The application has it already. `timeout` signals its child and then the whole group, so
            // a second one may be pending here: drop that too.
            SignalSet::of([signal]).take(Some(std::time::Duration::ZERO));
        } else {
            log::debug!("passing signal {signal} on to process {}", child.id());
            _ = child::send_signal(&child, signal);
        }
    }
}

/// Lets signals end vkpin again after [`supervise`]. Those that were meant for the application are dropped.
pub fn accept_signals() {
    let relayed = SignalSet::of(RELAYED);
    while relayed.take(Some(std::time::Duration::ZERO)).is_some() {}
    relayed.unblock();
}

pub fn ending_of(status: ExitStatus) -> Ending {
    let exited = status.code().map(Ending::Exited);
    exited.or(status.signal().map(Ending::Signalled)).unwrap_or_default()
}

/// Dies of the signal that killed the application, or else returns the code to exit with.
pub fn end_like(status: ExitStatus) -> Exit {
    let Some(signal) = status.signal() else { return status.code().unwrap_or(1) as Exit };
    // It leaves no core file, which would replace the application's.
    signal::die_of(signal);
    128 + signal as Exit
}
