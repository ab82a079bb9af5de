//! Traces that were compressed or renamed on their way.

use vkpin_format::Trace;
use vkpin_tests::{Driver, Json, Test};

use crate::{captured, shell};

fn gzipped(application: &str) -> Test {
    let test = captured(Driver::Radv, application);
    test.cmd("gzip --keep t.vkpin").ok();
    test
}

#[test]
fn every_command_reads_a_gzipped_trace_and_leaves_no_file() {
    let test = gzipped("addresses plain");
    shell(&test, "mkdir temp; (head -c 99 t.vkpin | gzip; tail -c +100 t.vkpin | gzip) > parts")
        .ok();
    test.write("parts", [test.read("parts"), vec![0; 512]].concat());
    let run = |line: &str| test.cmd(&format!("vkpin {line}")).env("TMPDIR", test.path("temp"));
    for command in ["addresses @", "dump @", "resolve @ 0x1000", "diff t.vkpin @"] {
        let output = |name| run(&command.replace('@', name)).ok().stdout.replace(name, "t.vkpin");
        assert_eq!(output("t.vkpin.gz"), output("t.vkpin"));
    }
    for name in ["t.vkpin.gz", "t.vkpin.gz --verify", "parts"] {
        assert_eq!(
            run(&format!("info --json {name}")).ok().json()["counts"],
            test.info()["counts"]
        );
    }
    assert_eq!(run("replay t.vkpin.gz --json").identical().number("addresses.identical"), 6);
    run("report t.vkpin.gz -o page.html").ok();
    run("report t.vkpin -o t.vkpin.gz").exits(2).says("is a trace");
    assert_eq!(test.cmd("ls -A temp").ok().stdout, "");
    assert_eq!(test.cmd("ls -A").ok().stdout, "page.html\nparts\nt.vkpin\nt.vkpin.gz\ntemp\n");
}

#[test]
fn check_finds_traces_in_any_case_and_gzipped() {
    let test = gzipped("addresses plain");
    shell(&test, "cp t.vkpin A.VKPIN; cp t.vkpin.gz B.Vkpin.GZ; echo notes | gzip > notes.gz").ok();
    let report = test.cmd("vkpin check . --json").ok().json();
    let paths = Vec::from_iter(report.list("traces").iter().map(|it| it.text("path")));
    assert_eq!(paths, ["./A.VKPIN", "./B.Vkpin.GZ", "./t.vkpin", "./t.vkpin.gz"]);
    assert_eq!(report.number("passed"), 4);
}

#[test]
fn a_bad_gzip_file_gets_its_cause() {
    let test = gzipped("loads suballocate --count 20000");
    let info = || test.cmd("vkpin info bad");
    for (script, cause) in [
        ("echo some words | gzip", "once unpacked, not a vkpin trace"),
        ("gzip < t.vkpin.gz", "once unpacked, not a vkpin trace but a gzip file"),
        ("head -c 5 t.vkpin.gz", "a damaged gzip file"),
        ("head -c -8 t.vkpin.gz; printf 12345678", "a damaged gzip file"),
        ("(head -c 16 t.vkpin; head -c 70M /dev/zero) | gzip", "more than 32 times its size"),
        ("head -c -2000 t.vkpin.gz", "cut short after offset"),
    ] {
        shell(&test, &format!("({script}) > bad")).ok();
        info().exits(3).says("bad: ").says(cause);
    }
    assert_eq!(info().args(["--allow-truncated", "--json"]).ok().json()["complete"], false);
    test.cmd("vkpin info t.vkpin.gz").env("TMPDIR", "/none").exits(3).says("set TMPDIR");
}

#[test]
fn what_cannot_be_unpacked_is_named_with_its_unpacker() {
    let test = gzipped("addresses plain");
    let error = Trace::open(test.path("t.vkpin.gz")).err().unwrap().to_string();
    assert!(error.contains("a gzip file; unpack it with `gunzip`"), "{error}");
    test.write("t.vkpin.zst", zstd::encode_all(&*test.read("t.vkpin"), 1).unwrap());
    for command in ["info", "replay"] {
        test.cmd("vkpin").args([command, "t.vkpin.zst"]).exits(3).says("unzstd");
    }
}
