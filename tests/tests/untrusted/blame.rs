//! Tells a driver's failures, which a forged trace may cause, from vkpin's, which it must not.

use std::env;

use ash::vk;
use vkpin_format::command;
use vkpin_tests::{Cmd, Depth, Driver, Output, Test, built};

use crate::script::{Script, encode};
use crate::{capped, with_limit};

/// Many times what a replay takes. Unlike the clock, processor time is the same on a busy machine.
const PROCESSOR_SECONDS: u64 = 4;
/// Only a hang should reach this, and before the harness loses patience.
const TIME_OUT: &str = "--timeout 30";
const CULPRIT: &str = "libvkpin_culprit.so";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Identical,
    Different,
    Damaged,
    NotForThisMachine,
    DriverRefused,
    DriverDied,
}

/// A replay that names the culprit if it crashes or spins.
pub fn watched_replay(test: &Test, options: &str) -> Cmd {
    watched(test, &format!("{TIME_OUT} {options}"))
}

fn watched(test: &Test, options: &str) -> Cmd {
    limited(capped(preloaded(test, options, &[CULPRIT])), PROCESSOR_SECONDS)
}

/// A [`watched_replay`] that dies where a block of the heap is overrun. It is slower, and its gaps need
/// more address space than [`capped`] allows.
pub fn guarded_replay(test: &Test, options: &str) -> Cmd {
    let options = format!("{TIME_OUT} {options}");
    let replay = preloaded(test, &options, &[CULPRIT, "libvkpin_guarded_heap.so"]);
    limited(replay.time_out(crate::SECONDS), 5 * PROCESSOR_SECONDS)
}

fn preloaded(test: &Test, options: &str, names: &[&str]) -> Cmd {
    let libraries = test.driver().kernel_shim().into_iter().chain(names.iter().map(|it| built(it)));
    test.replay(options).env("LD_PRELOAD", env::join_paths(libraries).unwrap())
}

fn limited(replay: Cmd, seconds: u64) -> Cmd {
    let replay = with_limit(replay, libc::RLIMIT_CPU, seconds, 2 * seconds);
    with_limit(replay, libc::RLIMIT_CORE, 0, 0)
}

/// How a [`watched_replay`] ended, or else what vkpin did wrong.
pub fn judge(replay: &Output, driver: Driver) -> Result<Outcome, String> {
    if replay.contains("panicked") {
        return Err("it panicked".into());
    }
    let culprit = replay.stderr.lines().find_map(|line| line.strip_prefix("culprit: "));
    match (replay.status.code(), culprit) {
        (Some(5), Some(file)) if is_part_of(driver, file) => Ok(Outcome::DriverDied),
        (_, Some(file)) => Err(format!("it died in {file}")),
        (Some(0), None) => Ok(Outcome::Identical),
        (Some(1), None) => Ok(Outcome::Different),
        (Some(3), None) if replay.contains("damaged at offset") => Ok(Outcome::Damaged),
        (Some(4), None) => Ok(Outcome::NotForThisMachine),
        (Some(5), None) if replay.contains("the driver returned") => Ok(Outcome::DriverRefused),
        _ => Err("it broke, and nothing points to the driver".into()),
    }
}

/// Whether the driver overruns a block of the heap. Whose code then dies of it in an ordinary replay, and
/// whether any does, changes from run to run.
pub fn driver_overruns(test: &Test, options: &str) -> bool {
    judge(&guarded_replay(test, options).run(), test.driver()) == Ok(Outcome::DriverDied)
}

fn is_part_of(driver: Driver, file: &str) -> bool {
    let mut own = [driver.library()].into_iter().chain(driver.kernel_shim());
    own.any(|path| path.ends_with(file))
        || ["libdrm", "libLLVM"].iter().any(|name| file.starts_with(name))
}

#[test]
fn only_a_death_in_the_drivers_code_is_excused() {
    let script = Script::captured(Driver::Radv, Depth::Full, "linked-list");
    let judged = |replay: Output| judge(&replay, Driver::Radv);
    let replay = || watched_replay(&script.test, "");
    assert_eq!(judged(replay().run()), Ok(Outcome::Identical));
    assert_eq!(judged(replay().faults("fail=vkQueueSubmit").run()), Ok(Outcome::DriverRefused));

    // The fault layer stands in for code of ours that crashes or hangs in the middle of a call.
    let crash = judged(replay().faults("crash=vkQueueSubmit").exits(5));
    assert_eq!(crash.unwrap_err(), "it died in libvkpin_faults.so");
    let hang = watched(&script.test, "--timeout 1").faults("hang=vkQueueSubmit").exits(5);
    assert!(judged(hang).unwrap_err().contains("nothing points to the driver"));
    let waiting = replay().faults("announce=vkQueueSubmit,hang=vkQueueSubmit").spawn();
    let spin = waiting.wait_for("reached vkQueueSubmit").signal(libc::SIGXCPU).wait();
    assert_eq!(judged(spin).unwrap_err(), "it died in vkpin");

    // RADV indexes its tables by the queue family, unchecked.
    let far_beyond = |info: &mut vk::CommandPoolCreateInfo| info.queue_family_index = 1 << 30;
    script.edit(command::CREATE_COMMAND_POOL, far_beyond).write();
    assert_eq!(judged(replay().run()), Ok(Outcome::DriverDied));
}

#[test]
fn an_overrun_of_the_heap_is_blamed_on_the_code_that_wrote() {
    let mut script = Script::captured(Driver::Radv, Depth::Full, "api queries");
    assert!(!driver_overruns(&script.test, ""));
    let ours = guarded_replay(&script.test, "").faults("overrun=vkQueueSubmit").exits(5);
    assert_eq!(judge(&ours, Driver::Radv).unwrap_err(), "it died in libvkpin_faults.so");

    // RADV copies push constants into its command buffer, at whatever offset it is given.
    const OFFSET_PARAMETER: usize = 3;
    let push = command::CMD_PUSH_CONSTANTS;
    let index = script.position(push);
    for offset in [1 << 13, 1 << 16, 1 << 24] {
        script.records[index].1 = script.first(push, |call| {
            let mut words = call.arguments().words().to_vec();
            words[OFFSET_PARAMETER] = offset;
            encode(push, &words, 0)
        });
        assert!(driver_overruns(script.write(), ""), "at offset {offset}");
    }
}
