//! Passes the host's writes on to the device, and keeps the looks in flight from taking them for the device's.

use std::ops::Range;

use vkpin_format::ObjectId;

use super::looker::Looker;
use super::reference::Reference;
use crate::shared_bytes::BLOCK;
use crate::spans::Span;

impl Looker {
    /// For finding the host's writes. Each byte that is changed here must go to the driver's mapping, and then
    /// to [`note_host_wrote`](Self::note_host_wrote).
    pub fn reference_mut(&mut self, memory: ObjectId) -> Option<&mut Reference> {
        self.watched.get_mut(&memory).map(|watched| &mut watched.reference)
    }

    /// Writes runs of bytes, in rising order, to a watched allocation and to its reference.
    pub fn write<'a>(&mut self, memory: ObjectId, runs: impl Iterator<Item = (usize, &'a [u8])>) {
        let Some(reference) = self.reference_mut(memory) else { return };
        let runs = Vec::from_iter(runs.inspect(|&(offset, bytes)| reference.write(offset, bytes)));
        let ranges =
            Vec::from_iter(runs.iter().map(|(offset, bytes)| *offset..offset + bytes.len()));
        self.watched[&memory].mapping.write(runs.into_iter());
        self.note_host_wrote(memory, &ranges);
    }

    /// For runs, in rising order, that are in both the reference and the driver's mapping by now.
    pub fn note_host_wrote(&mut self, memory: ObjectId, runs: &[Range<usize>]) {
        let (Some(first), Some(last)) = (runs.first(), runs.last()) else { return };
        if self.watched.get(&memory).is_some_and(|watched| !watched.tables.is_empty()) {
            for near in runs.chunk_by(|one, next| next.start <= one.end.next_multiple_of(BLOCK)) {
                self.outdate(Span::new(memory, near[0].start..near[near.len() - 1].end), None);
            }
        }
        let hull = Span::new(memory, first.start..last.end);
        for look in &mut self.pending {
            // A look that has not started yet may stand behind work that waits for these very bytes.
            if look.plan.overlaps(hull, &self.addressed) && look.has_started() {
                for part in runs.iter().flat_map(|run| Span::new(memory, run.clone()).by_block()) {
                    look.overwritten.entry((memory, part.start / BLOCK)).or_default().push(part);
                }
            }
        }
    }
}
