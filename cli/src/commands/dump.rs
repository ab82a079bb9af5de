//! `vkpin dump`.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fmt::Write;
use std::os::unix::ffi::OsStrExt;

use serde_json::{Value, json};
use vkpin_format::limits::JSON_ELEMENTS;
use vkpin_format::{
    CommandId, Decoder, Fact, Look, ObjectId, Part, RawRecord, Record, Restore, Tag, Trace,
};

use super::options;
use crate::error::{Error, Exit, Result, SUCCESS};
use crate::input::Input;
use crate::output::{json_line, print};

/// Print each call as a line of JSON
///
/// Handles appear as object ids, and enums and flags by name. A record must pass each kind of filter
/// that is given.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin dump game.vkpin --calls 100-120
  vkpin dump game.vkpin --name vkCreateBuffer --name 'vkCmdDraw*'
  vkpin dump game.vkpin --object meshlet.7 | jq .name")]
pub struct Dump {
    #[command(flatten)]
    input: Input,
    /// Only the calls with these numbers: A, A-B or A-
    #[arg(long, value_name = "A-B", value_parser = options::range)]
    calls: Option<(u64, u64)>,
    /// Only this command, under any of its names; * stands for any text
    #[arg(long = "name", value_name = "COMMAND")]
    names: Vec<String>,
    /// Only the calls that mention this object, given by its id or its debug name
    #[arg(long = "object", value_name = "OBJECT")]
    objects: Vec<OsString>,
}

impl Dump {
    pub fn run(self) -> Result<Exit> {
        let tags = self.chosen_tags()?;
        let trace = self.input.open()?;
        self.input.warn_if_partial(&trace);
        let objects = self.chosen_objects(&trace)?;
        let (first, last) = self.calls.unwrap_or((0, u64::MAX));
        let (mut records, mut decoder) = (trace.records_near(first), Decoder::new());
        print(|out| {
            while let Some(raw) = records.read().map_err(|error| self.input.failure(error))?
                && raw.number <= last
            {
                if raw.number >= first && (tags.is_empty() || tags.contains(&raw.tag)) {
                    let record =
                        raw.parse(&mut decoder).map_err(|error| self.input.failure(error))?;
                    if objects.is_empty() || mentions(&record, &objects) {
                        json_line(out, &to_json(&raw, &record))?;
                    }
                }
            }
            Ok(())
        })?;
        Ok(SUCCESS)
    }

    fn chosen_tags(&self) -> Result<HashSet<Tag>> {
        let others = [
            Tag::START,
            Tag::NOTICE,
            Tag::HOST_WRITE,
            Tag::RESULTS,
            Tag::DEVICE_LOST,
            Tag::LOOK,
            Tag::SHARED_WRITE,
            Tag::RESTORE,
        ];
        let mut chosen = HashSet::new();
        for pattern in &self.names {
            let fits = |name: &str| matches(&pattern.to_lowercase(), &name.to_lowercase());
            let named: Vec<_> =
                CommandId::all().filter(|it| fits(it.name())).map(CommandId::canonical).collect();
            let commands =
                CommandId::all().filter(|it| named.contains(&it.canonical())).map(Tag::from);
            let tags: Vec<_> =
                commands.chain(others.into_iter().filter(|it| fits(it.name()))).collect();
            if tags.is_empty() {
                return Err(Error::usage(format!(
                    "no command that vkpin records is called {pattern:?}; `vkpin info --json` lists a trace's, and --object takes debug names"
                )));
            }
            chosen.extend(tags);
        }
        Ok(chosen)
    }

    fn chosen_objects(&self, trace: &Trace) -> Result<HashSet<ObjectId>> {
        let mut chosen = HashSet::new();
        for object in &self.objects {
            let found = match object.to_str().and_then(|text| text.parse().ok()) {
                Some(id) => vec![ObjectId(id)],
                None => {
                    named(trace, object.as_bytes()).map_err(|error| self.input.failure(error))?
                }
            };
            if found.is_empty() {
                return Err(Error::usage(format!(
                    "no object is called {object:?}; `vkpin addresses` lists names and ids"
                )));
            }
            chosen.extend(found);
        }
        Ok(chosen)
    }
}

/// Whether `text` fits `pattern`, in which `*` stands for any text.
fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    let skip = |text: &'_ str, part| text.find(part).map(|at| at + str::len(part));
    inner
        .and_then(|inner| {
            middle.split('*').try_fold(inner, |text, part| Some(&text[skip(text, part)?..]))
        })
        .is_some()
}

/// Each object that had `name` at some time.
fn named(trace: &Trace, name: &[u8]) -> Result<Vec<ObjectId>, vkpin_format::Error> {
    let (mut records, mut decoder, mut found) = (trace.records(), Decoder::new(), Vec::new());
    while let Some(raw) = records.read()? {
        if raw.tag.command().is_some_and(CommandId::decides_addresses)
            && let Record::Call(call) = raw.parse(&mut decoder)?
        {
            found.extend(call.naming().filter(|&(_, given)| given == name).map(|(id, _)| id));
        }
    }
    Ok(found)
}

