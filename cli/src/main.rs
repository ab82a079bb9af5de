//! The `vkpin` binary: arguments, launching and reports.
//!
//! Each subcommand is a module of [`commands`]. The binary never loads a driver in its main process, so
//! that it can still report when one crashes or hangs. The subcommands build on these parts:
//!
//! | part | its job |
//! |---|---|
//! | [`layers`] | The capture and emulation layers are embedded in the binary. This writes them to a private folder, and sets the variables that make the loader use them. |
//! | [`launch`] | Starts the user's application, passes signals on to it, and exits as it did. |
//! | [`replayer`] | Runs a replay in a child process, the *worker*, and watches its progress. |
//! | [`probe`] | A small Vulkan program, which `vkpin doctor` captures and replays in child processes. |
//! | [`input`], [`objects`] | Open a trace, after finishing it if its capture was killed, and list the objects in it that have an address. |
//! | [`output`], [`text`], [`table`], [`verdict`] | Print. Text from a trace is untrusted, and is escaped on the way. |
//! | [`error`] | Why a command failed, and the exit code for it. |
//!
//! The worker, the probe and the [signal witness](launch::witness) are this same binary, run again.

mod commands;
mod error;
mod gzip;
mod input;
mod launch;
mod layers;
mod objects;
mod output;
mod probe;
mod replayer;
mod table;
mod text;
mod verdict;

use std::env;
use std::process::ExitCode;

/// Keeps our allocations out of `malloc`'s heap, so that a replay lays the driver's out much as the
/// application did.
#[global_allocator]
static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

fn main() -> ExitCode {
    if launch::witness::is_this_process() {
        launch::witness::serve();
        return ExitCode::SUCCESS;
    }
    let subcommand = env::args_os().nth(1).unwrap_or_default();
    vkpin_log::init(if subcommand == replayer::worker::NAME { "replay" } else { "cli" });
    // These two subcommands are internal, so they stay out of the help and the completions.
    let outcome = match subcommand.to_str() {
        Some(replayer::worker::NAME) => replayer::worker::run(),
        Some(probe::NAME) => probe::run(),
        _ => commands::Arguments::from_command_line().run(),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        output::say(&error);
        error.exit_code()
    }))
}
