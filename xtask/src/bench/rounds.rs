//! Runs one load in each of the ways that are compared, in turns, so that drift hits all alike.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, iter};

use anyhow::{Context, Result};
use tempfile::TempDir;
use vkpin_test_drivers::{
    Traffic, Tree, Xvfb, ZINK, gfxreconstruct_environment, repeat_if_window_closed_early, target,
};

use super::baselines::Round;
use super::cuts;
use super::loads::{Kind, Load};
use super::mapped::{Figure, Reading, Readings, Rounds, Run, Step};
use super::measure::{Sample, measure};
use super::pairs::{Comparison, Pair};
use crate::process::Run as _;

const GFXR_TRACE: &str = "t.gfxr";
const COUNTS: &str = "counts";
const LOG: &str = "log";
const TIME_OUT: Duration = Duration::from_secs(1800);

pub struct Medians {
    pub bare: Sample,
    /// The least and the most seconds of the bare program, which show how steady the machine was.
    pub bare_spread: (f64, f64),
    pub capture: Sample,
    pub replay: Sample,
    pub info: Sample,
    /// The error is a word or two for the table.
    pub gfxr_capture: Result<Sample, String>,
    pub gfxr_replay: Result<Sample, String>,
    /// Empty unless another revision is timed.
    pub against: Comparison,
}

/// A build of vkpin. Two of them share no trace and no layer cache.
struct Vkpin {
    binary: PathBuf,
    trace: &'static str,
    cache: &'static str,
}

pub struct Bench {
    scratch: TempDir,
    server: Xvfb,
    ours: Vkpin,
    theirs: Option<Vkpin>,
    /// `None` leaves GFXReconstruct out.
    gfxr_time_out: Option<Duration>,
}

/// The samples of a command that may fail. After one failure it is not tried again.
#[derive(Default)]
struct Attempts {
    samples: Vec<Sample>,
    failure: Option<String>,
}

impl Attempts {
    fn attempt(&mut self, run: impl FnOnce() -> Result<Sample>) -> bool {
        if self.failure.is_none() {
            match run() {
                Ok(sample) => self.samples.push(sample),
                Err(error) => {
                    eprintln!("  GFXReconstruct {error:#}");
                    self.failure = error.to_string().lines().next().map(str::to_owned);
                }
            }
        }
        self.failure.is_none()
    }

    fn median(self) -> Result<Sample, String> {
        self.failure
            .map_or_else(|| Sample::median(&self.samples).ok_or_else(|| "not run".into()), Err)
    }
}

impl Bench {
    /// `other` is the binary of a revision to compare with.
    pub fn new(
        folder: &Path,
        other: Option<PathBuf>,
        gfxr_time_out: Option<Duration>,
    ) -> Result<Self> {
        Ok(Self {
            scratch: tempfile::tempdir_in(folder)?,
            server: Xvfb::start()?,
            ours: Vkpin { binary: target().join("release/vkpin"), trace: "a.vkpin", cache: "a" },
            theirs: other.map(|binary| Vkpin { binary, trace: "b.vkpin", cache: "b" }),
            gfxr_time_out,
        })
    }

