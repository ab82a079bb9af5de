//! Tells from the trace alone which submissions cannot run at once, and which later call lets them.
//!
//! A submission is *held* if it waits for a timeline value or an event that only a later call brings, or stands
//! behind one that does. A replay that waited for it would never make that call.

mod schedule;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{CommandId, Decoder, ObjectId, Record, Records, Tag, Trace};
use vkpin_state::{has_effect, is_submission};

pub use self::schedule::Schedule;

/// What happens between a submission and its running.
pub struct Hold {
    /// The call after which it runs to its end: its own, unless it is held. `None` if there is none.
    pub until: Option<u64>,
    /// The application takes a buffer's address meanwhile, perhaps for the first time.
    pub has_new_addresses: bool,
    /// Another queue is given work meanwhile.
    pub has_other_queues: bool,
}

fn ends_a_resource(command: CommandId) -> bool {
    matches!(command, DESTROY_BUFFER | DESTROY_IMAGE | DESTROY_SWAPCHAIN_KHR | FREE_MEMORY)
}

/// A second cursor, which goes only as far as it must.
pub struct Holds {
    /// `None` at the end. Damage is an end too, and the main cursor reports it.
    cursor: Option<(Records, Decoder)>,
    schedule: Schedule,
    /// For the submissions that have not been asked about.
    releases: BTreeMap<u64, u64>,
    /// The call that ends each resource while something is held. Those that are past are left out now and then.
    endings: FxHashMap<ObjectId, u64>,
    /// Likewise, the calls that take a buffer's address.
    address_queries: VecDeque<u64>,
    /// The submissions that go to another queue than the one before, and the last queue.
    queue_changes: VecDeque<u64>,
    last_queue: Option<ObjectId>,
}

impl Holds {
    pub fn new(trace: &Trace) -> Self {
        let (schedule, releases, endings, address_queries, queue_changes, last_queue) =
            Default::default();
        let cursor = Some((trace.records(), Decoder::new()));
        Self { cursor, schedule, releases, endings, address_queries, queue_changes, last_queue }
    }

    /// For the submission that is call `number`. Submissions must be asked about in order.
    pub fn of(&mut self, number: u64) -> Hold {
        if self.releases.is_empty() && self.schedule.is_idle() {
            self.endings.clear();
        }
        while self.cursor.is_some() && !self.releases.contains_key(&number) {
            if self.read_one().is_none() {
                self.cursor = None;
            }
        }
        let until = self.releases.remove(&number);
        let has_some = |calls: &mut VecDeque<u64>| {
            calls.drain(..calls.partition_point(|&call| call <= number));
            calls.front().is_some_and(|&call| Some(call) <= until)
        };
        let [has_new_addresses, has_other_queues] =
            [&mut self.address_queries, &mut self.queue_changes].map(has_some);
        Hold { until, has_new_addresses, has_other_queues }
    }

    /// Whether a live buffer, image, swapchain or allocation ends during the hold that was asked about last.
    pub fn ends_during(&self, hold: &Hold, id: ObjectId) -> bool {
        self.endings.get(&id).is_some_and(|&call| Some(call) < hold.until)
    }

    /// All that ends while some submission is held, from a cursor that has not moved.
    pub fn all_ended(mut self) -> FxHashSet<ObjectId> {
        while self.read_one().is_some() {
            self.releases.clear();
        }
        self.endings.into_keys().collect()
    }

    fn read_one(&mut self) -> Option<()> {
        let (records, decoder) = self.cursor.as_mut()?;
        let record = records.read().ok()??;
        if record.tag == Tag::RESTORE
            && let Record::Restore(restore) = record.parse(decoder).ok()?
        {
            self.schedule.restore(&restore);
        }
        let Some(command) = record.tag.command().map(CommandId::canonical) else { return Some(()) };
        let is_change = (ends_a_resource(command) || command == GET_BUFFER_DEVICE_ADDRESS)
            && !self.schedule.is_idle();
        if !is_change && !Schedule::follows(command) {
            return Some(());
        }
        let (number, call) = (record.number, record.parse_call(decoder).ok()??);
        if command == GET_BUFFER_DEVICE_ADDRESS {
            self.address_queries.push_back(number);
        } else if is_change {
            self.endings.extend(call.destroyed().map(|id| (id, number)));
        } else if has_effect(&call) {
            let queue = call.handles().first().map(|it| it.id).filter(|_| is_submission(command));
            if queue.is_some() && std::mem::replace(&mut self.last_queue, queue) != queue {
                self.queue_changes.push_back(number);
            }
            self.releases
                .extend(self.schedule.advance(number, &call).into_iter().map(|it| (it, number)));
        }
        Some(())
    }
}
