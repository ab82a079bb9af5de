//! Runs one load in each of the ways that are compared, in turns, so that drift hits all alike.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};
use tempfile::TempDir;
use vkpin_test_drivers::{
    Xvfb, ZINK, gfxreconstruct_environment, repeat_if_window_closed_early, target,
};

use super::loads::{Kind, Load};
use super::measure::{Sample, measure};

const TRACE: &str = "t.vkpin";
const GFXR_TRACE: &str = "t.gfxr";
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
}

pub struct Bench {
    scratch: TempDir,
    server: Xvfb,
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
    pub fn new(folder: &Path, gfxr_time_out: Option<Duration>) -> Result<Self> {
        Ok(Self { scratch: tempfile::tempdir_in(folder)?, server: Xvfb::start()?, gfxr_time_out })
    }

    pub fn time(&self, load: &Load, rounds: u32, warm_up: bool) -> Result<Medians> {
        let depth = if load.full { "--full" } else { "" };
        let capture_line = format!("vkpin capture -o {TRACE} {depth} -- {}", load.command);
        let capture = || self.record(|| self.command(load, &capture_line), TRACE, TIME_OUT);
        let run =
            |line: &str| self.undisturbed(|log| measure(self.command(load, line), log, TIME_OUT));
        // Fills the driver's shader cache and vkpin's layer cache.
        if warm_up {
            capture()?;
        } else {
            run("vkpin run -- true")?;
        }

        let mut ours: [Vec<Sample>; 4] = Default::default();
        let [mut gfxr_capture, mut gfxr_replay] = <[Attempts; 2]>::default();
        for round in 1..=rounds {
            eprintln!("{}: round {round} of {rounds}", load.name);
            let samples = [
                run(load.command)?,
                capture()?,
                run(&format!("vkpin replay {TRACE}"))?,
                run(&format!("vkpin info {TRACE}"))?,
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
        })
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

    fn command(&self, load: &Load, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let mut command = Command::new(words.next().expect("a command line names a program"));
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path = env::join_paths(
            [target().join("release")].into_iter().chain(env::split_paths(&inherited)),
        );
        command
            .args(words)
            .current_dir(self.scratch.path())
            .env_clear()
            .env("PATH", path.unwrap_or(inherited))
            .env("HOME", self.scratch.path())
            .env("XDG_RUNTIME_DIR", self.scratch.path())
            // Mesa's implicit layer.
            .env("NODEVICE_SELECT", "1")
            .envs(env::vars().filter(|(name, _)| name.starts_with("VKPIN_")))
            .envs(load.driver.environment());
        if load.kind != Kind::Demo {
            command.env("DISPLAY", self.server.display());
        }
        if load.kind == Kind::Zink {
            command.envs(ZINK);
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
