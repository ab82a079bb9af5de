use std::collections::BTreeSet;

use vkpin_format::command::*;
use vkpin_format::{CommandId, Decoder, ObjectId};
use vkpin_state::{State, is_submission};
use vkpin_test_records::Recording;
use vkpin_vulkan::schema::{Item, Level, Replay, Role};

use super::ledger::Effect;
use super::*;
use crate::progress::Progress;
use crate::task::{Excerpt, Unit};

const QUEUES: [u64; 2] = [10, 11];
const TIMELINE: u64 = 20;

/// The calls of the submissions that the cut of a range has.
fn submissions_in(recording: &Recording, first: u64, last: u64) -> Vec<u64> {
    let range = Excerpt { unit: Unit::Submissions, first, last };
    let bounds = bounds::find(&recording.trace(), range, &Progress::default()).unwrap();
    let own = recording
        .records()
        .filter(|it| bounds.has(it) && it.tag.command().is_some_and(is_submission));
    let own = Vec::from_iter(own.map(|it| it.number));
    assert_eq!(own.len() as u64, bounds.cut.submissions);
    own
}

#[test]
fn a_program_that_always_submits_ahead_is_cut_exactly() {
    let (mut it, mut calls) = (Recording::default(), Vec::new());
    it.timeline(TIMELINE, 0);
    for frame in 1..=12 {
        calls.extend((frame <= 10).then(|| it.submit(QUEUES[0], &[], [&[(TIMELINE, frame)], &[]])));
        (frame > 2).then(|| it.signal(TIMELINE, frame - 2));
    }
    for (first, last) in [(1, 1), (4, 4), (4, 8), (9, 10)] {
        assert_eq!(submissions_in(&it, first, last), calls[first as usize - 1..last as usize]);
    }
}

#[test]
fn a_cut_cannot_divide_what_one_call_releases_or_what_has_begun() {
    let mut it = Recording::default();
    it.timeline(TIMELINE, 0);
    let free = it.submit(QUEUES[0], &[], [&[], &[]]);
    let held = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
    let releasing = it.submit(QUEUES[1], &[], [&[], &[(TIMELINE, 1)]]);
    it.wait_for_event(30, 31);
    let begun = it.submit(QUEUES[0], &[30], [&[], &[]]);
    let beside = it.submit(QUEUES[1], &[], [&[], &[]]);
    it.set_event(31);
    let cuts = [1, 2, 3, 4, 5].map(|number| submissions_in(&it, number, number));
    assert_eq!(
        cuts,
        [&[free][..], &[held, releasing], &[held, releasing], &[begun, beside], &[begun, beside]]
    );
}

fn prologue_of(recording: &Recording) -> (Vec<kept::Kept>, State) {
    let (mut ledger, mut state, mut decoder) =
        (Ledger::default(), State::default(), Decoder::new());
    for raw in recording.records() {
        if let Some(call) = raw.parse_call(&mut decoder).unwrap() {
            state.apply(raw.number, &call);
            ledger.follow(raw.number, &call, &state);
        }
    }
    (ledger.prologue(&state, &Default::default()), state)
}

#[test]
fn a_prologue_makes_the_living_objects_and_no_dead_one_that_they_can_do_without() {
    for seed in 1..=5 {
        let mut recording = Recording::default();
        recording.add_random_calls(seed, 5000);
        let ((prologue, whole), mut cut, mut decoder) =
            (prologue_of(&recording), State::default(), Decoder::new());
        let mut dead = BTreeSet::new();
        for kept in &prologue {
            cut.apply(kept.number, &kept.decode(&mut decoder).unwrap());
            dead.extend(cut.ended().map(|it| it.id));
        }
        let described = |state: &State| {
            let each = state.objects().map(|it| {
                format!(
                    "{it} {:?} {:?}",
                    it.addresses(),
                    it.binding.as_ref().map(|it| (it.memory, it.offset, it.freed()))
                )
            });
            BTreeSet::from_iter(each)
        };
        assert_eq!(described(&cut), described(&whole));
        let bindings = whole.objects().filter_map(|it| it.binding.as_ref());
        let needed = BTreeSet::<ObjectId>::from_iter(
            bindings.filter(|it| it.freed().is_some()).map(|it| it.memory),
        );
        assert!(!needed.is_empty() && dead == needed, "seed {seed}");
    }
}

