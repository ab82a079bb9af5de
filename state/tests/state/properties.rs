//! What holds for any sequence of calls.

use std::collections::{BTreeMap, BTreeSet};

use vkpin_state::Life;
use vkpin_test_records::{DEVICE, Recording};

use crate::{follow, history};

fn correct(seed: u64) -> Recording {
    let mut recording = Recording::default();
    recording.add_random_calls(seed, 300);
    recording
}

/// Calls on a few ids, whatever their types and whether or not they are alive.
fn senseless(seed: u64) -> Recording {
    let (mut recording, mut random) = (Recording::default(), fastrand::Rng::with_seed(seed));
    for _ in 0..300 {
        let [a, b, c] = [(); 3].map(|()| random.u64(1..10));
        let size = [0, 256, u64::MAX][random.usize(..3)];
        recording.device = if random.u8(..8) == 0 { c } else { DEVICE };
        match random.u8(..15) {
            0 => recording.allocate(a, size),
            1 => recording.free(a),
            2 => recording.create_buffer(a, size),
            3 => recording.destroy_buffer(a),
            4 => recording.bind(a, b, size),
            5 => recording.buffer_address(a, size),
            6 => recording.create_acceleration_structure(a, b, [size, size]),
            7 => recording.create_command_pool(a),
            8 => recording.allocate_command_buffers(a, &[b, c]),
            9 => recording.free_command_buffers(a, &[b, c]),
            10 => recording.destroy_command_pool(a),
            11 => recording.create_device(a),
            12 => recording.destroy_device(),
            13 => recording.destroy_instance(),
            _ => recording.name_buffer(a, c"name"),
        };
    }
    recording
}

#[test]
fn no_two_objects_share_an_index_even_in_a_senseless_trace() {
    for seed in 0..40 {
        for recording in [correct(seed), senseless(seed)] {
            follow(&recording, |number, state| {
                let all: Vec<_> = state.objects().chain(state.ended()).map(|it| it.index).collect();
                assert_eq!(
                    BTreeSet::from_iter(&all).len(),
                    all.len(),
                    "seed {seed}, call {number}"
                );
            });
        }
    }
}

#[test]
fn indices_follow_the_live_objects_and_not_the_length_of_the_trace() {
    for seed in 0..40 {
        let mut most_alive = 0;
        follow(&correct(seed), |_, state| {
            most_alive = most_alive.max(state.objects().count());
            assert!(state.objects().all(|it| (it.index as usize) < most_alive), "seed {seed}");
        });
    }
}

#[test]
fn each_object_ends_once_and_its_parent_outlives_it() {
    for seed in 0..40 {
        let (mut recording, mut alive) = (correct(seed), BTreeSet::new());
        recording.destroy_instance();
        follow(&recording, |number, state| {
            assert!(state.ended().all(|it| alive.remove(&it.id)), "seed {seed}");
            alive.extend(state.objects().filter(|it| it.created == number).map(|it| it.id));
            assert_eq!(alive, state.objects().map(|it| it.id).collect(), "seed {seed}");
            assert!(state.objects().filter_map(|it| it.parent).all(|id| alive.contains(&id)));
        });
        assert!(alive.is_empty(), "seed {seed}");
    }
}

#[test]
fn the_history_agrees_with_the_state_at_each_moment() {
    for seed in 0..20 {
        let recording = correct(seed);
        let history = history(&recording);
        assert!(!history.is_empty() && history.is_sorted_by_key(|it| it.created), "seed {seed}");
        let by_id: BTreeMap<_, _> = history.iter().map(|it| (it.id, it)).collect();
        follow(&recording, |number, state| {
            for object in &history {
                let is_live = (state.get(object.id))
                    .is_some_and(|it| it.binding.is_none() || it.has_memory());
                assert_eq!(object.life_at(Some(number)) == Life::Live, is_live, "seed {seed}");
            }
            assert!(state.objects().all(|it| it.address.is_none() || by_id.contains_key(&it.id)));
        });
        for object in history {
            assert_eq!(object.address.0, (object.memory.unwrap().0 << 32) + object.offset.unwrap());
        }
    }
}

#[test]
fn a_long_history_comes_in_batches_that_lose_nothing() {
    let mut recording = Recording::default();
    recording.allocate(9, 4096);
    for id in 10..40_010 {
        recording.create_buffer(id, 16);
        recording.bind(id, 9, 0);
        recording.buffer_address(id, 0x1000);
        recording.destroy_buffer(id);
    }
    let batches: Vec<_> =
        vkpin_state::History::of(&recording.trace()).map(Result::unwrap).collect();
    assert!(batches.len() > 1);
    assert!(batches.iter().flatten().map(|it| it.id.0).eq(10..40_010));
}
