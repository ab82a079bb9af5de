//! Tells the host's writes to mapped memory from the device's, to the byte.
//!
//! The application is not given the driver's mapping but a *shadow* of it, and a third copy, the
//! *reference*, holds what both were when they last agreed. Where the shadow differs from the
//! reference the host has written; that is recorded and passed on to the driver's mapping before the
//! device may read it. Where the driver's mapping differs the device has written; that is passed on to
//! the shadow once the application has waited, and its digest is recorded once the device is idle.

mod diff;
mod layout;
mod mirror;
mod results;
mod state;
mod submissions;
mod tracker;
mod watch;

pub use layout::{Access, Resource};
pub use results::Exclusion;
pub use tracker::{Sharing, Tracker};
