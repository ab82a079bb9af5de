//! The layer's thread for one device. It opens the gate, digests frames, and serves an application that
//! watches memory and calls nothing.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::sync::{Arc, OnceLock};
use std::thread::Thread;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use vkpin_driver::{Marker, Span};
use vkpin_format::LookNumber;
use vkpin_layer::barrier;
use vkpin_system::thread::spawn_without_signals;

use super::allocations::Allocations;
use super::frames::Frames;
use super::pace::Pace;
use crate::process::Process;
use crate::thread::ThreadState;

/// While there is work, the thread looks in this often. Waking it for each submission would cost more.
const NAP: Duration = Duration::from_micros(400);
/// After so many naps with nothing to do, it sleeps until it is woken.
const IDLE_NAPS: u32 = 50;
const LONGEST_WAIT: Duration = Duration::from_millis(1);
/// A submission can block until the application has acted on what an earlier batch wrote.
const SUBMISSION_PATIENCE: Duration = Duration::from_millis(20);
/// A peek reads what is slow to read only once a batch has been stuck for so long.
const SLOW_PEEK_DELAY: Duration = Duration::from_millis(100);

/// What the application's threads and the layer's have in common.
pub struct Shared {
    pub process: &'static Process,
    /// `None` once the device is being destroyed.
    pub allocations: Mutex<Option<Allocations>>,
    pub frames: Mutex<Frames>,
    pub pace: Mutex<Pace>,
    /// How many of the application's threads are in a wait, and so about to collect.
    pub waiters: AtomicU32,
    thread: OnceLock<Option<Thread>>,
    is_asleep: AtomicBool,
    is_stopped: AtomicBool,
    /// Held while the thread may call the driver.
    turn: Mutex<()>,
}

impl Shared {
    pub fn new(process: &'static Process, allocations: Allocations) -> Arc<Self> {
        let (frames, pace, waiters, thread, is_asleep, is_stopped, turn) = Default::default();
        let allocations = Mutex::new(Some(allocations));
        Arc::new(Self {
            process,
            allocations,
            frames,
            pace,
            waiters,
            thread,
            is_asleep,
            is_stopped,
            turn,
        })
    }

    /// Starts the thread unless it has been, and returns whether it runs.
    pub fn start(self: &Arc<Self>) -> bool {
        let thread = self.thread.get_or_init(|| {
            let courier = Courier::new(Arc::clone(self));
            spawn_without_signals("vkpin-memory", move || courier.run()).ok()
        });
        thread.is_some() && !self.is_stopped.load(SeqCst) && !self.process.is_inherited()
    }

    /// For when there is new work. Unless that `is_urgent`, a napping thread is left to find it.
    pub fn wake(&self, is_urgent: bool) {
        if let Some(Some(thread)) =
            self.thread.get().filter(|_| is_urgent || self.is_asleep.load(SeqCst))
        {
            thread.unpark();
        }
    }

    /// Once this returns true, the thread calls the driver no more.
    pub fn stop(&self) -> bool {
        self.is_stopped.store(true, SeqCst);
        self.wake(true);
        self.turn.try_lock_for(Duration::from_secs(2)).is_some()
    }
}

/// What the thread does until its next turn.
enum Rest {
    Idle,
    Nap,
    Until(Marker),
    None,
}

struct Courier {
    shared: Arc<Shared>,
    /// The oldest look that has finished, and since when it is known to have.
    finished: Option<(LookNumber, Instant)>,
    /// The same for one whose batch may be waiting for the host.
    stuck: Option<(LookNumber, Instant)>,
    next_peek: Instant,
}

/// For how long `number` has been in `since`.
fn age(since: &mut Option<(LookNumber, Instant)>, number: LookNumber) -> Duration {
    since.take_if(|it| it.0 != number);
    since.get_or_insert_with(|| (number, Instant::now())).1.elapsed()
}

impl Courier {
    fn new(shared: Arc<Shared>) -> Self {
        Self { shared, finished: None, stuck: None, next_peek: Instant::now() }
    }

