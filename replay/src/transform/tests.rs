use vkpin_format::{Decoder, RawRecord, Tag, command};
use vkpin_test_records::Recording;

use super::filter::keeps;
use super::reverse::Reverser;
use crate::scope::Scope;
use crate::validate::Validator;

/// The numbers of the records, as the reverser hands them on.
fn reversed(recording: &Recording) -> Vec<u64> {
    let (mut reverser, mut numbers) = (Reverser::default(), Vec::new());
    let mut next = |record: RawRecord| {
        numbers.push(record.number);
        Ok(())
    };
    recording.records().for_each(|record| reverser.admit(record, &mut next).unwrap());
    reverser.finish(&mut next).unwrap();
    numbers
}

#[test]
fn an_address_pass_keeps_only_what_decides_an_address() {
    let tags = [command::CREATE_BUFFER.into(), command::QUEUE_SUBMIT.into(), Tag::HOST_WRITE];
    assert_eq!(tags.map(|tag| keeps(Scope::Addresses, tag)), [true, false, false]);
    assert_eq!(tags.map(|tag| keeps(Scope::Everything, tag)), [true; 3]);
}

#[test]
fn the_last_object_comes_first_after_what_it_needs() {
    let mut recording = Recording::default();
    let [first, second] = [10, 20].map(|id| {
        [
            recording.allocate(id, 256),
            recording.create_buffer(id + 1, 256),
            recording.name_buffer(id + 1, c"name"),
            recording.bind(id + 1, id, 0),
            recording.buffer_address(id + 1, id << 32),
        ]
    });
    let order =
        |[allocate, create, name, bind, address]: [u64; 5]| [create, name, allocate, bind, address];
    assert_eq!(reversed(&recording), [&[0, 1, 2][..], &order(second), &order(first)].concat());
}

#[test]
fn a_short_lived_object_reverses_only_itself() {
    let mut recording = Recording::default();
    let [old, staging, freed, new] = [
        recording.allocate(10, 256),
        recording.allocate(11, 256),
        recording.free(11),
        recording.allocate(12, 256),
    ];
    assert_eq!(reversed(&recording)[3..], [staging, freed, new, old]);
}

#[test]
fn any_correct_trace_stays_whole_and_correct_when_reversed() {
    for seed in 0..60 {
        let mut recording = Recording::default();
        recording.add_random_calls(seed, 200);
        let (records, mut numbers) = (Vec::from_iter(recording.records()), reversed(&recording));
        let (mut validator, mut decoder) = (Validator::default(), Decoder::new());
        for record in numbers.iter().map(|&number| records[number as usize]) {
            if let Some(call) = record.parse_call(&mut decoder).unwrap()
                && let Err(stop) = validator.call(record.number, call, Scope::Addresses)
            {
                panic!("seed {seed}: {}", stop.at(Some(&record)));
            }
        }
        assert!(!numbers.is_sorted(), "seed {seed}");
        numbers.sort_unstable();
        assert!(numbers.into_iter().eq(0..records.len() as u64), "seed {seed}");
    }
}
