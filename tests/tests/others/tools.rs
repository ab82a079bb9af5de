//! Other Vulkan tools, under capture and on top of the emulation layer.

use vkpin_test_drivers::gfxreconstruct_environment;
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
    let program = |launcher| {
        with_system_layers(&test, launcher, "linked-list")
            .env("ENABLE_VULKAN_RENDERDOC_CAPTURE", "1")
    };
    program(RUN)
        .env("VK_LOADER_DEBUG", "layer")
        .ok()
        .says("Insert instance layer \"VK_LAYER_RENDERDOC_Capture\"");
    program("").exits(1).says("buffer_device_address");
}