fn mentions(record: &Record, objects: &HashSet<ObjectId>) -> bool {
    match record {
        Record::Call(call) => call.objects().any(|(_, id)| objects.contains(&id)),
        Record::HostWrite(write) => objects.contains(&write.memory),
        Record::SharedWrite(write) => objects.contains(&write.memory),
        Record::Restore(restore) => restore.object().is_some_and(|it| objects.contains(&it)),
        Record::Look(Look::Marked { range, .. } | Look::Peeked { range, .. }) => {
            objects.contains(&range.memory)
        }
        Record::Look(Look::Planned { queue, whole, possible, .. }) => {
            objects.contains(queue)
                || whole.iter().chain(possible).any(|it| objects.contains(&it.memory))
        }
        Record::Results(results) => results
            .outputs
            .iter()
            .any(|it| objects.contains(&it.object) || objects.contains(&it.memory)),
        _ => false,
    }
}

fn to_json(raw: &RawRecord, record: &Record) -> Value {
    let mut line = json!({"call": raw.number, "name": raw.tag.name()});
    match record {
        Record::Call(call) => {
            line["arguments"] = call.arguments_to_json();
            line["returned"] = call.returned_to_json();
            line["facts"] = call.facts().iter().map(fact_to_json).collect();
        }
        Record::Start(start) => {
            line["start"] = json!(start);
            line["start"]["command_line"] =
                start.command_line.iter().map(|it| String::from_utf8_lossy(it)).collect();
        }
        Record::Notice(notice) => line["notice"] = json!(notice),
        Record::DeviceLost(loss) => line["reported_by"] = json!(Tag(loss.reported_by).name()),
        Record::HostWrite(write) => add_runs(&mut line, write.memory, || write.runs()),
        Record::SharedWrite(write) => {
            add_runs(&mut line, write.memory, || write.runs().map(|(at, _, new)| (at, new)))
        }
        Record::Look(look) => line["look"] = json!(look),
        Record::Restore(Restore::Contents { target, parts }) => {
            let parts = Vec::from_iter(parts.iter().map(|part| match part {
                Part::Bytes(bytes) => json!({"bytes": bytes.len()}),
                Part::Shared(bytes) => json!({"shared": bytes.len()}),
                other => json!(other),
            }));
            line["restore"] = json!({"contents": {"target": target, "parts": parts}})
        }
        Record::Restore(restore) => line["restore"] = json!(restore),
        Record::Results(results) => {
            let (mut shown, mut room) = (results.clone(), JSON_ELEMENTS);
            shown.outputs.retain_mut(|output| {
                output.pieces.truncate(room);
                room -= output.pieces.len();
                !output.pieces.is_empty()
            });
            line["results"] = json!(shown);
            line["piece_count"] =
                json!(results.outputs.iter().map(|it| it.pieces.len()).sum::<usize>());
        }
        _ => {}
    }
    line
}

fn add_runs<'a, I: Iterator<Item = (u64, &'a [u8])>>(
    line: &mut Value,
    memory: ObjectId,
    runs: impl Fn() -> I,
) {
    line["memory"] = json!(memory);
    line["runs"] = runs()
        .take(JSON_ELEMENTS)
        .map(|(offset, bytes)| json!({"offset": offset, "size": bytes.len()}))
        .collect();
    line["run_count"] = json!(runs().count());
}

fn fact_to_json(fact: &Fact) -> Value {
    match fact {
        Fact::DescriptorData(bytes) => json!({"descriptor_data": hexadecimal(bytes)}),
        Fact::ImageData(bytes) => json!({"image_data": hexadecimal(bytes)}),
        Fact::Descriptor(bytes) => json!({"descriptor": hexadecimal(bytes)}),
        Fact::Groups(groups) => {
            json!({"groups": {"handles": hexadecimal(&groups.handles), "requests": hexadecimal(&groups.requests)}})
        }
        Fact::HostData(bytes) => json!({"host_data": {"size": bytes.len()}}),
        &Fact::MadeThrough(command) => json!({"made_through": Tag(command).name()}),
        other => json!(other),
    }
}

fn hexadecimal(bytes: &[u8]) -> String {
    let mut digits = String::new();
    bytes.iter().for_each(|byte| _ = write!(digits, "{byte:02x}"));
    digits
}

#[cfg(test)]
mod tests {
    use super::matches;

    #[test]
    fn a_star_stands_for_any_text() {
        for pattern in ["vkcmddraw", "*", "vk*", "*draw", "vk*md*aw", "*cmd*", "vkcmddraw**"] {
            assert!(matches(pattern, "vkcmddraw"), "{pattern}");
        }
        for pattern in ["", "vkcmd", "*cmd", "cmd*", "vkcmd*cmddraw", "*draw*cmd*"] {
            assert!(!matches(pattern, "vkcmddraw"), "{pattern}");
        }
    }
}
