//! Runs one load in each of the ways that are compared, in turns, so that drift hits all alike.

use std::process::Command;
use std::{fs, iter};

use anyhow::{Context, Result};
use vkpin_test_drivers::Traffic;

use super::commands::{Bench, LOG, Vkpin};
use super::loads::Load;
use super::mapped::{Figure, Reading, Readings, Rounds, Run, Step};
use super::measure::Sample;
use super::pairs::{Comparison, Pair};
use super::{baselines, cuts, scale};
use crate::process::Run as _;

const COUNTS: &str = "counts";
const CUT: &str = "cut.vkpin";

/// Each round's sample of each command.
pub struct Timings {
    pub bare: Vec<Sample>,
    pub capture: Vec<Sample>,
    pub replay: Vec<Sample>,
    pub info: Vec<Sample>,
    pub gfxr_capture: Attempts,
    pub gfxr_replay: Attempts,
    /// Empty unless another revision is timed.
    pub against: Comparison,
}

/// The samples of a command that may fail, or a word or two for the table.
pub type Attempts = Result<Vec<Sample>, String>;

/// After one failure it is not tried again.
fn attempt(attempts: &mut Attempts, run: impl FnOnce() -> Result<Sample>) -> bool {
    if let Ok(samples) = attempts {
        match run() {
            Ok(sample) => samples.push(sample),
            Err(error) => {
                eprintln!("  GFXReconstruct {error:#}");
                *attempts = Err(error.to_string().lines().next().unwrap_or_default().to_owned());
            }
        }
    }
    attempts.is_ok()
}

impl Bench {
    pub fn time(&self, load: &Load, rounds: u32) -> Result<Timings> {
        let capture = |vkpin: &Vkpin| self.capture(vkpin, load);
        let replay = |vkpin: &Vkpin| self.vkpin(vkpin, load, &format!("replay {}", vkpin.trace));
        // Fills the driver's shader cache and vkpin's layer cache.
        for vkpin in iter::once(&self.ours).chain(&self.theirs) {
            capture(vkpin)?;
        }
        let mut all = Timings {
            bare: Vec::new(),
            capture: Vec::new(),
            replay: Vec::new(),
            info: Vec::new(),
            gfxr_capture: Ok(Vec::new()),
            gfxr_replay: Ok(Vec::new()),
            against: Comparison::default(),
        };
        for round in 1..=rounds {
            eprintln!("{}: round {round} of {rounds}", load.name);
            all.bare.push(self.bare(load)?);
            all.capture.push(self.beside_theirs(round, capture, &mut all.against.captures)?);
            all.replay.push(self.beside_theirs(round, replay, &mut all.against.replays)?);
            all.info.push(self.vkpin(&self.ours, load, &format!("info {}", self.ours.trace))?);
            if let Some(time_out) = self.gfxr_time_out
                && attempt(&mut all.gfxr_capture, || self.gfxr_capture(load, time_out))
            {
                attempt(&mut all.gfxr_replay, || self.gfxr_replay(load, time_out));
            }
        }
        Ok(all)
    }

    pub fn read(&self, figure: &Figure, rounds: u32) -> Result<Rounds> {
        let read = |vkpin| -> Result<Readings> {
            let over = figure.over.map(|over| self.reading(vkpin, figure, over)).transpose()?;
            Ok(Readings { run: self.reading(vkpin, figure, figure.run)?, over })
        };
        // Fills the driver's shader cache and vkpin's layer cache.
        for vkpin in iter::once(&self.ours).chain(&self.theirs) {
            let lighter = figure.over.filter(|over| over.step != Step::Bare).unwrap_or(figure.run);
            self.reading(vkpin, figure, Run { step: Step::Capture, ..lighter })?;
        }
        let mut all = Rounds::default();
        for round in 1..=rounds {
            eprintln!("{}: round {round} of {rounds}", figure.name);
            all.ours.push(read(&self.ours)?);
            all.theirs.extend(self.theirs.as_ref().map(read).transpose()?);
        }
        Ok(all)
    }

    /// The arguments that cut the last submissions out of this tree's trace. This also fills the driver's shader cache.
    fn trim_arguments(&self, load: &Load) -> Result<String> {
        let trace = self.ours.trace;
        let report =
            self.vkpin_command(&self.ours, load, &format!("replay {trace} --json")).read()?;
        let count = serde_json::from_str::<serde_json::Value>(&report)?["submissions"]["run"]
            .as_u64()
            .unwrap_or(0);
        Ok(format!("trim {trace} --submissions {}- -o {CUT}", count.saturating_sub(cuts::KEPT) + 1))
    }

