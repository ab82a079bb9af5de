//! Finds a host write to bytes that unfinished work is taken to read: those that the host wrote just before
//! submitting it, and those that it copies from. A ring buffer's next slot is neither.

use std::ops::Range;

use rangemap::RangeMap;
use vkpin_format::{HostWrite, ObjectId};
use vkpin_state::State;

use super::in_flight::{InFlight, Submission};

/// Beyond this, what is known is forgotten.
const MOST_RANGES: usize = 1 << 18;
/// Naming a race takes a look at every object.
const MOST_NAMED: u32 = 64;

/// An allocation and an offset in it, as one number.
type Place = u128;

fn places(memory: ObjectId, offsets: Range<u64>) -> Option<Range<Place>> {
    let place = |offset| u128::from(memory.0) << 64 | u128::from(offset);
    (!offsets.is_empty()).then(|| place(offsets.start)..place(offsets.end))
}

#[derive(Default)]
pub struct Races {
    /// The submission that reads each range, which may be the next one.
    readers: RangeMap<Place, u64>,
    named: u32,
    /// The latest.
    pub cause: Option<String>,
}

impl Races {
    pub fn submitted(&mut self, submission: &Submission, state: &State) {
        for (buffer, range) in submission.commands.iter().flat_map(|it| &it.sources) {
            let Some(binding) = state.get(*buffer).and_then(|it| it.binding.as_ref()) else {
                continue;
            };
            let [start, end] = [range.start, range.end].map(|it| it.saturating_add(binding.offset));
            places(binding.memory, start..end)
                .into_iter()
                .for_each(|it| self.insert(it, submission.number));
        }
    }

    pub fn host_write(
        &mut self,
        number: u64,
        write: HostWrite,
        in_flight: &InFlight,
        state: &State,
    ) {
        let mut race = None;
        for (offset, bytes) in write.runs() {
            let Some(run) = places(write.memory, offset..offset.saturating_add(bytes.len() as u64))
            else {
                continue;
            };
            race = race.or_else(|| {
                let (read, &reader) = self
                    .readers
                    .overlapping(&run)
                    .find(|&(_, &it)| in_flight.may_be_running(it))?;
                Some((read.start.max(run.start) as u64, reader))
            });
            self.insert(run, in_flight.submitted() + 1);
        }
        if let Some((offset, submission)) = race.filter(|_| self.named < MOST_NAMED) {
            self.named += 1;
            let written = describe(state, write.memory, offset);
            self.cause = Some(format!(
                "the host wrote {written} at call {number}, while submission {submission} had not been waited for; \
                 the application races with the device"
            ));
        }
    }

    fn insert(&mut self, range: Range<Place>, reader: u64) {
        if self.readers.len() >= MOST_RANGES {
            self.readers.clear();
        }
        self.readers.insert(range, reader);
    }
}

/// The buffer that lies at this place, or else the memory.
fn describe(state: &State, memory: ObjectId, offset: u64) -> String {
    let object = state.object_at(memory, offset);
    object.map_or_else(|| format!("memory {memory}"), ToString::to_string)
}
