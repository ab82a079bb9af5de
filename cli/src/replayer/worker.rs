//! The child's side of a replay.

use std::io;
use std::os::fd::AsFd;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_replay::{Failure, FailureKind, Options, Order, Report, Trace, objects_named};

use super::exchange::Exchange;
use super::job::Job;
use crate::error::{Error, Exit, Result, bad_trace, no_object};
use crate::launch::helper;

/// The hidden subcommand.
pub const NAME: &str = "replay-worker";

/// Takes a job from the [`Exchange`] on standard input, does it, and leaves the report there.
pub fn run() -> Result<Exit> {
    let receive = || -> io::Result<(Job, Exchange)> {
        let exchange = Exchange::open(io::stdin().as_fd().try_clone_to_owned()?.into())?;
        Ok((exchange.receive()?, exchange))
    };
    let (job, exchange) =
        receive().map_err(|_| Error::usage("this command is vkpin's own; use `vkpin replay`"))?;
    // A driver may `malloc` each command. glibc's fast bins hand small blocks out in the order in which they
    // were freed, so the commands of all the application's threads, now made by one, would end up scattered.
    vkpin_system::memory::disable_malloc_fast_bins();
    let exchange: &Exchange = Box::leak(Box::new(exchange));
    exchange.status().crash.watch();
    exchange.send(&replay(&job, exchange))?;
    helper::exit()
}

fn replay(job: &Job, exchange: &'static Exchange) -> Report {
    let (input, status) = (job.input(), exchange.status());
    let opened = input.open().and_then(|trace| Ok((options(job, &trace)?, trace)));
    let (options, trace) = match opened {
        Ok(both) => both,
        Err(failure) => return Report::failed(failure),
    };
    log::debug!("replaying {} ({} records)", input.path.display(), trace.summary().records);
    status.records.store(trace.summary().records.max(1), Relaxed);
    let mut report =
        vkpin_replay::replay_supervised(&trace, &options, &status.progress, exchange.logbook());
    // No driver is involved from here on, so there is nothing to time out.
    status.records.store(0, Relaxed);
    vkpin_replay::explain(&mut report, &trace);
    if let Some(failure) = report.error.as_mut().filter(|it| it.kind == FailureKind::Trace) {
        *failure = bad_trace(&input.path, &failure);
    }
    report
}

fn options(job: &Job, trace: &Trace) -> Result<Options, Failure> {
    let mut options = Options::default();
    options.order = if job.reverse { Order::Reverse } else { Order::Recorded };
    options.addresses_only = job.addresses_only;
    options.ignore_opaque = job.ignore_opaque;
    options.no_results = job.no_results;
    options.strict = job.strict;
    options.validate = job.validate;
    options.pointers = job.pointers;
    options.frames = job.frames.clone().map(Into::into);
    if let Some((first, last)) = job.frame_range {
        options.frame_range = first..=last;
    }
    options.device = job.device;
    options.force = job.force;
    options.rounds = job.rounds;
    options.timeout = job.timeout;
    options.baseline = job.baseline.clone().map(Into::into);
    options.differing_frame.clone_from(&job.differing_frame);
    options.task.clone_from(&job.task);
    for name in &job.ignore {
        let ids = objects_named(trace, name).map_err(|error| job.input().failure(error))?;
        if ids.is_empty() && !job.is_one_of_many {
            return Err(no_object(name));
        }
        options.ignore.extend(ids);
    }
    Ok(options)
}
