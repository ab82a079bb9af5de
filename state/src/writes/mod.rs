//! Write sets: what each submission can write.

mod set;

pub use set::{Signal, Write, WriteKind, WriteSet};
