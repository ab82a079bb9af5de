//! The three copies of one mapped allocation.

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;
use std::sync::Arc;

use memmap2::{MmapMut, MmapOptions, MmapRaw};
use vkpin_common::pages::{BLOCK, Mapping, possibly_used};
use vkpin_format::{HostWrite, ObjectId, RunWriter};

use super::diff;
use super::layout::{Block, Resource, Resources, blocks_of, blocks_within};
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

pub struct Mirror {
    pub id: ObjectId,
    // The watches come first, to be dropped while their memory is still mapped.
    host_watch: Option<Watch>,
    device_watch: Option<Watch>,
    real: Mapping,
    /// None for imported or exported memory, which others reach without going through the layer.
    shadow: Option<MmapRaw>,
    reference: MmapMut,
    blocks: Vec<Block>,
    /// What the host can write now.
    mapped: Option<Range<usize>>,
    /// By block, the span that the device has changed since the last digests.
    pub written: BTreeMap<usize, Range<usize>>,
}

impl Mirror {
    /// The memory was zeroed when it was allocated and the host has not written since, unless it `is_shared`.
    pub fn new(
        id: ObjectId,
        real: Mapping,
        resources: &Resources,
        is_shared: bool,
        watching: Watching,
        device: &ash::Device,
    ) -> io::Result<Self> {
        let size = real.size;
        let pages = || MmapOptions::new().len(size).no_reserve_swap().map_anon();
        let shadow = if is_shared { None } else { Some(MmapRaw::from(pages()?)) };
        let watch =
            |kernel: Option<_>, start| Watch::new(kernel.filter(|_| !is_shared)?, start, size);
        let mut mirror = Self {
            id,
            host_watch: shadow.as_ref().and_then(|shadow| watch(watching.host, shadow.as_ptr())),
            device_watch: watch(watching.device, real.start),
            reference: pages()?,
            blocks: vec![Block::default(); size.div_ceil(BLOCK)],
            mapped: is_shared.then_some(0..size),
            written: BTreeMap::new(),
            real,
            shadow,
        };
        resources.overlapping(0..size).for_each(|(_, resource)| mirror.count(resource, 1));
        mirror.real.invalidate(device);
        let used = if resources.were_writable {
            possibly_used(mirror.real.start, size)
        } else {
            Some(Vec::new())
        };
        for used in used.unwrap_or_else(|| std::iter::once(0..size).collect()) {
            mirror.take_from_device(blocks_of(&used), |block| !block.is_hidden(), true);
        }
        Ok(mirror)
    }

    pub fn size(&self) -> usize {
        self.real.size
    }

    pub fn map(&mut self, range: Range<usize>) {
        if self.shadow.is_some() {
            self.mapped = Some(range.start.min(self.size())..range.end.min(self.size()));
        }
    }

    pub fn is_mapped(&self) -> bool {
        self.mapped.is_some()
    }

    pub fn unmap(&mut self) {
        self.mapped.take_if(|_| self.shadow.is_some());
    }

    /// Where the application is to find byte `offset`.
    pub fn host_pointer(&self, offset: usize) -> *mut u8 {
        self.shadow.as_ref().map_or(self.real.start, MmapRaw::as_mut_ptr).wrapping_add(offset)
    }

    /// What host and device agreed on last.
    pub fn contents(&self) -> &[u8] {
        &self.reference
    }

    fn blocks_under(&self, bytes: &Range<usize>) -> Range<usize> {
        let blocks = blocks_of(bytes);
        blocks.start.min(self.blocks.len())..blocks.end.min(self.blocks.len())
    }

    /// Whether the host's writes must be pushed before a resource here is counted in or out.
    pub fn hides_any(&self, bytes: &Range<usize>) -> bool {
        self.blocks[self.blocks_under(bytes)].iter().any(|block| block.is_hidden())
    }

    /// Counts a resource in or out.
    pub fn count(&mut self, resource: &Resource, change: i32) {
        for index in self.blocks_under(&resource.range()) {
            // What an image left behind is no result, but the host's next writes must be told from it.
            if self.blocks[index].count(index, resource, change) {
                self.take_from_device(index..index + 1, |_| true, false);
            }
        }
    }

