//! Capture tools that need capture-replay work on top of the layer, and not without it.

use crate::child::{LAYER, install_layer};
use std::env;
use vkpin_test_drivers::UNDER_RENDERDOC;
use vkpin_tests::{Cmd, Driver, Test};

const LAVAPIPES: [Driver; 2] = [Driver::Lavapipe22, Driver::Lavapipe25];

/// A command that finds the system's layers, and ours after them.
fn command(test: &Test, line: &str, layers: &[&str]) -> Cmd {
    let folders = ["/usr/share/vulkan/explicit_layer.d".into(), install_layer(test)];
    test.cmd(line)
        .env("XDG_DATA_DIRS", "/usr/share")
        .env("VK_LAYER_PATH", env::join_paths(folders).unwrap())
        .env("VK_INSTANCE_LAYERS", layers.join(":"))
}

#[test]
fn gfxreconstruct_replays_a_program_that_follows_pointers() {
    for test in LAVAPIPES.map(Test::on) {
        let round_trip = |below: &[&str]| {
            command(&test, "linked-list", &[&["VK_LAYER_LUNARG_gfxreconstruct"], below].concat())
                .env("GFXRECON_CAPTURE_FILE", "t.gfxr")
                .env("GFXRECON_CAPTURE_FILE_TIMESTAMP", "false")
                .ok();
            command(&test, "gfxrecon-replay t.gfxr", below).run()
        };
        round_trip(&[LAYER]).ok().never_says("ERROR");
        let alone = round_trip(&[]).says("bufferDeviceAddressCaptureReplay");
        alone.check(!alone.status.success(), "expected the replay to crash");
    }
}

#[test]
fn renderdoc_lets_such_a_program_create_its_device() {
    for test in LAVAPIPES.map(Test::on) {
        let run = |below| command(&test, &format!("{UNDER_RENDERDOC} linked-list"), below).run();
        run(&[LAYER]).ok();
        run(&[]).exits(1).says("buffer_device_address");
    }
}
