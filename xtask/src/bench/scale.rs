//! `cargo xtask bench --scale`: how time and memory grow with very large programs.

use vkpin_test_drivers::Driver;

use super::loads::{Load, NONE, demo};
use super::measure::Sample;

/// Of the time for ten times the work.
pub const AT_MOST: f64 = 12.0;
pub const STEPS: [&str; 5] = ["bare", "capture", "replay", "baseline", "trim"];

/// Its memory must not grow, since its buffers do not live on.
pub const SHORT_LIVED: &str = "buffers";
/// It is only captured and replayed.
pub const BIG_TRACE: Load = demo("big-trace", "loads big-trace --gib 4.5", NONE).full();

/// A load whose command ends where a count is to follow.
pub struct Growing {
    pub load: Load,
    /// The smaller count. It is large enough that starting up is not most of the time.
    pub count: u32,
}

pub const GROWING: &[Growing] = &[
    growing(SHORT_LIVED, "loads suballocate --submit --count", 500_000),
    // Bare lavapipe 25 maps each allocation by itself, and runs into `vm.max_map_count`.
    growing("alive", "loads alive --submit --count", 20_000).on(Driver::Lavapipe22),
    growing("mappings", "loads many-mappings --count 10 --live", 2000),
    growing("submissions", "loads many-mappings --live 2 --count", 2000),
    growing("threads", "loads calls-two-threads --count", 100),
];

const fn growing(name: &'static str, command: &'static str, count: u32) -> Growing {
    Growing { load: demo(name, command, NONE).full(), count }
}

impl Growing {
    const fn on(self, driver: Driver) -> Self {
        Self { load: Load { driver, ..self.load }, ..self }
    }
}

/// One round's sample of each of [`STEPS`].
pub struct Round {
    pub few: [Sample; STEPS.len()],
    pub ten_times: [Sample; STEPS.len()],
}
