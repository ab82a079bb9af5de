//! `vkpin diff`, on RADV, whose allocator is deterministic.

use vkpin_tests::{Cmd, Depth, Driver, Json, Test};

use crate::{captured, keep_as};

/// A test whose `a` is a capture of `application`.
fn baseline(application: &str) -> Test {
    let test = captured(Driver::Radv, application);
    keep_as(&test, "a");
    test
}

/// The changes from `a` to what `capture` records.
fn changes(test: &Test, capture: Cmd) -> Vec<String> {
    capture.ok();
    let output = test.cmd("vkpin diff a t.vkpin --json").run();
    let report = output.json();
    let differences = report.list("differences");
    output.exits((!differences.is_empty()).into());
    let change = |it: &serde_json::Value| {
        let name = it["a"]["name"].as_str().or(it["b"]["name"].as_str());
        format!("{} {}", it.text("change"), name.unwrap_or("-"))
    };
    differences.iter().map(change).collect()
}

#[test]
fn two_runs_are_identical_until_an_address_moves() {
    let test = baseline("addresses plain");
    let capture = || test.capture(Depth::Default, "addresses plain");
    assert!(changes(&test, capture()).is_empty());
    test.cmd("vkpin diff a t.vkpin").ok().says("identical: 6 the same");

    assert_eq!(changes(&test, capture().faults("wrong-buffer-address@4")), ["moved plain.3"]);
    assert_eq!(changes(&test, capture().faults("wrong-buffer-address")).len(), 6);
    let text = test.cmd("vkpin diff a t.vkpin").exits(1).says("0 the same, 6 moved").stdout;
    assert!(
        text.starts_with("first divergence") && text.lines().nth(1).unwrap().contains("plain.0")
    );
}

#[test]
fn named_objects_are_paired_by_name() {
    let test = baseline("cases odd-names kept gone swapped");
    let capture = test.capture(Depth::Default, "cases odd-names kept swapped new");
    assert_eq!(changes(&test, capture), ["removed gone", "added new", "moved swapped"]);

    let capture = test.capture(Depth::Default, "addresses plain");
    test.capture(Depth::Default, "cases odd-names plain.0").ok();
    keep_as(&test, "a");
    assert_eq!(changes(&test, capture)[..2], ["resized plain.0", "added plain.1"]);
    test.cmd("vkpin diff a t.vkpin").exits(1).says("4096 -> 256 bytes");
}

#[test]
fn unnamed_objects_are_paired_by_order() {
    let test = baseline("loads suballocate --count 50");
    let capture =
        |count| test.capture(Depth::Default, &format!("loads suballocate --count {count}"));
    assert!(changes(&test, capture(50)).is_empty());
    assert_eq!(changes(&test, capture(52)), ["added -"; 2]);
    assert_eq!(
        changes(&test, capture(49).faults("wrong-buffer-address@7")),
        ["moved -", "removed -"]
    );
}
