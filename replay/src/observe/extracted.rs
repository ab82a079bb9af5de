//! Writes the object that `vkpin extract` asks for.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;

use ash::vk;
use vkpin_baseline::Place;
use vkpin_state::State;
use vkpin_state::outputs::Subresource;

use super::png_file::{self, Picture};
use crate::report::{Failure, FailureKind};
use crate::stop::{Step, Stop};
use crate::task::Extraction;

pub struct Extracted {
    task: Extraction,
    file: Option<File>,
    /// Of an image: its rows so far, and whether it is a swapchain's.
    image: Option<(Vec<u8>, Subresource, vk::Format, bool)>,
    is_written: bool,
}

fn unwritable(error: io::Error) -> Stop {
    Stop::broke(format!("cannot write what was extracted: {error}; check the free space"))
}

impl Extracted {
    pub fn new(task: Extraction) -> Self {
        Self { task, file: None, image: None, is_written: false }
    }

    fn write(&mut self, offset: u64, bytes: &[u8]) -> Step {
        let file = self
            .file
            .take()
            .map_or_else(|| File::options().write(true).open(&self.task.output), Ok);
        self.file.insert(file.map_err(unwritable)?).write_all_at(bytes, offset).map_err(unwritable)
    }

    pub fn add(
        &mut self,
        state: &State,
        place: Place,
        rows: Option<(Subresource, vk::Format)>,
        bytes: &[u8],
    ) -> Step {
        let Some((subresource, format)) = rows else { return self.write(place.offset, bytes) };
        let is_presentable = state.get(place.object).is_some_and(|it| it.binding.is_none());
        self.image.get_or_insert((Vec::new(), subresource, format, is_presentable)).0.extend(bytes);
        Ok(())
    }

    pub fn never_copied(&self) -> Stop {
        Stop::machine(
            "the driver copied nothing, so it seems to run no work; extract on one that does",
        )
    }

    /// False if it is to be read after another submission.
    pub fn finish(&mut self, submission: u64) -> Step<bool> {
        if submission != self.task.submission {
            return Ok(false);
        }
        match self.image.take() {
            Some((texels, ..)) if self.task.is_raw => self.write(0, &texels)?,
            Some((texels, Subresource { aspect, extent, .. }, format, is_presentable)) => {
                let (width, height) = (extent.width, extent.height);
                let picture = Picture { format, aspect, width, height, has_alpha: !is_presentable };
                let png = png_file::encode(picture, &texels).ok_or_else(|| {
                    Stop::usage(format!(
                        "an image of format {format:?} cannot be written as PNG; use --raw"
                    ))
                })?;
                self.write(0, &png)?
            }
            None => {}
        }
        self.is_written = true;
        Ok(true)
    }

    pub fn check(&self) -> Result<(), Failure> {
        let message = format!(
            "submission {} did not run, so nothing was extracted; `vkpin replay` says why",
            self.task.submission
        );
        self.is_written.then_some(()).ok_or_else(|| Failure::new(FailureKind::Machine, message))
    }
}
