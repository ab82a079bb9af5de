//! The licences that a dependency may have.

use anyhow::{Context, Result, anyhow, ensure};
use spdx::{Expression, Licensee, ParseMode};

use crate::metadata::Package;

/// Permissive ones only, so that vkpin's own terms hold for its binaries.
const ALLOWED: [&str; 9] = [
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "BSL-1.0",
    "ISC",
    "MIT",
    "NCSA",
    "Unicode-3.0",
    "Zlib",
];

pub fn check(package: &Package) -> Result<()> {
    let text = package.license.as_deref().context("its manifest names no licence")?;
    // Older crates write `MIT/Apache-2.0`.
    let mode = ParseMode { allow_slash_as_or_operator: true, ..ParseMode::STRICT };
    let expression = Expression::parse_mode(text, mode)
        .map_err(|error| anyhow!("its licence, {text}, is not valid SPDX: {}", error.reason))?;
    let allowed = ALLOWED.map(|name| Licensee::parse(name).expect("the list is of SPDX names"));
    ensure!(
        expression.evaluate(|asked| allowed.iter().any(|licence| licence.satisfies(asked))),
        "its licence, {text}, is not allowed by {}",
        file!()
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allows(licence: Option<&str>) -> bool {
        check(&Package { license: licence.map(Into::into), ..Package::default() }).is_ok()
    }

    #[test]
    fn one_allowed_choice_is_enough() {
        for licence in
            ["MIT", "MIT/Apache-2.0", "LGPL-2.1-or-later OR MIT", "(MIT OR 0BSD) AND ISC"]
        {
            assert!(allows(Some(licence)), "{licence}");
        }
    }

    #[test]
    fn other_unknown_and_missing_licences_are_refused() {
        for licence in ["GPL-3.0-only", "MIT AND MPL-2.0", "LicenseRef-mine", "MIT-ish", ""] {
            assert!(!allows(Some(licence)), "{licence}");
        }
        assert!(!allows(None));
    }
}
