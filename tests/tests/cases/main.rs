//! The things that applications do and that break capture tools. The programs are in `demo/src/bin/cases`.

mod chains;
mod choosing;
mod disk;
mod drivers;
mod endings;
mod host_writes;
mod loads;
mod memory;
mod odd;
mod probes;
mod processes;
mod random;
mod waiting;

use serde_json::Value;
use vkpin_tests::{Cmd, Depth, Driver, Json, Output, Running, TRACE, Test};

/// Runs `case` at both depths, on a native and on an emulated driver. It also runs on the stand-in for a discrete
/// GPU, at the only depth at which that differs from lavapipe.
fn everywhere(case: impl Fn(&Test, Depth)) {
    for driver in Driver::MODERN {
        at_both_depths(driver, &case);
    }
    println!("on Discrete at depth Full");
    case(&Test::on(Driver::Discrete), Depth::Full);
}

fn at_both_depths(driver: Driver, case: impl Fn(&Test, Depth)) {
    for depth in Depth::BOTH {
        println!("on {driver:?} at depth {depth:?}");
        case(&Test::on(driver), depth);
    }
}

/// `vkpin capture [--full]`, to which the output and the application are still to be added.
fn capture(test: &Test, depth: Depth) -> Cmd {
    test.cmd("vkpin capture").args((depth == Depth::Full).then_some("--full"))
}

/// The name and the address of each object in a trace, sorted.
#[track_caller]
fn recorded(test: &Test, trace: &str) -> Vec<(String, u64)> {
    let rows = test.cmd("vkpin addresses --json").arg(trace).ok().json_lines();
    let name = |row: &Value| row["name"].as_str().unwrap_or_default().to_owned();
    sorted(rows.iter().map(|row| (name(row), row.address("address"))))
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// Asserts that the trace holds just the addresses that the program printed, and that a replay of the whole of it
/// gets each of them back. Returns the report.
#[track_caller]
fn assert_addresses_replay(test: &Test, program: &Output) -> Value {
    let printed = sorted(program.addresses());
    let addresses = |list: &[(String, u64)]| sorted(list.iter().map(|(_, address)| *address));
    assert_eq!(addresses(&recorded(test, TRACE)), addresses(&printed));
    let report = test.replay("").identical();
    assert_eq!(report.number("addresses.identical"), printed.len() as u64, "{report}");
    assert_eq!(report["complete"], true, "{report}");
    report
}

/// As [`assert_addresses_replay`], for a program whose device computes something: that must be compared too.
#[track_caller]
fn assert_replays(test: &Test, depth: Depth, program: &Output) -> Value {
    let report = assert_addresses_replay(test, program);
    if has_results(test, depth) {
        assert!(report.number("results.identical") > 0, "{report}");
    }
    report
}

fn has_results(test: &Test, depth: Depth) -> bool {
    depth == Depth::Full && test.driver().runs_shaders()
}

/// Captures a program that computes something and succeeds, and replays it.
#[track_caller]
fn round_trip(test: &Test, depth: Depth, program: &str) -> Value {
    assert_replays(test, depth, &test.capture(depth, program).ok())
}

/// Starts a case that announces itself, and gives its process id once it has.
#[track_caller]
fn start(test: &Test, command: Cmd) -> (Running, libc::pid_t) {
    let running = command.spawn().wait_until("it was ready", || test.path("ready").exists());
    (running, String::from_utf8(test.read("ready")).unwrap().parse().unwrap())
}

/// The lines of `vkpin dump` that mention `text`.
#[track_caller]
fn dumped(test: &Test, text: &str) -> Vec<String> {
    let dump = test.cmd("vkpin dump").arg(TRACE).ok();
    dump.stdout.lines().filter(|line| line.contains(text)).map(str::to_owned).collect()
}

/// The files in the working folder whose names contain `part`, sorted.
fn files(test: &Test, part: &str) -> Vec<String> {
    let entries = test.path("").read_dir().unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned());
    sorted(names.filter(|name| name.contains(part)))
}
