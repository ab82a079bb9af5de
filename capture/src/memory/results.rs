//! Turns what the device wrote into digests, leaving out what is no result.

use std::ops::Range;

use ash::vk::{self, Handle};
use rangemap::RangeSet;
use vkpin_driver::BLOCK;
use vkpin_format::{Digest, ObjectId, Omission, Output, Piece, Results};

use super::exclusions::{Exclusion, Exclusions};
use super::layout::{Access, Resources, blocks_of};
use super::mirror::{Mirror, Recorder};
use super::omissions::omit;
use crate::thread::ThreadState;

/// Records the digests of what the idle device has written to `mirror`.
pub fn record(
    device: ObjectId,
    mirror: &mut Mirror,
    resources: &Resources,
    exclusions: &Exclusions,
    thread: &mut ThreadState,
) {
    let written = std::mem::take(&mut mirror.written);
    let (Some(first), Some(last)) = (written.values().next(), written.values().next_back()) else {
        return;
    };
    let touched = || resources.overlapping(first.start..last.end);

    // An exclusion holds for all that is aliased with it too.
    let (mut excluded, mut volatile) = (RangeSet::new(), RangeSet::new());
    for ((object_type, handle), resource) in touched() {
        if resource.access == Access::Opaque {
            excluded.insert(resource.range());
        }
        let own = exclusions
            .of(vk::Buffer::from_raw(handle))
            .filter(|_| object_type == vk::ObjectType::BUFFER);
        for (range, &why) in own.into_iter().flat_map(|own| own.overlapping(0..resource.size)) {
            let range = resource.part(range);
            excluded.insert(range.clone());
            if why == Exclusion::Volatile {
                volatile.insert(range);
            }
        }
    }

    let written_in = |range: Range<usize>| {
        let spans = written
            .range(blocks_of(&range))
            .map(move |(_, span)| span.start.max(range.start)..span.end.min(range.end));
        spans.filter(|span| !span.is_empty())
    };
    let mut outputs = Vec::new();
    for (_, resource) in touched().filter(|(_, resource)| resource.access == Access::Writable) {
        let mut pieces = Vec::new();
        for span in written_in(resource.range()) {
            pieces.extend(excluded.gaps(&span).map(|piece| Piece {
                offset: piece.start as u64 - resource.offset,
                size: piece.len() as u32,
                digest: Digest::of(&mirror.contents()[piece]),
            }));
        }
        if !pieces.is_empty() {
            outputs.push(Output {
                object: resource.id,
                memory: mirror.id,
                memory_offset: resource.offset,
                pieces,
            });
        }
    }
    // Also with no output: it makes the replay wait, as the writes that follow require.
    thread.record(&Results { device, outputs });

    let mut recorder = Recorder::new(mirror.id);
    for range in volatile.iter() {
        // All of it, since the replay's value can differ in a byte that happened to stay the same here.
        for block in written.range(blocks_of(range)).map(|(&block, _)| block * BLOCK) {
            let bytes = range.start.max(block)..range.end.min(block + BLOCK).min(mirror.size());
            recorder.add(thread, bytes.start, &mirror.contents()[bytes]);
        }
    }
    if recorder.finish(thread) {
        omit(thread, Omission::Volatile);
    }
}
