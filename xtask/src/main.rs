//! Set-up, code generation, benchmarks and packaging.

fn main() {}
