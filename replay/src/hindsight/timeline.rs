//! A trace's submissions in order, with their labels.

use ash::vk::ObjectType;
use vkpin_format::{Decoder, Records, Trace};
use vkpin_state::{State, frames_ended_by, has_effect, is_submission};

use super::command_buffers::CommandBuffers;

/// One submission.
pub struct Moment {
    /// Counting from 1.
    pub submission: u64,
    /// The number of its record.
    pub call: u64,
    /// The frame in which it begins, counting from 1. A presentation or a frame boundary ends a frame.
    pub frame: u64,
    /// As a [`Mismatch`](crate::Mismatch) has them.
    pub labels: Vec<String>,
}

/// Damage just ends it.
pub struct Timeline {
    records: Records,
    decoder: Decoder,
    state: State,
    command_buffers: CommandBuffers,
    submissions: u64,
    frames: u64,
}

impl Timeline {
    /// From the first submission on.
    pub fn of(trace: &Trace) -> Self {
        let (state, command_buffers) = (State::with_room_for_names(0), CommandBuffers::default());
        let (records, decoder) = (trace.records(), Decoder::new());
        Self { records, decoder, state, command_buffers, submissions: 0, frames: 0 }
    }
}

impl Iterator for Timeline {
    type Item = Moment;

    fn next(&mut self) -> Option<Moment> {
        loop {
            let record = self.records.read().ok()??;
            let call = record.parse_call(&mut self.decoder).ok()?;
            let Some(call) = call.filter(has_effect) else { continue };
            self.state.apply(record.number, &call);
            self.command_buffers.follow(&call, &self.state, |_| false);
            let frame = self.frames + 1;
            self.frames += frames_ended_by(&call);
            if is_submission(call.command()) {
                self.submissions += 1;
                let queue = call.objects_of_type(ObjectType::QUEUE).next();
                let commands = self.command_buffers.submitted_by(&call);
                let labels = self.command_buffers.labels_of(queue, &commands);
                let submission = self.submissions;
                return Some(Moment { submission, call: record.number, frame, labels });
            }
        }
    }
}
