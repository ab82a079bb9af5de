//! The command line, with a module for each command.

mod addresses;
mod baseline;
mod capture;
mod check;
mod diff;
mod doctor;
mod dump;
mod extract;
mod info;
mod layers;
mod manual;
mod options;
mod replay;
mod report;
mod resolve;
mod run;
mod trim;

use clap::CommandFactory;

use crate::error::{Exit, Result};

const OVERVIEW: &str = "\
Examples:
  vkpin capture -o game.vkpin -- ./game --level 1
  vkpin replay game.vkpin --order reverse
  vkpin baseline game.vkpin
  vkpin trim game.vkpin --frames 100-102 -o cut.vkpin
  vkpin check traces/ --junit results.xml

Exit codes (capture and run exit as the application did):
  0  all that was checked is identical
  1  an address or a result differs, or the driver refused a recorded address
  2  wrong usage
  3  the trace is missing, or it or its baseline is damaged or from a newer format
  4  this machine cannot replay it: no loader, another GPU, a missing feature
  5  the replay broke: a driver error, a crash in the driver, a time-out";

#[derive(clap::Parser)]
#[command(name = "vkpin", version, about, after_help = OVERVIEW)]
pub struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Capture(capture::Capture),
    Replay(replay::Replay),
    Check(check::Check),
    Baseline(baseline::Baseline),
    Extract(extract::Extract),
    Trim(trim::Trim),
    Diff(diff::Diff),
    Info(info::Info),
    Addresses(addresses::Addresses),
    Resolve(resolve::Resolve),
    Dump(dump::Dump),
    Report(report::Report),
    Doctor(doctor::Doctor),
    Run(run::Run),
    Layers(layers::Layers),
    Completions(manual::Completions),
    Man(manual::Man),
}

impl Arguments {
    /// Exits on wrong usage, and for --help and --version.
    pub fn from_command_line() -> Self {
        <Self as clap::Parser>::try_parse().unwrap_or_else(|error| {
            if error.use_stderr() {
                replay::report_wrong_usage(&error);
            }
            error.exit()
        })
    }

    pub fn run(self) -> Result<Exit> {
        match self.command {
            Command::Capture(command) => command.run(),
            Command::Replay(command) => command.run(),
            Command::Check(command) => command.run(),
            Command::Baseline(command) => command.run(),
            Command::Extract(command) => command.run(),
            Command::Trim(command) => command.run(),
            Command::Diff(command) => command.run(),
            Command::Info(command) => command.run(),
            Command::Addresses(command) => command.run(),
            Command::Resolve(command) => command.run(),
            Command::Dump(command) => command.run(),
            Command::Report(command) => command.run(),
            Command::Doctor(command) => command.run(),
            Command::Run(command) => command.run(),
            Command::Layers(command) => command.run(),
            Command::Completions(command) => command.run(Self::command()),
            Command::Man(command) => command.run(Self::command()),
        }
    }
}
