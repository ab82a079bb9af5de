//! `cargo xtask bench --cuts`: what cutting the end off a session costs, beside a replay of all of it.

use super::baselines;
use super::loads::{Load, NONE, demo};
use super::measure::Sample;

/// Of `vkpin trim`, over a replay up to the end of its range.
pub const AT_MOST: f64 = 2.0;
/// So many submissions are cut from the end.
pub const KEPT: u64 = 5;

/// `uploads-x10` shows whether the memory grows with the session.
pub fn loads() -> Vec<Load> {
    let own = [
        ("uploads", "lasting uploads --count 400"),
        ("uploads-x10", "lasting uploads --count 4000"),
        ("calls", "loads calls --count 200"),
        ("stream", "loads stream"),
        ("random", "random --work --steps 5000"),
    ];
    own.into_iter()
        .map(|(name, command)| demo(name, command, NONE).full())
        .chain(baselines::loads())
        .collect()
}

/// One round's measurements. Each has the size of its trace.
pub struct Round {
    pub trim: Sample,
    pub replay: Sample,
}
