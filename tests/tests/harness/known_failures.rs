use std::fs;

use vkpin_tests::{Driver, KNOWN_FAILURES, Step, Test, workspace};

const NEEDS_STRUCTURES: &str = "addresses structures";

/// A step that is listed for SwiftShader, with another command or driver in its place.
fn listed_step(command: &str, driver: Driver) -> bool {
    let test = Test::on(Driver::SwiftShader);
    test.step(NEEDS_STRUCTURES, Step::Bare, || test.cmd(command).on(driver).ok()).is_some()
}

#[test]
fn a_known_failure_is_no_failure() {
    assert!(!listed_step(NEEDS_STRUCTURES, Driver::SwiftShader));
}

#[test]
#[should_panic(expected = "take it off the list")]
fn an_unexpected_pass_fails() {
    listed_step(NEEDS_STRUCTURES, Driver::Lavapipe25);
}

#[test]
#[should_panic(expected = "but failed otherwise")]
fn another_symptom_fails() {
    listed_step("addresses ext", Driver::SwiftShader);
}

#[test]
#[should_panic(expected = "expected exit code 0")]
fn what_is_listed_for_one_driver_fails_on_another() {
    let test = Test::on(Driver::Lavapipe25);
    test.step(NEEDS_STRUCTURES, Step::Bare, || {
        test.cmd(NEEDS_STRUCTURES).on(Driver::SwiftShader).ok()
    });
}

#[test]
fn the_docs_give_each_reason_and_no_other() {
    let page = fs::read_to_string(workspace().join("docs/limits.md")).unwrap();
    let section = page.split("### Known failures").nth(1).unwrap().split("\n#").next().unwrap();
    let rows = section.lines().filter_map(|line| line.strip_suffix(" |")?.rsplit_once(" | "));
    let mut documented: Vec<_> = rows.skip(1).map(|(_, reason)| reason).collect();
    let mut listed: Vec<_> = KNOWN_FAILURES.iter().map(|known| known.reason).collect();
    documented.sort_unstable();
    listed.sort_unstable();
    assert_eq!(documented, listed);
}
