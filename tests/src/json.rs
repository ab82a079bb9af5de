//! Typed access to JSON reports.

use serde_json::Value;

/// Reads a field by a dotted path such as `addresses.checked` or `mismatches.0.name`, or fails the test.
pub trait Json {
    /// The value at `path`.
    fn at(&self, path: &str) -> &Value;

    /// The whole number at `path`.
    #[track_caller]
    fn number(&self, path: &str) -> u64 {
        typed(self.at(path), path, "a whole number", Value::as_u64)
    }

    /// The string at `path`.
    #[track_caller]
    fn text(&self, path: &str) -> &str {
        typed(self.at(path), path, "a string", Value::as_str)
    }

    /// The array at `path`.
    #[track_caller]
    fn list(&self, path: &str) -> &[Value] {
        typed(self.at(path), path, "an array", Value::as_array).as_slice()
    }

    /// The `"0x…"` string at `path`, as a number.
    #[track_caller]
    fn address(&self, path: &str) -> u64 {
        parse_address(self.text(path))
    }
}

impl Json for Value {
    #[track_caller]
    fn at(&self, path: &str) -> &Value {
        let Some(value) = self.pointer(&format!("/{}", path.replace('.', "/"))) else {
            panic!("no {path} in {self}")
        };
        value
    }
}

/// Reads `0x…`, or fails the test.
#[track_caller]
pub fn parse_address(text: &str) -> u64 {
    let Some(Ok(address)) = text.strip_prefix("0x").map(|digits| u64::from_str_radix(digits, 16))
    else {
        panic!("{text:?} is not an address")
    };
    address
}

#[track_caller]
fn typed<'a, T>(
    value: &'a Value,
    path: &str,
    kind: &str,
    convert: impl Fn(&'a Value) -> Option<T>,
) -> T {
    let Some(converted) = convert(value) else { panic!("{path} is {value}, not {kind}") };
    converted
}
