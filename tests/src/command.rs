//! A command that is being put together.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;
use vkpin_test_drivers::{Tree, VALIDATION_LAYER, ZINK, append_layer};

use crate::validation::ValidationLog;
use crate::{Driver, Output, Running, Xvfb, built};

const FAULTS_LAYER: &str = "VK_LAYER_VKPIN_faults";
/// Only a hang should reach this, even on a busy machine.
const TIME_OUT: Duration = Duration::from_secs(180);

/// A command, from [`Test`](crate::Test). Nothing runs before `run`, `spawn` or one of the assertions.
#[must_use = "a command does nothing until it is run"]
pub struct Cmd {
    command: Command,
    harness_folder: PathBuf,
    driver: Driver,
    tree: Option<Tree>,
    time_out: Duration,
    input: Vec<u8>,
    faulty: bool,
    validated: bool,
}

impl Cmd {
    pub(crate) fn new(
        program: &Path,
        folder: &Path,
        harness_folder: PathBuf,
        driver: Driver,
    ) -> Self {
        let mut command = Command::new(program);
        command.current_dir(folder).env_clear();
        Self {
            command,
            harness_folder,
            driver,
            tree: None,
            time_out: TIME_OUT,
            input: Vec::new(),
            faulty: false,
            validated: false,
        }
    }

    /// Adds one argument as it is.
    pub fn arg(self, argument: impl AsRef<OsStr>) -> Self {
        self.args([argument])
    }

    /// Adds arguments as they are.
    pub fn args(mut self, arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> Self {
        self.command.args(arguments);
        self
    }

    /// Sets a variable. It wins over the driver's variable of that name.
    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.command.env(name, value);
        self
    }

    /// Sets several variables.
    pub fn envs<'a>(self, variables: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        variables.into_iter().fold(self, |command, (name, value)| command.env(name, value))
    }

    /// Removes a variable that the harness set.
    pub fn env_remove(mut self, name: &str) -> Self {
        self.command.env_remove(name);
        self
    }

    /// Runs on another driver than the test's.
    pub fn on(self, driver: Driver) -> Self {
        Self { driver, ..self }
    }

    /// Runs in another tree than the driver's.
    pub(crate) fn within(self, tree: Option<Tree>) -> Self {
        Self { tree, ..self }
    }

    /// Gives the command an X display; otherwise it has none.
    pub fn display(self, server: &Xvfb) -> Self {
        self.env("DISPLAY", server.display())
    }

    /// Runs its OpenGL on Zink, and so on the driver.
    pub fn zink(self) -> Self {
        // Zink takes a CPU device if it is asked for software, and only then.
        let software = if self.driver == Driver::Discrete { "0" } else { "1" };
        self.envs(ZINK).env("LIBGL_ALWAYS_SOFTWARE", software)
    }

    /// Sets what the command reads on standard input.
    pub fn stdin(self, input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into(), ..self }
    }

    /// Sets the time after which the command is killed and the test fails.
    pub fn time_out(self, seconds: u64) -> Self {
        Self { time_out: Duration::from_secs(seconds), ..self }
    }

    /// Puts the fault layer next to the driver, with a comma-separated list of faults (see `tests/faults`).
    pub fn faults(self, list: &str) -> Self {
        Self { faulty: true, ..self.env("VKPIN_FAULTS", list) }
    }

    /// Puts the validation layer below vkpin's layers and above the fault layer; see [`Output::vuids`].
    pub fn validated(self) -> Self {
        Self { validated: true, ..self }
    }

    /// Changes what this type has no method for, such as a resource limit.
    pub fn with(mut self, change: impl FnOnce(&mut Command)) -> Self {
        change(&mut self.command);
        self
    }

    /// Starts the command.
    #[track_caller]
    pub fn spawn(mut self) -> Running {
        let folder =
            TempDir::new_in(&self.harness_folder).expect("create a folder for the output").keep();
        let log = self.validated.then(|| ValidationLog::attach(&mut self.command, &folder));
        // A test that names the layer itself has chosen its place.
        let is_placed = self.command.get_envs().any(|(name, value)| {
            name == "VK_INSTANCE_LAYERS"
                && value.is_some_and(|it| it.to_string_lossy().contains(VALIDATION_LAYER))
        });
        if self.validated && !is_placed {
            let manifests = match &self.tree {
                Some(tree) => tree.validation_folder(),
                None => self.driver.validation_folder(),
            };
            append_layer(&mut self.command, VALIDATION_LAYER, &manifests);
        }
        if self.faulty {
            write_faults_manifest(&folder);
            append_layer(&mut self.command, FAULTS_LAYER, &folder);
        }
        // Last, since a driver's own layers lie below all others.
        match &self.tree {
            Some(tree) => self.driver.select_in(tree, &mut self.command),
            None => self.driver.select(&mut self.command),
        };
        Running::start(self.command, folder, &self.input, self.time_out, log)
    }

    /// Runs the command to its end, whatever that is.
    #[track_caller]
    pub fn run(self) -> Output {
        self.spawn().wait()
    }

    /// Runs the command and asserts that it succeeds.
    #[track_caller]
    pub fn ok(self) -> Output {
        self.run().ok()
    }

    /// Runs the command and asserts its exit code.
    #[track_caller]
    pub fn exits(self, code: i32) -> Output {
        self.run().exits(code)
    }

    /// Runs a replay; see [`Output::identical`].
    #[track_caller]
    pub fn identical(self) -> Value {
        self.run().identical()
    }

    /// Runs a replay; see [`Output::different`].
    #[track_caller]
    pub fn different(self) -> Value {
        self.run().different()
    }
}

#[track_caller]
fn write_faults_manifest(folder: &Path) {
    let manifest = json!({
        "file_format_version": "1.2.0",
        "layer": {
            "name": FAULTS_LAYER,
            "type": "GLOBAL",
            "library_path": built("libvkpin_faults.so"),
            "api_version": "1.4.309",
            "implementation_version": "1",
            "description": "Injects driver faults for vkpin's tests",
        },
    });
    fs::write(folder.join("faults.json"), manifest.to_string())
        .expect("write the fault layer's manifest");
}
