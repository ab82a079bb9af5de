//! What the environment asks of the layer.

use std::env;
use std::path::PathBuf;

use vkpin_format::Depth;
use vkpin_log::warn;
use vkpin_session::{
    FULL_VARIABLE, OLDER_TRACE_VARIABLE, OUTPUT_VARIABLE, SESSION_VARIABLE, Session,
    TRACKING_VARIABLE,
};

/// How changes to mapped memory are found.
#[derive(Clone, Copy, PartialEq)]
pub enum Tracking {
    /// By the kernel where it can and where that pays, otherwise by comparing.
    Auto,
    Kernel,
    Compare,
}

pub struct Settings {
    pub output: PathBuf,
    pub depth: Depth,
    pub tracking: Tracking,
    pub session: Option<Session>,
    /// The stamp of the file that was at `output` when the launcher began.
    pub older_trace: String,
}

/// The variable's value among `choices`, the first of which is the default.
fn choice<T: Copy>(variable: &str, choices: &[(&str, T)]) -> T {
    let value = env::var_os(variable).unwrap_or_default();
    let value = value.to_string_lossy();
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(value.trim()));
    if found.is_none() && !value.is_empty() {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        warn(format_args!(
            "{variable} is {value:?}, not one of {}; using {}",
            names.join(", "),
            names[0]
        ));
    }
    found.unwrap_or(&choices[0]).1
}

fn named(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from)
}

pub fn session_from_environment() -> Option<Session> {
    named(SESSION_VARIABLE).map(Session)
}

impl Settings {
    pub fn from_environment() -> Self {
        let output = named(OUTPUT_VARIABLE).unwrap_or_else(|| {
            let program = env::current_exe().unwrap_or_default();
            let mut name = program.file_name().unwrap_or("capture".as_ref()).to_owned();
            name.push(".vkpin");
            name.into()
        });
        let (addresses, full) = (Depth::Addresses, Depth::Full);
        Self {
            // The application may change its folder later.
            output: std::path::absolute(&output).unwrap_or(output),
            depth: choice(
                FULL_VARIABLE,
                &[("0", addresses), ("1", full), ("false", addresses), ("true", full)],
            ),
            tracking: choice(
                TRACKING_VARIABLE,
                &[
                    ("auto", Tracking::Auto),
                    ("kernel", Tracking::Kernel),
                    ("compare", Tracking::Compare),
                ],
            ),
            session: session_from_environment(),
            older_trace: env::var(OLDER_TRACE_VARIABLE).unwrap_or_default(),
        }
    }
}
