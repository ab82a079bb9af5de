//! Real traces with a byte changed, behind sound checksums.

use std::collections::BTreeSet;

use vkpin_format::{Record, Tag};
use vkpin_tests::{Depth, Driver, Json};

use crate::blame::{driver_overruns, guarded_replay};
use crate::script::Script;
use crate::{INSPECTIONS, ORDERS, capped};

#[test]
fn one_changed_input_byte_changes_a_result() {
    let mut script = Script::captured(Driver::Lavapipe25, Depth::Full, "linked-list");
    script.write().replay("").identical();
    // The values of the list's nodes lie among its pointers, and this is the first of them.
    let (index, at) = input_value(&script);
    script.records[index].1[at] ^= 1;
    let report = script.write().replay("").different();
    assert_eq!(report.text("mismatches.0.kind"), "result");
    assert_eq!(report.number("addresses.identical"), report.number("addresses.checked"));
    script.test.replay("--addresses-only").identical();
}

/// The record and the place in it of the first node's value.
fn input_value(script: &Script) -> (usize, usize) {
    const VALUE_OFFSET: u64 = 8;
    let index = script.position(Tag::HOST_WRITE);
    let address = script.parse(index, |record| {
        let Record::HostWrite(write) = record else { unreachable!("it has that tag") };
        let value_in = |(offset, bytes): (u64, &[u8])| {
            Some(std::ptr::from_ref(bytes.get(VALUE_OFFSET.checked_sub(offset)? as usize)?).addr())
        };
        write.runs().find_map(value_in).expect("the first write holds the first node")
    });
    (index, address - script.records[index].1.as_ptr().addr())
}

/// `VKPIN_MUTATIONS` asks for more rounds than CI has time for.
pub fn rounds(usual: usize) -> usize {
    std::env::var("VKPIN_MUTATIONS").map_or(usual, |rounds| rounds.parse().unwrap())
}

pub fn change_a_byte(body: &mut [u8], random: &mut fastrand::Rng) {
    let at = random.usize(..body.len());
    let choices = [0, 0xff, random.u8(..20), body[at] ^ 1 << random.u8(..8)];
    body[at] = random.choice(choices).unwrap();
}

fn mutate(script: Script, seed: u64) {
    // The control: a driver that overran the heap on the sound trace would excuse every crash.
    guarded_replay(&script.test, "--addresses-only").identical();
    let (mut random, mut codes) = (fastrand::Rng::with_seed(seed), BTreeSet::new());
    for round in 0..rounds(40) {
        let mut mutant = script.clone();
        for _ in 0..random.usize(1..3) {
            let body = &mut mutant.records[random.usize(1..script.records.len())].1;
            change_a_byte(body, &mut random);
        }
        let test = mutant.write();
        let options = format!("--addresses-only {}", ORDERS[round % ORDERS.len()]);
        let replay = test.replay(&options).time_out(crate::SECONDS).run().never_says("panicked");
        // Sizes, flags and enum values are the driver's to judge.
        let is_drivers = replay.contains("the driver returned")
            || ["vkCreateDevice", "vkAllocateMemory"]
                .iter()
                .any(|name| replay.contains(&format!("({name}): its process was killed")));
        match replay.status.code() {
            Some(0 | 1 | 4) => {}
            Some(3) if replay.contains("damaged at offset") => {}
            Some(5) if is_drivers => {}
            Some(5) if driver_overruns(test, &options) => {}
            _ => replay.fail(format_args!("round {round} broke the replayer")),
        }
        codes.insert(replay.status.code());

        let line = format!("vkpin {}", INSPECTIONS[round % INSPECTIONS.len()]);
        let inspection = capped(test.cmd(&line)).run();
        inspection
            .check(matches!(inspection.status.code(), Some(0 | 3)), format_args!("round {round}"));
    }
    assert!([0, 1, 3].iter().all(|&code| codes.contains(&Some(code))), "only {codes:?} were seen");
}

#[test]
fn mutated_records_never_break_the_replayer_on_radv() {
    mutate(Script::captured(Driver::Radv, Depth::Default, "addresses structures"), 1);
}

#[test]
fn mutated_records_never_break_the_replayer_on_the_emulation_layer() {
    mutate(Script::captured(Driver::Lavapipe25, Depth::Default, "addresses structures"), 2);
}
