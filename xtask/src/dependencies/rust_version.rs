//! The Rust that a package may ask for.

use anyhow::{Context, Result, ensure};

use crate::metadata::Package;

/// The workspace's `rust-version`.
const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");

pub fn check(package: &Package) -> Result<()> {
    check_against(package, OLDEST)
}

fn check_against(package: &Package, oldest: &str) -> Result<()> {
    let Some(asked) = &package.rust_version else {
        // Clippy checks a crate's use of the standard library only against a version that it declares.
        ensure!(package.source.is_some(), "it is ours, and must declare rust-version {oldest}");
        return Ok(());
    };
    ensure!(
        parse(asked)? <= parse(oldest)?,
        "it asks for Rust {asked}, and vkpin promises {oldest}; lock an older release with `cargo update --precise`"
    );
    Ok(())
}

fn parse(version: &str) -> Result<[u32; 3]> {
    let mut numbers = [0; 3];
    for (number, part) in numbers.iter_mut().zip(version.split('.')) {
        *number = part.parse().with_context(|| format!("{version} is not a version of Rust"))?;
    }
    Ok(numbers)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allows(version: Option<&str>, source: Option<&str>) -> bool {
        let (rust_version, source) = (version.map(Into::into), source.map(Into::into));
        check_against(&Package { rust_version, source, ..Package::default() }, "1.89").is_ok()
    }

    #[test]
    fn a_newer_rust_is_refused() {
        for version in ["1.9", "1.88.2", "1.89", "1.89.0"] {
            assert!(allows(Some(version), None), "{version}");
        }
        for version in ["1.89.1", "1.90", "1.100", "2", "nightly"] {
            assert!(!allows(Some(version), None), "{version}");
        }
    }

    #[test]
    fn only_others_may_declare_none() {
        assert!(allows(None, Some("a registry")));
        assert!(!allows(None, None));
    }
}
