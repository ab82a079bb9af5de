//! `vkpin baseline`.

use std::fs::Permissions;
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use serde_json::json;
use vkpin_baseline::{Draft, FILL, FrameStore, Totals, is_zeroed, path_of};
use vkpin_format::Depth;
use vkpin_replay::{Failure, FailureKind, Report, Sampling, Task, Uncompared};

use super::options::{self, DeviceOptions, Ignore};
use crate::error::{Error, Exit, Result, SUCCESS};
use crate::input::Input;
use crate::output::{field, json_line, print, say};
use crate::replayer::{Job, Scratch};
use crate::text::{self, byte_size, counted, shell_path};
use crate::verdict;

/// Beyond `--runs`, while each still finds new differences.
const MOST_EXTRA_RUNS: u32 = 6;
/// The first that leaves fresh memory zeroed, as each replay with the baseline does.
const RUN_WITH_FRAMES: u32 = 2;

/// Store digests of all that each submission can write, in TRACE.baseline
///
/// `replay`, `check` and `report` then compare those too, and name the first submission that goes wrong. The trace is
/// replayed several times, and bytes that differ between the runs are masked.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin baseline game.vkpin
  vkpin baseline game.vkpin --runs 5 --ignore particles")]
pub struct Baseline {
    #[command(flatten)]
    input: Input,
    /// Replay at least this many times. It goes on while a run finds new differences
    #[arg(long, value_name = "N", default_value = "2", value_parser = clap::value_parser!(u32).range(2..=1000))]
    runs: u32,
    #[command(flatten)]
    ignore: Ignore,
    /// The frames to keep pictures of, for `vkpin report` [default: the first 256 MiB of them]
    #[arg(long, value_name = "A-B", value_parser = options::range)]
    frame_range: Option<(u64, u64)>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: DeviceOptions,
}

fn broke(path: &Path, cause: impl std::fmt::Display) -> Error {
    let message = format!("cannot write {} ({cause}); check the free space there", path.display());
    Failure::new(FailureKind::Replay, message).into()
}

impl Baseline {
    pub fn run(self) -> Result<Exit> {
        if self.input.peek()?.1.start.depth != Depth::Full {
            return Err(Error::usage(format!(
                "{} holds no work, so it needs no baseline; capture with --full",
                self.input.path.display()
            )));
        }
        let path = path_of(&self.input.path);
        let frames = Scratch::beside(&path)?;
        let (report, draft) = self.sample(&path, &frames)?;
        let is_settled = draft.as_ref().is_some_and(Draft::is_settled);
        let totals = draft.map(|draft| store(draft, &frames, &path)).transpose()?;
        if self.json {
            let all = json!({"schema": 1, "exit_code": report.exit_code(), "written": totals.as_ref().map(|_| path.display().to_string()),
                "totals": totals, "settled": is_settled, "report": report});
            print(|out| json_line(out, &all))?;
        } else if let Some(totals) = &totals {
            print(|out| Ok(describe(out, totals, &report, &path)?))?;
        } else if report.error.is_none() || !verdict::findings(&report).is_empty() {
            print(|out| Ok(verdict::write(out, &report)?))?;
        }
        match (&report.error, totals) {
            (Some(error), _) => say(error),
            (None, None) => say(
                "no baseline was written, since this driver differs from the capture in each run; \
                 use the driver that made the trace, capture again, or leave an object out with --ignore",
            ),
            (None, Some(_)) if !is_settled => say(
                "the last run still found new differences, so a sound replay may fail; raise --runs, or use --ignore",
            ),
            (None, Some(_)) => {}
        }
        Ok(report.exit_code())
    }

