//! What the device computed in mapped memory and in queries.

use std::ops::Range;

use vkpin_driver::Span;
use vkpin_format::{Digest, ObjectId, Output};
use vkpin_state::State;

use super::credit::{Cause, Credit};
use super::findings::{Findings, Subject};
use crate::report::{MismatchKind, Uncompared};

impl Findings {
    /// Compares a buffer or image with the whole `memory` that it lies in. A mismatch has the first range
    /// of pieces that differ.
    pub fn compare_output(
        &mut self,
        (device, cause): (ObjectId, Option<&Cause>),
        subject: Subject,
        output: &Output,
        digest_of: impl Fn(Range<usize>) -> Digest,
    ) {
        if self.leaves_out(subject.state, subject.id) {
            return;
        }
        let (mut first_difference, mut excused) = (None::<([u64; 2], [Digest; 2])>, 0);
        for piece in &output.pieces {
            let start = (output.memory_offset + piece.offset) as usize;
            let replayed = digest_of(start..start + piece.size as usize);
            let end = piece.offset + u64::from(piece.size);
            match &mut first_difference {
                _ if replayed == piece.digest => {}
                _ if self.excuses(subject.id, (piece.offset, piece.size.into()), replayed) => {
                    excused += 1
                }
                None => first_difference = Some(([piece.offset, end], [piece.digest, replayed])),
                Some((range, _)) if range[1] == piece.offset => range[1] = end,
                Some(_) => {}
            }
        }
        self.uncompared_times(Uncompared::Masked, excused.min(1));
        if excused > 0 && excused == output.pieces.len() as u64 {
            return;
        }
        let (range, digests) =
            first_difference.map_or((None, [Digest(0); 2]), |(range, both)| (Some(range), both));
        let (cause, detail) = (
            cause.cloned().unwrap_or_else(|| self.last_cause(device)),
            "the device computed something else",
        );
        self.compare_for(&cause, |it| {
            it.compare_result(MismatchKind::Result, subject, detail, |it| it.range = range, digests)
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
        if self.leaves_out(state, object.id) {
            return;
        }
        // Where such a change starts may be as random as its bytes, so its place is the whole object.
        if self.excuses(object.id, (u64::MAX, 0), Digest(0)) {
            return self.uncompared(Uncompared::Masked);
        }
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

    /// For what a call gives the host: query results, or texels. `writer` is the submission that it counts for.
    pub fn compare_returned(
        &mut self,
        (subject, writer): (Subject, Option<&Credit>),
        detail: &str,
        (index, digests): (usize, [Digest; 2]),
    ) {
        if self.leaves_out(subject.state, subject.id) {
            return;
        }
        if digests[0] != digests[1] && self.excuses(subject.id, (index as u64, 0), digests[1]) {
            return self.uncompared(Uncompared::Masked);
        }
        writer.into_iter().for_each(|credit| self.credit(credit));
        self.compare_result(MismatchKind::Result, subject, detail, |_| {}, digests);
    }
}
