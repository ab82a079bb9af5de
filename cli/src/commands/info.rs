//! `vkpin info`.

use std::cmp::Reverse;
use std::fs;
use std::io::{self, Write};

use serde_json::{Map, Value, json};
use vkpin_format::{CommandId, Count, Decoder, Depth, Ending, Summary, Tag, command};

use crate::error::{Exit, Result, SUCCESS};
use crate::input::Input;
use crate::output::{field, json_line, print};
use crate::table::Table;
use crate::text::{self, byte_size, counted};

const LARGEST_SHOWN: usize = 10;

/// Show what a trace holds and how the application ended
///
/// This reads only the trace's summary, so it is instant at any size.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin info game.vkpin
  vkpin info game.vkpin --verify --json")]
pub struct Info {
    #[command(flatten)]
    input: Input,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Also check every byte and decode every record
    #[arg(long)]
    verify: bool,
}

struct Facts {
    version: u32,
    file_size: u64,
    summary: Summary,
}

impl Info {
    pub fn run(self) -> Result<Exit> {
        let (version, summary) = if self.verify { self.verified()? } else { self.input.peek()? };
        let file_size = fs::metadata(&self.input.path).map_or(0, |file| file.len());
        let facts = Facts { version, file_size, summary };
        print(|out| match self.json {
            true => json_line(out, &facts.to_json(self.verify)),
            false => Ok(facts.write(out, self.verify)?),
        })?;
        Ok(SUCCESS)
    }

    fn verified(&self) -> Result<(u32, Summary)> {
        let trace = self.input.open()?;
        let (mut records, mut decoder) = (trace.records(), Decoder::new());
        while let Some(raw) = records.read().map_err(|error| self.input.failure(error))? {
            raw.parse(&mut decoder).map_err(|error| self.input.failure(error))?;
        }
        Ok((trace.format_version(), trace.summary().clone()))
    }
}

impl Facts {
    fn write(&self, out: &mut impl Write, is_verified: bool) -> io::Result<()> {
        for (label, value) in describe(&self.summary) {
            field(out, label, value)?;
        }
        let verified = if is_verified { ", every byte verified" } else { "" };
        let (size, raw) = (byte_size(self.file_size), byte_size(self.record_bytes()));
        let version = self.version;
        field(out, "file", format_args!("{size} ({raw} of records), format {version}{verified}"))?;

        let mut table = Table::new(["WHAT TAKES THE SPACE", ">RECORDS", ">BYTES", ">SHARE"]);
        for (tag, count) in self.largest_first().into_iter().take(LARGEST_SHOWN) {
            let share = 100.0 * count.bytes as f64 / self.record_bytes().max(1) as f64;
            table.push([
                tag.name().into(),
                count.records.to_string(),
                byte_size(count.bytes),
                format!("{share:.1}%"),
            ]);
        }
        writeln!(out)?;
        table.write(out)
    }

    fn to_json(&self, is_verified: bool) -> Value {
        let (summary, start) = (&self.summary, &self.summary.start);
        let counts = self.largest_first().into_iter();
        let counts: Map<_, _> =
            counts.map(|(tag, count)| (tag.name().into(), json!(count))).collect();
        let (exit_code, signal) = match summary.ending {
            Ending::Exited(code) => (Some(code), None),
            Ending::Signalled(number) => (None, Some(number)),
            _ => (None, None),
        };
        json!({
            "schema": 1,
            "format_version": self.version,
            "tool_version": start.tool_version,
            "depth": start.depth,
            "command_line": start.command_line.iter().map(|it| String::from_utf8_lossy(it)).collect::<Vec<_>>(),
            "process_id": start.process_id,
            "unix_time": start.unix_time,
            "devices": summary.devices,
            "complete": summary.stopped.is_none(),
            "stopped": summary.stopped,
            "cut": summary.cut,
            "device_lost": (self.version > 1).then(|| summary.lost_a_device()),
            "ending": summary.ending.to_string(),
            "exit_code": exit_code,
            "signal": signal,
            "in_flight": summary.in_flight,
            "remarks": summary.remarks,
            "hidden_extensions": summary.hidden_extensions,
            "has_addresses": summary.has_addresses(),
            "records": summary.records,
            "calls": calls(summary, |_| true),
            "file_bytes": self.file_size,
            "record_bytes": self.record_bytes(),
            "verified": is_verified,
            "counts": counts,
        })
    }

    fn record_bytes(&self) -> u64 {
        self.summary.counts().map(|(_, count)| count.bytes).fold(0, u64::saturating_add)
    }

    fn largest_first(&self) -> Vec<(Tag, Count)> {
        let mut counts: Vec<_> = self.summary.counts().collect();
        counts.sort_by_key(|(_, count)| Reverse(count.bytes));
        counts
    }
}

/// A summary as labels and values.
pub fn describe(summary: &Summary) -> Vec<(&'static str, String)> {
    let start = &summary.start;
    let (time, version) = (text::utc_time(start.unix_time), &start.tool_version);
    let depth = match start.depth {
        Depth::Addresses => "addresses: only what decides an address",
        Depth::Full => "full: every call, host writes and results",
    };
    let mut lines = vec![
        ("command", text::command_line(&start.command_line)),
        ("recorded", format!("{time}, process {}, by vkpin {version}", start.process_id)),
        ("depth", depth.into()),
    ];
    for device in &summary.devices {
        let emulated = if device.emulated { "; emulation was in use" } else { "" };
        lines.push(("device", text::device(device) + emulated));
    }
    lines.extend(summary.cut.map(|it| ("cut", text::cut(&it) + " of the original")));
    lines.push(("contents", contents(summary)));
    if summary.never_took_an_address() {
        lines.push(("addresses", "the program never took an address".into()));
    }
    lines.push(("ending", format!("the program {}", summary.ending)));
    lines.extend(summary.in_flight.iter().map(|call| ("in flight", call.clone())));
    lines.extend(
        summary.stopped.iter().map(|why| ("incomplete", format!("recording stopped: {why}"))),
    );
    lines.extend(summary.remarks.iter().map(|remark| ("remark", remark.clone())));
    if !summary.hidden_extensions.is_empty() {
        let names: Vec<_> = summary.hidden_extensions.iter().map(String::as_str).collect();
        lines.push(("hidden", names.join(", ")));
    }
    lines
}

fn contents(summary: &Summary) -> String {
    let kinds: [(&str, &[CommandId]); 5] = [
        ("allocation", &[command::ALLOCATE_MEMORY]),
        ("buffer", &[command::CREATE_BUFFER]),
        (
            "acceleration structure",
            &[
                command::CREATE_ACCELERATION_STRUCTURE_KHR,
                command::CREATE_ACCELERATION_STRUCTURE2_KHR,
            ],
        ),
        ("submission", &[command::QUEUE_SUBMIT, command::QUEUE_SUBMIT2]),
        // The summary cannot tell how many frames these show, nor how many a submission ends.
        ("presentation", &[command::QUEUE_PRESENT_KHR]),
    ];
    let mut parts = vec![counted(calls(summary, |_| true), "call")];
    for (noun, commands) in kinds {
        let count = calls(summary, |command| commands.contains(&command));
        parts.extend((count > 0).then(|| counted(count, noun)));
    }
    parts.join(", ")
}

fn calls(summary: &Summary, is_counted: impl Fn(CommandId) -> bool) -> u64 {
    let chosen = summary
        .counts()
        .filter(|(tag, _)| tag.command().is_some_and(|it| is_counted(it.canonical())));
    chosen.map(|(_, count)| count.records).fold(0, u64::saturating_add)
}
