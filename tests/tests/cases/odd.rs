//! Calls that fail, programs that do too little, and names that are not tame.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;

use vkpin_format::Trace;
use vkpin_tests::{Depth, Driver, Json, Output, TRACE, Test, built};

use crate::{assert_replays, capture, dumped, everywhere, files, has_results};

#[test]
fn a_failed_call_is_recorded_and_does_not_fail_the_replay() {
    everywhere(|test, depth| {
        let program = test.capture(depth, "cases failing-calls").ok();
        for (call, error) in [
            ("vkCreateDevice", "ERROR_FEATURE_NOT_PRESENT"),
            ("vkAllocateMemory", "ERROR_OUT_OF_DEVICE_MEMORY"),
        ] {
            let seen = format!("{call}: Some({error})");
            program.check(program.contains(&seen), format_args!("expected {seen}"));
            let failures = dumped(test, error);
            assert!(failures.len() == 1 && failures[0].contains(call), "{failures:?}");
        }
        assert_replays(test, depth, &program);
    });
}

#[test]
fn a_failure_of_each_kind_of_call_replays() {
    for call in ["vkCreateBuffer", "vkBindBufferMemory", "vkEndCommandBuffer", "vkQueueSubmit"] {
        // The fault may hit a call of the layer's own, for a look. Then the submission fails, and that replays too.
        let hits_the_program = |ordinal| {
            let test = Test::on(Driver::Lavapipe25);
            let capture = test.capture(Depth::Full, "cases many-buffers");
            let program = capture.faults(&format!("fail={call}@{ordinal}")).run();
            let failures = dumped(&test, "ERROR_OUT_OF_DEVICE_MEMORY");
            assert_eq!(failures.len(), usize::from(!program.status.success()), "{failures:?}");
            assert_replays(&test, Depth::Full, &program);
            failures.iter().any(|failure| failure.contains(call))
        };
        assert!((11..20).any(hits_the_program), "{call}");
    }
}

#[test]
fn a_program_that_never_uses_vulkan_is_told_so() {
    for depth in Depth::BOTH {
        let test = Test::on(Driver::Lavapipe25);
        test.capture(depth, "cases no-vulkan").ok().says("never used Vulkan");
        assert!(files(&test, "").is_empty());
    }
}

#[test]
fn a_program_that_never_takes_an_address_is_told_so() {
    const MESSAGE: &str = "never took an address";
    everywhere(|test, depth| {
        test.capture(depth, "cases no-address").ok().says(MESSAGE);
        test.cmd("vkpin info").arg(TRACE).ok().says(MESSAGE);
        test.cmd("vkpin addresses").arg(TRACE).ok().says(MESSAGE);
        let replay = test.cmd("vkpin replay").arg(TRACE).ok().says("none in this trace");
        if has_results(test, depth) {
            replay.says("1 of 1 identical");
        }
    });
}

const NAMES: [&[u8]; 6] = [
    b"two words",
    b"\"double\" 'single' `back` $HOME \\",
    b"not \xff\xfe UTF-8",
    b"\x1b[2J\x07\r\nnext line",
    b"</script><img src=x onerror=alert(1)>]]>&amp;<!--",
    b"--full",
];

#[test]
fn odd_paths_and_arguments_are_passed_on_exactly() {
    let program = OsStr::from_bytes(b"./an \"odd\" \xff program's name");
    let trace = OsStr::from_bytes(b"an \"odd\" \xff trace's name");
    let words = Vec::from_iter([program.as_bytes(), b"odd-names", b""].into_iter().chain(NAMES));
    everywhere(|test, depth| {
        symlink(built("cases"), test.path(program)).unwrap();
        let command = capture(test, depth).arg("-o").arg(trace).arg("--");
        let output = command.args(words.iter().map(|word| OsStr::from_bytes(word))).ok();
        let echoed = output.stdout.lines().filter_map(|line| line.strip_prefix("argument "));
        let expected = words.iter().map(|word| word.escape_ascii().to_string());
        assert_eq!(Vec::from_iter(echoed), Vec::from_iter(expected));
        assert_eq!(Trace::open(test.path(trace)).unwrap().summary().start.command_line, words);
        let report = test.cmd("vkpin replay --json").arg(trace).identical();
        assert_eq!(report.number("addresses.identical"), 1 + NAMES.len() as u64);
    });
}

#[track_caller]
fn assert_is_text(what: &str, bytes: &[u8]) {
    let text = str::from_utf8(bytes).unwrap_or_else(|_| panic!("{what} is not UTF-8"));
    let control = text.chars().find(|&it| it.is_control() && !matches!(it, '\n' | '\t'));
    assert_eq!(control, None, "{what} holds a control character");
    assert!(!text.contains("\nnext line"), "a name breaks a line of {what}");
}

#[test]
fn odd_object_names_stay_text_in_every_output() {
    everywhere(|test, depth| {
        test.capture(depth, "cases odd-names").args(NAMES.map(OsStr::from_bytes)).ok();
        let rows = test.addresses();
        let names = Vec::from_iter(rows.iter().map(|row| row.text("name")));
        assert_eq!(names, NAMES.map(String::from_utf8_lossy));

        // Wrong addresses make the commands that replay name each object.
        let run = |line: &str| -> Output {
            let command = test.cmd(&format!("vkpin {line}"));
            let output = command.faults("wrong-buffer-address").run();
            assert_is_text(line, &output.stdout_bytes);
            assert_is_text(line, output.stderr.as_bytes());
            output
        };
        run("info t.vkpin").ok().says("two words");
        run("addresses t.vkpin").ok().says("next line");
        run("dump t.vkpin").ok().says("next line").json_lines();
        run(&format!("resolve t.vkpin {}", rows[3].text("address"))).ok().says("next line");
        if test.driver() != Driver::Radv {
            return;
        }
        run("replay t.vkpin").exits(1).says("next line");
        run("replay t.vkpin --json").says("next line").different();
        run("check t.vkpin --junit out.xml").exits(1);
        run("report t.vkpin -o out.html");
        for file in ["out.xml", "out.html"] {
            assert_is_text(file, &test.read(file));
            let text = String::from_utf8(test.read(file)).unwrap();
            assert!(text.contains("onerror"), "{file} lacks the name");
            assert!(!text.contains("<img src=x") && !text.contains("&amp;<!--"), "{file}");
        }
    });
}
