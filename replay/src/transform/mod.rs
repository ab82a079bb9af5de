//! The first stage: which records a pass replays, and in what order. It changes none of them.

mod filter;
mod reverse;
#[cfg(test)]
mod tests;

pub use filter::keeps;
pub use reverse::Reverser;
