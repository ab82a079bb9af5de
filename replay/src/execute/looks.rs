//! Looks at a device's work where the recording did.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::thread::Thread;
use std::time::Duration;

use ash::vk;
use parking_lot::{MappedMutexGuard, Mutex, MutexGuard};
use rustc_hash::FxHashMap;
use vkpin_driver::looks::{Begun, Context, Gate, Looker, Plan, Sight};
use vkpin_driver::{Kernel, SMALLEST_ASKED, Spans};
use vkpin_format::{LookNumber, ObjectId};
use vkpin_system::thread::spawn_without_signals;

use crate::observe::Cause;
use crate::stop::{Step, Stop};

const MOST_PLANNED: usize = 1 << 16;

pub struct Planned {
    pub batch: usize,
    pub number: LookNumber,
    pub plan: Plan,
}

/// A look that has been merged, while its results are being read.
pub struct Seen {
    pub sight: Sight,
    /// `None` for what was read outside any queue.
    pub cause: Option<Cause>,
    pub results_left: u32,
    pub is_complete: bool,
    /// What the results so far have digests of.
    pub listed: Spans,
}

/// What the replay's thread and the gatekeeper have in common.
struct Shared {
    /// `None` once the device is being destroyed.
    looker: Mutex<Option<Looker>>,
    /// Held while the gatekeeper may call the driver.
    turn: Mutex<()>,
}

pub struct Looks {
    shared: Arc<Shared>,
    gatekeeper: Option<Thread>,
    /// For the next submission to each queue.
    planned: FxHashMap<ObjectId, Vec<Planned>>,
    /// By the recording's numbers. Threads may have submitted in another order than that, so the looker gets others.
    submitted: BTreeMap<LookNumber, (LookNumber, Cause)>,
    last_number: LookNumber,
    /// The last look that was waited for in vain before a shared write.
    pub stuck: LookNumber,
    /// The last look, by the recording's number, whose batch did not write what the application had seen of it.
    pub peeked_in_vain: LookNumber,
    /// Where a change that the recording lacks means nothing.
    pub unsteady: Spans,
    /// What has been read outside any queue, and not been seen yet.
    pub read: Sight,
    pub seen: Option<Seen>,
}

impl Looks {
    pub fn new(context: Context, gate: Option<Gate>) -> Self {
        let kernel = gate.as_ref().and_then(|_| Kernel::open().ok());
        let looker = Mutex::new(Some(Looker::new(context, gate, (kernel, SMALLEST_ASKED))));
        let shared = Arc::new(Shared { looker, turn: Mutex::new(()) });
        let (gatekeeper, planned, submitted, last_number, stuck, unsteady, read, seen) =
            Default::default();
        let peeked_in_vain = LookNumber(0);
        Self {
            peeked_in_vain,
            shared,
            gatekeeper,
            planned,
            submitted,
            last_number,
            stuck,
            unsteady,
            read,
            seen,
        }
    }

    pub fn looker(&self) -> MappedMutexGuard<'_, Looker> {
        MutexGuard::map(self.shared.looker.lock(), |it| {
            it.as_mut().expect("no record names a device that has ended")
        })
    }

    pub fn plan(&mut self, queue: ObjectId, look: Planned) -> Step {
        let planned = self.planned.entry(queue).or_default();
        if planned.len() == MOST_PLANNED
            || planned.last().is_some_and(|last| last.batch >= look.batch)
        {
            return Err(Stop::nonsense("the looks of a submission are out of order"));
        }
        planned.push(look);
        Ok(())
    }

    pub fn take_planned(&mut self, queue: ObjectId) -> Vec<Planned> {
        self.planned.remove(&queue).unwrap_or_default()
    }

    /// # Safety
    /// `queue` is one of the device's, of that family. The look goes to the looker's `end_submission`.
    pub unsafe fn begin(
        &mut self,
        queue: (vk::Queue, u32),
        look: Planned,
        cause: Cause,
    ) -> Step<Begun> {
        if self.gatekeeper.is_none() && self.looker().is_by_host() {
            let shared = Arc::clone(&self.shared);
            self.gatekeeper = spawn_without_signals("vkpin-gate", move || keep_gate(&shared)).ok();
            self.looker().set_gatekeeper(self.gatekeeper.is_some());
        }
        self.last_number.0 += 1;
        // SAFETY: by the caller's word.
        let begun = unsafe { self.looker().begin(self.last_number, queue, look.plan) }?;
        self.submitted.insert(look.number, (begun.number, cause));
        Ok(begun)
    }

    /// Whether the batch of this look of the recording may yet write something.
    pub fn is_worth_peeking_at(&self, number: LookNumber) -> bool {
        let marker = self.submitted.get(&number).and_then(|it| self.looker().marker(it.0));
        number > self.peeked_in_vain && marker.is_some_and(|it| it.is_reached() == Ok(false))
    }

    /// For before a submission: the driver may not return from a later batch until the gate has opened for an earlier one.
    pub fn wake_gatekeeper(&self) {
        self.gatekeeper.iter().filter(|_| self.looker().is_gate_closed()).for_each(Thread::unpark);
    }

    /// The looker's number for a look of the recording, unless its submission failed there.
    pub fn take_submitted(&mut self, number: LookNumber) -> Option<(LookNumber, Cause)> {
        self.planned.values_mut().for_each(|planned| planned.retain(|look| look.number != number));
        self.submitted.remove(&number)
    }

    /// Destroys the looker's objects. The device must be idle, or else be left running.
    pub fn close(&mut self) {
        let looker = self.shared.looker.lock().take();
        drop(self.shared.turn.lock());
        looker.into_iter().for_each(|looker| _ = looker.close());
        self.gatekeeper.take().iter().for_each(Thread::unpark);
    }
}

/// The replay's own thread may be waiting for the work that the gate holds back.
fn keep_gate(shared: &Shared) {
    const LONGEST_WAIT: Duration = Duration::from_millis(5);
    loop {
        let (turn, mut guard) = (shared.turn.lock(), shared.looker.lock());
        let Some(own) = guard.as_mut() else { return };
        if own.is_gate_closed() {
            own.take_finished();
        }
        let marker = own.next_at_gate().and_then(|number| own.marker(number));
        let is_closed = own.is_gate_closed();
        drop(guard);
        match marker {
            Some(marker) => _ = marker.wait(LONGEST_WAIT),
            // The look's own submission has not returned yet.
            None if is_closed => std::thread::sleep(Duration::from_micros(100)),
            None => {
                drop(turn);
                std::thread::park()
            }
        }
    }
}
