//! Arguments, output and result checks.

use std::ffi::OsString;
use std::fmt::Debug;

use anyhow::{Context as _, Result, bail, ensure};
use ash::vk;

/// A name on the command line and what it runs.
pub type Scenario = (&'static str, fn(Arguments) -> Result<()>);

/// The command-line arguments that have not been used yet.
pub struct Arguments(Vec<OsString>);

impl Arguments {
    pub fn from_env() -> Self {
        Self(std::env::args_os().skip(1).collect())
    }

    /// Takes `name`, and tells whether it was there.
    pub fn flag(&mut self, name: &str) -> bool {
        let before = self.0.len();
        self.0.retain(|argument| argument != name);
        self.0.len() < before
    }

    /// Takes `name VALUE`.
    pub fn value(&mut self, name: &str) -> Result<Option<OsString>> {
        let Some(at) = self.0.iter().position(|argument| argument == name) else { return Ok(None) };
        ensure!(at + 1 < self.0.len(), "{name} needs a value");
        Ok(self.0.drain(at..at + 2).next_back())
    }

    /// Takes `name NUMBER`.
    pub fn number(&mut self, name: &str, default: u32) -> Result<u32> {
        let Some(value) = self.value(name)? else { return Ok(default) };
        value
            .to_string_lossy()
            .parse()
            .with_context(|| format!("{name} needs a number, not {value:?}"))
    }

    /// Fails if an argument is left over.
    pub fn finish(self) -> Result<()> {
        ensure!(self.0.is_empty(), "unknown argument {:?}", self.0[0]);
        Ok(())
    }

    /// Takes the first argument, and gives the entry of `choices` that it names.
    pub fn scenario<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T> {
        let Some(&(_, chosen)) =
            choices.iter().find(|(name, _)| self.0.first().is_some_and(|first| first == name))
        else {
            let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
            bail!("the first argument must be one of: {}", names.join(", "));
        };
        self.0.remove(0);
        Ok(chosen)
    }
}

/// Prints the line by which tests learn what address the program saw.
pub fn print_address(name: &str, address: vk::DeviceAddress) {
    println!("address {name} {address:#x}");
}

/// False under `VKPIN_DEMO_NO_CHECK=1`, which is for a driver whose submissions do nothing.
pub fn checks_results() -> bool {
    std::env::var_os("VKPIN_DEMO_NO_CHECK").is_none_or(|value| value != "1")
}

/// Fails unless something that the device computed meets an expectation.
pub fn check(expectation: &str, holds: bool) -> Result<()> {
    ensure!(holds || !checks_results(), "wrong result: expected that {expectation}");
    Ok(())
}

/// Fails at the first element that the device computed wrongly.
pub fn check_eq<T: PartialEq + Debug>(what: &str, actual: &[T], expected: &[T]) -> Result<()> {
    if actual != expected
        && let Some(at) =
            (0..actual.len().max(expected.len())).find(|&at| actual.get(at) != expected.get(at))
    {
        check(&format!("{what}[{at}] is {:?}, not {:?}", expected.get(at), actual.get(at)), false)?;
    }
    Ok(())
}
