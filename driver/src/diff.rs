//! Finds the bytes in which live memory differs from a private copy.

use std::ops::Range;

use crate::shared_bytes::SharedBytes;

pub const LINE: usize = 64;
pub type Line = [u8; LINE];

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

/// Whether the memory at `live` differs from `copy`.
#[inline]
pub fn differs(live: SharedBytes, copy: &[u8]) -> bool {
    const STEP: usize = 1024;
    let mut bytes = [0; STEP];
    copy.chunks(STEP).enumerate().any(|(index, part)| {
        live.read(index * STEP, &mut bytes[..part.len()]);
        bytes[..part.len()] != *part
    })
}

/// Makes `copy` equal to the memory at `live`, and tells `changed` of each line that differed: its offset,
/// a bit for each byte that did, and the new bytes.
///
/// Another thread or the device may be writing. What `changed` is told agrees with `copy`, and a write
/// that comes too late for both still differs the next time.
#[inline]
pub fn catch_up(live: SharedBytes, copy: &mut [u8], mut changed: impl FnMut(usize, u64, &Line)) {
    let live = live.part(0, copy.len());
    let (lines, rest) = copy.as_chunks_mut::<LINE>();
    for (index, line) in lines.iter_mut().enumerate() {
        let read = || {
            let mut bytes = [0; LINE];
            live.read(index * LINE, &mut bytes);
            bytes
        };
        if differing(&read(), line) != 0 {
            // The compiler must not read the live bytes again in place of this snapshot.
            let snapshot = std::hint::black_box(read());
            let mask = differing(&snapshot, line);
            *line = snapshot;
            changed(index * LINE, mask, line);
        }
    }
    if !rest.is_empty() {
        let (at, mut before, mut snapshot) = (lines.len() * LINE, [0; LINE], [0; LINE]);
        before[..rest.len()].copy_from_slice(rest);
        live.read(at, &mut snapshot[..rest.len()]);
        let snapshot = std::hint::black_box(snapshot);
        rest.copy_from_slice(&snapshot[..rest.len()]);
        changed(at, differing(&snapshot, &before), &snapshot);
    }
}

/// Adds the bytes of `mask`, in a line at `start`, to `runs`. Runs no more than `gap` apart are joined.
#[inline]
pub fn add_runs(runs: &mut Vec<Range<usize>>, start: usize, mut mask: u64, gap: usize) {
    while mask != 0 {
        let from = mask.trailing_zeros();
        let to = from + (mask >> from).trailing_ones();
        mask &= u64::MAX.checked_shl(to).unwrap_or(0);
        let run = start + from as usize..start + to as usize;
        match runs.last_mut() {
            Some(last) if run.start <= last.end + gap => last.end = run.end,
            _ => runs.push(run),
        }
    }
}

/// Stores just the bytes of `mask`, of a line at `offset`: another thread may be writing their neighbours.
#[inline]
pub fn store_masked(target: SharedBytes, offset: usize, mask: u64, line: &Line) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512bw")
        && let Some(target) = target.get(offset, LINE)
    {
        use std::arch::x86_64::{_mm512_loadu_si512, _mm512_mask_storeu_epi8};
        #[target_feature(enable = "avx512bw")]
        fn store(target: SharedBytes, mask: u64, line: &Line) {
            let target = target.part(0, LINE).as_ptr().cast();
            // SAFETY: a whole line can be read and written.
            unsafe {
                _mm512_mask_storeu_epi8(target, mask, _mm512_loadu_si512(line.as_ptr().cast()))
            }
        }
        // SAFETY: the processor has the feature.
        return unsafe { store(target, mask, line) };
    }
    store_bytewise(target, offset, mask, line);
}

fn store_bytewise(target: SharedBytes, offset: usize, mut mask: u64, line: &Line) {
    if mask == u64::MAX {
        return target.write(offset, line);
    }
    while mask != 0 {
        let at = mask.trailing_zeros() as usize;
        target.write(offset + at, &[line[at]]);
        mask &= mask - 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn changes(live: &[u8], copy: &mut [u8], gap: usize) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        catch_up(live.to_vec().as_mut_slice().into(), copy, |at, mask, _| {
            add_runs(&mut runs, 1000 + at, mask, gap)
        });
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
    fn a_masked_store_leaves_the_other_bytes_alone() {
        let mut random = fastrand::Rng::with_seed(2);
        for mask in (0..50).map(|_| random.u64(..)).chain([0, u64::MAX]) {
            for store in [store_masked, store_bytewise] {
                let mut target = [1; LINE];
                store(target.as_mut_slice().into(), 0, mask, &[2; LINE]);
                assert_eq!(target, std::array::from_fn(|at| 1 + (mask >> at & 1) as u8));
            }
        }
    }

    #[test]
    fn only_short_gaps_are_joined() {
        let mut live = [0; 128];
        [60, 64, 70].into_iter().for_each(|at| live[at] = 9);
        assert_eq!(changes(&live, &mut [0; 128], 4), [1060..1065, 1070..1071]);
    }
}
