//! What each of the application's threads needs in order to record without a lock.

use std::cell::Cell;

use vkpin_format::{CommandId, DeviceLost, Event, Fact, Findings, Notice, ObjectId, Tag};
use vkpin_journal::{Order, RingWriter};
use vkpin_log::warn;
use vkpin_state::Key;

use crate::handles::Cache;
use crate::process::Process;
use crate::write_sets::LogCache;

/// A larger buffer is given back after use.
const KEPT_BODY_BYTES: usize = 1 << 20;

pub struct ThreadState {
    pub process: &'static Process,
    ring: Option<RingWriter>,
    /// The record being built.
    pub body: Vec<u8>,
    pub cache: Cache,
    pub logs: LogCache,
    /// The objects that the last recorded call returned or destroyed.
    pub changed: Vec<(Key, ObjectId)>,
    /// Empty, and kept for its capacity.
    pub spare_facts: Vec<Fact>,
}

thread_local!(static PARKED: Cell<Option<Box<ThreadState>>> = const { Cell::new(None) });

impl ThreadState {
    /// Runs `action` with this thread's state. A call from within a callback, or from a thread that is
    /// being torn down, gets a state of its own.
    #[inline(always)]
    pub fn with<T>(process: &'static Process, action: impl FnOnce(&mut Self) -> T) -> T {
        let parked = PARKED.try_with(Cell::take).ok().flatten();
        let mut state = parked
            .filter(|state| std::ptr::eq(state.process, process))
            .unwrap_or_else(|| Self::new(process));
        let outcome = action(&mut state);
        _ = PARKED.try_with(|parked| parked.set(Some(state)));
        outcome
    }

    #[cold]
    fn new(process: &'static Process) -> Box<Self> {
        Box::new(Self {
            process,
            ring: None,
            body: Vec::new(),
            cache: Cache::default(),
            logs: LogCache::default(),
            changed: Vec::new(),
            spare_facts: Vec::new(),
        })
    }

    /// `None` before the trace begins, after a failure to begin it, and in a forked child.
    #[inline(always)]
    pub fn ring_writer(&mut self) -> Option<&mut RingWriter> {
        if self.process.is_inherited() {
            return None;
        }
        if self.ring.is_none() {
            self.ring = self.process.recording()?.ring_writer();
        }
        self.ring.as_mut()
    }

    /// Notes the command that the thread is in, in case the process dies there.
    #[inline(always)]
    pub fn enter(&mut self, command: CommandId) {
        self.ring_writer().into_iter().for_each(|ring| ring.enter(command));
    }

    /// Unless the layer `has_finished` its part of the call, recording stops.
    #[inline(always)]
    pub fn leave(&mut self, has_finished: bool) {
        if !has_finished {
            self.process.stop("an internal error");
        }
        self.ring.iter().filter(|_| !self.process.is_inherited()).for_each(RingWriter::leave);
    }

    /// Appends [`body`](Self::body) to the trace.
    #[inline(always)]
    pub fn commit(&mut self, tag: Tag, order: Order) {
        match &mut self.ring {
            Some(ring) if !self.process.is_inherited() => ring.push(tag, &self.body, order),
            _ => self.commit_without_ring(tag, order),
        }
        self.body.clear();
        if self.body.capacity() > KEPT_BODY_BYTES {
            self.body = Vec::new();
        }
    }

    /// The same for an encoded call, with what the encoder found.
    #[inline(always)]
    pub fn commit_call(&mut self, command: CommandId, findings: Findings, order: Order) {
        log::trace!("{}", command.name());
        if findings.is_invalid {
            Fact::Invalid.encode(&mut self.body);
        }
        self.commit(command.into(), order);
        if let Some(structure_type) = findings.unknown_structure {
            self.remark_on_structure(command, structure_type);
        }
    }

    #[cold]
    fn remark_on_structure(&mut self, command: CommandId, structure_type: i32) {
        self.remark(format!(
            "{} had a structure of the unknown type {structure_type} in a pNext chain; the driver got it, but the trace lacks it",
            command.name()
        ));
    }

    #[cold]
    fn commit_without_ring(&mut self, tag: Tag, order: Order) {
        if !self.process.keep_early(tag, &self.body) && self.ring_writer().is_some() {
            self.commit(tag, order);
        }
    }

    pub fn record<E: Event>(&mut self, event: &E) {
        event.encode(&mut self.body);
        self.commit(E::TAG, Order::Global);
    }

    /// Records that `command` has returned `VK_ERROR_DEVICE_LOST`, if it is the first to do so.
    #[cold]
    pub fn note_device_lost(&mut self, command: CommandId) {
        if self.process.is_new_remark(Tag::DEVICE_LOST.name()) {
            let remark = format!(
                "the device was lost during the recording: {} returned VK_ERROR_DEVICE_LOST",
                command.name()
            );
            warn(&remark);
            self.record(&DeviceLost { reported_by: command.number() });
            self.remark(remark);
        }
    }

    /// Tells the trace's readers of something that it lacks, once.
    #[cold]
    pub fn remark(&mut self, remark: String) {
        if self.process.is_new_remark(&remark) {
            log::debug!("{remark}");
            self.record(&Notice::Remark(remark));
        }
    }
}

impl Drop for ThreadState {
    fn drop(&mut self) {
        if self.process.is_inherited() {
            // The ring is still in use by the parent's thread.
            std::mem::forget(self.ring.take());
        }
    }
}
