//! How much of a trace a pass replays.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    /// Only what decides an address.
    Addresses,
    /// Every record, so the device's work runs.
    Everything,
}
