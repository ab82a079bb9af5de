//! What the device computed: mapped memory and frames.

use memmap2::MmapMut;
use vkpin_driver::FrameShape;
use vkpin_format::{Digest, ObjectId, Output};

use super::findings::{Findings, Subject};
use super::png_file;
use crate::options::Options;
use crate::report::{MismatchKind, Uncompared};
use crate::stop::{Step, Stop};

/// The frame that was presented last, as the replay rendered it.
pub struct Frame<'a> {
    pub shape: FrameShape,
    /// `None` if the driver did not copy them.
    pub texels: Option<&'a [u8]>,
    pub recorded: Digest,
    /// Of the trace.
    pub format_version: u32,
}

impl Frame<'_> {
    /// In format 1, a frame that the driver did not copy has the digest of what the buffer held: zeros, at best.
    fn may_be_of_unwritten_memory(&self) -> bool {
        let zeros = self.shape.bytes().and_then(|size| MmapMut::map_anon(size as usize).ok());
        self.format_version == 1 && zeros.is_some_and(|zeros| Digest::of(&zeros) == self.recorded)
    }
}

impl Findings {
    /// Compares a buffer or image with the whole `memory` that it lies in. A mismatch has the first range
    /// of pieces that differ.
    pub fn compare_output(
        &mut self,
        (device, subject): (ObjectId, Subject),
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
        self.credit_last_submission(device);
        self.compare_result(
            MismatchKind::Result,
            subject,
            "the device computed something else",
            range,
            digests,
        );
    }

    /// Compares a frame, and writes it as a PNG file, as far as `options` ask for either.
    pub fn frame(
        &mut self,
        (device, swapchain): (ObjectId, Subject),
        frame: Frame,
        options: &Options,
    ) -> Step {
        let number = self.frames_presented;
        let (detail, replayed) = match frame.texels {
            Some(texels) => ("differs", Digest::of(texels)),
            None => ("was never copied by the driver", Digest(0)),
        };
        if frame.texels.is_none() && frame.may_be_of_unwritten_memory() {
            self.uncompared(Uncompared::UnreadFrame);
        } else if !options.no_results {
            let (detail, digests) =
                (format!("frame {number} {detail}"), [frame.recorded, replayed]);
            self.credit_last_submission(device);
            self.compare_result(MismatchKind::Frame, swapchain, &detail, None, digests);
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
