//! What the device computed: mapped memory and frames.

use vkpin_driver::FrameShape;
use vkpin_format::{Digest, Output};

use super::findings::{Findings, Subject};
use super::png_file;
use crate::options::Options;
use crate::report::MismatchKind;
use crate::stop::{Step, Stop};

/// The frame that was presented last, as the replay rendered it.
pub struct Frame<'a> {
    pub shape: FrameShape,
    pub texels: &'a [u8],
    pub recorded: Digest,
}

impl Findings {
    /// Compares a buffer or image with the whole `memory` that it lies in. A mismatch has the first range
    /// of pieces that differ.
    pub fn compare_output(&mut self, subject: Subject, output: &Output, memory: &[u8]) {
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
        self.compare_result(
            MismatchKind::Result,
            subject,
            "the device computed something else",
            range,
            digests,
        );
    }

    /// Compares a frame, and writes it as a PNG file, as far as `options` ask for either.
    pub fn frame(&mut self, swapchain: Subject, frame: Frame, options: &Options) -> Step {
        let number = self.frames_presented;
        if !options.no_results {
            let digests = [frame.recorded, Digest::of(frame.texels)];
            self.compare_result(
                MismatchKind::Frame,
                swapchain,
                &format!("frame {number} differs"),
                None,
                digests,
            );
        }
        let Some(folder) =
            options.frames.as_ref().filter(|_| options.frame_range.contains(&number))
        else {
            return Ok(());
        };
        let path = folder.join(format!("frame-{number:06}.png"));
        let is_written = png_file::write(&path, frame.shape, frame.texels).map_err(|error| {
            Stop::broke(format!(
                "cannot write {}: {error}; give --frames another folder",
                path.display()
            ))
        })?;
        match is_written {
            true => self.report.frames_written += 1,
            false => self.note(format!(
                "frames of format {:?} cannot be written as PNG",
                frame.shape.format
            )),
        }
        Ok(())
    }
}
