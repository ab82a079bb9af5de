//! `vkpin diff`.

mod pairing;

use std::fmt;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::json;
use vkpin_state::AddressedObject;

use crate::error::{DIFFERENT, Exit, Result, SUCCESS};
use crate::input::Input;
use crate::objects;
use crate::output::{Tone, json_line, print, say};
use crate::text::{counted, plain};

/// Tell whether two captures of a program got the same addresses
///
/// Objects are paired by debug name, or else by their order of creation and their shape. Nothing is
/// replayed. The exit code is 1 if any object moved, changed size, appeared or went.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin diff before.vkpin after.vkpin
  vkpin diff before.vkpin after.vkpin --json | jq '.differences[0]'")]
pub struct Diff {
    /// The first trace
    #[arg(value_hint = clap::ValueHint::FilePath)]
    a: PathBuf,
    /// The trace to compare with it
    #[arg(value_hint = clap::ValueHint::FilePath)]
    b: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Use the whole chunks of files that were cut short
    #[arg(long)]
    allow_truncated: bool,
}

/// An object that both moved and changed size counts as resized, the likelier cause.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Change {
    Moved,
    Resized,
    Added,
    Removed,
}

#[derive(Serialize)]
struct Difference<'a> {
    change: Change,
    a: Option<&'a AddressedObject>,
    b: Option<&'a AddressedObject>,
}

impl<'a> Difference<'a> {
    fn between(a: Option<&'a AddressedObject>, b: Option<&'a AddressedObject>) -> Option<Self> {
        let change = match (a, b) {
            (None, _) => Change::Added,
            (_, None) => Change::Removed,
            (Some(a), Some(b)) if a.size != b.size => Change::Resized,
            (Some(a), Some(b)) if a.address != b.address => Change::Moved,
            _ => return None,
        };
        Some(Self { change, a, b })
    }
}

impl fmt::Display for Difference<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (word, object) = match (self.a, self.b) {
            (Some(a), Some(b)) => {
                match self.change {
                    Change::Resized => {
                        write!(formatter, "resized {a}: {} -> {} bytes, ", a.size, b.size)?
                    }
                    _ => write!(formatter, "moved   {a}: ")?,
                }
                match a.address == b.address {
                    true => write!(formatter, "still at {}", a.address)?,
                    false => write!(formatter, "{} -> {}", a.address, b.address)?,
                }
                return write!(formatter, " (call {} in A, {} in B)", a.created, b.created);
            }
            (Some(a), None) => ("removed", a),
            (None, Some(b)) => ("added  ", b),
            (None, None) => return Ok(()),
        };
        let (size, side) = (counted(object.size, "byte"), if self.a.is_some() { 'A' } else { 'B' });
        write!(
            formatter,
            "{word} {object}: {size} at {} (call {} in {side})",
            object.address, object.created
        )
    }
}

impl Diff {
    pub fn run(self) -> Result<Exit> {
        let ((a, a_gpus), (b, b_gpus)) = (self.read(&self.a)?, self.read(&self.b)?);
        if a_gpus != b_gpus {
            say(format_args!("the traces are from different GPUs: {a_gpus} and {b_gpus}"));
        }
        let pairs = pairing::pair(&a, &b);
        let objects = pairs.iter().map(|(i, j)| (i.map(|i| &a[i]), j.map(|j| &b[j])));
        let differences: Vec<_> = objects.filter_map(|(a, b)| Difference::between(a, b)).collect();
        let same = pairs.len() - differences.len();
        let [moved, resized, added, removed] =
            [Change::Moved, Change::Resized, Change::Added, Change::Removed]
                .map(|change| differences.iter().filter(|it| it.change == change).count());

        print(|out| {
            if self.json {
                let verdict = if differences.is_empty() { "identical" } else { "different" };
                let totals = json!({"schema": 1, "verdict": verdict, "same": same, "moved": moved,
                    "resized": resized, "added": added, "removed": removed});
                return json_line(out, &Listing { totals, differences: &differences });
            }
            let verdict = write_differences(out, &differences)?;
            Ok(match pairs.len() {
                0 => writeln!(out, "{verdict}: neither program took an address"),
                _ => writeln!(
                    out,
                    "{verdict}: {same} the same, {moved} moved, {resized} resized, {added} added, {removed} removed"
                ),
            }?)
        })?;
        Ok(if differences.is_empty() { SUCCESS } else { DIFFERENT })
    }

    /// A trace's objects, and the names of its GPUs.
    fn read(&self, path: &Path) -> Result<(Vec<AddressedObject>, String)> {
        let input = Input { path: path.to_owned(), allow_truncated: self.allow_truncated };
        let trace = input.open()?;
        input.warn_if_partial(&trace);
        let gpus: Vec<_> =
            trace.summary().devices.iter().map(|device| device.name.as_str()).collect();
        Ok((objects::all(&input, &trace)?, gpus.join(", ")))
    }
}

/// Written as it goes, since there can be a million differences.
#[derive(Serialize)]
struct Listing<'a> {
    #[serde(flatten)]
    totals: serde_json::Value,
    differences: &'a [Difference<'a>],
}

/// Returns the verdict.
fn write_differences(out: &mut impl Write, differences: &[Difference]) -> io::Result<String> {
    let Some((first, rest)) = differences.split_first() else {
        return Ok(Tone::Good.paint("identical"));
    };
    writeln!(out, "{}\n  {}", Tone::Bad.paint("first divergence:"), plain(&first.to_string()))?;
    if !rest.is_empty() {
        writeln!(out, "then:")?;
    }
    rest.iter().try_for_each(|difference| writeln!(out, "  {}", plain(&difference.to_string())))?;
    Ok(Tone::Bad.paint("different"))
}
