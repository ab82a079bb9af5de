//! Files that are not the trace that they should be.

use std::fs;

use vkpin_format::Digest;
use vkpin_tests::{Driver, Json, TRACE};

use crate::captured;

/// Each command that reads a trace, with `bad` in its place.
const READERS: [&str; 8] = [
    "replay bad",
    "info bad --verify",
    "addresses bad",
    "dump bad",
    "resolve bad 0x1000",
    "report bad -o bad.html",
    "check bad",
    "diff t.vkpin bad",
];

#[test]
fn any_flipped_byte_or_cut_is_exit_3_with_its_offset() {
    let test = captured(Driver::Radv, "addresses plain");
    let whole = test.read(TRACE);
    let mut random = fastrand::Rng::with_seed(5);
    let ends = [1, 9, 13, 16, 20, whole.len() - 33, whole.len() - 20, whole.len() - 1];
    let places = ends.into_iter().chain(std::iter::repeat_with(|| random.usize(1..whole.len())));
    for (place, reader) in places.take(64).zip(READERS.iter().cycle()) {
        let read = || test.cmd(&format!("vkpin {reader}")).exits(3).says("bad: ");
        let mut flipped = whole.clone();
        flipped[place] ^= 1 << (place % 8);
        test.write("bad", flipped);
        read().says("damaged at offset");
        test.write("bad", &whole[..place]);
        read().says("cut short after offset");
    }
    assert!(!test.path("bad.html").exists());
}

#[test]
fn allow_truncated_uses_the_whole_chunks_and_says_that_they_are_not_all() {
    const COUNT: u64 = 20_000;
    let test = captured(Driver::Radv, &format!("loads suballocate --count {COUNT}"));
    let whole = test.read(TRACE);
    let cut = &whole[..whole.len() * 2 / 3];
    test.write("bad", cut);
    let run = |line: &str| test.cmd(&format!("vkpin {line} --allow-truncated"));

    let report = run("replay bad --json").identical();
    let checked = report.number("addresses.checked");
    assert!(report["complete"] == false && checked < COUNT, "{report}");
    assert_eq!(
        run("addresses bad --json").ok().says("only a part").json_lines().len() as u64,
        checked
    );
    assert_eq!(run("info bad --json").ok().json()["complete"], false);
    run("replay bad").ok().says("incomplete");
    run("check bad").ok().says("incomplete");
    run("dump bad --calls 0-9").ok().says("vkCreateDevice");
    run("report bad --no-replay").ok();
    run("resolve bad 1").ok();
    run("diff t.vkpin bad").exits(1).says(&format!("{} removed", COUNT - checked));

    // It excuses a cut, and nothing else.
    let mut flipped = cut.to_vec();
    flipped[100] ^= 1;
    test.write("bad", flipped);
    run("replay bad").exits(3).says("damaged at offset");
}

#[test]
fn a_file_of_another_kind_is_named_for_what_it_is() {
    let test = captured(Driver::Radv, "addresses plain");
    let all_say = |readers: &[&str], text: &str| {
        readers
            .iter()
            .for_each(|reader| _ = test.cmd(&format!("vkpin {reader}")).exits(3).says(text));
    };
    let mut newer = test.read(TRACE);
    newer[8..12].copy_from_slice(&999u32.to_le_bytes());
    let checksum = Digest::of(&newer[..12]).0 as u32;
    newer[12..16].copy_from_slice(&checksum.to_le_bytes());
    let files: [(&[u8], _); 5] = [
        (b"", "an empty file"),
        (b"GFXR\0\0\0\0\0\0\0\0\x01\0\0\0\x01\0\0\0", "GFXReconstruct"),
        (b"RDOC\0\0\0\0\x02\x01\0\0\0\0\0\0", "RenderDoc"),
        (b"#!/bin/sh\necho not a trace\n", "some other kind"),
        (&newer, "newer format version 999"),
    ];
    for (contents, kind) in files {
        test.write("bad", contents);
        all_say(&READERS, kind);
        all_say(&["info bad"], kind);
    }
    fs::remove_file(test.path("bad")).unwrap();
    all_say(&READERS, "No such file");
    fs::create_dir(test.path("bad")).unwrap();
    all_say(&READERS, "folder");
    fs::remove_dir(test.path("bad")).unwrap();
    test.cmd("mkfifo bad").ok();
    all_say(&READERS, "a pipe");
}

#[test]
fn an_output_never_replaces_a_trace() {
    let test = captured(Driver::Radv, "addresses plain");
    let before = test.read(TRACE);
    test.cmd("vkpin report t.vkpin -o t.vkpin").exits(2).says("is a trace");
    test.cmd("vkpin check . --junit t.vkpin").exits(2).says("is a trace");
    assert!(test.read(TRACE) == before);
}
