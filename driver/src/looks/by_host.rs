//! The host looks: on a CPU driver the kernel can tell which pages the device has written.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use vkpin_format::ObjectId;
use vkpin_system::memory::page_size;

use super::plan::Plan;
use super::watched::WatchedById;
use crate::spans::{Span, Spans};
use crate::watch::{Kernel, Scanner, Watch};

/// Some spans, as the kernel is asked about them.
#[derive(Default)]
struct Question {
    /// Neighbouring allocations make one run.
    runs: Vec<Range<usize>>,
    /// Each part that lies in those pages, by its address.
    asked: Vec<(usize, Span)>,
    /// The parts that the kernel cannot watch.
    unwatched: Vec<Span>,
}

impl Question {
    fn ask(&self, kernel: &Kernel, scanner: &mut Scanner, found: &mut Spans) {
        found.extend(self.unwatched.iter().copied());
        for run in scanner.take_written(kernel, &self.runs) {
            let first =
                self.asked.partition_point(|(address, span)| address + span.size() <= run.start);
            for &(address, span) in self.asked[first..].iter().take_while(|it| it.0 < run.end) {
                let offset = |at: usize| span.start + at.saturating_sub(address);
                found.insert(span.within(offset(run.start)..offset(run.end)));
            }
        }
    }
}

pub struct ByHost {
    kernel: Option<Arc<Kernel>>,
    /// Comparing fewer bytes is quicker than asking the kernel about them.
    smallest_asked: usize,
    /// `None` for an allocation that the kernel cannot watch.
    watches: FxHashMap<ObjectId, Option<Watch>>,
    /// About all that is addressed, until that changes.
    addressed: Option<Question>,
    addressed_scanner: Scanner,
    possible_scanner: Scanner,
}

impl ByHost {
    pub fn new(kernel: Option<Arc<Kernel>>, smallest_asked: usize) -> Self {
        let (watches, addressed, addressed_scanner, possible_scanner) = Default::default();
        Self { kernel, smallest_asked, watches, addressed, addressed_scanner, possible_scanner }
    }

    pub fn note_addressed_changed(&mut self) {
        self.addressed = None;
    }

    /// To be called while the allocation is still mapped.
    pub fn forget(&mut self, memory: ObjectId) {
        if self.watches.remove(&memory).is_some() {
            self.addressed = None;
        }
    }

    /// The parts of a plan that may have changed since they were last asked for.
    pub fn candidates(&mut self, plan: &Plan, addressed: &Spans, watched: &WatchedById) -> Spans {
        let Some(kernel) = self.kernel.clone() else { return plan.spans(addressed).collect() };
        let mut found = plan.whole.clone();
        if plan.through_pointers {
            let question = self
                .addressed
                .take()
                .unwrap_or_else(|| self.question(&kernel, addressed.iter(), watched));
            question.ask(&kernel, &mut self.addressed_scanner, &mut found);
            self.addressed = Some(question);
        }
        if !plan.possible.is_empty() {
            let possible = plan
                .possible
                .iter()
                .filter(|&it| !(plan.through_pointers && addressed.contains(it)));
            let question = self.question(&kernel, possible, watched);
            // The first question may have used up the answer about a page that both have a part of.
            let page = page_size();
            let may_share = |span: Span| {
                addressed.overlaps(Span::new(
                    span.memory,
                    span.start.saturating_sub(page)..span.end + page,
                ))
            };
            found.extend(
                question
                    .asked
                    .iter()
                    .map(|it| it.1)
                    .filter(|&it| plan.through_pointers && may_share(it)),
            );
            question.ask(&kernel, &mut self.possible_scanner, &mut found);
        }
        found
    }

    fn question(
        &mut self,
        kernel: &Arc<Kernel>,
        spans: impl Iterator<Item = Span>,
        watched: &WatchedById,
    ) -> Question {
        let (mut question, spans, page) = (Question::default(), Vec::from_iter(spans), page_size());
        if spans.iter().map(|span| span.size()).sum::<usize>() < self.smallest_asked {
            return Question { unwatched: spans, ..question };
        }
        for span in spans {
            let Some(watched) = watched.get(&span.memory) else { continue };
            let start = watched.mapping.bytes().as_ptr().addr();
            let watch = (!watched.has_other_mappings).then(|| {
                self.watches
                    .entry(span.memory)
                    .or_insert_with(|| Watch::new(kernel, start..start + watched.size()))
            });
            let pages = watch.and_then(|it| it.as_ref().map(Watch::pages)).unwrap_or(start..start);
            let (from, to) = (pages.start - start, pages.end - start);
            let (asked, ends) =
                (span.within(from..to), [span.within(0..from), span.within(to..usize::MAX)]);
            question.unwatched.extend(ends.into_iter().filter(|end| end.size() > 0));
            question.asked.extend((asked.size() > 0).then_some((start + asked.start, asked)));
        }
        question.asked.sort_unstable();
        for &(address, span) in &question.asked {
            let pages = address / page * page..(address + span.size()).next_multiple_of(page);
            match question.runs.last_mut() {
                Some(last) if pages.start <= last.end => last.end = pages.end,
                _ => question.runs.push(pages),
            }
        }
        question
    }
}
