//! What a pass remembers while it checks pointers.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use vkpin_driver::Origin;
use vkpin_format::{ObjectId, Trace};

use super::gpu_av::message::Skipped;
use super::gpu_av::selection;
use crate::hindsight::Owners;
use crate::holds::Holds;
use crate::report::AccessKind;

/// The driver's handles in a submission.
pub struct Work {
    pub queue: u64,
    pub command_buffers: Vec<u64>,
}

/// What the repeats of one fault have in common.
#[derive(PartialEq, Eq, Hash)]
pub enum Sameness {
    Buffer(AccessKind, ObjectId),
    /// Wild pointers are all over the place, so their shader's stage and pipeline stand for them. The flag is for null.
    Shader(Option<String>, Option<String>, bool),
}

#[derive(Default)]
pub struct PointerLog {
    /// The call of each submission so far.
    pub submissions: Vec<u64>,
    /// Those whose messages have not been collected, by their calls.
    pub unfinished: BTreeMap<u64, Work>,
    /// The first call since the last submission that freed memory.
    pub first_free: Option<u64>,
    /// The last call that took an address away from a buffer.
    pub last_ending: u64,
    /// The layer leaves out some shaders or commands.
    pub is_partial: bool,
    /// The devices that run no work.
    pub idle_devices: FxHashSet<ObjectId>,
    pub reported: FxHashSet<Sameness>,
    /// What ends while a submission is held. It is read at the first allocation.
    ended_under_work: OnceCell<FxHashSet<ObjectId>>,
    /// Read at the first instance.
    selects_shaders: OnceCell<bool>,
    /// Read at the first fault.
    pub owners: OnceCell<Owners>,
}

impl PointerLog {
    /// Whether the layer must be kept out of the trace's ray tracing pipelines.
    pub fn selects_shaders(&self, trace: &Trace) -> bool {
        *self.selects_shaders.get_or_init(|| selection::is_needed(trace))
    }

    /// Limits how the looks reach an allocation. Their own buffer spans all of it, so it must have no address, or any
    /// pointer into the allocation would pass. But a look that reaches it otherwise puts off its freeing, and with that
    /// the reuse of its address. So one that is freed under a waiting look gets no such buffer, and the host reads it.
    pub fn restrict(&self, trace: &Trace, memory: ObjectId, origin: &mut Origin) {
        let ended = self.ended_under_work.get_or_init(|| Holds::new(trace).all_ended());
        origin.has_address = false;
        origin.is_dedicated |= ended.contains(&memory);
    }

    /// Whether `finished` made the access. One call can release several submissions, whose messages then mingle.
    pub fn is_from(&self, skipped: &Skipped, finished: &Work) -> bool {
        let likeness = |work: &Work| {
            let has_commands =
                skipped.command_buffer.is_some_and(|it| work.command_buffers.contains(&it));
            (skipped.queue == Some(work.queue), has_commands)
        };
        self.unfinished.values().all(|other| likeness(other) <= likeness(finished))
    }

    pub fn last_submission_before(&self, call: u64) -> u64 {
        self.submissions.partition_point(|&it| it < call) as u64
    }
}