    /// Returns the last run's report, and its draft unless that report has a finding.
    fn sample(&self, path: &Path, frames: &Scratch) -> Result<(Report, Option<Draft>)> {
        let (mut previous, mut fill, mut run) = (None::<Scratch>, FILL, 1);
        loop {
            let next = Scratch::beside(path)?;
            let sampling = Sampling {
                previous: previous.as_ref().map(Scratch::path),
                next: next.path(),
                frames: (run == RUN_WITH_FRAMES).then(|| frames.path()),
                fill: if is_zeroed(run) { 0 } else { fill },
            };
            let job = Job {
                ignore: self.ignore.objects.clone(),
                frame_range: self.frame_range,
                task: Some(Task::Sample(sampling)),
                stage: format!("run {run}: "),
                ..self.options.job(&self.input)
            };
            let report = job.run();
            // A program may count on zeros that Vulkan does not promise.
            if run == 1 && fill != 0 && report.breakdown.is_some() {
                say(
                    "the first run broke, so it is repeated with zeros in fresh memory; no uninitialised bytes will be masked",
                );
                fill = 0;
                continue;
            }
            // Only a difference in a result can turn out to be noise.
            if report.error.is_some() || report.mismatches.iter().any(|it| !it.kind.is_result()) {
                return Ok((report, None));
            }
            let draft = Draft::open(&next.path())
                .map_err(|error| broke(path, format!("its draft {error}")))?;
            if run >= self.runs && (draft.is_settled() || run == self.runs + MOST_EXTRA_RUNS) {
                let draft = Some(draft).filter(|_| report.exit_code() == SUCCESS);
                return Ok((report, draft));
            }
            (previous, run) = (Some(next), run + 1);
        }
    }
}

/// A reader finds the old file or the whole new one.
fn store(draft: Draft, frames: &Scratch, path: &Path) -> Result<Totals> {
    let new = (tempfile::Builder::new().prefix(".vkpin-baseline"))
        .permissions(Permissions::from_mode(0o666))
        .tempfile_in(Scratch::folder_of(path))
        .map_err(|error| Error::unwritable(path, &error))?;
    let file = new.as_file().try_clone().map_err(|error| broke(path, error))?;
    let totals = draft.finish(&frames.path(), file).map_err(|error| match error {
        vkpin_baseline::Error::Io(error) => broke(path, error),
        other => broke(path, format!("its draft {other}")),
    })?;
    new.as_file().sync_all().map_err(|error| broke(path, error))?;
    new.persist(path).map_err(|failed| Error::unwritable(path, &failed.error))?;
    Ok(totals)
}

fn describe(out: &mut impl Write, totals: &Totals, report: &Report, path: &Path) -> io::Result<()> {
    let Totals { runs, regions, bytes, masks, masked_bytes, reordered, unstable_results, frames } =
        *totals;
    report.devices.iter().try_for_each(|device| field(out, "device", text::device(device)))?;
    field(out, "runs", runs)?;
    let submissions = counted(report.submissions.run, "submission");
    field(
        out,
        "digested",
        format!("{} in {}, after {submissions}", byte_size(bytes), counted(regions, "region")),
    )?;
    let masked = [
        (masks, format!("{} in {}", byte_size(masked_bytes), counted(masks, "range"))),
        (reordered, format!("the order of the words in {}", counted(reordered, "region"))),
        (unstable_results, format!("{} of the trace's own", counted(unstable_results, "digest"))),
    ];
    masked.iter().filter(|it| it.0 > 0).try_for_each(|(_, what)| field(out, "masked", what))?;
    for reason in [Uncompared::Ignored, Uncompared::Unread] {
        let count = report.uncompared.get(&reason);
        count
            .into_iter()
            .try_for_each(|&count| field(out, "not digested", reason.counted(count)))?;
    }
    if frames > 0 {
        field(out, "pictures", counted(frames, "frame"))?;
    }
    let size = path.metadata().map_or(0, |it| it.len());
    if size > FrameStore::MOST_BYTES as u64 && frames < report.frames.checked {
        field(out, "note", "later frames have no picture; choose others with --frame-range")?;
    }
    field(out, "written", format!("{} ({})", shell_path(path), byte_size(size)))
}
