//! The loads that show what mapped memory costs, and their targets. Each compares two runs of one round.

use vkpin_test_drivers::Driver;

use super::loads::{Load, NONE, demo};

/// One command of a load.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Bare,
    Capture,
    Replay,
}

#[derive(Clone, Copy)]
pub struct Run {
    pub step: Step,
    /// Split at white space.
    pub command: &'static str,
}

/// What is taken from a run.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    WholeTime,
    /// The seconds that the program prints, for the part of it that matters.
    OwnTime,
    /// The bytes that the host read from the stand-in's uncached memory.
    UncachedBytes,
}

pub struct Figure {
    pub name: &'static str,
    pub meaning: &'static str,
    pub driver: Driver,
    /// A variable that the driver gets, in place of its own of that name.
    pub variable: Option<(&'static str, &'static str)>,
    pub reading: Reading,
    pub run: Run,
    /// With this the figure is a ratio.
    pub over: Option<Run>,
    pub at_most: Option<f64>,
}

pub const FIGURES: &[Figure] = &[
    weights("weights-radv", Driver::Radv),
    weights("weights-anv", Driver::Anv25),
    weights("weights-discrete", Driver::Discrete),
    storing("storing-radv", Driver::Radv),
    storing("storing-anv", Driver::Anv25),
    storing("storing-discrete", Driver::Discrete),
    over_bare("in-flight", "three frames in flight, over bare", "loads in-flight", Some(1.15)),
    over_bare(
        "vast-mappings",
        "6 GiB mapped and barely touched, over bare",
        "loads vast-mappings",
        Some(3.0),
    ),
    Figure {
        name: "upload",
        meaning: "replay of 160 MiB of non-coherent upload, over 16 MiB",
        driver: Driver::Anv25,
        // A Meteor Lake.
        variable: Some(("I915_ID", "7d55")),
        reading: Reading::WholeTime,
        run: Run { step: Step::Replay, command: "loads upload --mib 160" },
        over: Some(Run { step: Step::Replay, command: "loads upload --mib 16" }),
        at_most: Some(12.0),
    },
    Figure {
        name: "uncached",
        meaning: "uncached bytes read, for jobs that write no mapped memory beside 16 MiB",
        driver: Driver::Discrete,
        variable: None,
        reading: Reading::UncachedBytes,
        run: capture("loads weights pointer --mib 16 --count 7 --private"),
        over: None,
        at_most: Some(0.0),
    },
    flag_delay("flag-delay-lavapipe", Driver::Lavapipe25),
    flag_delay("flag-delay-discrete", Driver::Discrete),
];

impl Figure {
    /// How a run's commands are set up.
    pub fn load(&self, run: Run) -> Load {
        Load {
            driver: self.driver,
            variable: self.variable,
            ..demo(self.name, run.command, NONE).full()
        }
    }
}

const fn capture(command: &'static str) -> Run {
    Run { step: Step::Capture, command }
}

const fn weights(name: &'static str, driver: Driver) -> Figure {
    Figure {
        name,
        meaning: "a small job and a wait, beside 256 MiB over beside 4 MiB",
        driver,
        variable: None,
        reading: Reading::OwnTime,
        run: capture("loads weights pointer --mib 256"),
        over: Some(capture("loads weights pointer --mib 4")),
        at_most: Some(2.0),
    }
}

/// Such a job could write all of the weights, so something has to look at them.
const fn storing(name: &'static str, driver: Driver) -> Figure {
    Figure {
        meaning: "the same, for a job that stores through a pointer",
        run: capture("loads weights storing --mib 256 --count 50"),
        over: Some(capture("loads weights storing --mib 4 --count 50")),
        at_most: None,
        ..weights(name, driver)
    }
}

const fn over_bare(
    name: &'static str,
    meaning: &'static str,
    command: &'static str,
    at_most: Option<f64>,
) -> Figure {
    Figure {
        name,
        meaning,
        driver: Driver::Lavapipe25,
        variable: None,
        reading: Reading::WholeTime,
        run: capture(command),
        over: Some(Run { step: Step::Bare, command }),
        at_most,
    }
}

const fn flag_delay(name: &'static str, driver: Driver) -> Figure {
    let meaning = "the median time until a spinning host sees a job's flag, over bare";
    Figure {
        driver,
        reading: Reading::OwnTime,
        ..over_bare(name, meaning, "loads flag-delay", None)
    }
}

/// What one round read from a figure's runs.
#[derive(Clone, Copy)]
pub struct Readings {
    pub run: f64,
    pub over: Option<f64>,
}

impl Readings {
    pub fn figure(&self) -> f64 {
        self.run / self.over.unwrap_or(1.0)
    }
}

/// Each round's readings, with this tree's vkpin and with another revision's if one is timed.
#[derive(Default)]
pub struct Rounds {
    pub ours: Vec<Readings>,
    pub theirs: Vec<Readings>,
}
