//! When memory is handed over between host and device. No lock is held while anything is waited for.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Arc, Once, Weak};
use std::time::Duration;

use ash::vk;
use parking_lot::{Mutex, MutexGuard};
use vkpin_driver::Mappable;
use vkpin_format::ObjectId;
use vkpin_layer::barrier;
use vkpin_system::thread::spawn_without_signals;
use vkpin_vulkan::command::WAIT_FOR_FENCES;

use super::allocations::{Allocations, Sharing};
use crate::process::Process;
use crate::thread::ThreadState;

/// The longest, in nanoseconds, that the application is kept waiting for work beyond what it asked for.
const MOST_PATIENCE: u64 = 400_000_000;
/// How often the device's writes reach an application that watches memory and calls nothing.
const TICK: Duration = Duration::from_millis(50);

/// Held during a tick, and set at exit: from then on the driver may be taking itself apart.
static IS_EXITING: Mutex<bool> = Mutex::new(false);

pub struct Tracker {
    process: &'static Process,
    device: Arc<ash::Device>,
    allocations: Mutex<Allocations>,
    has_exclusions: Arc<AtomicBool>,
    patience: AtomicU64,
    has_collected: AtomicBool,
    ticker: Once,
}

/// A submission between its host writes and its marker.
pub struct Submission<'a> {
    tracker: &'a Tracker,
    fence: vk::Fence,
}

impl Submission<'_> {
    /// To be submitted behind the application's work.
    pub fn fence(&self) -> vk::Fence {
        self.fence
    }

    pub fn end(self, is_fence_submitted: bool) {
        self.tracker.lock().submissions.end(self.fence, is_fence_submitted);
    }
}

impl Tracker {
    pub fn new(
        process: &'static Process,
        device: &Arc<ash::Device>,
        id: ObjectId,
        device_type: vk::PhysicalDeviceType,
    ) -> Arc<Self> {
        let is_cpu = device_type == vk::PhysicalDeviceType::CPU;
        let allocations = Allocations::new(device, id, is_cpu, process.settings.tracking);
        Arc::new(Self {
            process,
            device: Arc::clone(device),
            has_exclusions: Arc::clone(&allocations.exclusions.has_any),
            allocations: Mutex::new(allocations),
            patience: AtomicU64::new(MOST_PATIENCE),
            has_collected: AtomicBool::new(false),
            ticker: Once::new(),
        })
    }

    pub fn lock(&self) -> MutexGuard<'_, Allocations> {
        self.allocations.lock()
    }

    /// Before memory or a resource goes away: the last chance for results that had to wait for an idle device.
    pub fn lock_to_release(&self, thread: &mut ThreadState) -> MutexGuard<'_, Allocations> {
        let mut allocations = self.lock();
        if allocations.has_unrecorded_results() {
            allocations.record_results_if_idle(thread);
        }
        allocations
    }

    pub fn has_exclusions(&self) -> bool {
        self.has_exclusions.load(Relaxed)
    }

    /// For a new allocation. `mappable` is `None` unless it is host-visible.
    pub fn add_allocation(
        &self,
        memory: vk::DeviceMemory,
        id: ObjectId,
        mappable: Option<Mappable>,
        sharing: Sharing,
    ) {
        if matches!(sharing, Sharing::Private | Sharing::Exportable) {
            // If this fails, so will the application's own attempt to map.
            mappable.iter().for_each(|mappable| _ = mappable.zero());
        }
        self.lock().add(memory, id, mappable, sharing);
    }

    /// Hands the host's writes to the device.
    pub fn publish(&self, thread: &mut ThreadState) {
        self.lock().push(thread);
    }

    pub fn begin_submission(self: &Arc<Self>, thread: &mut ThreadState) -> Submission<'_> {
        let mut allocations = self.lock();
        allocations.push(thread);
        allocations.is_settled = false;
        if allocations.has_mirrors() {
            self.ticker.call_once(|| self.start_ticker());
        }
        Submission { tracker: self, fence: allocations.submissions.begin() }
    }

    /// Hands the device's writes to the host, and records their digests if it happens to be idle.
    pub fn collect_if_idle(&self, thread: &mut ThreadState) {
        self.lock().pull(thread);
    }

    /// The same after a wait. If the device has written and is still busy, it is given a little time:
    /// only an idle device's memory is the same in every run.
    pub fn collect(&self, thread: &mut ThreadState) {
        self.has_collected.store(true, Relaxed);
        let mut allocations = self.lock();
        allocations.pull(thread);
        if !allocations.has_unrecorded_results() {
            return;
        }
        let markers = allocations.submissions.outstanding();
        drop(allocations);
        let (fences, patience): (Vec<_>, _) =
            (markers.iter().map(|marker| **marker).collect(), self.patience.load(Relaxed));
        // SAFETY: the markers keep the fences alive and unreset.
        let wait = || unsafe { self.device.wait_for_fences(&fences, true, patience) };
        let outcome = if fences.is_empty() { Ok(()) } else { wait() };
        if outcome == Err(vk::Result::ERROR_DEVICE_LOST) {
            thread.note_device_lost(WAIT_FOR_FENCES);
        } else if outcome.is_ok() {
            self.patience.store((patience + patience / 8 + 100_000).min(MOST_PATIENCE), Relaxed);
            self.collect_if_idle(thread);
        } else {
            // The work may be waiting for this very thread.
            self.patience.store(patience / 4, Relaxed);
        }
    }

    pub fn close(&self, thread: &mut ThreadState) {
        self.lock().close(thread);
    }

    fn start_ticker(self: &Arc<Self>) {
        static AT_EXIT: Once = Once::new();
        extern "C" fn note_exit() {
            // In a forked child the lock may belong to a thread that does not exist there.
            IS_EXITING
                .try_lock_for(Duration::from_secs(1))
                .into_iter()
                .for_each(|mut is_exiting| *is_exiting = true);
        }
        AT_EXIT.call_once(|| vkpin_system::process::at_exit(note_exit));
        let tracker = Arc::downgrade(self);
        _ = spawn_without_signals(
            "vkpin-memory",
            move || while barrier(false, || tick(&tracker)) {},
        );
    }
}

/// Returns whether to go on.
fn tick(tracker: &Weak<Tracker>) -> bool {
    std::thread::sleep(TICK);
    let is_exiting = IS_EXITING.lock();
    let Some(tracker) = tracker.upgrade().filter(|_| !*is_exiting) else { return false };
    if !tracker.has_collected.swap(false, Relaxed) && !tracker.lock().is_settled {
        ThreadState::with(tracker.process, |thread| tracker.collect_if_idle(thread));
    }
    true
}
