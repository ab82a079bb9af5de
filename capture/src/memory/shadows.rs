//! The memory that the application gets in place of the driver's mappings.
//!
//! Shadows lie side by side in a few large arenas, so that one question to the kernel finds the written pages of
//! thousands of mappings.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use memmap2::{MmapOptions, MmapRaw, UncheckedAdvice};
use rangemap::RangeSet;
use vkpin_driver::{Kernel, Scanner, SharedBytes, Span, Watch};
use vkpin_format::ObjectId;
use vkpin_system::hiding::Hidden;
use vkpin_system::memory::{collapse, page_size};
use vkpin_system::userfault::Userfault;

const SMALLEST_ARENA: usize = 64 << 20;
/// Arenas grow with what there is already, up to this size.
const LARGEST_ARENA: usize = 4 << 30;
const HUGE_PAGE: usize = 2 << 20;

/// The shadow of one allocation.
pub struct Shadow {
    arena: Arc<MmapRaw>,
    offset: usize,
    size: usize,
}

impl Shadow {
    pub fn bytes(&self) -> SharedBytes<'_> {
        // SAFETY: they lie in the arena, which is reached only through raw pointers.
        unsafe { SharedBytes::new(self.arena.as_mut_ptr().add(self.offset), self.size) }
    }

    fn pages(&self) -> Range<usize> {
        let start = self.bytes().as_ptr().addr();
        start..start + self.size.next_multiple_of(page_size())
    }
}

struct Arena {
    // This comes first, to be dropped while its memory is still mapped.
    watch: Option<Watch>,
    pages: Arc<MmapRaw>,
    scanner: Scanner,
    /// Addresses, like the next.
    used: RangeSet<usize>,
    collapsed: RangeSet<usize>,
}

impl Arena {
    fn addresses(&self) -> Range<usize> {
        self.pages.as_ptr().addr()..self.pages.as_ptr().addr() + self.pages.len()
    }

    /// Weights and textures are written once. As huge pages they cost each later scan next to nothing.
    /// `written` must be compared afterwards, since the kernel does not track it meanwhile.
    fn collapse_new(&mut self, kernel: &Kernel, written: &Range<usize>) {
        let whole = written.start.next_multiple_of(HUGE_PAGE)..written.end / HUGE_PAGE * HUGE_PAGE;
        let Some(tracker) = (!whole.is_empty()).then(|| kernel.tracker()).flatten() else { return };
        for pages in Vec::from_iter(self.collapsed.gaps(&whole)) {
            if tracker.protect(&pages, false).is_ok() {
                collapse(&pages);
                _ = tracker.protect(&pages, true);
            }
            self.collapsed.insert(pages);
        }
    }
}

struct Owner {
    memory: ObjectId,
    size: usize,
    /// What the application has mapped now.
    mapped: Range<usize>,
}

pub struct Shadows {
    kernel: Option<Arc<Kernel>>,
    /// Comparing fewer bytes is quicker than asking the kernel about them.
    smallest_asked: usize,
    /// For hiding pages that the kernel does not watch.
    userfault: OnceCell<Option<Userfault>>,
    arenas: Vec<Arena>,
    /// By the address of each shadow.
    owners: BTreeMap<usize, Owner>,
    total_size: usize,
}

impl Shadows {
    pub fn new(kernel: Option<Arc<Kernel>>, smallest_asked: usize) -> Self {
        let (userfault, arenas, owners, total_size) = Default::default();
        Self { kernel, smallest_asked, userfault, arenas, owners, total_size }
    }

    /// One of zeros. `None` if there is no room.
    pub fn allocate(&mut self, memory: ObjectId, size: usize) -> Option<Shadow> {
        let room = size.next_multiple_of(page_size());
        let place_in = |arena: &Arena| {
            Some(arena.used.gaps(&arena.addresses()).find(|it| it.len() >= room)?.start)
        };
        if self.arenas.iter().all(|arena| place_in(arena).is_none()) {
            let map = |size| MmapOptions::new().len(size).no_reserve_swap().map_anon().ok();
            let wanted = self
                .total_size
                .clamp(SMALLEST_ARENA, LARGEST_ARENA)
                .next_multiple_of(HUGE_PAGE)
                .max(room);
            let pages = Arc::new(MmapRaw::from(map(wanted).or_else(|| map(room))?));
            let (scanner, used, collapsed) = Default::default();
            let mut arena = Arena { watch: None, pages, scanner, used, collapsed };
            arena.watch =
                self.kernel.as_ref().and_then(|kernel| Watch::new(kernel, arena.addresses()));
            self.arenas.push(arena);
        }
        let (start, arena) =
            self.arenas.iter_mut().find_map(|arena| Some((place_in(arena)?, arena)))?;
        arena.used.insert(start..start + room);
        self.owners.insert(start, Owner { memory, size, mapped: 0..0 });
        self.total_size += size;
        Some(Shadow {
            arena: Arc::clone(&arena.pages),
            offset: start - arena.addresses().start,
            size,
        })
    }

