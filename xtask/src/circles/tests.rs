use std::fs;

use super::*;

/// What the check says of a crate with these files; nothing if it passes.
fn complaint(files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    let outcome = check_crates(&[&folder.path().join("lib.rs")], folder.path());
    outcome.err().map(|error| error.to_string()).unwrap_or_default()
}

/// `b.rs` imports from `a.rs`, so there is a circle if `a` imports from `b.rs`.
fn with_a(lib: &str, a: &str) -> String {
    complaint(&[
        ("lib.rs", &format!("mod a; mod b; {lib}")),
        ("a.rs", &format!("pub struct A; {a}")),
        ("b.rs", "use crate::a::A; pub struct B; pub fn b() {} define!(Made);"),
    ])
}

#[test]
fn a_circle_is_shown_with_its_files_and_edges_and_no_others() {
    let said = complaint(&[
        ("lib.rs", "mod a; mod b; mod c; mod d; use a::A;"),
        ("a.rs", "use crate::{b::B, d::D}; pub struct A;"),
        ("b/mod.rs", "use super::c::C; pub struct B;"),
        ("c.rs", "pub struct C(crate::a::A);"),
        ("d.rs", "pub struct D;"),
    ]);
    let expected = [
        "3 files: a.rs, b/mod.rs, c.rs",
        "  a.rs -> b/mod.rs (B)",
        "  b/mod.rs -> c.rs (C)",
        "  c.rs -> a.rs (A)",
    ];
    assert_eq!(said.lines().skip(2).collect::<Vec<_>>(), expected);
}

#[test]
fn each_way_to_import_closes_a_circle() {
    for (lib, a) in [
        ("", "use crate::b::B;"),
        ("", "use super::b::{self, B as Other};"),
        ("", "use crate::b::*;"),
        ("", "pub use crate::b::B;"),
        ("", "use crate::b::Made;"),
        ("", "use crate::b; fn f() { b::b() }"),
        ("", "fn f() { use crate::b::B; }"),
        ("", "fn f() -> Vec<super::b::B> {}"),
        ("", "fn f() { assert!(x == (crate::b::b())) }"),
        ("", "macro_rules! m { () => { $crate::b::B } }"),
        ("", "mod inner { use super::super::b::B; }"),
        ("", "#[cfg(not(test))] use crate::b::B;"),
        ("pub use b::B;", "use crate::B;"),
        ("pub use b::b;", "use crate::b;"),
        ("pub use b::B as Other;", "use crate::Other;"),
        ("pub use a::*; pub use b::*;", "use crate::B;"),
        ("pub use b::B;", "use super::*; fn f(_: B) {}"),
        ("pub mod all { pub use crate::b::*; }", "use crate::all; fn f(_: all::B) {}"),
    ] {
        let said = with_a(lib, a);
        assert!(said.contains("2 files: a.rs, b.rs\n"), "{lib} / {a}: {said}");
    }
}

#[test]
fn tests_comments_and_other_crates_close_none() {
    for a in [
        "#[cfg(test)] use crate::b::B;",
        "#[cfg(test)] mod absent;",
        "#[cfg(all(unix, test))] mod tests { use crate::b::B; }",
        "impl A { #[cfg(test)] fn f(_: crate::b::B) {} }",
        "/// See [`crate::b::B`].\nconst TEXT: &str = \"crate::b::B\";",
        "use other::b; fn f(_: b::B) {}",
    ] {
        assert_eq!(with_a("", a), "", "{a}");
    }
}

#[test]
fn a_parent_imports_from_its_child_only_by_using_it() {
    let with_parent = |code: &str| {
        let parent = format!("mod child; pub struct Parent; {code}");
        let child = "use super::Parent; pub fn work() {}";
        complaint(&[("lib.rs", "mod top;"), ("top.rs", &parent), ("top/child.rs", child)])
    };
    for code in ["", "pub use child::work;", "pub(crate) use self::child::*;"] {
        assert_eq!(with_parent(code), "", "{code}");
    }
    for code in
        ["use child::work;", "fn f() { child::work() }", "pub use child::*; fn f() { work() }"]
    {
        assert!(with_parent(code).contains("top.rs -> top/child.rs (work)"), "{code}");
    }
}

#[test]
fn a_file_that_cannot_be_read_is_an_error() {
    assert!(with_a("mod absent;", "").starts_with("cannot read"));
    assert!(with_a("", "fn (").starts_with("cannot read"));
}
