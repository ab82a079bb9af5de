//! When memory is handed over between host and device. No lock is held while work is waited for.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, Once, Weak};
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use parking_lot::{MappedMutexGuard, Mutex, MutexGuard};
use vkpin_driver::Origin;
use vkpin_driver::looks::{Begun, Context, Gate, GatedSignals, Progress, Readers};
use vkpin_driver::{FrameReader, Mappable};
use vkpin_format::{FrameNumber, ObjectId};
use vkpin_layer::barrier;
use vkpin_state::Key;
use vkpin_state::writes::Signal;
use vkpin_vulkan::command::WAIT_FOR_FENCES;
use vkpin_vulkan::{Args, Submit};

use super::allocations::{Allocations, Sharing};
use super::courier::Shared;
use super::planning::Queue;
use crate::process::Process;
use crate::thread::ThreadState;
use crate::write_sets::WriteSets;

/// A batch that has set an event or finished a query is given this long to end, before it is peeked at.
const SIGNAL_PATIENCE: Duration = Duration::from_millis(5);
/// For a frame whose swapchain or device is being destroyed, and for one at exit.
const FRAME_PATIENCE: Duration = Duration::from_secs(10);
const EXIT_PATIENCE: Duration = Duration::from_millis(500);
/// The work before the gate may be waiting for an event that this very thread is going to set.
const GATE_PATIENCE: Duration = Duration::from_secs(3);

/// The devices whose threads are to be stopped at exit, when the driver may be taking itself apart.
static STARTED: Mutex<Vec<Weak<Shared>>> = Mutex::new(Vec::new());

pub struct Tracker {
    shared: Arc<Shared>,
    pub gated_signals: Arc<GatedSignals>,
    is_by_host: bool,
    started: Once,
}

/// Counts a thread as waiting for the device.
pub struct Waiter<'a>(&'a Shared);

impl Drop for Waiter<'_> {
    fn drop(&mut self) {
        self.0.waiters.fetch_sub(1, SeqCst);
    }
}

impl Tracker {
    pub fn new(
        process: &'static Process,
        id: ObjectId,
        (context, gate): (Context, Option<Gate>),
        writes: Arc<WriteSets>,
    ) -> Arc<Self> {
        let is_by_host = gate.is_some();
        let allocations = Allocations::new(id, (context, gate), writes, process.settings.tracking);
        Arc::new(Self {
            gated_signals: allocations.looker.gated_signals(),
            shared: Shared::new(process, allocations),
            is_by_host,
            started: Once::new(),
        })
    }