    pub fn free(&mut self, shadow: Shadow) {
        let pages = shadow.pages();
        self.owners.remove(&pages.start);
        self.total_size -= shadow.size;
        let Some(index) = self.arenas.iter().position(|it| it.addresses().contains(&pages.start))
        else {
            return;
        };
        // SAFETY: nothing refers to these pages any more.
        if unsafe {
            shadow.arena.unchecked_advise_range(
                UncheckedAdvice::DontNeed,
                shadow.offset,
                pages.len(),
            )
        }
        .is_err()
        {
            // The application has locked its memory.
            shadow.bytes().zero(true);
        }
        let arena = &mut self.arenas[index];
        arena
            .collapsed
            .remove(pages.start / HUGE_PAGE * HUGE_PAGE..pages.end.next_multiple_of(HUGE_PAGE));
        arena.used.remove(pages);
        if arena.used.is_empty() && index > 0 {
            self.arenas.remove(index);
        }
    }

    pub fn set_mapped(&mut self, shadow: &Shadow, mapped: Range<usize>) {
        let mapped = mapped.start.min(shadow.size)..mapped.end.min(shadow.size);
        self.owners.entry(shadow.pages().start).and_modify(|owner| owner.mapped = mapped);
    }

    /// What the host may have written since this was last asked, in one shadow or in all. It is in the order of
    /// ids, so that two captures of a program read alike.
    pub fn take_written(&mut self, only: Option<&Shadow>) -> Vec<Span> {
        let mut spans = Vec::new();
        let is_worth_asking =
            only.map_or(self.total_size, |shadow| shadow.size) >= self.smallest_asked;
        for arena in &mut self.arenas {
            let pages = match (only, arena.used.first().zip(arena.used.last())) {
                (Some(shadow), _) if Arc::ptr_eq(&shadow.arena, &arena.pages) => shadow.pages(),
                (None, Some((first, last))) => first.start..last.end,
                _ => continue,
            };
            let Some(kernel) =
                self.kernel.as_ref().filter(|_| is_worth_asking && arena.watch.is_some())
            else {
                for (&address, owner) in self.owners.range(pages) {
                    spans.extend(touched(arena, address, owner));
                }
                continue;
            };
            let scanner = if only.is_some() { &mut Scanner::default() } else { &mut arena.scanner };
            for run in scanner.take_written(kernel, &[pages]) {
                arena.collapse_new(kernel, &run);
                let owners = self.owners.range(..run.end).rev();
                for (&address, owner) in
                    owners.take_while(|(address, it)| *address + it.size > run.start)
                {
                    spans.push(Span::new(
                        owner.memory,
                        run.start.saturating_sub(address)..owner.size.min(run.end - address),
                    ));
                }
            }
        }
        spans.sort_unstable();
        spans
    }

    /// Keeps all threads from these pages of shadows, or from as many of them as the kernel allows.
    ///
    /// # Safety
    /// The calling thread reaches the pages only through the result, until it drops that.
    pub unsafe fn hide(&self, mut runs: Vec<Range<usize>>) -> Vec<Hidden<'_>> {
        // Each run splits its arena in three for the kernel, which allows a process only so many parts.
        const MOST_RUNS: usize = 256;
        let arena_of =
            |address| self.arenas.iter().position(|it| it.addresses().contains(&address));
        runs.sort_unstable_by_key(|run| run.start);
        let mut gaps =
            Vec::from_iter(runs.windows(2).map(|pair| pair[1].start.saturating_sub(pair[0].end)));
        gaps.sort_unstable();
        let joined_gap = gaps.len().checked_sub(MOST_RUNS).map_or(0, |index| gaps[index]);
        runs.dedup_by(|next, last| {
            let joins =
                next.start <= last.end + joined_gap && arena_of(next.start) == arena_of(last.start);
            last.end = if joins { last.end.max(next.end) } else { last.end };
            joins
        });
        let hide = |run: Range<usize>| {
            let is_watched = self.arenas[arena_of(run.start)?].watch.is_some();
            let userfault = match is_watched {
                true => self.kernel.as_ref()?.tracker()?.userfault(),
                false => self.userfault.get_or_init(|| Userfault::plain().ok()).as_ref()?,
            };
            // SAFETY: the run lies in one arena, which the result borrows; the caller vouches for the rest.
            unsafe { Hidden::new(userfault, run, is_watched) }.ok()
        };
        runs.into_iter().filter_map(hide).collect()
    }
}

/// The mapped parts of a shadow that anyone has ever touched, for when the kernel cannot say which were written.
fn touched(arena: &Arena, address: usize, owner: &Owner) -> Vec<Span> {
    const SMALLEST_SIFTED: usize = 1 << 20;
    let (mapped, offset) =
        (Span::new(owner.memory, owner.mapped.clone()), address - arena.addresses().start);
    let shadow = || Shadow { arena: Arc::clone(&arena.pages), offset, size: owner.size };
    match (mapped.size() >= SMALLEST_SIFTED).then(|| shadow().bytes().possibly_used()).flatten() {
        Some(runs) => runs.into_iter().map(|run| mapped.within(run)).collect(),
        None => vec![mapped],
    }
}
