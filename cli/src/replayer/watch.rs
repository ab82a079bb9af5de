//! The parent's side of a replay.

use std::io;
use std::process::{ExitStatus, Stdio};
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use vkpin_format::{DeviceAddress, Ending};
use vkpin_replay::{Breakdown, Failure, FailureKind, Fault, Logbook, Progress, Report, Verdict};
use vkpin_system::signal::SIGKILL;

use super::exchange::Exchange;
use super::job::Job;
use super::progress_line::ProgressLine;
use super::{stand_in, worker};
use crate::launch::{
    ending_of,
    helper::{self, Helper},
};
use crate::layers::Cache;

const TICK: Duration = Duration::from_millis(100);
/// Lets the replayer's own time-out come first, since that one knows what was waited for.
const GRACE: Duration = Duration::from_secs(2);

pub fn run(job: &Job, cache: &Cache) -> io::Result<Report> {
    let exchange = Exchange::create()?;
    exchange.send(job)?;
    let mut command = helper::command(worker::NAME)?;
    cache.offer_emulation(&mut command);
    if job.pointers {
        vkpin_replay::impose_pointer_settings(&mut command, job.validate);
    }
    // If the trace does not open, the worker says why.
    if let Ok((_, summary)) = job.input().peek() {
        stand_in::take_name(&mut command, &summary.start);
    }
    // Drivers and layers print on standard output, which must hold nothing but the report.
    command.stdin(exchange.for_child()?).stdout(Stdio::from(io::stderr()));
    let mut child = Helper::start(&mut command)?;

    let (status, mut line) = (exchange.status(), ProgressLine::default());
    // Counted in ticks, so that time spent suspended does not count.
    let (mut last_seen, mut stalled) = ((None, None), Duration::ZERO);
    loop {
        if let Some(exit) = child.wait_for(TICK)? {
            let report = exchange.receive::<Report>().ok().filter(|_| exit.success());
            return Ok(
                report.unwrap_or_else(|| salvage(job, &exchange, crashed(exit, &status.progress)))
            );
        }
        let current = (status.progress.current(), status.progress.activity());
        let records = status.records.load(Relaxed);
        stalled = if current == last_seen && records > 0 { stalled + TICK } else { Duration::ZERO };
        last_seen = current;
        if stalled > job.timeout.saturating_add(GRACE) {
            drop(child);
            let message = format!(
                "the replay timed out {}, after {} s without progress; if the work is only slow, raise --timeout",
                place(&status.progress),
                job.timeout.as_secs_f64()
            );
            return Ok(salvage(job, &exchange, message));
        }
        line.show(&job.stage, &status.progress, records);
    }
}

/// The report of a worker that has left none, from what it noted on the way.
fn salvage(job: &Job, exchange: &Exchange, message: String) -> Report {
    let status = exchange.status();
    let mut report = exchange.logbook().map_or_else(Report::default, Logbook::read);
    report.schema = 1;
    (report.verdict, report.error) =
        (Verdict::Error, Some(Failure::new(FailureKind::Replay, message)));
    let breakdown = report.breakdown.insert(Breakdown::default());
    (breakdown.call, breakdown.command) =
        status.progress.current().map(|(number, tag)| (number, tag.name().to_owned())).unzip();
    breakdown.backtrace = status.crash.backtrace();
    let address = status.crash.address().map(DeviceAddress);
    breakdown.faults.extend(address.map(|address| Fault::new("access", address, 1)));
    // If reading the trace is what broke the worker, it would break this process too.
    if status.records.load(Relaxed) > 0
        && let Ok(trace) = job.input().open()
    {
        vkpin_replay::explain(&mut report, &trace);
    }
    report
}

fn crashed(exit: ExitStatus, progress: &Progress) -> String {
    let advice = match (ending_of(exit), progress.current()) {
        (Ending::Signalled(SIGKILL), _) => "check whether the machine ran out of memory".into(),
        (_, Some((number, _))) => format!(
            "see the call with `vkpin dump TRACE --calls {number}`, and try --validate or --addresses-only"
        ),
        (_, None) => "check the driver with `vkpin doctor`".into(),
    };
    format!("the replay crashed {}: its process {}; {advice}", place(progress), ending_of(exit))
}

fn place(progress: &Progress) -> String {
    match progress.current() {
        Some((number, tag)) => format!("in call {number} ({})", tag.name()),
        None if progress.activity().is_some() => "while making the cut".into(),
        None => "while starting or ending".into(),
    }
}
