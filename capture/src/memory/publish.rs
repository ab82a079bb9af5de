//! Shows the application what the device wrote.

use std::ops::Range;

use vkpin_driver::diff::{self, LINE};
use vkpin_driver::looks::{Change, Looker};
use vkpin_driver::{BLOCK, SharedBytes};
use vkpin_system::memory::page_size;

use super::shadows::Shadows;

/// A change, and the shadow that lacks it.
pub struct Update<'a> {
    pub change: &'a Change,
    pub shadow: SharedBytes<'a>,
}

impl Update<'_> {
    fn block_address(&self) -> usize {
        self.shadow.as_ptr().addr() + self.change.block_start()
    }

    fn page(&self) -> Range<usize> {
        let start = self.block_address() / page_size() * page_size();
        start..start + page_size()
    }

    /// Stores only the changed bytes, because another thread may be writing their neighbours.
    fn store_to(&self, block: SharedBytes, looker: &Looker) {
        let Some(reference) = looker.reference(self.change.span.memory) else { return };
        let span = self.change.span;
        let lines = span.start / LINE * LINE..span.end.next_multiple_of(LINE).min(reference.size());
        let new = reference.bytes(lines.clone());
        for (at, mask) in self.change.lines() {
            let rest = &new[at - lines.start..];
            if let Some(line) = rest.first_chunk() {
                diff::store_masked(block, at % BLOCK, mask, line);
            } else {
                let mut line = [0; LINE];
                line[..rest.len()].copy_from_slice(rest);
                diff::store_masked(block, at % BLOCK, mask, &line);
            }
        }
    }

    fn store(&self, looker: &Looker) {
        let start = self.change.block_start();
        self.store_to(self.shadow.part(start, BLOCK.min(self.shadow.size() - start)), looker);
    }
}

/// Stores the changes one after the other. The smallest come last, since a flag is likely among those.
pub fn in_turn(mut updates: Vec<Update>, looker: &Looker) {
    updates.sort_by_key(|update| std::cmp::Reverse(update.change.span.size()));
    updates.iter().for_each(|update| update.store(looker));
}

/// Stores the changes so that no thread can see some without the others. Returns whether a thread came for them
/// meanwhile, or `None` if that cannot be told.
pub fn at_once(updates: Vec<Update>, looker: &Looker, shadows: &Shadows) -> Option<bool> {
    // SAFETY: only updates outside the hidden pages are stored in place.
    let hidden = unsafe { shadows.hide(updates.iter().map(Update::page).collect()) };
    let mut in_place = Vec::new();
    for update in updates {
        let address = update.block_address();
        let pages = hidden.get(hidden.partition_point(|it| it.pages().end <= address));
        match pages.filter(|it| it.pages().contains(&address)) {
            Some(pages) => {
                // SAFETY: the block lies in these pages, which are ours until they are dropped.
                let block = unsafe {
                    SharedBytes::new(pages.start().add(address - pages.pages().start), BLOCK)
                };
                update.store_to(block, looker);
            }
            None => in_place.push(update),
        }
    }
    in_turn(in_place, looker);
    hidden.first().map(|pages| pages.is_wanted())
}
