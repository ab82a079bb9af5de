//! A thread's end of the journal. Appending takes no lock.

use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, Release, SeqCst};

use vkpin_format::{CommandId, Tag};

use crate::recording::{OWNER_SLOTS, Recording};
use crate::ring::{CAPACITY, Ring, footprint};

/// The drainer is woken each time that so many bytes have been added. No larger entry enters a ring.
const BATCH: u64 = CAPACITY / 4;

/// Which records of other threads a record must stay in order with.
#[derive(Clone, Copy)]
pub enum Order {
    /// All of them. The call has returned.
    Global,
    /// All of them. The call has yet to be made, so the record may be [retracted](RingWriter::retract).
    Unreturned,
    /// Global records, and those of the command buffer with this handle.
    InCommandBuffer(u64),
}

/// Appends one thread's records to a [`Recording`]. It is the only writer of its ring.
pub struct RingWriter {
    recording: Arc<Recording>,
    ring: Arc<Ring>,
    head: u64,
    /// The space from the head up to here is free and does not wrap around.
    clear_until: u64,
    /// Where the last entry begins.
    last_start: u64,
}

impl Recording {
    /// A writer for the calling thread; `None` once recording has stopped.
    pub fn ring_writer(self: &Arc<Self>) -> Option<RingWriter> {
        let ring = self.take_ring()?;
        let (recording, head) = (Arc::clone(self), ring.head());
        Some(RingWriter { recording, ring, head, clear_until: head, last_start: head })
    }
}

impl RingWriter {
    /// Notes the command that the thread is in, in case the process dies there.
    #[inline(always)]
    pub fn enter(&self, command: CommandId) {
        self.ring.control().in_flight.store(command.number(), Relaxed);
    }

    /// Notes that the command has returned. Its record can no longer be retracted.
    #[inline(always)]
    pub fn leave(&self) {
        let control = self.ring.control();
        control.in_flight.store(0, Relaxed);
        control.unreturned.store(0, Release);
    }

    /// Appends a record, unless recording has stopped.
    #[inline(always)]
    pub fn push(&mut self, tag: Tag, body: &[u8], order: Order) {
        if !matches!(order, Order::InCommandBuffer(_)) {
            self.recording.watch_for_work(tag);
        }
        let size = footprint(body.len());
        if self.recording.is_closed()
            || (self.head + size > self.clear_until && !self.make_room(tag, body))
        {
            return;
        }
        (self.last_start, self.head) = (self.head, self.head + size);
        // SAFETY: this is the ring's only writer, the entry ends before `clear_until`, and it is whole
        // when the head passes it.
        unsafe {
            self.ring.write(self.last_start, self.key(order), tag, body);
            if matches!(order, Order::Unreturned) {
                self.ring.control().unreturned.store(self.head, Release);
            }
            self.ring.set_head(self.head);
        }
    }

    /// Removes an [`Order::Unreturned`] record whose call then failed. False if it is in the trace already.
    pub fn retract(&mut self) -> bool {
        let control = self.ring.control();
        self.recording.while_not_draining(|| {
            // A record that was too large for the ring has left no mark, even in an empty one.
            let is_in_ring = control.unreturned.swap(0, SeqCst) == self.head.max(1)
                && self.ring.tail() <= self.last_start;
            if is_in_ring {
                self.head = self.last_start;
                // SAFETY: this is the only writer, no drain is reading, and the tail is not beyond it.
                unsafe { self.ring.set_head(self.head) };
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
        let free_until = || self.ring.tail() + CAPACITY;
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
            // SAFETY: this is the ring's only writer, and the room up to the end is free.
            unsafe { self.ring.fill_to_end(self.head) };
        }
        self.clear_until =
            (start + BATCH).min(free_until()).min((start + 1).next_multiple_of(CAPACITY));
        self.head = start;
        true
    }
}

impl Drop for RingWriter {
    fn drop(&mut self) {
        self.leave();
        // SAFETY: the ring was taken for this writer, which ends here.
        unsafe { self.recording.return_ring(Arc::clone(&self.ring)) };
    }
}