    fn run(mut self) {
        let (shared, mut idle_naps) = (Arc::clone(&self.shared), 0);
        loop {
            shared.is_asleep.store(idle_naps >= IDLE_NAPS, SeqCst);
            let turn = shared.turn.lock();
            if shared.is_stopped.load(SeqCst) {
                return;
            }
            let Some(rest) = barrier(None, || {
                ThreadState::with(shared.process, |thread| self.take_turn(thread))
            }) else {
                shared.is_stopped.store(true, SeqCst);
                return shared
                    .allocations
                    .lock()
                    .iter_mut()
                    .for_each(|it| it.looker.set_gatekeeper(false));
            };
            idle_naps = if matches!(rest, Rest::Idle) { idle_naps + 1 } else { 0 };
            match rest {
                Rest::Until(marker) => _ = marker.wait(LONGEST_WAIT),
                Rest::None => {}
                Rest::Idle | Rest::Nap => {
                    drop(turn);
                    if idle_naps > IDLE_NAPS {
                        std::thread::park()
                    } else {
                        std::thread::park_timeout(NAP)
                    }
                }
            }
        }
    }

    fn take_turn(&mut self, thread: &mut ThreadState) -> Option<Rest> {
        let shared = Arc::clone(&self.shared);
        let rest = self.serve(shared.allocations.lock().as_mut()?, thread);
        let mut frames = shared.frames.lock();
        frames.collect(thread);
        Some(match rest {
            Rest::Idle => frames.oldest().map_or(Rest::Idle, Rest::Until),
            rest => rest,
        })
    }

    fn serve(&mut self, allocations: &mut Allocations, thread: &mut ThreadState) -> Rest {
        if allocations.looker.is_gate_closed() {
            allocations.looker.take_finished();
        }
        let has_waiters = self.shared.waiters.load(SeqCst) > 0;
        let finished = allocations.looker.next_finished();
        if let Some(number) = finished {
            let grace =
                self.shared.pace.lock().grace().max(if has_waiters { NAP } else { Duration::ZERO });
            // The record of a submission that fails is written again, and must come before its results.
            let has_returned = !allocations.looker.is_submitting();
            if age(&mut self.finished, number)
                >= if has_returned { grace } else { grace.max(SUBMISSION_PATIENCE) }
            {
                let changes = allocations.merge_finished(true, thread);
                let was_wanted = allocations.publish(&changes, true);
                was_wanted.into_iter().for_each(|it| self.shared.pace.lock().note_shown(it));
                return Rest::None;
            }
        } else {
            self.peek_if_stuck(allocations, thread);
        }
        let looker = &allocations.looker;
        let oldest =
            looker.oldest().first().copied().filter(|_| finished.is_none() && !has_waiters);
        match looker.next_at_gate().or(oldest).and_then(|number| looker.marker(number)) {
            Some(marker) => Rest::Until(marker),
            None if looker.has_pending() => Rest::Nap,
            None => Rest::Idle,
        }
    }

    /// A batch may write a flag and then wait for an event, which the application sets when it has seen the flag.
    fn peek_if_stuck(&mut self, allocations: &mut Allocations, thread: &mut ThreadState) {
        let waits_for_host =
            |number: &_| allocations.batches.get(number).is_some_and(|it| it.waits_for_host);
        let waiting =
            Vec::from_iter(allocations.looker.oldest().into_iter().filter(waits_for_host));
        let Some(&oldest) = waiting.first() else { return };
        let (stuck_for, began) = (age(&mut self.stuck, oldest), Instant::now());
        if stuck_for < NAP || began < self.next_peek {
            return;
        }
        for number in waiting {
            let is_due =
                |&span: &Span| stuck_for >= SLOW_PEEK_DELAY || allocations.is_cheap_to_read(span);
            let spans = allocations.looker.spans_of(number).iter().filter(is_due).collect();
            allocations.peek((number, &spans), true, thread);
        }
        // The application's threads must get at the lock too.
        self.next_peek = Instant::now() + 4 * began.elapsed();
    }
}
