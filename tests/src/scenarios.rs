//! The scenarios of the demo programs, for the surveys that put each of them to one test.

use std::panic::{self, AssertUnwindSafe};

use crate::{Cmd, Depth, Driver, Test};

/// The faults of a driver that does none of the work.
pub const DROPPED: &str =
    "drop-dispatches,drop-draws,drop-ray-traces,drop-render-passes,drop-fills,drop-named-copies";

/// What a scenario's submissions do.
#[derive(Clone, Copy, PartialEq)]
pub enum Work {
    /// It leaves something in a buffer or an image.
    Writes,
    /// It does so where a baseline cannot look, so that only the trace's own results differ.
    Hides,
    /// No work of its own runs, or that writes no buffer or image.
    Nothing,
}

use Work::{Hides, Nothing, Writes};

const BOTH: &[Driver] = &Driver::CPU_AND_GPU;

/// The drivers, the program, and its scenarios with their arguments.
#[rustfmt::skip]
const SURVEYED: &[(&[Driver], Work, &str, &str)] = &[
    (&Driver::COMPUTING, Writes, "meshlets", "--frames 8"),
    (&Driver::COMPUTING, Writes, "linked-list", ""),
    (BOTH, Nothing, "random", "--seed 1"),
    (BOTH, Writes, "random", "--seed 2 --work --steps 300"),
    (BOTH, Writes, "addresses", "aliased"),
    (BOTH, Nothing, "addresses", "plain; suballocated; dedicated; reuse; bind2; usage2; khr; sparse; structures"),
    (&[Driver::Lavapipe26], Nothing, "addresses", "ranges"),
    (&[Driver::Radv], Nothing, "addresses", "ext"),
    (BOTH, Writes, "features", "structures; ray-tracing; ray-tracing-threads; descriptor-buffers; generated-commands; \
        mesh-shader; shader-objects; specialisation; sparse; sparse-pointers; exportable-pointers"),
    (&[Driver::Lavapipe26], Writes, "features", "descriptor-heaps; address-commands"),
    (&[Driver::Radv26], Nothing, "features", "border-colors; planes; descriptor-heaps; descriptor-buffers; ray-tracing"),
    (&[Driver::Anv26], Nothing, "features", "descriptor-heaps; descriptor-buffers"),
    (BOTH, Writes, "api", "ignored-pointers; ignored-vertex-input; templates; secondary; pipeline-cache; queries; \
        host-image-copy; multi-draw; sync; swapchain; frame-boundaries; frame-boundary-corners"),
    (BOTH, Nothing, "api", "short-lived-semaphores"),
    (&[Driver::SwiftShader], Writes, "api", "opaque-semaphores"),
    (&[Driver::Lavapipe26], Writes, "api", "sync-files; swapchain-images"),
    (BOTH, Writes, "mapped", "flag below; flag stored; flag-before-event; flag-before-batch; late-mapping gated; \
        late-mapping running; beside-image; frees gated; frees running; unsettled; zero; bystander; ring; in-flight; \
        burst; chain; former scratch; former storage; imported transfer; imported shader; exportable; \
        exportable --exported --mapped; timestamps; late-timestamp; some-queries; written dynamic-offset; \
        written copied-descriptor; written updated-after-bind; written secondary; written attachment; \
        written dedicated; written non-coherent; present-behind-job"),
    (BOTH, Hides, "mapped", "late-pointer; former serialized"),
    (&[Driver::Discrete], Writes, "mapped", "two-queues; two-queues --overlap; undone"),
    (&[Driver::Lavapipe25], Writes, "troubles", "unread; labelled; images; sparse; shared; shared-mapping; exportable; \
        imported-image; no-bytes; stray"),
    (&[Driver::Lavapipe25], Nothing, "troubles", "rereads; buffers; dead-slot"),
    (BOTH, Writes, "unseen", "chain; chain --bound --gated; words; clock; tickets; images"),
    (BOTH, Writes, "cases", "plain; killed; killed-with-work-stuck; aborts; exits-at-once; many-buffers; forks; \
        two-instances; waits-for-a-signal; waits-for-a-present; aliases; dead-handle; imports; exports; own-handler; \
        blocks-signals; reads-into-mapping; shares-a-page; shares-a-page-in-flight; remaps; writes-over-an-image; \
        frees-while-busy; half-exp; polls fence; polls event; polls query; frames; failing-calls; no-address"),
    (BOTH, Nothing, "cases", "eight-threads; unknown-before; unknown-after; read-only-infos; own-requests; odd-names"),
    (BOTH, Writes, "loads", "calls --count 2; calls-two-threads --count 2; stream --count 3; big-trace --gib 0.1; \
        weights storing --mib 8 --count 5; in-flight --count 6; flag-delay --count 5; \
        many-mappings --live 50 --count 5; vast-mappings --mib 8 --count 5; upload --mib 8"),
    (BOTH, Nothing, "loads", "suballocate --count 100; churn --count 100; alive --count 100"),
    (BOTH, Writes, "lasting", "uploads --count 6; uploads --count 6 --in-flight 3; images; structures; objects; signals; \
        sparse; repeats; aliases"),
];

