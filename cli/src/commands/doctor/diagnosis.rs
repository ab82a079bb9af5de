//! Finds out why a run of the probe failed, by running it again with fewer layers, and says what to do.

use std::env;
use std::time::Duration;

use ash::vk;

use super::run::{Runner, Symptom, Without, is_ours};
use super::transcript::Transcript;
use crate::launch::ending_of;
use crate::probe::{Problem, Task};

const INSTALL_A_DRIVER: &str = "install a driver, such as mesa-vulkan-drivers";

enum Culprit<'a> {
    Layer(&'a str),
    /// Several layers, or one that failed before the loader named it.
    OtherLayers,
    /// The run fails only with vkpin's layers.
    Pinning,
    Driver,
}

/// A failed run of the probe.
pub struct Case<'a> {
    pub runner: &'a Runner,
    pub task: &'a Task,
    pub timeout: Duration,
    pub symptom: Symptom,
    pub transcript: Transcript,
}

impl Case<'_> {
    /// The cause, and the next step.
    pub fn explain(&self) -> String {
        let symptom = match &self.symptom {
            Symptom::NotRun(error) => return format!("cannot run the probe: {error}"),
            Symptom::Reported(problem @ Problem::NoLoader(_)) => {
                return format!(
                    "{problem}; install it: libvulkan1 on Debian and Ubuntu, vulkan-loader on Fedora"
                );
            }
            Symptom::Reported(problem) => problem.to_string(),
            Symptom::Died(exit) => format!("the probe {}{}", ending_of(*exit), self.last_words()),
            Symptom::TimedOut => format!("the probe timed out{}", self.last_words()),
        };
        let advice = match self.find_culprit() {
            Culprit::Layer(name) => format!(
                "it works without the layer {name}, so update that layer or set VK_LOADER_LAYERS_DISABLE={name}"
            ),
            Culprit::OtherLayers => "it works without this machine's other layers, so unset VK_INSTANCE_LAYERS and set VK_LOADER_LAYERS_DISABLE='~implicit~'".into(),
            Culprit::Pinning => "it works without vkpin's layers, so the fault is in them or in the driver's capture-replay; update the driver, or report this with the output of `VKPIN_LOG=debug vkpin doctor`".into(),
            Culprit::Driver => self.advice_on_driver(),
        };
        format!("{symptom}; {advice}")
    }

    fn last_words(&self) -> String {
        self.transcript
            .last_words()
            .map(|line| format!(" after saying {line:?}"))
            .unwrap_or_default()
    }

    fn find_culprit(&self) -> Culprit<'_> {
        let passes = |without, timeout| {
            let run = self.runner.run(self.task, without, timeout);
            run.outcome.is_ok().then_some(run.duration)
        };
        // Without any layer first: if the driver hangs, that is the only further wait.
        let Some(bare) = passes(Without::AnyLayer, self.timeout) else { return Culprit::Driver };
        // A run that takes this much longer than the bare one hangs as the first did.
        let patience = self.timeout.min(Duration::from_secs(5) + 10 * bare);
        if passes(Without::OtherLayers, patience).is_none() {
            return Culprit::Pinning;
        }
        let mut others = self.transcript.layers().into_iter().filter(|name| !is_ours(name));
        let guilty = others.find(|name| passes(Without::Layer(name), patience).is_some());
        guilty.map_or(Culprit::OtherLayers, Culprit::Layer)
    }

    fn advice_on_driver(&self) -> String {
        let chosen = ["VK_DRIVER_FILES", "VK_ICD_FILENAMES", "VK_LOADER_DRIVERS_SELECT"];
        let chosen = chosen.into_iter().find(|name| env::var_os(name).is_some());
        let or_check = chosen.map(|name| format!(", or check {name}")).unwrap_or_default();
        match self.symptom {
            Symptom::Reported(Problem::NoInstance(result))
                if result == vk::Result::ERROR_INCOMPATIBLE_DRIVER.as_raw() =>
            {
                match self.transcript.unloadable_driver() {
                    Some(why) => format!("a driver does not load ({why}), so reinstall it{or_check}"),
                    None => format!("{INSTALL_A_DRIVER}{or_check}"),
                }
            }
            Symptom::Reported(Problem::NoDevice) => format!(
                "the installed drivers find no GPU that you may open, so check the permissions of /dev/dri{or_check}, or {INSTALL_A_DRIVER}, whose lavapipe needs none"
            ),
            Symptom::TimedOut => "it does so without any layer too, so the driver hangs or is slow; raise --timeout, or update the driver".into(),
            _ => "it does so without any layer too, so the fault is the driver's; update it, or choose another with VK_DRIVER_FILES".into(),
        }
    }
}
