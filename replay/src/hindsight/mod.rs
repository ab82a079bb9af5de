//! Reads a trace again after its replay has gone wrong, and says what the work was and what may be to blame.
//!
//! None of this is tracked while a replay runs, so it costs a sound replay nothing, and it can be done by another
//! process after a crash. It calls no driver. The causes that it finds are hints, and never change a verdict.

mod command_buffers;
mod faults;
mod freed;
mod in_flight;
mod owners;
mod races;
mod timeline;

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use ash::vk::ObjectType;
use vkpin_format::{Call, Decoder, ObjectId, Record, Restore, Trace};
use vkpin_state::{State, has_effect, is_submission};

use self::command_buffers::CommandBuffers;
use self::freed::Freed;
use self::in_flight::InFlight;
pub use self::owners::{Blame, Owners};
use self::races::Races;
pub use self::timeline::{Moment, Timeline};
use crate::report::{Mismatch, Report};

const MOST_NAME_BYTES: usize = 16 << 20;
/// The report is not held back for longer than this.
const LONGEST_READING: Duration = Duration::from_secs(60);

/// Gives each mismatch the labels of its submission.
fn label(mismatches: &mut [Mismatch], trace: &Trace) {
    let mut wanted = BTreeMap::<_, Vec<_>>::new();
    for mismatch in mismatches {
        if let Some(number @ 1..) = mismatch.submission {
            wanted.entry(number).or_default().push(mismatch);
        }
    }
    let (mut timeline, began) = (Timeline::of(trace), Instant::now());
    while !wanted.is_empty()
        && began.elapsed() < LONGEST_READING
        && let Some(moment) = timeline.next()
    {
        let own = wanted.remove(&moment.submission).into_iter().flatten();
        own.for_each(|mismatch| mismatch.labels.clone_from(&moment.labels));
    }
}

/// Completes the mismatches and the [`breakdown`](Report::breakdown) of a report, and notes the likely causes of that
/// or of a result that differs.
pub fn explain(report: &mut Report, trace: &Trace) {
    label(&mut report.mismatches, trace);
    find_causes(report, trace);
    report.cut = trace.summary().cut;
    let Some(cut) = report.cut else { return };

    let original = |number: Option<u64>| number.map(|it| cut.original_submission(it));
    for mismatch in &mut report.mismatches {
        mismatch.original_submission = original(mismatch.submission);
        mismatch.original_frame = mismatch.frame.map(|it| cut.original_frame(it));
    }
    report.breakdown.iter_mut().for_each(|it| it.original_submission = original(it.submission));
}

fn find_causes(report: &mut Report, trace: &Trace) {
    let first_result = report.mismatches.iter().find(|it| it.kind.is_result());
    let (last_call, last_submission) = match (&report.breakdown, first_result) {
        (Some(breakdown), _) => (breakdown.call.unwrap_or(u64::MAX), report.submissions.run),
        (None, Some(mismatch)) => (mismatch.call, mismatch.submission.unwrap_or(0)),
        (None, None) => return,
    };
    let mut causes = Vec::new();
    if let Some(breakdown) = &mut report.breakdown {
        causes.extend(faults::resolve(&mut breakdown.faults, trace, last_call));
    }
    if last_submission > 0 {
        let session = Session::read(trace, (last_call, last_submission), &report.moved);
        causes.extend(session.causes());
        if let Some(breakdown) = &mut report.breakdown {
            (breakdown.submission, breakdown.labels) = (Some(last_submission), session.labels);
        }
        if report.descriptors.unpinnable + report.group_handles.unpinnable > 0 {
            causes.push("the work may use an unpinnable descriptor or shader group handle".into());
        }
    }
    report.notes.extend(causes.iter().map(|cause| format!("likely cause: {cause}")));
}

/// The devices whose work, as of record `last_call`, waits for a signal or an event that the host has not given.
pub fn devices_held_by_host(trace: &Trace, last_call: u64) -> Vec<ObjectId> {
    let session = Session::read(trace, (last_call, u64::MAX), &[]);
    session.in_flight.held_devices().collect()
}

/// What the application had done by some call.
struct Session {
    state: State,
    command_buffers: CommandBuffers,
    in_flight: InFlight,
    races: Races,
    freed: Freed,
    /// Later submissions did not run.
    last_submission: u64,
    /// Of that submission.
    labels: Vec<String>,
    /// The unpinnable objects whose addresses did not come back.
    moved: Vec<ObjectId>,
    /// About one of those that was alive at that submission.
    unpinnable: Option<String>,
}

impl Session {
    /// Damage just ends the reading.
    fn read(trace: &Trace, (last_call, last_submission): (u64, u64), moved: &[ObjectId]) -> Self {
        let (command_buffers, in_flight, races, freed, labels, unpinnable) = Default::default();
        let state = State::with_room_for_names(MOST_NAME_BYTES);
        let mut session = Self {
            state,
            command_buffers,
            in_flight,
            races,
            freed,
            last_submission,
            labels,
            moved: moved.to_vec(),
            unpinnable,
        };
        let (mut records, mut decoder) = (trace.records(), Decoder::new());
        let began = Instant::now();
        while let Ok(Some(raw)) = records.read()
            && began.elapsed() < LONGEST_READING
            && raw.number <= last_call
            && let Ok(record) = raw.parse(&mut decoder)
        {
            match record {
                Record::Call(call) if has_effect(&call) => session.follow(raw.number, &call),
                Record::HostWrite(write) => {
                    session.races.host_write(raw.number, write, &session.in_flight, &session.state);
                    session.freed.host_write(write);
                }
                Record::Results(results) => session.in_flight.results(results.device),
                Record::Look(look) => session.in_flight.look(&look),
                Record::Restore(Restore::Event { event, .. }) => session.in_flight.note_set(event),
                _ => {}
            }
        }
        session
    }

    fn follow(&mut self, number: u64, call: &Call) {
        self.state.apply(number, call);
        self.freed.follow(number, call, &self.state, &self.in_flight);
        self.command_buffers.follow(call, &self.state, |address| self.freed.is_known(address));
        self.in_flight.follow(call, &self.state);
        if is_submission(call.command()) && self.in_flight.submitted() < self.last_submission {
            self.submit(call);
        }
    }

    fn submit(&mut self, call: &Call) {
        let commands = self.command_buffers.submitted_by(call);
        let submission = self.in_flight.add(call, &self.state, commands);
        self.races.submitted(submission, &self.state);
        self.freed.submitted(submission, &self.state);
        if submission.number != self.last_submission {
            return;
        }
        let queue = call.objects_of_type(ObjectType::QUEUE).next();
        self.labels = self.command_buffers.labels_of(queue, &submission.commands);
        self.freed.search_memory(&self.state);
        let unpinnable = (self.moved.iter().filter_map(|&id| self.state.get(id)))
            .filter_map(|object| Some((object, object.address.as_ref()?.unpinnable.as_deref()?)));
        self.unpinnable =
            unpinnable.max_by_key(|(object, _)| object.created).map(|(object, why)| {
                format!("the work may follow the address of {object}, which is unpinnable: {why}")
            });
    }

    fn causes(&self) -> impl Iterator<Item = String> {
        [&self.unpinnable, &self.freed.cause, &self.races.cause].into_iter().flatten().cloned()
    }
}
