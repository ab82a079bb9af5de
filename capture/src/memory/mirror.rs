//! The three copies of one mapped allocation.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use memmap2::{MmapMut, MmapOptions, MmapRaw};
use vkpin_driver::{BLOCK, Mapping, SharedBytes};
use vkpin_format::{HostWrite, ObjectId, RunWriter};

use super::diff;
use super::layout::{Block, Resource, Resources, blocks_of, blocks_within};
use super::outsiders::Outsiders;
use super::watch::{Kernel, Watch};
use crate::thread::ThreadState;

/// A record of host writes is ended at about this size, so that it fits a thread's ring.
const RECORD_BYTES: usize = 128 << 10;
/// Where that is safe, so many unchanged bytes are stored in place of starting a new run.
const JOINED_GAP: usize = 8;

/// Which of the two live copies the kernel is to watch.
pub struct Watching<'a> {
    pub host: Option<&'a Arc<Kernel>>,
    pub device: Option<&'a Arc<Kernel>>,
}

/// The two copies that others write.
struct Live {
    real: Mapping,
    /// None for imported or exported memory, which others reach without going through the layer.
    shadow: Option<MmapRaw>,
}

impl Live {
    fn shadow(&self) -> Option<SharedBytes<'_>> {
        // SAFETY: the pages are ours, and are reached only through raw pointers.
        self.shadow
            .as_ref()
            .map(|shadow| unsafe { SharedBytes::new(shadow.as_mut_ptr(), shadow.len()) })
    }

    /// The copy that the application has.
    fn host(&self) -> SharedBytes<'_> {
        self.shadow().unwrap_or(self.real.bytes())
    }
}

/// What host and device agreed on last.
struct Reference {
    bytes: MmapMut,
    blocks: Vec<Block>,
}

impl Reference {
    fn bytes_of(&self, block: usize) -> Range<usize> {
        block * BLOCK..((block + 1) * BLOCK).min(self.bytes.len())
    }

    /// Brings a block up to date with `live`, one of the other two copies, and tells `changed` of each
    /// line that differed, by its offset in the allocation.
    #[inline]
    fn catch_up(
        &mut self,
        index: usize,
        live: SharedBytes,
        mut changed: impl FnMut(usize, u64, &diff::Line),
    ) {
        let bytes = self.bytes_of(index);
        let (live, copy) = (live.part(bytes.start, bytes.len()), &mut self.bytes[bytes.clone()]);
        if !self.blocks[index].is_used {
            if live.is_zero() {
                return;
            }
            self.blocks[index].is_used = true;
            // Reading first would cost a fault for the kernel's zero page, and another to replace it.
            copy[0] = std::hint::black_box(0);
            std::hint::black_box(&mut *copy);
        }
        diff::catch_up(live, copy, |at, mask, line| {
            if mask != 0 {
                changed(bytes.start + at, mask, line)
            }
        });
    }

    fn prefetch(&self, index: usize, live: SharedBytes) {
        let bytes = self.bytes_of(index);
        diff::prefetch(live.as_ptr().wrapping_add(bytes.start), bytes.len());
        diff::prefetch(self.bytes.as_ptr().wrapping_add(bytes.start), bytes.len());
    }
}

pub struct Mirror {
    pub id: ObjectId,
    // The watches come first, to be dropped while their memory is still mapped.
    host_watch: Option<Watch>,
    device_watch: Option<Watch>,
    live: Live,
    reference: Reference,
    /// What the application has mapped now.
    mapped: Option<Range<usize>>,
    /// For shared memory, which the host can write while there are any.
    outsiders: Option<Arc<Outsiders>>,
    /// By block, the span that the device has changed since the last digests.
    pub written: BTreeMap<usize, Range<usize>>,
}

