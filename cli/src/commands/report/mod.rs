//! `vkpin report`.

mod frame;
mod timeline;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::json;
use vkpin_state::AddressedObject;

use super::info;
use super::options::SingleReplayOptions;
use crate::error::{Exit, Result, SUCCESS};
use crate::input::Input;
use crate::objects;
use crate::output::{create_file, say};
use crate::replayer::{Job, Scratch};
use crate::text::{counted, plain, shell_path};
use crate::verdict;

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("style.css");
const SCRIPTS: [&str; 5] = [
    include_str!("data.js"),
    include_str!("map.js"),
    include_str!("table.js"),
    include_str!("timeline.js"),
    include_str!("page.js"),
];

/// Replay a trace and write one self-contained HTML page about it
///
/// The page has the verdict, the submissions with the first bad one marked, pictures of the first frame that
/// differs, a map of address ranges over time and a searchable table of objects. It is written whatever the verdict, and the exit code is the replay's.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin report game.vkpin -o game.html --order reverse
  vkpin report crash.vkpin -o crash.html --no-replay")]
pub struct Report {
    #[command(flatten)]
    input: Input,
    /// The page to write [default: TRACE with the ending .html]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only show what the trace holds. This needs no GPU
    #[arg(long)]
    no_replay: bool,
    #[command(flatten)]
    options: SingleReplayOptions,
}

impl Report {
    pub fn run(self) -> Result<Exit> {
        let trace = self.input.open()?;
        let objects = objects::all(&self.input, &trace)?;
        let path = self.output.clone().unwrap_or_else(|| self.input.path.with_extension("html"));
        let mut file = create_file(&path)?;
        let replayed_frame = Scratch::beside(&path).or_else(|_| Scratch::anywhere())?;
        let job =
            Job { differing_frame: Some(replayed_frame.path()), ..self.options.job(&self.input) };
        let report = (!self.no_replay).then(|| job.run());

        let printable = |lines: Vec<(&'static str, String)>| -> Vec<_> {
            lines.into_iter().map(|(label, value)| (label, plain(&value).into_owned())).collect()
        };
        let replay = report.as_ref().map(|report| {
            let order = if job.reverse { "reverse" } else { "recorded" };
            let opaque = if job.ignore_opaque { ", with the opaque values withheld" } else { "" };
            let mut findings = verdict::findings(report);
            findings.push(("order", format!("{order}{opaque}")));
            findings.extend(report.error.iter().map(|error| ("error", error.to_string())));
            let mismatches = report
                .mismatches
                .iter()
                .map(|it| (it.id, it.call, plain(&it.to_string()).into_owned(), it.submission));
            let baseline = job.baseline.as_ref().map(Path::new);
            let frame = (report.mismatches.iter().find_map(|it| it.frame))
                .map(|number| frame::describe(number, replayed_frame, (&trace, baseline)));
            json!({
                "frame": frame,
                "timeline": (report.submissions.run > 0).then(|| timeline::describe(&trace, report)),
                "verdict": verdict::word(report.verdict),
                "caveat": verdict::caveat(report),
                "findings": printable(findings),
                "mismatches": Vec::from_iter(mismatches),
                "mismatchCount": report.mismatch_count,
            })
        });
        let head = json!({
            "title": plain(&self.input.path.file_name().unwrap_or_default().to_string_lossy()),
            "facts": printable(info::describe(trace.summary())),
            "records": trace.summary().records,
            "replay": replay,
        });
        write_page(&mut file, &head, &objects).and_then(|()| file.flush())?;

        let judged = report.as_ref().map_or("not replayed", |report| verdict::word(report.verdict));
        say(format_args!(
            "wrote {} ({}, {judged})",
            shell_path(&path),
            counted(objects.len() as u64, "object")
        ));
        report.iter().flat_map(|report| &report.error).for_each(say);
        Ok(report.map_or(SUCCESS, |report| report.exit_code()))
    }
}

/// All that comes from the trace is in one block of data, which the scripts show only as text.
fn write_page(
    out: &mut impl Write,
    head: &serde_json::Value,
    objects: &[AddressedObject],
) -> io::Result<()> {
    write!(out, "{PAGE}<style>\n{STYLE}</style>\n<script id=\"data\" type=\"application/json\">[")?;
    write_data(out, head)?;
    for it in objects {
        out.write_all(b",\n")?;
        let (name, unpinnable) =
            (it.name.as_deref().map(plain), it.unpinnable.as_deref().map(plain));
        // In the order that data.js reads.
        write_data(
            out,
            &(
                it.kind,
                it.id,
                name,
                it.address,
                it.size,
                it.memory,
                it.offset,
                it.created,
                it.ended(),
                unpinnable,
            ),
        )?;
    }
    writeln!(out, "]</script>\n<script>\n\"use strict\";\n{}</script>", SCRIPTS.join("\n"))
}

/// With no `<` in it, nothing can end the element or begin a comment.
fn write_data(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    out.write_all(serde_json::to_string(value)?.replace('<', "\\u003c").as_bytes())
}
