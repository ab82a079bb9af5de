//! The state and the history, on made-up records.

mod frames;
mod objects;
mod outputs;
mod properties;

use vkpin_format::Decoder;
use vkpin_state::{AddressedObject, History, State};
use vkpin_test_records::Recording;

/// Hands `look` the number of each call, and the state after it.
fn follow(recording: &Recording, look: impl FnMut(u64, &State)) -> State {
    follow_from(State::default(), recording, look)
}

fn follow_from(
    mut state: State,
    recording: &Recording,
    mut look: impl FnMut(u64, &State),
) -> State {
    let mut decoder = Decoder::new();
    for record in recording.records() {
        if let Some(call) = record.parse_call(&mut decoder).unwrap() {
            state.apply(record.number, &call);
            look(record.number, &state);
        }
    }
    state
}

fn history(recording: &Recording) -> Vec<AddressedObject> {
    History::of(&recording.trace()).flat_map(Result::unwrap).collect()
}
