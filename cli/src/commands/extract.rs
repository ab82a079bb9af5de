//! `vkpin extract`.

use std::io::{self, Write};
use std::path::PathBuf;

use vkpin_format::{Depth, Trace};
use vkpin_replay::{Candidate, Extraction, Task, candidates, objects_named};

use super::options::DeviceOptions;
use crate::error::{Error, Exit, Result, SUCCESS, no_object};
use crate::input::Input;
use crate::output::{create_file, refuse_trace, say};
use crate::replayer::{Job, Scratch};
use crate::text::{byte_size, shell_path};

const MOST_LISTED: usize = 8;

/// Write a buffer's bytes, or an image as PNG, as they are after a submission
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin extract game.vkpin --object particles --submission 12 -o particles.bin
  vkpin extract game.vkpin --object 371 --level 2 -o shadow.png")]
pub struct Extract {
    #[command(flatten)]
    input: Input,
    /// The buffer or image, by its id or its debug name
    #[arg(long, value_name = "ID|NAME")]
    object: String,
    /// Counting from 1 [default: the last during which the object exists]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    submission: Option<u64>,
    /// The file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The image's mip level
    #[arg(long, value_name = "N", default_value = "0")]
    level: u32,
    /// The image's array layer, or a 3D image's slice
    #[arg(long, value_name = "N", default_value = "0")]
    layer: u32,
    /// Take the stencil aspect, and not the depth
    #[arg(long)]
    stencil: bool,
    /// Write an image's texels as they are, row after row, and no PNG
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    options: DeviceOptions,
}

fn listed(all: &[Candidate]) -> String {
    let each = all.iter().take(MOST_LISTED).map(|it| {
        let (first, last) = (it.submissions.start(), it.submissions.end());
        format!("{} exists during submissions {first}-{last}", it.description)
    });
    let more = (all.len() > MOST_LISTED).then(|| format!("and {} more", all.len() - MOST_LISTED));
    Vec::from_iter(each.chain(more)).join(", ")
}

impl Extract {
    pub fn run(self) -> Result<Exit> {
        let (object, submission) = self.choose(&self.input.open()?)?;
        refuse_trace(&self.output)?;
        let scratch = Scratch::beside(&self.output).or_else(|_| Scratch::anywhere())?;
        let Self { level, layer, stencil: is_stencil, raw: is_raw, .. } = self;
        let (id, output) = (object.id, scratch.path());
        let task = Extraction { object: id, submission, level, layer, is_stencil, is_raw, output };
        let job = Job {
            no_results: true,
            task: Some(Task::Extract(task)),
            stage: format!("to submission {submission}: "),
            ..self.options.job(&self.input)
        };
        let report = job.run();
        if let Some(error) = report.error {
            return Err(error.into());
        }
        // A sparse buffer has zeros where it has no memory.
        let mut extracted = scratch.into_file();
        object.buffer_size.into_iter().try_for_each(|size| extracted.set_len(size))?;
        let mut file = create_file(&self.output)?;
        let size = io::copy(&mut extracted, &mut file)?;
        file.flush()?;
        let (path, size) = (shell_path(&self.output), byte_size(size));
        say(format_args!(
            "wrote {path} ({} after submission {submission}, {size})",
            object.description
        ));
        Ok(SUCCESS)
    }

    fn choose(&self, trace: &Trace) -> Result<(Candidate, u64)> {
        let name = &self.object;
        if trace.summary().start.depth != Depth::Full {
            let path = self.input.path.display();
            return Err(Error::usage(format!(
                "{path} holds no work and no contents; capture with --full"
            )));
        }
        let ids = objects_named(trace, name).map_err(|error| self.input.failure(error))?;
        let all = candidates(trace, &ids).map_err(|error| self.input.failure(error))?;
        let Some(last) = all.iter().map(|it| *it.submissions.end()).max() else {
            return Err(match ids.is_empty() {
                true => no_object(name).into(),
                false => Error::usage(format!(
                    "{name:?} is no buffer or image that has memory during a submission; choose another object"
                )),
            });
        };
        let submission = self.submission.unwrap_or(last);
        let (mut alive, others): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|it| it.submissions.contains(&submission));
        let (object, choice) = match alive.len() {
            0 => (
                None,
                format!("there is no {name:?} after submission {submission}: {}", listed(&others)),
            ),
            1 => (alive.pop(), String::new()),
            _ => (
                None,
                format!(
                    "several objects have the name {name:?}, so give an id: {}",
                    listed(&alive)
                ),
            ),
        };
        let object = object.ok_or_else(|| Error::usage(choice))?;
        if object.buffer_size.is_some() && (self.level > 0 || self.layer > 0 || self.stencil) {
            let buffer = &object.description;
            return Err(Error::usage(format!(
                "{buffer} is no image; leave out --level, --layer and --stencil"
            )));
        }
        Ok((object, submission))
    }
}
