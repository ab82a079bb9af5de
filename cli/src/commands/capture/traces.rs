//! Finishes the traces of a run, and gives the named file to the right one.

use std::path::{Path, PathBuf};

use vkpin_format::command::{ALLOCATE_MEMORY, CREATE_BUFFER};
use vkpin_format::{Ending, Error, Summary, Trace};
use vkpin_journal::{Finish, Output, Place};
use vkpin_session::Begun;

use crate::output::say;
use crate::text::shell_path;

/// One process's trace, once the application has ended.
pub struct Written {
    pub begun: Begun,
    pub has_work: bool,
    /// `None` while its process is still recording.
    pub summary: Result<Option<Summary>, Error>,
}

impl Written {
    pub fn finish(begun: Begun, ending: Ending) -> Self {
        let place = Place::find(&begun.path, begun.inode);
        log::debug!("finishing {} for process {}", place.path().display(), begun.process);
        let summary = place.finish(ending).and_then(|finish| match finish {
            Finish::Finished(summary) => Ok(Some(*summary)),
            Finish::NothingToDo => Trace::peek(place.path()).map(|(_, summary)| Some(summary)),
            Finish::StillRecording => Ok(None),
        });
        let has_work = place.contents().is_some_and(|contents| contents.has_work);
        Self { begun, has_work, summary }
    }

    fn place(&self) -> Place {
        Place::find(&self.begun.path, self.begun.inode)
    }

    /// Where it is now.
    pub fn path(&self) -> PathBuf {
        self.place().path().to_owned()
    }

    /// All traces with work rank alike. Among the rest, a program makes more buffers and memory than a probe.
    fn rank(&self) -> u64 {
        match &self.summary {
            _ if self.has_work => u64::MAX,
            Ok(Some(summary)) => {
                let kinds = [ALLOCATE_MEMORY.into(), CREATE_BUFFER.into()];
                let made = summary.counts().filter(|(tag, _)| kinds.contains(tag));
                made.map(|(_, count)| count.records).sum()
            }
            _ => 0,
        }
    }
}

/// Moves the first of the traces that rank highest to `output`.
pub fn put_best_at(output: &Path, traces: &[Written]) {
    let output = Output(output);
    // A script may have given some process an output of its own.
    let rivals = || traces.iter().filter(|trace| output.includes(&trace.path()));
    let Some(best) = rivals().rev().max_by_key(|trace| trace.rank()) else { return };
    let holder = rivals().find(|trace| trace.path() == output.0).map(|trace| trace.begun.process);
    // A holder that is still recording may have begun to work since it was ranked.
    let moved = output.give_to(&mut best.place(), |now| {
        holder == Some(now.process_id) && (best.has_work || !now.has_work)
    });
    if let Err(error) = moved {
        say(format_args!(
            "cannot rename {} to {}: {error}; use it under the name that it has",
            shell_path(&best.path()),
            shell_path(output.0)
        ));
    }
}
