//! The `vkpin` binary, as a user at a shell meets it.

mod check;
mod damage;
mod diff;
mod doctor;
mod doctor_advice;
mod inspecting;
mod launcher;
mod layers;
mod log;
mod packed;
mod probe_memo;
mod replay;
mod report;
mod resolve;
mod terminal;

use std::fs;

use serde_json::Value;
use vkpin_tests::{Cmd, Depth, Driver, TRACE, Test};

/// Ends an element, a comment, a string and a line in each of the languages that vkpin writes.
const HOSTILE: &str =
    "</script><!--<img src=x onerror=\"document.title='owned'\">]]>&amp;\x1b[31m\u{9b}\n\u{202e}";

/// A test whose `t.vkpin` is a capture of `application`.
fn captured(driver: Driver, application: &str) -> Test {
    let test = Test::on(driver);
    test.capture(Depth::Default, application).ok();
    test
}

/// The row of `vkpin addresses --json` that has this name.
#[track_caller]
fn row(rows: &[Value], name: &str) -> Value {
    rows.iter().find(|row| row["name"] == name).expect("an object has the name").clone()
}

/// Moves `t.vkpin` to `name`.
fn keep_as(test: &Test, name: &str) {
    let path = test.path(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::rename(test.path(TRACE), path).unwrap();
}

fn shell(test: &Test, script: &str) -> Cmd {
    test.cmd("bash -o pipefail -c").arg(script)
}