    /// Measures a command of this tree's vkpin that writes `file`.
    fn make(&self, load: &Load, arguments: &str, file: &str) -> Result<Sample> {
        self.record(load, || self.vkpin_command(&self.ours, load, arguments), file)
    }

    fn make_baseline(&self, load: &Load) -> Result<Sample> {
        let trace = self.ours.trace;
        self.make(load, &format!("baseline {trace}"), &format!("{trace}.baseline"))
    }

    fn replay(&self, load: &Load, options: &str) -> Result<Sample> {
        self.vkpin(&self.ours, load, &format!("replay {} {options}", self.ours.trace))
    }

    pub fn time_cut(&self, load: &Load, rounds: u32) -> Result<Vec<cuts::Round>> {
        let trace_mb = self.capture(&self.ours, load)?.trace_mb;
        let trim = self.trim_arguments(load)?;
        let round = |round| {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let both =
                Pair::measure(round, || self.make(load, &trim, CUT), || self.replay(load, ""))?;
            Ok(cuts::Round { trim: both.ours, replay: Sample { trace_mb, ..both.theirs } })
        };
        (1..=rounds).map(round).collect()
    }

    pub fn time_baseline(&self, load: &Load, rounds: u32) -> Result<Vec<baselines::Round>> {
        self.capture(&self.ours, load)?;
        let without = || self.replay(load, "--no-baseline");
        // Fills the driver's shader cache.
        without()?;
        let round = |round| {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let making = self.make_baseline(load)?;
            let both = Pair::measure(round, || self.replay(load, ""), without)?;
            Ok(baselines::Round { making, with: both.ours, without: both.theirs })
        };
        (1..=rounds).map(round).collect()
    }

    pub fn time_growth(&self, growing: &scale::Growing, rounds: u32) -> Result<Vec<scale::Round>> {
        let [few, ten_times] = [growing.count, 10 * growing.count].map(|count| Load {
            command: format!("{} {count}", growing.load.command).leak(),
            ..growing.load
        });
        let steps = |load| {
            let (bare, capture) = (self.bare(load)?, self.capture(&self.ours, load)?);
            let (replay, baseline) = (self.replay(load, "")?, self.make_baseline(load)?);
            fs::remove_file(self.path(&format!("{}.baseline", self.ours.trace)))?;
            let trim = self.make(load, &self.trim_arguments(load)?, CUT)?;
            anyhow::Ok([bare, capture, replay, baseline, trim])
        };
        // Fills the driver's shader cache and vkpin's layer cache.
        self.capture(&self.ours, &few)?;
        let round = |round| {
            eprintln!("{}: round {round} of {rounds}", few.name);
            Ok(scale::Round { few: steps(&few)?, ten_times: steps(&ten_times)? })
        };
        (1..=rounds).map(round).collect()
    }

    fn reading(&self, vkpin: &Vkpin, figure: &Figure, run: Run) -> Result<f64> {
        let (load, counts) = (&figure.load(run), self.path(COUNTS));
        let counted = |mut command: Command| {
            if figure.reading == Reading::UncachedBytes {
                // The stand-in adds to the counts that it finds.
                let _ = fs::remove_file(&counts);
                command.env(Traffic::VARIABLE, &counts);
            }
            command
        };
        let capture =
            || self.record(load, || counted(self.capture_command(vkpin, load)), vkpin.trace);
        let sample = match run.step {
            Step::Bare => self.sample(load, || counted(self.application(load, None)))?,
            Step::Capture => capture()?,
            Step::Replay => {
                capture()?;
                let line = format!("replay {}", vkpin.trace);
                self.sample(load, || counted(self.vkpin_command(vkpin, load, &line)))?
            }
        };
        match figure.reading {
            Reading::WholeTime => Ok(sample.seconds),
            Reading::OwnTime => fs::read_to_string(self.path(LOG))?
                .lines()
                .find_map(|line| line.strip_prefix("seconds ")?.parse().ok())
                .context("printed no time"),
            Reading::UncachedBytes => Ok(Traffic::read(&counts)?.uncached_reads as f64),
        }
    }

    /// Returns this tree's sample of `step`. With another revision, it adds both samples to `pairs`.
    fn beside_theirs(
        &self,
        round: u32,
        step: impl Fn(&Vkpin) -> Result<Sample>,
        pairs: &mut Vec<Pair>,
    ) -> Result<Sample> {
        let Some(theirs) = &self.theirs else { return step(&self.ours) };
        let pair = Pair::measure(round, || step(&self.ours), || step(theirs))?;
        pairs.push(pair);
        Ok(pair.ours)
    }
}
