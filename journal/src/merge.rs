//! Merges the rings' entries in the order of their keys.

use std::io;
use std::sync::atomic::Ordering::Acquire;

use vkpin_format::Tag;

use crate::ring::{CAPACITY, Entry, Ring};

struct Cursor<'a> {
    ring: &'a Ring,
    index: usize,
    head: u64,
    entry: Entry<'a>,
}

/// Hands `emit` each entry beyond `tails` whose key is below `limit`, and moves `tails` past it.
///
/// With `hold_unreturned`, a call that has not returned stays behind if nothing comes after it. Should
/// the process die in that call, the trace will then not make its replay die there too.
///
/// # Safety
/// Each ring either has no writer, or its tail is not beyond its element of `tails`. During the call no
/// tail moves, no head moves back, and the journal's blocks are not freed.
pub unsafe fn merge<'a>(
    rings: impl Iterator<Item = &'a Ring>,
    tails: &mut [u64],
    limit: u64,
    hold_unreturned: bool,
    mut emit: impl FnMut(Tag, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let next = |ring: &'a Ring, position, head| {
        // SAFETY: a writer stays off the entries between the tail and the head, and by the caller's
        // promise these stay between them.
        unsafe { ring.read(position, head) }.filter(|entry| entry.key < limit)
    };
    let mut cursors: Vec<_> = (rings.enumerate())
        .filter_map(|(index, ring)| {
            let head = ring.head().min(tails[index].saturating_add(CAPACITY));
            Some(Cursor { ring, index, head, entry: next(ring, tails[index], head)? })
        })
        .collect();
    cursors.sort_by_key(|cursor| std::cmp::Reverse(cursor.entry.key));

    while let Some(mut cursor) = cursors.pop() {
        let rival = cursors.last().map(|rival| rival.entry.key);
        loop {
            let entry = &cursor.entry;
            if hold_unreturned
                && entry.end == cursor.head
                && rival.is_none()
                && cursor.ring.control().unreturned.load(Acquire) == entry.end
            {
                return Ok(());
            }
            emit(entry.tag, entry.body)?;
            tails[cursor.index] = entry.end;
            let Some(following) = next(cursor.ring, entry.end, cursor.head) else { break };
            cursor.entry = following;
            if rival.is_some_and(|rival| cursor.entry.key > rival) {
                cursors.insert(
                    cursors.partition_point(|other| other.entry.key > cursor.entry.key),
                    cursor,
                );
                break;
            }
        }
    }
    Ok(())
}
