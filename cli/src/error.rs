//! Why a command could not do its job, and the exit code that says so.

use std::path::Path;
use std::{fmt, io};

use vkpin_replay::{Failure, FailureKind, Report};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The exit code of a command that ran to its end.
pub type Exit = u8;
pub const SUCCESS: Exit = 0;
/// An address or a result differs.
pub const DIFFERENT: Exit = 1;
/// This machine cannot do it: it has no loader, another GPU, or lacks a feature.
pub const UNFIT_MACHINE: Exit = 4;
/// It failed on the way: a driver error, a crash, a time-out, or output that cannot be written.
pub const BROKE: Exit = 5;

#[derive(Debug)]
pub enum Error {
    Failed(Failure),
    /// The command's output could not be written.
    Output(io::Error),
    /// `capture` or `run` did not start the application.
    NotStarted {
        code: Exit,
        message: String,
    },
}

impl Error {
    pub fn usage(message: impl Into<String>) -> Self {
        Failure::new(FailureKind::Usage, message).into()
    }

    /// For a file that the user asked for.
    pub fn unwritable(path: &Path, error: &io::Error) -> Self {
        Self::usage(format!("cannot write {}: {error}; choose another path", path.display()))
    }

    pub fn exit_code(&self) -> Exit {
        match self {
            Self::Failed(failure) => Report::failed(failure.clone()).exit_code(),
            Self::Output(_) => BROKE,
            Self::NotStarted { code, .. } => *code,
        }
    }
}

/// What is wrong with the trace at `path`.
pub fn bad_trace(path: &Path, cause: impl fmt::Display) -> Failure {
    Failure::new(FailureKind::Trace, format!("{}: {cause}", path.display()))
}

pub fn no_object(name: &str) -> Failure {
    let message =
        format!("the trace has no object with the id or name {name:?}; `vkpin dump` shows both");
    Failure::new(FailureKind::Usage, message)
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Failed(failure) => failure.fmt(formatter),
            Self::Output(error) => {
                write!(formatter, "cannot write the output: {error}; send it somewhere else")
            }
            Self::NotStarted { message, .. } => message.fmt(formatter),
        }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
