//! Runs the probe, captures it and replays it.

use std::time::Duration;

use serde::Serialize;
use vkpin_format::Ending;
use vkpin_journal as journal;
use vkpin_replay::{Failure, FailureKind, Report};

use super::diagnosis::Case;
use super::run::{Run, Runner, Without, is_ours};
use super::transcript::Transcript;
use crate::input::Input;
use crate::layers::EMULATE;
use crate::probe::{DeviceList, ListedDevice, Subject, Task};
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
    runner: Runner,
    timeout: Duration,
    /// Of the run that listed the devices.
    listing: Transcript,
}

impl Examination {
    /// Lists the devices, with the features that emulation adds to them.
    pub fn begin(timeout: Duration) -> Result<(Self, DeviceList), Failure> {
        let new = Self { runner: Runner::new()?, timeout, listing: Transcript::default() };
        let (list, listing) =
            new.probe(&Task::List).map_err(|why| Failure::new(FailureKind::Machine, why))?;
        Ok((Self { listing, ..new }, list))
    }

    pub fn examine(&self, index: usize, device: &ListedDevice, subject: Subject) -> Finding {
        let (bits, [feature, capture_replay]) = (device.bits(subject), subject.feature_names());
        let (status, detail) = if !bits.has_feature {
            (
                Status::Absent,
                format!("no {feature}, so programs have none here; a newer driver may add it"),
            )
        } else if !bits.has_capture_replay {
            let why = self
                .layers_that_hide(index, subject)
                .unwrap_or_else(|| self.why_not_emulated(device));
            (Status::Unpinnable, format!("no {capture_replay}, {why}"))
        } else {
            self.round_trip(index, subject).unwrap_or_else(|problem| (Status::Error, problem))
        };
        Finding { status, detail }
    }

    /// The advice for a capture-replay feature that the device has without this machine's layers.
    fn layers_that_hide(&self, device: usize, subject: Subject) -> Option<String> {
        let others = self.other_layers()?;
        let list = self.runner.run(&Task::List, Without::OtherLayers, self.timeout).outcome.ok()?;
        let is_hidden = list.devices.get(device)?.bits(subject).has_capture_replay;
        is_hidden
            .then(|| format!("because a layer hides it; set VK_LOADER_LAYERS_DISABLE={others}"))
    }

    /// The layers that are not vkpin's, as a filter for the loader.
    fn other_layers(&self) -> Option<String> {
        let others = Vec::from_iter(self.listing.layers().into_iter().filter(|it| !is_ours(it)));
        (!others.is_empty()).then(|| others.join(","))
    }

    fn why_not_emulated(&self, device: &ListedDevice) -> String {
        if !device.is_cpu {
            "and only a CPU driver's can be emulated; update the driver, or capture on lavapipe"
                .into()
        } else if device.bits(Subject::Buffers).has_capture_replay {
            "and the emulation layer does not know this driver's private data; update vkpin, or use a lavapipe that docs/emulation.md lists".into()
        } else if let Some(warning) = self.listing.emulation_warning() {
            format!("and vkpin {warning}")
        } else if !self.listing.layers().contains(&EMULATE.name) {
            "and the emulation layer did not load; `VKPIN_LOG=debug vkpin doctor` shows the loader's reason".into()
        } else {
            "and this driver lacks what emulation needs, which `VKPIN_LOG=debug vkpin doctor` names; update the driver".into()
        }
    }

    fn round_trip(&self, device: usize, subject: Subject) -> Result<(Status, String), String> {
        let captured = self.probe(&Task::Exercise { device, subject });
        let (_, transcript) = captured.map_err(|problem| format!("in the capture, {problem}"))?;
        // Other layers are above the emulation in the listing, and below it in a capture.
        if let Some(warning) = transcript.emulation_warning() {
            return Ok((Status::Unpinnable, format!("vkpin {warning}{}", self.doubt_of_layers())));
        }
        let path = self.runner.trace();
        if !path.exists() {
            return Err("the capture layer wrote no trace; VK_LOADER_DEBUG=layer with `vkpin capture` shows whether it loads".into());
        }
        journal::finish(&path, Ending::Exited(0))
            .map_err(|error| format!("the probe's trace: {error}"))?;
        let input = Input { path, allow_truncated: false };
        let replay =
            |reverse| Job { reverse, device: Some(device), ..Job::new(&input, self.timeout) }.run();
        let report = replay(true);
        let Some(first) = report.mismatches.first() else {
            return Ok(self.judge(subject, &report));
        };
        let in_order = replay(false);
        let advice = if in_order.mismatches.is_empty() && in_order.error.is_none() {
            "the driver gives values back only in the recorded order, so a replay may pass but proves little; update it or report this"
        } else {
            "the driver breaks its promise, so update it or report this"
        };
        Ok((Status::Different, format!("{first}; {advice}{}", self.doubt_of_layers())))
    }

    fn probe(&self, task: &Task) -> Result<(DeviceList, Transcript), String> {
        let (runner, timeout) = (&self.runner, self.timeout);
        let Run { outcome, transcript, .. } = runner.run(task, Without::Nothing, timeout);
        match outcome {
            Ok(list) => Ok((list, transcript)),
            Err(symptom) => Err(Case { runner, task, timeout, symptom, transcript }.explain()),
        }
    }

    /// To follow advice that blames the driver for what one of this machine's layers may have done.
    fn doubt_of_layers(&self) -> String {
        let test = |others| format!(" (VK_LOADER_LAYERS_DISABLE={others} rules out a layer)");
        self.other_layers().map(test).unwrap_or_default()
    }

    /// Judges a replay that found no mismatch.
    fn judge(&self, subject: Subject, report: &Report) -> (Status, String) {
        let tally = match subject {
            Subject::Buffers | Subject::AccelerationStructures => report.addresses,
            Subject::GroupHandles => report.group_handles,
            Subject::Descriptors | Subject::DescriptorHeaps => report.descriptors,
        };
        if let Some(reason) = report.unpinnable.keys().next() {
            (Status::Unpinnable, reason.clone())
        } else if let Some(error) =
            report.error.as_ref().filter(|it| it.kind == FailureKind::Replay)
        {
            // The rest of the message is advice for the author of a program, with flags of `vkpin replay`.
            let cause = error.message.split("; ").next().unwrap_or_default();
            let advice = "the same calls worked in the capture, so the driver fails when it is asked for recorded values; update it or report this";
            (Status::Error, format!("{cause}; {advice}{}", self.doubt_of_layers()))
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
}
