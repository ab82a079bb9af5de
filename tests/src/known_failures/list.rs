//! The one list of known failures. It is for the limits of drivers and shims, never for a fault of vkpin's.

use crate::Depth;
use crate::Driver::{self, *};

/// A part of a program's test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The program runs without vkpin.
    Bare,
    /// It is captured, and the replay is identical.
    RoundTrip(Depth),
    /// The replay requests each address from the driver, so that none comes back by luck.
    Pinned,
    /// The replay is identical with `--order reverse`.
    Reverse,
}

/// A step that fails on some drivers.
#[derive(Debug)]
pub struct KnownFailure {
    /// Where it fails.
    pub drivers: &'static [Driver],
    /// The command lines of demo programs, or the names of engines. A line's first words are enough.
    pub programs: &'static [&'static str],
    /// What fails.
    pub step: Step,
    /// A part of the failed assertion's message, which has the command's output.
    pub symptom: &'static str,
    /// Why, as `docs/limits.md` says it.
    pub reason: &'static str,
}

impl KnownFailure {
    pub(super) fn covers(&self, driver: Driver, program: &str, step: Step) -> bool {
        let names = |start: &&str| {
            program.strip_prefix(start).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
        };
        self.step == step && self.drivers.contains(&driver) && self.programs.iter().any(names)
    }
}

/// What [`Test::step`](crate::Test::step) expects to fail.
pub const KNOWN_FAILURES: &[KnownFailure] = &[
    KnownFailure {
        drivers: &[Lavapipe22, SwiftShader, Nvk, Honeykrisp],
        programs: &["addresses structures", "features ray-tracing"],
        step: Step::Bare,
        symptom: "lacks the extension VK_KHR_acceleration_structure",
        reason: "no acceleration structures",
    },
    KnownFailure {
        drivers: &[Turnip],
        programs: &["features ray-tracing"],
        step: Step::Bare,
        symptom: "lacks the extension VK_KHR_ray_tracing_pipeline",
        reason: "no ray tracing pipelines",
    },
    KnownFailure {
        drivers: &[Lavapipe22, Lavapipe25, Lavapipe26, SwiftShader, Turnip, Discrete],
        programs: &["addresses ext"],
        step: Step::Bare,
        symptom: "lacks the extension VK_EXT_buffer_device_address",
        reason: "no `VK_EXT_buffer_device_address`",
    },
    KnownFailure {
        drivers: &[SwiftShader],
        programs: &["addresses khr"],
        step: Step::Bare,
        symptom: "lacks the extension VK_KHR_buffer_device_address",
        reason: "no `VK_KHR_buffer_device_address`",
    },
    KnownFailure {
        drivers: &[Lavapipe22, SwiftShader],
        programs: &["addresses usage2"],
        step: Step::Bare,
        symptom: "lacks the extension VK_KHR_maintenance5",
        reason: "no `VK_KHR_maintenance5`",
    },
    KnownFailure {
        drivers: &[Lavapipe22, SwiftShader],
        programs: &["addresses sparse"],
        step: Step::Bare,
        symptom: "sparse_binding",
        reason: "no sparse buffers",
    },
    KnownFailure {
        drivers: &[Lavapipe26],
        programs: &["linked-list"],
        step: Step::Bare,
        symptom: "SIGSEGV",
        reason: "the driver loads through the null pointer that ends a shader's loop, and crashes",
    },
    KnownFailure {
        drivers: &[Anv25],
        programs: &["addresses structures", "features ray-tracing"],
        step: Step::Pinned,
        symptom: "were not requested",
        reason: "no capture-replay for acceleration structures, so their addresses are only compared",
    },
    KnownFailure {
        drivers: &[Honeykrisp],
        programs: &[
            "addresses plain",
            "addresses suballocated",
            "addresses aliased",
            "addresses dedicated",
            "addresses bind2",
            "addresses reuse",
            "addresses khr",
            "addresses ext",
            "addresses usage2",
            "meshlets",
            "linked-list",
        ],
        step: Step::Reverse,
        symptom: "\"kind\":\"refused\"",
        reason: "pinned buffers share their addresses with all other memory, so in another order some are taken",
    },
];
