//! The harness of the end-to-end tests, which run real programs through the real loader.
//!
//! A command is one string, split at white space. It runs in the test's scratch folder, with
//! `vkpin` and the demo programs on its `PATH`.
//!
//! ```no_run
//! use vkpin_tests::{Depth, Driver, Test};
//!
//! let test = Test::on(Driver::Radv);
//! let printed = test.capture(Depth::Full, "meshlets").ok().addresses();
//! test.assert_recorded(&printed);
//! test.replay("--order reverse").identical();
//! test.replay("").faults("wrong-buffer-address").different();
//! test.cmd("vkpin info t.vkpin").ok().says("RADV");
//!
//! let bare = test.cmd("meshlets").validated().ok();
//! test.replay("").validated().ok().no_vuids_beyond(&bare);
//! ```
//!
//! The harness builds nothing. `cargo xtask test` does; before a plain `cargo test`, run
//! `cargo xtask setup` and `cargo build --workspace`.

mod artifacts;
mod command;
mod json;
mod known_failures;
mod output;
mod process;
pub mod scenarios;
mod scratch;
mod validation;

pub use artifacts::built;
pub use command::Cmd;
pub use json::{Json, parse_address};
pub use known_failures::{KNOWN_FAILURES, KnownFailure, Step};
pub use output::Output;
pub use process::Running;
pub use scratch::{CUT, Depth, TRACE, Test};
pub use vkpin_test_drivers::{Driver, Engine, Traffic, Xvfb, workspace};
