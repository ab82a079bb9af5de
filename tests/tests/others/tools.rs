//! Other Vulkan tools, under capture and on top of the emulation layer.

use vkpin_test_drivers::{UNDER_RENDERDOC, gfxreconstruct_environment};
use vkpin_tests::{Cmd, Depth, Driver, Test};

const RUN: &str = "vkpin run --";

/// A command that finds the layers installed on the system.
fn with_system_layers(test: &Test, launcher: &str, line: &str) -> Cmd {
    test.cmd(&format!("{launcher} {line}")).env("XDG_DATA_DIRS", "/usr/share")
}

#[test]
fn vulkaninfo_runs_unharmed() {
    for test in Driver::ALL.map(Test::on) {
        let identity = |report: &str| -> Vec<String> {
            let fields =
                ["deviceName", "deviceID", "driverInfo", "maxMemoryAllocationCount", "memoryHeaps"];
            report
                .lines()
                .filter(|line| fields.iter().any(|field| line.contains(field)))
                .map(Into::into)
                .collect()
        };
        let bare = identity(&test.cmd("vulkaninfo").ok().stdout);
        assert!(bare.len() >= 5, "{bare:?}");
        for depth in Depth::BOTH {
            assert_eq!(identity(&test.capture(depth, "vulkaninfo").ok().stdout), bare);
            test.cmd("vkpin info t.vkpin").ok().says("vulkaninfo");
        }
    }
}

#[test]
fn gfxreconstruct_replays_pointers_only_under_run() {
    let test = Test::on(Driver::Lavapipe25);
    let round_trip = |launcher| {
        with_system_layers(&test, launcher, "linked-list")
            .envs(gfxreconstruct_environment("t.gfxr"))
            .ok();
        with_system_layers(&test, launcher, "gfxrecon-replay t.gfxr").run()
    };
    round_trip(RUN).ok().never_says("ERROR");
    let alone = round_trip("");
    alone.check(alone.status.code().is_none(), "expected a crash");
}

#[test]
fn renderdoc_allows_device_addresses_only_under_run() {
    let test = Test::on(Driver::Lavapipe25);
    let program =
        |launcher| with_system_layers(&test, launcher, &format!("{UNDER_RENDERDOC} linked-list"));
    program(RUN)
        .env("VK_LOADER_DEBUG", "layer")
        .ok()
        .says("Insert instance layer \"VK_LAYER_RENDERDOC_Capture\"");
    program("").exits(1).says("buffer_device_address");
}

#[test]
fn renderdoc_is_loaded_only_once() {
    let test = Test::on(Driver::Lavapipe25);
    let output =
        with_system_layers(&test, UNDER_RENDERDOC, "linked-list").env("LD_DEBUG", "files").run();
    let is_load = |line: &&str| line.contains("calling init") && line.contains("librenderdoc");
    let loads = output.stderr.lines().filter(is_load).count();
    output.check(loads == 1, format_args!("RenderDoc was loaded {loads} times"));
}
