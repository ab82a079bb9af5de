//! Stands in for the other process or API that shares a semaphore with the application.
//!
//! A trace has only the application's half of such a semaphore's use. So a wait that no earlier signal answers is
//! taken to have been answered by the other side:
//!
//! - The other side may first have waited for any of the application's work, so the replay lets that finish.
//! - A binary semaphore is then signalled by the replay.
//! - For a timeline, the wait is lowered to what the trace itself has signalled. Signalling it instead would
//!   clash with the application's own signals, which must rise.
//!
//! A binary semaphore that is signalled twice running is taken to have been waited for by the other side.

use std::cell::RefCell;

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_vulkan::{AnyArgs, Valid};

/// What a call does to a semaphore. The value counts only for a timeline.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Wait(vk::Semaphore, u64),
    Signal(vk::Semaphore, u64),
}

/// What the replay must do for an operation to be valid and to finish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StandIn {
    Signal(vk::Semaphore),
    Wait(vk::Semaphore),
    /// Wait only for this value.
    Lower(u64),
}

/// What a semaphore comes to once all that was submitted has run.
#[derive(Clone, Copy)]
enum Outlook {
    Binary { is_signalled: bool },
    Timeline { value: u64 },
}

/// The semaphores that are imported or exportable as an opaque file descriptor.
#[derive(Default)]
pub struct SharedSemaphores(RefCell<FxHashMap<vk::Semaphore, Outlook>>);

impl SharedSemaphores {
    pub fn add(&self, semaphore: vk::Semaphore, is_timeline: bool) {
        let outlook = match is_timeline {
            true => Outlook::Timeline { value: 0 },
            false => Outlook::Binary { is_signalled: false },
        };
        self.0.borrow_mut().entry(semaphore).or_insert(outlook);
    }

    pub fn remove(&self, semaphore: vk::Semaphore) {
        self.0.borrow_mut().remove(&semaphore);
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.borrow().is_empty()
    }

    /// For a signal that takes the place of any earlier one.
    pub fn note_signalled(&self, semaphore: vk::Semaphore) {
        self.follow(Operation::Signal(semaphore, 0));
    }

    /// Takes in the application's next operation, and says what the replay must do about it.
    pub fn follow(&self, operation: Operation) -> Option<StandIn> {
        let (Operation::Wait(semaphore, value) | Operation::Signal(semaphore, value)) = operation;
        let is_signal = matches!(operation, Operation::Signal(..));
        match self.0.borrow_mut().get_mut(&semaphore)? {
            Outlook::Binary { is_signalled } => {
                let stand_in = if is_signal { StandIn::Wait } else { StandIn::Signal };
                (std::mem::replace(is_signalled, is_signal) == is_signal)
                    .then(|| stand_in(semaphore))
            }
            Outlook::Timeline { value: promised } if is_signal => {
                *promised = value.max(*promised);
                None
            }
            Outlook::Timeline { value: promised } => {
                (value > *promised).then_some(StandIn::Lower(*promised))
            }
        }
    }
}

/// The operations of a submission or a sparse binding, in order, each with the address of its value if it has one.
pub fn operations_of(args: AnyArgs) -> Vec<(Operation, Option<usize>)> {
    type Make = fn(vk::Semaphore, u64) -> Operation;
    let mut operations = Vec::new();
    let mut add = |make: Make, semaphore, value: Option<&u64>| {
        let home = value.map(|value| std::ptr::from_ref(value).addr());
        operations.push((make(semaphore, value.map_or(0, |value| *value)), home));
    };
    let submits = args
        .structs::<vk::SubmitInfo>()
        .iter()
        .map(|it| (it.wait_semaphores(), it.signal_semaphores(), it.chained()));
    let binds = args
        .structs::<vk::BindSparseInfo>()
        .iter()
        .map(|it| (it.wait_semaphores(), it.signal_semaphores(), it.chained()));
    for (waits, signals, values) in submits.chain(binds) {
        let values: Option<&Valid<vk::TimelineSemaphoreSubmitInfo>> = values;
        for (index, &semaphore) in waits.iter().enumerate() {
            add(
                Operation::Wait,
                semaphore,
                values.and_then(|it| it.wait_semaphore_values().get(index)),
            );
        }
        for (index, &semaphore) in signals.iter().enumerate() {
            add(
                Operation::Signal,
                semaphore,
                values.and_then(|it| it.signal_semaphore_values().get(index)),
            );
        }
    }
    for info in args.structs::<vk::SubmitInfo2>() {
        info.wait_semaphore_infos()
            .iter()
            .for_each(|it| add(Operation::Wait, it.semaphore, Some(&it.value)));
        info.signal_semaphore_infos()
            .iter()
            .for_each(|it| add(Operation::Signal, it.semaphore, Some(&it.value)));
    }
    operations
}

#[cfg(test)]
mod tests {
    use ash::vk::Handle;

    use super::Operation::{Signal, Wait};
    use super::*;

    #[test]
    fn only_what_the_trace_lacks_is_stood_in_for() {
        let [binary, timeline, private] = [1, 2, 3].map(vk::Semaphore::from_raw);
        let shared = SharedSemaphores::default();
        shared.add(binary, false);
        shared.add(timeline, true);
        for (operation, stand_in) in [
            (Wait(private, 1), None),
            (Wait(binary, 0), Some(StandIn::Signal(binary))),
            (Signal(binary, 0), None),
            (Signal(binary, 0), Some(StandIn::Wait(binary))),
            (Wait(binary, 0), None),
            (Signal(timeline, 3), None),
            (Wait(timeline, 2), None),
            (Wait(timeline, 5), Some(StandIn::Lower(3))),
            (Signal(timeline, 5), None),
            (Wait(timeline, 5), None),
        ] {
            assert_eq!(shared.follow(operation), stand_in, "{operation:?}");
        }
    }
}
