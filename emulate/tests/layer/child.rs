//! Runs a test's body in processes of its own, which have the layer and one driver.

use anyhow::{Result, ensure};
use serde_json::json;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{env, fs, process, thread};
use vkpin_demo::bytemuck::{self, Pod};
use vkpin_tests::{Cmd, Driver, Output, Test, built};

pub const LAYER: &str = "VK_LAYER_VKPIN_emulate";
/// The drivers whose private data the layer knows.
pub const MODERN: [Driver; 2] = [Driver::Lavapipe25, Driver::Lavapipe26];
/// Each driver that the layer emulates.
pub const CPU: [Driver; 4] =
    [Driver::Lavapipe22, Driver::Lavapipe25, Driver::Lavapipe26, Driver::SwiftShader];
const ROLE: &str = "VKPIN_TEST_ROLE";
const NOTES: &str = "notes.json";
const FINISHED: &str = "the child finished";

/// What the recording process hands to a replaying one.
pub struct Notes {
    role: String,
    values: BTreeMap<String, Vec<u8>>,
}

impl Notes {
    pub fn replaying(&self) -> bool {
        self.role != "record"
    }

    /// `0..count`, backwards in a replay, so that nothing comes back by luck.
    pub fn order(&self, count: usize) -> Vec<usize> {
        (0..count).map(|index| if self.replaying() { count - 1 - index } else { index }).collect()
    }

    /// The opaque value to pass to Vulkan, if this process asks for them.
    pub fn request<T: Pod>(&self, name: &str) -> Option<T> {
        (self.role == "replay").then(|| bytemuck::pod_read_unaligned(&self.values[name]))
    }

    /// Records an opaque value for [`Self::request`].
    pub fn keep<T: Pod>(&mut self, name: &str, value: T) {
        self.values.entry(name.to_owned()).or_insert_with(|| bytemuck::bytes_of(&value).to_vec());
    }

    /// Records a value, and fails a replay in which it is another.
    pub fn same<T: Pod>(&mut self, name: &str, value: T) -> Result<()> {
        self.keep(name, value);
        ensure!(
            self.values[name] == bytemuck::bytes_of(&value),
            "{name} differs from the recording"
        );
        Ok(())
    }
}

/// In a child, runs `body` and exits. In the test's own process, does nothing.
pub fn be_child(body: impl FnOnce(&mut Notes) -> Result<()>) {
    let Ok(role) = env::var(ROLE) else { return };
    let recorded = (role != "record").then(|| fs::read(NOTES).unwrap());
    let values = recorded.map(|json| serde_json::from_slice(&json).unwrap()).unwrap_or_default();
    let mut notes = Notes { role, values };
    body(&mut notes).unwrap();
    fs::write(NOTES, serde_json::to_vec(&notes.values).unwrap()).unwrap();
    println!("{FINISHED}");
    process::exit(0);
}

/// Writes the layer's manifest, and returns its folder.
pub fn install_layer(test: &Test) -> PathBuf {
    let manifest = json!({"file_format_version": "1.2.0", "layer": {
        "name": LAYER, "type": "GLOBAL", "library_path": built("libvkpin_emulate.so"),
        "api_version": "1.4.309", "implementation_version": "1", "description": "under test",
    }});
    fs::create_dir_all(test.path("layer")).unwrap();
    test.write("layer/emulate.json", manifest.to_string());
    test.path("layer")
}

/// The current test as a child. `role` is `record`, `replay`, or `withhold`: a replay without requests.
pub fn command(test: &Test, role: &str) -> Cmd {
    test.program(env::current_exe().unwrap())
        .args(["--exact", thread::current().name().unwrap(), "--nocapture"])
        .env(ROLE, role)
        .env("VK_ADD_LAYER_PATH", install_layer(test))
        .env("VK_INSTANCE_LAYERS", LAYER)
}

/// As [`command`], with the layer below the validation layer.
pub fn below_validation(test: &Test, role: &str) -> Cmd {
    let layers = format!("{}:{LAYER}", vkpin_test_drivers::VALIDATION_LAYER);
    let folders = env::join_paths([test.driver().validation_folder(), test.path("layer")]).unwrap();
    command(test, role).env("VK_INSTANCE_LAYERS", layers).env("VK_ADD_LAYER_PATH", folders)
}

#[track_caller]
pub fn finishes(command: Cmd) -> Output {
    command.ok().says(FINISHED)
}

/// As [`finishes`], and validation finds only what it is known to, no more and no less.
#[track_caller]
pub fn finishes_validly(command: Cmd, known: &[&str]) {
    let output = finishes(command.validated());
    output.check(output.vuids().iter().eq(known), format_args!("validation: {:?}", output.vuids()));
}

/// What validation reports below the layer. SwiftShader imports host memory, but leaves that out of
/// its answer to `vkGetPhysicalDeviceExternalBufferProperties`.
pub fn known_below(driver: Driver) -> &'static [&'static str] {
    match driver {
        Driver::SwiftShader => &[
            "VUID-VkBufferCreateInfo-pNext-00920",
            "VUID-VkImportMemoryWin32HandleInfoKHR-handleType-09861",
        ],
        _ => &[],
    }
}

/// Runs `body` once on each driver, with the validation layer below ours.
pub fn run_on(drivers: &[Driver], body: impl FnOnce() -> Result<()>) {
    be_child(|_| body());
    for &driver in drivers {
        finishes_validly(command(&Test::on(driver), "record"), known_below(driver));
    }
}

/// Records `body` and replays it, and shows that without the opaque values `casualty` differs.
pub fn round_trip(drivers: &[Driver], casualty: &str, body: impl FnOnce(&mut Notes) -> Result<()>) {
    be_child(body);
    for &driver in drivers {
        let test = Test::on(driver);
        finishes(command(&test, "record"));
        finishes(command(&test, "replay"));
        finishes_validly(command(&test, "replay"), known_below(driver));
        command(&test, "withhold").exits(101).says(&format!("{casualty} differs"));
    }
}
