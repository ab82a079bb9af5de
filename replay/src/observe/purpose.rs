//! What becomes of the buffers and images that a replay reads back.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::path::{Path, PathBuf};

use vkpin_baseline::{Baseline, Draft, Error, FrameStore, Head, Run};
use vkpin_format::{ObjectId, Trace};

use super::extracted::Extracted;
use crate::options::Options;
use crate::report::{Failure, FailureKind, Report};
use crate::task::Task;

#[derive(Default)]
pub enum Purpose {
    /// None are read.
    #[default]
    Plain,
    Check(Baseline, PathBuf),
    Sample(Box<Run>, Option<Box<FrameStore>>),
    Extract(Extracted),
}

pub fn unusable(path: &Path, error: &Error) -> Failure {
    let next = match error {
        Error::Newer(_) => "update vkpin",
        _ => "make it again with `vkpin baseline`",
    };
    let message = format!("the baseline {} {error}; {next}, or pass --no-baseline", path.display());
    Failure::new(FailureKind::Trace, message)
}

pub fn unwritable(error: impl Display) -> Failure {
    let message = format!(
        "cannot keep a draft of the baseline ({error}); check the free space beside the trace"
    );
    Failure::new(FailureKind::Replay, message)
}

impl Purpose {
    /// With the objects that are to be left out.
    pub fn new(trace: &Trace, options: &Options) -> Result<(Self, BTreeSet<ObjectId>), Failure> {
        let mut ignored = BTreeSet::from_iter(options.ignore.iter().copied());
        let baseline =
            options.baseline.as_ref().filter(|_| !options.no_results && !options.addresses_only);
        let purpose = match (&options.task, baseline) {
            (Some(Task::Extract(extraction)), _) => {
                Self::Extract(Extracted::new(extraction.clone()))
            }
            (Some(Task::Sample(sampling)), _) => {
                let previous = sampling.previous.as_deref().map(Draft::open).transpose();
                let head = Head::new(trace.fingerprint(), ignored.clone());
                let run = Run::new(head, previous.map_err(unwritable)?, &sampling.next);
                let frames = sampling
                    .frames
                    .as_deref()
                    .map(|it| FrameStore::create(it).map(Box::new))
                    .transpose();
                Self::Sample(Box::new(run.map_err(unwritable)?), frames.map_err(unwritable)?)
            }
            (None, Some(path)) => {
                let baseline =
                    Baseline::open(path, trace.fingerprint()).map_err(|it| unusable(path, &it))?;
                ignored.extend(&baseline.head().ignored);
                Self::Check(baseline, path.clone())
            }
            (Some(Task::Trim(_)), _) | (None, None) => Self::Plain,
        };
        Ok((purpose, ignored))
    }

    pub fn reads_back(&self) -> bool {
        !matches!(self, Self::Plain)
    }

    /// For a replay that has not failed. Returns a note for its report.
    pub fn finish(self, report: &Report) -> Result<Option<String>, Failure> {
        let drivers =
            Vec::from_iter(report.devices.iter().map(|it| format!("{} ({})", it.name, it.driver)));
        match self {
            Self::Plain => Ok(None),
            Self::Check(baseline, _) => {
                let made_on = Some(&baseline.head().drivers).filter(|&it| *it != drivers);
                Ok(made_on.map(|it| format!("the baseline was made on {}", it.join(" and "))))
            }
            Self::Sample(run, frames) => {
                frames
                    .map(|it| it.finish())
                    .transpose()
                    .and_then(|_| run.finish(drivers))
                    .map_err(unwritable)?;
                Ok(None)
            }
            Self::Extract(extracted) => extracted.check().map(|()| None),
        }
    }
}
