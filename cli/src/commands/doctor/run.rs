//! Runs the probe once, in a child process, under a chosen set of layers.

use std::fs::{self, File};
use std::io;
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;
use vkpin_replay::{Failure, FailureKind};
use vkpin_session as session;

use super::transcript::{LOADER_DEBUG, Transcript};
use crate::launch::helper::{self, Helper};
use crate::launch::private_folder;
use crate::layers::{BOTH, Cache};
use crate::probe::{self, DeviceList, Problem, Reply, Task};

/// The layers that a run leaves out, of those that it would have.
#[derive(Clone, Copy)]
pub enum Without<'a> {
    Nothing,
    Layer(&'a str),
    /// All but vkpin's.
    OtherLayers,
    AnyLayer,
}

/// How a run failed.
pub enum Symptom {
    Reported(Problem),
    Died(ExitStatus),
    TimedOut,
    NotRun(io::Error),
}

pub struct Run {
    pub outcome: Result<DeviceList, Symptom>,
    pub transcript: Transcript,
    pub duration: Duration,
}

pub struct Runner {
    cache: Cache,
    folder: TempDir,
}

impl Runner {
    pub fn new() -> Result<Self, Failure> {
        let folder =
            private_folder().map_err(|message| Failure::new(FailureKind::Machine, message))?;
        Ok(Self { cache: Cache::prepare()?, folder })
    }

    /// Where the latest exercise was captured to.
    pub fn trace(&self) -> PathBuf {
        self.folder.path().join("capture/probe.vkpin")
    }

    /// A list is made under the emulation layer, and an exercise is captured.
    pub fn run(&self, task: &Task, without: Without, timeout: Duration) -> Run {
        let (start, log) = (Instant::now(), self.folder.path().join("log"));
        let outcome = File::create(&log).and_then(|log| self.wait(task, without, timeout, log));
        let printed = String::from_utf8_lossy(&fs::read(&log).unwrap_or_default()).into_owned();
        printed.lines().for_each(|line| log::debug!("the probe printed: {line}"));
        Run {
            outcome: outcome.unwrap_or_else(|error| Err(Symptom::NotRun(error))),
            transcript: Transcript(printed),
            duration: start.elapsed(),
        }
    }

    fn wait(
        &self,
        task: &Task,
        without: Without,
        timeout: Duration,
        log: File,
    ) -> io::Result<Result<DeviceList, Symptom>> {
        let (reply, mut command) =
            (self.folder.path().join("reply"), helper::command(probe::NAME)?);
        command.arg(serde_json::to_string(task)?).arg(&reply).env("VK_LOADER_DEBUG", LOADER_DEBUG);
        command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log);
        self.enable_layers(&mut command, task)?;
        leave_out(&mut command, without);
        _ = fs::remove_file(&reply);
        Ok(match Helper::start(&mut command)?.wait_for(timeout)? {
            Some(exit) if exit.success() && reply.exists() => {
                serde_json::from_slice::<Reply>(&fs::read(&reply)?)?.map_err(Symptom::Reported)
            }
            Some(exit) => Err(Symptom::Died(exit)),
            None => Err(Symptom::TimedOut),
        })
    }

    fn enable_layers(&self, command: &mut Command, task: &Task) -> io::Result<()> {
        let Task::Exercise { subject, .. } = task else {
            self.cache.enable_emulation(command);
            return Ok(());
        };
        // The layer does not replace a trace or a journal that an earlier run has left.
        let trace = self.trace();
        if let Some(folder) = trace.parent() {
            _ = fs::remove_dir_all(folder);
            fs::create_dir(folder)?;
        }
        self.cache.enable_capture(command);
        command.env(session::OUTPUT_VARIABLE, trace).env_remove(session::SESSION_VARIABLE);
        command.env_remove(session::PROCESS_VARIABLE);
        match subject.is_address() {
            true => command.env_remove(session::FULL_VARIABLE),
            false => command.env(session::FULL_VARIABLE, "1"),
        };
        Ok(())
    }
}

pub fn is_ours(layer: &str) -> bool {
    BOTH.iter().any(|ours| ours.name == layer)
}

fn leave_out(command: &mut Command, without: Without) {
    let filter = match without {
        Without::Nothing => return,
        Without::Layer(name) => name,
        Without::OtherLayers => "~implicit~",
        Without::AnyLayer => "~all~",
    };
    let stays = |layer: &&str| match without {
        Without::Nothing | Without::AnyLayer => false,
        Without::Layer(name) => *layer != name,
        Without::OtherLayers => is_ours(layer),
    };
    for (variable, separator) in [("VK_INSTANCE_LAYERS", ":"), ("VK_LOADER_LAYERS_ENABLE", ",")] {
        let list = value_in(command, variable);
        command.env(variable, Vec::from_iter(list.split(separator).filter(stays)).join(separator));
    }
    let variable = "VK_LOADER_LAYERS_DISABLE";
    let filters = format!("{filter},{}", value_in(command, variable));
    command.env(variable, filters.trim_end_matches(','));
}

/// The value that the child would see.
fn value_in(command: &Command, variable: &str) -> String {
    let set = command.get_envs().find(|(name, _)| *name == variable);
    let value = set.map_or_else(|| std::env::var_os(variable), |(_, value)| value.map(Into::into));
    value.unwrap_or_default().to_string_lossy().into_owned()
}
