use vkpin_test_records::Recording;

use super::*;

const QUEUES: [u64; 2] = [10, 11];
const TIMELINE: u64 = 20;
const BINARY: u64 = 21;

fn releases<const N: usize>(recording: &Recording, submissions: [u64; N]) -> [Option<u64>; N] {
    let mut holds = Holds::new(&recording.trace());
    submissions.map(|call| holds.of(call).until)
}

#[test]
fn a_wait_for_a_later_value_holds_its_queue_and_whatever_waits_for_that() {
    let mut it = Recording::default();
    it.timeline(TIMELINE, 1);
    it.binary_semaphore(BINARY);
    let free = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
    let held = it.submit(QUEUES[0], &[], [&[(TIMELINE, 3)], &[]]);
    let behind = it.submit(QUEUES[0], &[], [&[], &[(BINARY, 0)]]);
    let beside = it.submit(QUEUES[1], &[], [&[], &[(TIMELINE, 2)]]);
    let across = it.submit(QUEUES[1], &[], [&[(BINARY, 0)], &[(BINARY, 0)]]);
    let signal = it.signal(TIMELINE, 3);
    let never = it.submit(QUEUES[1], &[], [&[(TIMELINE, 4)], &[]]);
    assert_eq!(
        releases(&it, [free, held, behind, beside, across, never]),
        [Some(free), Some(signal), Some(signal), Some(beside), Some(signal), None]
    );
}

#[test]
fn another_queue_can_release_a_submission_and_so_can_an_event() {
    let mut it = Recording::default();
    it.timeline(TIMELINE, 0);
    let held = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
    let other = it.submit(QUEUES[1], &[], [&[], &[(TIMELINE, 1)]]);
    it.wait_for_event(30, 31);
    let waiting = it.submit(QUEUES[0], &[30], [&[], &[]]);
    let set = it.set_event(31);
    let again = it.submit(QUEUES[0], &[30], [&[], &[]]);
    assert_eq!(releases(&it, [held, other, waiting, again]), [other, other, set, again].map(Some));
    let mut holds = Holds::new(&it.trace());
    assert_eq!(
        [held, other, waiting].map(|call| holds.of(call).has_other_queues),
        [true, false, false]
    );
}

#[test]
fn only_what_ends_during_a_hold_is_listed() {
    let mut it = Recording::default();
    it.timeline(TIMELINE, 0);
    let first = it.submit(QUEUES[0], &[], [&[(TIMELINE, 1)], &[]]);
    it.free(31);
    let second = it.submit(QUEUES[0], &[], [&[(TIMELINE, 2)], &[]]);
    it.signal(TIMELINE, 1);
    it.destroy_buffer(32);
    it.buffer_address(33, 0x100);
    it.signal(TIMELINE, 2);
    it.free(34);
    let mut holds = Holds::new(&it.trace());
    for (call, ending, has_new_addresses) in [(first, 31, false), (second, 32, true)] {
        let hold = holds.of(call);
        let ended =
            Vec::from_iter((ending..35).filter(|&id| holds.ends_during(&hold, ObjectId(id))));
        assert_eq!((ended, hold.has_new_addresses), (vec![ending], has_new_addresses));
    }
}

#[test]
fn any_number_of_events_that_a_command_buffer_sets_itself_hold_nothing() {
    let mut it = Recording::default();
    for event in 100..5100 {
        it.set_event_in(30, event);
        it.wait_for_event(30, event);
    }
    let submission = it.submit(QUEUES[0], &[30], [&[], &[]]);
    assert_eq!(releases(&it, [submission]), [Some(submission)]);
}

#[test]
fn an_event_has_the_stages_of_the_set_that_has_run() {
    let (mut it, mut schedule, mut decoder) =
        (Recording::default(), Schedule::default(), Decoder::new());
    it.set_event_in(30, 31);
    it.set_event(32);
    it.submit(QUEUES[0], &[30], [&[], &[]]);
    it.set_event(31);
    it.set_event_in(33, 32);
    for raw in it.records() {
        let call =
            raw.parse_call(&mut decoder).unwrap().filter(|it| Schedule::follows(it.command()));
        call.into_iter().for_each(|call| _ = schedule.advance(raw.number, &call));
    }
    assert!(schedule.set_events().values().eq(&[ash::vk::PipelineStageFlags::HOST; 2]));
}
