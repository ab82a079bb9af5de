//! Every address comes back, in both orders.

use vkpin_tests::{Cmd, Depth, Driver, Json, Step, Test};

const SCENARIOS: &[&str] = &[
    "addresses plain",
    "addresses suballocated",
    "addresses aliased",
    "addresses dedicated",
    "addresses bind2",
    "addresses reuse",
    "addresses khr",
    "addresses ext",
    "addresses usage2",
    "addresses sparse",
    "addresses structures",
    "linked-list",
    "meshlets --frames 1",
    "features ray-tracing",
];

/// `prepare` is applied to each command that runs on the driver.
fn round_trip(driver: Driver, program: &str, prepare: impl Fn(Cmd) -> Cmd) {
    let test = Test::on(driver);
    let Some(bare) = test.step(program, Step::Bare, || prepare(test.cmd(program)).ok()) else {
        return;
    };
    let replay = |order: &str| {
        let report = prepare(test.replay(&format!("--order {order}"))).identical();
        let printed = bare.addresses().len() as u64;
        assert_eq!(report.number("addresses.checked"), printed, "{program} on {driver:?}");
        assert_eq!(report.at("devices.0.emulated"), driver.runs_shaders());
        assert_eq!(report["complete"], true);
        report
    };
    let Some(recorded) = test.step(program, Step::RoundTrip(Depth::Default), || {
        test.assert_recorded(&prepare(test.capture(Depth::Default, program)).ok().addresses());
        replay("recorded")
    }) else {
        return;
    };
    let reversed = test.step(program, Step::Reverse, || replay("reverse"));
    test.step(program, Step::Pinned, || {
        for report in [recorded].into_iter().chain(reversed) {
            let by_luck =
                report.number("addresses.unpinnable") + report.number("addresses.unrequested");
            assert!(
                by_luck == 0,
                "{by_luck} addresses of {program} were not requested on {driver:?}"
            );
        }
    });
}

fn every_scenario(drivers: &[Driver], prepare: impl Fn(Cmd) -> Cmd) {
    for &driver in drivers {
        SCENARIOS.iter().for_each(|program| round_trip(driver, program, &prepare));
    }
}

#[test]
fn on_the_drivers_that_run_shaders() {
    let drivers: Vec<_> = Driver::EVERY.into_iter().filter(|it| it.runs_shaders()).collect();
    every_scenario(&drivers, |command| command);
}

#[test]
fn on_the_drivers_of_gpus() {
    let drivers: Vec<_> = Driver::EVERY.into_iter().filter(|it| !it.runs_shaders()).collect();
    every_scenario(&drivers, |command| command);
}

#[test]
fn on_an_integrated_intel_gpu() {
    every_scenario(&[Driver::Anv25, Driver::Anv26], |command| command.env("I915_ID", "7d55"));
}

#[test]
fn the_ext_extension_runs_on_the_khr_mechanism() {
    crate::captured(Driver::Radv, Depth::Default, "addresses ext")
        .replay("--ignore-opaque --order reverse")
        .different();
}

#[test]
fn the_ext_extension_uses_its_own_capture_replay_where_there_is_one() {
    let faults = "ext-capture-replay,no-capture-replay";
    round_trip(Driver::Radv, "addresses ext", |command| command.faults(faults));
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "addresses ext").faults(faults).ok();
    test.replay("--ignore-opaque").faults(faults).different();
}

#[test]
fn the_default_depth_records_no_work() {
    let test = crate::captured(Driver::Lavapipe25, Depth::Default, "meshlets --frames 1");
    test.cmd("vkpin dump t.vkpin")
        .ok()
        .says("vkCreateBuffer")
        .never_says("vkCmd")
        .never_says("vkQueueSubmit");
}