/// A new command that changes an object must be given to the ledger, or be listed here.
#[test]
fn each_command_that_a_replay_makes_is_kept_or_leaves_nothing_for_the_ledger() {
    let elsewhere = [
        // Narrowed, or followed by a part of the ledger.
        &[
            BIND_BUFFER_MEMORY2,
            BIND_IMAGE_MEMORY2,
            UPDATE_DESCRIPTOR_SETS,
            BEGIN_COMMAND_BUFFER,
            END_COMMAND_BUFFER,
        ][..],
        &[
            GET_DESCRIPTOR_EXT,
            WRITE_SAMPLER_DESCRIPTORS_EXT,
            WRITE_RESOURCE_DESCRIPTORS_EXT,
            RESET_DESCRIPTOR_POOL,
        ],
        &[
            QUEUE_SUBMIT,
            QUEUE_SUBMIT2,
            QUEUE_BIND_SPARSE,
            QUEUE_PRESENT_KHR,
            ACQUIRE_NEXT_IMAGE_KHR,
            ACQUIRE_NEXT_IMAGE2_KHR,
        ],
        &[
            SET_EVENT,
            RESET_EVENT,
            SIGNAL_SEMAPHORE,
            RESET_FENCES,
            IMPORT_FENCE_FD_KHR,
            GET_FENCE_FD_KHR,
            GET_SEMAPHORE_FD_KHR,
        ],
        // The snapshot has what they did.
        &[COPY_MEMORY_TO_IMAGE, COPY_IMAGE_TO_IMAGE, TRANSITION_IMAGE_LAYOUT, RESET_QUERY_POOL],
        // They change nothing that later work can see.
        &[
            QUEUE_WAIT_IDLE,
            DEVICE_WAIT_IDLE,
            GET_FENCE_STATUS,
            WAIT_FOR_FENCES,
            GET_EVENT_STATUS,
            WAIT_SEMAPHORES,
        ],
        &[
            GET_SEMAPHORE_COUNTER_VALUE,
            GET_QUERY_POOL_RESULTS,
            COPY_IMAGE_TO_MEMORY,
            MERGE_PIPELINE_CACHES,
        ],
        &[
            RESET_COMMAND_POOL,
            RESET_COMMAND_BUFFER,
            TRIM_COMMAND_POOL,
            QUEUE_INSERT_DEBUG_UTILS_LABEL_EXT,
        ],
        // Only the default depth records them.
        &[
            GET_ACCELERATION_STRUCTURE_HANDLE_NV,
            GET_IMAGE_VIEW_ADDRESS_NVX,
            GET_MEMORY_REMOTE_ADDRESS_NV,
        ],
        &[GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV],
    ];
    let forgotten = CommandId::all().filter(|&it| {
        let (info, handling) = (it.info(), it.info().handling);
        let makes = info
            .fields
            .iter()
            .any(|it| matches!(it.item, Item::Handle(_, Role::Made | Role::Fetched)));
        it == it.canonical()
            && matches!(handling.replay, Replay::Call | Replay::Hook)
            && !(info.level == Level::CommandBuffer || makes || handling.ends_objects)
            && Effect::of(it) == Effect::Other
            && !elsewhere.concat().contains(&it)
    });
    assert_eq!(Vec::from_iter(forgotten.map(CommandId::name)), [""; 0]);
}

#[test]
fn spooled_contents_come_back_and_only_new_ones_take_room() {
    use vkpin_format::{Ending, Event, Part, Record, Restore, Start, Target, Trace, Writer};
    let (folder, progress, mut random) =
        (tempfile::tempdir().unwrap(), Progress::default(), fastrand::Rng::with_seed(1));
    let noise = Vec::from_iter((0..10_000).map(|_| random.u8(1..)));
    let mut scattered = vec![0; 50_001];
    (0..20).for_each(|_| scattered[random.usize(..50_001)] = 1);
    let all = [noise.clone(), vec![0; 1 << 20], scattered, noise];
    let mut spool = Spool::new(&folder.path().join("spool"), &progress).unwrap();
    all.iter().for_each(|it| {
        spool.add_contents(Target::Bytes { object: ObjectId(1), offset: 0 }, it, false).unwrap()
    });
    let (path, mut start) = (folder.path().join("cut"), Vec::new());
    let mut writer = Writer::create(&path).unwrap();
    Start::default().encode(&mut start);
    writer.push(Start::TAG, &start).and_then(|()| spool.write_to(&mut writer)).unwrap();
    let stored: u64 = writer.finish(Ending::Unknown).unwrap().counts().map(|it| it.1.bytes).sum();
    assert!(stored < 12_000, "{stored}");

    let (mut records, mut shared, mut restored) =
        (Trace::open(path).unwrap().records(), Vec::<Vec<u8>>::new(), Vec::new());
    while let Some(raw) = records.read().unwrap() {
        if let Record::Restore(Restore::Contents { parts, .. }) =
            raw.parse(&mut Decoder::new()).unwrap()
        {
            let bytes = parts.iter().flat_map(|part| match *part {
                Part::Zeros(size) => vec![0; size as usize],
                Part::Bytes(bytes) => bytes.to_vec(),
                Part::Shared(bytes) => {
                    shared.push(bytes.to_vec());
                    bytes.to_vec()
                }
                Part::Again(number) => shared[number as usize].clone(),
                _ => unreachable!(),
            });
            restored.push(Vec::from_iter(bytes));
        }
    }
    assert!(restored == all);
}
