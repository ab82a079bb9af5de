//! `vkpin doctor`.

mod diagnosis;
mod examination;
mod run;
mod transcript;

use std::io::{self, Write};
use std::time::Duration;

use examination::{Examination, Finding, Status};
use serde_json::json;

use super::options;
use crate::error::{BROKE, DIFFERENT, Exit, Result, SUCCESS, UNFIT_MACHINE};
use crate::output::{Tone, field, json_line, print, say};
use crate::probe::Subject;
use crate::text::{self, plain};

/// Show what each device can pin, proven by a small round trip
///
/// For buffers, acceleration structures, shader group handles, descriptor buffers and descriptor heaps,
/// it captures a tiny program and replays that in the reverse order. The exit code is 0 if some device
/// pins buffers and no round trip fails.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin doctor
  vkpin doctor --json | jq '.devices[].buffers.status'")]
pub struct Doctor {
    /// Print one JSON object, whatever the exit code
    #[arg(long)]
    json: bool,
    /// Give up on a step that takes longer than this
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = options::seconds)]
    timeout: Duration,
}

impl Doctor {
    pub fn run(self) -> Result<Exit> {
        let mut record = json!({"schema": 1, "version": env!("CARGO_PKG_VERSION"), "loader": null, "devices": [], "error": null});
        let outcome = self.examine_all(&mut record);
        if self.json {
            record["error"] = json!(outcome.as_ref().err().map(ToString::to_string));
            print(|out| json_line(out, &record))?;
        }
        outcome
    }

    /// Prints the text as it goes, and fills in the JSON.
    fn examine_all(&self, record: &mut serde_json::Value) -> Result<Exit> {
        let (examination, list) = Examination::begin(self.timeout)?;
        let loader = text::api_version(list.loader_version);
        self.show(|out| {
            field(out, "vkpin", env!("CARGO_PKG_VERSION"))?;
            field(out, "Vulkan loader", &loader)
        })?;
        record["loader"] = loader.into();

        let (mut devices, mut statuses) = (Vec::new(), Vec::new());
        for (index, listed) in list.devices.iter().enumerate() {
            let info = &listed.info;
            self.show(|out| {
                writeln!(
                    out,
                    "\n{}",
                    Tone::Strong
                        .paint(format_args!("device {index}: {}", plain(&text::device(info))))
                )
            })?;
            let mut device = json!({"index": index, "name": info.name, "driver": info.driver, "vendor_id": info.vendor_id, "device_id": info.device_id});
            for subject in Subject::ALL {
                let finding = examination.examine(index, listed, subject);
                self.show(|out| write_finding(out, subject, &finding))?;
                statuses.push(finding.status);
                device[label(subject).replace(' ', "_")] = json!(finding);
            }
            devices.push(device);
        }
        record["devices"] = devices.into();
        Ok(exit_code(&statuses, list.devices.iter().any(|it| it.is_cpu)))
    }

    fn show(&self, write: impl FnOnce(&mut crate::output::Out) -> io::Result<()>) -> Result<()> {
        if self.json { Ok(()) } else { print(|out| Ok(write(out)?)) }
    }
}

fn exit_code(statuses: &[Status], has_cpu_device: bool) -> Exit {
    if statuses.contains(&Status::Different) {
        DIFFERENT
    } else if statuses.contains(&Status::Error) {
        BROKE
    } else if statuses.contains(&Status::Native) || statuses.contains(&Status::Emulated) {
        SUCCESS
    } else if has_cpu_device {
        say("no device here can pin an address; the finding on each one's buffers says why");
        UNFIT_MACHINE
    } else {
        say(
            "no device here can pin an address; lavapipe, from mesa-vulkan-drivers, can on any machine",
        );
        UNFIT_MACHINE
    }
}

fn label(subject: Subject) -> &'static str {
    match subject {
        Subject::Buffers => "buffers",
        Subject::AccelerationStructures => "structures",
        Subject::GroupHandles => "group handles",
        Subject::Descriptors => "descriptors",
        Subject::DescriptorHeaps => "descriptor heaps",
    }
}

fn write_finding(out: &mut impl Write, subject: Subject, finding: &Finding) -> io::Result<()> {
    let (tone, word) = match finding.status {
        Status::Native => (Tone::Good, "native"),
        Status::Emulated => (Tone::Good, "emulated"),
        Status::Absent => (Tone::Strong, "absent"),
        Status::Unpinnable => (Tone::Warning, "unpinnable"),
        Status::Different => (Tone::Bad, "DIFFERENT"),
        Status::Error => (Tone::Bad, "ERROR"),
    };
    writeln!(
        out,
        "  {:<18}{}{}",
        label(subject),
        tone.paint(format_args!("{word:<12}")),
        plain(&finding.detail)
    )
}
