//! The probe never calls back into a layer that holds a lock.

use serde_json::{Value, json};
use std::fs;
use vkpin_tests::{Cmd, Depth, Driver, Test, built};

const LAYER: &str = "VK_LAYER_VKPIN_locking";
/// One has the oldest loader that is supported, and one the newest.
const DRIVERS: [Driver; 2] = [Driver::Lavapipe22, Driver::Lavapipe26];

fn manifest() -> Value {
    json!({"file_format_version": "1.2.0", "layer": {
        "name": LAYER, "type": "GLOBAL", "library_path": built("libvkpin_locking.so"),
        "api_version": "1.4.309", "implementation_version": "1", "description": "holds a lock",
        "disable_environment": {"VKPIN_NO_LOCKING": "1"},
    }})
}

/// Adds the layer. An implicit one goes above vkpin's, and an explicit one below those of a capture.
fn with_layer(test: &Test, kind: &str, command: Cmd) -> Cmd {
    let folder = format!("data/vulkan/{kind}_layer.d");
    fs::create_dir_all(test.path(&folder)).unwrap();
    test.write(format!("{folder}/locking.json"), manifest().to_string());
    let command = command.env("XDG_DATA_DIRS", test.path("data")).env("VK_LOADER_DEBUG", "layer");
    if kind == "explicit" { command.env("VK_INSTANCE_LAYERS", LAYER) } else { command }
}

fn captures_and_replays_with(kind: &str) {
    for test in DRIVERS.map(Test::on) {
        for depth in [Depth::Default, Depth::Full] {
            with_layer(&test, kind, test.capture(depth, "addresses plain")).ok().says(LAYER);
            with_layer(&test, kind, test.replay("")).identical();
        }
    }
}

#[test]
fn a_layer_above_may_hold_a_lock() {
    captures_and_replays_with("implicit");
}

#[test]
fn a_layer_below_may_hold_a_lock() {
    captures_and_replays_with("explicit");
}

#[test]
fn the_doctor_works_under_such_a_layer() {
    let test = Test::on(Driver::Lavapipe22);
    with_layer(&test, "implicit", test.cmd("vkpin doctor")).ok().says("emulated");
}
