//! The harness and the fault layer do what the other tests rely on.

mod environment;
mod faults;
mod known_failures;
