//! A thread's end of the journal. Appending takes no lock.

use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release, SeqCst};

use super::recording::{OWNER_SLOTS, Recording};
use super::ring::{CAPACITY, Ring, footprint};
use crate::{CommandId, Tag};

/// The drainer is woken each time that so many bytes have been added. No larger entry enters a ring.
const BATCH: u64 = CAPACITY / 4;

/// What a record must be in order with.
///
/// A record that draws ticket `t` has key `2t`. One that only reads the last ticket has key `2t + 1`,
/// so threads that fill different command buffers write to no shared memory.
#[derive(Clone, Copy)]
pub enum Order {
    /// Everything.
    Global,
    /// Everything, and it is written before the call is made, because other threads may see its
    /// effect before it returns.
    Unreturned,
    /// Global records, and those of the command buffer with this handle.
    InCommandBuffer(u64),
}

pub struct Lane {
    recording: Arc<Recording>,
    ring: Arc<Ring>,
    head: u64,
    /// The head may go up to here with no further thought.
    clear_until: u64,
    last_start: u64,
}

impl Lane {
    pub(super) fn new(recording: Arc<Recording>, ring: Arc<Ring>) -> Self {
        let head = ring.control().head.load(Acquire);
        Self { recording, ring, head, clear_until: head, last_start: head }
    }

    /// Notes the command that the thread is in, in case the process dies there.
    #[inline(always)]
    pub fn enter(&self, command: CommandId) {
        self.ring.control().in_flight.store(command.number(), Relaxed);
    }

    #[inline(always)]
    pub fn leave(&self) {
        let control = self.ring.control();
        control.in_flight.store(0, Relaxed);
        control.unreturned.store(0, Release);
    }

    #[inline(always)]
    pub fn push(&mut self, tag: Tag, body: &[u8], order: Order) {
        let size = footprint(body.len());
        if self.recording.is_closed()
            || (self.head + size > self.clear_until && !self.make_room(tag, body))
        {
            return;
        }
        // SAFETY: a lane is its ring's only writer, and `clear_until` is within both bounds.
        unsafe { self.ring.write(self.head, self.key(order), tag, body) };
        (self.last_start, self.head) = (self.head, self.head + size);
        let control = self.ring.control();
        if matches!(order, Order::Unreturned) {
            control.unreturned.store(self.head, Release);
        }
        control.head.store(self.head, Release);
    }

    /// Takes back an [`Order::Unreturned`] record whose call then failed. False if it is in the trace already.
    pub fn retract(&mut self) -> bool {
        let control = self.ring.control();
        self.recording.while_not_draining(|| {
            // A record that was too large for the ring has left no mark, even in an empty one.
            let is_in_ring = control.unreturned.swap(0, SeqCst) == self.head.max(1)
                && control.tail.0.load(Acquire) <= self.last_start;
            if is_in_ring {
                self.head = self.last_start;
                control.head.store(self.head, Release);
            }
            is_in_ring
        })
    }

    #[inline(always)]
    fn key(&self, order: Order) -> u64 {
        let tickets = &self.recording.tickets.0;
        if let Order::InCommandBuffer(handle) = order {
            let slot = handle.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - OWNER_SLOTS.ilog2());
            let (owner, me) =
                (&self.recording.owners[slot as usize].0, Arc::as_ptr(&self.ring).addr());
            // In this order, so that a thread that took the slot over holds a later ticket than this.
            let last = tickets.load(SeqCst);
            if owner.load(SeqCst) == me {
                return last * 2 + 1;
            }
            owner.store(me, SeqCst);
        }
        (tickets.fetch_add(1, SeqCst) + 1) * 2
    }

    /// Returns whether the record is still to be written, and then there is room for it at the head.
    #[cold]
    fn make_room(&mut self, tag: Tag, body: &[u8]) -> bool {
        let size = footprint(body.len());
        if size > BATCH {
            self.recording.drain(Some((tag, body)));
            return false;
        }
        let to_end = CAPACITY - self.head % CAPACITY;
        let start = if size > to_end { self.head + to_end } else { self.head };
        let free_until = || self.ring.control().tail.0.load(Acquire) + CAPACITY;
        if start + size > free_until() {
            // The drainer may be about to make room, which saves doing its next batch here.
            self.recording.while_not_draining(|| ());
        }
        while start + size > free_until() {
            self.recording.drain(None);
            if self.recording.is_closed() {
                return false;
            }
        }
        if self.head + size + CAPACITY >= free_until() + BATCH {
            self.recording.wake_drainer();
        }
        if start != self.head {
            // SAFETY: a lane is its ring's only writer, and the room up to the end is free.
            unsafe { self.ring.fill_to_end(self.head) };
        }
        self.clear_until =
            (start + BATCH).min(free_until()).min((start + 1).next_multiple_of(CAPACITY));
        self.head = start;
        true
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        self.leave();
        self.recording.release(Arc::clone(&self.ring));
    }
}