impl Mirror {
    /// The memory was zeroed when it was allocated and the host has not written since, unless it has `outsiders`.
    ///
    /// If there is no room for the copies, the memory is unmapped again.
    pub fn new(
        id: ObjectId,
        real: Mapping,
        resources: &Resources,
        outsiders: Option<Arc<Outsiders>>,
        watching: Watching,
    ) -> Option<Self> {
        let (size, is_shared) = (real.bytes().size(), outsiders.is_some());
        let pages = || MmapOptions::new().len(size).no_reserve_swap().map_anon();
        let (Ok(shadow), Ok(bytes)) = ((!is_shared).then(pages).transpose(), pages()) else {
            real.unmap();
            return None;
        };
        let live = Live { real, shadow: shadow.map(MmapRaw::from) };
        let watch = |kernel: Option<_>, copy: SharedBytes| {
            Watch::new(kernel.filter(|_| !is_shared)?, copy.as_ptr(), size)
        };
        let mut mirror = Self {
            id,
            host_watch: watch(watching.host, live.host()),
            device_watch: watch(watching.device, live.real.bytes()),
            live,
            reference: Reference { bytes, blocks: vec![Block::default(); size.div_ceil(BLOCK)] },
            mapped: None,
            outsiders,
            written: BTreeMap::new(),
        };
        resources.overlapping(0..size).for_each(|(_, resource)| mirror.count(resource, 1));
        mirror.live.real.invalidate();
        let used = if resources.were_writable {
            mirror.live.real.bytes().possibly_used()
        } else {
            Some(Vec::new())
        };
        for used in used.unwrap_or_else(|| std::iter::once(0..size).collect()) {
            mirror.take_from_device(blocks_of(&used), |block| !block.is_hidden(), true);
        }
        Some(mirror)
    }

    pub fn size(&self) -> usize {
        self.reference.bytes.len()
    }

    pub fn map(&mut self, range: Range<usize>) {
        self.mapped = Some(range.start.min(self.size())..range.end.min(self.size()));
    }

    fn writable_by_host(&self) -> Option<Range<usize>> {
        match &self.outsiders {
            Some(outsiders) => outsiders.are_there().then_some(0..self.size()),
            None => self.mapped.clone(),
        }
    }

    pub fn is_mapped(&self) -> bool {
        self.writable_by_host().is_some()
    }

    pub fn unmap(&mut self) {
        self.mapped = None;
    }

    /// Where the application is to find byte `offset`.
    pub fn host_pointer(&self, offset: usize) -> *mut u8 {
        self.live.host().as_ptr().wrapping_add(offset)
    }

    /// What host and device agreed on last.
    pub fn contents(&self) -> &[u8] {
        &self.reference.bytes
    }

    fn blocks_under(&self, bytes: &Range<usize>) -> Range<usize> {
        let blocks = blocks_of(bytes);
        blocks.start.min(self.reference.blocks.len())..blocks.end.min(self.reference.blocks.len())
    }

    /// Whether the host's writes must be pushed before a resource here is counted in or out.
    pub fn hides_any(&self, bytes: &Range<usize>) -> bool {
        self.reference.blocks[self.blocks_under(bytes)].iter().any(|block| block.is_hidden())
    }

    /// Counts a resource in or out.
    pub fn count(&mut self, resource: &Resource, change: i32) {
        for index in self.blocks_under(&resource.range()) {
            // What an image left behind is no result, but the host's next writes must be told from it.
            if self.reference.blocks[index].count(index, resource, change) {
                self.take_from_device(index..index + 1, |_| true, false);
            }
        }
    }

    /// These bytes held something opaque, whose owner is gone.
    pub fn note_leftovers(&mut self, bytes: &Range<usize>) {
        let within = blocks_within(bytes);
        self.reference
            .blocks
            .iter_mut()
            .take(within.end)
            .skip(within.start)
            .for_each(|block| block.has_leftovers = true);
    }

    /// Forgets the device's writes to these bytes, and returns whether there were any.
    pub fn forget_written(&mut self, bytes: &Range<usize>) -> bool {
        let blocks: Vec<_> =
            self.written.range(blocks_of(bytes)).map(|(&block, _)| block).collect();
        blocks.into_iter().filter(|&block| trim(&mut self.written, block, bytes)).count() > 0
    }

    /// From now on the device may write anywhere, and not through the mapping that the kernel watches.
    pub fn expect_writes_anywhere(&mut self) {
        self.device_watch = None;
        self.reference.blocks.iter_mut().for_each(|block| block.was_writable = true);
    }

    /// Passes the device's writes on to the application.
    pub fn pull(&mut self) {
        self.live.real.invalidate();
        let all = 0..self.size();
        let changed = self
            .device_watch
            .as_mut()
            .map_or_else(|| vec![all.clone()], |watch| watch.take_written(all.clone()));
        for bytes in &changed {
            self.take_from_device(
                blocks_of(bytes),
                |block| block.was_writable && !block.is_hidden(),
                true,
            );
        }
    }

