//! Writes a cut: its prologue, the state, the body and the tail.

use std::io;
use std::path::Path;

use vkpin_driver::{Span, Spans};
use vkpin_format::{
    Decoder, Event, HostWrite, Notice, ObjectId, Omission, RawRecord, Record, Restore, RunWriter,
    Trace, Writer,
};

use super::kept::Kept;
use super::queries::QueryPlan;
use super::sieve::{Fate, Sieve};
use super::spool::{Spool, unwritable};
use super::survey::{Survey, read_from};
use crate::progress::{Activity, Progress};
use crate::report::Failure;

/// The state at the start of the range.
pub struct Snapshot<'a> {
    pub prologue: Vec<Kept>,
    pub spool: Spool<'a>,
    pub queries: QueryPlan,
    /// On what the device did not give.
    pub remarks: Vec<String>,
}

struct Output {
    writer: Writer,
    queries: QueryPlan,
    decoder: Decoder,
}

impl Output {
    fn event<E: Event>(&mut self, event: &E) -> io::Result<()> {
        let mut body = Vec::new();
        event.encode(&mut body);
        self.writer.push(E::TAG, &body)
    }

    fn record(&mut self, raw: &RawRecord) -> io::Result<()> {
        let call = self
            .queries
            .replaces(raw.number)
            .then(|| raw.parse_call(&mut self.decoder).ok()?)
            .flatten();
        let Some(replacement) = call.and_then(|call| self.queries.replace(raw.number, &call))
        else {
            return self.writer.push(raw.tag, raw.body);
        };
        replacement.calls.iter().try_for_each(|it| self.writer.push(it.tag, &it.body))?;
        if replacement.omits_results {
            self.event(&Notice::Omitted(Omission::BeforeCut))
        } else {
            Ok(())
        }
    }

    /// For a write in the tail, of which the results need only the bytes that are `digested`.
    fn late_write(&mut self, raw: &RawRecord, digested: &Spans) -> io::Result<()> {
        let is_digested = |memory: ObjectId| digested.overlaps(Span::all_of(memory));
        let (memory, runs) = match raw.parse(&mut self.decoder) {
            Ok(Record::SharedWrite(write)) if is_digested(write.memory) => {
                return self.writer.push(raw.tag, raw.body);
            }
            Ok(Record::HostWrite(write)) if is_digested(write.memory) => {
                (write.memory, write.runs())
            }
            _ => return Ok(()),
        };
        let mut needed = RunWriter::default();
        for (offset, bytes) in runs.map(|(offset, bytes)| (offset as usize, bytes)) {
            for part in digested.inside(Span::new(memory, offset..offset + bytes.len())) {
                needed.push(part.start as u64, &bytes[part.start - offset..part.end - offset]);
            }
        }
        match needed.as_bytes() {
            [] => Ok(()),
            encoded_runs => self.event(&HostWrite { memory, encoded_runs }),
        }
    }
}

pub fn write(
    (trace, survey): (&Trace, &Survey),
    Snapshot { prologue, spool, queries, remarks }: Snapshot,
    path: &Path,
    progress: &Progress,
) -> Result<(), Failure> {
    let (summary, bounds) = (trace.summary(), &survey.bounds);
    let mut output = Output {
        writer: Writer::create(path).map_err(unwritable)?,
        queries,
        decoder: Decoder::new(),
    };
    let write_state = || {
        output.event(&summary.start)?;
        output.event(&Restore::Begin(bounds.cut))?;
        summary
            .remarks
            .iter()
            .cloned()
            .chain(remarks)
            .try_for_each(|it| output.event(&Notice::Remark(it)))?;
        if !summary.hidden_extensions.is_empty() {
            output.event(&Notice::HiddenExtensions(
                summary.hidden_extensions.iter().cloned().collect(),
            ))?;
        }
        prologue.into_iter().try_for_each(|it| output.record(&it.raw()))?;
        spool.write_to(&mut output.writer)?;
        output.event(&Restore::End)
    };
    write_state().map_err(unwritable)?;

    let (mut sieve, mut decoder) = (Sieve::new(bounds), Decoder::new());
    read_from(trace, bounds.first(), |raw| {
        progress.set_activity(Activity::Writing, raw.number);
        let written = match sieve.judge(raw, &mut decoder)? {
            Fate::Kept => output.record(raw),
            Fate::Dropped => Ok(()),
            Fate::Look(look) => output.event(&look),
            Fate::Results(results) => output.event(&results),
            Fate::Write => output.late_write(raw, &survey.digested_late),
        };
        written.map(|()| sieve.needs(raw.number + 1)).map_err(unwritable)
    })?;
    if bounds.body.end == summary.records {
        let own = output.writer.summary_mut();
        (own.in_flight, own.stopped) = (summary.in_flight.clone(), summary.stopped.clone());
    }
    output.writer.finish(summary.ending).map(drop).map_err(unwritable)
}
