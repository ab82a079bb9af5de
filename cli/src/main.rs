//! The `vkpin` binary: arguments, launching and reports.

mod commands;
mod error;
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

/// Leaves `malloc` to the driver, whose blocks then lie in a replay much as they did in the application.
#[global_allocator]
static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

fn main() -> ExitCode {
    if launch::witness::is_this_process() {
        launch::witness::serve();
        return ExitCode::SUCCESS;
    }
    // These two are vkpin's own, and stay out of the help and the completions.
    let outcome = match env::args_os().nth(1).unwrap_or_default().to_str() {
        Some(replayer::worker::NAME) => replayer::worker::run(),
        Some(probe::NAME) => probe::run(),
        _ => commands::Arguments::from_command_line().run(),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        output::say(&error);
        error.exit_code()
    }))
}
