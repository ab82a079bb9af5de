//! Keeps waits for binary semaphores from being submitted too early.
//!
//! Vulkan forbids such a wait while its signal still depends on the host (VUID-vkQueueSubmit-pWaitSemaphores-03238),
//! as a signal behind the closed [gate](super::Gate) does. So the call is delayed until the gate has opened.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::LookNumber;
use vkpin_vulkan::{Args, Arguments, Submit};

/// It has a lock of its own, so that a thread can wait here while another has the looker and opens the gate.
#[derive(Default)]
pub struct GatedSignals {
    state: Mutex<State>,
    opened: Condvar,
}

#[derive(Default)]
struct State {
    timelines: FxHashSet<vk::Semaphore>,
    /// The last look that the queue has been told to wait for.
    awaited: LookNumber,
    passed: LookNumber,
    /// Each with the look that it stands behind.
    signals: FxHashMap<vk::Semaphore, LookNumber>,
    has_timed_out: bool,
}

impl State {
    fn holds_back(&self) -> bool {
        self.awaited > self.passed && !self.has_timed_out
    }
}

impl GatedSignals {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// For each new semaphore, which may have the handle of a destroyed one.
    pub fn note_semaphore(&self, semaphore: vk::Semaphore, is_timeline: bool) {
        let mut state = self.lock();
        state.signals.remove(&semaphore);
        match is_timeline {
            true => state.timelines.insert(semaphore),
            false => state.timelines.remove(&semaphore),
        };
    }

    pub(super) fn note_awaited(&self, number: LookNumber) {
        self.lock().awaited = number;
    }

    pub(super) fn note_passed(&self, number: LookNumber) {
        let mut state = self.lock();
        state.passed = number;
        if !state.signals.is_empty() {
            self.opened.notify_all();
        }
    }

    /// Returns once a batch with these semaphores may be submitted. After one timeout, no call is delayed again.
    pub fn admit(
        &self,
        [waits, signals]: [&[vk::Semaphore]; 2],
        timeout: Duration,
    ) -> VkResult<()> {
        let mut state = self.lock();
        let needed = waits.iter().filter_map(|it| state.signals.get(it)).max().copied();
        let is_early = |state: &mut State| state.holds_back() && needed > Some(state.passed);
        (state, _) = (self.opened.wait_timeout_while(state, timeout, is_early))
            .unwrap_or_else(PoisonError::into_inner);
        if is_early(&mut state) {
            state.has_timed_out = true;
            return Err(vk::Result::TIMEOUT);
        }
        if state.holds_back() {
            let State { timelines, awaited, signals: gated, .. } = &mut *state;
            gated.extend(
                signals.iter().filter(|it| !timelines.contains(it)).map(|&it| (it, *awaited)),
            );
        } else {
            state.signals.clear();
        }
        Ok(())
    }

    /// The same for all batches of a call.
    pub fn admit_call<C: Submit>(&self, args: Args<C>, timeout: Duration) -> VkResult<()> {
        if !self.lock().holds_back() {
            return Ok(());
        }
        let args = args.untyped();
        for info in args.structs::<vk::SubmitInfo>() {
            self.admit([info.wait_semaphores(), info.signal_semaphores()], timeout)?;
        }
        for info in args.structs::<vk::BindSparseInfo>() {
            self.admit([info.wait_semaphores(), info.signal_semaphores()], timeout)?;
        }
        for info in args.structs::<vk::SubmitInfo2>() {
            let [waits, signals] = [info.wait_semaphore_infos(), info.signal_semaphore_infos()]
                .map(|all| Vec::from_iter(all.iter().map(|it| it.semaphore)));
            self.admit([&waits, &signals], timeout)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use ash::vk::Handle;

    use super::*;

    /// Semaphore 1 is binary and 2 a timeline, and both are signalled behind look 5. The queue then waits for look 6.
    fn behind_closed_gate() -> (GatedSignals, [vk::Semaphore; 3]) {
        let (gated, semaphores) = (GatedSignals::default(), [1, 2, 3].map(vk::Semaphore::from_raw));
        gated.note_semaphore(semaphores[1], true);
        gated.note_awaited(LookNumber(5));
        gated.admit([&[], &semaphores[..2]], Duration::ZERO).unwrap();
        gated.note_awaited(LookNumber(6));
        (gated, semaphores)
    }

    #[test]
    fn only_a_wait_for_a_binary_signal_behind_the_gate_is_delayed_and_only_once_in_vain() {
        let (gated, [binary, timeline, acquired]) = behind_closed_gate();
        let wait = |semaphore| gated.admit([&[semaphore], &[]], Duration::ZERO);
        gated.note_passed(LookNumber(4));
        let outcomes = [timeline, acquired, binary, binary].map(wait);
        assert_eq!(outcomes, [Ok(()), Ok(()), Err(vk::Result::TIMEOUT), Ok(())]);
    }

    #[test]
    fn the_wait_needs_no_later_look_than_the_one_before_its_signal() {
        let (gated, [binary, ..]) = behind_closed_gate();
        std::thread::scope(|scope| {
            scope.spawn(|| gated.note_passed(LookNumber(5)));
            assert_eq!(gated.admit([&[binary], &[]], Duration::from_secs(60)), Ok(()));
        });
    }
}