/// With the reason.
const LEFT_OUT: &[(&str, &str, &str)] = &[
    ("addresses", "image-view", "--full hides its extension"),
    ("features", "ask; demand", "they only ask what the device has"),
    (
        "troubles",
        "dangling; races; overrun; dead-descriptors; imported",
        "they have no sound replay",
    ),
    (
        "cases",
        "endless; pauses; fills-disk; shuts-down; no-vulkan",
        "they wait for a test, or leave no trace",
    ),
    (
        "cases",
        "forks-a-renderer; leaves-a-child; starts-helpers; execs; probe",
        "they start `cases plain`",
    ),
];

fn each(scenarios: &str) -> impl Iterator<Item = &str> {
    scenarios.split(';').map(str::trim)
}

/// A scenario that has been captured with `--full`.
pub struct Captured {
    /// Its folder, with the trace.
    pub test: Test,
    /// What it does.
    pub work: Work,
    has_two_queues: bool,
}

impl Captured {
    /// Captures the command line `program`.
    pub fn new(driver: Driver, work: Work, program: &str) -> Self {
        let has_two_queues = ["two-queues", "undone"].iter().any(|it| program.contains(it));
        let captured = Self { test: Test::on(driver), work, has_two_queues };
        let capture = captured.ready(captured.test.capture(Depth::Full, program));
        // The thread of Mesa's cache keeps a forked child from exiting. Some scenarios end badly on purpose.
        capture
            .envs(program.contains("forks").then_some(("MESA_SHADER_CACHE_DISABLE", "true")))
            .run();
        captured
    }

    /// Gives a command the device that the scenario needs.
    pub fn ready(&self, command: Cmd) -> Cmd {
        command.envs(self.has_two_queues.then_some(("VKPIN_DISCRETE_SECOND_QUEUE", "1")))
    }
}

/// Gives `check` each scenario of these programs on each of its drivers, and fails at the end if any has.
pub fn survey(programs: &[&str], check: fn(&Captured)) {
    let mut failed = Vec::new();
    for &(drivers, work, program, scenarios) in
        SURVEYED.iter().filter(|it| programs.contains(&it.2))
    {
        for (scenario, &driver) in
            each(scenarios).flat_map(|it| drivers.iter().map(move |on| (it, on)))
        {
            let line = format!("{program} {scenario}");
            if panic::catch_unwind(AssertUnwindSafe(|| check(&Captured::new(driver, work, &line))))
                .is_err()
            {
                failed.push(format!("{line} on {driver:?}"));
            }
        }
    }
    assert!(failed.is_empty(), "these fail: {failed:#?}");
}

/// The scenarios of `program` that are surveyed, or have a reason not to be.
pub fn known(program: &str) -> Vec<&'static str> {
    let lists =
        (SURVEYED.iter().map(|it| (it.2, it.3))).chain(LEFT_OUT.iter().map(|it| (it.0, it.1)));
    let known = lists.filter(|it| it.0 == program).flat_map(|it| each(it.1));
    Vec::from_iter(known.filter_map(|line| line.split(' ').next()))
}

/// Defines a test for each group of programs, which gives their scenarios to `$check`. Only an xtask runs those.
#[macro_export]
macro_rules! surveys {
    ($check:ident, $reason:literal) => {
        $crate::surveys!(@each $check, $reason,
            addresses: ["addresses", "meshlets", "linked-list", "random"],
            api: ["api"],
            cases: ["cases"],
            features: ["features"],
            lasting: ["lasting"],
            loads: ["loads"],
            mapped: ["mapped"],
            troubles: ["troubles", "unseen"],
        );
    };
    (@each $check:ident, $reason:literal, $($name:ident: $programs:expr,)*) => {$(
        #[test]
        #[ignore = $reason]
        fn $name() {
            $crate::scenarios::survey(&$programs, $check);
        }
    )*};
}
