//! Completes a trace from its journal, once the recorded process is done.

use std::fs::{self, OpenOptions};
use std::io;
use std::path::Path;
use std::sync::atomic::Ordering::Acquire;

use vkpin_format::{CommandId, Ending, Error, Summary, Tag, Trace, Writer};

use crate::file::{JournalFile, path_of};
use crate::merge::merge;
use crate::place::Place;

/// What [`finish()`] found.
pub enum Finish {
    /// There was no journal, or only a stale one beside a whole trace.
    NothingToDo,
    /// A live process has the journal.
    StillRecording,
    /// The trace is now whole, and has this summary.
    Finished(Box<Summary>),
}

/// Moves what the journal of `trace` holds into it, ends the trace, and removes the journal.
pub fn finish(trace: &Path, ending: Ending) -> Result<Finish, Error> {
    match path_of(trace).symlink_metadata() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Finish::NothingToDo),
        _ => Place::at(trace).finish(ending),
    }
}

impl Place {
    /// Does what [`finish()`] does.
    pub fn finish(&self, ending: Ending) -> Result<Finish, Error> {
        let trace = self.path();
        let journal = match JournalFile::lock(&path_of(trace), false) {
            Ok(Some(journal)) => journal,
            Ok(None) => return Ok(Finish::StillRecording),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Ok(Finish::NothingToDo);
            }
            Err(error) => return Err(error.into()),
        };
        if matches!(Trace::peek_if_ended(trace), Ok(Some(_))) {
            _ = fs::remove_file(path_of(trace));
            return Ok(Finish::NothingToDo);
        }
        // SAFETY: we have just locked the journal, so nobody is recording into it.
        let summary = unsafe { finish_locked(trace, &journal, ending) }?;
        Ok(Finish::Finished(Box::new(summary)))
    }
}

/// # Safety
/// Nobody drains the journal, retracts a record or finishes the trace during the call.
pub unsafe fn finish_locked(
    trace: &Path,
    journal: &JournalFile,
    ending: Ending,
) -> Result<Summary, Error> {
    let mut checkpoint =
        journal.checkpoint().ok_or(Error::damaged(0, "the journal beside it is unreadable"))?;
    let status = journal.status();
    let ending = if ending == Ending::Unknown && status.has_exited {
        Ending::ExitedUnobserved
    } else {
        ending
    };

    let rings = journal.rings()?;
    let mut rest = Vec::new();
    checkpoint.tails.resize(rings.len(), 0);
    let keep = |tag: Tag, body: &[u8]| {
        rest.extend_from_slice(&tag.0.to_le_bytes());
        rest.extend_from_slice(&(body.len() as u32).to_le_bytes());
        rest.extend_from_slice(body);
        Ok(())
    };
    // SAFETY: a tail moves only as far as a checkpoint says, and the caller keeps the rings still.
    unsafe { merge(rings.iter(), &mut checkpoint.tails, u64::MAX, true, keep) }?;
    let in_flight: Vec<_> = (rings.iter())
        .filter_map(|ring| CommandId::from_number(ring.control().in_flight.load(Acquire)))
        .map(|command| command.name().to_owned())
        .collect();

    let attempt = |mut rest: &[u8], stopped: Option<String>| -> Result<Summary, Error> {
        let file = OpenOptions::new().read(true).write(true).open(trace)?;
        let mut writer = Writer::resume(file, checkpoint.progress.clone())?;
        while let Some((&[t0, t1, length @ ..], after)) = rest.split_first_chunk::<6>() {
            let body;
            (body, rest) = after.split_at(u32::from_le_bytes(length) as usize);
            writer.push(Tag(u16::from_le_bytes([t0, t1])), body)?;
        }
        writer.summary_mut().in_flight.clone_from(&in_flight);
        writer.summary_mut().stopped = stopped;
        Ok(writer.finish(ending)?)
    };
    let summary = match attempt(&rest, status.stopped.clone()) {
        Err(Error::Io(error)) if is_out_of_room(&error) => {
            // The journal's own blocks are the room that is needed.
            journal.give_back_blocks();
            let stopped = status.stopped.clone().unwrap_or_else(|| error.to_string());
            attempt(&rest, status.stopped).or_else(|_| attempt(&[], Some(stopped)))
        }
        other => other,
    }?;
    _ = fs::remove_file(path_of(trace));
    Ok(summary)
}

fn is_out_of_room(error: &io::Error) -> bool {
    use io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
    matches!(error.kind(), StorageFull | QuotaExceeded | FileTooLarge)
}
