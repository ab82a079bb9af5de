//! What the device computed: mapped memory and frames.

use memmap2::MmapMut;
use vkpin_driver::{FrameShape, Span};
use vkpin_format::{Digest, FrameNumber, ObjectId, Output};
use vkpin_state::State;

use super::credit::Cause;
use super::findings::{Findings, RenderedFrame, Subject};
use super::png_file;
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
    /// Compares a buffer or image with the whole `memory` that it lies in. A mismatch has the first range
    /// of pieces that differ.
    pub fn compare_output(
        &mut self,
        (device, cause): (ObjectId, Option<&Cause>),
        subject: Subject,
        output: &Output,
        memory: &[u8],
    ) {
        let mut first_difference: Option<([u64; 2], [Digest; 2])> = None;
        for piece in &output.pieces {
            let start = (output.memory_offset + piece.offset) as usize;
            let replayed = Digest::of(&memory[start..start + piece.size as usize]);
            let end = piece.offset + u64::from(piece.size);
            match &mut first_difference {
                None if replayed == piece.digest => {}
                None => first_difference = Some(([piece.offset, end], [piece.digest, replayed])),
                Some((range, _)) if replayed != piece.digest && range[1] == piece.offset => {
                    range[1] = end
                }
                Some(_) => break,
            }
        }
        let (range, digests) =
            first_difference.map_or((None, [Digest(0); 2]), |(range, both)| (Some(range), both));
        let (cause, detail) = (
            cause.cloned().unwrap_or_else(|| self.last_cause(device)),
            "the device computed something else",
        );
        self.compare_for(&cause, |it| {
            it.compare_result(MismatchKind::Result, subject, detail, range, digests)
        });
    }

    /// For bytes that the replay's device has changed, and the recording's left alone.
    pub fn changed_only_here(
        &mut self,
        (device, cause): (ObjectId, Option<&Cause>),
        state: &State,
        bytes: Span,
    ) {
        let Some(object) = state.object_at(bytes.memory, bytes.start as u64) else { return };
        let start = object.binding.as_ref().map_or(0, |binding| binding.offset);
        let range =
            [bytes.start, bytes.end].map(|offset| (offset as u64 - start).min(object.size()));
        let subject = Subject { state, object_type: object.object_type, id: object.id };
        let detail = "the device changed bytes that it left alone in the recording";
        self.report.results.checked += 1;
        let cause = cause.cloned().unwrap_or_else(|| self.last_cause(device));
        self.compare_for(&cause, |it| {
            it.mismatch(MismatchKind::Result, subject, detail, |it| it.range = Some(range))
        });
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
        self.compare_for(&frame.cause, |it| {
            it.compare_result(MismatchKind::Frame, subject, &detail, None, digests)
        });
        self.at = now;
    }

    /// Compares a frame, and writes it as a PNG file, as far as `options` ask for either.
    pub fn frame(
        &mut self,
        (device, swapchain): (ObjectId, Subject),
        frame: Frame,
        options: &Options,
    ) -> Step {
        let number = self.frames_presented;
        if frame.texels.is_none() && frame.may_be_of_unwritten_memory() {
            self.uncompared(Uncompared::UnreadFrame);
        } else if !options.no_results {
            let (digest, cause) = (frame.texels.map(Digest::of), self.last_cause(device));
            let rendered =
                RenderedFrame { swapchain: swapchain.id, number, digest, at: self.at, cause };
            match frame.recorded {
                Recorded::Digest(recorded) => {
                    self.compare_frame(swapchain.state, &rendered, recorded)
                }
                Recorded::Later(number) => _ = self.awaited_frames.insert(number, rendered),
            }
        }
        let Some(texels) = frame.texels else { return Ok(()) };
        let Some(folder) =
            options.frames.as_ref().filter(|_| options.frame_range.contains(&number))
        else {
            return Ok(());
        };
        let path = folder.join(format!("frame-{number:06}.png"));
        let is_written = png_file::write(&path, frame.shape, texels).map_err(|error| {
            Stop::broke(format!(
                "cannot write {}: {error}; give --frames another folder",
                path.display()
            ))
        })?;
        match is_written {
            true => {
                self.report.frames_written += 1;
                self.save_tallies();
            }
            false => self.note(format!(
                "frames of format {:?} cannot be written as PNG",
                frame.shape.format
            )),
        }
        Ok(())
    }
}
