//! When `vkpin doctor` fails, its advice fits the cause.

use std::fs;
use std::path::PathBuf;

use serde_json::json;
use vkpin_tests::{Cmd, Driver, Json, Test};

/// Builds a library that runs `statement` as it is loaded.
fn library(test: &Test, statement: &str) -> PathBuf {
    let source = format!(
        "#include <stdlib.h>\n#include <unistd.h>\n\
         __attribute__((constructor)) static void start(void) {{ {statement}; }}\n"
    );
    test.write("broken.c", source);
    test.cmd("cc -shared -fPIC -o broken.so broken.c").on(Driver::Lavapipe22).ok();
    test.path("broken.so")
}

fn on_driver(test: &Test, library: PathBuf) -> Cmd {
    let driver = json!({"library_path": library, "api_version": "1.3.0"});
    test.write("driver.json", json!({"file_format_version": "1.0.0", "ICD": driver}).to_string());
    test.cmd("vkpin doctor --timeout 2").env("VK_ICD_FILENAMES", test.path("driver.json"))
}

fn finding(command: Cmd, code: i32, subject: &str) -> String {
    command.arg("--json").exits(code).json().text(&format!("devices.0.{subject}.detail")).into()
}

#[test]
fn a_layer_that_crashes_hangs_or_fails_is_named() {
    const CURE: &str = "VK_LOADER_LAYERS_DISABLE=VK_LAYER_VKPIN_faults";
    // The oldest loader and the newest.
    for test in [Driver::Lavapipe22, Driver::Lavapipe26].map(Test::on) {
        let output = test.cmd("vkpin doctor").faults("crash=vkCreateBuffer").exits(5);
        output.says("SIGSEGV").says(CURE).never_says("install a driver");
    }
    let test = Test::on(Driver::Lavapipe22);
    let output = test.cmd("vkpin doctor --timeout 3").faults("hang=vkCreateBuffer").exits(5);
    output.says("timed out").says(CURE);

    // The validation layer is innocent.
    let test = Test::on(Driver::Nvk);
    let command = test.cmd("vkpin doctor").faults("fail=vkCreateBuffer").validated();
    let detail = finding(command, 5, "buffers");
    assert!(detail.contains("OUT_OF_DEVICE_MEMORY") && detail.ends_with(CURE), "{detail}");
}

#[test]
fn a_layer_that_dies_as_it_loads_is_not_taken_for_the_driver() {
    let test = Test::on(Driver::Lavapipe22);
    let manifest = json!({"file_format_version": "1.2.0", "layer": {
        "name": "VK_LAYER_broken", "type": "GLOBAL", "library_path": library(&test, "abort()"),
        "api_version": "1.3.0", "implementation_version": "1", "description": "aborts",
        "disable_environment": {"NOT_BROKEN": "1"},
    }});
    fs::create_dir_all(test.path("data/vulkan/implicit_layer.d")).unwrap();
    test.write("data/vulkan/implicit_layer.d/broken.json", manifest.to_string());
    let doctor = || test.cmd("vkpin doctor").env("XDG_DATA_DIRS", test.path("data"));
    doctor().exits(4).says("SIGABRT").says("VK_LOADER_LAYERS_DISABLE='~implicit~'");
    doctor().env("VK_LOADER_LAYERS_DISABLE", "~implicit~").ok();
}

#[test]
fn a_driver_that_crashes_hangs_or_does_not_load_is_blamed() {
    let test = Test::on(Driver::Lavapipe22);
    let crash = on_driver(&test, library(&test, "abort()")).exits(4);
    crash.says("SIGABRT").says("the fault is the driver's").never_says("LAYERS_DISABLE");
    on_driver(&test, library(&test, "pause()")).exits(4).says("the driver hangs");
    let missing = on_driver(&test, test.path("missing.so")).exits(4);
    missing.says("missing.so: cannot open shared object file").says("reinstall it");
}

#[test]
fn a_driver_without_its_gpu_is_not_called_missing() {
    // Without its shim, the driver finds no Adreno.
    let test = Test::on(Driver::Turnip);
    let command = test.cmd("vkpin doctor").env("LD_PRELOAD", "");
    command.exits(4).says("there is no Vulkan device").says("/dev/dri");
}

#[test]
fn a_broken_loader_is_named() {
    let test = Test::on(Driver::Lavapipe22);
    test.write("libvulkan.so.1", "not a library");
    let output = test.cmd("vkpin doctor").env("LD_LIBRARY_PATH", test.path("")).exits(4);
    output.says("there is no Vulkan loader").says("libvulkan1");
}

#[test]
fn lavapipe_is_not_recommended_on_lavapipe() {
    let test = Test::on(Driver::Lavapipe22);
    for (faults, cause) in [
        ("wrong-buffer-address", "a trial buffer did not get its chosen address"),
        ("no-capture-replay", "a layer hides it"),
    ] {
        let output = test.cmd("vkpin doctor").faults(faults).exits(4);
        output.says(cause).never_says("capture on lavapipe").never_says("mesa-vulkan-drivers");
    }
}

#[test]
fn a_layer_is_not_blamed_for_a_feature_that_the_driver_lacks() {
    let test = Test::on(Driver::Nvk);
    let detail = finding(test.cmd("vkpin doctor").validated(), 0, "descriptors");
    assert!(detail.contains("update the driver") && !detail.contains("LAYERS"), "{detail}");
}

#[test]
fn a_driver_that_needs_the_recorded_order_is_told_from_one_that_always_refuses() {
    let test = Test::on(Driver::Honeykrisp);
    let detail = finding(test.cmd("vkpin doctor"), 1, "buffers");
    assert!(detail.contains("only in the recorded order"), "{detail}");
    let test = Test::on(Driver::Nvk);
    let detail = finding(test.cmd("vkpin doctor").faults("refuse-addresses"), 1, "buffers");
    assert!(detail.contains("breaks its promise"), "{detail}");
}