    pub fn time(&self, load: &Load, rounds: u32, warm_up: bool) -> Result<Medians> {
        let depth = if load.full { "--full" } else { "" };
        let capture = |vkpin: &Vkpin| {
            let line = format!("capture -o {} {depth} -- {}", vkpin.trace, load.command);
            self.record(|| self.vkpin_command(vkpin, load, &line), vkpin.trace, TIME_OUT)
        };
        let run = |vkpin: &Vkpin, line: &str| {
            self.undisturbed(|log| measure(self.vkpin_command(vkpin, load, line), log, TIME_OUT))
        };
        let replay = |vkpin: &Vkpin| run(vkpin, &format!("replay {}", vkpin.trace));
        // Fills the driver's shader cache and vkpin's layer cache.
        for vkpin in iter::once(&self.ours).chain(&self.theirs) {
            if warm_up {
                capture(vkpin)?;
            } else {
                run(vkpin, "run -- true")?;
            }
        }

        let mut against = Comparison::default();
        let mut ours: [Vec<Sample>; 4] = Default::default();
        let [mut gfxr_capture, mut gfxr_replay] = <[Attempts; 2]>::default();
        for round in 1..=rounds {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let samples = [
                self.undisturbed(|log| measure(self.command(load, load.command), log, TIME_OUT))?,
                self.beside_theirs(round, capture, &mut against.captures)?,
                self.beside_theirs(round, replay, &mut against.replays)?,
                run(&self.ours, &format!("info {}", self.ours.trace))?,
            ];
            ours.iter_mut().zip(samples).for_each(|(all, sample)| all.push(sample));
            if let Some(time_out) = self.gfxr_time_out
                && gfxr_capture.attempt(|| self.gfxr_capture(load, time_out))
            {
                gfxr_replay.attempt(|| self.gfxr_replay(load, time_out));
            }
        }
        let bare_spread = ours[0].iter().fold((f64::MAX, 0f64), |(least, most), sample| {
            (least.min(sample.seconds), most.max(sample.seconds))
        });
        let [bare, capture, replay, info] =
            ours.map(|all| Sample::median(&all).expect("there is at least one round"));
        Ok(Medians {
            bare,
            bare_spread,
            capture,
            replay,
            info,
            gfxr_capture: gfxr_capture.median(),
            gfxr_replay: gfxr_replay.median(),
            against,
        })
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

    /// Leaves a full trace of the load, and returns its size.
    fn capture_once(&self, load: &Load) -> Result<f64> {
        let (vkpin, trace) = (&self.ours, self.ours.trace);
        let capture = || {
            let line = format!("capture -o {trace} --full -- {}", load.command);
            let mut command = self.vkpin_command(vkpin, load, &line);
            if let Kind::Engine(engine) = load.kind {
                command.args(engine.command_line());
            }
            command
        };
        let captured = self.record(capture, trace, TIME_OUT);
        if let Kind::Engine(engine) = load.kind
            && let Some(line) = engine.clean_up()
        {
            // It fails if nothing was left.
            _ = self.command(load, &line.join(" ")).output();
        }
        Ok(captured?.trace_mb)
    }

    pub fn time_cut(&self, load: &Load, rounds: u32) -> Result<Vec<cuts::Round>> {
        const CUT: &str = "cut.vkpin";
        let (trace_mb, trace) = (self.capture_once(load)?, self.ours.trace);
        let vkpin = |line: &str| self.vkpin_command(&self.ours, load, line);
        // This also fills the driver's shader cache.
        let report: serde_json::Value =
            serde_json::from_str(&vkpin(&format!("replay {trace} --json")).read()?)?;
        let count = report["submissions"]["run"].as_u64().unwrap_or(0);
        let line = format!(
            "trim {trace} --submissions {}- -o {CUT}",
            count.saturating_sub(cuts::KEPT) + 1
        );
        let round = |round| {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let replay = || measure(vkpin(&format!("replay {trace}")), &self.path(LOG), TIME_OUT);
            let both =
                Pair::measure(round, || self.record(|| vkpin(&line), CUT, TIME_OUT), replay)?;
            Ok(cuts::Round { trim: both.ours, replay: Sample { trace_mb, ..both.theirs } })
        };
        (1..=rounds).map(round).collect()
    }

    pub fn time_baseline(&self, load: &Load, rounds: u32) -> Result<Vec<Round>> {
        let (vkpin, trace) = (&self.ours, self.ours.trace);
        self.capture_once(load)?;
        let replay = |options: &str| {
            let command = self.vkpin_command(vkpin, load, &format!("replay {trace} {options}"));
            measure(command, &self.path(LOG), TIME_OUT)
        };
        // Fills the driver's shader cache.
        replay("--no-baseline")?;
        let round = |round| {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let command = || self.vkpin_command(vkpin, load, &format!("baseline {trace}"));
            let making = self.record(command, &format!("{trace}.baseline"), TIME_OUT)?;
            let both = Pair::measure(round, || replay(""), || replay("--no-baseline"))?;
            Ok(Round { making, with: both.ours, without: both.theirs })
        };
        (1..=rounds).map(round).collect()
    }

    fn reading(&self, vkpin: &Vkpin, figure: &Figure, run: Run) -> Result<f64> {
        let (load, log, counts) = (figure.load(run), self.path(LOG), self.path(COUNTS));
        let counted = |mut command: Command| {
            if figure.reading == Reading::UncachedBytes {
                // The stand-in adds to the counts that it finds.
                let _ = fs::remove_file(&counts);
                command.env(Traffic::VARIABLE, &counts);
            }
            command
        };
        let line = format!("capture -o {} --full -- {}", vkpin.trace, run.command);
        let capture = || {
            self.record(|| counted(self.vkpin_command(vkpin, &load, &line)), vkpin.trace, TIME_OUT)
        };
        let sample = match run.step {
            Step::Bare => measure(counted(self.command(&load, run.command)), &log, TIME_OUT)?,
            Step::Capture => capture()?,
            Step::Replay => {
                capture()?;
                let replay = self.vkpin_command(vkpin, &load, &format!("replay {}", vkpin.trace));
                measure(counted(replay), &log, TIME_OUT)?
            }
        };
        match figure.reading {
            Reading::WholeTime => Ok(sample.seconds),
            Reading::OwnTime => fs::read_to_string(log)?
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

    fn gfxr_capture(&self, load: &Load, time_out: Duration) -> Result<Sample> {
        let command = || {
            let mut command = self.command(load, &with_stable_addresses(load, load.command));
            command.envs(gfxreconstruct_environment(GFXR_TRACE));
            command
        };
        self.record(command, GFXR_TRACE, time_out)
    }

    fn gfxr_replay(&self, load: &Load, time_out: Duration) -> Result<Sample> {
        let mut command = self
            .command(load, &with_stable_addresses(load, &format!("gfxrecon-replay {GFXR_TRACE}")));
        command.env("DISPLAY", self.server.display());
        measure(command, &self.path(LOG), time_out)
    }

    /// Measures a command that writes `trace`. Freeing the last round's file is not part of its time.
    fn record(
        &self,
        command: impl Fn() -> Command,
        trace: &str,
        time_out: Duration,
    ) -> Result<Sample> {
        let trace = self.path(trace);
        let sample = self.undisturbed(|log| {
            if trace.exists() {
                fs::remove_file(&trace)?;
            }
            measure(command(), log, time_out)
        })?;
        Ok(Sample {
            trace_mb: fs::metadata(trace).context("wrote no trace")?.len() as f64 / 1e6,
            ..sample
        })
    }

    /// The first measurement that glmark2's race with its own window does not spoil.
    fn undisturbed(&self, measure: impl Fn(&Path) -> Result<Sample>) -> Result<Sample> {
        let log = self.path(LOG);
        repeat_if_window_closed_early(
            || measure(&log),
            |_| fs::read_to_string(&log).unwrap_or_default(),
        )
    }

    fn vkpin_command(&self, vkpin: &Vkpin, load: &Load, arguments: &str) -> Command {
        let mut command = self.program(load, &vkpin.binary);
        command.args(arguments.split_whitespace()).env("XDG_CACHE_HOME", self.path(vkpin.cache));
        command
    }

    fn command(&self, load: &Load, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let program = words.next().expect("a command line names a program");
        let mut command = self.program(load, Path::new(program));
        command.args(words);
        command
    }

    fn program(&self, load: &Load, program: &Path) -> Command {
        let mut command = Command::new(program);
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path = env::join_paths(
            [target().join("release")].into_iter().chain(env::split_paths(&inherited)),
        );
        command
            .current_dir(self.scratch.path())
            .env_clear()
            .env("PATH", path.unwrap_or(inherited))
            .env("HOME", self.scratch.path())
            .env("XDG_RUNTIME_DIR", self.scratch.path())
            // The same for every command, whatever its `XDG_CACHE_HOME`.
            .env("MESA_SHADER_CACHE_DIR", self.scratch.path())
            // Mesa's implicit layer.
            .env("NODEVICE_SELECT", "1")
            .envs(env::vars().filter(|(name, _)| name.starts_with("VKPIN_")))
            .envs(load.driver.environment())
            .envs(load.variable);
        if load.kind != Kind::Demo {
            command.env("DISPLAY", self.server.display());
        }
        if load.kind == Kind::Zink {
            command.envs(ZINK);
        }
        if let Kind::Engine(engine) = load.kind {
            load.driver.select_in(&Tree::engines(), &mut command);
            engine.set_environment(load.driver, &mut command);
        }
        command
    }

    fn path(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }
}

/// On a CPU driver, GFXReconstruct can replay device addresses only on top of the emulation layer.
fn with_stable_addresses(load: &Load, line: &str) -> String {
    let emulated = load.kind == Kind::Demo && load.driver.runs_shaders();
    if emulated { format!("vkpin run -- {line}") } else { line.to_owned() }
}
