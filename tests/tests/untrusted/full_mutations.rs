//! Full traces with a byte changed, whose work is replayed too. RADV's stand-in kernel runs no shader, so
//! no changed pointer is followed.

use std::collections::BTreeMap;

use vkpin_tests::{Depth, Driver};

use crate::blame::{Outcome, driver_overruns, guarded_replay, judge, watched_replay};
use crate::mutations::{change_a_byte, rounds};
use crate::script::Script;
use crate::{INSPECTIONS, ORDERS, capped};

const DRIVER: Driver = Driver::Radv;

/// The places of the records of each kind, so that a rare command is changed as often as a frequent one.
fn places_by_kind(script: &Script) -> Vec<Vec<usize>> {
    let mut places = BTreeMap::<_, Vec<_>>::new();
    for (index, (tag, _)) in script.records.iter().enumerate().skip(1) {
        // The replay passes over these, and their number follows the driver's version.
        if !tag.name().starts_with("vkGetPhysicalDevice") {
            places.entry(tag.0).or_default().push(index);
        }
    }
    places.into_values().collect()
}

fn mutate(application: &str, seed: u64) {
    let script = Script::captured(DRIVER, Depth::Full, application);
    // The control: the trace is sound, and its replay does reach the work.
    let control = watched_replay(script.write(), "").faults("announce=vkQueueSubmit");
    control.ok().says("reached vkQueueSubmit");
    guarded_replay(&script.test, "").identical();

    let (kinds, mut outcomes) = (places_by_kind(&script), BTreeMap::<_, u32>::new());
    for round in 0..rounds(30) {
        // A generator for each round, so that a capture that differs in one record changes no other round.
        let mut random = fastrand::Rng::with_seed(seed << 32 | round as u64);
        let (mut mutant, kind) = (script.clone(), random.choice(&kinds).unwrap());
        let index = *random.choice(kind).unwrap();
        let (tag, body) = &mut mutant.records[index];
        while *body == script.records[index].1 {
            change_a_byte(body, &mut random);
        }
        let what = format!("round {round}, with record {index} ({}) changed", tag.name());

        let test = mutant.write();
        let replay = |options: &str| {
            let output = watched_replay(test, options).run();
            judge(&output, DRIVER).unwrap_or_else(|why| match driver_overruns(test, options) {
                true => Outcome::DriverDied,
                false => output.fail(format_args!("{what}: {why}")),
            })
        };
        let order = random.choice(ORDERS).unwrap();
        *outcomes.entry(replay(order)).or_default() += 1;
        if round % 3 == 0 {
            replay(&format!("--addresses-only {order}"));
        }

        let line = format!("vkpin {}", INSPECTIONS[round % INSPECTIONS.len()]);
        let inspection = capped(test.cmd(&line)).run();
        let is_refused =
            inspection.status.code() == Some(3) && inspection.contains("damaged at offset");
        inspection.check(inspection.status.success() || is_refused, what);
    }
    println!("{application}: {outcomes:?}");
    let expected = [Outcome::Identical, Outcome::Damaged];
    assert!(expected.iter().all(|it| outcomes.contains_key(it)), "only {outcomes:?} were seen");
}

#[test]
fn mutated_descriptor_work_never_breaks_the_replayer() {
    mutate("api ignored-pointers", 1);
}

#[test]
fn mutated_query_work_never_breaks_the_replayer() {
    mutate("api queries", 2);
}

#[test]
fn mutated_swapchain_work_never_breaks_the_replayer() {
    mutate("api swapchain", 3);
}

#[test]
fn mutated_ray_tracing_work_never_breaks_the_replayer() {
    mutate("features ray-tracing", 4);
}
