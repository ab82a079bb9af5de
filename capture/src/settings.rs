//! What the environment asks of the layer.

use std::env;
use std::path::{Path, PathBuf};

use vkpin_format::Depth;
use vkpin_log::warn;
use vkpin_session::{FULL_VARIABLE, OUTPUT_VARIABLE, SESSION_VARIABLE, Session, TRACKING_VARIABLE};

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

impl Settings {
    pub fn from_environment() -> Self {
        let named =
            |variable| env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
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
            session: named(SESSION_VARIABLE).map(Session),
        }
    }
}

/// `out.vkpin` becomes `out.1234.vkpin`, or `out.1234-2.vkpin` if that is taken.
pub fn path_for_process(output: &Path, process: u32) -> PathBuf {
    let candidate = |attempt: u32| {
        let mut name = output.file_stem().unwrap_or_default().to_owned();
        name.push(if attempt == 1 {
            format!(".{process}.")
        } else {
            format!(".{process}-{attempt}.")
        });
        name.push(output.extension().unwrap_or("vkpin".as_ref()));
        output.with_file_name(name)
    };
    (1..u32::MAX).map(candidate).find(|path| !path.exists()).unwrap_or_else(|| candidate(1))
}
