//! The commands that are timed: their environment, their files, and one measurement of each.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};
use tempfile::TempDir;
use vkpin_test_drivers::{
    Tree, Xvfb, ZINK, gfxreconstruct_environment, repeat_if_window_closed_early, target,
};

use super::loads::{Kind, Load};
use super::measure::{Sample, measure};

const GFXR_TRACE: &str = "t.gfxr";
/// The engines' tree hides these, and has no GFXReconstruct of its own.
const GFXR_FILES: [&str; 3] = [
    "/usr/bin/gfxrecon-replay",
    "/usr/lib/x86_64-linux-gnu/libVkLayer_gfxreconstruct.so",
    "/usr/share/vulkan/explicit_layer.d/VkLayer_gfxreconstruct.json",
];
const GFXR_COPIES: &str = "gfxr";
pub const LOG: &str = "log";
const TIME_OUT: Duration = Duration::from_secs(1800);

/// A build of vkpin. Two of them share no trace and no layer cache.
pub struct Vkpin {
    binary: PathBuf,
    pub trace: &'static str,
    cache: &'static str,
}

pub struct Bench {
    scratch: TempDir,
    server: Xvfb,
    pub ours: Vkpin,
    pub theirs: Option<Vkpin>,
    /// `None` leaves GFXReconstruct out.
    pub gfxr_time_out: Option<Duration>,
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

    pub fn bare(&self, load: &Load) -> Result<Sample> {
        self.sample(load, || self.application(load, None))
    }

    pub fn capture(&self, vkpin: &Vkpin, load: &Load) -> Result<Sample> {
        self.record(load, || self.capture_command(vkpin, load), vkpin.trace)
    }

    pub fn capture_command(&self, vkpin: &Vkpin, load: &Load) -> Command {
        let depth = if load.full { "--full" } else { "" };
        let line = format!("capture -o {} {depth} --", vkpin.trace);
        self.application(load, Some(self.vkpin_command(vkpin, load, &line)))
    }

    /// Measures a command of vkpin's that does not run the application.
    pub fn vkpin(&self, vkpin: &Vkpin, load: &Load, arguments: &str) -> Result<Sample> {
        self.sample(load, || self.vkpin_command(vkpin, load, arguments))
    }

    pub fn gfxr_capture(&self, load: &Load, time_out: Duration) -> Result<Sample> {
        self.provide_gfxr(load)?;
        // Godot changes its working folder.
        let trace = self.path(GFXR_TRACE).display().to_string();
        let command = || {
            let mut command = self.application(load, self.with_stable_addresses(load));
            self.show_gfxr(load, &mut command).envs(gfxreconstruct_environment(&trace));
            command
        };
        self.record_within(load, command, GFXR_TRACE, time_out)
    }

    pub fn gfxr_replay(&self, load: &Load, time_out: Duration) -> Result<Sample> {
        let program = match load.kind {
            Kind::Engine(..) => self.path(GFXR_COPIES).join("gfxrecon-replay"),
            _ => "gfxrecon-replay".into(),
        };
        let mut command = self.launched(load, self.with_stable_addresses(load), &program);
        command.arg(GFXR_TRACE).env("DISPLAY", self.server.display());
        measure(command, &self.path(LOG), time_out)
    }

    fn provide_gfxr(&self, load: &Load) -> Result<()> {
        let folder = self.path(GFXR_COPIES);
        if matches!(load.kind, Kind::Engine(..)) && !folder.exists() {
            fs::create_dir(&folder)?;
            for file in GFXR_FILES.map(Path::new) {
                fs::copy(file, folder.join(file.file_name().unwrap_or_default()))
                    .with_context(|| format!("cannot copy {}", file.display()))?;
            }
        }
        Ok(())
    }

    fn show_gfxr<'a>(&self, load: &Load, command: &'a mut Command) -> &'a mut Command {
        let variables = matches!(load.kind, Kind::Engine(..)).then(|| {
            ["VK_ADD_LAYER_PATH", "LD_LIBRARY_PATH"].map(|it| (it, self.path(GFXR_COPIES)))
        });
        command.envs(variables.into_iter().flatten())
    }

    /// On a CPU driver, GFXReconstruct can replay device addresses only on top of the emulation layer. But its
    /// start-up must not be charged with vkpin's.
    fn with_stable_addresses(&self, load: &Load) -> Option<Command> {
        (load.kind == Kind::Demo && load.driver.runs_shaders() && load.target.extra_ms.is_none())
            .then(|| self.vkpin_command(&self.ours, load, "run --"))
    }

    /// Measures a command that writes `trace`. Freeing the last round's file is not part of its time.
    pub fn record(
        &self,
        load: &Load,
        command: impl Fn() -> Command,
        trace: &str,
    ) -> Result<Sample> {
        self.record_within(load, command, trace, TIME_OUT)
    }

    fn record_within(
        &self,
        load: &Load,
        command: impl Fn() -> Command,
        trace: &str,
        time_out: Duration,
    ) -> Result<Sample> {
        let trace = self.path(trace);
        let sample = self.undisturbed(load, |log| {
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

    pub fn sample(&self, load: &Load, command: impl Fn() -> Command) -> Result<Sample> {
        self.undisturbed(load, |log| measure(command(), log, TIME_OUT))
    }

    /// The first measurement that glmark2's race with its own window does not spoil.
    fn undisturbed(
        &self,
        load: &Load,
        measure: impl Fn(&Path) -> Result<Sample>,
    ) -> Result<Sample> {
        let log = self.path(LOG);
        let sample = repeat_if_window_closed_early(
            || measure(&log),
            |_| fs::read_to_string(&log).unwrap_or_default(),
        );
        if let Kind::Engine(engine, _) = load.kind
            && let Some([program, argument]) = engine.clean_up()
        {
            // It fails if nothing was left.
            _ = self.program(load, Path::new(program)).arg(argument).output();
        }
        sample
    }

    pub fn vkpin_command(&self, vkpin: &Vkpin, load: &Load, arguments: &str) -> Command {
        let mut command = self.program(load, &vkpin.binary);
        command.args(arguments.split_whitespace()).env("XDG_CACHE_HOME", self.path(vkpin.cache));
        command
    }

    /// The load's own program, after the arguments of a `launcher` if there is one.
    pub fn application(&self, load: &Load, launcher: Option<Command>) -> Command {
        let words = match load.kind {
            Kind::Engine(engine, steps) => engine.command_line_for(steps),
            _ => load.command.split_whitespace().map(Into::into).collect(),
        };
        let (program, arguments) = words.split_first().expect("a command line names a program");
        let mut command = self.launched(load, launcher, Path::new(program));
        command.args(arguments);
        command
    }

    fn launched(&self, load: &Load, launcher: Option<Command>, program: &Path) -> Command {
        let Some(mut launcher) = launcher else { return self.program(load, program) };
        launcher.arg(program);
        launcher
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
        if let Kind::Engine(engine, _) = load.kind {
            load.driver.select_in(&Tree::engines(), &mut command);
            engine.set_environment(load.driver, &mut command);
        }
        command
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }
}
