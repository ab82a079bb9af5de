//! `cargo xtask bench --baselines`: what a baseline adds to a replay.

use vkpin_test_drivers::{Driver, Engine};

use super::loads::{Load, MESHLETS, NONE, demo};
use super::measure::Sample;

/// Of a replay with a baseline, over one without.
pub const AT_MOST: f64 = 2.0;

pub fn loads() -> Vec<Load> {
    let meshlets = [("meshlets", Driver::Lavapipe25), ("meshlets-discrete", Driver::Discrete)];
    let meshlets = meshlets.map(|(name, driver)| Load { driver, ..demo(name, MESHLETS, NONE) });
    let engines = Engine::ALL.map(|engine| Load::of_engine(engine, Engine::TESTED_STEPS));
    meshlets.into_iter().chain(engines).map(Load::full).collect()
}

/// One round's measurements.
pub struct Round {
    /// Of `vkpin baseline`, with the size of its file.
    pub making: Sample,
    pub with: Sample,
    pub without: Sample,
}
