//! `vkpin trim`, `vkpin capture` with a range, and `vkpin replay --loop`.

mod capturing;
mod command;
mod ranges;
mod rounds;
mod state;
mod survey;

use vkpin_tests::{Depth, Driver, Test};

/// Twelve small rounds, each of which depends on all before it.
const UPLOADS: &str = "lasting uploads --count 12 --kib 16";

fn captured(driver: Driver, program: &str) -> Test {
    let test = Test::on(driver);
    test.capture(Depth::Full, program).ok();
    test
}

/// The names in the test's folder.
fn files(test: &Test) -> Vec<String> {
    let entries = std::fs::read_dir(test.path("")).unwrap();
    let mut names =
        Vec::from_iter(entries.map(|it| it.unwrap().file_name().into_string().unwrap()));
    names.sort();
    names
}
