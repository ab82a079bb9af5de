//! Finds the bytes in which live memory differs from a private copy.

use std::ops::Range;

use vkpin_common::pages::BLOCK;

const LINE: usize = 64;

/// A bit for each byte that differs.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn differing(a: &[u8; LINE], b: &[u8; LINE]) -> u64 {
    use std::arch::x86_64::{_mm_cmpeq_epi8, _mm_loadu_si128, _mm_movemask_epi8};
    // SAFETY: each load lies inside its array, and SSE2 is part of x86-64.
    let equal = |at: usize| unsafe {
        _mm_movemask_epi8(_mm_cmpeq_epi8(
            _mm_loadu_si128(a[at..].as_ptr().cast()),
            _mm_loadu_si128(b[at..].as_ptr().cast()),
        ))
    } as u64;
    !(equal(0) | equal(16) << 16 | equal(32) << 32 | equal(48) << 48)
}

#[cfg(not(target_arch = "x86_64"))]
fn differing(a: &[u8; LINE], b: &[u8; LINE]) -> u64 {
    (0..LINE).fold(0, |mask, at| mask | u64::from(a[at] != b[at]) << at)
}

/// Asks for memory that is about to be compared. Written pages are scattered, and the processor's own
/// prefetching starts afresh on each.
#[inline]
pub fn prefetch(start: *const u8, size: usize) {
    #[cfg(target_arch = "x86_64")]
    for at in (0..size).step_by(LINE) {
        use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        // SAFETY: a prefetch never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(start.wrapping_add(at).cast()) };
    }
    _ = (start, size);
}

/// Whether the memory at `live` is all zeros.
///
/// # Safety
/// It is `size` bytes long, which is at most a block.
pub unsafe fn is_zero(live: *const u8, size: usize) -> bool {
    static ZEROS: [u8; BLOCK] = [0; BLOCK];
    // SAFETY: by the caller's word.
    unsafe { libc::memcmp(live.cast(), ZEROS[..size].as_ptr().cast(), size) == 0 }
}

/// Makes `copy` equal to the memory at `live`, and adds the ranges that changed to `runs`, moved by
/// `offset`. Ranges no more than `gap` apart are joined.
///
/// Another thread or the device may be writing. Each byte is read once, so `copy` and `runs` agree
/// with each other, and a write that comes too late still differs the next time.
///
/// # Safety
/// `live` points to as many readable bytes as `copy` has.
#[inline]
pub unsafe fn catch_up(
    live: *const u8,
    copy: &mut [u8],
    offset: usize,
    gap: usize,
    runs: &mut Vec<Range<usize>>,
) {
    let first_new = runs.len();
    let mut note = |start: usize, mut mask: u64| {
        while mask != 0 {
            let from = mask.trailing_zeros();
            let to = from + (mask >> from).trailing_ones();
            mask &= u64::MAX.checked_shl(to).unwrap_or(0);
            let run = offset + start + from as usize..offset + start + to as usize;
            let reach = if runs.len() > first_new { gap } else { 0 };
            match runs.last_mut() {
                Some(last) if run.start <= last.end + reach => last.end = run.end,
                _ => runs.push(run),
            }
        }
    };
    let (lines, rest) = copy.as_chunks_mut::<LINE>();
    for (index, line) in lines.iter_mut().enumerate() {
        // SAFETY: by the caller's word.
        let read = || unsafe { live.add(index * LINE).cast::<[u8; LINE]>().read() };
        if differing(&read(), line) != 0 {
            // The compiler must not read the live bytes again in place of this snapshot.
            let snapshot = std::hint::black_box(read());
            note(index * LINE, differing(&snapshot, line));
            *line = snapshot;
        }
    }
    for (index, byte) in rest.iter_mut().enumerate() {
        let at = lines.len() * LINE + index;
        // SAFETY: by the caller's word.
        let value = unsafe { live.add(at).read_volatile() };
        note(at, u64::from(std::mem::replace(byte, value) != value));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn changes(live: &[u8], copy: &mut [u8], gap: usize) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        // SAFETY: the two are equally long.
        unsafe { catch_up(live.as_ptr(), copy, 1000, gap, &mut runs) };
        runs
    }

    #[test]
    fn runs_are_exactly_the_changed_bytes() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let odds = random.u8(1..20);
            let live: Vec<u8> =
                (0..random.usize(0..400)).map(|_| u8::from(random.u8(0..20) < odds)).collect();
            let mut copy = vec![0; live.len()];
            let runs = changes(&live, &mut copy, 0);
            assert_eq!(copy, live);
            assert!(runs.windows(2).all(|pair| pair[0].end < pair[1].start));
            let expected: Vec<_> =
                (0..live.len()).filter(|&at| live[at] == 1).map(|at| at + 1000).collect();
            assert_eq!(runs.into_iter().flatten().collect::<Vec<_>>(), expected);
        }
    }

    #[test]
    fn only_short_gaps_are_joined() {
        let mut live = [0; 128];
        [60, 64, 70].into_iter().for_each(|at| live[at] = 9);
        assert_eq!(changes(&live, &mut [0; 128], 4), [1060..1065, 1070..1071]);
    }
}
