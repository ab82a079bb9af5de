//! Real engines on Mesa 26. They take too long to install for every change, so `cargo xtask engines` runs these.

mod checks;
mod session;

use vkpin_tests::{Depth, Driver, Engine};

/// A module of tests for each engine, named as `cargo xtask engines` expects.
macro_rules! engines {
    ($($module:ident: $engine:ident),*) => {$(
        mod $module {
            use super::*;

            engines!(@test lavapipe_addresses, checks::addresses(Engine::$engine, Driver::Lavapipe26, &[Depth::Default]));
            engines!(@test lavapipe_work, checks::work(Engine::$engine));
            engines!(@test lavapipe_baseline, checks::baseline(Engine::$engine));
            engines!(@test lavapipe_cut, checks::cut(Engine::$engine));
            engines!(@test radv, checks::addresses(Engine::$engine, Driver::Radv26, &Depth::BOTH));
            engines!(@test anv, checks::addresses(Engine::$engine, Driver::Anv26, &Depth::BOTH));
            engines!(@test nvk, checks::addresses(Engine::$engine, Driver::Nvk, &Depth::BOTH));
            engines!(@test turnip, checks::addresses(Engine::$engine, Driver::Turnip, &Depth::BOTH));
            engines!(@test honeykrisp, checks::addresses(Engine::$engine, Driver::Honeykrisp, &Depth::BOTH));
        }
    )*};
    (@test $name:ident, $check:expr) => {
        #[test]
        #[ignore = "`cargo xtask engines` installs the engine and runs this"]
        fn $name() {
            $check
        }
    };
}

engines!(
    godot_forward: GodotForward,
    godot_mobile: GodotMobile,
    dxvk_wine: DxvkWine,
    dxvk_native: DxvkNative,
    zink: Zink,
    llama: Llama
);
