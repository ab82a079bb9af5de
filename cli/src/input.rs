//! The trace that a command reads.

use std::path::{Path, PathBuf};

use vkpin_format::{Ending, Summary, Trace};
use vkpin_journal::{self as journal, Finish};
use vkpin_replay::Failure;

use crate::error::bad_trace;
use crate::gzip;
use crate::output::say;

#[derive(Clone, clap::Args)]
pub struct Input {
    /// The trace, which may be gzipped
    #[arg(value_name = "TRACE", value_hint = clap::ValueHint::FilePath)]
    pub path: PathBuf,
    /// Use the whole chunks of a file that was cut short
    #[arg(long)]
    pub allow_truncated: bool,
}

impl Input {
    /// Opens the trace and checks every byte.
    pub fn open(&self) -> Result<Trace, Failure> {
        recover(&self.path)?;
        if let Some(packed) = gzip::open(&self.path) {
            let opened = gzip::read_trace(packed, self.allow_truncated);
            return opened.map_err(|problem| bad_trace(&self.path, problem));
        }
        let opened = match self.allow_truncated {
            true => Trace::open_truncated(&self.path),
            false => Trace::open(&self.path),
        };
        opened.map_err(|error| self.failure(error))
    }

    /// The format version and the summary, in constant time if the file is whole and not gzipped.
    pub fn peek(&self) -> Result<(u32, Summary), Failure> {
        recover(&self.path)?;
        match Trace::peek(&self.path) {
            Err(vkpin_format::Error::Truncated { .. }) if self.allow_truncated => {}
            Err(vkpin_format::Error::Packed { .. }) => {}
            peeked => return peeked.map_err(|error| self.failure(error)),
        }
        self.open().map(|trace| (trace.format_version(), trace.summary().clone()))
    }

    /// Its baseline, if there is a file in that place. A trace may have been gzipped since.
    pub fn baseline(&self) -> Option<PathBuf> {
        let is_packed = self.path.extension().is_some_and(|it| it.eq_ignore_ascii_case("gz"));
        let traces = [Some(self.path.clone()), is_packed.then(|| self.path.with_extension(""))];
        let mut places = traces.into_iter().flatten().map(|it| vkpin_baseline::path_of(&it));
        places.find(|path| path.symlink_metadata().is_ok())
    }

    pub fn failure(&self, error: vkpin_format::Error) -> Failure {
        bad_trace(&self.path, error)
    }

    /// Warns that an answer drawn from `trace` covers only a part of the session, if it does.
    pub fn warn_if_partial(&self, trace: &Trace) {
        if let Some(reason) = &trace.summary().stopped {
            say(format_args!("{} holds only a part of the session: {reason}", self.path.display()));
        }
    }
}

/// Finishes a trace whose capture was killed.
fn recover(path: &Path) -> Result<(), Failure> {
    match journal::finish(path, Ending::Unknown) {
        Ok(Finish::NothingToDo) => {}
        Ok(Finish::Finished(summary)) => say(format_args!(
            "recovered {} from its journal, since its capture was never finished: {} records",
            path.display(),
            summary.records
        )),
        Ok(Finish::StillRecording) => {
            return Err(bad_trace(
                path,
                "still being recorded; end the application, then try again",
            ));
        }
        // The trace may be whole all the same, and opening it tells.
        Err(error) if journal::path_of(path).exists() => {
            say(format_args!("cannot recover {} from its journal: {error}", path.display()));
        }
        Err(_) => {}
    }
    Ok(())
}