    pub fn lock(&self) -> MappedMutexGuard<'_, Allocations> {
        MutexGuard::map(self.shared.allocations.lock(), |it| {
            it.as_mut().expect("the device is alive")
        })
    }

    /// Otherwise the device looks, through a buffer of the layer's on each allocation.
    pub fn is_by_host(&self) -> bool {
        self.is_by_host
    }

    /// For a new allocation. `mappable` is `None` unless it is host-visible.
    pub fn add_allocation(
        &self,
        memory: (vk::DeviceMemory, ObjectId),
        mappable: Option<(Mappable, Origin)>,
        sharing: Sharing,
    ) {
        self.lock().add(memory, mappable, sharing);
    }

    /// For an allocation that the application frees. If this returns false, a look is still to read it, and what
    /// `free_later` gives is called after that.
    pub fn remove_allocation(
        &self,
        id: ObjectId,
        free_later: impl FnOnce() -> Box<dyn FnOnce() + Send>,
        thread: &mut ThreadState,
    ) -> bool {
        let readers = self.lock().looker.readers_of(id);
        _ = readers.wait(Readers::PATIENCE);
        let mut allocations = self.lock();
        allocations.collect_unawaited(thread);
        allocations.remove(id, free_later, thread)
    }

    /// For a buffer or image that the application destroys.
    pub fn unbind(&self, key: Key, thread: &mut ThreadState) {
        let mut allocations = self.lock();
        if allocations.is_in_flight(key) {
            allocations.collect_unawaited(thread);
        }
        if let Some(leftovers) = allocations.unbind(key, thread) {
            allocations.read_leftovers(leftovers, thread);
        }
    }

    /// Hands the host's writes to the device, and begins a look for each of these batches that needs one.
    ///
    /// # Safety
    /// `queue` is one of the device's. Unless this fails, the looks go to [`end_submission`](Self::end_submission).
    pub unsafe fn begin_submission(
        &self,
        queue: Queue,
        batches: impl Iterator<Item = Vec<vk::CommandBuffer>>,
        thread: &mut ThreadState,
    ) -> VkResult<Vec<(usize, Begun)>> {
        let (mut allocations, mut looks) = (self.lock(), Vec::new());
        allocations.push(thread);
        for (index, batch) in batches.enumerate().filter(|(_, batch)| !batch.is_empty()) {
            let set = allocations.writes.of_batch(&batch);
            // SAFETY: by the caller's word.
            match unsafe { allocations.plan(queue, (index, set), thread) } {
                Ok(look) => looks.extend(look.map(|look| (index, look))),
                Err(error) => {
                    looks.iter().for_each(|(_, it)| {
                        allocations.looker.end_submission(it.number, Progress::Refused)
                    });
                    allocations.collect_unawaited(thread);
                    return Err(error);
                }
            }
            if !looks.is_empty() {
                allocations.looker.set_gatekeeper(self.start());
            }
        }
        if looks.iter().any(|(_, look)| look.gate.is_some()) {
            // The driver may not return from a later batch before the gate has opened for an earlier one.
            self.shared.wake(true);
        }
        Ok(looks)
    }

    pub fn end_submission(
        &self,
        looks: &[(usize, Begun)],
        progress: &[Progress],
        thread: &mut ThreadState,
    ) {
        if looks.is_empty() {
            return;
        }
        let mut allocations = self.lock();
        looks
            .iter()
            .zip(progress)
            .for_each(|((_, look), &it)| allocations.looker.end_submission(look.number, it));
        if progress.contains(&Progress::Refused) {
            allocations.collect_unawaited(thread);
        }
        let is_urgent = allocations.has_watcher || allocations.looker.is_gate_closed();
        drop(allocations);
        self.shared.wake(is_urgent);
    }

    /// For before a batch with these waits and signals goes to the driver.
    pub fn admit(&self, semaphores: [&[vk::Semaphore]; 2]) {
        _ = self.gated_signals.admit(semaphores, GATE_PATIENCE);
    }

    pub fn admit_call<C: Submit>(&self, args: Args<C>) {
        _ = self.gated_signals.admit_call(args, GATE_PATIENCE);
    }

    /// For the length of a wait and of the [`collect`](Self::collect) after it.
    pub fn waiter(&self) -> Waiter<'_> {
        self.shared.waiters.fetch_add(1, SeqCst);
        Waiter(&self.shared)
    }

    /// Hands the writes of all finished work to the host, after a wait or a poll.
    pub fn collect(&self, thread: &mut ThreadState) {
        self.shared.pace.lock().note_wait();
        self.lock().collect(thread);
    }

    /// The same when the application has seen something that a batch does before it ends.
    pub fn collect_after(&self, is_seen: impl Fn(&Signal) -> bool, thread: &mut ThreadState) {
        self.collect(thread);
        let oldest = self.lock().looker.oldest();
        for number in oldest {
            let mut allocations = self.lock();
            let Some(batch) =
                allocations.batches.get_mut(&number).filter(|it| it.signals.iter().any(&is_seen))
            else {
                continue;
            };
            let was_awaited = std::mem::replace(&mut batch.was_awaited, true);
            let marker = allocations.looker.marker(number).filter(|_| !was_awaited);
            drop(allocations);
            _ = marker.map(|marker| marker.wait(SIGNAL_PATIENCE));
            let mut allocations = self.lock();
            allocations.collect(thread);
            let spans = allocations.looker.spans_of(number);
            allocations.peek((number, &spans), false, thread);
        }
    }

    /// The same before the application gets a sync file, which it can wait for without any call.
    pub fn collect_in_advance(&self, thread: &mut ThreadState) {
        let _waiter = self.waiter();
        let writers = self.lock().looker.writers();
        if writers.wait(Readers::PATIENCE) == Ok(false) {
            self.lock().looker.give_up_on_all();
        }
        self.collect(thread);
    }

    /// For an image that the driver has written on the host.
    pub fn collect_host_copy(&self, image: vk::Image, thread: &mut ThreadState) {
        let mut allocations = self.lock();
        let set = allocations.writes.of_image(image);
        allocations.read_host_copy(&set, thread);
    }

    /// One that has read a frame of this swapchain before, and is done with that.
    pub fn take_frame_reader(
        &self,
        swapchain: vk::SwapchainKHR,
        family: u32,
        thread: &mut ThreadState,
    ) -> Option<FrameReader> {
        let mut frames = self.shared.frames.lock();
        frames.take_reader(swapchain, family).or_else(|| {
            if frames.has_backlog() {
                frames.collect(thread);
            }
            frames.take_reader(swapchain, family)
        })
    }

    /// For a reader whose copy has been submitted, once its presentation has been recorded.
    pub fn add_frame(&self, number: FrameNumber, swapchain: vk::SwapchainKHR, reader: FrameReader) {
        self.shared.frames.lock().add(number, swapchain, reader);
        self.start();
        self.shared.wake(false);
    }

    /// Before a swapchain is destroyed, whose images the device may still be copying.
    pub fn finish_frames(&self, swapchain: vk::SwapchainKHR, thread: &mut ThreadState) {
        self.shared.frames.lock().finish(Some(swapchain), FRAME_PATIENCE, thread);
    }

    /// Destroys the layer's own objects, before the device is destroyed.
    pub fn close(&self, thread: &mut ThreadState) {
        while !self.shared.process.is_inherited() && !self.shared.stop() {}
        self.shared.frames.lock().finish(None, FRAME_PATIENCE, thread);
        let Some(mut allocations) = self.shared.allocations.lock().take() else { return };
        allocations.collect(thread);
        if allocations.looker.close() {
            thread.note_device_lost(WAIT_FOR_FENCES);
        }
    }

    /// Returns whether the layer's thread runs.
    fn start(&self) -> bool {
        static AT_EXIT: Once = Once::new();
        self.started.call_once(|| {
            AT_EXIT.call_once(|| vkpin_system::process::at_exit(stop_all));
            let mut started = STARTED.lock();
            started.retain(|shared| shared.strong_count() > 0);
            started.push(Arc::downgrade(&self.shared));
        });
        self.shared.start()
    }
}

/// Records what has finished by now. The application's own exit handlers may still use the device.
extern "C" fn stop_all() {
    // In a forked child a lock may belong to a thread that does not exist there.
    let started = STARTED.try_lock_for(EXIT_PATIENCE).map(|started| started.clone());
    for shared in started.iter().flatten().filter_map(Weak::upgrade) {
        let finish = |thread: &mut ThreadState| {
            if let Some(Some(allocations)) =
                shared.allocations.try_lock_for(EXIT_PATIENCE).as_deref_mut()
            {
                allocations.collect(thread);
                allocations.looker.set_gatekeeper(false);
            }
            if let Some(mut frames) = shared.frames.try_lock_for(EXIT_PATIENCE) {
                frames.await_all(EXIT_PATIENCE, thread);
            }
        };
        if !shared.process.is_inherited() && shared.stop() {
            barrier((), || ThreadState::with(shared.process, finish));
        }
    }
}