    /// These bytes held something opaque, whose owner is gone.
    pub fn note_leftovers(&mut self, bytes: &Range<usize>) {
        let within = blocks_within(bytes);
        self.blocks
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
        self.blocks.iter_mut().for_each(|block| block.was_writable = true);
    }

    fn bytes_of(&self, block: usize) -> Range<usize> {
        block * BLOCK..((block + 1) * BLOCK).min(self.size())
    }

    /// Brings a block of the reference up to date with `live`, one of the other two copies, and tells
    /// `changed` of each line that differed, by its offset in the allocation.
    #[inline]
    fn catch_up(
        &mut self,
        index: usize,
        live: *const u8,
        mut changed: impl FnMut(usize, u64, &diff::Line),
    ) {
        let bytes = self.bytes_of(index);
        let (live, copy) = (live.wrapping_add(bytes.start), &mut self.reference[bytes.clone()]);
        // SAFETY: all three copies are as long as the allocation.
        unsafe {
            if !self.blocks[index].is_used {
                if diff::is_zero(live, bytes.len()) {
                    return;
                }
                self.blocks[index].is_used = true;
                // Reading first would cost a fault for the kernel's zero page, and another to replace it.
                copy.as_mut_ptr().write_volatile(0);
            }
            diff::catch_up(live, copy, |at, mask, line| {
                if mask != 0 {
                    changed(bytes.start + at, mask, line)
                }
            });
        }
    }

    fn prefetch(&self, index: usize, live: *const u8) {
        let bytes = self.bytes_of(index);
        diff::prefetch(live.wrapping_add(bytes.start), bytes.len());
        diff::prefetch(self.reference.as_ptr().wrapping_add(bytes.start), bytes.len());
    }

    /// Passes the device's writes on to the application.
    pub fn pull(&mut self, device: &ash::Device) {
        self.real.invalidate(device);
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
        let Some(shadow) = self.shadow.as_ref().map(MmapRaw::as_mut_ptr) else { return };
        for index in blocks {
            if !is_wanted(self.blocks[index]) {
                continue;
            }
            let mut changed: Option<Range<usize>> = None;
            self.catch_up(index, self.real.start, |at, mask, line| {
                // SAFETY: all three copies are as long as the allocation.
                unsafe { diff::store_masked(shadow.add(at), mask, line) };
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
    pub fn push(&mut self, device: &ash::Device, thread: &mut ThreadState, is_settled: bool) {
        let Some(mapped) = self.mapped.clone() else { return };
        let changed = self
            .host_watch
            .as_mut()
            .map_or_else(|| vec![mapped.clone()], |watch| watch.take_written(mapped.clone()));
        let (live, mut recorder, mut runs) =
            (self.host_pointer(0), Recorder::new(self.id), Vec::new());
        let mut indices = changed.iter().flat_map(blocks_of).peekable();
        while let Some(index) = indices.next() {
            let block = self.blocks[index];
            let is_ours = !block.is_covered() && (is_settled || !block.was_writable);
            let gap = if is_ours { JOINED_GAP } else { 0 };
            runs.clear();
            self.catch_up(index, live, |at, mask, _| diff::add_runs(&mut runs, at, mask, gap));
            // Here the bytes that seem unchanged are not what the driver, or a replay, has. A host that
            // writes within an opaque image is done with that.
            if !runs.is_empty() && (block.is_hidden() || (block.has_leftovers && is_ours)) {
                runs.splice(.., [self.bytes_of(index)]);
                self.blocks[index].has_leftovers = false;
            }
            // In time for the next block: this one's write to the driver's mapping is going to fault.
            indices
                .peek()
                .filter(|&&next| next != index + 1)
                .into_iter()
                .for_each(|&next| self.prefetch(next, live));
            for run in &runs {
                if self.shadow.is_some() {
                    // SAFETY: all three copies are as long as the allocation.
                    unsafe { copy_run(&self.reference, self.real.start, run) };
                }
                recorder.add(thread, run.start, &self.reference[run.clone()]);
                trim(&mut self.written, index, run);
            }
        }
        if recorder.finish(thread) {
            self.real.flush(device);
        }
    }
}

/// # Safety
/// `target` is as long as `source`.
#[inline]
unsafe fn copy_run(source: &[u8], target: *mut u8, run: &Range<usize>) {
    let bytes = &source[run.clone()];
    // SAFETY: by the caller's word.
    unsafe { target.add(run.start).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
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
