//! What is timed, and the targets.

use anyhow::{Result, ensure};
use vkpin_test_drivers::{Driver, Engine};

#[derive(Clone, Copy)]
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
    /// It takes the place of the command, and makes so many frames or tokens.
    Engine(Engine, u64),
}

/// Upper limits for a capture.
#[derive(Clone, Copy)]
pub struct Target {
    pub over_bare: Option<f64>,
    pub trace_mb: Option<f64>,
    pub extra_mib: Option<f64>,
    pub extra_ms: Option<f64>,
}

pub const NONE: Target =
    Target { over_bare: None, trace_mb: None, extra_mib: None, extra_ms: None };
const START_UP: Target = Target { extra_ms: Some(10.0), ..NONE };
const CALLS: Target = Target { trace_mb: Some(15.0), ..at_most(1.5) };
const STREAM: Target = Target { trace_mb: Some(19.0), extra_mib: Some(320.0), ..at_most(3.0) };
const SUBALLOCATE: Target = Target { trace_mb: Some(8.0), extra_mib: Some(32.0), ..at_most(3.0) };
const CHURN: Target = Target { trace_mb: Some(1.2), ..at_most(1.15) };
const APPLICATION: Target = at_most(1.02);
const APPLICATION_FULL: Target = at_most(1.15);

const fn at_most(over_bare: f64) -> Target {
    Target { over_bare: Some(over_bare), ..NONE }
}

pub const MESHLETS: &str = "meshlets --frames 200";
const VKCUBE: &str = "vkcube --c 1000";
/// glmark2 runs for a fixed time unless it reaches a frame count first. GFXReconstruct's replay waits
/// for ever if the window is 320x240, which is the size that its own starts with.
const GLMARK2: &str =
    "glmark2 --size 640x480 -b :nframes=150:duration=1000 -b build -b texture -b shading -b bump";

pub const SPEED: &[Load] = &[
    demo("start-up", "loads suballocate --count 1", START_UP),
    demo("start-up-full", "loads suballocate --count 1", START_UP).full(),
    demo("calls", "loads calls", CALLS).full(),
    demo("calls-two-threads", "loads calls-two-threads", CALLS).full(),
    demo("stream", "loads stream", STREAM).full(),
    demo("noise", "loads big-trace --gib 1", NONE).full(),
    demo("suballocate", "loads suballocate", SUBALLOCATE),
    Load { driver: Driver::Radv, ..demo("suballocate-radv", "loads suballocate", SUBALLOCATE) },
    demo("suballocate-full", "loads suballocate", at_most(4.0)).full(),
    demo("churn", "loads churn", CHURN),
    demo("churn-full", "loads churn", at_most(1.3)).full(),
    demo("many-mappings", "loads many-mappings", at_most(3.0)).full(),
    Load { driver: Driver::Radv, ..demo("weights", "loads weights pointer", at_most(3.0)).full() },
    demo("meshlets", MESHLETS, APPLICATION),
    demo("meshlets-full", MESHLETS, APPLICATION_FULL).full(),
    Load { kind: Kind::Window, ..demo("vkcube", VKCUBE, APPLICATION) },
    Load { kind: Kind::Window, ..demo("vkcube-full", VKCUBE, APPLICATION_FULL).full() },
    Load { kind: Kind::Zink, ..demo("glmark2", GLMARK2, APPLICATION) },
    Load { kind: Kind::Zink, ..demo("glmark2-full", GLMARK2, APPLICATION_FULL).full() },
];

/// Each engine at both depths, for some seconds.
pub fn engines() -> Vec<Load> {
    let both = |(engine, steps, name)| {
        let load = Load { target: APPLICATION, ..Load::of_engine(engine, steps) };
        [load, Load { name, target: APPLICATION_FULL, ..load.full() }]
    };
    let sessions = [
        (Engine::GodotForward, 60, "godot-forward-full"),
        (Engine::GodotMobile, 240, "godot-mobile-full"),
        (Engine::DxvkWine, 2000, "dxvk-wine-full"),
        (Engine::DxvkNative, 2000, "dxvk-native-full"),
        (Engine::Zink, 800, "zink-full"),
        (Engine::Llama, 200, "llama-full"),
    ];
    sessions.into_iter().flat_map(both).collect()
}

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
    pub fn of_engine(engine: Engine, steps: u64) -> Self {
        let kind = Kind::Engine(engine, steps);
        Self { driver: Driver::Lavapipe26, kind, ..demo(engine.name(), "", NONE) }
    }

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
