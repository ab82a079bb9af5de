//! `vkpin check`.

use std::fs;

use vkpin_format::{Decoder, Ending, Fact, OpaqueAddress, Record, Trace, Writer};
use vkpin_tests::{Depth, Driver, Json, Output, TRACE, Test};
use xml::reader::{EventReader, XmlEvent};

use crate::{HOSTILE, captured, keep_as};

fn statuses(output: &Output) -> Vec<String> {
    let report = output.json();
    report
        .list("traces")
        .iter()
        .map(|it| format!("{} {}", it.text("path"), it.text("status")))
        .collect()
}

/// Each element of `out.xml` as its name and its attributes but the times. Fails if it is not XML.
fn junit(test: &Test) -> Vec<String> {
    let bytes = test.read("out.xml");
    let elements = EventReader::new(&*bytes).into_iter().filter_map(|event| match event.unwrap() {
        XmlEvent::StartElement { name, attributes, .. } => {
            let kept = attributes.iter().filter(|it| it.name.local_name != "time");
            Some(kept.fold(name.local_name, |text, it| format!("{text} {}={}", it.name, it.value)))
        }
        _ => None,
    });
    elements.collect()
}

#[test]
fn a_crash_or_a_bad_file_does_not_stop_the_rest() {
    let test = captured(Driver::Radv, "addresses suballocated");
    keep_as(&test, "set/a.vkpin");
    test.write("set/b.vkpin", "not a trace");
    test.write("set/notes.txt", "ignored");
    test.capture(Depth::Default, "addresses plain").on(Driver::SwiftShader).ok();
    keep_as(&test, "set/c.vkpin");
    test.capture(Depth::Default, "addresses plain").ok();
    keep_as(&test, "set/deeper/d.vkpin");

    let check = |options: &str| {
        test.cmd(&format!("vkpin check set {options}")).faults("crash=vkCreateBuffer@7")
    };
    let output = check("--json --junit out.xml").exits(5).says("SIGSEGV");
    let expected = [
        "set/a.vkpin error",
        "set/b.vkpin error",
        "set/c.vkpin skipped",
        "set/deeper/d.vkpin passed",
    ];
    assert_eq!(statuses(&output), expected);
    let elements = junit(&test);
    assert_eq!(elements[1], "testsuite name=vkpin check tests=4 failures=0 errors=2 skipped=1");
    let outcomes: Vec<_> =
        elements[2..].chunks(2).map(|case| case[1].split(' ').next().unwrap()).collect();
    assert_eq!(outcomes, ["error", "error", "skipped", "system-out"]);
    check("").exits(5).says("1 passed, 0 failed, 2 in error, 1 skipped").says("SwiftShader");
}

#[test]
fn each_trace_is_replayed_in_both_orders_as_often_as_asked() {
    let test = captured(Driver::Radv, "addresses plain");
    let output =
        test.cmd("vkpin check t.vkpin --repeat 3 --json").env("VK_LOADER_DEBUG", "layer").ok();
    assert_eq!(output.json().number("traces.0.replays"), 6);
    assert_eq!(output.stderr.matches("vkCreateDevice layer callstack").count(), 6);
}

/// Rewrites `t.vkpin` as a driver that gave 0, "no request", for each opaque value would have had it.
fn forget_opaque_values(test: &Test) {
    let encoded = |fact: &Fact| {
        let mut bytes = Vec::new();
        fact.encode(&mut bytes);
        bytes
    };
    let (mut records, mut decoder) =
        (Trace::open(test.path(TRACE)).unwrap().records(), Decoder::new());
    let mut writer = Writer::create(test.path("rewritten")).unwrap();
    while let Some(raw) = records.read().unwrap() {
        let mut body = raw.body.to_vec();
        if let Record::Call(call) = raw.parse(&mut decoder).unwrap() {
            body.truncate(body.len() - call.facts().iter().flat_map(encoded).count());
            body.extend(call.facts().iter().flat_map(|fact| match fact {
                Fact::Opaque(_) => encoded(&Fact::Opaque(OpaqueAddress(0))),
                other => encoded(other),
            }));
        }
        writer.push(raw.tag, &body).unwrap();
    }
    writer.finish(Ending::Exited(0)).unwrap();
    fs::rename(test.path("rewritten"), test.path(TRACE)).unwrap();
}

#[test]
fn addresses_that_come_back_only_by_luck_fail_in_the_reverse_order() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "addresses sparse").ok();
    test.cmd("vkpin check t.vkpin").ok();
    forget_opaque_values(&test);
    test.replay("").identical();
    test.cmd("vkpin check t.vkpin").exits(1).says("FAILED").says("reverse order");
}

#[test]
fn a_hang_ends_at_the_time_out() {
    let test = captured(Driver::Radv, "addresses plain");
    test.cmd("vkpin check t.vkpin --timeout 0.5")
        .faults("hang=vkCreateBuffer")
        .exits(5)
        .says("timed out");
}

#[test]
fn a_run_that_checked_nothing_fails_and_strict_allows_no_skip() {
    let test = captured(Driver::SwiftShader, "addresses plain");
    keep_as(&test, "other.vkpin");
    test.capture(Depth::Default, "cases no-address").on(Driver::Radv).ok();
    keep_as(&test, "idle.vkpin");
    let check = |arguments: &str| test.cmd(&format!("vkpin check {arguments}")).on(Driver::Radv);
    check(".").exits(4).says("nothing was checked").says("2 skipped");

    test.capture(Depth::Default, "addresses plain").on(Driver::Radv).ok();
    check(".").ok().says("1 passed");
    check("t.vkpin --strict").ok();
    check("t.vkpin other.vkpin --strict").exits(4).says("1 passed, 1 failed");
    fs::create_dir(test.path("empty")).unwrap();
    check("t.vkpin empty").exits(3).says("no *.vkpin file");
    check("t.vkpin --junit nowhere/out.xml").exits(2).says("nowhere/out.xml");
}

#[test]
fn a_difference_is_exit_1_and_its_name_stays_text_in_the_xml() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "cases odd-names").arg(HOSTILE).ok();
    keep_as(&test, "<\"&\x01>.vkpin");
    test.cmd("vkpin check . missing --junit out.xml").faults("wrong-buffer-address").exits(1);
    let elements = junit(&test);
    assert_eq!(elements.len(), 6, "{elements:#?}");
    assert!(elements[2].ends_with("name=./<\"&\\u{1}>.vkpin"), "{}", elements[2]);
    assert!(elements[3].starts_with("failure") && elements[3].contains("</script><!--<img"));
}
