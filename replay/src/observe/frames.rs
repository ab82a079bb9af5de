//! Frames: the presented ones are compared, and those that a boundary ends are only counted.

use std::fs;

use memmap2::MmapMut;
use vkpin_driver::FrameShape;
use vkpin_format::{Digest, FrameNumber, ObjectId};
use vkpin_state::State;

use super::findings::{Findings, RenderedFrame, Subject};
use super::png_file::{self, Picture};
use super::purpose::{Purpose, unwritable};
use crate::options::Options;
use crate::report::{MismatchKind, Uncompared};
use crate::stop::{Step, Stop};

/// The recording's digest of a frame.
#[derive(Clone, Copy, PartialEq)]
pub enum Recorded {
    Digest(Digest),
    /// A later record has it.
    Later(FrameNumber),
}

/// The frame that was presented last, as the replay rendered it.
pub struct Frame<'a> {
    pub shape: FrameShape,
    /// `None` if the driver did not copy them.
    pub texels: Option<&'a [u8]>,
    pub recorded: Recorded,
    /// Of the trace.
    pub format_version: u32,
}

impl Frame<'_> {
    /// In format 1, a frame that the driver did not copy has the digest of what the buffer held: zeros, at best.
    fn may_be_of_unwritten_memory(&self) -> bool {
        let zeros = || MmapMut::map_anon(self.shape.bytes()? as usize).ok();
        self.format_version == 1
            && zeros().is_some_and(|it| Recorded::Digest(Digest::of(&it)) == self.recorded)
    }
}

impl Findings {
    /// For a submission whose boundaries end `count` frames.
    pub fn passed_boundaries(&mut self, count: u64) {
        if count > 0 {
            self.frames_ended += count;
            self.report.frame_boundaries += count;
            self.save_tallies();
        }
    }

    /// For the recorded digest of a frame that was presented earlier.
    pub fn compare_awaited_frame(
        &mut self,
        state: &State,
        number: FrameNumber,
        recorded: Option<Digest>,
    ) {
        match (self.awaited_frames.remove(&number), recorded) {
            (Some(frame), Some(recorded)) => self.compare_frame(state, &frame, recorded),
            (Some(_), None) => self.uncompared(Uncompared::UnreadFrame),
            (None, _) => {}
        }
    }

    /// The recording ended before the device had copied these.
    pub fn give_up_awaited_frames(&mut self) {
        std::mem::take(&mut self.awaited_frames)
            .values()
            .for_each(|_| self.uncompared(Uncompared::UnreadFrame));
    }

    fn compare_frame(&mut self, state: &State, frame: &RenderedFrame, recorded: Digest) {
        let what =
            if frame.digest.is_some() { "differs" } else { "was never copied by the driver" };
        let (detail, digests) = (
            format!("frame {} {what}", frame.number),
            [recorded, frame.digest.unwrap_or(Digest(0))],
        );
        let subject =
            Subject { state, object_type: ash::vk::ObjectType::SWAPCHAIN_KHR, id: frame.swapchain };
        let now = std::mem::replace(&mut self.at, frame.at);
        let differs = digests[0] != digests[1];
        if differs && self.excuses(frame.swapchain, (frame.number, 0), digests[1]) {
            self.uncompared(Uncompared::Masked);
        } else {
            let number = Some(frame.number);
            self.compare_for(&frame.cause, |it| {
                it.compare_result(
                    MismatchKind::Frame,
                    subject,
                    &detail,
                    |it| it.frame = number,
                    digests,
                )
            });
            if let Some(path) = self.differing_frame.take_if(|_| differs) {
                let png =
                    frame.texels.as_ref().and_then(|(it, texels)| png_file::encode(*it, texels));
                // The report does without it.
                _ = fs::write(path, png.unwrap_or_default());
            }
        }
        self.at = now;
    }

    /// Compares a frame, and writes it as a PNG file, as far as `options` ask for either.
    pub fn frame(
        &mut self,
        (device, swapchain): (ObjectId, Subject),
        frame: Frame,
        options: &Options,
    ) -> Step {
        let number = self.frames_ended;
        if frame.texels.is_none() && frame.may_be_of_unwritten_memory() {
            self.uncompared(Uncompared::UnreadFrame);
        } else if !options.no_results && !self.leaves_out(swapchain.state, swapchain.id) {
            let (digest, cause) = (frame.texels.map(Digest::of), self.last_cause(device));
            let kept = frame.texels.filter(|_| self.differing_frame.is_some());
            let (at, texels) =
                (self.at, kept.map(|it| (Picture::of_frame(frame.shape), it.to_vec())));
            let rendered =
                RenderedFrame { swapchain: swapchain.id, number, digest, at, cause, texels };
            match frame.recorded {
                Recorded::Digest(recorded) => {
                    self.compare_frame(swapchain.state, &rendered, recorded)
                }
                Recorded::Later(number) => _ = self.awaited_frames.insert(number, rendered),
            }
        }
        match frame.texels.filter(|_| options.frame_range.contains(&number)) {
            Some(texels) => self.write_frame(frame.shape, texels, options),
            None => Ok(()),
        }
    }

    fn write_frame(&mut self, shape: FrameShape, texels: &[u8], options: &Options) -> Step {
        let number = self.frames_ended;
        let store = match &mut *self.purpose {
            Purpose::Sample(_, store) => store.as_mut().filter(|it| !it.is_full()),
            _ => None,
        };
        if store.is_none() && options.frames.is_none() {
            return Ok(());
        }
        let Some(png) = png_file::encode(Picture::of_frame(shape), texels) else {
            self.note(format!("frames of format {:?} cannot be written as PNG", shape.format));
            return Ok(());
        };
        store.map(|it| it.add(number, &png)).transpose().map_err(unwritable)?;
        let Some(folder) = &options.frames else { return Ok(()) };
        let path = folder.join(format!("frame-{number:06}.png"));
        fs::create_dir_all(folder).and_then(|()| fs::write(&path, png)).map_err(|error| {
            let path = path.display();
            Stop::broke(format!("cannot write {path}: {error}; give --frames another folder"))
        })?;
        self.report.frames_written += 1;
        self.save_tallies();
        Ok(())
    }
}
