//! Runs the probe, captures it and replays it.

use std::fs::{self, File};
use std::io;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde::Serialize;
use tempfile::TempDir;
use vkpin_format::Ending;
use vkpin_journal as journal;
use vkpin_replay::{Failure, FailureKind, Report};
use vkpin_session as session;

use crate::input::Input;
use crate::launch::helper::{self, Helper};
use crate::launch::{ending_of, private_folder};
use crate::layers::Cache;
use crate::probe::{self, FeatureBits, Reply, Subject, Task};
use crate::replayer::Job;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// Proven by a round trip, on the driver's own capture-replay.
    Native,
    /// Proven by a round trip, on the emulation layer's.
    Emulated,
    /// The device lacks the feature itself.
    Absent,
    /// It has the feature, but not its capture-replay.
    Unpinnable,
    /// It claims capture-replay, and the round trip gave something else.
    Different,
    /// The round trip could not be done.
    Error,
}

#[derive(Serialize)]
pub struct Finding {
    pub status: Status,
    /// The evidence, or what to do.
    pub detail: String,
}

pub struct Examination {
    cache: Cache,
    folder: TempDir,
    timeout: Duration,
}

impl Examination {
    pub fn begin(timeout: Duration) -> Result<Self, Failure> {
        let folder =
            private_folder().map_err(|message| Failure::new(FailureKind::Machine, message))?;
        Ok(Self { cache: Cache::prepare()?, folder, timeout })
    }

    /// The devices, with the features that emulation adds to them.
    pub fn list_devices(&self) -> Reply {
        self.probe(&Task::List, |command| self.cache.enable_emulation(command))
    }

    pub fn examine(&self, device: usize, subject: Subject, bits: FeatureBits) -> Finding {
        let (feature, capture_replay) = match subject {
            Subject::Buffers => ("bufferDeviceAddress", "bufferDeviceAddressCaptureReplay"),
            Subject::AccelerationStructures => {
                ("accelerationStructure", "accelerationStructureCaptureReplay")
            }
            Subject::GroupHandles => {
                ("rayTracingPipeline", "rayTracingPipelineShaderGroupHandleCaptureReplay")
            }
            Subject::Descriptors => ("descriptorBuffer", "descriptorBufferCaptureReplay"),
        };
        let (status, detail) = if !bits.has_feature {
            (
                Status::Absent,
                format!("no {feature}, so programs have none here; a newer driver may add it"),
            )
        } else if !bits.has_capture_replay {
            (
                Status::Unpinnable,
                format!(
                    "no {capture_replay}, and it cannot be emulated; update the driver, or capture on lavapipe"
                ),
            )
        } else {
            self.round_trip(device, subject)
                .map_or_else(|problem| (Status::Error, problem), |report| judge(subject, &report))
        };
        Finding { status, detail }
    }

    fn round_trip(&self, device: usize, subject: Subject) -> Result<Report, String> {
        let path = self.folder.path().join(format!("{device}-{}.vkpin", subject as u8));
        let captured = self.probe(&Task::Exercise { device, subject }, |command| {
            self.cache.enable_capture(command);
            command.env(session::OUTPUT_VARIABLE, &path).env_remove(session::SESSION_VARIABLE);
            match subject {
                Subject::Buffers | Subject::AccelerationStructures => {
                    command.env_remove(session::FULL_VARIABLE)
                }
                Subject::GroupHandles | Subject::Descriptors => {
                    command.env(session::FULL_VARIABLE, "1")
                }
            };
        });
        captured.map_err(|problem| format!("in the capture, {problem}"))?;
        if !path.exists() {
            return Err("the capture layer wrote no trace; VK_LOADER_DEBUG=layer with `vkpin capture` shows whether it loads".into());
        }
        journal::finish(&path, Ending::Exited(0))
            .map_err(|error| format!("the probe's trace: {error}"))?;
        let job = Job::new(&Input { path, allow_truncated: false }, self.timeout);
        Ok(Job { reverse: true, device: Some(device), ..job }.run())
    }

    fn probe(&self, task: &Task, configure: impl FnOnce(&mut Command)) -> Reply {
        let (reply, log) = (self.folder.path().join("reply"), self.folder.path().join("log"));
        let run = || -> io::Result<Reply> {
            let (mut command, output) = (helper::command(probe::NAME)?, File::create(&log)?);
            command.arg(serde_json::to_string(task)?).arg(&reply);
            configure(command.stdin(Stdio::null()).stdout(output.try_clone()?).stderr(output));
            let exit = Helper::start(&mut command)?.wait_for(self.timeout)?;
            let printed = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
            printed.lines().for_each(|line| log::debug!("the probe printed: {line}"));
            let problem = match exit {
                Some(exit) if exit.success() => {
                    return Ok(serde_json::from_slice(&fs::read(&reply)?)?);
                }
                Some(exit) => ending_of(exit).to_string(),
                None => "timed out".into(),
            };
            let said = (printed.lines())
                .rfind(|line| !vkpin_log::is_log_line(line))
                .map(|line| format!(" after saying {line:?}"));
            Ok(Err(format!(
                "the probe {problem}{}; see whether vulkaninfo works here",
                said.unwrap_or_default()
            )))
        };
        run().unwrap_or_else(|error| Err(format!("cannot run the probe: {error}")))
    }
}

fn judge(subject: Subject, report: &Report) -> (Status, String) {
    let tally = match subject {
        Subject::Buffers | Subject::AccelerationStructures => report.addresses,
        Subject::GroupHandles => report.group_handles,
        Subject::Descriptors => report.descriptors,
    };
    if let Some(first) = report.mismatches.first() {
        (
            Status::Different,
            format!("{first}; the driver breaks its promise, so update it or report this"),
        )
    } else if let Some(reason) = report.unpinnable.keys().next() {
        (Status::Unpinnable, reason.clone())
    } else if let Some(error) = &report.error {
        (Status::Error, error.to_string())
    } else if tally.checked == 0 || tally.unrequested > 0 {
        (Status::Error, "the round trip requested nothing from the driver; see `vkpin replay`'s notes on a capture".into())
    } else {
        let is_emulated = report.devices.iter().any(|device| device.emulated);
        let evidence =
            format!("{} of {} identical in a round trip", tally.identical, tally.checked);
        (if is_emulated { Status::Emulated } else { Status::Native }, evidence)
    }
}
