//! Memory that the device, or another thread, may write at any time.

use std::marker::PhantomData;
use std::ops::Range;

use vkpin_system::memory::{is_swap_in_use, page_size, residency};

/// The unit in which memory is compared. Every page size is a multiple of it.
pub const BLOCK: usize = 4096;

/// A slice whose bytes others may change, so it is only copied from and to. Each access is checked
/// against its length, and panics outside it.
#[derive(Clone, Copy)]
pub struct SharedBytes<'a> {
    start: *mut u8,
    size: usize,
    borrows: PhantomData<&'a [u8]>,
}

impl<'a> SharedBytes<'a> {
    /// # Safety
    /// `size` bytes at `start` can be read and written for `'a`, and no reference to them exists.
    #[inline]
    pub unsafe fn new(start: *mut u8, size: usize) -> Self {
        Self { start, size, borrows: PhantomData }
    }

    #[inline]
    pub fn size(self) -> usize {
        self.size
    }

    #[inline]
    pub fn as_ptr(self) -> *mut u8 {
        self.start
    }

    /// `None` unless `size` bytes at `offset` lie inside.
    #[inline(always)]
    pub fn get(self, offset: usize, size: usize) -> Option<Self> {
        if offset > self.size || size > self.size - offset {
            return None;
        }
        Some(Self { start: self.start.wrapping_add(offset), size, ..self })
    }

    #[inline(always)]
    pub fn part(self, offset: usize, size: usize) -> Self {
        self.get(offset, size).expect("the range lies inside the memory")
    }

    /// Fills `copy` with the bytes at `offset`.
    #[inline(always)]
    pub fn read(self, offset: usize, copy: &mut [u8]) {
        let source = self.part(offset, copy.len()).start;
        // SAFETY: the part can be read, and `copy` is a reference, so it lies elsewhere.
        unsafe { source.copy_to_nonoverlapping(copy.as_mut_ptr(), copy.len()) }
    }

    #[inline(always)]
    pub fn write(self, offset: usize, bytes: &[u8]) {
        let target = self.part(offset, bytes.len()).start;
        // SAFETY: the part can be written, and `bytes` is a reference, so it lies elsewhere.
        unsafe { target.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) }
    }

    /// Whether it holds only zeros.
    #[inline]
    pub fn is_zero(self) -> bool {
        const STEP: usize = 256;
        let mut copy = [0; STEP];
        (0..self.size).step_by(STEP).all(|at| {
            match self.size - at {
                // With a constant length this compiles to vector loads.
                STEP.. => self.read(at, &mut copy),
                rest => self.read(at, &mut copy[..rest]),
            }
            copy.iter().fold(0, |bits, byte| bits | byte) == 0
        })
    }

    /// # Safety
    /// Nobody writes the bytes while the result is used.
    #[inline]
    pub unsafe fn at_rest(self) -> &'a [u8] {
        // SAFETY: the caller's promise, and that made to `new`.
        unsafe { std::slice::from_raw_parts(self.start, self.size) }
    }

    /// The offsets that may hold anything but zero, found without touching a page.
    ///
    /// Ordinary memory that the kernel has not backed yet is zero. `None` for a GPU's own pages.
    pub fn possibly_used(self) -> Option<Vec<Range<usize>>> {
        let (start, page) = (self.start.addr(), page_size());
        let pages = start / page * page..(start + self.size).next_multiple_of(page);
        let mut resident = residency(pages.clone())?;
        // A page that was swapped out is not resident either.
        if is_swap_in_use() {
            resident.fill(1);
        }
        let offset =
            |index: usize| (pages.start + index * page).saturating_sub(start).min(self.size);
        let mut index = 0;
        let runs = resident.chunk_by(|a, b| a & 1 == b & 1).filter_map(|run| {
            index += run.len();
            (run[0] & 1 == 1).then(|| offset(index - run.len())..offset(index))
        });
        Some(runs.collect())
    }

    /// Zeroes it, without making the kernel back pages that nobody has used. Returns the offsets that it wrote.
    ///
    /// Unless it `is_cached`, it is far quicker to write than to read.
    pub fn zero(self, is_cached: bool) -> Vec<Range<usize>> {
        let mut used = self.possibly_used();
        if let Some(used) = used.as_mut().filter(|_| is_cached) {
            let blocks_of = |run: &Range<usize>| {
                let end = run.end;
                run.clone().step_by(BLOCK).map(move |at| at..end.min(at + BLOCK))
            };
            // Reading first leaves alone the pages that are still shared with the kernel's zero page.
            let is_used = |block: &Range<usize>| !self.part(block.start, block.len()).is_zero();
            *used = used.iter().flat_map(blocks_of).filter(is_used).collect();
        }
        let used = used.unwrap_or_else(|| std::iter::once(0..self.size).collect());
        for part in used.iter().map(|run| self.part(run.start, run.len())) {
            // SAFETY: each part can be written.
            unsafe { part.start.write_bytes(0, part.size) };
        }
        used
    }
}

impl<'a> From<&'a mut [u8]> for SharedBytes<'a> {
    fn from(bytes: &'a mut [u8]) -> Self {
        Self { start: bytes.as_mut_ptr(), size: bytes.len(), borrows: PhantomData }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zeroing_covers_an_unaligned_range_and_nothing_else() {
        for is_cached in [false, true] {
            let mut memory = memmap2::MmapMut::map_anon(1 << 20).unwrap();
            let marks = [99, 100, 70_000, 899_999, 900_000];
            marks.iter().for_each(|&at| memory[at] = 7);
            SharedBytes::from(&mut memory[100..900_000]).zero(is_cached);
            assert_eq!(marks.map(|at| memory[at]), [7, 0, 0, 0, 7]);
        }
    }

    #[test]
    fn one_byte_anywhere_is_not_zero() {
        assert!(SharedBytes::from(&mut [0; 600][..]).is_zero());
        for at in 0..600 {
            let mut memory = [0; 600];
            memory[at] = 1;
            assert!(!SharedBytes::from(&mut memory[..]).is_zero(), "{at}");
        }
    }

    #[test]
    fn no_part_reaches_outside() {
        let mut memory = [0; 8];
        let bytes = SharedBytes::from(&mut memory[..]);
        assert_eq!(bytes.get(6, 2).map(SharedBytes::size), Some(2));
        for (offset, size) in [(6, 3), (9, 0), (1, usize::MAX), (usize::MAX, 2)] {
            assert!(bytes.get(offset, size).is_none());
        }
    }
}
