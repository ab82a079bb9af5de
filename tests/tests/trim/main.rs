//! `vkpin trim`, `vkpin capture` with a range, and `vkpin replay --loop`.

mod survey;

use vkpin_tests::{Cmd, TRACE, Test};

const CUT: &str = "cut.vkpin";

/// `vkpin trim t.vkpin -o cut.vkpin OPTIONS`.
fn trim(test: &Test, options: &str) -> Cmd {
    test.cmd(&format!("vkpin trim {TRACE} -o {CUT} {options}"))
}

/// `vkpin replay cut.vkpin --json OPTIONS`.
fn replay_cut(test: &Test, options: &str) -> Cmd {
    test.cmd(&format!("vkpin replay {CUT} --json {options}"))
}
