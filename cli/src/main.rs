//! The `vkpin` binary: arguments, launching and reports.

mod commands;
mod error;
mod input;
mod launch;
mod layers;
#[allow(dead_code)]
mod objects;
#[allow(dead_code)]
mod output;
mod replayer;
mod table;
mod text;
mod verdict;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    if launch::witness::is_this_process() {
        launch::witness::serve();
        return ExitCode::SUCCESS;
    }
    ExitCode::from(commands::Arguments::parse().run().unwrap_or_else(|error| {
        output::say(&error);
        error.exit_code()
    }))
}
