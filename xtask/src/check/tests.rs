//! Each check, with the real tools, on a small workspace that is sound and then broken.

use std::fs;

use tempfile::TempDir;

use super::*;
use crate::process::{Run, cargo};

const MANIFEST: &str = r#"
[package]
name = "sample"
edition = "2021"
license = "MIT"
rust-version = "1.70"
[dependencies]
other.path = "other"
[workspace]
exclude = ["other"]
"#;
const SOUND: [(&str, &str); 6] = [
    ("Cargo.toml", MANIFEST),
    ("src/lib.rs", "pub mod a;\npub mod b;\n"),
    ("src/a.rs", "/// Unlike [`crate::b::B`].\npub struct A;\n"),
    ("src/b.rs", "pub struct B(pub crate::a::A);\n"),
    (
        "other/Cargo.toml",
        "package = { name = 'other', edition = '2021', license = 'ISC', rust-version = '1.60' }",
    ),
    ("other/src/lib.rs", "\n"),
];

/// The sound workspace, with `changes` in place of its files or beside them.
fn sample(changes: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in SOUND.iter().chain(changes) {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    cargo("generate-lockfile --offline").current_dir(&folder).read().unwrap();
    folder
}

#[track_caller]
fn assert_fails(check: Check, changes: &[(&str, &str)], cause: &str) {
    let folder = sample(changes);
    let outcome = check.run(&folder.path().join("Cargo.toml"), &folder.path().join("target"));
    let said = format!("{:#}", outcome.expect_err("the check passed"));
    assert!(said.contains(cause), "{said}");
}

fn run_all(changes: &[(&str, &str)]) -> Result<()> {
    let folder = sample(changes);
    run_each(Check::value_variants(), folder.path(), &["."], &folder.path().join("target"))
}

#[test]
fn a_sound_workspace_passes_them_all() {
    run_all(&[]).unwrap();
}

#[test]
fn one_failure_hides_no_other() {
    let error = run_all(&[("src/a.rs", "/// See [`Absent`].\npub  struct A;\n")]).unwrap_err();
    assert_eq!(error.to_string(), "these checks failed: format in ., doc in .");
}

#[test]
fn a_broken_link_fails_in_public_and_private_documentation() {
    for (text, cause) in [
        ("/// See [`Absent`].\npub struct A;", "unresolved link to `Absent`"),
        ("pub struct A;\n/// See [`Absent`].\nstruct Inner;", "unresolved link to `Absent`"),
        ("/// See [`Inner`].\npub struct A;\nstruct Inner;", "links to private item `Inner`"),
    ] {
        assert_fails(Check::Doc, &[("src/a.rs", text)], cause);
    }
}

#[test]
fn a_function_of_a_newer_rust_fails_in_code_and_in_tests() {
    let function = "pub fn f() { assert!(std::env::args().next().is_none_or(|it| it.is_empty())) }";
    for change in [
        ("src/a.rs", format!("pub struct A; {function}")),
        ("tests/t.rs", format!("#[test] {function}")),
    ] {
        assert_fails(Check::Clippy, &[(change.0, &change.1)], "stable since `1.82.0`");
    }
}

#[test]
fn a_dependency_fails_for_its_licence_or_its_rust() {
    for (fields, cause) in [
        ("license = 'GPL-3.0-only', rust-version = '1.60'", "other 0.0.0: its licence"),
        ("license = 'MIT', rust-version = '1.999'", "other 0.0.0: it asks for Rust 1.999"),
    ] {
        let manifest = format!("package = {{ name = 'other', edition = '2021', {fields} }}");
        assert_fails(Check::Dependencies, &[("other/Cargo.toml", &manifest)], cause);
    }
}

#[test]
fn a_circle_fails_in_code_and_in_tests() {
    let in_code = [("src/a.rs", "pub struct A(Box<crate::b::B>);")];
    assert_fails(Check::Circles, &in_code, "2 files: src/a.rs, src/b.rs");
    let in_tests = [
        ("tests/t/main.rs", "mod child; fn up() { child::down() }"),
        ("tests/t/child.rs", "pub fn down() { crate::up() }"),
    ];
    assert_fails(Check::Circles, &in_tests, "2 files: tests/t/child.rs, tests/t/main.rs");
}

#[test]
fn no_workspace_is_left_out() {
    let manifest = fs::read_to_string(workspace().join("Cargo.toml")).unwrap();
    assert!(manifest.contains(&format!("\nexclude = {:?}\n", &WORKSPACES[1..])), "{manifest}");
}
