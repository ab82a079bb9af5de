//! Set-up, code generation, checks, benchmarks and packaging.

mod bench;
mod check;
mod circles;
mod demo;
mod dependencies;
mod engines;
mod generate;
mod metadata;
mod package;
mod process;
mod registry;
mod setup;
mod shaders;
mod test;

use std::process::ExitCode;

use clap::Parser;
use vkpin_test_drivers::workspace;

/// Tasks for working on vkpin.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Install and unpack what the tests need
    Setup,
    /// Capture and replay the meshlet demo, and print the verdict
    Demo,
    /// Set up, build, and run every test
    Test {
        /// Arguments for the test runner, such as a part of a test's name
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Install real engines, then capture and replay each
    Engines(engines::Options),
    /// Have each demo scenario pass its own baseline, and fail it on a driver that drops the work
    Baselines,
    /// Cut each demo scenario at several places, and check each cut
    Cuts,
    /// Install vkpin in each way, and capture and replay with each copy
    Installs,
    /// Check formatting, dependencies, imports, lints and documentation
    Check {
        /// The checks to run [default: all]
        checks: Vec<check::Check>,
    },
    /// Time capture and replay beside the bare program and GFXReconstruct
    Bench(bench::Options),
    /// Build a tarball and a Debian package in target/package
    Package,
    /// Regenerate the code that comes from the Vulkan registry
    Generate {
        /// Change nothing, and fail if a file is out of date
        #[arg(long)]
        check: bool,
        /// First move to this version of vk.xml, such as 1.4.366
        #[arg(long, value_name = "VERSION", conflicts_with = "check")]
        registry: Option<String>,
    },
    /// Compile the demo's shaders
    Shaders {
        /// Change nothing, and fail if a file is out of date
        #[arg(long)]
        check: bool,
    },
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Setup => setup::run(),
        Task::Check { checks } => check::run(&checks),
        Task::Bench(options) => bench::run(&options),
        Task::Engines(options) => engines::run(&options),
        Task::Baselines => test::survey("baseline"),
        Task::Cuts => test::survey("trim"),
        Task::Installs => test::survey("install"),
        Task::Package => package::run(),
        Task::Demo => demo::run(),
        Task::Test { arguments } => test::run(&arguments),
        Task::Generate { check, registry } => (registry.as_deref().map_or(Ok(()), registry::pin))
            .and_then(|()| generate::run(&registry::pinned()?, workspace(), check)),
        Task::Shaders { check } => shaders::run(check),
    };
    if let Err(error) = outcome {
        eprintln!("error: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
