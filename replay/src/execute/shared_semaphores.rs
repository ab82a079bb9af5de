//! Stands in for the other process or API that shares a semaphore with the application.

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

/// What the other side must have done for an operation to be valid and to finish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StandIn {
    Signal(vk::Semaphore),
    Wait(vk::Semaphore),
    /// Once the timeline has reached `after`, take it to `value`.
    Advance {
        semaphore: vk::Semaphore,
        after: u64,
        value: u64,
    },
}

/// What a semaphore comes to once all that was submitted has run.
#[derive(Clone, Copy)]
enum Outlook {
    Binary { is_signalled: bool },
    Timeline { value: u64 },
}

/// The semaphores that are imported or exportable as an opaque file descriptor.
///
/// A trace has only the application's half of their use. So a wait that no earlier signal answers is taken to
/// be answered by the other side, and a binary semaphore that is signalled twice to have been waited for by it.
#[derive(Default)]
pub struct SharedSemaphores(RefCell<FxHashMap<vk::Semaphore, Outlook>>);

impl SharedSemaphores {
    pub fn add(&self, semaphore: vk::Semaphore, is_timeline: bool) {
        let outlook = if is_timeline {
            Outlook::Timeline { value: 0 }
        } else {
            Outlook::Binary { is_signalled: false }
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

    /// Takes in the application's next operation, and says what must come before it.
    pub fn follow(&self, operation: Operation) -> Option<StandIn> {
        let (Operation::Wait(semaphore, value) | Operation::Signal(semaphore, value)) = operation;
        let is_signal = matches!(operation, Operation::Signal(..));
        match self.0.borrow_mut().get_mut(&semaphore)? {
            Outlook::Binary { is_signalled } => {
                (std::mem::replace(is_signalled, is_signal) == is_signal).then_some(if is_signal {
                    StandIn::Wait(semaphore)
                } else {
                    StandIn::Signal(semaphore)
                })
            }
            Outlook::Timeline { value: promised } => {
                let after = std::mem::replace(promised, value.max(*promised));
                (!is_signal && value > after).then_some(StandIn::Advance {
                    semaphore,
                    after,
                    value,
                })
            }
        }
    }
}

/// The operations of a submission or a sparse binding, in order.
pub fn operations_of(args: AnyArgs) -> Vec<Operation> {
    let mut operations = Vec::new();
    let mut add = |waits: &[vk::Semaphore],
                   signals: &[vk::Semaphore],
                   values: Option<&Valid<vk::TimelineSemaphoreSubmitInfo>>| {
        let with_values =
            |semaphores: &[vk::Semaphore], values: Option<&[u64]>, make: fn(_, _) -> _| {
                let values = values.unwrap_or_default().iter().chain(std::iter::repeat(&0));
                semaphores
                    .iter()
                    .zip(values)
                    .map(|(&semaphore, &value)| make(semaphore, value))
                    .collect::<Vec<_>>()
            };
        operations.extend(with_values(
            waits,
            values.map(|it| it.wait_semaphore_values()),
            Operation::Wait,
        ));
        operations.extend(with_values(
            signals,
            values.map(|it| it.signal_semaphore_values()),
            Operation::Signal,
        ));
    };
    for info in args.structs::<vk::SubmitInfo>() {
        add(info.wait_semaphores(), info.signal_semaphores(), info.chained());
    }
    for info in args.structs::<vk::BindSparseInfo>() {
        add(info.wait_semaphores(), info.signal_semaphores(), info.chained());
    }
    for info in args.structs::<vk::SubmitInfo2>() {
        operations.extend(
            info.wait_semaphore_infos().iter().map(|it| Operation::Wait(it.semaphore, it.value)),
        );
        operations.extend(
            info.signal_semaphore_infos()
                .iter()
                .map(|it| Operation::Signal(it.semaphore, it.value)),
        );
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
            (Wait(timeline, 5), Some(StandIn::Advance { semaphore: timeline, after: 3, value: 5 })),
            (Wait(timeline, 5), None),
        ] {
            assert_eq!(shared.follow(operation), stand_in, "{operation:?}");
        }
    }
}