    fn take_from_device(
        &mut self,
        blocks: Range<usize>,
        is_wanted: impl Fn(Block) -> bool,
        is_result: bool,
    ) {
        let Some(shadow) = self.live.shadow() else { return };
        for index in blocks {
            if !is_wanted(self.reference.blocks[index]) {
                continue;
            }
            let mut changed: Option<Range<usize>> = None;
            self.reference.catch_up(index, self.live.real.bytes(), |at, mask, line| {
                diff::store_masked(shadow, at, mask, line);
                let first = at + mask.trailing_zeros() as usize;
                changed.get_or_insert(first..first).end = at + mask.ilog2() as usize + 1;
            });
            if let Some(changed) = changed.filter(|_| is_result) {
                let span = self.written.entry(index).or_insert(changed.clone());
                *span = span.start.min(changed.start)..span.end.max(changed.end);
            }
        }
    }

    /// Records the host's writes and passes them on to the device.
    ///
    /// Unless the device `is_settled`, it may be writing the bytes between two runs.
    pub fn push(&mut self, thread: &mut ThreadState, is_settled: bool) {
        let Some(mapped) = self.writable_by_host() else { return };
        let changed = self
            .host_watch
            .as_mut()
            .map_or_else(|| vec![mapped.clone()], |watch| watch.take_written(mapped.clone()));
        let (live, mut recorder, mut runs) = (self.live.host(), Recorder::new(self.id), Vec::new());
        let mut indices = changed.iter().flat_map(blocks_of).peekable();
        while let Some(index) = indices.next() {
            let block = self.reference.blocks[index];
            let is_ours = !block.is_covered() && (is_settled || !block.was_writable);
            let gap = if is_ours { JOINED_GAP } else { 0 };
            runs.clear();
            self.reference
                .catch_up(index, live, |at, mask, _| diff::add_runs(&mut runs, at, mask, gap));
            // Here the bytes that seem unchanged are not what the driver, or a replay, has. A host that
            // writes within an opaque image is done with that.
            if !runs.is_empty() && (block.is_hidden() || (block.has_leftovers && is_ours)) {
                runs.splice(.., [self.reference.bytes_of(index)]);
                self.reference.blocks[index].has_leftovers = false;
            }
            // In time for the next block: this one's write to the driver's mapping is going to fault.
            indices
                .peek()
                .filter(|&&next| next != index + 1)
                .into_iter()
                .for_each(|&next| self.reference.prefetch(next, live));
            for run in &runs {
                let bytes = &self.reference.bytes[run.clone()];
                if self.live.shadow.is_some() {
                    self.live.real.bytes().write(run.start, bytes);
                }
                recorder.add(thread, run.start, bytes);
                trim(&mut self.written, index, run);
            }
        }
        if recorder.finish(thread) {
            self.live.real.flush();
        }
    }
}

/// Takes `run` out of a block's results, and returns whether it was among them. The longer remainder stays.
#[inline]
fn trim(written: &mut BTreeMap<usize, Range<usize>>, block: usize, run: &Range<usize>) -> bool {
    let Some(span) =
        written.get_mut(&block).filter(|span| run.start < span.end && span.start < run.end)
    else {
        return false;
    };
    let (before, after) = (span.start..run.start, run.end..span.end);
    *span = if before.len() > after.len() { before } else { after };
    if span.start >= span.end {
        written.remove(&block);
    }
    true
}

/// Gathers runs, in rising order, into records of host writes.
pub struct Recorder {
    memory: ObjectId,
    runs: RunWriter,
    has_any: bool,
}

impl Recorder {
    pub fn new(memory: ObjectId) -> Self {
        Self { memory, runs: RunWriter::default(), has_any: false }
    }

    #[inline]
    pub fn add(&mut self, thread: &mut ThreadState, offset: usize, bytes: &[u8]) {
        self.runs.push(offset as u64, bytes);
        self.has_any = true;
        if self.runs.as_bytes().len() >= RECORD_BYTES {
            self.finish(thread);
        }
    }

    /// Returns whether there was any run at all.
    pub fn finish(&mut self, thread: &mut ThreadState) -> bool {
        if !self.runs.as_bytes().is_empty() {
            thread.record(&HostWrite { memory: self.memory, encoded_runs: self.runs.as_bytes() });
            self.runs.clear();
        }
        self.has_any
    }
}
