//! What is timed, and the targets.

use anyhow::{Result, ensure};
use vkpin_test_drivers::{Driver, Engine};

pub struct Load {
    pub name: &'static str,
    /// Split at white space.
    pub command: &'static str,
    pub driver: Driver,
    /// A variable that the driver gets, in place of its own of that name.
    pub variable: Option<(&'static str, &'static str)>,
    pub full: bool,
    pub kind: Kind,
    pub target: Target,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// One of ours: it needs no display, and takes device addresses.
    Demo,
    Window,
    /// An OpenGL program in a window.
    Zink,
    /// It takes the place of the command.
    Engine(Engine),
}

/// Upper limits for a capture.
#[derive(Clone, Copy)]
pub struct Target {
    pub over_bare: Option<f64>,
    pub trace_mb: Option<f64>,
    pub extra_mib: Option<f64>,
}

pub const NONE: Target = Target { over_bare: None, trace_mb: None, extra_mib: None };
const CALLS: Target = Target { over_bare: Some(1.5), trace_mb: Some(15.0), ..NONE };
const STREAM: Target =
    Target { over_bare: Some(2.5), trace_mb: Some(19.0), extra_mib: Some(320.0) };
const SUBALLOCATE: Target =
    Target { over_bare: Some(3.0), trace_mb: Some(8.0), extra_mib: Some(32.0) };
const CHURN: Target = Target { over_bare: Some(1.15), trace_mb: Some(1.2), ..NONE };
const APPLICATION: Target = Target { over_bare: Some(1.02), ..NONE };
const APPLICATION_FULL: Target = Target { over_bare: Some(1.15), ..NONE };

pub const MESHLETS: &str = "meshlets --frames 200";
const VKCUBE: &str = "vkcube --c 1000";
/// glmark2 runs for a fixed time unless it reaches a frame count first. GFXReconstruct's replay waits
/// for ever if the window is 320x240, which is the size that its own starts with.
const GLMARK2: &str =
    "glmark2 --size 640x480 -b :nframes=150:duration=1000 -b build -b texture -b shading -b bump";

pub const SPEED: &[Load] = &[
    demo("calls", "loads calls", CALLS).full(),
    demo("calls-two-threads", "loads calls-two-threads", CALLS).full(),
    demo("stream", "loads stream", STREAM).full(),
    demo("suballocate", "loads suballocate", SUBALLOCATE),
    Load { driver: Driver::Radv, ..demo("suballocate-radv", "loads suballocate", SUBALLOCATE) },
    demo("churn", "loads churn", CHURN),
    demo("meshlets", MESHLETS, APPLICATION),
    demo("meshlets-full", MESHLETS, APPLICATION_FULL).full(),
    Load { kind: Kind::Window, ..demo("vkcube", VKCUBE, APPLICATION) },
    Load { kind: Kind::Window, ..demo("vkcube-full", VKCUBE, APPLICATION_FULL).full() },
    Load { kind: Kind::Zink, ..demo("glmark2", GLMARK2, APPLICATION) },
    Load { kind: Kind::Zink, ..demo("glmark2-full", GLMARK2, APPLICATION_FULL).full() },
];

pub const FEW_BUFFERS: &str = "buffers-100k";
pub const TEN_TIMES_THE_BUFFERS: &str = "buffers-1m";
pub const BIG_TRACE: &str = "big-trace";

pub const SCALE: &[Load] = &[
    demo(FEW_BUFFERS, "loads suballocate --count 100000", NONE),
    demo(TEN_TIMES_THE_BUFFERS, "loads suballocate --count 1000000", NONE),
    // Bare lavapipe 25 maps each allocation by itself, and runs into `vm.max_map_count`.
    Load { driver: Driver::Lavapipe22, ..demo("alive-10k", "loads alive --count 10000", NONE) },
    Load { driver: Driver::Lavapipe22, ..demo("alive-100k", "loads alive --count 100000", NONE) },
    demo(BIG_TRACE, "loads big-trace --gib 4.5", NONE).full(),
];

pub const fn demo(name: &'static str, command: &'static str, target: Target) -> Load {
    Load {
        name,
        command,
        driver: Driver::Lavapipe25,
        variable: None,
        full: false,
        kind: Kind::Demo,
        target,
    }
}

impl Load {
    pub const fn full(self) -> Self {
        Self { full: true, ..self }
    }
}

/// A word selects the load of that name or, if there is none, each whose name starts with it.
pub fn select(names: &[&'static str], words: &[String]) -> Result<Vec<&'static str>> {
    let selects = |word: &str, name: &str| {
        if names.contains(&word) { name == word } else { name.starts_with(word) }
    };
    for word in words {
        ensure!(
            names.iter().any(|name| selects(word, name)),
            "no load is called {word}; choose from {}",
            names.join(", ")
        );
    }
    let is_selected =
        |name: &&str| words.is_empty() || words.iter().any(|word| selects(word, name));
    Ok(names.iter().copied().filter(is_selected).collect())
}
